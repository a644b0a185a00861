using System.Globalization;
using System.Text;

namespace AsymQecc.Cli;

/// <summary>Reads, decodes on several threads, and writes, one batch at a time and so in constant memory.</summary>
internal sealed class ShotPipeline
{
    private const int MaxBatchShots = 1 << 16;
    private const int MaxBatchBits = 1 << 23;

    private readonly ShotDecoder _decoder;
    private readonly ShotShape _shape;
    private readonly int _ownBytes;
    private readonly int _flipBytes;
    private readonly byte[] _incoming;
    private readonly byte[] _own;
    private readonly byte[] _flips;

    /// <summary>The appended observables, or all zeros: a circuit's corrected observables are 0 unless it failed.</summary>
    private readonly byte[] _expected;
    private readonly ShotVerdict[] _verdicts;

    public ShotPipeline(ShotDecoder decoder, ShotShape shape)
    {
        (_decoder, _shape) = (decoder, shape);
        (_ownBytes, _flipBytes) = (Bits.BytesFor(shape.Own), Bits.BytesFor(shape.Observables));
        int shots = Math.Clamp(MaxBatchBits / Math.Max(shape.Bits, shape.Observables), 1, MaxBatchShots);
        _incoming = new byte[shots * shape.Bytes];
        _own = shape.HasAppended ? new byte[shots * _ownBytes] : _incoming;
        (_flips, _expected) = (new byte[shots * _flipBytes], new byte[shots * _flipBytes]);
        _verdicts = new ShotVerdict[decoder.GivesVerdicts ? shots : 0];
    }

    public long Shots { get; private set; }

    /// <summary>It means something only for a circuit, or with appended observables.</summary>
    public long Failures { get; private set; }

    public long Unexplained { get; private set; }

    public long Capped { get; private set; }

    /// <summary>Without a writer, it only counts.</summary>
    public void Run(ShotReader reader, ShotWriter? writer, Stream? confidences, ParallelOptions parallel)
    {
        for (int shots; (shots = reader.Read(_incoming)) > 0; )
        {
            if (_shape.HasAppended)
            {
                SplitOffObservables(shots);
            }

            Parallel.For(0, ((shots - 1) / _decoder.ShotsPerTask) + 1, parallel, task =>
            {
                int first = task * _decoder.ShotsPerTask;
                int count = Math.Min(_decoder.ShotsPerTask, shots - first);
                _decoder.Decode(
                    _own.AsSpan(first * _ownBytes, count * _ownBytes),
                    _flips.AsSpan(first * _flipBytes, count * _flipBytes),
                    _decoder.GivesVerdicts ? _verdicts.AsSpan(first, count) : default
                );
            });
            if (writer is null || _decoder.GivesVerdicts || reader is CountedShots)
            {
                FinishEach(shots, reader, writer, confidences, parallel.CancellationToken);
            }
            else
            {
                writer.Write(_flips, shots);
            }

            writer?.Flush();
        }

        writer?.Finish();
    }

    private void SplitOffObservables(int shots)
    {
        Array.Clear(_expected, 0, shots * _flipBytes);
        for (int shot = 0; shot < shots; shot++)
        {
            ReadOnlySpan<byte> incoming = _incoming.AsSpan(shot * _shape.Bytes, _shape.Bytes);
            incoming[.._ownBytes].CopyTo(_own.AsSpan(shot * _ownBytes));
            for (int observable = 0; observable < _shape.Observables; observable++)
            {
                if (Bits.Has(incoming, _shape.Own + observable))
                {
                    Bits.Flip(_expected.AsSpan(shot * _flipBytes), observable);
                }
            }
        }
    }

    private void FinishEach(
        int shots,
        ShotReader reader,
        ShotWriter? writer,
        Stream? confidences,
        CancellationToken cancellation
    )
    {
        for (int shot = 0; shot < shots; shot++)
        {
            ReadOnlySpan<byte> flips = _flips.AsSpan(shot * _flipBytes, _flipBytes);
            ShotVerdict verdict = _decoder.GivesVerdicts ? _verdicts[shot] : new(Confidence: 1);
            long repeats = reader.Repeats(shot);
            Shots += repeats;
            Failures += flips.SequenceEqual(_expected.AsSpan(shot * _flipBytes, _flipBytes)) ? 0 : repeats;
            Unexplained += verdict.Confidence == 0 ? repeats : 0;
            Capped += verdict.IsCapped ? repeats : 0;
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
