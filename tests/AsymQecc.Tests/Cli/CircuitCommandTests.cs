using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AsymQecc.Cli;

namespace AsymQecc.Tests;

public class CircuitCommandTests : CommandTest
{
    /// <summary>Three bits that start as 1, so the observable is 1 without noise.</summary>
    private const string Vote =
        "X 0 1 2\nX_ERROR(0.1) 0 1 2\nM 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-3]\n";

    [Theory]
    [InlineData("")]
    [InlineData(" --gap 8")]
    [InlineData(" --gap auto")]
    public void Results_give_the_corrected_observable_relative_to_its_noiseless_value(string gap)
    {
        File.WriteAllText(PathOf("c.stim"), Vote);
        Assert.Equal(
            "0\n0\n0\n1\n1\n",
            Succeeds($"decode --circuit ~/c.stim --confidence ~/sure{gap}", "111\n011\n110\n100\n000\n")
        );
        Assert.Equal(0.9, double.Parse(File.ReadAllLines(PathOf("sure"))[1], provider: null), 1e-3);
    }

    [Fact]
    public void Qiskits_counts_have_the_first_result_last()
    {
        File.WriteAllText(PathOf("c.stim"), "M(0.1) 0 1\nDETECTOR rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-2]");
        JsonNode counts = Json("decode --circuit ~/c.stim --format counts", """{"00": 90, "01": 7, "10": 3}""");
        Assert.Equal((100, 7), ((int)counts["shots"]!, (int)counts["failures"]!));
    }

    [Fact]
    public void A_wide_model_is_pruned_with_a_notice()
    {
        File.WriteAllText(
            PathOf("m.dem"),
            "error(0.1) L0" + string.Concat(Enumerable.Range(0, 40).Select(i => $" D{i}"))
        );
        (int exit, string output, string notice) = Run(
            "decode --dem ~/m.dem",
            $"{new string('1', 40)}\n{new string('0', 40)}\n"
        );
        Assert.Equal((0, "1\n0\n"), (exit, output));
        Assert.Contains("pruned as with --gap auto", notice);
    }

    [Fact]
    public void The_model_of_a_loop_is_that_of_its_rounds_written_out()
    {
        string[] Faults(bool isLoop)
        {
            File.WriteAllText(PathOf("c.stim"), TestCircuits.Repetition(3, 50, 0.01, isLoop));
            string model = Succeeds("export ~/c.stim --format dem");
            Assert.Equal(isLoop, model.Contains("repeat"));
            FaultModel unrolled = new ModelReader(new StringReader(model), folds: false, default).Read().Shortened;
            return
            [
                .. unrolled
                    .Sources.Select(source =>
                        $"{source[0].Probability:0.000000000} {string.Join(" ", source.Targets.ToArray())}"
                    )
                    .Order(),
            ];
        }

        Assert.Equal(Faults(isLoop: false), Faults(isLoop: true));
    }

    [Fact]
    public void A_loop_within_a_loop_reads_each_result_in_its_place()
    {
        File.WriteAllText(
            PathOf("c.stim"),
            "REPEAT 30 {\nR 0\nREPEAT 20 {\nM(0.1) 0\nDETECTOR rec[-1]\n}\nX 0\nM 0\nDETECTOR rec[-1]\n}\nOBSERVABLE_INCLUDE(0) rec[-2]"
        );
        string turn = new string('0', 20) + "1";
        string shots = string.Concat(Enumerable.Repeat(turn, 29)) + new string('0', 19) + "11\n";
        Assert.Equal("0\n", Succeeds("decode --circuit ~/c.stim --gap 5", shots));
    }

    /// <summary>The values follow from the chance that an odd number of the independent faults happens.</summary>
    [Theory]
    [InlineData("DEPOLARIZE1(0.3) 0", 0.2)]
    [InlineData("DEPOLARIZE2(0.15) 0 1", 0.08)]
    [InlineData("PAULI_CHANNEL_1(0.1, 0.02, 0.05) 0", 0.12)]
    [InlineData("PAULI_CHANNEL_2(0,0,0, 0.1,0,0,0, 0,0.02,0,0, 0.3,0,0,0) 0 1", 0.12)]
    [InlineData("E(0.5) Z0\nELSE_CORRELATED_ERROR(0.2) X0 Z1", 0.1)]
    [InlineData("repeat 2 {\n  x_error[tag](0.1) 0 # Twice.\n}", 0.18)]
    public void Each_channel_flips_a_result_as_often_as_it_should(string noise, double expected)
    {
        string model = Succeeds("export - --format dem", $"{noise}\nM 0\nDETECTOR(1, 2) rec[-1]");
        Assert.Equal(
            expected,
            double.Parse(Assert.Single(Regex.Matches(model, @"error\((.*)\) D0")).Groups[1].Value, provider: null),
            1e-12
        );
    }

    [Fact]
    public void OpenQasm2_has_one_register_of_results_and_no_noise() =>
        Assert.Equal(
            "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[2];\ncreg results[3];\nreset q[0];\nh q[0];\nbarrier q;\n"
                + "measure q[1] -> results[0];\nmeasure q[1] -> results[1];\nh q[0];\nmeasure q[0] -> results[2];\n",
            Export("RX 0\nZ_ERROR(0.1) 0\nTICK\nREPEAT 2 {\nM 1\n}\nMX 0\nDETECTOR rec[-1]", "qasm2")
        );

    [Theory]
    [InlineData("H 0\nM 0\nDETECTOR rec[-1]", "Line 3: this detector is not deterministic")]
    [InlineData("MX 0\nOBSERVABLE_INCLUDE(4) rec[-1]", "Line 2: observable 4 is not deterministic")]
    [InlineData("M 0\nDETECTOR rec[-2]", "Line 2: ")]
    [InlineData("CX 1 sweep[0]", "no gate can change one")]
    [InlineData("CX sweep[1000001] 0", "sweep bits are numbered past the limit")]
    [InlineData("\nHERALDED_PAULI_CHANNEL_1(0.1) 0", "Line 2: HERALDED_PAULI_CHANNEL_1 needs 4 probabilities")]
    [InlineData("T 0", "'T' is not an instruction")]
    [InlineData("CX 0 1 2", "Line 1: ")]
    [InlineData("X_ERROR(1.5) 0", "one probability from 0 to 1")]
    [InlineData("error(0.1) D0", "a detector error model, not a circuit")]
    [InlineData("REPEAT 9999999999999 {\nM 0\n}", "Line 1: the results, detectors or repetitions pass the limit")]
    [InlineData("M 0\nDETECTOR rec[-1]", "no OBSERVABLE_INCLUDE")]
    [InlineData("M 0\nOBSERVABLE_INCLUDE(0) Z0", "Line 2: an observable takes in an operator")]
    public void A_bad_circuit_is_refused_with_its_cause(string circuit, string cause)
    {
        File.WriteAllText(PathOf("c.stim"), circuit);
        Fails("decode --circuit ~/c.stim", cause);
    }

    [Theory]
    [InlineData("decode --circuit ~/c.stim --dem ~/m.dem", "either --circuit")]
    [InlineData("decode --circuit ~/c.stim --n 5", "leave out the code")]
    [InlineData("decode --circuit ~/c.stim --gap 0", "--gap must be")]
    [InlineData("decode --n 5 --gap 5", "--gap needs")]
    [InlineData("export ~/c.stim", "a Stim circuit already")]
    [InlineData("export ~/c.stim --format qasm2", "cannot act on a single result")]
    [InlineData("export ~/c.stim --format qasm --rounds 3", "leave out --rounds")]
    [InlineData("export ~/c.stim --format c", "needs --name")]
    [InlineData("export ~/m.dem --format qasm", "has no gates")]
    [InlineData("export --n 5 --format qasm2 --circuit correction", "a correction needs")]
    [InlineData("export --n 5 --format dem", "is for a .stim file")]
    public void Options_that_do_not_fit_are_refused(string arguments, string cause)
    {
        File.WriteAllText(PathOf("c.stim"), Vote + "CX rec[-1] 0");
        File.WriteAllText(PathOf("m.dem"), "error(0.1) D0 L0");
        Fails(arguments, cause);
    }

    [Fact]
    public void Compact_numbers_the_used_qubits_from_0_and_keeps_the_rest_of_the_text()
    {
        const string text =
            "QUBIT_COORDS(1, 7) {0}\n{3}\nREPEAT 12 {{ # 7 stays\n  CX[t7] sweep[7] {0} {1} {2}\n  MPP(0.12) X{0}*!Z{2}\n}}\nMPAD 1\nCZ rec[-12] {1}";
        string Numbered(params object[] parts) => string.Format(null, text, parts);
        File.WriteAllText(PathOf("c.stim"), Numbered(7, 12, 300, "QUBIT_COORDS(2, 2) 9"));
        Assert.Equal(Numbered(0, 1, 2, ""), Succeeds("export ~/c.stim --compact"));

        File.WriteAllText(PathOf("c.stim"), "CZ 40 5");
        Assert.EndsWith("qreg q[2];\ncz q[1], q[0];\n", Succeeds("export ~/c.stim --compact --format qasm2"));
    }

    [Fact]
    public void A_codes_syndrome_circuit_in_OpenQasm2_has_a_result_for_each_generator() =>
        Assert.Contains("qreg q[6];\ncreg results[4];", Succeeds("export --n 5 --format qasm2 --circuit syndrome"));

    private string Export(string circuit, string format)
    {
        File.WriteAllText(PathOf("c.stim"), circuit);
        return Succeeds($"export ~/c.stim --format {format}");
    }

    [Fact]
    public void A_program_with_too_many_gates_is_refused_before_it_is_written()
    {
        string product = string.Join("*", Enumerable.Range(0, 500).Select(qubit => $"X{qubit}"));

        File.WriteAllText(PathOf("c.stim"), $"REPEAT 100000 {{\nMPP {product}\n}}");

        Fails("export ~/c.stim --format qasm", "passes the limit");
    }

    [Fact]
    public void A_failure_that_nobody_foresaw_is_one_line_too()
    {
        Assert.Contains(
            "please report it with the input: OverflowException: a b",
            Tool.CauseOf(new OverflowException("a\nb"))
        );
        Assert.Equal("Inner.", Tool.CauseOf(new AggregateException(new CostLimitException("Inner."))));
    }

    [Fact]
    public void A_wide_exact_sum_gives_the_same_answers_with_and_without_confidences()
    {
        var random = new Random(1);
        File.WriteAllLines(PathOf("m.dem"), WideErrors(random));
        string shots = string.Concat(
            Enumerable.Range(0, 25).Select(_ => new string(random.GetItems<char>("00001", 20)) + "\n")
        );

        (_, string exact, string notice) = Run("decode --dem ~/m.dem --confidence ~/sure", shots);

        Assert.Contains("exact confidences are slow", notice);
        Assert.Contains(File.ReadLines(PathOf("sure")), sure => double.Parse(sure, provider: null) < 0.6);
        Assert.Equal(exact, Succeeds("decode --dem ~/m.dem", shots));
    }

    [Fact]
    public void A_wide_exact_sum_settles_calls_that_are_too_close_for_the_pruned_one()
    {
        // One fault that flips L1 explains an event, and so do two that do not. In turn, each is likelier by a hair.
        static string CloseCall(int call)
        {
            double p = 0.1 + (0.013 * call);
            double odds = Math.Pow(p / (1 - p), 2) * (call % 2 == 0 ? 1.0001 : 0.9999);
            int detector = 20 + (2 * call);
            return $"error({odds / (1 + odds)}) D{detector} L1\nerror({p}) D{detector} D{detector + 1}\nerror({p}) D{detector + 1}";
        }

        int[] calls = [0, 1, 2, 3, 4, 5];
        File.WriteAllLines(PathOf("m.dem"), [.. WideErrors(new(1)), .. calls.Select(CloseCall)]);
        string shots = string.Concat(calls.Select(call => $"shot D{20 + (2 * call)}\n"));

        Assert.Equal("01\n00\n01\n00\n01\n00\n", Succeeds("decode --dem ~/m.dem --format dets --out-format 01", shots));
    }

    /// <summary>Every pair of 20 detectors shares a fault, so the model is wide in any order.</summary>
    private static IEnumerable<string> WideErrors(Random random) =>
        from second in Enumerable.Range(0, 21)
        from first in Enumerable.Range(0, second)
        select $"error({0.02 * random.NextDouble()}) D{first}{(second < 20 ? $" D{second}" : "")}{(random.Next(2) == 0 ? " L0" : "")}";
}
