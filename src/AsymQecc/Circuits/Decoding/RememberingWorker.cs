using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Keeps the answers to shots with few events. At low noise most shots have no fault or one, so they are few and come again and
/// again. An answer depends on the events alone, so this changes none.
/// </summary>
internal sealed class RememberingWorker(FoldedModel folded, IShotWorker worker) : IShotWorker
{
    /// <summary>A key has so many bits for each event, and so room for four.</summary>
    private const int EventBits = 16;
    private const int SlotBits = 14;

    /// <summary>Memory is not set aside for a decoder that gets fewer shots.</summary>
    private const int LeastShots = 256;

    private const ulong TooMany = ulong.MaxValue;

    private readonly int _detectors = folded.Detectors;
    private Memory[]? _slots;
    private int _shots;

    private EventFinder Finder => field ??= new(folded);

    public static bool Suits(FoldedModel folded) =>
        folded is { Detectors: < (1 << EventBits) - 1, Observables: <= 64 } && folded.ShotBits < 1 << 20;

    [MethodImpl(Bits.HotLoop)]
    public ShotVerdict Decode(ShotSpan shot, Span<byte> answer, CancellationToken cancellation)
    {
        if (_shots < LeastShots)
        {
            _shots++;
            return worker.Decode(shot, answer, cancellation);
        }

        ReadOnlySpan<byte> events = shot.AreResults ? Finder.Find(shot.Bytes, shot.Sweeps) : shot.Bytes;
        ulong key = KeyOf(events);
        ShotVerdict verdict =
            key == TooMany
                ? worker.Decode(new(1, events, areResults: false), answer, cancellation)
                : Recall(key, events, answer, cancellation);
        if (shot.AreResults)
        {
            Finder.AddObservablesTo(answer);
        }

        return verdict;
    }

    [MethodImpl(Bits.HotLoop)]
    private ShotVerdict Recall(ulong key, ReadOnlySpan<byte> events, Span<byte> answer, CancellationToken cancellation)
    {
        ref Memory slot = ref (_slots ??= new Memory[1 << SlotBits])[Bits.Top(key * Bits.Mixer, SlotBits)];
        if (slot.IsFilled && slot.Key == key)
        {
            for (int i = 0; i < answer.Length; i++)
            {
                answer[i] = (byte)(slot.Flips >> (8 * i));
            }

            slot.WasUsed = true;
            return slot.Verdict;
        }

        // An answer that has served gets a second chance, so that a pattern which comes only once does not push it out.
        ShotVerdict verdict = worker.Decode(new(1, events, areResults: false), answer, cancellation);
        slot = slot.WasUsed
            ? slot with
            {
                WasUsed = false,
            }
            : new(key, WordAt(answer, 0), verdict, IsFilled: true, WasUsed: false);
        return verdict;
    }

    /// <summary>The detectors that fired, each counted from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong KeyOf(ReadOnlySpan<byte> events)
    {
        ulong key = 0;
        for (int first = 0; first < _detectors; first += 64)
        {
            for (ulong rest = WordAt(events, first / 8) & Bits.Below(_detectors - first); rest != 0; rest &= rest - 1)
            {
                if (key >> (64 - EventBits) != 0)
                {
                    return TooMany;
                }

                key = (key << EventBits) | (uint)(first + Bits.LowestPosition(rest) + 1);
            }
        }

        return key;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordAt(ReadOnlySpan<byte> bytes, int at)
    {
        if (bytes.Length - at >= sizeof(ulong))
        {
            return BinaryPrimitives.ReadUInt64LittleEndian(bytes.Slice(at));
        }

        ulong word = 0;
        for (int i = bytes.Length - 1; i >= at; i--)
        {
            word = (word << 8) | bytes[i];
        }

        return word;
    }

    private record struct Memory(ulong Key, ulong Flips, ShotVerdict Verdict, bool IsFilled, bool WasUsed);
}
