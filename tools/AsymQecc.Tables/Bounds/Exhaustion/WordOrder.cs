namespace AsymQecc.Tables;

/// <summary>
/// Puts a classical code's positions in an order that depends little on the given one. Codes that come out equal are
/// equivalent, which is all that a proof needs. Equivalent codes that come out different only cost time.
/// </summary>
internal static class WordOrder
{
    /// <summary>All the words that a basis spans, with their positions in that order, and sorted.</summary>
    public static ulong[] Sorted(ulong[] basis, int length)
    {
        // Positions get colours from the words through them. While two share one, either is singled out.
        ulong[] words = Bits.Span(basis);
        var colours = new ulong[length];
        Refine(words, colours);
        for (int position; (position = LeastShared(colours)) >= 0; )
        {
            colours[position]++;
            Refine(words, colours);
        }

        int[] order = [.. Enumerable.Range(0, length).OrderBy(position => colours[position])];
        ulong[] moved = Bits.Span(Array.ConvertAll(basis, word => Bits.Where(length, i => Bits.Has(word, order[i]))));
        Array.Sort(moved);
        return moved;
    }

    /// <summary>
    /// Whether no position has a greater colour than the last. Colours do not depend on the order, so every code has an
    /// order in which that holds, and the others need not be kept.
    /// </summary>
    public static bool EndsInGreatest(ulong[] basis, int length)
    {
        var colours = new ulong[length];
        Recolour(Bits.Span(basis), colours);
        return colours[^1] == colours.Max();
    }

    /// <summary>A position with the least colour that is shared, or -1.</summary>
    private static int LeastShared(ulong[] colours)
    {
        int found = -1;
        for (int i = 0; i < colours.Length; i++)
        {
            if ((found < 0 || colours[i] < colours[found]) && Array.IndexOf(colours, colours[i], i + 1) >= 0)
            {
                found = i;
            }
        }

        return found;
    }

    /// <summary>One turn alone would not pass on what the positions have learnt.</summary>
    private static void Refine(ulong[] words, ulong[] colours)
    {
        Recolour(words, colours);
        Recolour(words, colours);
    }

    private static void Recolour(ulong[] words, ulong[] colours)
    {
        ulong[] before = Array.ConvertAll(colours, Mix);
        foreach (ulong word in words)
        {
            ulong sum = 0;
            for (ulong rest = word; rest != 0; rest &= rest - 1)
            {
                sum += before[Bits.LowestPosition(rest)];
            }

            ulong colour = Mix(sum);
            for (ulong rest = word; rest != 0; rest &= rest - 1)
            {
                colours[Bits.LowestPosition(rest)] += colour;
            }
        }
    }

    private static ulong Mix(ulong value)
    {
        value = (value + 1) * Bits.Mixer;
        return (value ^ (value >> 29)) * Bits.Mixer;
    }
}
