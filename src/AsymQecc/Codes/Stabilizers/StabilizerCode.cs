using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// An [[n,k]] stabilizer code: its signed generators, its logical operators and its verified capability. It is
/// immutable.
/// </summary>
public sealed class StabilizerCode
{
    private readonly PauliString[] _stabilizers;
    private readonly PauliString[] _logicalX;
    private readonly PauliString[] _logicalZ;
    private readonly PauliString[] _observables;

    /// <summary>
    /// A code from its generators, which keep their order. A row that is a product of earlier ones is dropped.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// Two rows anticommute, some multiply to -I, or they leave no logical qubit.
    /// </exception>
    public StabilizerCode(int qubits, IEnumerable<SignedPauliString> generators)
    {
        N = Require.InRange(qubits, 1, PauliString.MaxQubits, nameof(qubits));
        SignedPauliString[] rows = [.. Require.NotNull(generators, nameof(generators))];
        var check = new GeneratorCheck(qubits, rows, row => $"row {row + 1}");
        if (check.Fault is var (_, message))
        {
            throw new ArgumentException($"These are not the generators of a code: {message}.", nameof(generators));
        }

        Generators = Array.AsReadOnly(check.Kept.Select(row => rows[row]).ToArray());
        DroppedRows = Array.AsReadOnly(check.Redundant.ToArray());
        _stabilizers = [.. Generators.Select(generator => generator.Pauli)];
        (_logicalX, _logicalZ) = new StandardForm(N, _stabilizers, PauliAxis.Z).Logicals();
        _observables = [.. _logicalX.SelectMany((x, i) => new[] { x, _logicalZ[i] })];
    }

    internal StabilizerCode(int qubits, IEnumerable<PauliString> generators)
        : this(qubits, generators.Select(pauli => new SignedPauliString(pauli))) { }

    /// <summary>The number of physical qubits.</summary>
    public int N { get; }

    /// <summary>The number of logical qubits.</summary>
    public int K => N - SyndromeBits;

    /// <summary>The number of generators, n - k.</summary>
    public int SyndromeBits => _stabilizers.Length;

    /// <summary>The independent generators, with their signs.</summary>
    public IReadOnlyList<SignedPauliString> Generators { get; }

    /// <summary>The indices, from 0, of the given rows that were dropped as redundant.</summary>
    public IReadOnlyList<int> DroppedRows { get; }

    /// <summary>
    /// If the code was read from a text that left something open, such as the layout of its bits, a sentence on what
    /// was assumed.
    /// </summary>
    public string? Assumption { get; internal set; }

    /// <summary>The capability that its text stated, which is not verified.</summary>
    internal Capability? StatedCapability { get; set; }

    /// <summary>The generators without their signs.</summary>
    public ReadOnlySpan<PauliString> Stabilizers => _stabilizers;

    /// <summary>The logical X operators. Entry i anticommutes with entry i of <see cref="LogicalZ"/> alone.</summary>
    public ReadOnlySpan<PauliString> LogicalX => _logicalX;

    /// <summary>The logical Z operators.</summary>
    public ReadOnlySpan<PauliString> LogicalZ => _logicalZ;

    /// <summary>
    /// What the code is verified to correct: (0, 0) until a search or <c>WithCapability</c> has shown more.
    /// </summary>
    public Capability Capability { get; private set; }

    /// <summary>
    /// The first 16 hex digits of the SHA-256 of the generators, each written as + or -, its n letters and a line feed.
    /// </summary>
    public string Fingerprint => ShortHash.Of(Generators.Select(row => (row.IsNegative ? "" : "+") + row.ToString(N)));

    /// <summary>
    /// The logical operators in the order of flip bits: X and Z of logical qubit 0, then of qubit 1, and so on.
    /// </summary>
    internal ReadOnlySpan<PauliString> Observables => _observables;

    /// <summary>
    /// The stabilizers, then the observables. Which of them an error anticommutes with is its syndrome, then its
    /// logical class.
    /// </summary>
    internal PauliString[] NormalizerBasis => [.. _stabilizers, .. _observables];

    /// <summary>Bit j is set when generator j anticommutes with <paramref name="error"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The error acts on a qubit beyond the code.</exception>
    public ulong Syndrome(PauliString error)
    {
        CodeRange.CheckError(error, N);
        return PauliLists.Anticommuting(_stabilizers, error);
    }

    /// <summary>False exactly when <paramref name="residual"/> is a stabilizer element, up to phase.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The residual acts on a qubit beyond the code.</exception>
    public bool IsLogicalError(PauliString residual) => Syndrome(residual) != 0 || FlipsObservable(residual);

    /// <summary>
    /// What a residual, an error times its correction, does to the K logical qubits: an operator whose qubit i is logical qubit i.
    /// </summary>
    /// <exception cref="ArgumentException">The residual has a syndrome, or acts on a qubit beyond the code.</exception>
    public PauliString LogicalClass(PauliString residual) =>
        CodeData.LogicalClass(_logicalX, _logicalZ, residual, Syndrome(residual));

    /// <summary>
    /// Exact maximum likelihood for one shot whose qubits have channels of their own, such as known losses. It allocates nothing,
    /// and its time grows as 2^(n+k).
    /// </summary>
    /// <param name="syndrome">The shot's.</param>
    /// <param name="channels">One for each qubit. A lost one has <see cref="PauliChannel.Erased"/>.</param>
    /// <param name="confidence">The probability that the correction is right, or 0 if the channels cannot give the syndrome.</param>
    /// <returns>The likeliest error of the likeliest logical class.</returns>
    /// <exception cref="ArgumentException">The syndrome has a bit beyond the code, or there is not a channel for each qubit.</exception>
    /// <exception cref="CostLimitException">n - k is above 16, or n + k above 20.</exception>
    public PauliString DecodeFor(ulong syndrome, ReadOnlySpan<PauliChannel> channels, out double confidence)
    {
        DecoderLimits.RequireClasses("Decoding for the channels of one shot", this);
        return ShotLikelihood.Decode(_stabilizers, _logicalX, _logicalZ, syndrome, channels, out confidence);
    }

    /// <summary>The parameters, as in "[[9,1]]".</summary>
    public override string ToString() => $"[[{N},{K}]]";

    internal bool FlipsObservable(PauliString residual) =>
        (PauliLists.Anticommuting(_logicalX, residual) | PauliLists.Anticommuting(_logicalZ, residual)) != 0;

    /// <summary>Which generators multiply to an element of the stabilizer group.</summary>
    internal ulong FactorsOf(PauliString element)
    {
        var basis = new Gf2Basis();
        Array.ForEach(_stabilizers, generator => basis.TryAdd(generator, out _));
        basis.TryAdd(element, out ulong factors);
        return factors;
    }

    /// <summary>An element of the stabilizer group, with the sign that it has there.</summary>
    internal SignedPauliString WithSign(PauliString element) =>
        Bits.Positions(FactorsOf(element))
            .Aggregate(default(SignedPauliString), (product, j) => product.Times(Generators[j]));

    /// <summary>A copy with a capability that the caller has verified.</summary>
    internal StabilizerCode Trusting(Capability capability)
    {
        var copy = (StabilizerCode)MemberwiseClone();
        copy.Capability = capability;
        return copy;
    }
}
