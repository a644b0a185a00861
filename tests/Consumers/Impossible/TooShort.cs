using AsymQecc;

namespace Impossible;

// The build must name the cause, though the missing member brings an error of its own.
[AsymmetricCode(n: 8, tG: 1, tZ: 1)]
internal static partial class TooShort
{
    public static int Qubits => N;
}
