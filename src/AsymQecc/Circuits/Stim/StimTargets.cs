namespace AsymQecc;

/// <summary>The targets of one instruction of a circuit. Each way of taking them refuses those of another kind.</summary>
internal sealed class StimTargets(StimScanner scanner)
{
    public const int MaxQubit = 100_000;
    private const int MaxSweepBit = 1_000_000;

    private List<Target> _targets = [];
    private string _name = "";

    public enum Kind
    {
        Qubit,
        Pauli,
        Result,
        Sweep,
        Star,
    }

    public int Count => _targets.Count;

    /// <summary>One more than the highest qubit that any instruction has named.</summary>
    public int QubitCount { get; private set; }

    /// <summary>Likewise for sweep bits.</summary>
    public int SweepBits { get; private set; }

    /// <summary>Reads them to the end of the line.</summary>
    /// <param name="name">The instruction's.</param>
    /// <param name="results">How many results there have been.</param>
    /// <param name="most">How many targets the circuit may still have.</param>
    public void Read(string name, double results, int most)
    {
        _name = name;
        _targets.Clear();
        for (ReadOnlySpan<char> word; !(word = scanner.ReadTarget()).IsEmpty; )
        {
            while (!word.IsEmpty)
            {
                int length = word.IndexOf('*') is var star and >= 0 ? Math.Max(1, star) : word.Length;
                _targets.Add(Parse(word.Slice(0, length), results));
                word = word.Slice(length);
                if (_targets.Count > most)
                {
                    throw scanner.PastLimit(CircuitReader.TooLong);
                }
            }
        }
    }

    /// <summary>Does some work once for each qubit, pair or product, during which only its targets are seen.</summary>
    public List<T> EachOperation<T>(Func<T> work)
    {
        List<Target> all = _targets;
        List<T> results = [];
        int first = 0;
        do
        {
            _targets = all.GetRange(first, Math.Min(LengthOfOperation(all, first), all.Count - first));
            results.Add(work());
            first += _targets.Count;
        } while (first < all.Count);

        _targets = all;
        return results;
    }

    /// <summary>The qubits among targets of any kind.</summary>
    public int[] AllQubits() =>
        [.. _targets.Where(target => target.Kind is Kind.Qubit or Kind.Pauli).Select(target => target.Value)];

    /// <summary>As Stim writes them, after a space.</summary>
    public override string ToString() => string.Concat(_targets.Select(target => $" {target}")).Replace(" * ", "*");

    public int[] Qubits(bool mayBeInverted = false) =>
        [.. _targets.Select(target => Expect(target, Kind.Qubit, mayBeInverted).Value)];

    public int[] Pairs()
    {
        RequirePairs();
        return Qubits();
    }

    public int[] ResultsBack() => [.. _targets.Select(target => Expect(target, Kind.Result).Value)];

    /// <summary>The signs of the factors do not matter to an error or to an observable.</summary>
    public (int[] ResultsBack, Factor[] Factors) ResultsAndFactors(bool allowsResults)
    {
        ILookup<bool, Target> byKind = _targets.ToLookup(target => allowsResults && target.Kind == Kind.Result);
        return (
            [.. byKind[true].Select(target => target.Value)],
            [
                .. byKind[false]
                    .Where(target => target.Kind != Kind.Star)
                    .Select(target => Expect(target, Kind.Pauli, mayBeInverted: true).Factor),
            ]
        );
    }

    /// <summary>For a controlled gate, in whose pairs a result or a sweep bit may stand for a qubit.</summary>
    public IEnumerable<(Target First, Target Second)> PairsWithBits()
    {
        RequirePairs();
        Target At(int i) => _targets[i].IsBit ? _targets[i] : Expect(_targets[i], Kind.Qubit);
        return Enumerable.Range(0, Count / 2).Select(pair => (At(2 * pair), At((2 * pair) + 1)));
    }

    /// <summary>Products of one letter on so many qubits at a time.</summary>
    public IEnumerable<(Factor[] Factors, bool IsNegative)> Products(PauliAxis axis, int qubits)
    {
        if (qubits == 2)
        {
            RequirePairs();
        }

        return Enumerable
            .Range(0, Count / qubits)
            .Select(i =>
                Multiply(
                    _targets
                        .GetRange(i * qubits, qubits)
                        .Select(target => Expect(target, Kind.Qubit, mayBeInverted: true) with { Axis = axis })
                )
            );
    }

    /// <summary>Products as in <c>X0*Z1 !Y2</c>.</summary>
    public IEnumerable<(Factor[] Factors, bool IsNegative)> Products()
    {
        for (int i = 0; i < Count; i++)
        {
            List<Target> factors = [_targets[i]];
            for (; i + 1 < Count && _targets[i + 1].Kind == Kind.Star; i += 2)
            {
                scanner.Expect(i + 2 < Count, "a * must stand between two factors");
                factors.Add(_targets[i + 2]);
            }

            yield return Multiply(factors.Select(factor => Expect(factor, Kind.Pauli, mayBeInverted: true)));
        }
    }

    private int LengthOfOperation(List<Target> all, int first)
    {
        if (_name is "MPP" or "SPP" or "SPP_DAG")
        {
            int length = 1;
            while (first + length < all.Count && all[first + length].Kind == Kind.Star)
            {
                length += 2;
            }

            return length;
        }

        return _name is "E" or "DETECTOR" or "OBSERVABLE_INCLUDE" ? all.Count
            : _name is "MXX" or "MYY" or "MZZ" or "DEPOLARIZE2" or "PAULI_CHANNEL_2" or "II_ERROR"
            || StimGates.IsOnPairs(_name)
                ? 2
            : 1;
    }

    /// <summary>A qubit may be named more than once.</summary>
    private (Factor[], bool) Multiply(IEnumerable<Target> factors)
    {
        var letters = new SortedDictionary<int, PauliString>();
        int quarterTurns = 0;
        foreach (Target factor in factors)
        {
            letters.TryGetValue(factor.Value, out PauliString letter);
            quarterTurns +=
                (factor.IsInverted ? 2 : 0)
                + (letter == default ? 0 : Factor.QuarterTurns(letter.AxisAt(0), factor.Axis));
            letters[factor.Value] = letter * PauliString.On(0, factor.Axis);
        }

        scanner.Expect(quarterTurns % 2 == 0, "this product is not Hermitian, since its factors anticommute");
        return (
            [
                .. letters
                    .Where(pair => pair.Value != default)
                    .Select(pair => new Factor(pair.Key, pair.Value.AxisAt(0))),
            ],
            quarterTurns % 4 == 2
        );
    }

    private void RequirePairs()
    {
        scanner.Expect(Count % 2 == 0, $"{_name} takes its targets in pairs, but has an odd number");
        for (int i = 0; i < Count; i += 2)
        {
            if (
                _targets[i].Kind == Kind.Qubit
                && (_targets[i + 1].Kind, _targets[i + 1].Value) == (Kind.Qubit, _targets[i].Value)
            )
            {
                throw scanner.Fault($"{_name} pairs qubit {_targets[i].Value} with itself");
            }
        }
    }

    private Target Expect(Target target, Kind kind, bool mayBeInverted = false)
    {
        string example = kind switch
        {
            Kind.Qubit => "qubits, such as 0",
            Kind.Pauli => "Pauli factors, such as X0",
            _ => "results, such as rec[-1]",
        };
        return target.Kind != kind ? throw scanner.Fault($"{_name} takes {example}")
            : target.IsInverted && !mayBeInverted ? throw scanner.Fault($"{_name} takes no target with a !")
            : target;
    }

    private Target Parse(ReadOnlySpan<char> word, double results)
    {
        if (word is ['r', 'e', 'c', '[', '-', .., ']'])
        {
            double back = scanner.ParseWhole(word, start: "rec[-".Length, skippedAtEnd: 1);
            return back >= 1 && back <= results
                ? new(Kind.Result, (int)back)
                : throw scanner.Fault(
                    Invariant(
                        $"{StimScanner.Quote(word)} names no result, since there have been {results} and the latest is rec[-1]"
                    )
                );
        }

        if (word is ['s', 'w', 'e', 'e', 'p', '[', .., ']'])
        {
            return new(Kind.Sweep, ParseSweepBit(word));
        }

        int start = word is ['!', _, ..] ? 1 : 0;
        return char.ToUpperInvariant(word[start]) switch
        {
            '*' => new(Kind.Star, 0),
            'X' => new(Kind.Pauli, ParseQubit(word, start + 1), start > 0, PauliAxis.X),
            'Y' => new(Kind.Pauli, ParseQubit(word, start + 1), start > 0, PauliAxis.Y),
            'Z' => new(Kind.Pauli, ParseQubit(word, start + 1), start > 0, PauliAxis.Z),
            >= '0' and <= '9' => new(Kind.Qubit, ParseQubit(word, start), start > 0),
            _ => throw scanner.Fault(
                $"{StimScanner.Quote(word)} is not a target such as 0, !0, X0, rec[-1] or sweep[0]"
            ),
        };
    }

    private int ParseSweepBit(ReadOnlySpan<char> word)
    {
        double bit = scanner.ParseWhole(word, start: "sweep[".Length, skippedAtEnd: 1);
        SweepBits =
            bit <= MaxSweepBit
                ? Math.Max(SweepBits, (int)bit + 1)
                : throw scanner.PastLimit(
                    Invariant($"the sweep bits are numbered past the limit of {MaxSweepBit:N0}; number them from 0")
                );
        return (int)bit;
    }

    private int ParseQubit(ReadOnlySpan<char> word, int start)
    {
        double qubit = scanner.ParseWhole(word, start);
        QubitCount =
            qubit <= MaxQubit
                ? Math.Max(QubitCount, _name == "MPAD" ? 0 : (int)qubit + 1)
                : throw scanner.PastLimit(
                    Invariant($"the qubits are numbered past the limit of {MaxQubit:N0}; number them from 0")
                );
        return (int)qubit;
    }

    public readonly record struct Target(Kind Kind, int Value, bool IsInverted = false, PauliAxis Axis = PauliAxis.Z)
    {
        public Factor Factor => new(Value, Axis);

        public bool IsBit => Kind is Kind.Result or Kind.Sweep;

        public override string ToString() =>
            Kind switch
            {
                Kind.Star => "*",
                Kind.Result => Invariant($"rec[-{Value}]"),
                Kind.Sweep => Invariant($"sweep[{Value}]"),
                _ => Invariant($"{(IsInverted ? "!" : "")}{(Kind == Kind.Pauli ? Axis : null)}{Value}"),
            };
    }
}
