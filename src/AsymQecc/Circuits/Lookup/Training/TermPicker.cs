using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>Keeps the heaviest of the terms that it is offered.</summary>
internal sealed class TermPicker(int capacity)
{
    private readonly StateWeight[] _terms = new StateWeight[capacity + 1];

    private int _count;

    /// <summary>It stores the term either way, since a branch here could not be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(StateWeight term, bool isWanted)
    {
        _terms[_count] = term;
        _count += isWanted ? 1 : 0;
    }

    /// <summary>At most so many, with the two heaviest first and all weights scaled. They last until the next offer.</summary>
    [MethodImpl(Bits.HotLoop)]
    public Span<StateWeight> Take(int most, double scale)
    {
        Span<StateWeight> terms = _terms.AsSpan(0, _count);
        _count = 0;
        if (terms.Length > most)
        {
            Partition(terms, most);
            terms = terms.Slice(0, most);
        }

        for (int place = 0; place < Math.Min(2, terms.Length); place++)
        {
            int heaviest = place;
            for (int i = place + 1; i < terms.Length; i++)
            {
                if (terms[i].Weight > terms[heaviest].Weight)
                {
                    heaviest = i;
                }
            }

            (terms[place], terms[heaviest]) = (terms[heaviest], terms[place]);
        }

        foreach (ref StateWeight term in terms)
        {
            term = term with { Weight = (float)(term.Weight * scale) };
        }

        return terms;
    }

    /// <summary>Puts so many of the heaviest first, by Hoare's selection.</summary>
    [MethodImpl(Bits.HotLoop)]
    private static void Partition(Span<StateWeight> terms, int count)
    {
        for (int low = 0, high = terms.Length - 1; low < high; )
        {
            float pivot = terms[(low + high) / 2].Weight;
            int left = low;
            int right = high;
            while (left <= right)
            {
                while (terms[left].Weight > pivot)
                {
                    left++;
                }

                while (terms[right].Weight < pivot)
                {
                    right--;
                }

                if (left <= right)
                {
                    (terms[left], terms[right]) = (terms[right], terms[left]);
                    left++;
                    right--;
                }
            }

            if (count <= right)
            {
                high = right;
            }
            else if (count >= left)
            {
                low = left;
            }
            else
            {
                return;
            }
        }
    }
}
