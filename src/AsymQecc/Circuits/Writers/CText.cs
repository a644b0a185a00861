using System.Text;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>What all our C headers share.</summary>
internal static class CText
{
    private const int LineLength = 100;

    /// <summary>
    /// The guard has a hash of the contents, so a header may come twice, but another of the same name is an error.
    /// </summary>
    public static string Guarded(string name, string title, string body)
    {
        string lines = body.Replace("\r", "").TrimEnd();
        string guard = $"{name}_ASYMQECC_H";
        string own = $"{guard}_{ShortHash.Of([lines])}";
        string[] text =
        [
            $"/* {title}. Written by AsymQecc. */",
            $"#if defined({guard}) && !defined({own})",
            $"#error \"Two different AsymQecc headers are named {name}. Export one with another --name.\"",
            $"#elif !defined({guard})",
            $"#define {guard}",
            $"#define {own}",
            "",
            lines,
            "",
            "#endif",
        ];
        return string.Concat(text.Select(line => line + "\n"));
    }

    public static void RequireIdentifier(string name)
    {
        // Names that begin with an underscore, or hold two in a row, belong to the compiler.
        if (!Regex.IsMatch(name, @"\A[A-Za-z](_?[A-Za-z0-9])*\z"))
        {
            throw new ArgumentException(
                $"The name '{name}' must be a C identifier, such as nine or code_9: "
                    + "ASCII letters and digits, with a letter first and underscores only singly between them."
            );
        }
    }

    /// <summary>An embedded header with its macros, its arrays and its name filled in.</summary>
    public static string Filled(
        string file,
        string name,
        IEnumerable<(string Name, object Value)> sizes,
        IEnumerable<string> arrays
    ) =>
        EmbeddedText
            .Whole(file)
            .Replace(
                "/* SIZES */",
                string.Join("\n", sizes.Select(size => Invariant($"#define NAME_{size.Name} {size.Value}")))
            )
            .Replace("/* TABLES */", string.Join("\n\n", arrays))
            .Replace("NAME_", name + "_");

    /// <summary>One of those arrays.</summary>
    public static string Array(string type, string name, IEnumerable<string> entries) =>
        $"static const {type} NAME_{name}[] = {{\n{Rows(entries)}\n}};";

    public static string Braces(params object[] values) =>
        $"{{{string.Join(", ", values.Select(value => Invariant($"{value}")))}}}";

    /// <summary>The entries of an array, as many to a line as fit.</summary>
    public static string Rows(IEnumerable<string> entries)
    {
        var text = new StringBuilder("   ");
        int lineStart = 0;
        foreach (string entry in entries.Select(entry => $" {entry},"))
        {
            if (text.Length - lineStart + entry.Length > LineLength)
            {
                lineStart = text.Length + 1;
                text.Append("\n   ");
            }

            text.Append(entry);
        }

        return text.ToString();
    }
}
