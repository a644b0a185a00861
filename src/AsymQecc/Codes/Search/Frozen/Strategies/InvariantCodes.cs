namespace AsymQecc;

/// <summary>
/// Draws random codes that a symmetry leaves unchanged: cyclic and quasi-cyclic ones, twisted or not, additive or
/// linear over GF(4). The stabilizer grows by the orbit of one operator at a time. No attribute runs this search; it
/// feeds the catalogue and the pool.
/// </summary>
internal sealed class InvariantCodes
{
    private const int MaxFailuresInARow = 48;

    private readonly SeededRandom _random;
    private readonly QubitSymmetry _shift;

    /// <summary>The qubits whose letter changes as it arrives there, and the order of that change.</summary>
    private readonly ulong _twisted;
    private readonly int _twistOrder;

    /// <summary>
    /// 3 if the code is also unchanged by cycling X, Y and Z on every qubit, which makes it linear over GF(4); else 1.
    /// </summary>
    private readonly int _scalars;
    private readonly int _order;
    private readonly int _oddOrder;

    private InvariantCodes(int n, int k, bool treatsLettersAlike, SeededRandom random)
    {
        _random = random;
        _shift = QubitSymmetry.DrawLong(n, random);
        _scalars = treatsLettersAlike && (n - k) % 2 == 0 && random.Below(3) > 0 ? 3 : 1;

        // Exchanging X and Y keeps the prevalent error in its place, but does not commute with the scalars.
        _twistOrder =
            random.Below(2) == 0 ? 1
            : treatsLettersAlike && (_scalars == 3 || random.Below(2) == 0) ? 3
            : 2;
        bool twistsAll = random.Below(2) == 0;
        _twisted = _shift
            .Cycles.Where(_ => twistsAll || random.Below(2) == 0)
            .Aggregate(0UL, (set, cycle) => set | Bits.Single(cycle.Start));
        _order = _shift.Order * _twistOrder;
        _oddOrder = _order >> Bits.LowestPosition((ulong)_order);
    }

    /// <summary>The n - k generators of such a code, or null if this symmetry did not give one.</summary>
    /// <param name="n">The number of qubits.</param>
    /// <param name="k">The number of logical qubits.</param>
    /// <param name="treatsLettersAlike">
    /// Whether the symmetry may move Z to another letter, as suits a code for unbiased noise.
    /// </param>
    /// <param name="random">Chooses the symmetry and the code.</param>
    public static List<PauliString>? Draw(int n, int k, bool treatsLettersAlike, SeededRandom random) =>
        new InvariantCodes(n, k, treatsLettersAlike, random).Grow(n - k, []);

    /// <summary>
    /// A code for biased noise. Where the symmetry only moves qubits, it begins with one large orbit, which
    /// <see cref="Draw"/> seldom finds at even lengths.
    /// </summary>
    public static List<PauliString>? DrawForRate(int n, int k, SeededRandom random)
    {
        var family = new InvariantCodes(n, k, treatsLettersAlike: random.Below(4) == 0, random);
        bool isPlainShift = family._scalars == 1 && family._twistOrder == 1;
        return family.Grow(n - k, isPlainShift ? family.LargeOrbit() : []);
    }

    private static PauliString Cycled(PauliString pauli) => new(pauli.Z, pauli.X ^ pauli.Z);

    /// <summary>
    /// For a fixed X part, the Z parts that make an operator commute with all its images form a linear space.
    /// </summary>
    private PauliString[] LargeOrbit()
    {
        PauliString[] images = Orbit(RandomProduct(OnEachQubit(PauliAxis.X)));
        List<PauliString> phases = OnEachQubit(PauliAxis.Z);
        for (int power = 1; power < images.Length; power++)
        {
            PauliLists.KeepCommuting(phases, images[power] * images[images.Length - power]);
        }

        return Orbit(images[0] * RandomProduct(phases));
    }

    private List<PauliString> OnEachQubit(PauliAxis axis) =>
        [.. Enumerable.Range(0, _shift.Qubits).Select(qubit => PauliString.On(qubit, axis))];

    private PauliString RandomProduct(List<PauliString> factors) =>
        factors.Aggregate(default(PauliString), (product, next) => _random.Below(2) == 0 ? product : product * next);

    private List<PauliString>? Grow(int generators, PauliString[] firstOrbit)
    {
        List<PauliString> normalizer =
        [
            .. Enumerable
                .Range(0, _shift.Qubits)
                .SelectMany(q => new[] { PauliString.On(q, PauliAxis.X), PauliString.On(q, PauliAxis.Z) }),
        ];
        List<PauliString> stabilizers = [.. firstOrbit.Where(element => PauliLists.KeepCommuting(normalizer, element))];
        for (int failures = 0; stabilizers.Count < generators && failures < MaxFailuresInARow; failures++)
        {
            PauliString[] orbit = Orbit(WithSmallOrbit(normalizer));
            if (!Array.TrueForAll(orbit, orbit[0].CommutesWith))
            {
                continue;
            }

            List<PauliString> narrowed = [.. normalizer];
            PauliString[] added = Array.FindAll(orbit, element => PauliLists.KeepCommuting(narrowed, element));
            if (added.Length > 0 && stabilizers.Count + added.Length <= generators)
            {
                stabilizers.AddRange(added);
                (normalizer, failures) = (narrowed, -1);
            }
        }

        return stabilizers.Count == generators ? stabilizers : null;
    }

    /// <summary>
    /// A random element of the normalizer whose orbit spans few dimensions. Over GF(2), the sum of the symmetries in a
    /// class that squaring permutes is a projection. Taking one side of each such projection leaves a single kind of
    /// irreducible part.
    /// </summary>
    private PauliString WithSmallOrbit(List<PauliString> normalizer)
    {
        PauliString element = RandomProduct(normalizer);
        bool IsStabilizer(PauliString pauli) => normalizer.TrueForAll(pauli.CommutesWith);

        int evenPart = _order / _oddOrder;
        var isDone = new bool[_oddOrder, _scalars];
        PauliString[] orbit = Orbit(element);
        for (int first = 1; first < isDone.Length; first++)
        {
            PauliString projected = default;
            for (
                (int power, int scalar) = (first / _scalars, first % _scalars);
                !isDone[power, scalar];
                (power, scalar) = (2 * power % _oddOrder, 2 * scalar % _scalars)
            )
            {
                isDone[power, scalar] = true;
                projected *= orbit[(power * evenPart * _scalars) + scalar];
            }

            if (!IsStabilizer(projected) && !IsStabilizer(element * projected))
            {
                element = _random.Below(2) == 0 ? projected : element * projected;
                orbit = Orbit(element);
            }
        }

        // The part of the symmetry whose order is a power of two splits nothing, but adding its image shrinks the
        // orbit.
        for (int times = _random.Below(evenPart); times > 0; times--)
        {
            PauliString shrunk = element * Orbit(element)[_oddOrder * _scalars];
            element = IsStabilizer(shrunk) ? element : shrunk;
        }

        return element;
    }

    /// <summary>For each power of the symmetry, the image and its multiples by the scalars.</summary>
    private PauliString[] Orbit(PauliString element)
    {
        var orbit = new PauliString[_order * _scalars];
        for (int i = 0; i < orbit.Length; i++)
        {
            orbit[i] =
                i == 0 ? element
                : i % _scalars == 0 ? Shifted(orbit[i - _scalars])
                : Cycled(orbit[i - 1]);
        }

        return orbit;
    }

    private PauliString Shifted(PauliString pauli)
    {
        var moved = new PauliString(_shift.Apply(pauli.X), _shift.Apply(pauli.Z));
        PauliString changing = moved.Within(_twisted);
        return _twistOrder switch
        {
            3 => moved * changing * Cycled(changing),
            2 => moved * new PauliString(0, changing.X),
            _ => moved,
        };
    }
}
