namespace AsymQecc.Cli;

/// <summary>A named file, or standard input for "-".</summary>
internal static class InputFile
{
    public const string Standard = "-";

    public static string Describe(string path) => path == Standard ? "standard input" : path;

    public static Stream Open(string path, Terminal terminal) =>
        path == Standard ? terminal.Input
        : Directory.Exists(path) ? throw new CommandException($"{path} is a folder, not a file.")
        : File.Exists(path) ? File.OpenRead(path)
        : throw new CommandException($"There is no file named '{path}'.");

    public static TextReader OpenText(string path, Terminal terminal) => new StreamReader(Open(path, terminal));

    /// <summary>
    /// The whole file, or else one byte more than the limit, which is enough to refuse an endless stream.
    /// </summary>
    public static byte[] ReadBounded(string path, int limit, Terminal terminal)
    {
        using Stream stream = Open(path, terminal);
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count = buffer.Length; count == buffer.Length && bytes.Length <= limit; )
        {
            count = stream.Fill(buffer, terminal.Cancellation);
            bytes.Write(buffer, 0, (int)Math.Min(count, limit + 1 - bytes.Length));
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// Fills the buffer, unless the stream ends first. Ctrl+C does not have to wait for a silent pipe.
    /// </summary>
    public static int Fill(this Stream stream, Memory<byte> buffer, CancellationToken cancellation) =>
        stream
            .ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancellation)
            .AsTask()
            .WaitAsync(cancellation)
            .GetAwaiter()
            .GetResult();
}
