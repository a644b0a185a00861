namespace AsymQecc;

/// <summary>
/// The errors with so many rare sites and so many Zs, and what is known of how often a decoder fails on them.
/// </summary>
internal sealed class Stratum
{
    private const long FirstDraws = 64;

    // Drawing an error, finding its syndrome and judging the correction.
    private const long StepsPerError = 150;

    private readonly int _qubits;
    private readonly int _rareSites;
    private readonly int _phases;
    private readonly double _shareOfY;
    private readonly double _population;
    private long _draws;
    private long _failures;
    private double? _exactShare;

    /// <param name="qubits">The length of the code.</param>
    /// <param name="rareSites">The sites of X or Y.</param>
    /// <param name="phases">The sites of Z.</param>
    /// <param name="channel">With Z prevalent.</param>
    public Stratum(int qubits, int rareSites, int phases, PauliChannel channel)
    {
        (_qubits, _rareSites, _phases) = (qubits, rareSites, phases);
        double supports =
            Combinatorics.Binomial(qubits, rareSites) * Combinatorics.Binomial(qubits - rareSites, phases);
        double rare = channel.Px + channel.Py;
        Probability =
            supports
            * Math.Pow(rare, rareSites)
            * Math.Pow(channel.Pz, phases)
            * Math.Pow(channel.Pi, qubits - rareSites - phases);
        _population = supports * Math.Pow(2, rareSites);
        _shareOfY = rare > 0 ? channel.Py / rare : 0;
    }

    public double Probability { get; }

    public long Decodes { get; private set; }

    public double Steps { get; private set; }

    public bool IsUnsampled => Decodes == 0;

    public bool IsExact => _exactShare is not null;

    /// <summary>Its part of the rate.</summary>
    public double Rate => Probability * (_exactShare ?? (IsUnsampled ? 0 : (double)_failures / _draws));

    /// <summary>
    /// How far below <see cref="Rate"/> the truth may lie. Half a failure either way makes up for the counts being
    /// whole.
    /// </summary>
    public double Below =>
        IsExact || IsUnsampled
            ? 0
            : Rate - (Probability * Wilson.Low(Math.Max(0, _failures - 0.5), _draws, Wilson.Quantile95));

    public double Above =>
        IsExact
            ? 0
            : (Probability * (IsUnsampled ? 1 : Wilson.High(_failures + 0.5, _draws, Wilson.Quantile95))) - Rate;

    /// <summary>
    /// The errors of the next refinement: half as many again, or the whole stratum once that is about as cheap.
    /// </summary>
    public long NextDecodes => ListsNext ? (long)_population : NextDraws;

    /// <summary>What those will cost, going by the ones so far.</summary>
    public double NextSteps => NextDecodes * (IsUnsampled ? StepsPerError : Steps / Decodes);

    private long NextDraws => Math.Max(FirstDraws, _draws / 2);

    private bool ListsNext => _population <= _draws + NextDraws;

    /// <summary>
    /// The work of the next refinement, in parts that any thread can do. Each returns what records its result.
    /// </summary>
    public IEnumerable<Func<Action>> Refinement(Func<PauliString, (bool Fails, long Steps)> decode, int seed)
    {
        int parts = (int)Math.Min(64, (NextDecodes + 7) / 8);
        (bool lists, long total, long drawnBefore) = (ListsNext, NextDecodes, _draws);
        Action Part(int part)
        {
            long stream = (((drawnBefore * 64) + part) * 65 * 65) + (65 * _rareSites) + _phases;
            IEnumerable<(PauliString Error, double Share)> errors = lists
                ? Listed(part, parts)
                : Drawn((total + part) / parts, new SeededRandom(seed, stream));
            (long decodes, double failed, double steps) = (0, 0, 0);
            foreach ((PauliString error, double share) in errors)
            {
                (bool fails, long cost) = decode(error);
                decodes++;
                failed += fails ? share : 0;
                steps += StepsPerError + cost;
            }

            return () => Record(lists, decodes, failed, steps);
        }

        return Enumerable.Range(0, parts).Select<int, Func<Action>>(part => () => Part(part));
    }

    private void Record(bool isListed, long decodes, double failed, double steps)
    {
        Decodes += decodes;
        Steps += steps;
        if (isListed)
        {
            _exactShare = (_exactShare ?? 0) + failed;
        }
        else
        {
            _draws += decodes;
            _failures += (long)failed;
        }
    }

    private IEnumerable<(PauliString Error, double Share)> Drawn(long count, SeededRandom random)
    {
        for (long i = 0; i < count; i++)
        {
            ulong support = random.Subset(_qubits, _rareSites + _phases);
            ulong rare = Bits.Spread(random.Subset(_rareSites + _phases, _rareSites), support);
            ulong z = support & ~rare;
            for (ulong rest = rare; rest != 0; rest &= rest - 1)
            {
                z |= random.Fraction() < _shareOfY ? Bits.Lowest(rest) : 0;
            }

            yield return (new PauliString(rare, z), 1);
        }
    }

    /// <summary>One part's supports, with every lettering and its share of the stratum.</summary>
    private IEnumerable<(PauliString Error, double Share)> Listed(int part, int parts)
    {
        double supports = _population / Math.Pow(2, _rareSites);
        double[] shares =
        [
            .. Enumerable
                .Range(0, _rareSites + 1)
                .Select(ys => Math.Pow(_shareOfY, ys) * Math.Pow(1 - _shareOfY, _rareSites - ys) / supports),
        ];
        foreach (
            ulong support in Combinatorics.Subsets(_qubits, _rareSites + _phases).Where((_, i) => i % parts == part)
        )
        {
            foreach (ulong places in Combinatorics.Subsets(_rareSites + _phases, _rareSites))
            {
                ulong rare = Bits.Spread(places, support);
                for (ulong ys = 0; ys < Bits.Single(_rareSites); ys++)
                {
                    yield return (
                        new PauliString(rare, (support & ~rare) | Bits.Spread(ys, rare)),
                        shares[Bits.Count(ys)]
                    );
                }
            }
        }
    }
}
