using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

public class RoundCommandTests : CommandTest
{
    private const string Noise =
        "--error-rate 0.01 --asymmetry 30 --prevalent x --measurement-error-rate 0.02 "
        + "--idle-error-rate 1e-4 --cx-asymmetry 1 --schedule-seed 3";

    [Fact]
    public void Export_and_the_attribute_give_the_same_schedule()
    {
        string code = string.Join('\n', ScheduledCode.Definition.Generators.Select(row => row.ToString(5)));
        Assert.Equal(
            ScheduledCode.Schedule.ExportMemoryExperiment(4),
            Succeeds($"export - --circuit memory --rounds 4 {Noise}", code)
        );
        Assert.Equal(
            ScheduledCode.Schedule.ExportRound(CircuitFormat.QSharp),
            Succeeds($"export - --circuit round --format qsharp {Noise}", code)
        );
    }

    [Fact]
    public void A_circuit_that_one_fault_defeats_is_given_with_that_fault()
    {
        (int exit, string output, string error) = Run("export - --circuit round --flags none", FiveQubitCode);
        Assert.Equal(0, exit);
        Assert.Contains("MX 8", output);
        Assert.Matches("not fault-tolerant. The single fault [XYZ][0-9].* in layer", error);
    }

    /// <summary>
    /// The limit is 2.6e-4 a round. This many shots tell it apart only from a rate that is a third higher.
    /// </summary>
    [Fact]
    public void Nine_qubits_keep_a_logical_qubit_far_better_than_a_bare_one()
    {
        JsonNode json = Json(
            "simulate --n 9 --tg 1 --tz 1 --seed 42 --error-rate 0.002 --asymmetry 10 --rounds 10 --shots 1e5"
        );
        Assert.InRange((double)json["ratePerRound"]!, 1.6e-4, 3.1e-4);
        Assert.Equal(
            (25, 48, 1),
            ((int)json["schedule"]!["qubits"]!, (int)json["schedule"]!["gates"]!, (int)json["schedule"]!["tG"]!)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_model_is_decoded_in_order_with_its_confidences(int threads)
    {
        File.WriteAllText(PathOf("chain.dem"), "error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1\n");
        string Many(string lines) => string.Concat(Enumerable.Repeat(lines, 30_000));
        Assert.Equal(
            Many("1\n0\n0\n"),
            Run($"decode --dem ~/chain.dem --confidence ~/sure.txt --threads {threads}", Many("10\n11\n01\n")).Out
        );
        Assert.Equal(
            Enumerable.Repeat(0.9, 90_000),
            File.ReadLines(PathOf("sure.txt")).Select(line => Math.Round(double.Parse(line, provider: null), 9))
        );
    }

    [Theory]
    [InlineData("export - --circuit memory --error-rate 0.1", "needs --rounds")]
    [InlineData("export - --circuit memory --rounds 2", "needs --error-rate")]
    [InlineData("export - --circuit memory --rounds 2 --pz 0.1", "not by --pz")]
    [InlineData("export - --circuit memory --rounds 2 --format qasm", "--circuit round")]
    [InlineData("export - --flags all", "--flags needs --circuit memory")]
    [InlineData("simulate - --error-rate 0.1 --idle-error-rate 0.1", "needs --rounds")]
    [InlineData("simulate - --error-rate 0.1 --rounds 2 --decoder guaranteed", "always decodes by maximum likelihood")]
    [InlineData("simulate --n 25 --tz 5 --error-rate 0.1 --rounds 2", "can still be exported")]
    [InlineData("decode --dem - --in ~/events", "standard input: Line 1: 'XZZXI' is not an instruction")]
    [InlineData("decode --dem -", "cannot both")]
    [InlineData("decode --dem ~/model --n 5", "leave out the code")]
    [InlineData("decode --dem ~/model --out ~/same --confidence ~/same", "different places")]
    public void Bad_input_gives_one_line_that_names_the_cause(string arguments, string cause) =>
        Fails(arguments, cause, FiveQubitCode);
}
