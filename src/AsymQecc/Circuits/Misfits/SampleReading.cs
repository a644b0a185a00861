using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>What one way of reading a sample of shots makes of them.</summary>
internal sealed class SampleReading
{
    /// <summary>One reading beats another only if it needs at most this share of its cost, and of its faults.</summary>
    private const double MostShare = 0.9;

    private readonly Explanation[] _explanations;

    /// <summary>There must be some shots.</summary>
    [MethodImpl(Bits.HotLoop)]
    public SampleReading(FoldedModel folded, RoughCost costs, Rows shots, Rows sweeps)
    {
        _explanations = new Explanation[shots.Bytes.Length / shots.Length];
        Fired = new int[folded.Detectors];
        var finder = new EventFinder(folded);
        var events = new byte[Bits.BytesFor(Fired.Length)];
        var flips = new byte[Bits.BytesFor(folded.Observables)];
        for (int shot = 0; shot < Shots; shot++)
        {
            finder.Find(shots[shot], sweeps[shot]).CopyTo(events);
            PackedShots.Tally(events, Fired);
            flips.AsSpan().Clear();
            _explanations[shot] = costs.Of(events, flips);

            // Results show logical errors too, which take some faults. A reading that turns events into those is no likelier for it.
            finder.AddObservablesTo(flips);
            bool hasFailed = folded.IsCircuit && PackedShots.Ones(flips, folded.Observables) > 0;
            if (hasFailed && _explanations[shot].Faults < costs.Penalty.Faults)
            {
                _explanations[shot] = costs.Penalty;
            }
        }
    }

    public int Shots => _explanations.Length;

    /// <summary>For each detector, in how many of them it fired.</summary>
    public int[] Fired { get; }

    /// <summary>
    /// Whether it is clearly better. The costs trust the noise, which may be only a guess, so it must need fewer faults too.
    /// </summary>
    /// <param name="other">Another reading.</param>
    /// <param name="evidence">Chance alone may save so many faults with a probability of at most e to minus this.</param>
    public bool Beats(SampleReading other, double evidence)
    {
        Explanation own = default;
        Explanation others = default;
        double squares = 0;
        for (int shot = 0; shot < Math.Min(Shots, other.Shots); shot++)
        {
            own += _explanations[shot];
            others += other._explanations[shot];
            squares += Math.Pow(other._explanations[shot].Faults - _explanations[shot].Faults, 2);
        }

        return own.Cost < MostShare * others.Cost
            && own.Faults < MostShare * others.Faults
            && Misfit.SurpriseOfGain(others.Faults - own.Faults, squares) > evidence;
    }
}
