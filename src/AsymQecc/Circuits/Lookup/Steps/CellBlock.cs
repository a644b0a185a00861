using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>
/// One thread's memory for the cells of a step. A cell holds a number for each of a few beliefs, its <em>lanes</em>, so that
/// vector instructions serve them all and none ever mixes them. The results are then the same on any processor.
/// </summary>
internal sealed class CellBlock
{
    private const int CacheLine = 64;

    public static readonly int CellBytes = Math.Max(32, Vector<byte>.Count);

    private byte[] _bytes = [];

    /// <summary>On a cache line, since vectors that straddle two are slow. Should the array move, that only costs time.</summary>
    private int _start;

    /// <summary>For the few faults that cannot be applied in place.</summary>
    public CellBlock Spare => field ??= new();

    public static int Lanes<T>()
        where T : struct => CellBytes / Unsafe.SizeOf<T>();

    /// <summary>The cells of so many bits. What they held is lost if they are more than ever before.</summary>
    public unsafe Span<T> As<T>(int cellBits)
        where T : struct
    {
        if (_bytes.Length < (CellBytes << cellBits) + CacheLine)
        {
            _bytes = new byte[(CellBytes << cellBits) + CacheLine];
            _start = (int)(-(long)Unsafe.AsPointer(ref _bytes[0]) & (CacheLine - 1));
        }

        return MemoryMarshal.Cast<byte, T>(_bytes.AsSpan(_start, CellBytes << cellBits));
    }
}
