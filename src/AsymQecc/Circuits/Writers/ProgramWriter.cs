namespace AsymQecc;

/// <summary>
/// A programming language: it can branch on results, has no noise, and prepares, controls and measures along Z alone.
/// </summary>
internal abstract class ProgramWriter(Circuit circuit) : CircuitWriter(circuit, "//")
{
    private const int MaxSize = 4_000_000;

    private readonly BasicInstructions _basic = new(spareQubit: circuit.Qubits);
    private int _results;

    protected int DataQubits { get; } =
        Math.Max(1, circuit.Qubits - circuit.Ancillas + (circuit.Has(each => each is Measurement([], _)) ? 1 : 0));

    /// <summary>Keeps a compiler from moving gates between layers, or from cancelling them, if the language can.</summary>
    protected virtual string? Barrier => null;

    /// <summary>An instruction that acts along Z.</summary>
    protected abstract string Statement(Instruction instruction);

    /// <summary>
    /// The start of an if statement on one result. Hosts disagree on a register's bit order, so none is read as a
    /// number.
    /// </summary>
    protected abstract string IfSet(int result);

    protected virtual string Conditional(int result, string statement) => $"{IfSet(result)} {{ {statement} }}";

    /// <summary>Null if a wait is left out.</summary>
    protected virtual string? Wait(int qubit) => Statement(new SingleGate(Clifford.I, qubit));

    protected string Name(int qubit)
    {
        int ancilla = qubit - DataQubits;
        if (ancilla < 0)
        {
            return $"q[{qubit}]";
        }

        return Circuit.Ancillas == 1 ? "ancilla" : $"ancilla[{ancilla}]";
    }

    protected int NextResult() => _results++;

    protected void WriteInstructions()
    {
        RequireSmallEnough();
        WriteLayers(Circuit.Layers);
    }

    protected void RequireSmallEnough()
    {
        if (SizeOf(Circuit.Layers) > MaxSize)
        {
            throw new CostLimitException(
                Invariant(
                    $"With its loops written out, the circuit passes the limit of {MaxSize:N0} operations; use fewer rounds."
                )
            );
        }
    }

    private static double SizeOf(IReadOnlyList<Layer> layers) =>
        layers.Count + layers.SelectMany(layer => layer.Instructions).Sum(SizeOf);

    /// <summary>Measuring a product takes several gates for each of its factors.</summary>
    private static double SizeOf(Instruction instruction) =>
        instruction switch
        {
            Repetition loop => loop.Count * SizeOf(loop.Layers),
            Measurement(var product, _) => Math.Max(1, product.Length / 2),
            _ => 1,
        };

    private void WriteLayers(IReadOnlyList<Layer> layers)
    {
        for (int i = 0; i < layers.Count; i++)
        {
            if (i > 0 && Circuit.IsWhole && Barrier is not null)
            {
                Lines(Barrier);
            }

            foreach (Instruction instruction in layers[i].Instructions)
            {
                Write(instruction);
            }
        }
    }

    private void Write(Instruction instruction)
    {
        if (instruction is Repetition loop)
        {
            for (int turn = 0; turn < loop.Count; turn++)
            {
                WriteLayers(loop.Layers);
            }

            return;
        }

        foreach (Instruction basic in _basic.For(instruction))
        {
            switch (basic)
            {
                case TableCorrection table:
                    WriteBranches(table.Corrections, bit: 0, syndrome: 0);
                    break;

                case Feedback(var back, var (qubit, axis)):
                    Lines(Conditional(_results - back, Statement(SingleGate.Pauli(axis, qubit))));
                    break;
                case SingleGate gate when gate.Kind == Clifford.I:
                    if (Wait(gate.Qubit) is { } wait)
                    {
                        Lines(wait);
                    }

                    break;

                default:
                    Lines(Statement(basic));
                    break;
            }
        }
    }

    private void WriteBranches(PauliString[] corrections, int bit, int syndrome)
    {
        if (1 << bit == corrections.Length)
        {
            Lines([.. Gate.Applying(corrections[syndrome]).Select(Statement)]);
            return;
        }

        Block(IfSet(bit) + " {", () => WriteBranches(corrections, bit + 1, syndrome | (1 << bit)));
        Block("} else {", () => WriteBranches(corrections, bit + 1, syndrome));
        Lines("}");
    }
}
