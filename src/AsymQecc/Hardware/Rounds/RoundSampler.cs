namespace AsymQecc;

/// <summary>
/// A simulated device: it draws the faults of round after round, and gives the results. One sampler serves one thread.
/// </summary>
public sealed class RoundSampler
{
    private readonly FaultSampler _faults;

    /// <summary>What each result measures. That of a flag is the identity.</summary>
    private readonly PauliString[] _measured;

    internal RoundSampler(SyndromeSchedule schedule, SeededRandom random)
    {
        // Observable 2q is Z on qubit q, which an X error flips, and observable 2q + 1 is X.
        IEnumerable<PauliString> observables = Enumerable
            .Range(0, 2 * schedule.Code.N)
            .Select(i => PauliString.On(i / 2, i % 2 == 0 ? PauliAxis.Z : PauliAxis.X));
        _faults = new FaultSampler(schedule.Layout.Faults(observables), random);
        _measured =
        [
            .. schedule.Layout.Results.Select(result =>
                result.IsFlag ? default : schedule.Checks[result.Check].Generator.Pauli
            ),
        ];
    }

    /// <summary>The error on the data now, which a real device would not tell.</summary>
    public PauliString Error { get; private set; }

    /// <summary>Runs one round. Bit i is result i, as <see cref="RoundDecoder.Push(ulong)"/> takes it.</summary>
    public ulong NextRound()
    {
        ulong results = PauliLists.Anticommuting(_measured, Error);
        while (_faults.TryDraw(out Fault fault, out _))
        {
            foreach (int target in fault.Targets)
            {
                if (target < _measured.Length)
                {
                    results ^= Bits.Single(target);
                }
                else if (Targets.ObservableOf(target) is >= 0 and var observable)
                {
                    Error *= PauliString.On(observable / 2, observable % 2 == 0 ? PauliAxis.X : PauliAxis.Z);
                }
            }
        }

        return results;
    }

    /// <summary>Starts again from a codeword.</summary>
    internal void Reset(SeededRandom random)
    {
        _faults.Restart(random);
        Error = default;
    }
}
