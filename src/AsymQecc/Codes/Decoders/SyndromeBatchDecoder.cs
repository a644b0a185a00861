using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>Lets a code's decoder take batches as a circuit's does. Its syndromes are the detection events.</summary>
internal sealed class SyndromeBatchDecoder(SyndromeDecoder decoder, bool wantsConfidence) : IBatchDecoder
{
    private const int TableShotsPerTask = 1 << 16;
    private const int SlowShotsPerTask = 16;

    public int ShotsPerTask => decoder.Engine is TableEngine ? TableShotsPerTask : SlowShotsPerTask;

    public bool GivesVerdicts => wantsConfidence;

    public void Decode(ShotSpan shots, Span<byte> answers, Span<ShotVerdict> verdicts, CancellationToken cancellation)
    {
        if (!wantsConfidence)
        {
            decoder.DecodeObservables(shots.Bytes, answers);
            return;
        }

        StabilizerCode code = decoder.Code;
        var batch = new ShotBatch(shots.Bytes, answers, code.SyndromeBits, code.K);
        for (int shot = 0; shot < batch.Count; shot++)
        {
            DecodingResult result = decoder.DecodeWithConfidence(batch.Syndrome(shot));
            batch.SetFlips(shot, result.Correction, code.LogicalX, code.LogicalZ);
            verdicts[shot] = new(result.Confidence);
        }
    }
}
