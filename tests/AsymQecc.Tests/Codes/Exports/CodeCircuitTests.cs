using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>tests/Hosts runs the OpenQASM and the Q# in a real compiler.</summary>
public class CodeCircuitTests
{
    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 60, MemberType = typeof(TestCodes))]
    public void The_encoder_gives_a_codeword_with_the_input_state_and_the_syndrome_circuit_reads_an_error(int seed)
    {
        var random = new Random(seed);
        StabilizerCode code = TestCodes.Small(seed);
        foreach (bool inXBasis in new[] { false, true })
        {
            var state = new StateVector(code.N + 1);
            bool[] input = [.. Enumerable.Range(0, code.K).Select(_ => random.Next(2) == 0)];
            state.Run(
                string.Concat(
                    input.Select((bit, qubit) => (bit ? $"X {qubit}\n" : "") + (inXBasis ? $"H {qubit}\n" : ""))
                )
            );
            state.Run(code.ExportEncoder(CircuitFormat.Stim));
            Assert.All(code.Generators, generator =>
                Assert.Equal(generator.IsNegative ? -1 : 1, state.Expectation(generator.Pauli.ToString()), 1e-9)
            );

            string error = new(random.GetItems<char>("IXYZ", code.N));
            state.Apply(error);
            Assert.Equal(
                code.Rows().Select(row => !BruteForce.Commute(row, error)),
                state.Run(code.ExportSyndromeExtraction(CircuitFormat.Stim))
            );
            state.Apply(error);
            Assert.All((inXBasis ? code.LogicalX : code.LogicalZ).Rows(code.N).Zip(input), logical =>
                Assert.Equal(logical.Second ? -1 : 1, state.Expectation(logical.First), 1e-9)
            );
        }
    }

    [Fact]
    public void The_experiment_measures_each_generator_and_then_each_logical_against_its_reference()
    {
        StabilizerCode code = CodeReader.Read("XXXX\n-ZZZZ");
        string Product(PauliString pauli) =>
            string.Join(
                "*",
                pauli.ToString().Index().Where(site => site.Item != 'I').Select(site => $"{site.Item}{site.Index}")
            );
        Assert.EndsWith(
            $"""
            PAULI_CHANNEL_1(1E-05, 0, 0.25) 0 1 2 3
            TICK
            MPP X0*X1*X2*X3
            DETECTOR rec[-1]
            MPP !Z0*Z1*Z2*Z3
            DETECTOR rec[-1]
            MPP {Product(code.LogicalX[0])}*X4
            OBSERVABLE_INCLUDE(0) rec[-1]
            MPP {Product(code.LogicalZ[0])}*Z4
            OBSERVABLE_INCLUDE(1) rec[-1]
            MPP {Product(code.LogicalX[1])}*X5
            OBSERVABLE_INCLUDE(2) rec[-1]
            MPP {Product(code.LogicalZ[1])}*Z5
            OBSERVABLE_INCLUDE(3) rec[-1]

            """,
            code.ExportStimExperiment(new PauliChannel(1e-5, 0, 0.25))
        );
    }

    [Fact]
    public void OpenQasm_tests_single_bits_only()
    {
        string[] conditions =
        [
            .. Regex
                .Matches(
                    TestCodes.Found(5, 1, 0).CreateDecoder().ExportCorrection(CircuitFormat.OpenQasm),
                    @"if \((.*)\)"
                )
                .Select(match => match.Groups[1].Value),
        ];
        Assert.Equal(15, conditions.Length);
        Assert.All(conditions, condition => Assert.Matches(@"^syndrome\[\d\]$", condition));
    }

    [Fact]
    public void A_code_of_64_qubits_has_its_ancilla_beyond_them()
    {
        StabilizerCode code = TestCodes.Found(64, 1, 0, k: 56);
        Assert.Equal(
            8,
            Regex.Count(code.ExportSyndromeExtraction(CircuitFormat.Stim), "^M 64$", RegexOptions.Multiline)
        );
        Assert.Contains("*Z119\nOBSERVABLE_INCLUDE(111)", code.ExportStimExperiment(default));
    }

    [Fact]
    public void Corrections_need_branches_and_a_table()
    {
        Assert.Throws<ArgumentException>(() =>
            TestCodes.Found(5, 1, 0).CreateDecoder().ExportCorrection(CircuitFormat.Stim)
        );
        Assert.Throws<CostLimitException>(() =>
            TestCodes.Found(25, 1, 5).CreateDecoder().ExportCorrection(CircuitFormat.QSharp)
        );
    }
}
