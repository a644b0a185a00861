using System.Globalization;
using System.Text;

namespace AsymQecc.Cli;

/// <summary>Reads, decodes on several threads, counts and writes, one batch at a time.</summary>
/// <param name="decoder">The decoder.</param>
/// <param name="batches">The shots.</param>
/// <param name="minConfidence">Shots below it are counted as discarded, and never as failures.</param>
internal sealed class ShotPipeline(ShotDecoder decoder, ShotBatches batches, double minConfidence)
{
    private readonly Rows _flips = Rows.Of(batches.Capacity, batches.Shape.Observables);
    private readonly ShotVerdict[] _verdicts = new ShotVerdict[decoder.GivesVerdicts ? batches.Capacity : 0];

    public ShotTotals Totals { get; } = new();

    /// <summary>Without a writer, it only counts. It shows each batch to the check before it decodes it.</summary>
    public void Run(ShotWriter? writer, Stream? confidences, MisfitCheck? check, ParallelOptions parallel)
    {
        for (int shots; (shots = batches.Next()) > 0; )
        {
            check?.Add(shots);
            Parallel.For(0, ((shots - 1) / decoder.ShotsPerTask) + 1, parallel, task =>
            {
                int first = task * decoder.ShotsPerTask;
                int count = Math.Min(decoder.ShotsPerTask, shots - first);
                decoder.Decode(
                    batches.Shots.Slice(first, count),
                    batches.Sweeps.Slice(first, count),
                    _flips.Slice(first, count),
                    decoder.GivesVerdicts ? _verdicts.AsSpan(first, count) : default
                );
            });
            if (writer is null || decoder.GivesVerdicts || batches.Reader is CountedShots)
            {
                FinishEach(shots, writer, confidences, parallel.CancellationToken);
            }
            else
            {
                writer.Write(_flips.Bytes, shots);
            }

            writer?.Flush();
        }

        writer?.Finish();
    }

    private void FinishEach(int shots, ShotWriter? writer, Stream? confidences, CancellationToken cancellation)
    {
        for (int shot = 0; shot < shots; shot++)
        {
            ReadOnlySpan<byte> flips = _flips[shot];
            ShotVerdict verdict = decoder.GivesVerdicts ? _verdicts[shot] : new(Confidence: 1);
            long repeats = batches.Reader.Repeats(shot);
            Totals.Add(
                verdict,
                !flips.SequenceEqual(batches.Observables[shot]),
                verdict.Confidence >= minConfidence,
                repeats
            );
            for (long i = 0; i < repeats && (writer is not null || confidences is not null); i++)
            {
                cancellation.ThrowIfCancellationRequested();
                writer?.Write(flips, 1);
                confidences?.Write(
                    Encoding.ASCII.GetBytes(verdict.Confidence.ToString(CultureInfo.InvariantCulture) + "\n")
                );
            }
        }
    }
}
