using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace AsymQecc.Cli;

/// <summary>
/// An array that <c>numpy.save</c> wrote, with a row for each shot: bytes packed as in b8, or a 0 or 1 of any numeric
/// type for each bit.
/// </summary>
internal sealed partial class NumPyShots : ShotReader
{
    private const int MaxHeaderLength = 1 << 16;
    private const int EntriesInPiece = 1 << 12;
    private const int MaxBytesByColumns = 1 << 28;

    /// <summary>Row after row.</summary>
    private readonly ShotInput _entries;

    /// <summary>The bytes of the number 1.</summary>
    private readonly byte[] _one;

    /// <summary>A long row is read in pieces.</summary>
    private readonly byte[] _piece;
    private long _rowsLeft;

    /// <param name="input">The file.</param>
    /// <param name="shape">Its shots.</param>
    /// <param name="mostBytes">A limit for an array that is compressed, and so could be far longer than its file.</param>
    public NumPyShots(ShotInput input, ShotShape shape, long mostBytes = long.MaxValue)
        : base(input, shape)
    {
        _entries = input;
        string header = ReadHeader();
        Match type = TypePattern().Match(header);
        _one = One(type) ?? throw Fault("its array holds neither bits nor numbers");
        bool mayBePacked = type.Groups["type"].Value == "u1";
        long[] sides =
        [
            .. SidesPattern()
                .Match(header)
                .Groups["side"]
                .Captures.Select(side => long.Parse(side.Value, CultureInfo.InvariantCulture)),
        ];
        (_rowsLeft, long columns) = WithoutLoneAxes(sides) switch
        {
            [var rows, var length] => (rows, length),
            [var rows] when shape.Bits == 1 || (mayBePacked && shape.Bytes == 1 && rows != shape.Bits) => (rows, 1),
            [var length] => (1, length),
            _ => throw Fault(
                $"its array has the shape ({string.Join(", ", sides)}), but must have a row for each shot, and a column for each bit or byte; for several circuits, save one"
            ),
        };
        IsPacked = columns != shape.Bits;
        if (IsPacked && !(mayBePacked && columns == shape.Bytes))
        {
            throw Fault($"its rows have {columns} entries, but a shot has {shape}, or {shape.Bytes} bytes if packed");
        }

        double bytes = (double)_rowsLeft * columns * _one.Length;
        if (bytes > mostBytes)
        {
            throw Fault($"its array would unpack to more than {mostBytes >> 20} MB; save it with numpy.save");
        }

        if (ByColumnsPattern().IsMatch(header) && _rowsLeft > 1 && columns > 1)
        {
            _entries = input.Over(ByRows(bytes, (int)columns));
        }

        _piece = new byte[EntriesInPiece * _one.Length];
    }

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    protected override bool IsPacked { get; }

    protected override bool ReadShot(Span<byte> shot)
    {
        if (_rowsLeft == 0)
        {
            return _entries.HasMore() ? throw Fault("more bytes follow its array; save the shots alone") : false;
        }

        _rowsLeft--;
        if (IsPacked)
        {
            Fill(shot);
            bool isBig = Order == BitOrder.Big;
            bool isPaddingSet = Shape.Bits % 8 != 0 && shot[isBig ? 0 : ^1] >> (Shape.Bits % 8) != 0;
            string remedy = isBig
                ? "for Stim's packed shots, leave out --bit-order big"
                : "for Qiskit's BitArray.array, give --bit-order big";
            return isPaddingSet
                ? throw Fault($"a row has bits beyond the {Shape}; {remedy}. numpy.packbits needs bitorder='little'")
                : true;
        }

        for (int bit = 0; bit < Shape.Bits; bit++)
        {
            if (bit % EntriesInPiece == 0)
            {
                Fill(_piece.AsSpan(0, Math.Min(EntriesInPiece, Shape.Bits - bit) * _one.Length));
            }

            ReadOnlySpan<byte> entry = _piece.AsSpan(bit % EntriesInPiece * _one.Length, _one.Length);
            if (entry.ContainsAnyExcept((byte)0))
            {
                Bits.Flip(shot, entry.SequenceEqual(_one) ? bit : throw Fault("an entry is neither 0 nor 1"));
            }
        }

        return true;
    }

    /// <summary>Kits add an axis of one for a single circuit or a single sweep of parameters. </summary>
    private static long[] WithoutLoneAxes(long[] sides) =>
        sides.Length > 2 && Array.IndexOf(sides, 1L) is >= 0 and var lone
            ? WithoutLoneAxes([.. sides[..lone], .. sides[(lone + 1)..]])
            : sides;

    /// <summary>An array that lies column by column, as a transposed one does, must be read whole.</summary>
    private MemoryStream ByRows(double bytes, int columns)
    {
        if (bytes > MaxBytesByColumns)
        {
            throw Fault(
                "its array lies column by column, and has more than 256 MB; save numpy.ascontiguousarray of it"
            );
        }

        using MemoryStream byColumns = Input.ReadRest((long)bytes)
            ?? throw Fault("more bytes follow its array; save the shots alone");
        byte[] source = byColumns.Length == bytes ? byColumns.GetBuffer() : throw Fault("it is truncated");
        var byRows = new byte[byColumns.Length];
        int size = _one.Length;
        for (int entry = 0; entry < byRows.Length / size; entry++)
        {
            (int row, int column) = Math.DivRem(entry, columns);
            source.AsSpan((int)((column * _rowsLeft) + row) * size, size).CopyTo(byRows.AsSpan(entry * size));
        }

        return new(byRows);
    }

    private void Fill(Span<byte> bytes)
    {
        if (!_entries.Fill(bytes))
        {
            throw Fault("it is truncated");
        }
    }

    private static byte[]? One(Match type)
    {
        byte[]? littleEndian = type.Groups["type"].Value switch
        {
            "f8" => BitConverter.GetBytes(1.0),
            "f4" => BitConverter.GetBytes(1f),
            "f2" => BitConverter.GetBytes(Half.One),
            ['b' or 'i' or 'u', var size] => [1, .. new byte[size - '1']],
            _ => null,
        };
        if (type.Groups["order"].Value == ">")
        {
            littleEndian.AsSpan().Reverse();
        }

        return littleEndian;
    }

    [GeneratedRegex(@"'descr':\s*'(?<order>[<>|])(?<type>[biuf][1248])'")]
    private static partial Regex TypePattern();

    [GeneratedRegex(@"'shape':\s*\((?:\s*(?<side>[0-9]{1,18})L?,?)*\s*\)")]
    private static partial Regex SidesPattern();

    [GeneratedRegex(@"'fortran_order':\s*True")]
    private static partial Regex ByColumnsPattern();

    /// <summary>After the magic come two bytes of version, and the header's length: in two bytes for version 1.</summary>
    private string ReadHeader()
    {
        Span<byte> start = stackalloc byte[Magic.Length + 2];
        Span<byte> length = stackalloc byte[sizeof(uint)];
        if (!Input.Fill(start) || !start.StartsWith(Magic) || !Input.Fill(length[..(start[^2] == 1 ? 2 : 4)]))
        {
            throw Fault("it does not begin as one; write it with numpy.save");
        }

        var header = new byte[Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(length), MaxHeaderLength)];
        Fill(header);
        return Encoding.ASCII.GetString(header);
    }

    private CommandException Fault(string cause) =>
        new($"{Input.Name} cannot be read as a NumPy file of shots: {cause}.");
}
