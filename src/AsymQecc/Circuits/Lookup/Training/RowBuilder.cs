using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>What all rows of one step are built with in a sweep.</summary>
/// <param name="Step">The step.</param>
/// <param name="Outlook">The beliefs after it.</param>
/// <param name="VisitsPerMass">How often a shot runs it, for each unit of a belief's mass.</param>
/// <param name="Negligible">A term that a shot meets less often is left out.</param>
/// <param name="NeedsRisks">If not, the rows keep the risks that they had.</param>
internal sealed record RowTask(
    TrainedStep Step,
    Outlook Outlook,
    double VisitsPerMass,
    double Negligible,
    bool NeedsRisks
);

/// <summary>
/// Gives a few beliefs the best rows for one step, on one thread. It runs their shapes forwards through the noise, chooses
/// the entry of least risk for each item, and runs the risks backwards. This is a backup of point-based value iteration.
/// </summary>
internal sealed class RowBuilder(int stateBits)
{
    /// <summary>The weight of an item's likeliest term. Times a risk, it stays within single precision.</summary>
    private const float TopWeight = 1L << 50;

    /// <summary>An item that is too rare to matter still keeps the few terms that are nearly as likely as its likeliest.</summary>
    private const float ShareOfRivals = 0.05f;

    /// <summary>A state that is less likely than this share of the likeliest is not worth centring on.</summary>
    private const float ShareForSecondShift = 0.02f;

    /// <summary>For picking and keeping it, beside a product for each belief.</summary>
    private const int WorkOfTerm = 500;

    private static readonly int _lanes = CellBlock.Lanes<float>();

    private readonly CellBlock _block = new();
    private readonly TermPicker[] _pickers =
    [
        .. Enumerable.Range(0, _lanes).Select(_ => new TermPicker(1 << stateBits)),
    ];
    private readonly float[] _tops = new float[_lanes];
    private readonly float[] _thresholds = new float[_lanes];
    private float[] _risks = [];

    /// <param name="task">What to build.</param>
    /// <param name="beliefs">At most one for each lane.</param>
    /// <param name="items">Receives the items that are not negligible.</param>
    /// <returns>The work that its terms took, in the unit of <see cref="TableBudget"/>.</returns>
    [MethodImpl(Bits.HotLoop)]
    public long Build(RowTask task, Belief[] beliefs, List<TableItem>? items)
    {
        (TrainedStep step, Outlook outlook, double visitsPerMass, double negligible, _) = task;
        StepShape shape = step.Shape;
        if (_risks.Length < 2 * outlook.Stride)
        {
            _risks = new float[2 * outlook.Stride];
        }

        Span<float> cells = _block.As<float>(shape.CellBits);
        Load(step.Noise, beliefs, cells);
        step.Noise.Forward<float>(_block);

        int[][] entries = [.. beliefs.Select(_ => new int[1 << shape.Events])];
        double[] units = [.. beliefs.Select(belief => belief.Mass * visitsPerMass / Magnitudes.One)];
        long work = 0;
        for (int events = 0; events < 1 << shape.Events; events++)
        {
            PickTerms(
                cells.Slice((events * _lanes) << shape.BitsAfter, _lanes << shape.BitsAfter),
                shape.Observables,
                units,
                negligible
            );
            for (int lane = 0; lane < beliefs.Length; lane++)
            {
                double mass = _tops[lane] * units[lane];
                Span<StateWeight> terms = _pickers[lane]
                    .Take(MostTerms(mass / negligible), (double)TopWeight / _tops[lane]);
                work += terms.Length * (WorkOfTerm + outlook.Stride);
                entries[lane][events] = Choose(task, terms, mass / TopWeight, mass > negligible ? items : null);
            }
        }

        if (task.NeedsRisks)
        {
            step.Noise.Backward(_block, outlook.Risks, entries);
        }

        for (int lane = 0; lane < beliefs.Length; lane++)
        {
            beliefs[lane].Rows[step] = new(
                entries[lane],
                task.NeedsRisks ? RisksOf(step.Noise, lane) : beliefs[lane].Rows[step].Risks
            );
        }

        return work;
    }

    /// <summary>
    /// For an item whose likeliest state is so many times a negligible one. Where failures are very rare, even the faintest
    /// terms of a common item can cause most of them.
    /// </summary>
    private static int MostTerms(double importance) =>
        importance switch
        {
            > 3e8 => 1024,
            > 3e6 => 192,
            > 1 / ShareOfRivals => 48,
            _ => 4,
        };

    [MethodImpl(Bits.HotLoop)]
    private static void Load(StepNoise noise, Belief[] beliefs, Span<float> cells)
    {
        cells.Fill(Magnitudes.Floor);
        float scale = (float)(noise.Scale * Magnitudes.One);
        for (int lane = 0; lane < beliefs.Length; lane++)
        {
            float[] shape = beliefs[lane].Shape;
            for (int state = 0; state < shape.Length; state++)
            {
                cells[(noise.CellOf(state) * _lanes) + lane] += scale * shape[state];
            }
        }
    }

    [MethodImpl(Bits.HotLoop)]
    private float[] RisksOf(StepNoise noise, int lane)
    {
        Span<float> cells = _block.As<float>(noise.Shape.CellBits);
        var risks = new float[1 << noise.Shape.BitsBefore];
        for (int state = 0; state < risks.Length; state++)
        {
            risks[state] = (float)noise.Scale * cells[(noise.CellOf(state) * _lanes) + lane];
        }

        return risks;
    }

    /// <summary>Offers each lane's picker the states of its item that may matter.</summary>
    [MethodImpl(Bits.HotLoop)]
    private void PickTerms(Span<float> cells, int observables, double[] units, double negligible)
    {
        Span<Vector<float>> vectors = MemoryMarshal.Cast<float, Vector<float>>(cells);
        int width = Vector<float>.Count;
        int parts = _lanes / width;
        for (int part = 0; part < parts; part++)
        {
            Vector<float> top = RemoveHopeless(vectors.Slice(part), parts, observables);
            top.CopyTo(_tops, part * width);
            for (int lane = part * width; lane < (part + 1) * width; lane++)
            {
                // The floor gives every state a little weight, which means nothing.
                double wanted =
                    lane < units.Length
                        ? Math.Min(negligible / units[lane], _tops[lane] * ShareOfRivals)
                        : float.MaxValue;
                _thresholds[lane] = (float)
                    Math.Max(wanted, Math.Min(_tops[lane], Math.Max(_tops[lane] * 1e-30, 2 * Magnitudes.Floor)));
            }

            var thresholds = new Vector<float>(_thresholds, part * width);
            for (int state = 0, i = part; i < vectors.Length; state++, i += parts)
            {
                if (Vector.GreaterThanOrEqualAny(vectors[i], thresholds))
                {
                    for (int lane = part * width; lane < (part + 1) * width; lane++)
                    {
                        float weight = cells[(state * _lanes) + lane];
                        _pickers[lane].Offer(new(state, weight), weight >= _thresholds[lane]);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Whatever is as likely with each value of the observables fails as often under any answer. It is taken away, so that the
    /// terms are those that decide something. Returns the greatest that is left.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private static Vector<float> RemoveHopeless(Span<Vector<float>> states, int stride, int observables)
    {
        // Positive numbers are in the same order as their bits, which compare faster.
        Span<Vector<int>> bits = MemoryMarshal.Cast<Vector<float>, Vector<int>>(states);
        var floor = new Vector<float>(Magnitudes.Floor);
        Vector<int> top = Vector<int>.Zero;
        for (
            int first = 0, end = stride << observables;
            first < states.Length;
            first = end, end += stride << observables
        )
        {
            Vector<int> least = observables > 0 ? bits[first] : Vector<int>.Zero;
            for (int i = first + stride; i < end; i += stride)
            {
                least = Vector.Min(least, bits[i]);
            }

            for (int i = first; i < end; i += stride)
            {
                states[i] = states[i] - Vector.AsVectorSingle(least) + floor;
                top = Vector.Max(top, bits[i]);
            }
        }

        return Vector.AsVectorSingle(top);
    }

    /// <summary>Tries every belief, with the shifts that would centre it on the two likeliest states.</summary>
    [MethodImpl(Bits.HotLoop)]
    private int Choose(RowTask task, Span<StateWeight> terms, double unit, List<TableItem>? items)
    {
        BeliefSet after = task.Step.After;
        Outlook outlook = task.Outlook;

        int stride = outlook.Stride;
        int firstShift = terms[0].State & after.Shiftable;
        int secondShift =
            terms is [_, var next, ..] && next.Weight > ShareForSecondShift * TopWeight
                ? next.State & after.Shiftable
                : firstShift;
        Span<float> risks = _risks.AsSpan(0, firstShift == secondShift ? stride : 2 * stride);
        outlook.Weigh(terms, firstShift, risks);
        if (firstShift != secondShift)
        {
            outlook.Weigh(terms, secondShift, risks.Slice(stride));
        }

        int best = IndexOfLeast(risks);
        int belief = best % stride;
        int shift = best < stride ? firstShift : secondShift;
        if (items is not null)
        {
            float least = risks[best];
            risks[belief] = risks[risks.Length - stride + belief] = float.PositiveInfinity;
            int second = IndexOfLeast(risks);
            double risk = unit * least / Magnitudes.One;

            // No belief can save more than the risk, and only far more than a negligible term could earn a seed.
            const int termsForRegret = 30;
            items.Add(
                new(terms.ToArray(), unit, belief, shift, risk)
                {
                    RunnerUp = (second % stride, unit * (risks[second] - least) / Magnitudes.One),
                    Regret =
                        risk < termsForRegret * task.Negligible
                            ? 0
                            : unit
                                * TableItem.RegretOf(
                                    terms,
                                    shift,
                                    outlook.RisksOf(belief),
                                    outlook.Beliefs[belief].Shape
                                ),
                }
            );
        }

        return (belief << after.StateBits) | shift;
    }

    [MethodImpl(Bits.HotLoop)]
    private static int IndexOfLeast(Span<float> values)
    {
        // Positive numbers are in the same order as their bits, which compare faster.
        Span<int> bits = MemoryMarshal.Cast<float, int>(values);
        var least = new Vector<int>(int.MaxValue);
        foreach (Vector<int> vector in MemoryMarshal.Cast<int, Vector<int>>(bits))
        {
            least = Vector.Min(least, vector);
        }

        int found = int.MaxValue;
        for (int lane = 0; lane < Vector<int>.Count; lane++)
        {
            found = Math.Min(found, least[lane]);
        }

        return bits.IndexOf(found);
    }
}
