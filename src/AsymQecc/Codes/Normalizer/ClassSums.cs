using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>The errors of one logical class that have been added up, and the likeliest of them.</summary>
internal record struct ClassSum(PauliString Flips, double Odds, PauliString Likeliest, double LikeliestOdds);

/// <summary>Adds up the odds of errors by their logical class, in memory on the stack.</summary>
internal ref struct ClassSums(
    Span<ClassSum> classes,
    ReadOnlySpan<QubitOdds> odds,
    ReadOnlySpan<PauliString> logicals,
    ClassBounds bounds,
    double tolerance
)
{
    private readonly Span<ClassSum> _classes = classes;
    private readonly ReadOnlySpan<QubitOdds> _odds = odds;
    private readonly ReadOnlySpan<PauliString> _logicalX = logicals.Slice(0, logicals.Length / 2);
    private readonly ReadOnlySpan<PauliString> _logicalZ = logicals.Slice(logicals.Length / 2);
    private readonly ClassBounds _bounds = bounds;
    private int _count;
    private int _best;

    /// <summary>
    /// The odds that had to make room, which a code with many logical qubits can run out of. They may belong to any
    /// class.
    /// </summary>
    private double _evicted;

    public readonly ClassSum Best => _count > 0 ? _classes[_best] : default;

    public double Total { get; private set; }

    /// <summary>By how much the best class leads each other one, at least.</summary>
    public readonly double Lead
    {
        get
        {
            double second = 0;
            for (int i = 0; i < _count; i++)
            {
                second = i != _best && _classes[i].Odds > second ? _classes[i].Odds : second;
            }

            return Best.Odds - second - _evicted;
        }
    }

    /// <summary>Whether the error is now the likeliest one of the best class.</summary>
    [MethodImpl(Bits.HotLoop)]
    public bool Add(PauliString error)
    {
        double product = 1;
        for (ulong sites = error.Support; sites != 0; sites &= sites - 1)
        {
            int qubit = Bits.LowestPosition(sites);
            ref readonly QubitOdds site = ref _odds[qubit];
            product *=
                !Bits.Has(error.X, qubit) ? site.Z
                : Bits.Has(error.Z, qubit) ? site.Y
                : site.X;
        }

        int index = IndexOf(
            new(PauliLists.Anticommuting(_logicalX, error), PauliLists.Anticommuting(_logicalZ, error))
        );
        ref ClassSum sum = ref _classes[index];
        sum.Odds += product;
        Total += product;
        _best = sum.Odds > _classes[_best].Odds ? index : _best;
        if (product <= sum.LikeliestOdds)
        {
            return false;
        }

        (sum.Likeliest, sum.LikeliestOdds) = (error, product);
        return index == _best;
    }

    /// <summary>
    /// The least weight, up to a limit, beyond which the errors with so many rare sites are negligible beside the best
    /// class.
    /// </summary>
    public readonly int HeaviestThatCounts(int rareSites, int limit)
    {
        double negligible = tolerance * Best.Odds;
        int weight = rareSites - 1;
        while (weight < limit && _bounds.Within(rareSites, weight + 1) > negligible)
        {
            weight++;
        }

        return weight;
    }

    private int IndexOf(PauliString flips)
    {
        int least = _best == 0 ? 1 : 0;
        for (int i = 0; i < _count; i++)
        {
            if (_classes[i].Flips == flips)
            {
                return i;
            }

            least = _classes[i].Odds < _classes[least].Odds ? i : least;
        }

        _evicted += _count < _classes.Length ? 0 : _classes[least].Odds;
        int index = _count < _classes.Length ? _count++ : least;
        _classes[index] = new ClassSum { Flips = flips };
        return index;
    }
}
