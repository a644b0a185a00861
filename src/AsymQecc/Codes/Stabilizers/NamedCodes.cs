using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Well-known codes that the paper's compete with.</summary>
public static class NamedCodes
{
    internal const string Examples = "five, steane, surface-3 or repetition-5";

    /// <summary>
    /// A code by its name. Its capability is (0, 0) until <c>WithCapability</c> has verified one. A repetition code has checks of X,
    /// and so corrects Z.
    /// </summary>
    /// <param name="name">"five", "steane", "surface-2" to "surface-8" for the rotated surface code, or "repetition-2" to "repetition-64".</param>
    /// <param name="copies">How many stand side by side, as one code.</param>
    /// <exception cref="ArgumentException">No code has the name, or the copies do not fit 64 qubits.</exception>
    public static StabilizerCode Get(string name, int copies = 1)
    {
        StabilizerCode code = Find(Require.NotNull(name, nameof(name)))
            ?? throw new ArgumentException($"No code is named '{name}'; try {Examples}.", nameof(name));
        int most = PauliString.MaxQubits / code.N;
        return copies >= 1 && copies <= most
            ? Copies(code, copies)
            : throw new ArgumentOutOfRangeException(
                nameof(copies),
                $"The number of copies, k, must be from 1 to {most} for {name}, whose copies must fit {PauliString.MaxQubits} qubits."
            );
    }

    /// <summary>Null if no code of up to 64 qubits has the name.</summary>
    private static StabilizerCode? Find(string name)
    {
        Match sized = Regex.Match(name.ToLowerInvariant(), @"\A([a-z]+)(?:-([0-9]{1,2}))?\z");
        int? size = sized.Groups[2].Success ? int.Parse(sized.Groups[2].Value, CultureInfo.InvariantCulture) : null;
        return (sized.Groups[1].Value, size) switch
        {
            ("five", null) => FromRows("XZZXI IXZZX XIXZZ ZXIXZ"),
            ("steane", null) => FromRows("IIIXXXX IXXIIXX XIXIXIX IIIZZZZ IZZIIZZ ZIZIZIZ"),
            ("surface", >= 2 and <= 8 and int distance) => RotatedSurface(distance),
            ("repetition", >= 2 and <= PauliString.MaxQubits and int n) => new(
                n,
                Enumerable.Range(0, n - 1).Select(i => new PauliString(0b11UL << i, 0))
            ),
            _ => null,
        };
    }

    /// <summary>So many copies of a code, one after another, as one code. They must fit 64 qubits.</summary>
    internal static StabilizerCode Copies(StabilizerCode code, int count) =>
        new(
            count * code.N,
            from copy in Enumerable.Range(0, count)
            from generator in code.Generators
            select new PauliString(generator.Pauli.X << (copy * code.N), generator.Pauli.Z << (copy * code.N))
        );

    private static StabilizerCode FromRows(string rows) =>
        new(rows.IndexOf(' '), rows.Split(' ').Select(PauliString.Parse));

    /// <summary>The squares of a chessboard are checks. X squares also overhang its top and bottom, and Z squares its sides.</summary>
    private static StabilizerCode RotatedSurface(int distance)
    {
        bool IsInside(int line) => line > 0 && line < distance;

        return new(
            distance * distance,
            from row in Enumerable.Range(0, distance + 1)
            from column in Enumerable.Range(0, distance + 1)
            let isX = (row + column) % 2 == 0
            where IsInside(isX ? column : row)
            let corners = Bits.Where(distance * distance, qubit =>
                row - (qubit / distance) is 0 or 1 && column - (qubit % distance) is 0 or 1
            )
            select isX ? new PauliString(corners, 0) : new PauliString(0, corners)
        );
    }
}
