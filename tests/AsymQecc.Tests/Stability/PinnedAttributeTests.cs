namespace AsymQecc.Tests;

/// <summary>
/// What the attributes of release 1.1.0 give. A failure here means that one would change: mend the code, not the pin.
/// </summary>
public class PinnedAttributeTests
{
    [Theory]
    [InlineData(5, 1, 0.001, 1, PauliAxis.Z, "f6f36c75d79556f4")]
    [InlineData(8, 1, 0.05, double.PositiveInfinity, PauliAxis.Y, "90463605ffd96e28")]
    [InlineData(12, 1, 0.01, 100, PauliAxis.Z, "1c2d24527bba9efb")]
    [InlineData(11, 2, 0.01, 100, PauliAxis.X, "05fb2b2def7cd021")]
    [InlineData(16, 1, 0.01, 10, PauliAxis.Z, "62f0b27bf0c87125")]
    [InlineData(14, 5, 0.0001, 1000, PauliAxis.Z, "64e53265700408ab")]
    public void A_tailored_code_keeps_its_generators_and_its_decoder(
        int n,
        int k,
        double errorRate,
        double asymmetry,
        PauliAxis prevalent,
        string pin
    )
    {
        StabilizerCode code = TailoredCodes.Find(n, errorRate, asymmetry, k, prevalent);
        var table = (TableEngine)
            code.CreateMaximumLikelihoodDecoder(PauliChannel.Biased(errorRate, asymmetry, prevalent)).Engine;
        Assert.Equal(
            pin,
            Digest.Of<object>([code.Fingerprint, code.Capability, .. code.Observables.ToArray(), .. table.Corrections])
        );
    }

    [Theory]
    [InlineData(5, 1, 0, 1, FlagPolicy.Auto, 0, "d86c99afbb76dde1")]
    [InlineData(5, 1, 0, 1, FlagPolicy.None, 1, "717a627ee95b7a8e")]
    [InlineData(9, 1, 1, 1, FlagPolicy.Auto, 0, "ec04b321618f7bf2")]
    [InlineData(8, 1, 0, 3, FlagPolicy.All, 0, "ec9335f7d0e7d2e9")]
    [InlineData(13, 1, 2, 1, FlagPolicy.Auto, 0, "bac6ab923655b5c5")]
    public void A_schedule_keeps_its_checks(int n, int tG, int tZ, int k, FlagPolicy flags, int seed, string pin) =>
        Assert.Equal(
            pin,
            TestCodes
                .Found(n, tG, tZ, k, seed: 42)
                .CreateSchedule(new CircuitNoise(0.002, 100), flags, seed)
                .Fingerprint
        );

    [Fact]
    public void So_does_one_for_noise_with_every_part_set_apart()
    {
        var noise = new CircuitNoise(
            0.001,
            30,
            PauliAxis.X,
            gateErrorRate: 0.003,
            measurementErrorRate: 0.01,
            idleErrorRate: 0.0002,
            cxAsymmetry: 1
        );
        Assert.Equal(
            "569dd8975c567a56",
            CodeSearch.Find(9, 1, 1, prevalent: PauliAxis.X)!.CreateSchedule(noise).Fingerprint
        );
    }

    [Theory]
    [InlineData(16, 2, 0, 4, "0d58d9a57d98ba06")]
    [InlineData(27, 4, 0, 2, "543518b0e4a7d811")]
    [InlineData(15, 1, 1, 5, "95e547a0a0a7d804")]
    public void A_request_that_the_second_catalogue_serves_keeps_its_code(int n, int tG, int tZ, int k, string pin) =>
        Assert.Equal(pin, TestCodes.Found(n, tG, tZ, k, seed: 3).Fingerprint);
}
