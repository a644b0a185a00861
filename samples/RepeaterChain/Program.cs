using AsymQecc;
using RepeaterChain;

// A logical qubit travels through a chain of repeaters, as one photon for each of its qubits. On each hop a photon may be
// lost, and each waits in a memory for a random time. A repeater knows both, so it can decode for just that noise.
const int Hops = 10;
const int Shots = 20_000;
const double Loss = 0.05;
const double MeanWait = 0.02; // in units of T2
const double T1 = 100;

PauliChannel handling = PauliChannel.Depolarizing(0.001);
var random = new Random(1);

Console.WriteLine($"Failures over {Hops} hops with {100 * Loss}% loss");
Console.WriteLine("Code     Knowing each hop's noise  Knowing only the mean");
foreach (StabilizerCode code in new[] { Five.Definition, Nine.Definition })
{
    Console.WriteLine(
        $"{code}  {FailureRate(code, knowsNoise: true), -24:0.0000}  {FailureRate(code, knowsNoise: false):0.0000}"
    );
}

double FailureRate(StabilizerCode code, bool knowsNoise)
{
    var channels = new PauliChannel[code.N];
    PauliChannel mean = Waiting(MeanWait).Then(PauliChannel.Depolarizing(0.75 * Loss));
    PauliChannel[] assumed = knowsNoise ? channels : [.. Enumerable.Repeat(mean, code.N)];
    int failures = 0;
    for (int shot = 0; shot < Shots; shot++)
    {
        // Logical errors multiply along the chain, so two of a kind cancel.
        PauliString logical = default;
        for (int hop = 0; hop < Hops; hop++)
        {
            DrawNoise(channels);
            PauliString error = PauliChannel.Sample(channels, random);
            PauliString correction = code.DecodeFor(code.Syndrome(error), assumed, out _);
            logical *= code.LogicalClass(error * correction);
        }

        failures += logical == default ? 0 : 1;
    }

    return (double)failures / Shots;
}

void DrawNoise(PauliChannel[] channels)
{
    for (int qubit = 0; qubit < channels.Length; qubit++)
    {
        double wait = -MeanWait * Math.Log(1 - random.NextDouble());
        channels[qubit] = random.NextDouble() < Loss ? PauliChannel.Erased : Waiting(wait);
    }
}

PauliChannel Waiting(double time) => PauliChannel.FromRelaxation(T1, t2: 1, time).Then(handling);
