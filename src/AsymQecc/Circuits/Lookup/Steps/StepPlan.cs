namespace AsymQecc;

/// <summary>Some steps that are run in turn, once or as a loop.</summary>
/// <param name="Steps">Each with its first detector in the first turn, and how many it reads.</param>
/// <param name="Turns">How often they are run.</param>
internal sealed record Passage((int First, int Events)[] Steps, int Turns);

/// <summary>
/// Cuts a timeline into steps. It finds the loops itself, so rounds that are written out share a table too. The first and
/// the last passage are no loops, and nor are two neighbours both.
/// </summary>
internal static class StepPlan
{
    /// <summary>For rounds that are written out. A fold may have a longer one.</summary>
    private const int LongestPeriod = 64;

    /// <summary>Neighbours within a round can look alike too. A loop must save more detectors than those.</summary>
    private const int LeastRepeated = 16;

    // In cells. A step is a load at run time, and loses what its beliefs cannot hold. An entry must be chosen and stored.
    private const double CostOfStep = 1 << 18;
    private const double CostOfEntry = 1 << 9;

    public static List<Passage> Of(Timeline timeline, int mostEvents, CancellationToken cancellation)
    {
        List<Passage> passages = [];
        int done = 0;
        for (int at = 1; at < timeline.Detectors; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (LoopAt(timeline, at) is var (first, period, turns))
            {
                passages.Add(new(Cut(timeline, done, first, mostEvents), Turns: 1));
                passages.Add(new(Cut(timeline, first, first + period, mostEvents), turns));
                at = done = first + (period * turns);
            }
        }

        passages.Add(new(Cut(timeline, done, timeline.Detectors, mostEvents), Turns: 1));
        return passages;
    }

    /// <summary>The longest loop that begins within a period of a detector, at its narrowest place.</summary>
    private static (int First, int Period, int Turns)? LoopAt(Timeline timeline, int at)
    {
        int period = 0;
        int end = at;
        for (int tried = 1; tried <= Math.Max(LongestPeriod, timeline.LongestPeriod); tried++)
        {
            int repeated = timeline.CountRepeated(at, tried);
            if (repeated >= Math.Max(LeastRepeated, 2 * tried) && at + repeated + tried > end + period)
            {
                period = tried;
                end = at + repeated + tried;
            }
        }

        if (period == 0)
        {
            return null;
        }

        int first = Enumerable.Range(at, period).OrderBy(cut => timeline.OpenAt(cut).Length).First();
        int turns = (Math.Min(end, timeline.Detectors - 1) - first) / period;
        return turns > 1 ? (first, period, turns) : null;
    }

    /// <summary>The cheapest cuts, by dynamic programming. They fall where the frontier is narrow, which is between rounds.</summary>
    private static (int First, int Events)[] Cut(Timeline timeline, int first, int end, int mostEvents)
    {
        var costs = new double[end - first + 1];
        var lastSteps = new int[costs.Length];
        for (int length = 1; length < costs.Length; length++)
        {
            costs[length] = double.PositiveInfinity;
            double states = Bits.Single(timeline.Observables + timeline.OpenAt(first + length).Length);
            for (int events = 1; events <= Math.Min(length, mostEvents); events++)
            {
                double cost = costs[length - events] + CostOfStep + ((states + CostOfEntry) * (1 << events));
                if (cost < costs[length])
                {
                    costs[length] = cost;
                    lastSteps[length] = events;
                }
            }
        }

        // A circuit without detectors has one step too, which reads none.
        Stack<(int First, int Events)> steps = [];
        do
        {
            int events = lastSteps[end - first];
            end -= events;
            steps.Push((end, events));
        } while (end > first);

        return [.. steps];
    }
}
