namespace AsymQecc.Tests;

public class ModelReaderTests
{
    [Fact]
    public void Observables_within_repeat_0_count_and_detectors_do_not()
    {
        FaultModel model = Read(
            "error(0.1) D0 L0\nrepeat 0 {\n    error(0.1) D7 L9\n    shift_detectors 3\n}\ndetector D1"
        );
        Assert.Equal((2, 10, 1), (model.Detectors, model.Observables, model.FaultCount));
    }

    [Theory]
    [InlineData("error(0.1) D0 L0\n# a\rerror(0.4) D0\n", 1)]
    [InlineData("error(0.1) D0 L0\r# a\rerror(0.4) D0\r", 2)]
    public void A_lone_carriage_return_ends_a_comment_only_in_a_file_without_line_feeds(string text, int faults) =>
        Assert.Equal(faults, Read(text).FaultCount);

    [Fact]
    public void The_highest_number_of_the_manual_is_read()
    {
        FaultModel model = Read("error(0.1) D1000000 L1000000");
        Assert.Equal((1_000_001, 1_000_001), (model.Detectors, model.Observables));
    }

    [Fact]
    public void An_endless_text_is_refused_at_the_line_that_passes_the_limit()
    {
        // Each line counts as an instruction and seven targets.
        using var text = new EndlessText("error(0.1) D0 D1 D2 D3 D4 D5 D6\n");
        Assert.StartsWith(
            "Line 1000001: ",
            Assert.Throws<CostLimitException>(new ModelReader(text, folds: false, default).Read).Message
        );
    }

    private static FaultModel Read(string text) =>
        new ModelReader(new StringReader(text), folds: false, default).Read().Shortened;

    private sealed class EndlessText(string line) : TextReader
    {
        private long _read;

        public override int Read() => line[(int)(_read++ % line.Length)];
    }
}
