using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// Runs a lookup decoder while a shot's bits arrive: a circuit's results, or a model's detection events. It takes each step as
/// soon as it has its bits, so it is never behind, and it allocates nothing once it is made. It is a mutable struct: keep it in
/// a variable or a field that is not readonly, and pass it by reference.
/// </summary>
public struct StreamingLookup
{
    /// <summary>So many bits are taken in at once, before the steps that they complete.</summary>
    private const int PieceBytes = sizeof(ulong);

    private readonly DecoderTables? _program;
    private readonly DecoderTables _entries;
    private readonly bool _takesResults;

    /// <summary>The latest bits lie in a ring of so many words. After it come the sweep bits.</summary>
    private readonly int _ringWords;

    /// <summary>Only for a circuit that looks back too far for the struct's own memory.</summary>
    private readonly ulong[]? _largeMemory;
    private SmallMemory _smallMemory;

    private LookupState _state;
    private StepCursor _cursor;
    private int _taken;
    private bool _isSwept;

    internal StreamingLookup(DecoderTables program, DecoderTables entries)
    {
        _program = program;
        _entries = entries;
        LookupHeader header = LookupTables.HeaderOf(program());
        _takesResults = header.Results >= 0;

        // Beyond what a step looks back on, it holds a piece, and the word that a piece may spill into.
        _ringWords = 1 << Bits.Length((ulong)(header.Memory / 64) + 3);
        int words = _ringWords + (header.SweepBits / 64) + 2;
        _largeMemory = words * sizeof(ulong) > Unsafe.SizeOf<SmallMemory>() ? new ulong[words] : null;
        Reset();
    }

    /// <summary>How many bits the present shot still lacks.</summary>
    public int Remaining { get; private set; }

    private readonly LookupTables Tables
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            new(
                (
                    _program
                    ?? throw new InvalidOperationException("This stream has no tables; get one from CreateStream.")
                )(),
                _entries(),
                _takesResults
            );
    }

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    private ref ulong Memory =>
        ref _largeMemory is null ? ref Unsafe.As<SmallMemory, ulong>(ref _smallMemory) : ref _largeMemory[0];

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
        ref ulong memory = ref Memory;
        for (int first = 0; first < count; first += 64)
        {
            int length = Math.Min(64, count - first);
            ulong piece = 0;
            for (int bit = 0; bit < length; bit += 8)
            {
                piece |= (ulong)bits[(first + bit) >> 3] << bit;
            }

            Append(ref memory, piece, length);
            TakeSteps(tables, ref memory);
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
        _taken = 0;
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
            Unsafe.Add(ref Unsafe.As<ulong, byte>(ref Memory), (_ringWords * sizeof(ulong)) + i) = sweep[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Sum(
        in LookupTables tables,
        int firstTerm,
        int endTerm,
        ref ulong words,
        int start,
        int wordMask
    )
    {
        uint sum = 0;
        for (int i = firstTerm; i < endTerm; i++)
        {
            ref readonly InputTerm term = ref tables.TermAt(i);
            int first = start + term.Offset;

            // Shifting twice gives 0 where one shift by 64 would wrap round.
            ulong low = Unsafe.Add(ref words, (first >> 6) & wordMask) >> (first & 63);
            ulong high = Unsafe.Add(ref words, ((first >> 6) + 1) & wordMask) << 1 << (63 - (first & 63));
            sum ^= ((uint)(low | high) & term.Mask) << term.Shift;
        }

        return sum;
    }

    /// <summary>Bits past the count are stored too, but the next ones replace them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ref ulong ring, ulong bits, int count)
    {
        int used = _taken & 63;
        ref ulong last = ref Unsafe.Add(ref ring, (_taken >> 6) & (_ringWords - 1));
        last = (last & (Bits.Single(used) - 1)) | (bits << used);
        Unsafe.Add(ref ring, ((_taken >> 6) + 1) & (_ringWords - 1)) = bits >> 1 >> (63 - used);
        _taken += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeSteps(in LookupTables tables, ref ulong ring)
    {
        while (_cursor.Index < tables.Header.Steps)
        {
            ref readonly LookupStep step = ref tables.StepAt(_cursor.Index);
            if (_cursor.Start + step.Input.Needed > _taken)
            {
                return;
            }

            uint input =
                step.Input.Constant
                ^ Sum(tables, step.Input.FirstTerm, step.Input.FirstSweepTerm, ref ring, _cursor.Start, _ringWords - 1);
            if (_isSwept)
            {
                input ^= Sum(
                    tables,
                    step.Input.FirstSweepTerm,
                    step.Input.EndTerm,
                    ref Unsafe.Add(ref ring, _ringWords),
                    start: 0,
                    wordMask: -1
                );
            }

            _state.Take(tables, step, input);
            _state.Prefetch(tables);
            _cursor.MovePast(step);
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct SmallMemory(long A, long B, long C, long D, long E, long F);
}
