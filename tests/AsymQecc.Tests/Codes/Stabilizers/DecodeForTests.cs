namespace AsymQecc.Tests;

/// <summary>Decoding with the channels of one shot, against a sum over every error, letter by letter.</summary>
public class DecodeForTests
{
    [Theory]
    [InlineData("XZZXI IXZZX XIXZZ ZXIXZ")]
    [InlineData("XXXX ZZZZ")]
    [InlineData("XXI IXX")]
    [InlineData("YY")]
    [InlineData("IIIXXXX IXXIIXX XIXIXIX IIIZZZZ IZZIIZZ ZIZIZIZ")]
    public void It_gives_the_likeliest_error_of_the_likeliest_class(string generators)
    {
        string[] rows = generators.Split(' ');
        StabilizerCode code = CodeReader.Read(string.Join('\n', rows));
        string[] logicals =
        [
            .. code.LogicalX.ToArray().Concat(code.LogicalZ.ToArray()).Select(each => each.ToString(code.N)),
        ];
        var random = new Random(code.N);
        PauliChannel[] channels =
        [
            .. Enumerable
                .Range(0, code.N)
                .Select(qubit =>
                    qubit == 1
                        ? PauliChannel.Erased
                        : new(random.NextDouble() / 20, random.NextDouble() / 20, random.NextDouble() / 3)
                ),
        ];
        double ProbabilityOf(string error) =>
            error.Select((letter, qubit) => ProbabilityOfLetter(channels[qubit], letter)).Aggregate((a, b) => a * b);
        static ulong Seen(string[] operators, string error) =>
            (ulong)operators.Index().Sum(each => BruteForce.Commute(each.Item, error) ? 0 : 1 << each.Index);

        IEnumerable<string> errors = channels.Aggregate<PauliChannel, IEnumerable<string>>([""], (shorter, _) =>
            from start in shorter
            from letter in "IXYZ"
            select start + letter
        );
        foreach (IGrouping<ulong, string> same in errors.GroupBy(error => Seen(rows, error)))
        {
            ILookup<ulong, double> classes = same.ToLookup(error => Seen(logicals, error), ProbabilityOf);
            double most = classes.Max(each => each.Sum());
            string correction = code.DecodeFor(same.Key, channels, out double confidence).ToString(code.N);

            Assert.Equal(same.Key, Seen(rows, correction));
            AssertNear.Relative(most, classes[Seen(logicals, correction)].Sum(), 1e-12);
            AssertNear.Relative(classes[Seen(logicals, correction)].Max(), ProbabilityOf(correction), 1e-12);
            AssertNear.Relative(most / classes.Sum(each => each.Sum()), confidence, 1e-12);
        }
    }

    [Fact]
    public void A_generated_code_corrects_two_erasures_and_allocates_nothing()
    {
        var channels = new PauliChannel[NarrowCode.N];
        channels[2] = channels[8] = PauliChannel.Erased;
        var random = new Random(1);
        for (int shot = 0; shot < 100; shot++)
        {
            PauliString error = PauliChannel.Sample(channels, random);
            long before = GC.GetAllocatedBytesForCurrentThread();
            PauliString correction = NarrowCode.DecodeFor(NarrowCode.Syndrome(error), channels, out double confidence);
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

            Assert.Equal(
                (default, 1, 0),
                (NarrowCode.LogicalClass(error * correction), confidence, shot == 0 ? 0 : allocated)
            );
            Assert.Equal(correction, NarrowCode.Definition.DecodeFor(NarrowCode.Syndrome(error), channels, out _));
        }

        // No error on those two qubits has this syndrome.
        NarrowCode.DecodeFor(NarrowCode.Syndrome(PauliString.On(0, PauliAxis.Z)), channels, out double impossible);
        Assert.Equal(0, impossible);
    }

    [Fact]
    public void The_class_of_a_residual_names_its_logical_operators()
    {
        StabilizerCode code = CodeReader.Read("XXXX\nZZZZ");
        foreach (string letters in from first in "IXYZ" from second in "IXYZ" select $"{first}{second}")
        {
            PauliString residual = PauliString.Parse("YYYY");
            foreach ((int qubit, char letter) in letters.Index())
            {
                residual *=
                    (letter is 'X' or 'Y' ? code.LogicalX[qubit] : default)
                    * (letter is 'Z' or 'Y' ? code.LogicalZ[qubit] : default);
            }

            Assert.Equal(letters, code.LogicalClass(residual).ToString(2));
        }

        Assert.Throws<ArgumentException>("residual", () => code.LogicalClass(PauliString.Parse("XIII")));
    }

    [Fact]
    public void Channels_in_turn_multiply_their_errors()
    {
        (PauliChannel first, PauliChannel second) = (new(0.1, 0.02, 0.3), new(0.05, 0.4, 0.007));
        foreach (char letter in "XYZ")
        {
            double expected = (
                from a in "IXYZ"
                from b in "IXYZ"
                where BruteForce.Multiply($"{a}", $"{b}") == $"{letter}"
                select ProbabilityOfLetter(first, a) * ProbabilityOfLetter(second, b)
            ).Sum();
            Assert.Equal(expected, ProbabilityOfLetter(first.Then(second), letter), 1e-15);
        }
    }

    [Fact]
    public void Samples_have_the_probabilities_of_their_channels()
    {
        PauliChannel[] channels = [new(0.1, 0.2, 0.3), default, new(0.5, 0, 0.05)];
        var random = new Random(1);
        string[] errors =
        [
            .. Enumerable.Range(0, 20_000).Select(_ => PauliChannel.Sample(channels, random).ToString(3)),
        ];
        Assert.All(from qubit in Enumerable.Range(0, 3) from letter in "IXYZ" select (qubit, letter), each =>
            Assert.Equal(
                ProbabilityOfLetter(channels[each.qubit], each.letter),
                errors.Count(error => error[each.qubit] == each.letter) / 20_000.0,
                tolerance: 0.012
            )
        );
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Throws<ArgumentException>("channels", () => NarrowCode.DecodeFor(0, new PauliChannel[8], out _));
        Assert.Throws<ArgumentOutOfRangeException>("syndrome", () =>
            NarrowCode.DecodeFor(256, new PauliChannel[9], out _)
        );
        Assert.Throws<CostLimitException>(() => NamedCodes.Get("surface-5").DecodeFor(0, new PauliChannel[25], out _));
    }

    private static double ProbabilityOfLetter(PauliChannel channel, char letter) =>
        new[] { 1 - channel.ErrorRate, channel.Px, channel.Py, channel.Pz }["IXYZ".IndexOf(letter)];
}
