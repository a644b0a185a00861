using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>The risks of the beliefs after a step, by which the step chooses its entries.</summary>
internal sealed class Outlook
{
    private readonly int _bits;

    /// <summary>State after state, so that a vector holds the risks of several beliefs.</summary>
    private readonly float[] _byState;

    public Outlook(BeliefSet set)
    {
        _bits = set.StateBits;
        int states = 1 << _bits;

        // A new belief can be chosen once every step that follows has a row for it. The first is always needed.
        Beliefs = [.. set.Beliefs.TakeWhile((belief, i) => i == 0 || belief.Rows.Count == set.Readers.Count)];
        Risks = new float[Beliefs.Length * states];
        TrainedStep[] readers = [.. set.Readers.Where(Beliefs[0].Rows.ContainsKey)];
        foreach (TrainedStep reader in readers)
        {
            AddRisks(reader, (float)reader.Visits / readers.Sum(each => each.Visits));
        }

        for (int i = 0; i < Risks.Length; i++)
        {
            // After the last step, any difference is a failure.
            Risks[i] += readers.Length == 0 && i > 0 ? Magnitudes.One : Magnitudes.Floor;
        }

        Stride = (Beliefs.Length + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;
        _byState = new float[states * Stride];
        for (int state = 0; state < states; state++)
        {
            for (int belief = 0; belief < Stride; belief++)
            {
                _byState[(state * Stride) + belief] =
                    belief < Beliefs.Length ? Risks[(belief << _bits) + state] : float.PositiveInfinity;
            }
        }
    }

    public Belief[] Beliefs { get; }

    /// <summary>Belief after belief.</summary>
    public float[] Risks { get; }

    /// <summary>The number of beliefs, rounded up to whole vectors.</summary>
    public int Stride { get; }

    public ReadOnlySpan<float> RisksOf(int belief) => Risks.AsSpan(belief << _bits, 1 << _bits);

    /// <summary>Gives each belief's risk for some differences, if they are shifted first.</summary>
    [MethodImpl(Bits.HotLoop)]
    public void Weigh(ReadOnlySpan<StateWeight> terms, int shift, Span<float> risks)
    {
        Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(risks.Slice(0, Stride));
        sums.Clear();
        int i = 0;

        // Four at a time saves most of the stores.
        for (; i + 4 <= terms.Length; i += 4)
        {
            ref Vector<float> a = ref RowOf(terms[i].State ^ shift),
                b = ref RowOf(terms[i + 1].State ^ shift);
            ref Vector<float> c = ref RowOf(terms[i + 2].State ^ shift),
                d = ref RowOf(terms[i + 3].State ^ shift);
            Vector<float> aWeight = new(terms[i].Weight),
                bWeight = new(terms[i + 1].Weight);
            Vector<float> cWeight = new(terms[i + 2].Weight),
                dWeight = new(terms[i + 3].Weight);
            for (int j = 0; j < sums.Length; j++)
            {
                sums[j] +=
                    (aWeight * Unsafe.Add(ref a, j))
                    + (bWeight * Unsafe.Add(ref b, j))
                    + ((cWeight * Unsafe.Add(ref c, j)) + (dWeight * Unsafe.Add(ref d, j)));
            }
        }

        foreach (StateWeight term in terms.Slice(i))
        {
            ref Vector<float> row = ref RowOf(term.State ^ shift);
            var weight = new Vector<float>(term.Weight);
            for (int j = 0; j < sums.Length; j++)
            {
                sums[j] += weight * Unsafe.Add(ref row, j);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Vector<float> RowOf(int state) => ref Unsafe.As<float, Vector<float>>(ref _byState[state * Stride]);

    /// <summary>The risk that all share decides nothing, and would swamp the digits of those that differ. So it is left out.</summary>
    [MethodImpl(Bits.HotLoop)]
    private void AddRisks(TrainedStep reader, float share)
    {
        float shared = Beliefs.Min(belief => belief.Rows[reader].Risks[0]);
        for (int belief = 0; belief < Beliefs.Length; belief++)
        {
            float[] own = Beliefs[belief].Rows[reader].Risks;
            for (int state = 0; state < own.Length; state++)
            {
                Risks[(belief << _bits) + state] += own[state] > shared ? share * (own[state] - shared) : 0;
            }
        }
    }
}
