using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>What one way of reading a sample of shots makes of them.</summary>
internal sealed class SampleReading
{
    // One reading beats another if it costs this share of it at most, and saves as much as so many stray events cost.
    private const double MostShare = 0.9;
    private const double LeastSaving = 8;

    private readonly double _meanCost;
    private readonly double _penalty;

    /// <summary>There must be some shots.</summary>
    [MethodImpl(Bits.HotLoop)]
    public SampleReading(FoldedModel folded, RoughCost costs, Rows shots, Rows sweeps)
    {
        Shots = shots.Bytes.Length / shots.Length;
        Fired = new int[folded.Detectors];
        var finder = new EventFinder(folded);
        var events = new byte[Bits.BytesFor(Fired.Length)];
        double total = 0;
        for (int shot = 0; shot < Shots; shot++)
        {
            finder.Find(shots[shot], sweeps[shot]).CopyTo(events);
            PackedShots.Tally(events, Fired);

            total += costs.Of(events);
        }

        _meanCost = total / Shots;
        _penalty = costs.Penalty;
    }

    public int Shots { get; }

    /// <summary>For each detector, in how many of them it fired.</summary>
    public int[] Fired { get; }

    public bool Beats(SampleReading other) =>
        _meanCost < MostShare * other._meanCost
        && (other._meanCost - _meanCost) * Math.Min(Shots, other.Shots) > LeastSaving * _penalty;
}
