namespace AsymQecc.Tests;

/// <summary>The warning for shots that do not fit their circuit, on a repetition code that is simulated with plain bits.</summary>
public class MisfitTests : CommandTest
{
    private const int Distance = 6;
    private const int Rounds = 30;
    private const double Noise = 0.01;

    public MisfitTests() => File.WriteAllText(PathOf("c.stim"), TestCircuits.Repetition(Distance, Rounds, Noise));

    [Theory]
    [InlineData(3, Noise)]
    [InlineData(16, Noise)]
    [InlineData(40, Noise)]
    [InlineData(2000, Noise)]
    [InlineData(2000, 1.5 * Noise)]
    public void Honest_shots_get_no_warning(int count, double noise)
    {
        for (int seed = 0; seed < (count < 100 ? 10 : 1); seed++)
        {
            Assert.Empty(WarningFor(Shots(count, noise, seed).SelectMany(TestCircuits.Packed)));
        }
    }

    [Theory]
    [InlineData(4 * Noise)]
    [InlineData(Noise / 4)]
    public void Other_noise_is_sent_to_fit(double noise) =>
        Assert.Contains("'asymqecc fit'", WarningFor(Shots(500, noise).SelectMany(TestCircuits.Packed)));

    [Fact]
    public void Reversed_bits_name_the_other_order()
    {
        Assert.Contains(
            "--bit-order big",
            WarningFor(Shots(128).SelectMany(shot => TestCircuits.Packed(shot).Reverse()))
        );
        Assert.Contains(
            "--bit-order little",
            WarningFor(Shots(128).SelectMany(TestCircuits.Packed), " --bit-order big")
        );
    }

    [Fact]
    public void Transposed_shots_name_their_format()
    {
        // Forty groups of 156 bits make whole shots of 20 bytes too.
        IEnumerable<byte> transposed =
            from sixtyFour in Shots(40 * 64).Chunk(64)
            from bit in Enumerable.Range(0, sixtyFour[0].Length)
            from eight in TestCircuits.Packed(sixtyFour.Select(shot => shot[bit]))
            select eight;
        Assert.Contains("--format ptb64", WarningFor(transposed));
    }

    [Theory]
    [InlineData("CX sweep[0] 0\n", "--sweep")]
    [InlineData("", "detector 0 fired")]
    public void One_random_detector_is_found(string start, string expected)
    {
        File.WriteAllText(PathOf("c.stim"), start + File.ReadAllText(PathOf("c.stim")));

        // In every other shot the first bit starts as 1, which shows in its check of each round and in its last result.
        static bool IsOfFirstBit(int result) => result % (Distance - 1) == 0 && result <= Rounds * (Distance - 1);
        IEnumerable<bool[]> shots = Shots(200)
            .Select((shot, i) => shot.Select((bit, result) => bit ^ (i % 2 == 0 && IsOfFirstBit(result))).ToArray());
        Assert.Contains(expected, WarningFor(shots.SelectMany(TestCircuits.Packed)));
    }

    [Fact]
    public void A_reversal_that_fires_no_detector_is_found_by_its_failures()
    {
        File.WriteAllText(
            PathOf("c.stim"),
            "X 0\nX_ERROR(0.001) 0 1\nM 0 1\nDETECTOR rec[-1] rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]"
        );
        Assert.Contains("--bit-order little", Run("decode --circuit ~/c.stim --format counts", "{\"10\": 100}").Error);
        Succeeds("decode --circuit ~/c.stim --format counts", "{\"01\": 100}");
    }

    private static bool[][] Shots(int count, double noise = Noise, int seed = 1)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable.Range(0, count).Select(_ => TestCircuits.RepetitionShot(Distance, Rounds, noise, random)),
        ];
    }

    private string WarningFor(IEnumerable<byte> shots, string options = "")
    {
        File.WriteAllBytes(PathOf("shots"), [.. shots]);
        (int exit, _, string error) = Run("decode --circuit ~/c.stim --in ~/shots --format b8 --json" + options);
        Assert.Equal(0, exit);
        return error;
    }
}
