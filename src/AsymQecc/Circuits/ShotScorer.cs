namespace AsymQecc;

/// <summary>Counts the failures of a public decoder, among a program's shots or among sampled ones.</summary>
/// <param name="folded">The circuit or the model, as its user knows it.</param>
/// <param name="ofResults">The decoder of <see cref="FoldedModel.ForResults"/>.</param>
/// <param name="ofEvents">That of its own detection events.</param>
internal sealed class ShotScorer(FoldedModel folded, IBatchDecoder ofResults, IBatchDecoder ofEvents)
{
    public DecodeReport OfResults(
        ReadOnlySpan<byte> measurements,
        ReadOnlySpan<byte> sweeps,
        double minConfidence,
        IEnumerable<int>? postselect,
        ParallelOptions parallel
    )
    {
        FoldedModel decoded = folded.IsCircuit ? folded.ForResults : throw FoldedModel.NoResults();
        ShotRun run = Begin(ofResults, minConfidence, PostSelection.ForResults(postselect, folded), parallel)
            .Of(decoded, areResults: true, ShotOrigin.OfProgram(decoded));
        ShotChunk.Feed(folded, areResults: true, measurements, sweeps, flips: default, run.Add);
        return run.Finish();
    }

    public DecodeReport OfEvents(
        ReadOnlySpan<byte> events,
        ReadOnlySpan<byte> flips,
        double minConfidence,
        IEnumerable<int>? postselect,
        ParallelOptions parallel
    )
    {
        PackedShots.RequireRows(
            flips,
            PackedShots.Count(events, Bits.BytesFor(folded.Detectors), nameof(events)),
            folded.Observables,
            nameof(flips)
        );
        ShotRun run = Begin(ofEvents, minConfidence, PostSelection.Of(postselect, folded.Detectors), parallel)
            .Of(folded, areResults: false, ShotOrigin.OfProgram(folded));
        ShotChunk.Feed(folded, areResults: false, events, sweeps: default, flips, run.Add);
        return run.Finish();
    }

    public SimulationResult Simulate(IEnumerable<int>? postselect, ShotBlocks blocks) =>
        new(SampledShots.Simulate(folded.ForResults, ofResults, PostSelection.ForResults(postselect, folded), blocks));

    private static ShotRun Begin(
        IBatchDecoder decoder,
        double minConfidence,
        PostSelection? selection,
        ParallelOptions parallel
    ) =>
        new(decoder, parallel)
        {
            MinConfidence = Require.Probability(minConfidence, nameof(minConfidence)),
            PostSelection = selection,
        };
}
