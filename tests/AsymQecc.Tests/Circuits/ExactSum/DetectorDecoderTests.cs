namespace AsymQecc.Tests;

public class DetectorDecoderTests
{
    private const string WholeFormat = """
        # A chain, with a comment
        detector[a \C tag # not a comment](0, 0.5, -1e3) D0
        ERROR(0.125) D0 L1
        repeat[loop] 2 {
            repeat 2 {
                error[tag](0.01) D0 L0 ^ D1 L0 # twice is not at all
                shift_detectors(1, 0) 1
            }

            repeat 0 {
                error(0.5) D40
            }
        }
        error(1e-2) D0
        error(0) D1 L0
        logical_observable L9
        """;

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 120, MemberType = typeof(TestCodes))]
    public void Random_models_agree_with_a_sum_over_every_set_of_errors(int seed)
    {
        var random = new Random(seed);
        int detectors = random.Next(1, 9);

        // One model in three has rates that the spectral sum cannot resolve, or that leave it nothing to divide by.
        double[] rates =
            seed % 3 == 0 ? [1e-30, 1e-18, 3e-9, 1e-4, 0.01, 0.5, 1] : [0.001, 0.004, 0.02, 0.11, 0.3, 0.7];
        int Some(int count) => random.Next(1 << count) & random.Next(1 << count);
        (double Rate, int Flipped)[] errors =
        [
            .. Enumerable
                .Range(0, random.Next(1, 15))
                .Select(_ => (rates[random.Next(rates.Length)], Some(detectors + 3))),
        ];
        string Targets(int flipped) =>
            string.Concat(
                Enumerable
                    .Range(0, detectors + 3)
                    .Where(bit => (flipped >> bit) % 2 == 1)
                    .Select(bit => bit < detectors ? $" D{bit}" : $" L{bit - detectors}")
            );
        var decoder = DetectorDecoder.Parse(
            $"detector D{detectors - 1}\nlogical_observable L2\n"
                + string.Concat(errors.Select(error => $"error({error.Rate:R}){Targets(error.Flipped)}\n"))
        );

        var joint = new double[8 << detectors];
        for (int set = 0; set < 1 << errors.Length; set++)
        {
            (double probability, int flipped) = (1, 0);
            foreach ((int i, (double rate, int targets)) in errors.Index())
            {
                (probability, flipped) =
                    (set >> i) % 2 == 1 ? (probability * rate, flipped ^ targets) : (probability * (1 - rate), flipped);
            }

            joint[flipped] += probability;
        }

        byte[] events = [.. Enumerable.Range(0, 1 << detectors).Select(shot => (byte)shot)];
        (byte[] flips, double[] confidences) = (new byte[events.Length], new double[events.Length]);
        decoder.DecodeObservables(events, flips, confidences);
        Assert.All(events, shot =>
        {
            double[] classes =
            [
                .. Enumerable.Range(0, 8).Select(observables => joint[shot | (observables << detectors)]),
            ];
            AssertNear.Relative(classes.Max(), classes[flips[shot]], 1e-6);
            AssertNear.Relative(classes.Sum() == 0 ? 0 : classes.Max() / classes.Sum(), confidences[shot], 1e-6);
            Assert.True(classes.Sum() > 0 || flips[shot] == 0);
        });
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void The_whole_format_is_read(string lineEnding)
    {
        var decoder = DetectorDecoder.Parse("\ufeff" + WholeFormat.ReplaceLineEndings(lineEnding));
        Assert.Equal((6, 10), (decoder.Detectors, decoder.Observables));

        // The first error alone, the last alone, a link of the chain, and a detector that nothing can fire.
        (byte[] flips, double[] confidences) = (new byte[8], new double[4]);
        decoder.DecodeObservables([0b1, 0b10000, 0b110, 0b100000], flips, confidences);
        Assert.Equal([2, 0, 0, 0, 0, 0, 0, 0], flips);
        Assert.Equal([1, 1, 1, 0], confidences.Select(confidence => Math.Round(confidence, 4)));
    }

    [Fact]
    public void A_long_chain_in_any_order_is_narrow_and_decodes_by_majority()
    {
        const int links = 2001;
        var random = new Random(1);
        int[] names = [.. Enumerable.Range(0, links - 1)];
        random.Shuffle(names);
        string End(int i) =>
            i < 0 ? "L0"
            : i < names.Length ? $"D{names[i]}"
            : "";
        var decoder = DetectorDecoder.Parse(
            string.Concat(Enumerable.Range(0, links).Select(link => $"error(0.1) {End(link - 1)} {End(link)}\n"))
        );
        Assert.InRange(decoder.Width, 2, 3);

        // The likelihood is far below the least double.
        foreach (int errors in new[] { 1000, 1001 })
        {
            bool[] happens = [.. Enumerable.Range(0, links).Select(link => link < errors)];
            random.Shuffle(happens);
            var events = new byte[250];
            foreach (int i in Enumerable.Range(0, names.Length).Where(i => happens[i] != happens[i + 1]))
            {
                events[names[i] / 8] |= (byte)(1 << (names[i] % 8));
            }

            (byte[] flips, double[] confidences) = (new byte[1], new double[1]);
            decoder.DecodeObservables(events, flips, confidences);
            Assert.Equal(happens[0] == (errors == 1000), flips[0] == 1);
            Assert.Equal(0.9, confidences[0], 1e-6);
        }
    }

    [Theory]
    [InlineData(50)]
    [InlineData(50_000)]
    public void Width_does_not_depend_on_length_or_on_numbering(int rounds)
    {
        int WidthWith(Func<int, int, int> number)
        {
            string Detector(int check, int round) => check is < 0 or > 2 ? "" : $"D{number(check, round)}";
            IEnumerable<string> errors =
                from round in Enumerable.Range(0, rounds)
                from check in Enumerable.Range(0, 4)
                let later = round + 1 < rounds && check < 3
                    ? $"error(0.01) {Detector(check, round)} {Detector(check, round + 1)}"
                    : ""
                select $"error(0.01) {Detector(check - 1, round)} {Detector(check, round)} {(check == 0 ? "L0" : "")}\n{later}";
            return DetectorDecoder.Parse(string.Join('\n', errors)).Width;
        }

        // A cut across the three checks leaves three open, beside the observable.
        int[] shuffled = [.. Enumerable.Range(0, 3 * rounds)];
        new Random(1).Shuffle(shuffled);
        Assert.Equal(4, WidthWith((check, round) => (check * rounds) + round));
        Assert.Equal(4, WidthWith((check, round) => shuffled[(3 * round) + check]));
    }

    [Fact]
    public void Parts_that_share_nothing_are_decoded_apart()
    {
        var decoder = DetectorDecoder.Parse(
            string.Concat(Enumerable.Range(0, 80).Select(i => $"error(0.02) D{i} L{79 - i}\nerror(0.001) D{i}\n"))
        );
        (byte[] flips, double[] confidence) = (new byte[10], [0]);
        decoder.DecodeObservables([0b101, .. new byte[9]], flips, confidence);
        Assert.Equal([.. new byte[9], 0b1010_0000], flips);
        Assert.Equal(1, decoder.Width);

        double Share(double right, double wrong) => right / (right + wrong);
        double expected =
            Math.Pow(Share(0.02 * 0.999, 0.001 * 0.98), 2) * Math.Pow(Share(0.98 * 0.999, 0.02 * 0.001), 78);
        AssertNear.Relative(expected, confidence[0], 1e-9);
    }

    /// <summary>One event cuts the chain in two, and the shorter one is the likelier.</summary>
    [Theory]
    [InlineData(0.001, 232, 115, 1)]
    [InlineData(0.001, 1001, 501, 0)]
    [InlineData(1e-200, 7, 3, 1)]
    [InlineData(1e-200, 7, 4, 0)]
    public void An_explanation_that_is_far_behind_for_long_can_still_win(
        double rate,
        int links,
        int firstLinks,
        int flip
    )
    {
        var decoder = DetectorDecoder.Parse(
            $"error({rate}) D0 L0\nrepeat {links - 2} {{\nerror({rate}) D0 D1\nshift_detectors 1\n}}\nerror({rate}) D0"
        );
        (byte[] events, byte[] flips, double[] confidence) = (new byte[(links + 6) / 8], [0], [0]);
        events[(firstLinks - 1) / 8] = (byte)(1 << ((firstLinks - 1) % 8));
        decoder.DecodeObservables(events, flips, confidence);
        Assert.Equal(flip, flips[0]);
        Assert.Equal(1 / (1 + Math.Pow(rate / (1 - rate), Math.Abs(links - (2 * firstLinks)))), confidence[0], 1e-9);
    }

    [Fact]
    public void A_model_of_20_bits_is_decoded()
    {
        var decoder = DetectorDecoder.Parse($"error(0.25) L0 {Detectors(21)}\nerror(0.01) D20");
        var flips = new byte[2];
        decoder.DecodeObservables([255, 255, 15, 0, 0, 16], flips);
        Assert.Equal((20, 1, 0), (decoder.Width, flips[0], flips[1]));
    }

    [Fact]
    public void A_model_past_a_limit_is_refused_with_its_size_and_a_way_out()
    {
        static string Refusal(string model) =>
            Assert.Throws<CostLimitException>(() => DetectorDecoder.Parse(model)).Message;
        Assert.Matches("41 bits wide.*--gap", Refusal($"error(0.1) L0 {Detectors(42)}"));
        Assert.Contains("100 bits wide", Refusal($"error(0.1) {Detectors(100).Replace('D', 'L')}"));
        Assert.StartsWith(
            "Line 65: repeat blocks are nested",
            Refusal(string.Concat(Enumerable.Repeat("repeat 1 {\n", 100_000)))
        );
        Assert.Matches(
            "^Line 1: .*fewer rounds",
            Refusal("repeat 18446744073709551615 {\nerror(0.1) D0\nshift_detectors 1\n}")
        );
        Assert.StartsWith("Line 2: the detectors", Refusal("shift_detectors 18446744073709551615\nerror(0.1) D0"));
        Assert.StartsWith("Line 2: the detectors", Refusal("\nerror(0.1) D1000001"));
        Assert.StartsWith("Line 1: the observables", Refusal("error(0.1) L1000001"));
    }

    [Theory]
    [InlineData("H 0", "Line 1: 'H' is not an instruction")]
    [InlineData("\n\nerror(1.5) D0", "Line 3: an error needs one probability")]
    [InlineData("error(0,1) D0", "one probability")]
    [InlineData("error(nan) D0", "not a number")]
    [InlineData("error(0.1 D0", "no closing )")]
    [InlineData("error[tag(0.1) D0", "no closing ]")]
    [InlineData("error(0.1) D-1", "'D-1' needs a whole number")]
    [InlineData("error(0.1) D0 ^", "between two targets")]
    [InlineData("error(0.1) 5", "'5' is not a target")]
    [InlineData("detector L0", "'L0' is not a target")]
    [InlineData("shift_detectors", "one whole number")]
    [InlineData("repeat 2\n", "ends in {")]
    [InlineData("\r\nrepeat 2 {\r\nerror(0.1) D0", "Line 2: this repeat block is never closed")]
    [InlineData("}", "closes no repeat")]
    public void A_fault_has_a_line_and_a_cause(string model, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => DetectorDecoder.Parse(model)).Message);

    [Fact]
    public void Fuzzed_text_gives_a_decoder_or_a_message_and_nothing_else()
    {
        var random = new Random(7);
        int decoders = 0;
        for (int trial = 0; trial < 5000; trial++)
        {
            string text = WholeFormat;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length + 1);
                text =
                    text[..at]
                    + new string(random.GetItems<char>("DL019 \t\r\n^{}[]().,-e#\0\ud800\u0663", random.Next(3)))
                    + text[Math.Min(text.Length, at + random.Next(3))..];
            }

            try
            {
                var decoder = DetectorDecoder.Parse(text);
                var events = new byte[(decoder.Detectors + 7) / 8];
                double[] confidence = [0];
                random.NextBytes(events);
                decoder.DecodeObservables(events, new byte[(decoder.Observables + 7) / 8], confidence);
                Assert.InRange(confidence[0], 0, 1);
                decoders++;
            }
            catch (Exception refusal) when (refusal is FormatException or CostLimitException)
            {
                Assert.Matches("^(Line [0-9]+:|This model) [ -~]+$", refusal.Message);
            }
        }

        Assert.InRange(decoders, 300, 4700);
    }

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 20, MemberType = typeof(TestCodes))]
    public void The_vector_and_scalar_passes_agree_in_every_bit(int seed)
    {
        var random = new Random(seed);
        const int width = 9;
        ExactTerm[] terms =
        [
            .. Enumerable
                .Range(0, 7)
                .SelectMany(_ =>
                    ExactTerm.OfSource([
                        (random.Next(1 << width) | (random.Next(4) << ExactTerm.ResultShift), random.NextDouble()),
                    ])
                ),
        ];
        var step = new SpectralStep(
            new SpectralTables(new(width, (1 << (seed % 10)) >> 1, 0, 1, 0, terms.Length), terms).Build(default)
        );
        double[] vector = [.. Enumerable.Range(0, 1 << width).Select(_ => random.NextDouble())];
        double[] scalar = [.. vector];
        step.Apply(vector, seed % 4);
        step.ApplyScalars(scalar, seed % 4);
        Assert.Equal(scalar, vector);
    }

    private static string Detectors(int count) =>
        string.Join(" ", Enumerable.Range(0, count).Select(detector => $"D{detector}"));
}
