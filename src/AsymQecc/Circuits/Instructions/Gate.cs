namespace AsymQecc;

/// <summary>A unitary gate.</summary>
internal abstract record Gate : Instruction
{
    public abstract Gate Inverse { get; }

    /// <summary>The gates that apply an operator.</summary>
    public static IEnumerable<Gate> Applying(PauliString pauli) =>
        Bits.Positions(pauli.Support).Select(qubit => SingleGate.Pauli(pauli.AxisAt(qubit), qubit));

    /// <summary>The gates that apply an operator if a control qubit is 1.</summary>
    public static IEnumerable<Gate> Controlled(int control, PauliString pauli) =>
        Bits.Positions(pauli.Support).Select(qubit => new ControlledGate(control, qubit, pauli.AxisAt(qubit)));

    /// <summary>The gates that turn a product into its first factor alone. Run again, they turn it back.</summary>
    public static Gate[] Gathering(Factor[] product)
    {
        PauliAxis other = product[0].Axis == PauliAxis.X ? PauliAxis.Z : PauliAxis.X;
        return
        [
            .. product.Skip(1).Select(factor => new ControlledGate(factor.Qubit, product[0].Qubit, other, factor.Axis)),
        ];
    }

    public abstract bool Touches(int qubit);

    /// <summary>U P U† for this gate U.</summary>
    public abstract SignedPauliString Conjugate(SignedPauliString row);
}

/// <summary>A gate on one qubit.</summary>
internal sealed record SingleGate(Clifford Kind, int Qubit) : Gate
{
    public override Gate Inverse => this with { Kind = Kind.Inverse };

    public static SingleGate Pauli(PauliAxis axis, int qubit) =>
        axis switch
        {
            PauliAxis.X => new(Clifford.X, qubit),
            PauliAxis.Y => new(Clifford.Y, qubit),
            _ => new(Clifford.Z, qubit),
        };

    /// <summary>The gates that turn an axis of a qubit into Z.</summary>
    public static SingleGate[] TurningToZ(PauliAxis axis, int qubit) =>
        axis switch
        {
            PauliAxis.X => [new(Clifford.H, qubit)],
            PauliAxis.Y => [new(Clifford.SAdjoint, qubit), new(Clifford.H, qubit)],
            _ => [],
        };

    public override bool Touches(int qubit) => qubit == Qubit;

    public override SignedPauliString Conjugate(SignedPauliString row) => Kind.Conjugate(row, Qubit);
}

/// <summary>
/// Applies a Pauli operator to the target where the control has the eigenvalue -1 along its own axis.
/// With the usual axis Z, these are CX, CY and CZ.
/// </summary>
internal sealed record ControlledGate(
    int Control,
    int Target,
    PauliAxis TargetAxis,
    PauliAxis ControlAxis = PauliAxis.Z
) : Gate
{
    public override Gate Inverse => this;

    public override bool Touches(int qubit) => qubit == Control || qubit == Target;

    public override SignedPauliString Conjugate(SignedPauliString row)
    {
        // A row that anticommutes with one of the gate's two operators gains the other one.
        var control = PauliString.On(Control, ControlAxis);
        var target = PauliString.On(Target, TargetAxis);
        return (row.Pauli.CommutesWith(control), row.Pauli.CommutesWith(target)) switch
        {
            (true, true) => row,
            (false, true) => row.Times(new(target)),
            (true, false) => row.Times(new(control)),
            (false, false) => row.Times(new(control * target, isNegative: true)),
        };
    }
}
