using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

/// <summary>tests/Python runs these programs in Qiskit and Cirq.</summary>
public class BackendCommandTests : CommandTest
{
    private const string Waiting = "S_DAG 0\nCX 0 1\nTICK\nI 1\nTICK\nM 1";
    private const string Feeding = "M 0\nCX rec[-1] 1";

    [Theory]
    [InlineData(
        "--for qiskit",
        "OPENQASM 2.0;|include \"qelib1.inc\";|qreg q[2];|creg results[1];|sdg q[0];|cx q[0], q[1];|barrier q;|barrier q;|measure q[1] -> results[0];|"
    )]
    [InlineData(
        "--for cirq",
        "OPENQASM 2.0;|include \"qelib1.inc\";|qreg q[2];|creg results[1];|sdg q[0];|cx q[0], q[1];|id q[1];|measure q[1] -> results[0];|"
    )]
    [InlineData(
        "--for braket",
        "OPENQASM 3.0;|qubit[2] q;|bit[1] results;|si q[0];|cnot q[0], q[1];|i q[1];|results[0] = measure q[1];|"
    )]
    public void Each_back_end_gets_its_dialect_and_a_word_on_the_missing_wait(string options, string lines)
    {
        (int exit, string program, string notice) = Export(Waiting, options);
        Assert.Equal((0, lines.Replace('|', '\n')), (exit, program));
        Assert.Contains("will not wait where the circuit has I; give --wait", notice);
    }

    [Theory]
    [InlineData("--wait 20us", "delay[20us] q[1];")]
    [InlineData("--wait 0.5µs --format qasm", "delay[500ns] q[1];")]
    [InlineData("--wait 1.5e3ms --for qiskit", "delay[1.5s] q[1];")]
    [InlineData("--wait 20us --for quantinuum", "sleep(0.00002) q[1];")]
    public void A_wait_becomes_a_delay(string options, string delay)
    {
        (_, string program, string notice) = Export(Waiting, options);
        Assert.Contains($"\n{delay}\n", program);
        Assert.Empty(notice);
    }

    [Theory]
    [InlineData(Waiting, "--wait 1ms --format qasm2", "Qiskit's OpenQASM 2 has no delay")]
    [InlineData(Waiting, "--wait 1ms --for braket", "Braket's OpenQASM 3 has no delay")]
    [InlineData(Waiting, "--wait 1ms --format qsharp", "Q# has no delay")]
    [InlineData("M 0", "--wait 1ms", "--wait does nothing")]
    [InlineData("R 0", "--for braket", "has resets")]
    [InlineData("MR 0", "--for braket --no-reset", "--no-reset --format stim")]
    public void What_a_program_cannot_do_is_said(string circuit, string options, string notice) =>
        Assert.Contains(notice, Assert.Single(Export(circuit, options).Error.TrimEnd().Split('\n')));

    [Theory]
    [InlineData("--for qiskit", "if (results[0]) { x q[1]; }")]
    [InlineData("--for quantinuum", "if (results[0] == 1) x q[1];")]
    public void Feedback_is_kept_where_a_dialect_has_it(string options, string statement) =>
        Assert.EndsWith($"\n{statement}\n", Export(Feeding, options).Out);

    [Theory]
    [InlineData("--for cirq", "without resets, which removes its feedback")]
    [InlineData("--for braket --format qasm2", "Braket takes OpenQASM 3")]
    [InlineData("--for quantinuum --format qasm", "Quantinuum takes OpenQASM 2")]
    [InlineData("--for cirq --format qsharp", "leave out --format qsharp")]
    [InlineData("--for cirq --format stim", "--for is for a program")]
    [InlineData("--wait 20", "such as 20us")]
    [InlineData("--wait 0s", "such as 20us")]
    [InlineData("--no-reset --format verilog", "--no-reset --format stim first")]
    public void What_does_not_go_together_is_refused(string options, string cause)
    {
        File.WriteAllText(PathOf("c.stim"), Feeding);
        Fails($"export ~/c.stim {options}", cause);
    }

    [Fact]
    public void A_codes_circuit_can_be_written_for_a_back_end() =>
        Assert.Contains("\ncnot q[", Succeeds("export --named steane --for braket"));

    [Fact]
    public void Quantinuums_registers_have_32_bits_and_names_that_sort_in_order()
    {
        string program = Export("REPEAT 353 {\nM 0\n}", "--for quantinuum").Out;
        Assert.Contains("creg results_00[32];\n", program);
        Assert.Contains("creg results_10[32];\ncreg results_11[1];\n", program);
        Assert.EndsWith("measure q[0] -> results_10[31];\nmeasure q[0] -> results_11[0];\n", program);
    }

    [Theory]
    [InlineData("""{"results_1": ["1", "0"], "results_0": ["01", "10"]}""")]
    [InlineData("""{"job": {"c_00": [[1, 0], [0, 1]], "c_01": [[1], [0]]}}""")]
    [InlineData("""{"results_0": [[1], [0]], "results_1": [[0], [1]], "results_2": [[1], [0]]}""")]
    public void Numbered_registers_are_joined_in_their_order(string json) =>
        Assert.Equal("101\n010\n", Succeeds(Echo(), json));

    [Fact]
    public void IBMs_registers_are_joined_too() =>
        Assert.Equal(
            "101\n010\n",
            Succeeds(Echo(), $$"""{"results_0": {{BitArray(2, 1, 2)}}, "results_1": {{BitArray(1, 1, 0)}} }""")
        );

    [Theory]
    [InlineData("""{"results_0": {"01": 2}, "results_1": {"1": 2}}""", "several places")]
    [InlineData("""{"results_0": ["01"], "results_2": ["1"]}""", "several places")]
    [InlineData("""{"a_0": ["01"], "b_1": ["1"]}""", "several places")]
    [InlineData("""{"results_0": ["01"], "results_1": ["11"]}""", "2 registers have 4 bits")]
    [InlineData("""{"results_0": ["0x1"], "results_1": ["1"]}""", "how many bits 'results_0' has")]
    [InlineData("""{"results_0": ["01", "01"], "results_1": ["1"]}""", "more shots in some registers")]
    public void Registers_that_cannot_be_joined_are_refused(string json, string cause) => Fails(Echo(), cause, json);

    /// <summary>The interval of 10 failures in 100 is from Wilson's formula, worked by hand.</summary>
    [Fact]
    public void Decoding_reports_the_interval_of_the_failure_rate_among_the_kept_shots()
    {
        File.WriteAllText(PathOf("c.stim"), "M(0.1) 0 1\nDETECTOR rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-2]");
        JsonNode report = Json(
            "decode --circuit ~/c.stim --format counts --postselect 0",
            """{"00": 90, "01": 10, "10": 11}"""
        );
        Assert.Equal(0.05523, (double)report["low"]!, precision: 5);
        Assert.Equal(0.17437, (double)report["high"]!, precision: 5);
    }

    private static string BitArray(int bits, params byte[] shots)
    {
        string header = $"{{'descr': '|u1', 'fortran_order': False, 'shape': ({shots.Length}, 1), }}";
        using var packed = new MemoryStream();
        using (var zipped = new ZLibStream(packed, CompressionMode.Compress))
        {
            zipped.Write([
                0x93,
                .. "NUMPY"u8,
                1,
                0,
                (byte)header.Length,
                0,
                .. Encoding.ASCII.GetBytes(header),
                .. shots,
            ]);
        }

        string array = Convert.ToBase64String(packed.ToArray());
        return $$"""{"__type__": "BitArray", "__value__": {"num_bits": {{bits}}, "array": {"__value__": "{{array}}"} } }""";
    }

    /// <summary>Each result is an observable, so the answers show how the shots were read.</summary>
    private string Echo()
    {
        File.WriteAllText(
            PathOf("c.stim"),
            string.Concat(Enumerable.Range(0, 3).Select(i => $"M(0.4) {i}\nOBSERVABLE_INCLUDE({i}) rec[-1]\n"))
        );
        return "decode --circuit ~/c.stim --format counts";
    }

    private (int Exit, string Out, string Error) Export(string circuit, string options)
    {
        File.WriteAllText(PathOf("c.stim"), circuit);
        return Run($"export ~/c.stim {options}");
    }
}
