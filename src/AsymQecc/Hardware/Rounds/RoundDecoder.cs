namespace AsymQecc;

/// <summary>
/// Follows a code through round after round of noisy results, with exact maximum likelihood over all of them. Its time
/// and memory do not grow, and it allocates nothing. Keep the correction in software: it expects that none is applied
/// to the qubits. One decoder serves one thread.
/// </summary>
/// <remarks>
/// Beside the noise, it allows any change of the error a probability of 1e-14 at each check, which covers its rounding.
/// So results that the noise cannot explain give a correction with a low confidence, and never NaN.
/// </remarks>
public sealed class RoundDecoder
{
    private readonly SyndromeSchedule _schedule;
    private readonly RoundTables _tables;
    private readonly Spectrum _state;
    private readonly double[] _scratch;
    private readonly int _observableBits;
    private readonly ulong _flaggedChecks;

    /// <summary>The checks' results in the latest round.</summary>
    private ulong _latest;
    private Likeliest? _likeliest;

    internal RoundDecoder(SyndromeSchedule schedule, RoundTables tables)
    {
        (_schedule, _tables) = (schedule, tables);
        _observableBits = 2 * schedule.Code.K;
        _flaggedChecks = Bits.Where(schedule.Checks.Count, check => schedule.Checks[check].IsFlagged);
        _state = new Spectrum(schedule.Code.N + schedule.Code.K);
        _scratch = new double[_state.Capacity];
    }

    /// <summary>The number of rounds so far.</summary>
    public long Rounds { get; private set; }

    /// <summary>
    /// The likeliest error on the data now, up to a stabilizer element. Reading it costs about as much as a few rounds.
    /// </summary>
    public PauliString Correction => ErrorWith(LikeliestState.Index ^ ((int)_latest << _observableBits));

    /// <summary>
    /// The probability that <see cref="Correction"/> would leave no error at all, not even one from the latest round's
    /// last gates.
    /// </summary>
    public double Confidence => LikeliestState.Confidence;

    private Likeliest LikeliestState => _likeliest ??= Likeliest.Among(_state.States(_scratch));

    /// <summary>Takes one round. Bit i is result i, in the order of the schedule.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A bit beyond the round's results is set.</exception>
    public void Push(ulong results)
    {
        if (results > Bits.Below(_schedule.ResultCount))
        {
            throw new ArgumentOutOfRangeException(
                nameof(results),
                $"Result {Bits.Length(results) - 1} is set, but a round has {_schedule.ResultCount}, numbered from 0."
            );
        }

        for (int check = 0; check < _tables.Steps.Length; check++)
        {
            int count = Bits.Has(_flaggedChecks, check) ? 2 : 1;
            ulong detector = (results ^ (_latest >> check)) & 1;
            ulong flag = results & Bits.Below(count) & 2;
            _state.Apply(_tables.Steps[check], (int)(detector | flag), Spectrum.RoundingCover);
            _latest ^= detector << check;
            results >>= count;
        }

        _likeliest = null;
        Rounds++;
    }

    /// <summary>Takes one round, with true for each result that is 1.</summary>
    /// <exception cref="ArgumentException">There are more or fewer than a round's results.</exception>
    public void Push(ReadOnlySpan<bool> results)
    {
        if (results.Length != _schedule.ResultCount)
        {
            throw new ArgumentException(
                $"A round has {_schedule.ResultCount} results, but there are {results.Length}.",
                nameof(results)
            );
        }

        ulong bits = 0;
        for (int i = 0; i < results.Length; i++)
        {
            bits |= results[i] ? Bits.Single(i) : 0;
        }

        Push(bits);
    }

    /// <summary>
    /// The likeliest correction if the syndrome now is known for certain, as at the end of an experiment. The decoder
    /// does not change.
    /// </summary>
    /// <param name="syndrome">That of the code's own generators, as its <c>Syndrome</c> gives it.</param>
    /// <param name="confidence">The probability that the correction leaves no logical error.</param>
    /// <exception cref="ArgumentOutOfRangeException">The syndrome has a bit beyond the code.</exception>
    public PauliString CorrectionFor(ulong syndrome, out double confidence)
    {
        CodeRange.CheckSyndrome(syndrome, _tables.Factors.Length);
        ulong ofChecks = Bits.Parities(_tables.Factors, syndrome);

        // Before the first round, only the codeword has any weight.
        (int flips, confidence) =
            Rounds == 0
                ? new Likeliest(0, syndrome == 0 ? 1 : 0)
                : Likeliest.Among(_state.Classes(_observableBits, ofChecks ^ _latest, _scratch));
        return ErrorWith(flips | ((int)ofChecks << _observableBits));
    }

    /// <summary>Starts again from a codeword.</summary>
    public void Reset()
    {
        _state.Reset();
        _latest = 0;
        _likeliest = null;
        Rounds = 0;
    }

    private PauliString ErrorWith(int pattern) => _tables.Lightest.With(pattern);
}
