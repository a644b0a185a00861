namespace AsymQecc.Benchmarks;

/// <summary>
/// Times <c>asymqecc simulate</c> beside <c>stim detect</c> on the same experiment, start-up included.
/// </summary>
internal static class SimulationRates
{
    private const long Shots = 2_000_000_000;

    private static readonly string[] _experiment =
        "--n 9 --tg 1 --tz 1 --seed 42 --error-rate 0.01 --asymmetry 10".Split(' ');

    public static void Report(string asymqecc, string stim)
    {
        string circuit = Path.GetTempFileName();
        Shell.Time([asymqecc, "export", "--circuit", "experiment", "--out", circuit, .. _experiment]);
        Console.WriteLine("| Program | Shots | Time | Shots a second | Memory |\n|---|---|---|---|---|");
        Print(
            "stim detect",
            Shots,
            [
                Shell.Time([
                    stim,
                    "detect",
                    "--in",
                    circuit,
                    "--shots",
                    $"{Shots}",
                    "--append_observables",
                    "--out_format",
                    "b8",
                    "--out",
                    "/dev/null",
                ]),
            ]
        );
        File.Delete(circuit);
        foreach (long shots in new[] { 1, Shots, 25 * Shots })
        {
            // The two take turns, so that a drift in the machine's speed touches both alike.
            Run Simulate(int threads) =>
                Shell.Time([asymqecc, "simulate", "--shots", $"{shots}", "--threads", $"{threads}", .. _experiment]);
            (Run One, Run Two)[] rounds = [.. Enumerable.Range(0, 7).Select(_ => (Simulate(1), Simulate(2)))];
            Print("asymqecc, one thread", shots, [.. rounds.Select(round => round.One)]);
            Print("asymqecc, two threads", shots, [.. rounds.Select(round => round.Two)]);
        }
    }

    private static void Print(string name, long shots, Run[] runs)
    {
        double seconds = runs.Select(run => run.Seconds).Median();
        Console.WriteLine(
            $"| {name} | {shots:0e0} | {seconds:0.000} s | {shots / seconds:0.00e0} | "
                + $"{runs.Max(run => run.PeakMegabytes):0} MB |"
        );
    }
}
