using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// Runs a lookup decoder while a shot's bits arrive: a circuit's results, or a model's detection events. It takes each step as
/// soon as it has its bits, so it is never behind, and it allocates nothing once it is made. It is a mutable struct: keep it in
/// a variable or a field that is not readonly, and pass it by reference.
/// </summary>
public struct LookupStream
{
    /// <summary>So many bits are taken in at once, before the steps that they complete.</summary>
    private const int PieceBytes = 8;

    private readonly DecoderTables? _program;
    private readonly DecoderTables _entries;
    private readonly bool _takesResults;

    /// <summary>The latest bits lie in a ring of so many bytes. Its first word is repeated after it, and then come the sweep bits.</summary>
    private readonly int _ringBytes;

    /// <summary>Only for a circuit that looks back too far for the struct's own memory.</summary>
    private readonly byte[]? _largeMemory;
    private SmallMemory _smallMemory;

    private LookupState _state;
    private LoopCursor _cursor;
    private int _startOfStep;
    private int _taken;
    private bool _isSwept;

    internal LookupStream(DecoderTables program, DecoderTables entries)
    {
        _program = program;
        _entries = entries;
        LookupHeader header = LookupTables.HeaderOf(program());
        _takesResults = header.Results >= 0;
        _ringBytes = 1 << Bits.Length((ulong)(Bits.BytesFor(header.Memory) + (2 * PieceBytes)));
        int bytes = _ringBytes + sizeof(uint) + Bits.BytesFor(header.SweepBits) + sizeof(uint);
        _largeMemory = bytes > Unsafe.SizeOf<SmallMemory>() ? new byte[bytes] : null;
        Reset();
    }

    /// <summary>How many bits the present shot still lacks.</summary>
    public int Remaining { get; private set; }

    private readonly LookupTables Tables =>
        new(
            (
                _program ?? throw new InvalidOperationException("This stream has no tables; get one from CreateStream.")
            )(),
            _entries(),
            _takesResults
        );

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    private ref byte Memory =>
        ref _largeMemory is null ? ref Unsafe.As<SmallMemory, byte>(ref _smallMemory) : ref _largeMemory[0];

    /// <summary>Takes the shot's next bit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The shot is whole already.</exception>
    public void Push(bool bit) => Push([bit ? (byte)1 : (byte)0], count: 1);

    /// <summary>Takes the shot's next bits, one in each element.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The shot does not lack so many.</exception>
    public void Push(scoped ReadOnlySpan<bool> bits)
    {
        PackedShots.RequireRoom(bits.Length, bits.Length, Remaining, nameof(bits));
        Span<byte> packed = stackalloc byte[PieceBytes];
        for (int count; !bits.IsEmpty; bits = bits.Slice(count))
        {
            count = PackedShots.Pack(bits, packed);
            Push(packed, count);
        }
    }

    /// <inheritdoc cref="StreamingDecoder.Push(ReadOnlySpan{byte}, int)"/>
    [MethodImpl(Bits.HotLoop)]
    public void Push(scoped ReadOnlySpan<byte> bits, int count)
    {
        LookupTables tables = Tables;
        PackedShots.RequireRoom(count, 8L * bits.Length, Remaining, nameof(count));
        Remaining -= count;
        ref byte memory = ref Memory;
        for (int at = 0; count > 0; at++, count -= 8)
        {
            Append(ref memory, bits[at], Math.Min(8, count));
            if (count <= 8 || at % PieceBytes == PieceBytes - 1)
            {
                TakeSteps(tables, ref memory);
            }
        }
    }

    /// <summary>Ends the shot, and begins the next.</summary>
    /// <returns>Observable i in bit i: its corrected value for a circuit, and its predicted flip for a model.</returns>
    /// <exception cref="InvalidOperationException">The shot still lacks bits.</exception>
    public ulong Finish()
    {
        uint answer =
            Remaining == 0
                ? _state.Answer(Tables)
                : throw new InvalidOperationException(
                    $"The shot lacks {Remaining} bits; push them, or call Reset to drop it."
                );
        Reset();
        return answer;
    }

    /// <inheritdoc cref="StreamingDecoder.Reset()"/>
    public void Reset()
    {
        _state = default;
        _cursor = default;
        _startOfStep = _taken = 0;
        _isSwept = false;
        Remaining = Tables.ShotBits;
    }

    /// <inheritdoc cref="StreamingDecoder.Reset(ReadOnlySpan{byte})"/>
    public void Reset(scoped ReadOnlySpan<byte> sweep)
    {
        PackedShots.RequireOne(sweep, Tables.Header.SweepBits, nameof(sweep));
        Reset();
        _isSwept = true;
        for (int i = 0; i < sweep.Length; i++)
        {
            Unsafe.Add(ref Memory, _ringBytes + sizeof(uint) + i) = sweep[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Sum(ReadOnlySpan<InputTerm> terms, ref byte bits, int start, int byteMask)
    {
        uint sum = 0;
        foreach (ref readonly InputTerm term in terms)
        {
            int first = start + term.Offset;
            sum ^=
                (
                    (Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref bits, (first >> 3) & byteMask)) >> (first & 7))
                    & term.Mask
                ) << term.Shift;
        }

        return sum;
    }

    /// <summary>Bits past the count are stored too, but the next ones replace them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ref byte ring, byte bits, int count)
    {
        int used = _taken & 7;
        ref byte last = ref Unsafe.Add(ref ring, (_taken >> 3) & (_ringBytes - 1));
        last = (byte)((last & ((1 << used) - 1)) | (bits << used));
        Unsafe.Add(ref ring, ((_taken >> 3) + 1) & (_ringBytes - 1)) = (byte)(bits >> (8 - used));
        _taken += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeSteps(in LookupTables tables, ref byte ring)
    {
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref ring, _ringBytes), Unsafe.ReadUnaligned<uint>(ref ring));
        while (_cursor.Index < tables.Steps.Length && _startOfStep + tables.Inputs[_cursor.Index].Needed <= _taken)
        {
            ref readonly StepInput input = ref tables.Inputs[_cursor.Index];
            uint sum =
                input.Constant
                ^ Sum(tables.Terms[input.FirstTerm..input.FirstSweepTerm], ref ring, _startOfStep, _ringBytes - 1);
            if (_isSwept)
            {
                sum ^= Sum(
                    tables.Terms[input.FirstSweepTerm..input.EndTerm],
                    ref Unsafe.Add(ref ring, _ringBytes + sizeof(uint)),
                    start: 0,
                    byteMask: -1
                );
            }

            _state.Take(tables, _cursor.Index, sum);
            _startOfStep += input.Length;
            _cursor.MoveOn(tables.Loops);
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct SmallMemory(long A, long B, long C, long D, long E, long F);
}
