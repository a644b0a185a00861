using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Well-known codes that the paper's compete with.</summary>
internal static class NamedCodes
{
    public const string Examples = "five, steane, surface-3 or repetition-5";

    /// <summary>Null if no code of up to 64 qubits has the name.</summary>
    public static StabilizerCode? Find(string name)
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
    public static StabilizerCode Copies(StabilizerCode code, int count) =>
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
