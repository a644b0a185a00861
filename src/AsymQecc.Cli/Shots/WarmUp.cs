namespace AsymQecc.Cli;

/// <summary>
/// Most of a short run is the runtime compiling our code. A spare core does that for the pruned sum, by using it on a
/// tiny model, while the first reads the arguments and the circuit.
/// </summary>
internal static class WarmUp
{
    private const string Model =
        "error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D0 D2\nerror(0.1) D1 D2\nerror(0.1) D2";

    public static void StartFor(string[] args)
    {
        if (args is ["decode", ..] && args.Intersect(["--circuit", "--dem"]).Any() && Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }

    private static void Run() =>
        ExperimentDecoder
            .Pruned(Experiment.Read(new StringReader(Model), isCircuit: false, default), gap: 1, default)
            .Decode([0b110], sweeps: default, new byte[1], new ShotVerdict[1], default);
}
