using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Tabu search for the graph of a <see cref="GraphCode"/> whose classical words are fixed. A move toggles one orbit of
/// edges, and the cost is the weight that the logical operators with few rare sites lack, summed.
/// </summary>
internal sealed class GraphTabuSearch
{
    // Moves times X parts: it bounds the memory, at 16 bytes each.
    private const long MaxEffects = 1 << 20;

    private readonly ulong[] _words;
    private readonly int _logicalWeight;
    private readonly XPart[] _parts;
    private readonly ulong[][] _moves;
    private readonly Effect[][] _effects;
    private readonly ulong[] _graph;
    private long _cost;

    private GraphTabuSearch(XPart[] parts, ulong[][] moves, ulong[] words, SearchRequest request)
    {
        (_parts, _moves, _words, _logicalWeight) = (parts, moves, words, request.LogicalWeight);
        _graph = new ulong[request.N];
        _effects = Array.ConvertAll(moves, EffectsOf);
    }

    /// <summary>The adjacency rows of a graph of cost zero, or null.</summary>
    public static ulong[]? Run(
        QubitSymmetry symmetry,
        ulong[] basis,
        int phaseChecks,
        SearchRequest request,
        SeededRandom random,
        StepBudget budget
    )
    {
        if (request.TG == 0)
        {
            return new ulong[request.N];
        }

        double supports = Combinatorics.SubsetsUpTo(request.N, 2 * request.TG);
        ulong[] pairs = [.. Combinatorics.Subsets(request.N, 2).Where(symmetry.LeadsOrbit)];
        double effects = supports / symmetry.Order / Bits.Single(phaseChecks) * pairs.Length;
        long listingSteps = 8L * request.N * request.N;
        long setupSteps = (long)((12 * supports) + (6 * effects));
        if (!budget.Spend(listingSteps) || effects > MaxEffects || !budget.Spend(setupSteps))
        {
            return null;
        }

        var search = new GraphTabuSearch(
            XParts(symmetry, basis, phaseChecks, 2 * request.TG),
            Array.ConvertAll(pairs, symmetry.EdgeOrbit),
            Bits.Span(basis),
            request
        );
        return search.Descend(random, budget) ? search._graph : null;
    }

    /// <summary>One X part of each orbit, among those that commute with the Z-only stabilizers.</summary>
    [MethodImpl(Bits.HotLoop)]
    private static XPart[] XParts(QubitSymmetry symmetry, ulong[] basis, int phaseChecks, int maxRareSites)
    {
        var parts = new List<XPart>();
        for (int size = 1; size <= maxRareSites; size++)
        {
            foreach (ulong x in Combinatorics.Subsets(symmetry.Qubits, size))
            {
                int even = 0;
                while (even < basis.Length && !Bits.IsOdd(x & basis[even]))
                {
                    even++;
                }

                // If it is orthogonal to every word, its first 2^phaseChecks operators are stabilizers, and may be
                // light.
                if (even >= phaseChecks && symmetry.LeadsOrbit(x))
                {
                    parts.Add(new XPart { X = x, FirstWord = even == basis.Length ? 1 << phaseChecks : 0 });
                }
            }
        }

        return [.. parts];
    }

    [MethodImpl(Bits.HotLoop)]
    private Effect[] EffectsOf(ulong[] move)
    {
        var effects = new List<Effect>();
        for (int part = 0; part < _parts.Length; part++)
        {
            ulong change = Bits.Sum(move, _parts[part].X) & ~_parts[part].X;
            if (change != 0)
            {
                effects.Add(new Effect(part, change));
            }
        }

        return [.. effects];
    }

    private bool Descend(SeededRandom random, StepBudget budget)
    {
        if (!Start(random, budget))
        {
            return false;
        }

        // Rounds of very different lengths, since nothing says in advance which kind a code needs.
        long stopAt = budget.Remaining - (1L << (19 + random.Below(7)));
        int iterations = Math.Min(_moves.Length * _moves.Length, 1 << Math.Min(_moves.Length, 20));
        var tabuUntil = new int[_moves.Length];
        for (int iteration = 1; _cost > 0 && iteration <= iterations && budget.Remaining > stopAt; iteration++)
        {
            (int move, long change) = (-1, long.MaxValue);
            for (int i = 0, offset = random.Below(_moves.Length); i < _moves.Length; i++)
            {
                int candidate = (i + offset) % _moves.Length;
                if (!Charge(candidate, budget))
                {
                    return false;
                }

                long candidateChange = CostChange(candidate);
                if (candidateChange < change && (tabuUntil[candidate] < iteration || _cost + candidateChange == 0))
                {
                    (move, change) = (candidate, candidateChange);
                }
            }

            if (move >= 0)
            {
                Apply(move);
                tabuUntil[move] = iteration + 1 + random.Below(2 + Math.Min(_moves.Length / 3, 12));
            }
        }

        return _cost == 0;
    }

    /// <summary>Begins at a random graph.</summary>
    private bool Start(SeededRandom random, StepBudget budget)
    {
        foreach (ulong[] move in _moves.Where(_ => random.Below(2) == 0))
        {
            Toggle(move);
        }

        for (int i = 0; i < _parts.Length; i++)
        {
            if (!budget.Spend(4 + _words.Length))
            {
                return false;
            }

            ref XPart part = ref _parts[i];
            part.Z = Bits.Sum(_graph, part.X);
            _cost += part.Cost = Deficit(part, 0);
        }

        return true;
    }

    private bool Charge(int move, StepBudget budget) =>
        budget.Spend(8 + (_effects[move].Length * (1L + _words.Length)));

    [MethodImpl(Bits.HotLoop)]
    private long CostChange(int move)
    {
        long change = 0;
        foreach (Effect effect in _effects[move])
        {
            ref XPart part = ref _parts[effect.Part];
            change += Deficit(part, effect.Change) - part.Cost;
        }

        return change;
    }

    [MethodImpl(Bits.HotLoop)]
    private void Apply(int move)
    {
        Toggle(_moves[move]);
        foreach (Effect effect in _effects[move])
        {
            ref XPart part = ref _parts[effect.Part];
            _cost -= part.Cost;
            part.Z ^= effect.Change;
            _cost += part.Cost = Deficit(part, 0);
        }
    }

    private void Toggle(ulong[] move)
    {
        for (int qubit = 0; qubit < _graph.Length; qubit++)
        {
            _graph[qubit] ^= move[qubit];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Deficit(in XPart part, ulong change)
    {
        ulong x = part.X,
            z = part.Z ^ change;
        ulong[] words = _words;
        int deficit = 0;
        for (int i = part.FirstWord; i < words.Length; i++)
        {
            // The sign bit masks a negative lack to zero, where a branch would be mispredicted.
            int lack = _logicalWeight - Bits.Count(x | (z ^ words[i]));
            deficit += lack & ~(lack >> 31);
        }

        return deficit;
    }

    /// <summary>The operators X^X Z^(Z + word), for the words from FirstWord on. Z is kept only outside X.</summary>
    private struct XPart
    {
        public ulong X;
        public ulong Z;
        public int FirstWord;
        public int Cost;
    }

    private readonly record struct Effect(int Part, ulong Change);
}
