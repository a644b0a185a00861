using AsymQecc;
using Released;

// Prints what the generated members and the library answer, so that two libraries can be compared.
Console.WriteLine($"library {typeof(PauliString).Assembly.GetName().Version}");
DescribeRounds<Scheduled>();
DescribeRounds<TwoQubits>();
DescribeDecoder<Tailored>();
DescribeDecoder<SummedByCosets>();
DescribeDecoder<SummedByFrontier>();

StabilizerCode five = CodeReader.Read("XZZXI\nIXZZX\nXIXZZ\nZXIXZ");
foreach (FlagPolicy flags in Enum.GetValues<FlagPolicy>())
{
    SyndromeSchedule found = five.CreateSchedule(new CircuitNoise(0.003, 30, idleErrorRate: 0.001), flags, seed: 1);
    Console.WriteLine($"{found.Fingerprint} {found.FaultCapability} {found.UncorrectableFault}");
}

Console.WriteLine(TailoredCodes.Find(n: 12, errorRate: 0.01, asymmetry: 10).Fingerprint);

var model = DetectorDecoder.Parse(
    "error(0.1) D0 L0\nrepeat 7 {\nerror(0.2) D0 D1\nshift_detectors 1\n}\nerror(0.1) D0"
);
(byte[] flips, double[] confidences) = (new byte[256], new double[256]);
model.DecodeObservables([.. Enumerable.Range(0, 256).Select(shot => (byte)shot)], flips, confidences);
Console.WriteLine($"{model.Width} {Convert.ToHexString(flips)} {confidences.Sum():0.000000}");

static void DescribeRounds<TCode>()
    where TCode : IScheduledCode
{
    SyndromeSchedule schedule = TCode.Schedule;
    Console.WriteLine($"{schedule.Fingerprint} {schedule} {schedule.FaultCapability} {schedule.UncorrectableFault}");
    Console.WriteLine(schedule.ExportMemoryExperiment(rounds: 3));
    Array.ForEach(Enum.GetValues<CircuitFormat>(), format => Console.WriteLine(schedule.ExportRound(format)));

    RoundSampler device = schedule.CreateSampler(seed: 1);
    RoundDecoder decoder = TCode.CreateRoundDecoder();
    for (int round = 0; round < 300; round++)
    {
        decoder.Push(device.NextRound());
        PauliString correction = decoder.CorrectionFor(TCode.Syndrome(device.Error), out double confidence);
        Console.WriteLine($"{device.Error} {decoder.Correction} {correction} {confidence:0.000000}");
    }
}

static void DescribeDecoder<TCode>()
    where TCode : IStabilizerCode
{
    Console.WriteLine($"{TCode.Fingerprint} {TCode.N} {TCode.TG} {TCode.TZ}");
    var random = new Random(1);
    for (int trial = 0; trial < 100; trial++)
    {
        var error = PauliString.Parse(new string(random.GetItems<char>("IIIIIIIIIIIIIIIIIIIIIIIIZZZXY", TCode.N)));
        Console.WriteLine(TCode.Decode(TCode.Syndrome(error)));
    }
}
