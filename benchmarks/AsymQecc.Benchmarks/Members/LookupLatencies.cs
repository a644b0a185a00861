using System.Diagnostics;

namespace AsymQecc.Benchmarks;

/// <summary>Times a circuit's lookup decoder on one thread. The shots come from <c>stim sample --out_format b8</c>.</summary>
internal static class LookupLatencies
{
    private const int Passes = 15;
    private const int StreamPasses = 3;

    /// <summary>The pruned sum gets only so many of the shots.</summary>
    private const int SlowShots = 20_000;

    public static void Report(string file, string shotFile, int rounds)
    {
        var circuit = NoisyCircuit.Parse(File.ReadAllText(file));
        long start = Stopwatch.GetTimestamp();
        LookupDecoder table = circuit.CreateLookupDecoder();
        Console.WriteLine(
            $"Built in {Stopwatch.GetElapsedTime(start).TotalSeconds:0.0} s: {table.TableBytes / 1024} KB, rate {table.FailureRate:0.0000e0}"
        );

        var results = new Rows(File.ReadAllBytes(shotFile), Bits.BytesFor(circuit.Measurements));
        int shots = results.Bytes.Length / results.Length;
        var events = Rows.Of(shots, circuit.Detectors);
        var finder = new EventFinder(circuit.Model);
        for (int shot = 0; shot < shots; shot++)
        {
            finder.Find(results[shot], sweep: default).CopyTo(events[shot]);
        }

        var answers = new byte[shots];
        NoisyCircuitDecoder pruned = circuit.CreateDecoder();

        // It remembers its answers to sparse shots, so each pass gets others.
        int pass = 0;
        Time("The pruned sum", SlowShots, passes: 3, () =>
            pruned.DecodeBatch(events.Slice(SlowShots * pass++, SlowShots), answers)
        );
        Time("DecodeBatch", shots, Passes, () => table.DecodeBatch(events.Bytes, answers));
        Time("ReadBatch", shots, Passes, () => table.ReadBatch(results.Bytes, answers));
        Time("Decode", shots, Passes, () => DecodeEach(table, events, answers, areResults: false));
        Time("Read", shots, Passes, () => DecodeEach(table, results, answers, areResults: true));
        Console.WriteLine($"{answers.Count(answer => answer != 0)} of {shots} shots fail");
        ReportStream(table, results, Math.Min(shots, 50_000), rounds);
    }

    private static void DecodeEach(LookupDecoder table, Rows shots, byte[] answers, bool areResults)
    {
        for (int shot = 0; shot < answers.Length; shot++)
        {
            answers[shot] = (byte)(areResults ? table.Read(shots[shot]) : table.Decode(shots[shot]));
        }
    }

    /// <summary>The fastest pass, since the first includes compiling.</summary>
    private static void Time(string name, int shots, int passes, Action run)
    {
        double fastest = double.MaxValue;
        for (int pass = 0; pass < passes; pass++)
        {
            long start = Stopwatch.GetTimestamp();
            run();
            fastest = Math.Min(fastest, Stopwatch.GetElapsedTime(start).TotalNanoseconds);
        }

        Console.WriteLine($"{name}: {fastest / shots:0.0} ns a shot");
    }

    /// <summary>Pushes each shot's results in equal parts, one for each round. The fastest of a few passes leaves out the pauses of the machine.</summary>
    private static void ReportStream(LookupDecoder table, Rows results, int shots, int rounds)
    {
        int EndOf(int round) => table.Measurements * round / rounds;
        var parts = Rows.Of(shots * rounds, EndOf(1) + 1);
        for (int part = 0; part < shots * rounds; part++)
        {
            (int shot, int round) = Math.DivRem(part, rounds);
            for (int bit = EndOf(round); bit < EndOf(round + 1); bit++)
            {
                if (Bits.Has(results[shot], bit))
                {
                    Bits.Flip(parts[part], bit - EndOf(round));
                }
            }
        }

        var times = new long[shots * rounds];
        var clock = new long[times.Length];
        long[] fastest = [.. times.Select(_ => long.MaxValue)];
        long[] fastestClock = [.. fastest];
        StreamingLookup stream = table.CreateStream();
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int turn = 0; turn < StreamPasses * times.Length; turn++)
        {
            int part = turn % times.Length;
            int count = EndOf((part % rounds) + 1) - EndOf(part % rounds);
            Span<byte> bits = parts[part];
            long before = Stopwatch.GetTimestamp();
            long start = Stopwatch.GetTimestamp();
            stream.Push(bits, count);
            times[part] = Stopwatch.GetTimestamp() - start;
            clock[part] = start - before;
            fastest[part] = Math.Min(fastest[part], times[part]);
            fastestClock[part] = Math.Min(fastestClock[part], clock[part]);
            if (stream.Remaining == 0)
            {
                stream.Finish();
            }
        }

        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        Console.WriteLine($"A round, less the clock's own time at that percentile; {allocated} bytes allocated");
        Console.WriteLine($"  as they came: {Percentiles(times, clock)}");
        Console.WriteLine($"  each the fastest of {StreamPasses} passes: {Percentiles(fastest, fastestClock)}");
    }

    private static string Percentiles(long[] times, long[] clock)
    {
        Array.Sort(times);
        Array.Sort(clock);
        double At(double share) =>
            1e9 * (times[(int)(share * times.Length)] - clock[(int)(share * clock.Length)]) / Stopwatch.Frequency;
        return $"median {At(0.5):0} ns, 99% {At(0.99):0} ns, 99.9% {At(0.999):0} ns";
    }
}
