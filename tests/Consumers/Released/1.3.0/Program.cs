using AsymQecc;
using Released;

// Prints what the generated members and the library answer, so that two libraries can be compared. A later release may
// change close calls, the last digits of a confidence and what a fit writes, so none of those is printed.
Console.WriteLine($"library {typeof(PauliString).Assembly.GetName().Version}");
Console.WriteLine($"{Swept.Measurements} {Swept.Detectors} {Swept.Observables} {Swept.SweepBits}");

string text = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "swept.stim"));
var circuit = NoisyCircuit.Parse(text);
NoisyCircuitDecoder decoder = circuit.CreateDecoder();
Console.WriteLine($"{circuit.Measurements} {circuit.Detectors} {circuit.Observables} {circuit.SweepBits}");
Console.WriteLine($"{decoder.Measurements} {decoder.Detectors} {decoder.Observables} {decoder.SweepBits}");
Console.WriteLine(circuit.ToString() == text);

StreamingDecoder[] streams = [Swept.CreateStream(), decoder.CreateStream()];
for (int flips = 0; flips < 32; flips++)
{
    // No qubit is erased, or two are. An odd number is left either way, so no vote is a tie.
    foreach (int erased in new[] { 0b00000, 0b00011, 0b10100 })
    {
        byte[] sweep = [(byte)(7 * flips % 32)];
        byte[] shot = Shot(erased, flips ^ sweep[0]);
        Console.Write($"{Swept.Read(shot, sweep, out double sure)} {sure:0.0} ");
        Console.Write($"{decoder.Read(shot, sweep, out sure)} {sure:0.0} {decoder.Read(shot, out _)}");
        foreach (StreamingDecoder stream in streams)
        {
            stream.Reset(sweep);
            stream.Push((erased & 1) == 1);
            stream.Push([.. Enumerable.Range(1, 9).Select(bit => ((shot[bit / 8] >> (bit % 8)) & 1) == 1)]);
            Console.Write($" {stream.Finish(out _)}");
        }

        Console.WriteLine();
    }
}

for (byte events = 0; events < 1 << Swept.Detectors; events++)
{
    Console.WriteLine($"{Swept.Decode([events], out double sure)} {sure:0.0} {decoder.Decode([events], out _)}");
}

// The last bit is wrong far more often than the file says. The fitted decoder trusts it less, and so outvotes it.
var random = new Random(1);
int Draw(Func<int, double> probability) =>
    Enumerable.Range(0, 5).Sum(bit => random.NextDouble() < probability(bit) ? 1 << bit : 0);
byte[] sweeps = [.. Enumerable.Range(0, 4000).Select(_ => (byte)Draw(_ => 0.5))];
byte[] shots = [.. sweeps.SelectMany(SampleShot)];
NoisyCircuit fitted = circuit.Fit(shots, sweeps, threads: 1);
circuit.CreateDecoder(gap: 12).Read(Shot(0b00111, 0b10000), [0], out double before);
ulong after = fitted.CreateDecoder(gap: 12).Read(Shot(0b00111, 0b10000), [0], out double sureAfter);
Console.WriteLine($"{fitted.Measurements} {fitted.SweepBits} {before:0.0} {after} {sureAfter > 0.8}");

byte[] SampleShot(byte sweep)
{
    int erased = Draw(_ => 0.05);
    return Shot(erased, sweep ^ (erased & Draw(_ => 0.5)) ^ Draw(bit => bit == 4 ? 0.2 : 0.02));
}

static byte[] Shot(int heralds, int results) => [(byte)((heralds | (results << 5)) & 0xff), (byte)(results >> 3)];
