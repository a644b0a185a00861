#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace AsymQecc;

/// <summary>
/// Batch kernels that hold the dense flip table in registers and look it up with byte shuffles.
/// Each decodes whole vectors of shots, and returns how many shots that was.
/// </summary>
internal static class VectorFlips
{
    /// <summary>The instructions that <see cref="FromBytes"/> uses in this process.</summary>
    public static string InstructionSet =>
        Avx512Vbmi.IsSupported ? "AVX-512"
        : Avx2.IsSupported ? "AVX2"
        : AdvSimd.Arm64.IsSupported ? "Arm"
        : "scalar";

    /// <summary>For shots of one byte.</summary>
    public static int FromBytes(ReadOnlySpan<byte> dense, ReadOnlySpan<byte> syndromes, Span<byte> flips) =>
        Avx512Vbmi.IsSupported
            ? BytesAvx512(dense, As<Vector512<byte>>(syndromes), MemoryMarshal.Cast<byte, Vector512<byte>>(flips))
        : Avx2.IsSupported
            ? BytesAvx2(dense, As<Vector256<byte>>(syndromes), MemoryMarshal.Cast<byte, Vector256<byte>>(flips))
        : AdvSimd.Arm64.IsSupported
            ? BytesArm(dense, As<Vector128<byte>>(syndromes), MemoryMarshal.Cast<byte, Vector128<byte>>(flips))
        : 0;

    /// <summary>For shots of two bytes. Only AVX-512 has the registers for their table of 1 KiB.</summary>
    public static int FromPairs(ReadOnlySpan<byte> dense, ReadOnlySpan<byte> syndromes, Span<byte> flips) =>
        Avx512Vbmi.IsSupported
            ? PairsAvx512(
                As<Vector512<byte>>(dense),
                As<Vector512<byte>>(syndromes),
                MemoryMarshal.Cast<byte, Vector512<byte>>(flips)
            )
            : 0;

    [MethodImpl(Bits.HotLoop)]
    private static int BytesAvx512(
        ReadOnlySpan<byte> dense,
        ReadOnlySpan<Vector512<byte>> syndromes,
        Span<Vector512<byte>> flips
    )
    {
        var plane = Vector512.Create(dense);
        for (int i = 0; i < flips.Length; i++)
        {
            flips[i] = PickPair(Avx512Vbmi.PermuteVar64x8(plane, syndromes[i]), syndromes[i]);
        }

        return flips.Length * Vector512<byte>.Count;
    }

    [MethodImpl(Bits.HotLoop)]
    private static int PairsAvx512(
        ReadOnlySpan<Vector512<byte>> planes,
        ReadOnlySpan<Vector512<byte>> syndromes,
        Span<Vector512<byte>> flips
    )
    {
        planes = planes[..16];
        Vector512<byte> evens = Vector512.Create(
            Avx512BW.ConvertToVector256Byte(EvenWords(0)),
            Avx512BW.ConvertToVector256Byte(EvenWords(64))
        );
        Vector512<byte> odds = evens + Vector512<byte>.One;
        for (int i = 0; i < flips.Length; i++)
        {
            Vector512<byte> first = syndromes[2 * i],
                second = syndromes[(2 * i) + 1];
            Vector512<byte> low = Avx512Vbmi.PermuteVar64x8x2(first, evens, second),
                high = Avx512Vbmi.PermuteVar64x8x2(first, odds, second);

            // One shuffle spans two planes, so bit 8 of the syndrome joins the index. Bits 9 to 11 choose among the
            // shuffles.
            var index = Vector512.ConditionalSelect(Vector512.Create((byte)63), low, (high.AsUInt16() << 6).AsByte());
            flips[i] = PickPair(
                ByBit(high, 3, EightPlanes(planes, 8, index, high), EightPlanes(planes, 0, index, high)),
                low
            );
        }

        return flips.Length * Vector512<byte>.Count;
    }

    [MethodImpl(Bits.HotLoop)]
    private static int BytesAvx2(
        ReadOnlySpan<byte> dense,
        ReadOnlySpan<Vector256<byte>> syndromes,
        Span<Vector256<byte>> flips
    )
    {
        // A shuffle reaches 16 bytes, so there are four, and blends on the syndrome's upper bits choose among them.
        ReadOnlySpan<Vector128<byte>> quarters = As<Vector128<byte>>(dense);
        Vector256<byte> a = Twice(quarters[0]),
            b = Twice(quarters[1]),
            c = Twice(quarters[2]),
            d = Twice(quarters[3]);
        for (int i = 0; i < flips.Length; i++)
        {
            Vector256<byte> shots = syndromes[i],
                index = shots & Vector256.Create((byte)15);
            Vector256<byte> entries = ByBit(
                shots,
                5,
                ByBit(shots, 4, Avx2.Shuffle(d, index), Avx2.Shuffle(c, index)),
                ByBit(shots, 4, Avx2.Shuffle(b, index), Avx2.Shuffle(a, index))
            );
            entries = ByBit(shots, 7, (entries.AsUInt16() >> 4).AsByte(), entries);
            flips[i] = ByBit(shots, 6, (entries.AsUInt16() >> 2).AsByte(), entries) & Vector256.Create((byte)3);
        }

        return flips.Length * Vector256<byte>.Count;
    }

    [MethodImpl(Bits.HotLoop)]
    private static int BytesArm(
        ReadOnlySpan<byte> dense,
        ReadOnlySpan<Vector128<byte>> syndromes,
        Span<Vector128<byte>> flips
    )
    {
        ReadOnlySpan<Vector128<byte>> quarters = As<Vector128<byte>>(dense);
        Vector128<byte> a = quarters[0],
            b = quarters[1],
            c = quarters[2],
            d = quarters[3];
        for (int i = 0; i < flips.Length; i++)
        {
            // A negative count shifts to the right, by each lane's own amount.
            Vector128<byte> shots = syndromes[i],
                entries = AdvSimd.Arm64.VectorTableLookup((a, b, c, d), shots & Vector128.Create((byte)63));
            Vector128<sbyte> counts = -((shots >> 5) & Vector128.Create((byte)6)).AsSByte();
            flips[i] = AdvSimd.ShiftLogical(entries, counts) & Vector128.Create((byte)3);
        }

        return flips.Length * Vector128<byte>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> EightPlanes(
        ReadOnlySpan<Vector512<byte>> planes,
        int first,
        Vector512<byte> index,
        Vector512<byte> high
    ) => ByBit(high, 2, FourPlanes(planes, first + 4, index, high), FourPlanes(planes, first, index, high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> FourPlanes(
        ReadOnlySpan<Vector512<byte>> planes,
        int first,
        Vector512<byte> index,
        Vector512<byte> high
    ) =>
        ByBit(
            high,
            1,
            Avx512Vbmi.PermuteVar64x8x2(planes[first + 2], index, planes[first + 3]),
            Avx512Vbmi.PermuteVar64x8x2(planes[first], index, planes[first + 1])
        );

    /// <summary>
    /// Bits 6 and 7 of each shot pick two bits of its entry. x86 shifts only words; the last mask drops what crosses
    /// between bytes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> PickPair(Vector512<byte> entries, Vector512<byte> shots)
    {
        entries = ByBit(shots, 7, (entries.AsUInt16() >> 4).AsByte(), entries);
        return ByBit(shots, 6, (entries.AsUInt16() >> 2).AsByte(), entries) & Vector512.Create((byte)3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> ByBit(
        Vector512<byte> selector,
        int bit,
        Vector512<byte> whenSet,
        Vector512<byte> whenClear
    ) =>
        Vector512.ConditionalSelect(
            Vector512.Equals(selector & Vector512.Create((byte)(1 << bit)), Vector512<byte>.Zero),
            whenClear,
            whenSet
        );

    /// <summary>The blend looks at the top bit of each byte, so the chosen bit is moved there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> ByBit(
        Vector256<byte> selector,
        int bit,
        Vector256<byte> whenSet,
        Vector256<byte> whenClear
    ) => Avx2.BlendVariable(whenClear, whenSet, (selector.AsUInt16() << (7 - bit)).AsByte());

    private static Vector512<ushort> EvenWords(ushort from) =>
        Vector512.Create(from)
        + Vector512.Create(
            (ushort)0,
            2,
            4,
            6,
            8,
            10,
            12,
            14,
            16,
            18,
            20,
            22,
            24,
            26,
            28,
            30,
            32,
            34,
            36,
            38,
            40,
            42,
            44,
            46,
            48,
            50,
            52,
            54,
            56,
            58,
            60,
            62
        );

    private static Vector256<byte> Twice(Vector128<byte> half) => Vector256.Create(half, half);

    private static ReadOnlySpan<T> As<T>(ReadOnlySpan<byte> bytes)
        where T : struct => MemoryMarshal.Cast<byte, T>(bytes);
}
#endif
