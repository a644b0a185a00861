namespace AsymQecc;

/// <summary>
/// A circuit that measures a code's syndrome round after round, chosen for one device's noise and verified against
/// faults. It is immutable. A round's results are those of its <see cref="Checks"/> in order, each followed by that of
/// its flag if it has one.
/// </summary>
public sealed class SyndromeSchedule
{
    private readonly Lazy<RoundTables> _tables;

    internal SyndromeSchedule(
        StabilizerCode code,
        CircuitNoise noise,
        IEnumerable<ScheduledCheck> checks,
        FaultTolerance tolerance
    )
    {
        (Code, Noise, Tolerance) = (code, noise, tolerance);
        Checks = Array.AsReadOnly(checks.ToArray());
        Layout = new RoundLayout(code.N, Checks, noise);
        _tables = new(() => new RoundTables(this));
    }

    /// <summary>The code.</summary>
    public StabilizerCode Code { get; }

    /// <summary>The noise that it was chosen for, and that its decoder expects.</summary>
    public CircuitNoise Noise { get; }

    /// <summary>
    /// Light generators of the code's stabilizer group. On each data qubit, their gates come in this order.
    /// </summary>
    public IReadOnlyList<ScheduledCheck> Checks { get; }

    /// <summary>The number of results in a round, which is also that of ancillas and flags.</summary>
    public int ResultCount => Layout.ResultCount;

    /// <summary>The number of data qubits, ancillas and flags.</summary>
    public int Qubits => Code.N + ResultCount;

    /// <summary>The number of two-qubit gates in a round.</summary>
    public int Gates => Checks.Sum(check => check.Gates);

    /// <summary>
    /// The number of layers in a round, those of the first preparation and the last measurement included.
    /// </summary>
    public int Depth => Layout.Depth;

    /// <summary>
    /// The faults that are verified to be correctable, wherever in the circuit they strike: TG of any kind, plus TZ
    /// that are of only the prevalent type or flip a result. TG is made largest first, and both as large as a limit on
    /// cost allows.
    /// </summary>
    public Capability FaultCapability => Tolerance.Capability;

    /// <summary>
    /// If the code corrects one generic error but this circuit does not survive every single fault, a sentence that
    /// shows the fault.
    /// </summary>
    public string? UncorrectableFault => Tolerance.UncorrectableFault;

    /// <summary>
    /// The first 16 hex digits of the SHA-256 of the checks, each written as its text and a line feed.
    /// </summary>
    public string Fingerprint => ShortHash.Of(Checks.Select(check => check.ToString()));

    internal FaultTolerance Tolerance { get; }

    internal RoundLayout Layout { get; }

    /// <summary>A decoder that starts from a codeword. The first call builds tables, which later ones share.</summary>
    /// <exception cref="CostLimitException">n + k is above 20.</exception>
    public RoundDecoder CreateRoundDecoder() =>
        RoundTables.WhyTooLarge(Code.N, Code.K) is { } reason
            ? throw new CostLimitException(reason)
            : new(this, _tables.Value);

    /// <summary>A simulated device that runs this schedule, from a codeword.</summary>
    /// <exception cref="CostLimitException">A round has more than 64 results.</exception>
    public RoundSampler CreateSampler(int seed = 0) =>
        ResultCount <= 64
            ? new(this, new SeededRandom(seed))
            : throw new CostLimitException(
                $"A sampler gives at most 64 results a round, but this schedule has {ResultCount}."
            );

    /// <summary>One round, without noise. Qubit n + i gives result i, which is 0 on a codeword.</summary>
    public string ExportRound(CircuitFormat format) => CircuitWriter.Print(RoundCircuits.Round(this), format);

    /// <summary>
    /// A Stim experiment that keeps the logical qubits for some noisy rounds, between two noiseless ones.
    /// </summary>
    public string ExportMemoryExperiment(int rounds) =>
        CircuitWriter.Print(RoundCircuits.Memory(this, Require.AtLeast(rounds, 1, nameof(rounds))), CircuitFormat.Stim);

    /// <summary>Its size, as in "25 qubits, 48 gates, depth 24".</summary>
    public override string ToString() => $"{Qubits} qubits, {Gates} gates, depth {Depth}";
}
