using System.Text;

namespace AsymQecc.Tests;

public class CodeReaderTests
{
    private const string Five = "XZZXI\nIXZZX\nXIXZZ\nZXIXZ";

    private static readonly string[] _forms =
    [
        Five,
        "xzzx_\r\n_xzzx\r\nx_xzz\r\nzx_xz\r\n",
        "+XZZXI\r+ IXZZX\r\r+XIXZZ\r+ZXIXZ",
        "X Z Z X I\nI X Z Z X\nX I X Z Z\nZ X I X Z",
        "X,Z,Z,X,I,,\nI, X, Z, Z, X\n\"X\";\"I\";\"X\";\"Z\";\"Z\"\nZ\tX\tI\tX\tZ\n,,,,",
        ",X,Z,Z,X,I\n,I,X,Z,Z,X\n+,X,I,X,Z,Z\n,Z,X,I,X,Z",
        "G1\t+X\tZ\tZ\tX\tI\nG2\tI\tX\tZ\tZ\tX\n\tX\tI\tX\tZ\tZ\n\t+Z\tX\tI\tX\tZ",
        "G1 = XZZXI\ng_2: IXZZX\nS[3]=X I X Z Z\n4) ZXIXZ",
        "generator,q0,q1,q2,q3,q4\nG1,X,Z,Z,X,I\nG2,I,X,Z,Z,X\nG3,X,I,X,Z,Z\nG4,Z,X,I,X,Z",
        "X0*Z1*Z2*X3\nX1Z2Z3X4\nG3 = x_0 x_2 z_3 z_4\nZ4*X3*X1*Z0",
        "XZZXI\nX1Z2Z3X4\nX\u2297I\u2297X\u2297Z\u2297Z\nZXIXZ",
        "1001001100\n0100100110\n1010000011\n0101010001",
        "10010|01100\n[01001 | 00110]\n10100 00011\n0 1 0 1 0 | 1 0 0 0 1",
        "[1 0 0 1 0 0 1 1 0 0;\n 0 1 0 0 1 0 0 1 1 0;\n 1 0 1 0 0 0 0 0 1 1;\n 0 1 0 1 0 1 0 0 0 1]",
        "H = [[1,0,0,1,0,0,1,1,0,0],[0,1,0,0,1,0,0,1,1,0],\n[1,0,1,0,0,\n0,0,0,1,1], [0,1,0,1,0,1,0,0,0,1]]",
        "[\"XZZXI\", \"+IXZZX\",\n  \"X_XZZ\", \"Z0*X1*X3*Z4\"]",
        "stabilizers = [\n'XZZXI',\n'IXZZX',\n'XIXZZ',\n'ZXIXZ',\n]",
        "{ \"n\": 5, \"generators\": [\"XZZXI\", \"IXZZX\", \"XIXZZ\", \"ZXIXZ\"], \"logicalX\": [\"XXXXX\"] }",
        "# see http://example.org\nname\n5qc 5,1,3\nstabilizer\n" + Five + "\nlogical\nX X X X X\nZ Z Z Z Z",
        "\ufeffThe five-qubit code\n\nXZZXI # first\nIXZZX // second\n% third\nXIXZZ /* and\n*/ ZXIXZ\u00a0\n\u001a",
        "[[5,1,3]]\n" + Five,
        "```text\n`XZZXI`\nIXZZX\n|\nXIXZZ\nZXIXZ\n```",
        "```json\n[\"XZZXI\", \"IXZZX\", \"XIXZZ\", \"ZXIXZ\"]\n```",
        "XZZX code\nStabilizers:\n" + Five,
    ];

    public static TheoryData<string> Forms => [.. _forms];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_same_generators(string text) =>
        Assert.Equal(Five.Split('\n'), CodeReader.Read(text).Generators.Select(row => row.ToString(5)));

    [Fact]
    public void Encodings_change_nothing()
    {
        Encoding[] encodings =
        [
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            Encoding.Latin1,
        ];
        Assert.All(
            from encoding in encodings
            from mark in new[] { encoding.GetPreamble(), [] }
            select (byte[])[.. mark, .. encoding.GetBytes("# f\u00fcnf\u0085 Qubits\r\n" + Five)],
            bytes => Assert.Equal(Five.Split('\n'), CodeReader.Read(bytes).Rows())
        );
    }

    [Theory]
    [InlineData("-XXXX\n\u2212 Z Z Z Z")]
    [InlineData("G1 = -X0X1X2X3\n-Z0*Z1*Z2*Z3")]
    [InlineData("-1111|0000\n-[0000|1111]")]
    public void Signs_are_kept(string text) =>
        Assert.Equal(["-XXXX", "-ZZZZ"], CodeReader.Read(text).Generators.Select(row => row.ToString(4)));

    [Theory]
    [InlineData("", 1, 1, "no generators")]
    [InlineData("XZZXQ\nIXZZX", 1, 5, "'Q' is not a Pauli letter")]
    [InlineData("XZZX1\nIXZZX", 1, 5, "'1' is not a Pauli letter")]
    [InlineData("ABCDE\nIXZZX", 1, 1, "if this line is a title")]
    [InlineData("XZZXI first generator\nIXZZX", 1, 7, "if this line is a title")]
    [InlineData("Generator 1 = XQRST\nIXZZX", 1, 16, "'Q'")]
    [InlineData("\u03a7\u0396\u0396\u03a7\u0399\nIXZZX", 1, 1, "U+03A7")]
    [InlineData("name\nXZZXI\nIXZZX", 2, 1, "reads as a generator")]
    [InlineData("XZZXI\nsome words\nIXZZX", 2, 1, "'s'")]
    [InlineData("XZZXI\r\n\r\n  IXZZ", 3, 3, "4 qubits, but row 1 has 5")]
    [InlineData("X,,Z,X\nZ,,X,X", 1, 3, "a cell is empty")]
    [InlineData("X,X,X,X,,\n,,Z,Z,Z,Z", 2, 1, "begins with an empty cell")]
    [InlineData("\tZ\tZ\nZ\tZ\t", 1, 2, "begins with an empty cell")]
    [InlineData("G1;Z;Z;\nG2;;Z;Z", 2, 1, "begins with an empty cell")]
    [InlineData("1,1,1,1,,\n,,1,1,1,1", 2, 1, "begins with an empty cell")]
    [InlineData("1 1 0 0; 0 0 1 1", 1, 10, "no logical qubit")]
    [InlineData("100|10100", 1, 4, "the bar must halve")]
    [InlineData("10010", 1, 1, "has 5 bits")]
    [InlineData("1 0 2 1\n1 1 0 0", 1, 5, "'2' is not a bit")]
    [InlineData("1100\nZZ", 2, 1, "mixed")]
    [InlineData("X0*Z0", 1, 4, "appears twice")]
    [InlineData("X0*Z", 1, 4, "no qubit number")]
    [InlineData("X0*Z99999999999", 1, 4, "limit of 64")]
    [InlineData("X0:X1\nZ0Z1Z2", 1, 3, "':'")]
    [InlineData("[\"XXXX\", \"ZZZZ\"", 1, 16, "the text ends")]
    [InlineData("[\"XXXX\"]\nZZZZ", 2, 1, "more text follows")]
    [InlineData("XXXX /* ZZZZ", 1, 6, "never closed")]
    [InlineData("XXI\n\nZII", 3, 1, "row 2 (line 3), ZII, anticommutes with row 1 (line 1)")]
    [InlineData("XXXX\nZZZZ\n-YYYY", 3, 1, "is -I")]
    public void A_fault_has_a_line_a_column_and_a_cause(string text, int line, int column, string cause)
    {
        CodeFormatException fault = Assert.Throws<CodeFormatException>(() => CodeReader.Read(text));
        Assert.Contains(cause, fault.Message);
        Assert.Equal((line, column), (fault.Line, fault.Column));
    }

    [Theory]
    [InlineData("XZZXI\nIXZZX")]
    [InlineData("X Z Z X I\nI X Z Z X")]
    [InlineData("X0*Z1*Z2*X3\nX1*Z2*Z3*X4*I0")]
    [InlineData("10010|01100\n01001|00110")]
    public void No_single_damaged_character_turns_the_first_row_into_a_title(string text) =>
        Assert.All(
            from at in Enumerable.Range(0, text.IndexOf('\n'))
            from c in "ABOQlaeq?!.2\u00e9\u0425"
            select text[..at] + c + text[(at + 1)..],
            damaged => Assert.NotEqual(1, TryRead(damaged) is { } code ? code.SyndromeBits + code.DroppedRows.Count : 0)
        );

    [Fact]
    public void Oversized_input_is_refused()
    {
        Assert.Contains(
            "1,048,576",
            Assert.Throws<CodeFormatException>(() => CodeReader.Read(new byte[CodeReader.MaxLength + 1])).Message
        );
        Assert.All("X1 [#\"a:", filler => Assert.Null(TryRead(new string(filler, CodeReader.MaxLength))));
    }

    [Fact]
    public void Fuzzed_text_gives_a_code_or_a_located_message_and_nothing_else()
    {
        const string alphabet = "IXYZxyz_01239 \t\r\n,;|*+-=:[]{}\"'#/Gq\0\u0085\ud800\u0663";
        var random = new Random(7);
        int codes = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            string text = _forms[random.Next(_forms.Length)];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length + 1),
                    end = Math.Min(text.Length, at + (random.Next(20) == 0 ? text.Length : random.Next(3)));
                text = text[..at] + new string(random.GetItems<char>(alphabet, random.Next(3))) + text[end..];
            }

            if (TryRead(text)?.Rows() is { } rows)
            {
                codes++;
                Assert.All(rows, row => Assert.Equal(0UL, BruteForce.Syndrome(rows, row)));
            }
        }

        Assert.InRange(codes, 500, 19_500);
    }

    private static StabilizerCode? TryRead(string text)
    {
        try
        {
            return CodeReader.Read(text);
        }
        catch (CodeFormatException fault)
        {
            Assert.InRange(fault.Line, 1, text.Length + 1);
            Assert.InRange(fault.Column, 1, text.Length + 1);
            return null;
        }
    }
}
