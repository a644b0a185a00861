using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AsymQecc.Benchmarks;

/// <summary>Fits Stim's shots of a designed [[9,1]] memory, from the circuit without its noise, and compares that with the truth.</summary>
internal sealed partial class DeviceFit(string asymqecc, string stim, ScratchFolder scratch)
{
    private const int TestShots = 400_000;
    private const int LeastFaults = 2000;
    private const string BadQubit = "4";
    private const int BadFactor = 5;

    public void Report(IEnumerable<string> devices)
    {
        Console.WriteLine(
            "| Device | Failures with the true noise | Shots | Failures over those | Told apart | Not told apart | Worst qubit |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|");
        string circuit = "";
        foreach (string device in devices)
        {
            Shell.Time([
                asymqecc,
                .. "design --n 9 --tg 1 --tz 1 --rounds 10".Split(' '),
                "--device",
                device,
                "--out",
                scratch["."],
            ]);
            circuit = File.ReadAllText(scratch["memory-z.stim"]);
            Report(Path.GetFileName(device), circuit, JsonNode.Parse(File.ReadAllText(device)));
        }

        // The last device again, with each channel on one of its qubits repeated.
        static string Worsen(Match channel) =>
            channel.Value + string.Concat(Enumerable.Repeat($"\n{channel.Groups[1]} {BadQubit}", BadFactor - 1));
        Report($"with qubit {BadQubit} bad", ChannelOnBadQubit().Replace(circuit, Worsen), device: null);
    }

    [GeneratedRegex($@"((?:PAULI_CHANNEL_1|DEPOLARIZE1|[XZ]_ERROR)\(.*\)).* {BadQubit}\b.*")]
    private static partial Regex ChannelOnBadQubit();

    [GeneratedRegex(@"^ *(PAULI_CHANNEL|DEPOLARIZE|[XYZ]_ERROR).*\n|(?<=^ *M[XYZ]?)\(.*\)", RegexOptions.Multiline)]
    private static partial Regex Noise();

    /// <summary>What a device file gives for a figure such as "twoQubit.error.IZ". One number is spread evenly.</summary>
    private static double TruthOf(JsonNode? node, string figure)
    {
        foreach (string key in figure.Split('.'))
        {
            node = node is JsonValue total ? (double)total / (key.Length == 2 ? 15 : 3) : node?[key];
        }

        return (double?)node ?? 0;
    }

    /// <summary>Of the figures with enough faults that are told apart, or else of those that are not. The worst is first.</summary>
    private static string Errors(JsonNode report, JsonNode? device, bool areToldApart)
    {
        string?[] mixed =
        [
            .. report["notToldApart"]!.AsArray().SelectMany(group => group!.AsArray()).Select(name => (string?)name),
        ];
        (string Name, double Error)[] errors =
        [
            .. from mean in report["means"]!.AsObject()
            let truth = TruthOf(device, mean.Key)
            let ratio = (double)mean.Value!["probability"]! / truth
            let faults = (double)mean.Value["faults"]!
            where
                device is not null
                && mixed.Contains(mean.Key) != areToldApart
                && Math.Max(faults, truth > 0 ? faults / ratio : 0) >= LeastFaults
            orderby Math.Abs(ratio - 1) descending
            select (mean.Key, ratio - 1),
        ];
        return string.Join(", ", errors.Select(each => $"{each.Name} {each.Error:0%}"));
    }

    private void Report(string name, string circuit, JsonNode? device)
    {
        File.WriteAllText(scratch["true.stim"], circuit);
        File.WriteAllText(scratch["plain.stim"], Noise().Replace(circuit, ""));
        string[] test = Sample(TestShots);
        double Failures(string file) =>
            (double)Run(["decode", "--circuit", scratch[file], "--gap", "auto", .. test])["failures"]!;

        double ideal = Failures("true.stim");
        foreach (int shots in new[] { 1000, 20_000 })
        {
            JsonNode report = Run([
                "fit",
                "--circuit",
                scratch["plain.stim"],
                .. Sample(shots),
                "--out",
                scratch["fitted.stim"],
            ]);

            JsonNode qubit = report["worstQubits"]![0]!;
            Console.WriteLine(
                $"| {name} | {ideal} | {shots} | {Failures("fitted.stim") / ideal:0.000} "
                    + $"| {Errors(report, device, areToldApart: true)} | {Errors(report, device, areToldApart: false)} "
                    + $"| {qubit["qubit"]}, at {(double)qubit["ratio"]!:0.00} |"
            );
        }
    }

    private JsonNode Run(string[] words) => JsonNode.Parse(Shell.Time([asymqecc, .. words, "--json"]).Output)!;

    /// <summary>Returns the options that read the shots.</summary>
    private string[] Sample(int shots)
    {
        string path = scratch[$"{shots}.b8"];
        Shell.Time([
            stim,
            "sample",
            "--in",
            scratch["true.stim"],
            .. $"--shots {shots} --seed {shots} --out_format b8".Split(' '),
            "--out",
            path,
        ]);
        return ["--in", path, "--format", "b8"];
    }
}
