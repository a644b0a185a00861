namespace AsymQecc.Benchmarks;

/// <summary>Times <c>asymqecc decode</c> beside Tesseract on the same shots from Stim, as whole processes.</summary>
internal sealed class RivalDecoder(string asymqecc, string stim, string tesseract)
{
    private const string Nine = "--n 9 --tg 1 --tz 1 --seed 42";
    private const string Thirteen = "--n 13 --tg 1 --tz 2 --seed 42";
    private const string Memory = "--asymmetry 10 --circuit memory --rounds 10";

    public void ReportRounds() =>
        Report(
            ourOptions: null,
            ($"{Nine} --error-rate 0.002 {Memory}", 100_000),
            ($"{Nine} --error-rate 0.005 {Memory}", 20_000),
            ($"{Thirteen} --error-rate 0.002 {Memory}", 5_000)
        );

    public void ReportLargeCode()
    {
        const string code = "--n 25 --tg 1 --tz 5 --error-rate 0.05 --asymmetry 10";
        Report($"{code} --decoder maximum-likelihood", ($"{code} --circuit experiment", 300_000));
    }

    /// <summary>Without options of our own, we decode the same model as Tesseract.</summary>
    private void Report(string? ourOptions, params (string Experiment, int Shots)[] cases)
    {
        using var folder = new ScratchFolder();
        Console.WriteLine(
            "| Experiment | Decoder | Shots | Each, "
                + "start-up included | Failures | Memory |\n|---|---|---|---|---|---|"
        );
        foreach ((string experiment, int shots) in cases)
        {
            Shell.Time([asymqecc, "export", .. experiment.Split(' '), "--out", folder["circuit"]]);
            Shell.Time([
                stim,
                "analyze_errors",
                "--approximate_disjoint_errors",
                "--in",
                folder["circuit"],
                "--out",
                folder["model"],
            ]);
            Shell.Time([
                stim,
                "detect",
                "--in",
                folder["circuit"],
                "--shots",
                $"{shots}",
                "--seed",
                "1",
                "--out",
                folder["events"],
                "--out_format",
                "b8",
                "--obs_out",
                folder["actual"],
                "--obs_out_format",
                "b8",
            ]);

            string[] files = ["--in", folder["events"], "--out", folder["predicted"]];
            string[] ours =
            [
                asymqecc,
                "decode",
                "--format",
                "b8",
                .. ourOptions?.Split(' ') ?? ["--dem", folder["model"]],
                .. files,
            ];
            (string Name, string[] Command)[] decoders =
            [
                ("ours, one thread", [.. ours, "--threads", "1"]),
                ("ours, two threads", [.. ours, "--threads", "2"]),
                (
                    "Tesseract, beam 8",
                    [
                        tesseract,
                        "--dem",
                        folder["model"],
                        .. files,
                        "--in-format",
                        "b8",
                        "--out-format",
                        "b8",
                        "--threads",
                        "1",
                        "--beam",
                        "8",
                        "--no-revisit-dets",
                    ]
                ),
            ];
            foreach ((string name, string[] command) in decoders)
            {
                Run run = Shell.Time(command);
                int failures = File.ReadAllBytes(folder["actual"])
                    .Zip(File.ReadAllBytes(folder["predicted"]))
                    .Count(shot => shot.First != shot.Second);
                Console.WriteLine(
                    $"| {experiment} | {name} | {shots} | {1e6 * run.Seconds / shots:0.00} us | "
                        + $"{failures} | {run.PeakMegabytes:0} MB |"
                );
            }
        }
    }
}
