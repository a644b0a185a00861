using AsymQecc;
using Released;

// Prints what the generated members and the library answer, so that two libraries can be compared.
Console.WriteLine($"library {typeof(PauliString).Assembly.GetName().Version}");
var channel = PauliChannel.Biased(errorRate: 0.01, asymmetry: 10);
DescribeRated<Narrow>();
DescribeRated<Likeliest>();
DescribeRated<Packed>();
DescribeRated<WithSigns>();
Describe<ManyQubits>();
Describe<TableFree>();

StabilizerCode five = CodeReader.Read("XZZXI\nIXZZX\nXIXZZ\nZXIXZ").WithCapability();
Console.WriteLine($"{five.Capability} {five.Distance()} {string.Join(" ", five.WeightEnumerator())}");
Console.WriteLine(five.CreateMaximumLikelihoodDecoder(channel).LogicalErrorRate(channel));
Console.WriteLine(five.CreateDecoder().Simulate(channel, shots: 1000).Shots);
Console.WriteLine(five.ExportStimExperiment(channel));
Console.WriteLine($"{CodeSearch.Find(n: 13, tG: 1, tZ: 1, k: 3)?.Fingerprint} {HammingBounds.MinimumLength(1, 1, 2)}");

void DescribeRated<TCode>()
    where TCode : IRatedStabilizerCode
{
    Describe<TCode>();
    Console.WriteLine(TCode.LogicalErrorRate(channel));
}

void Describe<TCode>()
    where TCode : IStabilizerCode
{
    Console.WriteLine($"{TCode.Fingerprint} {TCode.Definition.Fingerprint} {TCode.Cwep(channel)}");
    Console.WriteLine(string.Join(" ", [.. TCode.Stabilizers, .. TCode.LogicalX, .. TCode.LogicalZ]));

    var random = new Random(1);
    for (int trial = 0; trial < 100; trial++)
    {
        var error = PauliString.Parse(new string(random.GetItems<char>("IIIIIIIIIIIIZZZXY", TCode.N)));
        ulong syndrome = TCode.Syndrome(error);
        bool isGuaranteed = TCode.TryDecode(syndrome, out PauliString guaranteed);
        PauliString correction = TCode.Decode(syndrome);
        Console.WriteLine(
            $"{syndrome} {isGuaranteed} {guaranteed} {correction} {TCode.IsLogicalError(error * correction)}"
        );
    }

    byte[] shots = new byte[200 * ((TCode.SyndromeBits + 7) / 8)];
    byte[] flips = new byte[200 * ((TCode.K + 3) / 4)];
    random.NextBytes(shots);
    TCode.DecodeObservables(shots, flips);
    Console.WriteLine(Convert.ToHexString(flips));
}
