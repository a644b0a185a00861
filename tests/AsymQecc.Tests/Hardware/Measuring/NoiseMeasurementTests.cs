namespace AsymQecc.Tests;

public class NoiseMeasurementTests
{
    [Fact]
    public void A_program_gets_the_asymmetry_and_the_device()
    {
        // Half of a Bell pair waits. Z then fires the first detector, X the second, and Y both.
        var circuit = NoisyCircuit.Parse(
            "H 0\nCX 0 1\nTICK\nI 0\nDEPOLARIZE1(0.01) 0\nTICK\nCX 0 1\nH 0\nM 0 1\nDETECTOR rec[-2]\nDETECTOR rec[-1]"
        );
        int[] counts = [17_600, 2000, 200, 200];
        byte[] shots = [.. counts.SelectMany((count, shot) => Enumerable.Repeat((byte)shot, count))];
        FitReport report = circuit.MeasureNoise(shots);

        Assert.Equal((20_000, 2000, false), (report.Shots, report.SetAside, report.KeptStart));
        Assert.InRange(report.Asymmetry!.Value, 7, 15);
        Assert.Equal([0.11, 0.02], report.MeasuredDetectorRates);
        Assert.All(report.MeasuredDetectorRates.Zip(report.ModelledDetectorRates), pair =>
            AssertNear.Relative(pair.First, pair.Second, 0.1)
        );
        Assert.True(report.After.LogLikelihood > report.Before.LogLikelihood + 0.1);
        Assert.Equal(circuit.Fit(shots).ToString(), report.Circuit.ToString());

        var device = Device.Parse(report.Device!.ToString());
        AssertNear.Relative(
            report.Means.Single(mean => mean.Name == "wait.idle.Z").Probability,
            device.Idling[(int)LayerKind.Wait].Pz,
            1e-3
        );
        AssertNear.Relative(
            report.Means.Single(mean => mean.Name == "twoQubit.error.XZ").Probability,
            device.PairError!.Probabilities[6],
            1e-3
        );
        AssertNear.Relative(
            report.Means.Single(mean => mean.Name == "measurement.error").Probability,
            device.MeasurementFlip,
            1e-3
        );
    }
}
