namespace AsymQecc.Tables;

/// <summary>
/// Finds every stabilizer code over one classical code in which no light operator has the syndrome zero, unless its two
/// sites of X or Y are an excused pair. The classical code's columns are the syndromes z(q) of Z, so this chooses the
/// syndromes x(q) of X. docs/proofs.md has the argument.
/// </summary>
internal sealed class SyndromeSearch
{
    private readonly ClassicalCode _classical;

    private readonly Choices _choices;

    /// <summary>For each depth, the set of the values that are left.</summary>
    private readonly ulong[][] _left;
    private readonly int[] _x;

    /// <summary>For each unit qubit, what the extra qubits add to its x(q) in the rule for commuting.</summary>
    private readonly int[] _shifts;
    private ulong[] _excused = [];
    private Func<StabilizerCode, bool> _isWanted = _ => true;

    /// <param name="classical">Its distance is above the weight.</param>
    /// <param name="k">How many logical qubits.</param>
    /// <param name="weight">The most that a light operator has.</param>
    public SyndromeSearch(ClassicalCode classical, int k, int weight)
    {
        _classical = classical;
        _choices = new(classical, N - k, weight);
        _left = [.. Enumerable.Range(0, N + 1).Select(_ => new ulong[N * _choices.Words])];
        _x = new int[N];
        _shifts = new int[Units];
    }

    /// <summary>Narrows the search to these values x of each qubit, so that a test can plant a code among few others.</summary>
    public Func<int, int, bool> IsAllowed { get; init; } = (_, _) => true;

    /// <summary>How many values it has tried.</summary>
    public long Steps { get; private set; }

    private int N => _classical.Columns.Length;

    private int Generators => _choices.WithBit.Length;

    /// <summary>The qubits before this one have unit vectors as z(q). The others are the extra ones.</summary>
    private int Units => _classical.Checks;

    private IEnumerable<(int One, int Other)> Pairs =>
        from one in Enumerable.Range(0, N)
        from other in Enumerable.Range(0, one)
        select (one, other);

    /// <summary>The first code that is wanted, with at most so many excused pairs; null if there is none.</summary>
    public StabilizerCode? Find(int excuses, Func<StabilizerCode, bool> isWanted)
    {
        // A stabilizer element commutes with the classical code's words of Z, so its two sites of X or Y are twins there.
        (int One, int Other)[] twins = [.. Pairs.Where(pair => _classical.AreTwins(pair.One, pair.Other))];
        _isWanted = isWanted;
        return (
            from count in Enumerable.Range(0, excuses + 1)
            from excused in Subsets(twins, count)
            from highBits in HighBits(N - Units, Generators - Units)
            select Find(excused, highBits)
        ).FirstOrDefault(code => code is not null);
    }

    /// <summary>Added to a set, it gives the complement unless the lowest bit is 1. A branch would be mispredicted half the time.</summary>
    private static ulong OnesUnless(int bit) => (ulong)(bit & 1) - 1;

    private static IEnumerable<T[]> Subsets<T>(T[] items, int count) =>
        count == 0
            ?
            [
                [],
            ]
            : items.SelectMany((item, i) => Subsets(items[(i + 1)..], count - 1).Select(rest => (T[])[item, .. rest]));

    /// <summary>
    /// The generators that are all Z give the high bits of each x(q). These are all their reduced echelon forms on so many
    /// extra qubits, column by column.
    /// </summary>
    private static IEnumerable<int[]> HighBits(int qubits, int rows) =>
        qubits < rows || rows < 0 ? []
        : qubits == 0
            ?
            [
                [],
            ]
        : HighBits(qubits - 1, rows - 1)
            .Select(before => (int[])[.. before, 1 << (rows - 1)])
            .Concat(
                from before in HighBits(qubits - 1, rows)
                from column in Enumerable.Range(0, 1 << rows)
                select (int[])[.. before, column]
            );

    private StabilizerCode? Find((int One, int Other)[] excused, int[] highBits)
    {
        _excused = new ulong[N];
        foreach ((int one, int other) in excused)
        {
            _excused[one] |= Bits.Single(other);
            _excused[other] |= Bits.Single(one);
        }

        // Adding those generators to the others clears the low bits on the first qubit of each.
        highBits.Select(bits => bits << Units).ToArray().CopyTo(_x, Units);
        FindShifts();
        bool IsFirst(int qubit) => _x[qubit] > _x[Units..qubit].Aggregate(0, (all, x) => all | x);
        int[] masks = [.. Enumerable.Range(0, N).Select(qubit => qubit >= Units && IsFirst(qubit) ? ~0 : ~0 << Units)];
        _left[0] = _choices.Where(
            (qubit, x) => IsAllowed(qubit, x) && (x & masks[qubit]) == (qubit < Units ? _shifts[qubit] : _x[qubit])
        );
        return Extend(depth: 0, open: Bits.Below(N));
    }

    /// <summary>The extra qubits come first, since the rule for commuting needs all of them.</summary>
    private StabilizerCode? Extend(int depth, ulong open)
    {
        if (open == 0)
        {
            return BuildCode() is var code && _isWanted(code) ? code : null;
        }

        if (depth == N - Units)
        {
            FindShifts();
        }

        int qubit = MostConstrained(_left[depth], depth < N - Units ? open & ~Bits.Below(Units) : open);
        open ^= Bits.Single(qubit);
        for (int word = 0; word < _choices.Words; word++)
        {
            for (ulong rest = _left[depth][(qubit * _choices.Words) + word]; rest != 0; rest &= rest - 1)
            {
                int choice = (word * Choices.WordBits) + Bits.LowestPosition(rest);
                _x[qubit] = _choices.Values[qubit][choice];
                Steps++;
                if (StrikeOut(depth, qubit, choice, open) && Extend(depth + 1, open) is { } code)
                {
                    return code;
                }
            }
        }

        return null;
    }

    private int MostConstrained(ulong[] left, ulong qubits)
    {
        int best = -1;
        int fewest = int.MaxValue;
        for (; qubits != 0; qubits &= qubits - 1)
        {
            int qubit = Bits.LowestPosition(qubits);
            int count = 0;
            foreach (ulong word in left.AsSpan(qubit * _choices.Words, _choices.Words))
            {
                count += Bits.Count(word);
            }

            if (count < fewest)
            {
                (best, fewest) = (qubit, count);
            }
        }

        return best;
    }

    /// <summary>The generators commute if x(p) + shift(p), over the unit qubits, is a symmetric matrix with no further bits.</summary>
    private void FindShifts()
    {
        for (int unit = 0; unit < Units; unit++)
        {
            _shifts[unit] = 0;
            for (int extra = Units; extra < N; extra++)
            {
                _shifts[unit] ^= ((_classical.Columns[extra] >> unit) & 1) * _x[extra];
            }
        }
    }

    /// <summary>Gives the next depth the values that go with a qubit's. False if some open qubit has none.</summary>
    private bool StrikeOut(int depth, int qubit, int choice, ulong open)
    {
        ulong[] before = _left[depth];
        ulong[] after = _left[depth + 1];
        ulong[] partners = _choices.PartnersOf(qubit, choice);
        bool isUnit = qubit < Units;
        ulong[] withBit = _choices.WithBit[Math.Min(qubit, Units - 1)];
        int row = isUnit ? _x[qubit] ^ _shifts[qubit] : 0;
        for (; open != 0; open &= open - 1)
        {
            // An excused pair has a light element, so it takes the values that are no partners.
            int other = Bits.LowestPosition(open);
            ulong excuse = ~OnesUnless((int)(_excused[qubit] >> other));
            ulong symmetry = isUnit ? OnesUnless((row >> other) ^ (_shifts[other] >> qubit)) : 0;
            ulong any = 0;
            for (int at = other * _choices.Words; at < (other + 1) * _choices.Words; at++)
            {
                any |= after[at] =
                    before[at] & (partners[at] ^ excuse) & (isUnit ? withBit[at] ^ symmetry : ulong.MaxValue);
            }

            if (any == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A generator has X where it sees Z, and Z where it sees X.</summary>
    private StabilizerCode BuildCode()
    {
        ulong Row(int[] syndromes, int bit) => Bits.Where(N, qubit => Bits.Has((ulong)syndromes[qubit], bit));
        return new(
            N,
            Enumerable.Range(0, Generators).Select(bit => new PauliString(Row(_classical.Columns, bit), Row(_x, bit)))
        );
    }
}
