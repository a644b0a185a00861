namespace AsymQecc.Benchmarks;

/// <summary>Starts the FirstDecode program many times, and collects the times that it takes of itself.</summary>
internal static class FirstDecodeTimes
{
    private const int Processes = 200;

    public static void Report(string program)
    {
        // The search's time varies with the seed, so each process takes another.
        double Microseconds(string work) =>
            Enumerable
                .Range(0, Processes)
                .Select(seed =>
                    double.Parse(Shell.Time([program, work, $"{seed}"]).Output.Split(' ')[0], provider: null)
                )
                .Median();

        foreach ((string compiled, string built) in new[] { ("table", "search"), ("circuit", "rounds") })
        {
            double fast = Microseconds(compiled);
            double slow = Microseconds(built);
            Console.WriteLine(
                $"Median of {Processes} processes: {compiled} {fast:0.0} us, {built} {slow:0} us, ratio {slow / fast:0}"
            );
        }
    }
}
