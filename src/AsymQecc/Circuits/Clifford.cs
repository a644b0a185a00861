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

        // Y is iXZ, and iPQ is the third letter if Q comes before P in the cycle X, Y, Z, and else its negative.
        (SignedPauliString ofX, SignedPauliString ofZ) = (Read(x), Read(z));
        bool isForwards = $"{x[1]}{z[1]}" is "XY" or "YZ" or "ZX";
        Name = name;
        _images = [ofZ, ofX, new(ofX.Pauli * ofZ.Pauli, ofX.IsNegative ^ ofZ.IsNegative ^ isForwards)];
    }

    public static Clifford X { get; } = new("X", "+X", "-Z");

    public static Clifford Y { get; } = new("Y", "-X", "-Z");

    public static Clifford Z { get; } = new("Z", "-X", "+Z");

    public static Clifford H { get; } = new("H", "+Z", "+X");

    public static Clifford S { get; } = new("S", "+Y", "+Z");

    public static Clifford SAdjoint { get; } = new("S_DAG", "-Y", "+Z");

    public static IReadOnlyList<Clifford> All { get; } = [H, S, SAdjoint, X, Y, Z];

    public string Name { get; }

    public Clifford Inverse => All.First(other => other.Undoes(this, PauliAxis.X) && other.Undoes(this, PauliAxis.Z));

    /// <summary>On qubit 0.</summary>
    public SignedPauliString Image(PauliAxis axis) => _images[(int)axis];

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

    private bool Undoes(Clifford other, PauliAxis axis) =>
        Conjugate(other.Image(axis), qubit: 0) == new SignedPauliString(PauliString.On(0, axis));
}
