using System.Text.Json.Nodes;

namespace AsymQecc.Benchmarks;

/// <summary>
/// Fits one folder of Google's Sycamore data from the circuit without noise, as Google did: the even shots give the noise,
/// and the odd ones are decoded with it.
/// </summary>
internal sealed class SycamoreFit(string asymqecc, string data, ScratchFolder scratch)
{
    public void Report()
    {
        string[] actual = File.ReadAllLines(Path.Join(data, "obs_flips_actual.01"));
        string[] even = Pick("even", actual.Length, shot => shot % 2 == 0);
        string[] tenth = Pick("tenth", actual.Length, shot => shot % 20 == 0);
        string[] odd = Pick("odd", actual.Length, shot => shot % 2 == 1);

        Run Fit(string[] shots) =>
            Shell.Time([
                asymqecc,
                "fit",
                "--circuit",
                Path.Join(data, "circuit_ideal.stim"),
                .. shots,
                "--out",
                scratch["fitted.stim"],
            ]);
        Run Decode(string[] options) =>
            Shell.Time([asymqecc, "decode", "--circuit", scratch["fitted.stim"], .. options, "--json"]);
        Run small = Fit(tenth);
        Run fit = Fit(even);
        Run decode = Decode(even);

        Console.WriteLine($"Failures in the odd shots, ours: {JsonNode.Parse(Decode(odd).Output)?["failures"]}");
        if (NoisyCircuit.Parse(File.ReadAllText(scratch["fitted.stim"])).Inspect().Width <= StepLayout.MaxWidth)
        {
            Console.WriteLine(
                $"With a lookup table: {JsonNode.Parse(Decode([.. odd, "--lookup"]).Output)?["failures"]}"
            );
        }

        foreach (string path in Directory.GetFiles(data, "obs_flips_predicted_by_*.01").Order())
        {
            int failures = File.ReadLines(path).Where((flip, shot) => shot % 2 == 1 && flip != actual[shot]).Count();
            Console.WriteLine($"{Path.GetFileName(path)}: {failures}");
        }

        Console.WriteLine(
            $"The fit takes {fit.Seconds:0.0} s, {fit.Seconds / decode.Seconds:0.0} times as long as decoding its shots."
        );
        Console.WriteLine(
            $"Against a tenth of the shots, it takes {fit.Seconds / small.Seconds:0.0} times the time and {fit.PeakMegabytes / small.PeakMegabytes:0.00} times the memory."
        );
    }

    /// <summary>Copies some of the shots with their sweep bits, and returns the options that read them.</summary>
    private string[] Pick(string name, int shots, Func<int, bool> isPicked)
    {
        string Copy(string file)
        {
            byte[] all = File.ReadAllBytes(Path.Join(data, file));
            File.WriteAllBytes(scratch[name + file], [.. all.Where((_, at) => isPicked(at / (all.Length / shots)))]);
            return scratch[name + file];
        }

        return ["--format", "b8", "--in", Copy("measurements.b8"), "--sweep", Copy("sweep.b8")];
    }
}
