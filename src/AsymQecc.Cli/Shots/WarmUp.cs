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

    private static void Run() => NoisyCircuit.ParseModel(Model).CreateDecoder(gap: 1).Decode([0b110], out _);
}
