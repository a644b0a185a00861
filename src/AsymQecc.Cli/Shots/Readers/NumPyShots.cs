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

    /// <summary>The bytes of the number 1.</summary>
    private readonly byte[] _one;

    /// <summary>A long row is read in pieces.</summary>
    private readonly byte[] _piece;
    private long _rowsLeft;

    public NumPyShots(ShotInput input, ShotShape shape)
        : base(input, shape)
    {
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
        (_rowsLeft, long columns) = sides switch
        {
            [var rows, var length] => (rows, length),
            [var rows] when shape.Bits == 1 || (mayBePacked && shape.Bytes == 1 && rows != shape.Bits) => (rows, 1),
            [var length] => (1, length),
            _ => throw Fault("its array must have a row for each shot, and a column for each bit or byte"),
        };
        IsPacked = columns != shape.Bits;
        if (IsPacked && !(mayBePacked && columns == shape.Bytes))
        {
            throw Fault($"its rows have {columns} entries, but a shot has {shape}, or {shape.Bytes} bytes if packed");
        }

        if (ByColumnsPattern().IsMatch(header) && _rowsLeft > 1 && columns > 1)
        {
            throw Fault("its array lies column by column; save numpy.ascontiguousarray of it");
        }

        _piece = new byte[EntriesInPiece * _one.Length];
    }

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    protected override bool IsPacked { get; }

    protected override bool ReadShot(Span<byte> shot)
    {
        if (_rowsLeft == 0)
        {
            return Input.HasMore() ? throw Fault("more bytes follow its array; save the shots alone") : false;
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

    private void Fill(Span<byte> bytes)
    {
        if (!Input.Fill(bytes))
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
