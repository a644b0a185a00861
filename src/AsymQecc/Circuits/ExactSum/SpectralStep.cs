using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
#endif

namespace AsymQecc;

/// <summary>
/// A <see cref="ExactStep"/> as it acts on the Walsh-Hadamard transform F of the state. All its faults and its
/// result r come to one pass: F[u] becomes A[u] F[u without the slot] + (-1)^r B[u] F[u with the slot], with one A and
/// B for each result of its second detector.
/// </summary>
/// <remarks>
/// A and B depend on u only through its overlap with the faults, so blocks of 16 entries share a few rows of a table.
/// A block's row is a linear function of its number.
/// </remarks>
internal readonly ref struct SpectralStep
{
    public const int BlockBits = 4;
    public const int Block = 1 << BlockBits;
    public const int RowLength = 2 * Block;

    private readonly int _slot;
    private readonly int _slotRow;
    private readonly int _tableLength;

    /// <summary>Entry i is what changes in the row's offset when counting the blocks carries into bit i.</summary>
    private readonly ReadOnlySpan<int> _rowChanges;
    private readonly ReadOnlySpan<double> _tables;

    /// <summary>A step over the bytes that were built for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpectralStep(ReadOnlySpan<byte> data)
    {
        var sections = new Sections(data);
        ReadOnlySpan<int> numbers = sections.Next<int>();
        Width = numbers[0];
        _slot = numbers[1];
        _slotRow = numbers[2];
        _tableLength = numbers[3];
        _rowChanges = numbers.Slice(4);
        _tables = sections.Next<double>();
    }

    public int Width { get; }

    /// <summary>The pass, in place, for results as <see cref="ExactStep.Results"/> gives them.</summary>
    public void Apply(double[] state, int results)
    {
#if NET
        // A slot within a vector would need a shuffle. The observables take the lowest bits, so that is rare.
        if (Vector.IsHardwareAccelerated && (_slot & (Vector<double>.Count - 1)) == 0)
        {
            ApplyVectors(state.AsSpan(0, 1 << Width), results);
            return;
        }
#endif
        ApplyScalars(state, results);
    }

    [MethodImpl(Bits.HotLoop)]
    public void ApplyScalars(double[] state, int results)
    {
        ReadOnlySpan<double> table = TableFor(results);
        double sign = 1 - (2 * (results & 1));
        int slot = _slot;
        for (int start = 0, row = 0; start < 1 << Width; start += Block, row ^= RowChange(start))
        {
            int partner = (row ^ _slotRow) + (slot % Block);
            for (int j = 0; j < Block && (start & slot) == 0; j = (j + 1 + slot) & ~slot)
            {
                double without = state[start + j];
                double with = sign * state[start + j + slot];
                state[start + j] = (table[row + j] * without) + (table[row + j + Block] * with);
                state[start + j + slot] = (table[partner + j] * without) + (table[partner + j + Block] * with);
            }
        }
    }

#if NET
    /// <summary>
    /// The same sums and products as <see cref="ApplyScalars"/>, none of them fused, so the two agree in every bit.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private void ApplyVectors(Span<double> state, int results)
    {
        ref double values = ref MemoryMarshal.GetReference(state);
        ref double table = ref MemoryMarshal.GetReference(TableFor(results));
        var sign = new Vector<double>(1 - (2 * (results & 1)));
        var slot = (nuint)_slot;
        for (int start = 0, row = 0; start < state.Length; start += Block, row ^= RowChange(start))
        {
            if (((nuint)start & slot) != 0)
            {
                continue;
            }

            ref double block = ref Unsafe.Add(ref values, start);
            ref double own = ref Unsafe.Add(ref table, row);
            ref double partner = ref Unsafe.Add(ref table, (nuint)(row ^ _slotRow) + (slot % Block));
            for (nuint j = 0; j < Block; j = (j + (nuint)Vector<double>.Count + slot) & ~slot)
            {
                Vector<double> without = Vector.LoadUnsafe(ref block, j);
                Vector<double> with = sign * Vector.LoadUnsafe(ref block, j + slot);
                Combine(ref own, j, without, with).StoreUnsafe(ref block, j);
                Combine(ref partner, j, without, with).StoreUnsafe(ref block, j + slot);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Combine(ref double row, nuint column, Vector<double> without, Vector<double> with) =>
        (Vector.LoadUnsafe(ref row, column) * without) + (Vector.LoadUnsafe(ref row, column + Block) * with);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowChange(int start) => _rowChanges[Bits.LowestPosition((uint)start) - BlockBits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> TableFor(int results) => _tables.Slice((results >> 1) * _tableLength, _tableLength);
}
