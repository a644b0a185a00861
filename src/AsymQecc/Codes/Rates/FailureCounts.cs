using System.Runtime.CompilerServices;
using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>Counts the errors that a decoder fails on, for <see cref="FailurePolynomial"/>.</summary>
internal static class FailureCounts
{
    /// <summary>
    /// Failure depends only on an error's syndrome and class. Its Walsh-Hadamard transform is therefore a function on
    /// the normalizer, and the MacWilliams transform of that function's enumerator counts the failing errors. Up to
    /// n = 19 each count fits 32 bits.
    /// </summary>
    public static byte[] Of(DecoderEngine decoder, CancellationToken cancellation)
    {
        StabilizerCode code = decoder.Code;
        int bits = code.N + code.K;
        var fails = new double[1 << bits];
        fails.AsSpan().Fill(1);
        for (int syndrome = 0; syndrome < 1 << code.SyndromeBits; syndrome++)
        {
            fails[ClassProbabilities.IndexOf(code, syndrome, decoder.Decode((ulong)syndrome))] = 0;
        }

        WalshHadamard.Transform(fails, cancellation);
        long[,,] scaled = MacWilliams.Transform(Enumerate(fails, code.NormalizerBasis, code.N));
        uint[] counts = [.. MacWilliams.Types(code.N).Select(type => (uint)(scaled[type.X, type.Y, type.Z] >> bits))];
        return Sections.Bytes<uint>(counts);
    }

    /// <summary>
    /// Sums the values by the letters of their operators, in Gray-code order so that each operator costs one product.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private static long[,,] Enumerate(double[] values, PauliString[] basis, int qubits)
    {
        var sums = new long[qubits + 1, qubits + 1, qubits + 1];
        sums[0, 0, 0] = (long)values[0];
        PauliString element = default;
        for (int i = 1; i < values.Length; i++)
        {
            element *= basis[Bits.LowestPosition((ulong)i)];
            int xs = Bits.Count(element.X & ~element.Z);
            int ys = Bits.Count(element.X & element.Z);
            int zs = Bits.Count(element.Z & ~element.X);
            sums[xs, ys, zs] += (long)values[i ^ (i >> 1)];
        }

        return sums;
    }
}
