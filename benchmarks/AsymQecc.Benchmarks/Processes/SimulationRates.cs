namespace AsymQecc.Benchmarks;

/// <summary>Times <c>asymqecc simulate</c> beside <c>stim detect</c> on the same experiment, start-up included.</summary>
internal static class SimulationRates
{
    private static readonly string[] _experiment = "--n 9 --tg 1 --tz 1 --seed 42 --error-rate 0.01 --asymmetry 10".Split(' ');

    public static void Report(string asymqecc, string stim)
    {
        string circuit = Path.GetTempFileName();
        Shell.Time([asymqecc, "export", "--circuit", "experiment", "--out", circuit, .. _experiment]);
        Console.WriteLine("| Program | Shots | Time | Shots a second | Memory |\n|---|---|---|---|---|");
        Print("stim detect", 2_000_000_000, repeats: 1, shots => [stim, "detect", "--in", circuit, "--shots", shots, "--append_observables", "--out_format", "b8", "--out", "/dev/null"]);
        File.Delete(circuit);
        foreach (long count in new[] { 1, 2_000_000_000, 100_000_000_000 })
        {
            foreach (string threads in new[] { "1", "2" })
            {
                Print($"asymqecc simulate --threads {threads}", count, repeats: 5, shots => [asymqecc, "simulate", "--shots", shots, "--threads", threads, .. _experiment]);
            }
        }
    }

    private static void Print(string name, long shots, int repeats, Func<string, string[]> command)
    {
        Run[] runs = [.. Enumerable.Range(0, repeats).Select(_ => Shell.Time(command($"{shots}")))];
        double seconds = runs.Select(run => run.Seconds).Median();
        Console.WriteLine($"| {name} | {shots:0e0} | {seconds:0.000} s | {shots / seconds:0.00e0} | {runs.Max(run => run.PeakMegabytes):0} MB |");
    }
}
