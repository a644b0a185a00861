namespace AsymQecc.Tests;

public class LoopTests : CommandTest
{
    [Theory]
    [InlineData("REPEAT 5000000 {\nX_ERROR(1e-9) 0\n}\nM 0\nDETECTOR rec[-1]", true)]
    [InlineData("REPEAT 5000 {\nREPEAT 1000 {\nX_ERROR(1e-9) 0\nTICK\n}\n}\nM 0\nDETECTOR rec[-1]", true)]
    [InlineData("REPEAT 5000000 {\nX_ERROR(1e-9) 0\nM 1\n}\nM 0\nDETECTOR rec[-1]", true)]
    [InlineData("repeat 5000000 {\nerror(1e-9) D0\n}", false)]
    public void A_loop_without_detectors_flips_as_an_odd_number_of_its_turns_does(string text, bool isCircuit)
    {
        FaultModel model = FoldedModel.Read(new StringReader(text), isCircuit, default).Shortened;
        double none = model.Sources.Aggregate(1.0, (bias, source) => bias * (1 - (2 * source[0].Probability)));

        Assert.Equal(Math.Exp(-2 * 5e6 * 1e-9), none, 1e-9);
    }

    [Fact]
    public void A_long_loop_without_detectors_adds_each_result_to_the_observable()
    {
        File.WriteAllText(
            PathOf("c.stim"),
            "REPEAT 100001 {\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]\n}\nM(0.1) 1\nDETECTOR rec[-1]"
        );
        string Shot(int one) => new string('0', one) + "1" + new string('0', 100_001 - one) + "\n";

        Assert.Equal(
            "1\n1\n1\n0\n",
            Succeeds("decode --circuit ~/c.stim", Shot(0) + Shot(54_321) + Shot(100_000) + Shot(100_001))
        );
    }

    [Theory]
    [InlineData("REPEAT 2 {\nREPEAT 2000000 {\nX_ERROR(0.001) 0\nMR 0\nDETECTOR rec[-1]\n}\n}", true)]
    [InlineData("REPEAT 1000 {\nREPEAT 4000 {\nX_ERROR(0.001) 0\nMR 0\nDETECTOR rec[-1]\n}\n}", true)]
    [InlineData("repeat 2 {\nrepeat 2000000 {\nerror(0.001) D0\nshift_detectors 1\n}\n}", false)]
    [InlineData("repeat 2000000 {\nrepeat 2 {\nerror(0.001) D0\nshift_detectors 1\n}\n}", false)]
    public void Nested_loops_are_folded(string text, bool isCircuit)
    {
        var folded = FoldedModel.Read(new StringReader(text), isCircuit, default);

        Assert.Equal(4_000_000, folded.Detectors);
        Assert.InRange(folded.Shortened.Detectors, 1, 50_000);
        Assert.All(folded.Shortened.Sources, source => Assert.Equal(0.001, source[0].Probability, 1e-12));
    }

    [Fact]
    public void The_folds_of_an_inner_loop_stand_for_its_turns_written_out()
    {
        // Each turn has so many targets that the inner loop is too large to leave the folding to the outer one.
        string padding = string.Concat(Enumerable.Repeat(" D2", 1000));
        const string inner = "error(0.1) D0 D3 L0\nshift_detectors 2\n";
        string Model(string filler) =>
            $"error(0.3) D0 D5\nrepeat 3 {{\nrepeat 3000 {{\n{filler}{inner}}}\nerror(0.2) D0 D1 D2\nshift_detectors 1\n}}";
        static string[] Faults(FaultModel whole) =>
            [
                .. whole
                    .Sources.Select(source => $"{source[0].Probability} {string.Join(" ", source.Targets.ToArray())}")
                    .Order(),
            ];

        FoldedModel folded = new ModelReader(
            new StringReader(Model($"detector{padding}\n")),
            folds: true,
            default
        ).Read();

        Assert.Equal(3, folded.Folds.Count);
        Assert.Equal(
            Faults(new ModelReader(new StringReader(Model("")), folds: false, default).Read().Shortened),
            Faults(folded.Unrolled()!)
        );
    }
}
