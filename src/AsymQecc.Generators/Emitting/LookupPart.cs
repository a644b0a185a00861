using Microsoft.CodeAnalysis;
using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>The members that a <c>[LookupDecoder]</c> gives its type.</summary>
internal static class LookupPart
{
    // What the names of the two tables begin with. Mostly the first serves for detection events too.
    public const string Results = "Result";
    public const string Events = "Event";

    private const string Engine = Support + ".CompiledLookup";
    private const string Answers = "global::System.Span<byte>";
    private const string Packed = "packed eight to a byte with the first in the lowest bit";

    private static readonly GeneratedMember _detectors = new("int", "Detectors");
    private static readonly GeneratedMember _observables = new("int", "Observables");
    private static readonly GeneratedMember _measurements = new("int", "Measurements");
    private static readonly GeneratedMember _sweepBits = new("int", "SweepBits");
    private static readonly GeneratedMember _failureRate = new("double", "FailureRate");
    private static readonly GeneratedMember _decode = new("ulong", "Decode", [$"{Bytes} events"]);
    private static readonly GeneratedMember _decodeBatch = new(
        "void",
        "DecodeBatch",
        [$"{Bytes} events", $"{Answers} flips"]
    );
    private static readonly GeneratedMember _read = new("ulong", "Read", [$"{Bytes} measurements"]);
    private static readonly GeneratedMember _readSwept = new(
        "ulong",
        "Read",
        [$"{Bytes} measurements", $"{Bytes} sweep"]
    );
    private static readonly GeneratedMember _readBatch = new(
        "void",
        "ReadBatch",
        [$"{Bytes} measurements", $"{Answers} observables", $"{Bytes} sweeps = default"]
    );
    private static readonly GeneratedMember _createStream = new($"{Library}.StreamingLookup", "CreateStream", []);

    public static GeneratedMember[] Members { get; } =
    [
        _detectors,
        _observables,
        _measurements,
        _sweepBits,
        _failureRate,
        _decode,
        _decodeBatch,
        _read,
        _readSwept,
        _readBatch,
        _createStream,
    ];

    /// <summary>After an error, the type gets placeholders.</summary>
    public static void Write(SourceWriter writer, HostType host, BuiltTables? built, CancellationToken cancellation)
    {
        writer.Lines($"partial {host.Shape.Keyword} {host.Shape.Name}");
        writer.Block(() =>
        {
            if (built is null)
            {
                new StandInEmitter(writer, host).WritePlaceholders(Members, "decoder");
                return;
            }

            WriteConstants(writer, built);
            WriteMethods(writer, built);
            if (built.Decoder is { } decoder)
            {
                new DataEmitter(writer, host.Dialect, cancellation).Write(decoder);
            }
        });
    }

    private static void WriteConstants(SourceWriter writer, BuiltTables built)
    {
        void Constant(GeneratedMember member, string summary, object value) =>
            writer.Member(member, new MemberBody(summary, Invariant($"{value}")));

        Constant(_detectors, "How many detection events a shot has.", built.Sizes.Detectors);
        Constant(_observables, "How many bits an answer has.", built.Sizes.Observables);
        if (built.Sizes.Results is { } results)
        {
            Constant(_measurements, "How many results a shot has.", results);
        }

        if (built.Sizes.SweepBits > 0)
        {
            Constant(_sweepBits, "How many sweep bits a shot has.", built.Sizes.SweepBits);
        }

        Constant(
            _failureRate,
            "The exact probability that an answer is wrong, on the noise in the file. An editor shows NaN, since only a build finds it.",
            built.Decoder is { } decoder ? Invariant($"{decoder.FailureRate:e16}") : "double.NaN"
        );
    }

    private static void WriteMethods(SourceWriter writer, BuiltTables built)
    {
        const string unbuilt =
            "throw new global::System.NotSupportedException(\"This was compiled for an editor, without its tables; build the project.\")";
        void Method(GeneratedMember member, string summary, string arguments) =>
            writer.Member(
                member,
                new MemberBody(summary, built.Decoder is null ? unbuilt : $"{Engine}.{member.Name}({arguments})")
            );

        string eventTable = ReferenceEquals(built.Decoder?.OfEvents, built.Decoder?.OfResults) ? Results : Events;
        string ofEvents = $"{Data}.{eventTable}Steps, {Data}.{eventTable}Entries";
        const string ofResults = $"{Data}.{Results}Steps, {Data}.{Results}Entries";
        bool isCircuit = built.Sizes.Results is not null;

        Method(
            _decode,
            $"Takes a shot's detection events, {Packed}. Bit i of the answer is the predicted flip of observable i.",
            $"{ofEvents}, events"
        );
        Method(
            _decodeBatch,
            "Decodes many shots, each padded to whole bytes, and gives a byte for each.",
            $"{ofEvents}, events, flips"
        );
        if (isCircuit)
        {
            Method(
                _read,
                $"Takes a shot's raw results, {Packed}. Bit i of the answer is corrected observable i, relative to its value without noise.",
                $"{ofResults}, measurements"
            );
            Method(
                _readBatch,
                "Reads many shots, each padded to whole bytes, and gives a byte for each. Sweep bits that are left out are 0.",
                $"{ofResults}, measurements, observables, sweeps"
            );
        }

        if (built.Sizes.SweepBits > 0)
        {
            Method(
                _readSwept,
                "Takes a shot's raw results and its sweep bits, packed alike. The overload without them takes them as 0.",
                $"{ofResults}, measurements, sweep"
            );
        }

        Method(
            _createStream,
            $"A decoder that takes {(isCircuit ? "results" : "events")} as they arrive, and is never behind.",
            $"() => {Data}.{Results}Steps, () => {Data}.{Results}Entries"
        );
    }
}
