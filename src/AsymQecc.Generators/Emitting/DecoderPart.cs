using Microsoft.CodeAnalysis;
using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>The members that a <c>[CircuitDecoder]</c> gives its type.</summary>
internal static class DecoderPart
{
    public const string Engine = Support + ".CompiledDecoder";
    private const string Confidence =
        "The confidence is the probability that all are right, or 0 if the noise cannot explain the shot.";
    private const string Packed = "packed eight to a byte with the first in the lowest bit";

    private static readonly GeneratedMember _measurements = new("int", "Measurements");
    private static readonly GeneratedMember _detectors = new("int", "Detectors");
    private static readonly GeneratedMember _observables = new("int", "Observables");
    private static readonly GeneratedMember _read = new(
        "ulong",
        "Read",
        [$"{Bytes} measurements", "out double confidence"]
    );
    private static readonly GeneratedMember _decode = new(
        "ulong",
        "Decode",
        [$"{Bytes} events", "out double confidence"]
    );
    private static readonly GeneratedMember _createStream = new($"{Library}.StreamingDecoder", "CreateStream", []);

    private static readonly GeneratedMember _sweepBits = new("int", "SweepBits");
    private static readonly GeneratedMember _readSwept = new(
        "ulong",
        "Read",
        [$"{Bytes} measurements", $"{Bytes} sweep", "out double confidence"]
    );

    /// <summary>A type may not have members of its own like these.</summary>
    public static GeneratedMember[] Reserved { get; } =
    [_measurements, _detectors, _observables, _read, _decode, _createStream];

    /// <summary>Those for sweep bits give way to a type's own, which released programs may have.</summary>
    public static GeneratedMember[] Members { get; } = [_sweepBits, _readSwept, .. Reserved];

    /// <summary>Without tables, the type gets placeholders.</summary>
    public static void Write(SourceWriter writer, HostType host, BuiltDecoder? built, CancellationToken cancellation)
    {
        writer.Lines($"partial {host.Shape.Keyword} {host.Shape.Name}");
        writer.Block(() =>
        {
            if (built is null)
            {
                new StandInEmitter(writer, host).WritePlaceholders(Members, "decoder");
                return;
            }

            WriteMembers(writer, PrunedHeader.Of(PrunedHeader.EventTablesOf(built.Tables)));
            WriteSweepMembers(writer, host, new ReadoutTables(PrunedHeader.ReadoutOf(built.Tables)).SweepBits);
            new DataEmitter(writer, host.Dialect, cancellation).Write(built);
        });
    }

    private static void WriteMembers(SourceWriter writer, PrunedHeader header)
    {
        bool isCircuit = header.Results >= 0;
        writer.Member(
            _detectors,
            new MemberBody("How many detection events a shot has.", Invariant($"{header.Detectors}"))
        );
        writer.Member(_observables, new MemberBody("How many bits an answer has.", Invariant($"{header.Observables}")));
        if (isCircuit)
        {
            writer.Member(
                _measurements,
                new MemberBody("How many results a shot has.", Invariant($"{header.Results}"))
            );
            writer.Member(
                _read,
                new MemberBody(
                    $"Takes a shot's raw results, {Packed}. Bit i of the answer is corrected observable i, relative to its value without noise. {Confidence}",
                    $"{Engine}.Read(ref {Data}.Workspace, {Data}.Tables, measurements, out confidence)"
                )
            );
        }

        writer.Member(
            _decode,
            new MemberBody(
                $"Takes a shot's detection events, {Packed}. Bit i of the answer is the likeliest flip of observable i. {Confidence}",
                $"{Engine}.Decode(ref {Data}.Workspace, {Data}.Tables, events, out confidence)"
            )
        );
        writer.Member(
            _createStream,
            new MemberBody(
                $"A decoder that takes {(isCircuit ? "results" : "events")} as they arrive.",
                $"{Engine}.CreateStream({Data}.GetTables)"
            )
        );
    }

    private static void WriteSweepMembers(SourceWriter writer, HostType host, int sweepBits)
    {
        if (sweepBits > 0 && !host.HasTaken(_sweepBits))
        {
            writer.Member(_sweepBits, new MemberBody("How many sweep bits a shot has.", Invariant($"{sweepBits}")));
        }

        if (sweepBits > 0 && !host.HasTaken(_readSwept))
        {
            writer.Member(
                _readSwept,
                new MemberBody(
                    "Takes a shot's raw results and its sweep bits, packed alike. The overload without them takes them as 0.",
                    $"{Engine}.Read(ref {Data}.Workspace, {Data}.Tables, measurements, sweep, out confidence)"
                )
            );
        }
    }
}
