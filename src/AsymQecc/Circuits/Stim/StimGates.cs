namespace AsymQecc;

/// <summary>Stim's unitary gates, as gates on one qubit and controlled Pauli gates.</summary>
internal static class StimGates
{
    private static readonly Dictionary<string, Clifford> _singles = Clifford.All.ToDictionary(gate => gate.Name);

    /// <summary>Null if no gate has the name.</summary>
    public static IEnumerable<Instruction>? Of(string name, StimTargets targets, StimScanner scanner)
    {
        IEnumerable<Instruction> OnPairs(Func<int, int, IEnumerable<Gate>> gates)
        {
            int[] qubits = targets.Pairs();
            return Enumerable
                .Range(0, qubits.Length / 2)
                .SelectMany(pair => gates(qubits[2 * pair], qubits[(2 * pair) + 1]));
        }

        return name switch
        {
            _ when _singles.TryGetValue(name, out Clifford? kind) => targets
                .Qubits()
                .Select(qubit => new SingleGate(kind, qubit)),
            ['C', 'X' or 'Y' or 'Z'] or ['X' or 'Y' or 'Z', 'C', 'X' or 'Y' or 'Z'] => targets
                .PairsWithBits()
                .SelectMany(pair =>
                    Controlled(
                        pair.First with
                        {
                            Axis = Axis(name[0]),
                        },
                        pair.Second with
                        {
                            Axis = Axis(name[name.Length - 1]),
                        },
                        scanner
                    )
                ),
            "II" => OnPairs((a, b) => Both(Clifford.I, a, b)),
            "SWAP" => OnPairs(Swap),
            "CXSWAP" => OnPairs((a, b) => [Not(b, a), Not(a, b)]),
            "SWAPCX" => OnPairs((a, b) => [Not(a, b), Not(b, a)]),
            "CZSWAP" => OnPairs(PhasedSwap),
            "ISWAP" => OnPairs((a, b) => [.. Both(Clifford.S, a, b), .. PhasedSwap(a, b)]),
            "ISWAP_DAG" => OnPairs((a, b) => [.. Both(Clifford.SAdjoint, a, b), .. PhasedSwap(a, b)]),
            "SQRT_XX" or "SQRT_YY" or "SQRT_ZZ" or "SQRT_XX_DAG" or "SQRT_YY_DAG" or "SQRT_ZZ_DAG" => OnPairs(
                (a, b) =>
                    Root([new(a, Axis(name["SQRT_".Length])), new(b, Axis(name["SQRT_".Length]))], IsAdjoint(name))
            ),
            "SPP" or "SPP_DAG" => targets
                .Products()
                .SelectMany(product => Root(product.Factors, product.IsNegative ^ IsAdjoint(name))),
            _ => null,
        };
    }

    /// <summary>Of the unitary gates, all but those on one qubit and those on a product.</summary>
    public static bool IsOnPairs(string name) =>
        name is "II" or ['C', 'X' or 'Y' or 'Z'] or ['X' or 'Y' or 'Z', 'C', _]
        || name.Contains("SWAP")
        || (name.StartsWith("SQRT_", StringComparison.Ordinal) && !_singles.ContainsKey(name));

    /// <summary>The axis that a letter of a name stands for. Names leave out Z.</summary>
    public static PauliAxis Axis(char letter) =>
        letter switch
        {
            'X' => PauliAxis.X,
            'Y' => PauliAxis.Y,
            _ => PauliAxis.Z,
        };

    private static bool IsAdjoint(string name) => name.EndsWith("_DAG", StringComparison.Ordinal);

    private static Gate[] Both(Clifford kind, int a, int b) => [new SingleGate(kind, a), new SingleGate(kind, b)];

    private static ControlledGate Not(int control, int target) => new(control, target, PauliAxis.X);

    private static Gate[] Swap(int a, int b) => [Not(a, b), Not(b, a), Not(a, b)];

    private static Gate[] PhasedSwap(int a, int b) => [new ControlledGate(a, b, PauliAxis.Z), .. Swap(a, b)];

    private static Gate[] Root(Factor[] product, bool isAdjoint)
    {
        if (product is not [var (qubit, axis), ..])
        {
            return [];
        }

        Clifford root = Clifford.RootOf(axis);
        return
        [
            .. Gate.Gathering(product),
            new SingleGate(isAdjoint ? root.Inverse : root, qubit),
            .. Gate.Gathering(product),
        ];
    }

    /// <summary>A result or a sweep bit can stand only where the gate has the axis Z.</summary>
    private static Instruction[] Controlled(StimTargets.Target first, StimTargets.Target second, StimScanner scanner)
    {
        if (!first.IsBit && !second.IsBit)
        {
            return [new ControlledGate(first.Value, second.Value, second.Axis, first.Axis)];
        }

        (StimTargets.Target bit, StimTargets.Target other) = first.IsBit ? (first, second) : (second, first);
        scanner.Expect(
            bit.Axis == PauliAxis.Z && (!other.IsBit || other.Axis == PauliAxis.Z),
            "a result or a sweep bit can control a gate, but no gate can change one"
        );
        return other.IsBit ? []
            : bit.Kind == StimTargets.Kind.Sweep ? [new SweptPauli(bit.Value, other.Factor)]
            : [new Feedback(bit.Value, other.Factor)];
    }
}
