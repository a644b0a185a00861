using AsymQecc.Runtime;

namespace AsymQecc.Cli;

/// <summary>Decodes shots in the b8 layout, from any thread. The verdicts are empty unless it gives them.</summary>
internal delegate void DecodeShots(
    ReadOnlySpan<byte> shots,
    ReadOnlySpan<byte> sweeps,
    Span<byte> flips,
    Span<ShotVerdict> verdicts
);

/// <summary>What <c>decode</c> needs of a code's decoder, a model's or a circuit's.</summary>
/// <param name="Shape">Its shots, without appended observables.</param>
/// <param name="ShotsPerTask">Few enough for Ctrl+C to be noticed soon.</param>
/// <param name="GivesVerdicts">Whether it says how sure it is.</param>
/// <param name="Decode">The decoder.</param>
internal sealed record ShotDecoder(ShotShape Shape, int ShotsPerTask, bool GivesVerdicts, DecodeShots Decode)
{
    private const int TableShotsPerTask = 1 << 16;
    private const int SlowShotsPerTask = 16;

    /// <summary>These decoders notice Ctrl+C themselves.</summary>
    private const int ExperimentShotsPerTask = 64;

    /// <summary>Null for a code.</summary>
    public Experiment? Experiment { get; init; }

    /// <summary>What to tell the user of how it decodes, once there are shots to decode.</summary>
    public string? Notice { get; init; }

    public static ShotDecoder For(SyndromeDecoder decoder, bool wantsConfidence)
    {
        StabilizerCode code = decoder.Code;
        void Decode(ReadOnlySpan<byte> events, ReadOnlySpan<byte> sweeps, Span<byte> flips, Span<ShotVerdict> verdicts)
        {
            if (!wantsConfidence)
            {
                decoder.DecodeObservables(events, flips);
                return;
            }

            var batch = new ShotBatch(events, flips, code.SyndromeBits, code.K);
            for (int shot = 0; shot < batch.Count; shot++)
            {
                DecodingResult result = decoder.DecodeWithConfidence(batch.Syndrome(shot));
                batch.SetFlips(shot, result.Correction, code.LogicalX, code.LogicalZ);
                verdicts[shot] = new(result.Confidence);
            }
        }

        var shape = new ShotShape(BitKind.Events, code.SyndromeBits, 2 * code.K);
        return new(
            shape,
            decoder.Engine is TableEngine ? TableShotsPerTask : SlowShotsPerTask,
            wantsConfidence,
            Decode
        );
    }

    public static ShotDecoder For(Experiment experiment, ExperimentDecoder decoder, CancellationToken cancellation) =>
        new(ShotShape.Of(experiment), ExperimentShotsPerTask, GivesVerdicts: true, (shots, sweeps, flips, verdicts) =>
            decoder.Decode(shots, sweeps, flips, verdicts, cancellation)
        )
        {
            Experiment = experiment,
        };
}
