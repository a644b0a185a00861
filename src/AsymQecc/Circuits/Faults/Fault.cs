namespace AsymQecc;

/// <summary>Something that can go wrong, with the <see cref="AsymQecc.Targets"/> that it flips, in rising order.</summary>
internal readonly struct Fault(double probability, int[] page, int start, int length)
{
    public double Probability => probability;

    public ReadOnlySpan<int> Targets => new(page, start, length);

    public ReadOnlySpan<int> Detectors => AsymQecc.Targets.DetectorsAmong(Targets);

    /// <summary>They are still numbered as targets.</summary>
    public ReadOnlySpan<int> Observables => Targets.Slice(Detectors.Length);
}

/// <summary>Faults of which at most one happens. Different sources are independent.</summary>
internal readonly struct FaultSource(FaultModel model, int index, int firstFault, int count)
{
    /// <summary>Its place among the model's sources.</summary>
    public int Index => index;

    /// <summary>The place of its first fault among the model's.</summary>
    public int FirstFault => firstFault;

    public int Count => count;

    public IEnumerable<Fault> Faults => Enumerable.Range(firstFault, count).Select(model.FaultAt);

    /// <summary>All that any of its faults flips, in rising order.</summary>
    public ReadOnlySpan<int> Targets =>
        count == 1
            ? this[0].Targets
            : Faults.SelectMany(fault => fault.Targets.ToArray()).Distinct().OrderBy(target => target).ToArray();

    public ReadOnlySpan<int> Detectors => AsymQecc.Targets.DetectorsAmong(Targets);

    public Fault this[int fault] => model.FaultAt(firstFault + fault);
}

/// <summary>Where in a circuit a source of faults lies.</summary>
/// <param name="Instruction">Its noise, or the measurement whose result may be wrong.</param>
/// <param name="FirstQubit">Where its qubits begin among those of the instruction.</param>
/// <param name="Layer">Counted from 0.</param>
internal readonly record struct FaultLocation(Instruction Instruction, int FirstQubit, int Layer)
{
    /// <summary>One of its faults, as in "X3 Z5 in layer 7" or "Y2 at line 40".</summary>
    public string Describe(int fault)
    {
        string where = Instruction.Line > 0 ? Invariant($"at line {Instruction.Line}") : Invariant($"in layer {Layer}");
        if (Instruction is Measurement { Heralded: (var heralded, [var qubit]) })
        {
            return Invariant($"a heralded {heralded.Errors[fault].ToString(1)}{qubit} {where}");
        }

        if (Instruction is not Noise(var channel, var qubits))
        {
            return $"a wrong result of {string.Join("*", ((Measurement)Instruction).Factors)} {where}";
        }

        int first = FirstQubit;
        IEnumerable<Factor> factors = Factor
            .Of(channel.Errors[fault])
            .Select(factor => factor with { Qubit = qubits[first + factor.Qubit] });
        return $"{string.Join(" ", factors)} {where}";
    }
}
