using AsymQecc;
using Released;

// Prints what the generated members and the library answer, so that two libraries can be compared. A later release may
// change close calls, the last digits of a confidence and what a design holds, so none of those is printed.
Console.WriteLine($"library {typeof(PauliString).Assembly.GetName().Version}");
Console.WriteLine($"{Memory.Measurements} {Memory.Detectors} {Memory.Observables}");

var random = new Random(1);
StreamingDecoder stream = Memory.CreateStream();
for (int trial = 0; trial < 50; trial++)
{
    byte[] shot = FewOnes(Memory.Measurements, random);
    foreach (byte eight in shot)
    {
        stream.Push([eight], Math.Min(8, stream.Remaining));
    }

    ulong streamed = stream.Finish(out double sureOfStream);
    Console.WriteLine($"{streamed} {sureOfStream:0.0} {Memory.Read(shot, out double sure)} {sure:0.0}");
}

stream.Push([1], 1);
stream.Reset();
Console.WriteLine($"{stream.Remaining} {stream.CappedShots} {stream.UnexplainedShots}");

for (byte events = 0; events < 1 << Parts.Detectors; events++)
{
    Console.WriteLine($"{Parts.Decode([events], out double confidence)} {confidence:0.00}");
}

for (int first = 0; first < 1200; first += 37)
{
    foreach (bool isDownwards in new[] { true, false })
    {
        ulong wide = Wide.Decode(Pair(Wide.Detectors, first, first + (isDownwards ? 70 : 1)), out _);
        ulong widest = Widest.Decode(Pair(Widest.Detectors, first, first + (isDownwards ? 140 : 1)), out _);
        Console.WriteLine($"{wide} {widest}");
    }
}

var device = Device.Parse("""{"qubits": 12, "twoQubit": {"error": 0.001}, "wait": {"idle": {"Z": 0.005}}}""");
StabilizerCode five = CodeReader.Read("XZZXI\nIXZZX\nXIXZZ\nZXIXZ");
ExperimentDesign design = five.DesignExperiment(device, rounds: 3, steps: 500, seed: 1, threads: 1);
bool[] facts =
[
    design.MemoryX.Contains("DETECTOR", StringComparison.Ordinal),
    design.MemoryZ.Contains("OBSERVABLE_INCLUDE", StringComparison.Ordinal),
    design.Low <= design.Rate && design.Rate <= design.High && design.High < 0.5,
    design.Bare > 0,
    design.Qubits <= device.Qubits,
    design.Depth <= design.Gates,
    design.UncorrectableFault is not "",
];
Console.WriteLine($"{device.Qubits} {string.Join(" ", facts)}");

// The last five results are those of the data, which are 1 unless the logical qubit has failed.
static byte[] FewOnes(int bits, Random random)
{
    var shot = new byte[(bits + 7) / 8];
    IEnumerable<int> data = random.Next(2) == 0 ? Enumerable.Range(bits - 5, 5) : [];
    foreach (int bit in data.Concat(Enumerable.Range(0, 6).Select(part => (part * 250) + random.Next(200))))
    {
        shot[bit / 8] ^= (byte)(1 << (bit % 8));
    }

    return shot;
}

static byte[] Pair(int bits, int one, int other)
{
    var shot = new byte[(bits + 7) / 8];
    shot[one / 8] ^= (byte)(1 << (one % 8));
    shot[other / 8] ^= (byte)(1 << (other % 8));
    return shot;
}
