using System.Diagnostics;

namespace AsymQecc.Benchmarks;

/// <summary>
/// Times the decoders of a circuit on one thread. The shots come from
/// <c>stim detect --append_observables --out_format b8</c>, so that a rival can decode the same ones.
/// </summary>
internal static class CircuitLatencies
{
    private const int Passes = 3;

    /// <summary>Each setting is a gap, or the word auto or exact.</summary>
    public static void Report(string circuit, string shotFile, int rounds, string[] settings)
    {
        using StreamReader text = File.OpenText(circuit);
        var folded = FoldedModel.Read(text, isCircuit: true, default);
        byte[][] shots = [.. File.ReadAllBytes(shotFile).Chunk((folded.Detectors + folded.Observables + 7) / 8)];
        byte[][] distinct = [.. shots.DistinctBy(Convert.ToBase64String)];
        Console.WriteLine($"{shots.Length} shots, {distinct.Length} distinct\n");
        Console.WriteLine(
            "| Gap | Width | Failures | A shot | A distinct shot | A round | 99.9% of rounds | Longest queue | Tables | Allocated |\n|---|---|---|---|---|---|---|---|---|---|"
        );
        foreach (string setting in settings)
        {
            ShotDecoder Create() =>
                setting == "exact"
                    ? ShotDecoder.Exact(folded, needsConfidence: true, default)
                    : ShotDecoder.Pruned(folded, GapOf(setting), default);
            (int failures, double each) = Decode(Create, folded, shots);
            string stream = setting == "exact" ? "| | | |" : Stream(folded, GapOf(setting), shots, rounds);
            Console.WriteLine(
                $"| {setting} | {Create().Width} | {failures} | {each:0.00} us | {Decode(Create, folded, distinct).Microseconds:0.00} us | {stream} |"
            );
        }
    }

    private static double? GapOf(string setting) => setting == "auto" ? null : double.Parse(setting, provider: null);

    /// <summary>The fastest of a few passes, since the first includes compiling.</summary>
    private static (int Failures, double Microseconds) Decode(
        Func<ShotDecoder> create,
        FoldedModel folded,
        byte[][] shots
    )
    {
        int eventBytes = (folded.Detectors + 7) / 8;
        byte[] events = [.. shots.SelectMany(shot => shot.Take(eventBytes))];
        int flipBytes = (folded.Observables + 7) / 8;
        byte[] flips = new byte[shots.Length * flipBytes];
        var verdicts = new ShotVerdict[shots.Length];
        double fastest = double.MaxValue;
        for (int pass = 0; pass < Passes; pass++)
        {
            // A decoder remembers its answers to sparse shots, so one that had seen these would be too fast.
            ShotDecoder decoder = create();
            long start = Stopwatch.GetTimestamp();
            decoder.Decode(new(shots.Length, events, areResults: false), flips, verdicts, default);
            fastest = Math.Min(fastest, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }

        bool Fails(int shot) =>
            Enumerable
                .Range(0, folded.Observables)
                .Any(i => Bits.Has(flips.AsSpan(shot * flipBytes), i) != Bits.Has(shots[shot], folded.Detectors + i));
        return (Enumerable.Range(0, shots.Length).Count(Fails), fastest / shots.Length);
    }

    /// <summary>
    /// Pushes each shot in equal parts, one for each round. The times include that of reading the clock. Each is the
    /// fastest of a few passes, which leaves out the pauses of the operating system.
    /// </summary>
    private static string Stream(FoldedModel folded, double? gap, byte[][] shots, int rounds)
    {
        byte[] tables = PrunedCompiler.Compile(folded, gap, PrunedCompiler.MaxBytes, default);
        var decoder = new PrunedDecoder(tables);
        var times = new double[shots.Length * rounds];
        var part = new byte[(folded.Detectors / rounds / 8) + 1];
        Array.Fill(times, double.MaxValue);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (long turn = 0; turn < (long)Passes * times.Length; turn++)
        {
            int i = (int)(turn % times.Length);
            (int shot, int round) = Math.DivRem(i, rounds);
            int first = (int)((long)folded.Detectors * round / rounds);
            int end = (int)(folded.Detectors * (round + 1L) / rounds);
            Array.Clear(part);
            for (int bit = first; bit < end; bit++)
            {
                if (Bits.Has(shots[shot], bit))
                {
                    Bits.Flip(part, bit - first);
                }
            }

            long start = Stopwatch.GetTimestamp();
            if (round == 0)
            {
                decoder.Restart();
            }

            decoder.Push(tables, part, end - first, areResults: false);
            times[i] = Math.Min(times[i], 1e6 * (Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency);
        }

        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        double queue = LongestQueue(times);
        Array.Sort(times);
        return $"{times.Average():0.00} us | {times[(int)(0.999 * times.Length)]:0.0} us | {queue:0} | {tables.Length / 1024} KB | {allocated} B";
    }

    /// <summary>The most rounds that wait, if one arrives each microsecond and shots follow without a pause.</summary>
    private static double LongestQueue(double[] times)
    {
        (double backlog, double longest) = (0, 0);
        foreach (double time in times)
        {
            backlog = Math.Max(0, backlog + time - 1);
            longest = Math.Max(longest, backlog);
        }

        return Math.Ceiling(longest);
    }
}
