using System.Diagnostics;
using System.Runtime.InteropServices;

namespace AsymQecc.Python;

/// <summary>Shots in the b8 layout, and how far their decoding has come. asymqecc/_native.py has its twin.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Batch
{
    /// <summary>After so long it returns to Python, which can then notice Ctrl+C.</summary>
    private static readonly TimeSpan _moment = TimeSpan.FromMilliseconds(50);

    public byte* Shots { get; set; }

    /// <summary>Null if all are 0.</summary>
    public byte* Sweeps { get; set; }

    public byte* Answers { get; set; }

    /// <summary>Null if they are not wanted.</summary>
    public double* Confidences { get; set; }

    public long Count { get; set; }

    public long Done { get; set; }

    public long Unexplained { get; set; }

    public long Capped { get; set; }

    public void Continue(HeldDecoder held)
    {
        const int mostVerdicts = 256;
        Span<ShotVerdict> verdicts = stackalloc ShotVerdict[held.HasVerdicts ? (int)Math.Min(Count, mostVerdicts) : 0];
        int most = held.HasVerdicts ? mostVerdicts : Math.Max(1, (1 << 20) / (1 + held.ShotBytes));
        int sweepBytes = Sweeps is null ? 0 : held.SweepBytes;
        long start = Stopwatch.GetTimestamp();

        // A sum's shots may be slow, so it begins with one, and takes twice as many each time.
        for (
            int length = held.HasVerdicts ? 1 : most;
            Done < Count && Stopwatch.GetElapsedTime(start) < _moment;
            length = Math.Min(most, 2 * length)
        )
        {
            int count = (int)Math.Min(length, Count - Done);
            var shots = new ShotSpan(
                count,
                new(Shots + (Done * held.ShotBytes), count * held.ShotBytes),
                held.AreResults,
                new(Sweeps + (Done * sweepBytes), count * sweepBytes)
            );
            held.Decoder.Decode(
                shots,
                new(Answers + (Done * held.AnswerBytes), count * held.AnswerBytes),
                verdicts,
                CancellationToken.None
            );
            for (int i = 0; i < count && held.HasVerdicts; i++)
            {
                Unexplained += verdicts[i].Confidence == 0 ? 1 : 0;
                Capped += verdicts[i].IsCapped ? 1 : 0;
                if (Confidences is not null)
                {
                    Confidences[Done + i] = verdicts[i].Confidence;
                }
            }

            Done += count;
        }
    }
}
