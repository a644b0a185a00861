using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// The exact rate of a code's maximum-likelihood decoder, without building it. Released attributes compare these, so
/// the sums keep their order. It holds room for codes up to one size, and serves one thread.
/// </summary>
internal sealed class OptimalRate(int maxBits)
{
    private double[] _probabilities = new double[1 << maxBits];
    private double[] _spare = new double[1 << maxBits];

    public double Of(StabilizerCode code, PauliChannel channel) => Of(code.NormalizerBasis, code.N, channel);

    /// <param name="normalizer">The stabilizers, and then the logical operators.</param>
    /// <param name="qubits">The length of the code.</param>
    /// <param name="channel">The noise.</param>
    public double Of(ReadOnlySpan<PauliString> normalizer, int qubits, PauliChannel channel)
    {
        int classBits = 2 * (normalizer.Length - qubits);
        int syndromeBits = normalizer.Length - classBits;

        // Syndromes are numbered as they turn up, above the class, so the first qubits need only the start of the
        // table.
        var syndromes = new Gf2Basis();
        int IndexOf(ulong column) =>
            (int)(column >> syndromeBits)
            | (syndromes.Coordinates(column & Bits.Below(syndromeBits), out _) << classBits);
        _probabilities[0] = 1;
        int filled = 1;
        foreach ((ulong xColumn, ulong zColumn) in PauliLists.Columns(normalizer, qubits))
        {
            int x = IndexOf(xColumn);
            int z = IndexOf(zColumn);
            int size = 1 << (classBits + syndromes.Rank);
            Array.Clear(_probabilities, filled, size - filled);
            ClassProbabilities.Convolve(_probabilities.AsSpan(0, size), _spare.AsSpan(0, size), x, z, channel);
            (_probabilities, _spare, filled) = (_spare, _probabilities, size);
        }

        return AllButTheLikeliest(_probabilities.AsSpan(0, filled), 1 << classBits);
    }

    [MethodImpl(Bits.HotLoop)]
    private static double AllButTheLikeliest(ReadOnlySpan<double> probabilities, int classes)
    {
        // Numbers that are not negative order as their bits do, and integers can be compared without a branch.
        ReadOnlySpan<long> bits = System.Runtime.InteropServices.MemoryMarshal.Cast<double, long>(probabilities);
        double sum = 0;
        for (int start = 0; start < bits.Length; start += classes)
        {
            long likeliest = bits[start];
            foreach (long next in bits.Slice(start + 1, classes - 1))
            {
                long lesser = next + ((likeliest - next) & ((likeliest - next) >> 63));
                likeliest ^= next ^ lesser;
                sum += BitConverter.Int64BitsToDouble(lesser);
            }
        }

        return sum;
    }
}
