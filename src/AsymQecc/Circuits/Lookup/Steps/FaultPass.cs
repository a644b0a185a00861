using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A fault, with the bits of a cell that it flips.</summary>
internal readonly record struct CellFlip(int Cell, double Probability);

/// <summary>One trip through the cells of a step, which applies three independent faults, or else one source of any kind.</summary>
/// <param name="live">The bits that may be set in a cell that matters.</param>
/// <param name="flips">Independent faults, with their odds for a probability; or else all outcomes of the source.</param>
/// <param name="pivots">For independent faults, which join the cells into cubes: just one cell of each has none of these bits.</param>
internal sealed class FaultPass(int live, CellFlip[] flips, int pivots)
{
    /// <summary>The eight cells of a cube just fit the registers.</summary>
    public const int CubeBits = 3;

    /// <summary>About how many products one belief takes.</summary>
    public long Work => (long)(pivots == 0 ? 2 * flips.Length : CubeBits) << Bits.Count((ulong)live);

    public static FaultPass OfSource(int live, CellFlip[] faults) =>
        new(live, [new(Cell: 0, Math.Max(0, 1 - faults.Sum(fault => fault.Probability))), .. faults], pivots: 0);

    /// <summary>Takes three faults of which none is a sum of the others. If there are too few, faults that never happen fill in.</summary>
    public static FaultPass TakeCube(int live, List<CellFlip> waiting)
    {
        var basis = new Gf2Basis();
        CellFlip[] cube =
        [
            .. waiting
                .Concat(Bits.Positions((ulong)live).Select(bit => new CellFlip(1 << bit, Probability: 0)))
                .Where(flip => basis.TryAdd((ulong)flip.Cell, out _))
                .Take(CubeBits),
        ];
        Array.ForEach(cube, flip => waiting.Remove(flip));

        // The highest bits of the cube's cells, so that the low bits run through memory in order.
        ulong[] corners = Bits.Span([.. cube.Select(flip => (ulong)flip.Cell)]);
        return new(live, cube, corners.Skip(1).Select(cell => 1 << (Bits.Length(cell) - 1)).Distinct().Sum());
    }

    public void Apply<T>(CellBlock block, int cellBits)
        where T : struct
    {
        ref byte cells = ref MemoryMarshal.GetReference(block.As<byte>(cellBits));
        if (pivots == 0)
        {
            ApplySource<T>(ref cells, ref MemoryMarshal.GetReference(block.Spare.As<byte>(cellBits)));
        }
        else
        {
            ApplyCube(ref cells, Repeated<T>(flips[0]), Repeated<T>(flips[1]), Repeated<T>(flips[2]));
        }
    }

    private static Vector<T> Repeated<T>(CellFlip flip)
        where T : struct =>
        typeof(T) == typeof(float)
            ? (Vector<T>)(object)new Vector<float>((float)flip.Probability)
            : (Vector<T>)(object)new Vector<double>(flip.Probability);

    /// <summary>The bits of the offsets of all vectors in the cells that have only some bits. A cell may hold several vectors.</summary>
    private static nint OffsetBits(int cellBits) => ((cellBits + 1) * CellBlock.CellBytes) - Vector<byte>.Count;

    /// <summary>Subtracting a set of bits and masking with it steps through its subsets, in rising order, and then back to none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint NextSubset(nint subset, nint set) => (subset - set) & set;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector<T> At<T>(ref byte cells, nint offset)
        where T : struct => ref Unsafe.As<byte, Vector<T>>(ref Unsafe.Add(ref cells, offset));

    [MethodImpl(Bits.HotLoop)]
    private void ApplySource<T>(ref byte cells, ref byte before)
        where T : struct
    {
        nint offsets = OffsetBits(live);
        nint at = 0;
        do
        {
            At<T>(ref before, at) = At<T>(ref cells, at);
            At<T>(ref cells, at) = Vector<T>.Zero;
        } while ((at = NextSubset(at, offsets)) != 0);

        foreach (CellFlip flip in flips)
        {
            Vector<T> probability = Repeated<T>(flip);
            nint flipped = flip.Cell * CellBlock.CellBytes;
            do
            {
                At<T>(ref cells, at) += probability * At<T>(ref before, at ^ flipped);
            } while ((at = NextSubset(at, offsets)) != 0);
        }
    }

    /// <summary>Each fault mixes the two ends of four edges of the cube.</summary>
    [MethodImpl(Bits.HotLoop)]
    private void ApplyCube<T>(ref byte cells, Vector<T> xOdds, Vector<T> yOdds, Vector<T> zOdds)
        where T : struct
    {
        nint corners = OffsetBits(live & ~pivots);
        nint x = flips[0].Cell * CellBlock.CellBytes;
        nint y = flips[1].Cell * CellBlock.CellBytes;
        nint z = flips[2].Cell * CellBlock.CellBytes;
        nint at = 0;
        do
        {
            Vector<T> c0 = At<T>(ref cells, at),
                c1 = At<T>(ref cells, at ^ x);
            Vector<T> c2 = At<T>(ref cells, at ^ y),
                c3 = At<T>(ref cells, at ^ y ^ x);
            Vector<T> c4 = At<T>(ref cells, at ^ z),
                c5 = At<T>(ref cells, at ^ z ^ x);
            Vector<T> c6 = At<T>(ref cells, at ^ z ^ y),
                c7 = At<T>(ref cells, at ^ z ^ y ^ x);
            (c0, c1) = (c0 + (xOdds * c1), c1 + (xOdds * c0));
            (c2, c3) = (c2 + (xOdds * c3), c3 + (xOdds * c2));
            (c4, c5) = (c4 + (xOdds * c5), c5 + (xOdds * c4));
            (c6, c7) = (c6 + (xOdds * c7), c7 + (xOdds * c6));
            (c0, c2) = (c0 + (yOdds * c2), c2 + (yOdds * c0));
            (c1, c3) = (c1 + (yOdds * c3), c3 + (yOdds * c1));
            (c4, c6) = (c4 + (yOdds * c6), c6 + (yOdds * c4));
            (c5, c7) = (c5 + (yOdds * c7), c7 + (yOdds * c5));
            At<T>(ref cells, at) = c0 + (zOdds * c4);
            At<T>(ref cells, at ^ z) = c4 + (zOdds * c0);
            At<T>(ref cells, at ^ x) = c1 + (zOdds * c5);
            At<T>(ref cells, at ^ z ^ x) = c5 + (zOdds * c1);
            At<T>(ref cells, at ^ y) = c2 + (zOdds * c6);
            At<T>(ref cells, at ^ z ^ y) = c6 + (zOdds * c2);
            At<T>(ref cells, at ^ y ^ x) = c3 + (zOdds * c7);
            At<T>(ref cells, at ^ z ^ y ^ x) = c7 + (zOdds * c3);
        } while ((at = NextSubset(at, corners)) != 0);
    }
}
