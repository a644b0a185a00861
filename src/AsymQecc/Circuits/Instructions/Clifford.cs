namespace AsymQecc;

/// <summary>A gate U on one qubit that turns each Pauli operator P into another, U P U†.</summary>
internal sealed class Clifford
{
    private readonly SignedPauliString[] _images;

    /// <param name="name">As Stim has it.</param>
    /// <param name="x">The image of X, with its sign.</param>
    /// <param name="z">That of Z.</param>
    private Clifford(string name, string x, string z)
    {
        static SignedPauliString Read(string image) => new(PauliString.Parse(image.Substring(1)), image[0] == '-');

        // Y is iXZ, and iPQ is minus the third letter if PQ is i times it.
        (SignedPauliString ofX, SignedPauliString ofZ) = (Read(x), Read(z));
        bool isForwards = Factor.QuarterTurns(ofX.Pauli.AxisAt(0), ofZ.Pauli.AxisAt(0)) == 1;
        Name = name;
        _images = [ofZ, ofX, new(ofX.Pauli * ofZ.Pauli, ofX.IsNegative ^ ofZ.IsNegative ^ isForwards)];
    }

    public static Clifford I { get; } = new("I", "+X", "+Z");

    public static Clifford X { get; } = new("X", "+X", "-Z");

    public static Clifford Y { get; } = new("Y", "-X", "-Z");

    public static Clifford Z { get; } = new("Z", "-X", "+Z");

    public static Clifford H { get; } = new("H", "+Z", "+X");

    public static Clifford S { get; } = new("S", "+Y", "+Z");

    public static Clifford SAdjoint { get; } = new("S_DAG", "-Y", "+Z");

    /// <summary>All 24, the most familiar first.</summary>
    public static IReadOnlyList<Clifford> All { get; } =
    [
        I,
        H,
        S,
        SAdjoint,
        X,
        Y,
        Z,
        new("SQRT_X", "+X", "-Y"),
        new("SQRT_X_DAG", "+X", "+Y"),
        new("SQRT_Y", "-Z", "+X"),
        new("SQRT_Y_DAG", "+Z", "-X"),
        new("H_XY", "+Y", "-Z"),
        new("H_YZ", "-X", "+Y"),
        new("H_NXY", "-Y", "-Z"),
        new("H_NXZ", "-Z", "-X"),
        new("H_NYZ", "-X", "-Y"),
        new("C_XYZ", "+Y", "+X"),
        new("C_ZYX", "+Z", "+Y"),
        new("C_NXYZ", "-Y", "-X"),
        new("C_NZYX", "-Z", "-Y"),
        new("C_XNYZ", "-Y", "+X"),
        new("C_XYNZ", "+Y", "-X"),
        new("C_ZNYX", "+Z", "-Y"),
        new("C_ZYNX", "-Z", "+Y"),
    ];

    public string Name { get; }

    public Clifford Inverse => field ??= All.First(other => Then(other) == I);

    /// <summary>The fewest of the gates that every language has, in the order of time, that make up this one.</summary>
    public IReadOnlyList<Clifford> BasicGates => field ??= FindBasicGates();

    /// <summary>A quarter turn about an axis, which gives the eigenvalue -1 the phase i.</summary>
    public static Clifford RootOf(PauliAxis axis) =>
        axis == PauliAxis.Z ? S : All.First(gate => gate.Name == $"SQRT_{axis}");

    /// <summary>On qubit 0.</summary>
    public SignedPauliString Image(PauliAxis axis) => _images[(int)axis];

    /// <summary>The one gate that does this and then another.</summary>
    public Clifford Then(Clifford next) =>
        All.First(both => both._images.SequenceEqual(_images.Select(image => next.Conjugate(image, qubit: 0))));

    public SignedPauliString Conjugate(SignedPauliString row, int qubit)
    {
        if (!Bits.Has(row.Pauli.Support, qubit))
        {
            return row;
        }

        SignedPauliString image = Image(row.Pauli.AxisAt(qubit));
        return new(
            row.Pauli.Within(~Bits.Single(qubit)) * image.Pauli.Shifted(qubit),
            row.IsNegative ^ image.IsNegative
        );
    }

    private Clifford[] FindBasicGates()
    {
        Clifford[] basic = [I, H, S, SAdjoint, X, Y, Z];
        IEnumerable<Clifford[]> words =
        [
            [],
        ];
        while (true)
        {
            words = [.. from word in words from gate in basic select (Clifford[])[.. word, gate]];
            if (words.FirstOrDefault(word => word.Aggregate((first, next) => first.Then(next)) == this) is { } found)
            {
                return found;
            }
        }
    }
}
