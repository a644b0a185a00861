using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Names what a text is, once it has turned out not to be a code that we read, and says how to convert it.
/// </summary>
internal static class ForeignFormats
{
    public const string NumPy =
        "this is a binary NumPy file; "
        + "write it as text, with numpy.savetxt('code.txt', numpy.load('code.npy'), fmt='%d')";

    private const string Gf4Cell = @"(?:[01]|[wW\u03c9](?:\^?2|\u00b2)?|\\omega(?:\^2)?)";

    private static readonly (Regex Sign, string Advice)[] _formats =
    [
        (CodeText.Pattern(@"\A.NUMPY"), NumPy),
        (
            CodeText.Pattern(@"\APK\x03\x04"),
            "this is a zip archive, such as a NumPy .npz or a workbook; "
                + "write the matrix as text, with numpy.savetxt or as CSV"
        ),
        (CodeText.Pattern(@"\AMATLAB [0-9]"), "this is a MATLAB file; write the matrix as text, with writematrix"),
        (
            CodeText.Pattern(@"\A\s*[0-9]+ +[0-9]+ *\r?\n *[0-9]+ +[0-9]+ *\r?\n(?:[0-9 ]+\r?\n){3}"),
            "this looks like an alist file, which lists the places of a matrix's ones; "
                + "write the matrix as rows of 0 and 1, "
                + "or in MatrixMarket form with scipy.io.mmwrite, and give it as Hx or Hz"
        ),
        (
            CodeText.Pattern($@"^(?=.*[wW\u03c9])[\[( \t]*{Gf4Cell}(?:[ ,&\t]+{Gf4Cell}){{2,63}}[\]),;\\ \t\r]*$"),
            "this looks like a matrix over GF(4), which tools map to letters in different ways; "
                + "write I, X, Z and Y for 0, 1, w and w^2, "
                + "or as your source has them, and for a linear code add each row times w"
        ),
        (
            CodeText.Pattern(@"\b(?:PauliList|SparsePauliOp|Pauli)\(\[?['""]"),
            "this looks like Qiskit's spelling, in which qubit 0 comes last; write each string alone, reversed"
        ),
    ];

    // A key or a heading for gauge operators or gauge qubits, unless it says that there are none.
    private static readonly Regex _gauge = CodeText.Pattern(
        @"(?:^[ \t]*|[""'])gauge[\w ]{0,20}[""']?(?:[ \t]*$|[ \t]*[:=](?![ \t]*(?:0\b|\[ *\]|null|none|false|~)))(?!\n[\w ]{1,60}:|\s*\z)",
        RegexOptions.IgnoreCase
    );

    public static void RefuseSubsystemCode(CodeText text)
    {
        if (_gauge.Match(text.Chars) is { Success: true } gauge)
        {
            throw text.Fault(
                gauge.Index,
                "this is a subsystem code, and only stabilizer codes are supported; "
                    + "fix its gauge by adding gauge operators that commute to the stabilizers, and leave out the others"
            );
        }
    }

    public static string? Describe(string text) => Array.Find(_formats, format => format.Sign.IsMatch(text)).Advice;
}
