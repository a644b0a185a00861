namespace AsymQecc;

/// <summary>
/// Finds the value that each detector and observable has without noise. At any moment, a target stands for the product
/// of some later results and a Pauli operator. That operator has X on a qubit just where Y and Z would flip the target,
/// so the <see cref="ErrorEffects"/> hold its letters, and only its sign is kept here.
/// </summary>
internal sealed class TargetSigns(ErrorEffects effects)
{
    private static readonly PauliAxis[] _axes = [PauliAxis.X, PauliAxis.Y, PauliAxis.Z];

    private readonly Dictionary<int, int[]> _sweeps = [];

    /// <summary>Once the walk has passed all of a target, these are the ones whose value is 1.</summary>
    public HashSet<int> Negative { get; } = [];

    /// <summary>The sweep bits that each negate a target, in rising order.</summary>
    public int[] SweepsOf(int target) => _sweeps.TryGetValue(target, out int[]? bits) ? bits : [];

    public void MoveBefore(SweptPauli swept)
    {
        foreach (int target in effects.Of(swept.Pauli))
        {
            _sweeps[target] = effects.Xor(SweepsOf(target), [swept.Bit]);
        }
    }

    /// <summary>Call it before the effects pass the gate.</summary>
    public void MoveBefore(Gate gate)
    {
        if (gate is SingleGate(var kind, var qubit))
        {
            foreach (PauliAxis axis in _axes.Where(axis => kind.Inverse.Image(axis).IsNegative))
            {
                Negate(WithLetter(qubit, axis));
            }

            return;
        }

        var pair = (ControlledGate)gate;
        var local = pair with { Control = 0, Target = 1 };
        foreach (int target in effects.Of(new Factor(pair.Control, pair.ControlAxis)))
        {
            PauliString letters = Letter(target, pair.Control) * Letter(target, pair.Target).Shifted(1);
            if (local.Conjugate(new(letters)).IsNegative)
            {
                Negate([target]);
            }
        }
    }

    /// <summary>The targets that hold a measurement's result gain its product in place of it.</summary>
    public void MoveBefore(Measurement measurement, int[] targets)
    {
        effects.Spend(targets.Length * (long)measurement.Factors.Length);
        foreach (int target in targets)
        {
            int quarterTurns = measurement.IsInverted ? 2 : 0;
            foreach ((int qubit, PauliAxis axis) in measurement.Factors)
            {
                PauliString letter = Letter(target, qubit);
                quarterTurns += letter == default ? 0 : Factor.QuarterTurns(letter.AxisAt(0), axis);
            }

            if (quarterTurns % 4 == 2)
            {
                Negate([target]);
            }
        }
    }

    private void Negate(IEnumerable<int> targets)
    {
        foreach (int target in targets.Where(target => !Negative.Add(target)))
        {
            Negative.Remove(target);
        }
    }

    private IEnumerable<int> WithLetter(int qubit, PauliAxis axis)
    {
        int[] flipped = effects.Of(new Factor(qubit, axis == PauliAxis.X ? PauliAxis.Z : PauliAxis.X));
        effects.Spend(flipped.Length);
        return flipped.Where(target => Letter(target, qubit) == PauliString.On(0, axis));
    }

    /// <summary>On qubit 0.</summary>
    private PauliString Letter(int target, int qubit)
    {
        ulong IsFlippedBy(PauliAxis axis) => Targets.Has(effects.Of(new Factor(qubit, axis)), target) ? 1UL : 0;
        return new(x: IsFlippedBy(PauliAxis.Z), z: IsFlippedBy(PauliAxis.X));
    }
}
