namespace AsymQecc.Benchmarks;

/// <summary>
/// The paper's Algorithm 1, step for step: it marks every syndrome that it assigns, and checks commutation last.
/// </summary>
internal sealed class PrintedAlgorithm
{
    private readonly int _last;
    private readonly int _tZ;
    private readonly Random _random;
    private readonly bool[] _assigned;

    /// <summary>
    /// Every set of at most tZ + 1 qubits, with the syndrome of Z on them. The lighter sets come first.
    /// </summary>
    private readonly (int Sites, int Syndrome)[] _phases;

    /// <summary>For each qubit, the syndromes of at most tZ Zs on the others.</summary>
    private readonly int[][] _companions;

    /// <summary>For each qubit, the syndromes from which that of its X is picked.</summary>
    private readonly int[][] _candidates;

    public PrintedAlgorithm(int n, int tZ, int seed)
    {
        _last = n - 1;
        _tZ = tZ;
        _random = new Random(seed);
        _assigned = new bool[1 << (n - 1)];
        int t = tZ + 1;
        _phases =
        [
            .. Enumerable
                .Range(0, 1 << n)
                .Where(sites => int.PopCount(sites) <= t)
                .OrderBy(int.PopCount)
                .Select(sites => (sites, SyndromeOfZs(sites))),
        ];
        _companions = [.. Enumerable.Range(0, n).Select(Companions)];
        _candidates =
        [
            .. Enumerable
                .Range(0, n)
                .Select(qubit =>
                    Enumerable
                        .Range(0, _assigned.Length)
                        .Where(syndrome =>
                            qubit == _last
                                ? int.PopCount(syndrome) == _last / 2
                                : int.PopCount(syndrome) >= 2 * t
                                    && int.PopCount(syndrome) <= n - (2 * t) - 1
                                    && ((syndrome >> qubit) & 1) == 0
                        )
                        .ToArray()
                ),
        ];
    }

    public PauliString[] Run()
    {
        var flips = new ulong[_last + 1];
        while (true)
        {
            Array.Clear(_assigned);
            Array.ForEach(_phases, phase => _assigned[phase.Syndrome] = true);
            if (Enumerable.Range(0, _last).Prepend(_last).All(qubit => TryPick(qubit, out flips[qubit])))
            {
                PauliString[] generators = [.. SyndromeAssignment.Stabilizers(flips)];
                if (generators.All(generator => generators.All(generator.CommutesWith)))
                {
                    return generators;
                }
            }
        }
    }

    private int SyndromeOfZs(int sites) => sites >> _last == 0 ? sites : ~sites & (_assigned.Length - 1);

    private int[] Companions(int qubit) =>
        [
            .. _phases
                .Where(phase => int.PopCount(phase.Sites) <= _tZ && ((phase.Sites >> qubit) & 1) == 0)
                .Select(phase => phase.Syndrome),
        ];

    /// <summary>Draws without replacement, so that it knows when no syndrome is left.</summary>
    private bool TryPick(int qubit, out ulong picked)
    {
        int[] candidates = _candidates[qubit];
        for (int tried = 0; tried < candidates.Length; tried++)
        {
            int draw = _random.Next(tried, candidates.Length);
            (candidates[tried], candidates[draw]) = (candidates[draw], candidates[tried]);
            int x = candidates[tried],
                y = x ^ SyndromeOfZs(1 << qubit);
            if (AreFree(x, y, _companions[qubit]))
            {
                foreach (int zs in _companions[qubit])
                {
                    _assigned[x ^ zs] = _assigned[y ^ zs] = true;
                }

                picked = (ulong)x;
                return true;
            }
        }

        picked = 0;
        return false;
    }

    private bool AreFree(int x, int y, int[] companions)
    {
        foreach (int zs in companions)
        {
            if (_assigned[x ^ zs] || _assigned[y ^ zs])
            {
                return false;
            }
        }

        return true;
    }
}
