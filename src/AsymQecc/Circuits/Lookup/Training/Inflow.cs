using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>All that comes to the beliefs of one set in a sweep. From it they get their shapes, and new ones their seeds.</summary>
/// <param name="set">The beliefs.</param>
/// <param name="mostSeeds">How many new ones are wanted.</param>
/// <param name="leastGain">How many failures one of those must save.</param>
internal sealed class Inflow(BeliefSet set, int mostSeeds, double leastGain)
{
    private readonly double[][] _sums = [.. set.Beliefs.Select(_ => new double[1 << set.StateBits])];

    /// <summary>For each belief, what would be lost by sending its items to each of their next best ones.</summary>
    private readonly Dictionary<int, double>[] _losses = [.. set.Beliefs.Select(_ => new Dictionary<int, double>())];
    private readonly SeedPicker _seeds = new(set, mostSeeds, leastGain);

    /// <summary>The failures that are already in the making there, which is the scale of all that matters.</summary>
    public double Risk { get; private set; }

    [MethodImpl(Bits.HotLoop)]
    public void Add(List<TableItem> items, Outlook outlook)
    {
        foreach (TableItem item in items)
        {
            double[] sum = _sums[item.Belief];
            foreach (StateWeight term in item.Terms)
            {
                sum[term.State ^ item.Shift] += item.Unit * term.Weight;
            }

            Risk += item.Risk;
            _losses[item.Belief].TryGetValue(item.RunnerUp.Belief, out double loss);
            _losses[item.Belief][item.RunnerUp.Belief] = loss + item.RunnerUp.Loss;
            _seeds.Offer(item, outlook);
        }
    }

    /// <summary>Gives each belief the shape of what came to it.</summary>
    public void Reshape()
    {
        for (int i = 0; i < _sums.Length; i++)
        {
            Belief belief = set.Beliefs[i];
            ForgetFailures(_sums[i]);
            belief.Reshape(_sums[i]);
            belief.Worth = _losses[i].Values.Sum();
            belief.StandIn = _losses[i]
                .OrderByDescending(loss => loss.Value)
                .Select(loss => set.Beliefs[loss.Key])
                .FirstOrDefault();
        }
    }

    public List<Seed> Seeds() => _seeds.Pick();

    /// <summary>
    /// Shots that have failed already show as a faint copy of the shape, with some observables flipped. They decide nothing, but
    /// would swamp the shots that can still be saved, and in a loop they would stay for many sweeps.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private void ForgetFailures(double[] sums)
    {
        for (int flip = 1; flip < 1 << set.Observables && sums[0] > 0; flip++)
        {
            double failed = sums[flip] / sums[0];
            for (int state = 0; state < sums.Length && failed < 1; state++)
            {
                (double own, double other) = (sums[state], sums[state ^ flip]);
                if (state < (state ^ flip))
                {
                    sums[state] = Math.Max(0, own - (failed * other));
                    sums[state ^ flip] = Math.Max(0, other - (failed * own));
                }
            }
        }
    }
}
