using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: shots in Stim's b8 layout, each padded to whole bytes, least significant bit first.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct ShotBatch
{
    private readonly ReadOnlySpan<byte> _syndromes;
    private readonly Span<byte> _flips;
    private readonly int _syndromeBits;
    private readonly int _flipBytes;

    /// <summary>Pairs a batch of syndromes with the span for its flips.</summary>
    /// <exception cref="ArgumentException">
    /// The last shot is cut short, the flips do not fit, or the two overlap.
    /// </exception>
    public ShotBatch(ReadOnlySpan<byte> syndromes, Span<byte> flips, int syndromeBits, int logicalQubits)
    {
        _flipBytes = Bits.BytesFor(2 * logicalQubits);
        Count = PackedShots.Count(syndromes, Bits.BytesFor(syndromeBits), flips, _flipBytes, nameof(syndromes));
        _syndromes = syndromes;
        _flips = flips.Slice(0, Count * _flipBytes);
        _syndromeBits = syndromeBits;
    }

    /// <summary>The number of shots.</summary>
    public int Count { get; }

    /// <summary>One shot's syndrome, without its padding.</summary>
    public ulong Syndrome(int shot)
    {
        int bytes = Bits.BytesFor(_syndromeBits);
        ulong syndrome = 0;
        for (int i = 0; i < bytes; i++)
        {
            syndrome |= (ulong)_syndromes[(shot * bytes) + i] << (8 * i);
        }

        return syndrome & Bits.Below(_syndromeBits);
    }

    /// <summary>Writes which logical operators one shot's correction anticommutes with.</summary>
    public void SetFlips(
        int shot,
        PauliString correction,
        ReadOnlySpan<PauliString> logicalX,
        ReadOnlySpan<PauliString> logicalZ
    )
    {
        Span<byte> flips = _flips.Slice(shot * _flipBytes, _flipBytes);
        flips.Clear();
        for (int i = 0; i < logicalX.Length; i++)
        {
            int pair = (logicalX[i].CommutesWith(correction) ? 0 : 1) | (logicalZ[i].CommutesWith(correction) ? 0 : 2);
            flips[i / 4] |= (byte)(pair << (2 * (i % 4)));
        }
    }

    /// <summary>The same for flips that are already known, and fit one word.</summary>
    internal void SetFlips(int shot, ulong bits)
    {
        for (int i = 0; i < _flipBytes; i++)
        {
            _flips[(shot * _flipBytes) + i] = (byte)(bits >> (8 * i));
        }
    }
}
