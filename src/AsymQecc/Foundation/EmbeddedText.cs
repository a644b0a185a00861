namespace AsymQecc;

/// <summary>The files that lie within the assembly.</summary>
internal static class EmbeddedText
{
    /// <summary>The lines of a file, less empty ones and comments.</summary>
    public static IEnumerable<string> Lines(string file)
    {
        using StreamReader reader = Open(file);
        while (reader.ReadLine() is { } line)
        {
            if (line.Length > 0 && line[0] != '#')
            {
                yield return line;
            }
        }
    }

    public static string Whole(string file)
    {
        using StreamReader reader = Open(file);
        return reader.ReadToEnd();
    }

    private static StreamReader Open(string file) =>
        new(typeof(EmbeddedText).Assembly.GetManifestResourceStream(file)!);
}
