using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// Builds the bytes that the types of <c>AsymQecc.Runtime</c> read. Compiled assemblies hold them, so their layouts
/// stay.
/// </summary>
internal static class RuntimeTables
{
    private const int MaxByteQubits = 20;
    private const int MaxNarrowQubits = 16;
    private const int MaxNarrowSyndromeBits = 12;
    private const int MaxDenseSyndromeBits = 12;

    /// <summary>
    /// Whether <see cref="Syndromes"/> is for <see cref="SyndromeTable.ByBytes"/>, and not for
    /// <see cref="SyndromeTable.BySites"/>.
    /// </summary>
    public static bool HasByteSyndromes(StabilizerCode code) =>
        code.N <= MaxByteQubits && code.SyndromeBits <= 8 * sizeof(ushort);

    /// <summary>
    /// Whether <see cref="Corrections"/> is for <see cref="CorrectionTable.Narrow"/>, and not for
    /// <see cref="CorrectionTable.Packed"/>.
    /// </summary>
    public static bool HasNarrowCorrections(StabilizerCode code) =>
        code.N <= MaxNarrowQubits && code.SyndromeBits <= MaxNarrowSyndromeBits;

    public static byte[] Syndromes(StabilizerCode code)
    {
        (ulong X, ulong Z)[] columns = PauliLists.Columns(code.Stabilizers, code.N);
        ulong[] ofEachBit = [.. columns.Select(column => column.X), .. columns.Select(column => column.Z)];
        if (!HasByteSyndromes(code))
        {
            return Sections.Bytes<ulong>(ofEachBit);
        }

        IEnumerable<ulong> ofEachByte = Enumerable
            .Range(0, Bits.BytesFor(ofEachBit.Length))
            .SelectMany(part => Bits.Span([.. ofEachBit.Skip(8 * part).Take(8)]));
        return Sections.Bytes<ushort>([.. ofEachByte.Select(syndrome => (ushort)syndrome)]);
    }

    public static byte[] Corrections(StabilizerCode code, PauliString[] corrections)
    {
        if (HasNarrowCorrections(code))
        {
            return Sections.Bytes<uint>(Array.ConvertAll(corrections, entry => (uint)(entry.X | (entry.Z << 16))));
        }

        int count = Sextets.Count(code.N);
        var table = new byte[corrections.Length * 2 * count];
        for (int syndrome = 0; syndrome < corrections.Length; syndrome++)
        {
            int start = syndrome * 2 * count;
            for (int i = 0; i < count; i++)
            {
                table[start + i] = Sextets.At(corrections[syndrome].X, i);
                table[start + count + i] = Sextets.At(corrections[syndrome].Z, i);
            }
        }

        return table;
    }

    /// <summary>
    /// For <see cref="CosetDecoder"/>: the free qubits as a Z string, then the lists of <see cref="StandardForm"/>.
    /// </summary>
    public static byte[] Normalizer(StabilizerCode code, PauliAxis prevalent)
    {
        var form = new StandardForm(code.N, code.Stabilizers, prevalent);
        return Sections.Bytes<PauliString>([
            new PauliString(0, form.FreePhases),
            .. form.PureErrors,
            .. form.PhaseBasis,
            .. form.RareBasis,
        ]);
    }

    /// <summary>
    /// For <see cref="FlipTable"/>: the observables that each correction flips. Empty if they do not fit one character.
    /// </summary>
    public static byte[] Flips(StabilizerCode code, PauliString[] corrections) =>
        2 * code.K <= Sextets.Width
            ? Array.ConvertAll(corrections, correction =>
                Sextets.At(PauliLists.Anticommuting(code.Observables, correction), 0)
            )
            : [];

    /// <summary>
    /// Planes of 64 bytes, each for 256 syndromes: bits 0 to 5 pick the byte, and bits 6 and 7 the pair of bits in it.
    /// The table repeats to fill 1 or 16 planes, so that the kernels ignore padding at no cost. Empty if it is too
    /// large.
    /// </summary>
    public static byte[] DenseFlips(StabilizerCode code, byte[] flips)
    {
        if (code.K > 1 || code.SyndromeBits > MaxDenseSyndromeBits)
        {
            return [];
        }

        int planes = code.SyndromeBits <= 8 ? 1 : 16;
        var dense = new byte[64 * planes];
        for (int syndrome = 0; syndrome < 256 * planes; syndrome++)
        {
            int entry = flips[syndrome % flips.Length] - Sextets.Zero;
            int plane = syndrome >> 8;
            int pair = (syndrome >> 6) & 3;
            int column = syndrome & 63;
            dense[(64 * plane) + column] |= (byte)(entry << (2 * pair));
        }

        return dense;
    }
}
