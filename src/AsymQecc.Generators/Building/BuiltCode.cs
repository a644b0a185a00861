namespace AsymQecc.Generators;

/// <summary>A verified code, with every table that its generated members read.</summary>
internal sealed class BuiltCode : Built
{
    public BuiltCode(StabilizerCode code, string origin, CodeOptions options, CancellationToken cancellation)
    {
        (Code, Origin, Options) = (code, origin, options);
        var channel = PauliChannel.Biased(options.ErrorRate ?? 0, options.Asymmetry ?? 1, code.Capability.Prevalent);
        var engine = DecoderEngine.For(code, options.Decoder, new(code.N, channel), cancellation);
        Decoder = DecoderSource.Of(engine);
        Syndromes = RuntimeTables.Syndromes(code);
        FailureCounts = DecoderLimits.ListsClasses(code.N, code.K)
            ? AsymQecc.FailureCounts.Of(engine, cancellation)
            : [];
    }

    public StabilizerCode Code { get; }

    public string Origin { get; }

    public CodeOptions Options { get; }

    public DecoderSource Decoder { get; }

    public byte[] Syndromes { get; }

    public byte[] FailureCounts { get; }

    public SyndromeSchedule? Schedule { get; set; }

    public bool HasExactRate => FailureCounts.Length > 0;

    /// <summary>The interfaces that the code has all the members of.</summary>
    public string[] Interfaces =>
        [
            HasExactRate ? CodeMembers.RatedInterface : CodeMembers.CodeInterface,
            .. Schedule is not null && ScheduleBodies.HasDecoder(Schedule)
                ? [CodeMembers.ScheduledInterface]
                : Array.Empty<string>(),
        ];
}
