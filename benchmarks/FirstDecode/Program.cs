using System.Diagnostics;
using AsymQecc;
using FirstDecode;

// Prints the microseconds that this process takes for its first piece of work, which the arguments name.
int seed = int.Parse(args[1], provider: null);
ulong syndrome = (ulong)Environment.ProcessId * 40_503 % (1 << Seventeen.SyndromeBits);
var events = new byte[(NineMemory.Detectors + 7) / 8];
events[seed % 16] = 1;

// The clock's own first reading is slow.
Stopwatch.GetTimestamp();
long start = Stopwatch.GetTimestamp();
ulong answer = args[0] switch
{
    "table" => Seventeen.Decode(syndrome).Z,
    "search" => CodeSearch.Find(17, 1, 3, seed: seed)!.CreateDecoder().Decode(syndrome).Z,
    "circuit" => NineMemory.Decode(events, out _),
    _ => (ulong)Nine.CreateRoundDecoder().Rounds,
};
long end = Stopwatch.GetTimestamp();
Console.WriteLine($"{(end - start) * 1e6 / Stopwatch.Frequency} {answer}");
