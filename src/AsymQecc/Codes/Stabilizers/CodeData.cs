using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: operators kept as bytes in the assembly's image, where they need no initialization.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CodeData
{
    /// <summary>Views bytes as operators, without a copy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<PauliString> Operators(ReadOnlySpan<byte> data) =>
        BitConverter.IsLittleEndian ? MemoryMarshal.Cast<byte, PauliString>(data) : throw Sections.BigEndian();

    /// <summary>Whether any of the operators anticommutes with <paramref name="error"/>.</summary>
    public static bool Detects(ReadOnlySpan<PauliString> operators, PauliString error) =>
        PauliLists.Anticommuting(operators, error) != 0;

    /// <summary>What a residual with this syndrome does to the logical qubits. It has X where it anticommutes with logical Z.</summary>
    /// <exception cref="ArgumentException">The syndrome is not 0.</exception>
    public static PauliString LogicalClass(
        ReadOnlySpan<PauliString> logicalX,
        ReadOnlySpan<PauliString> logicalZ,
        PauliString residual,
        ulong syndrome
    ) =>
        syndrome == 0
            ? new(PauliLists.Anticommuting(logicalZ, residual), PauliLists.Anticommuting(logicalX, residual))
            : throw new ArgumentException(
                $"The residual has the syndrome {syndrome}, and so no logical class; multiply the error by its correction.",
                nameof(residual)
            );

    /// <summary>
    /// Builds the object for a code that the generator has verified, and stores it unless another thread was first.
    /// Bit j of <paramref name="signs"/> negates generator j.
    /// </summary>
    public static StabilizerCode Define(
        ref StabilizerCode? store,
        int qubits,
        ReadOnlySpan<PauliString> stabilizers,
        ulong signs,
        Capability capability
    )
    {
        IEnumerable<SignedPauliString> generators = stabilizers
            .ToArray()
            .Select((pauli, j) => new SignedPauliString(pauli, Bits.Has(signs, j)));
        StabilizerCode code = new StabilizerCode(qubits, generators).Trusting(capability);
        return Interlocked.CompareExchange(ref store, code, null) ?? code;
    }
}
