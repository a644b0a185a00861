using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace AsymQecc;

/// <summary>
/// The distribution of an error's syndrome, in the low bits, and logical class, by one convolution for each qubit.
/// It takes only sums and products, in a fixed order, which IEEE 754 rounds in the same way on every machine.
/// </summary>
internal static class ClassProbabilities
{
    public static double[] Of(StabilizerCode code, QubitChannels channels, CancellationToken cancellation)
    {
        var probabilities = new double[1 << (code.N + code.K)];
        var next = new double[probabilities.Length];
        probabilities[0] = 1;
        (ulong X, ulong Z)[] columns = PauliLists.Columns(code.NormalizerBasis, code.N);
        for (int qubit = 0; qubit < code.N; qubit++)
        {
            cancellation.ThrowIfCancellationRequested();
            Convolve(probabilities, next, (int)columns[qubit].X, (int)columns[qubit].Z, channels.Each[qubit]);
            (probabilities, next) = (next, probabilities);
        }

        return probabilities;
    }

    /// <summary>The entry of a correction that has this syndrome.</summary>
    public static int IndexOf(StabilizerCode code, int syndrome, PauliString correction) =>
        syndrome | ((int)PauliLists.Anticommuting(code.Observables, correction) << code.SyndromeBits);

    /// <summary>Released tables depend on how this sum is bracketed.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static void Convolve(ReadOnlySpan<double> before, Span<double> after, int x, int z, PauliChannel channel)
    {
        double pi = channel.Pi;
        double px = channel.Px;
        double py = channel.Py;
        double pz = channel.Pz;
        int done = 0;
#if NET
        if (XorLanes.IsSupported)
        {
            XorLanes byX = new(x);
            XorLanes byY = new(x ^ z);
            XorLanes byZ = new(z);
            ReadOnlySpan<Vector256<double>> from = MemoryMarshal.Cast<double, Vector256<double>>(before);
            Span<Vector256<double>> to = MemoryMarshal.Cast<double, Vector256<double>>(after);
            for (int i = 0; i < to.Length; i++)
            {
                to[i] =
                    (pi * from[i]) + (pz * byZ.Read(from, i)) + ((px * byX.Read(from, i)) + (py * byY.Read(from, i)));
            }

            done = 4 * to.Length;
        }
#endif
        for (int i = done; i < after.Length; i++)
        {
            after[i] = (pi * before[i]) + (pz * before[i ^ z]) + ((px * before[i ^ x]) + (py * before[i ^ x ^ z]));
        }
    }
}
