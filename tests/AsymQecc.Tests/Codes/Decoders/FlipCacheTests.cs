namespace AsymQecc.Tests;

public class FlipCacheTests
{
    /// <summary>There are more syndromes than entries, so they repeat and also push each other out.</summary>
    [Theory]
    [InlineData(17, 1, 3, 1)]
    [InlineData(21, 1, 2, 5)]
    public void Remembered_flips_are_those_of_the_decoder(int n, int tG, int tZ, int k)
    {
        SyndromeDecoder decoder = TestCodes.Found(n, tG, tZ, k).CreateDecoder();
        var shots = new byte[2 * 200_000];
        new Random(1).NextBytes(shots.AsSpan(8));
        (byte[] expected, byte[] actual) = (new byte[shots.Length], new byte[shots.Length]);
        decoder.DecodeObservables(shots, expected);
        new FlipCache(decoder.Engine).DecodeObservables(shots, actual);
        Assert.True(expected.AsSpan().SequenceEqual(actual));
    }
}
