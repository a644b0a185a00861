using System.ComponentModel;
using System.Runtime.InteropServices;

namespace AsymQecc.Runtime;

/// <summary>For generated code: how many errors a decoder fails on, for each number of Xs, Ys and Zs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FailurePolynomial
{
    /// <summary>The sum of each count times px^x py^y pz^z (1 - ρ)^(n-x-y-z).</summary>
    public static double Evaluate(ReadOnlySpan<byte> counts, int qubits, PauliChannel channel)
    {
        int size = Require.InRange(qubits, 1, PauliString.MaxQubits, nameof(qubits)) + 1;
        Span<double> xs = stackalloc double[size],
            ys = stackalloc double[size],
            zs = stackalloc double[size],
            clean = stackalloc double[size];
        Precise.Powers(channel.Px, xs);
        Precise.Powers(channel.Py, ys);
        Precise.Powers(channel.Pz, zs);
        Precise.Powers(channel.Pi, clean);

        ReadOnlySpan<uint> terms = MemoryMarshal.Cast<byte, uint>(counts);
        double sum = 0;
        for (int x = 0, term = 0; x <= qubits; x++)
        {
            for (int y = 0; x + y <= qubits; y++)
            {
                for (int z = 0; x + y + z <= qubits; z++)
                {
                    sum += terms[term++] * xs[x] * ys[y] * zs[z] * clean[qubits - x - y - z];
                }
            }
        }

        return Math.Min(sum, 1);
    }
}
