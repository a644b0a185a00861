using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>
/// The public members of a code, each with its body. Placeholders and the check for clashes read the same list. Bodies
/// hold no algorithm, keep to C# 7.3, and name nothing that a user's own declarations could shadow.
/// </summary>
internal static class CodeMembers
{
    public const string CodeInterface = Library + ".IStabilizerCode";
    public const string RatedInterface = Library + ".IRatedStabilizerCode";
    public const string ScheduledInterface = Library + ".IScheduledCode";

    private const string Paulis = $"global::System.ReadOnlySpan<{Pauli}>";
    private const string Channel = Library + ".PauliChannel channel";

    private static readonly GeneratedMember _decodeFor = new(
        Pauli,
        "DecodeFor",
        ["ulong syndrome", $"global::System.ReadOnlySpan<{Library}.PauliChannel> channels", "out double confidence"]
    )
    {
        GivesWay = true,
    };

    /// <summary>A body is null for a code that lacks the member.</summary>
    public static IReadOnlyList<(GeneratedMember Member, Func<BuiltCode, MemberBody?> Body)> Definitions { get; } =
    [
        (Of("int", "N"), built => new("The number of physical qubits.", $"{built.Code.N}")),
        (Of("int", "K"), built => new("The number of logical qubits.", $"{built.Code.K}")),
        (Of("int", "TG"), built =>
            new("How many errors of any type the code corrects.", $"{built.Code.Capability.TG}")
        ),
        (Of("int", "TZ"), built =>
            new(
                $"How many further {built.Code.Capability.Prevalent} errors it corrects.",
                $"{built.Code.Capability.TZ}"
            )
        ),
        (Of("int", "SyndromeBits"), built =>
            new("The number of stabilizer generators, N - K.", $"{built.Code.SyndromeBits}")
        ),
        (Of("string", "Fingerprint"), built =>
            new(
                "A hash of the signed generators, in order. Put it in the attribute to pin this code.",
                $"\"{built.Code.Fingerprint}\""
            )
        ),
        Operators("Stabilizers", "The generators. <see cref=\"Definition\"/> has their signs."),
        Operators(
            "LogicalX",
            "The logical X operators. Entry i anticommutes with entry i of <see cref=\"LogicalZ\"/> alone."
        ),
        Operators("LogicalZ", "The logical Z operators."),
        (Of("ulong", "Syndrome", [$"{Pauli} error"]), Syndrome),
        (Of("bool", "IsLogicalError", [$"{Pauli} residual"]), IsLogicalError),
        (Of("bool", "TryDecode", ["ulong syndrome", $"out {Pauli} correction"]), TryDecode),
        (Of(Pauli, "Decode", ["ulong syndrome"]), Decode),
        (Of("void", "DecodeObservables", [$"{Bytes} syndromes", "global::System.Span<byte> flips"]), DecodeObservables),
        (Of("double", "Cwep", [Channel]), Cwep),
        (Of("double", "LogicalErrorRate", [Channel], RatedInterface), LogicalErrorRate),
        (_decodeFor, DecodeFor),
        (new(Pauli, "LogicalClass", [$"{Pauli} residual"]) { GivesWay = true }, LogicalClass),
        (Of($"{Library}.StabilizerCode", "Definition"), Definition),
        (Of($"{Library}.SyndromeSchedule", "Schedule", null, ScheduledInterface), ScheduleBodies.Schedule),
        (Of($"{Library}.RoundDecoder", "CreateRoundDecoder", [], ScheduledInterface), ScheduleBodies.CreateDecoder),
    ];

    public static GeneratedMember[] All { get; } = [.. Definitions.Select(definition => definition.Member)];

    /// <summary>Whether only a code that is small enough for an exact rate has it.</summary>
    public static bool NeedsRate(GeneratedMember member) => member.Interface == RatedInterface || member == _decodeFor;

    private static GeneratedMember Of(
        string type,
        string name,
        string[]? parameters = null,
        string owner = CodeInterface
    ) => new(type, name, parameters) { Interface = owner };

    private static (GeneratedMember, Func<BuiltCode, MemberBody?>) Operators(string name, string summary) =>
        (Of(Paulis, name), _ => new(summary, $"{Support}.CodeData.Operators({Data}.{name})"));

    private static MemberBody Syndrome(BuiltCode built)
    {
        string lookUp = RuntimeTables.HasByteSyndromes(built.Code) ? "ByBytes" : "BySites";
        const string summary = "Bit j is set when generator j anticommutes with the error.";
        return new(summary, $"{Support}.SyndromeTable.{lookUp}({Data}.Syndromes, N, error)") { IsInlined = true };
    }

    private static MemberBody IsLogicalError(BuiltCode built) =>
        new(
            "False exactly when the residual, an error times its correction, is a stabilizer element.",
            $"Syndrome(residual) != 0 || {Support}.CodeData.Detects(LogicalX, residual) "
                + $"|| {Support}.CodeData.Detects(LogicalZ, residual)"
        );

    private static MemberBody TryDecode(BuiltCode built) =>
        new("True, with a correction, exactly for the syndromes of guaranteed errors.", built.Decoder.TryDecode);

    private static MemberBody Decode(BuiltCode built)
    {
        CodeOptions options = built.Options;
        string channel = Invariant($"error rate {options.ErrorRate:g15} and asymmetry {options.Asymmetry:g15}");
        string summary =
            options.Decoder == DecoderKind.MaximumLikelihood
                ? $"A correction from this syndrome's likeliest logical class, at {channel}."
                : "A correction with this syndrome. It undoes every guaranteed error.";
        return new(summary, built.Decoder.Decode) { IsInlined = true };
    }

    private static MemberBody DecodeObservables(BuiltCode built)
    {
        const string summary =
            "Decodes shots in Stim's b8 layout. Flip bit 2i says that the correction anticommutes with "
            + "LogicalX[i], and bit 2i + 1 with LogicalZ[i].";
        string[] oneAtATime =
        [
            $"{Support}.ShotBatch batch = new {Support}.ShotBatch(syndromes, flips, SyndromeBits, K);",
            "for (int shot = 0; shot < batch.Count; shot++)",
            "{",
            "    batch.SetFlips(shot, Decode(batch.Syndrome(shot)), LogicalX, LogicalZ);",
            "}",
        ];
        return built.Decoder.DecodeBatch is { } call ? new(summary, call) : new(summary, oneAtATime) { IsBlock = true };
    }

    private static MemberBody Cwep(BuiltCode built) =>
        new(
            "The codeword error probability: that of an error which is not guaranteed.",
            $"{Library}.ErrorRates.Cwep({Data}.Capability, N, channel)"
        );

    private static MemberBody? LogicalErrorRate(BuiltCode built) =>
        built.HasExactRate
            ? new(
                "The exact probability that an error, corrected by <c>Decode</c>, leaves a logical error.",
                $"{Support}.FailurePolynomial.Evaluate({Data}.FailureCounts, N, channel)"
            )
            : null;

    private static MemberBody? DecodeFor(BuiltCode built) =>
        built.HasExactRate
            ? new(
                "Exact maximum likelihood for one shot, given a channel for each qubit. The confidence is the probability that the correction is right.",
                $"{Support}.ShotLikelihood.Decode(Stabilizers, LogicalX, LogicalZ, syndrome, channels, out confidence)"
            )
            : null;

    private static MemberBody LogicalClass(BuiltCode built) =>
        new(
            "What a residual without a syndrome does to the logical qubits, as an operator on K qubits.",
            $"{Support}.CodeData.LogicalClass(LogicalX, LogicalZ, residual, Syndrome(residual))"
        );

    private static MemberBody Definition(BuiltCode built)
    {
        ulong signs = Bits.Where(built.Code.SyndromeBits, j => built.Code.Generators[j].IsNegative);
        return new(
            "The library's object for this code, built on first use: the way to circuits, analysis and simulation.",
            $"{Data}.Definition ?? {Support}.CodeData.Define(ref {Data}.Definition, N, Stabilizers, "
                + $"signs: 0x{signs:X}, {Data}.Capability)"
        );
    }
}
