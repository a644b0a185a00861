namespace AsymQecc.Generators;

/// <summary>All that an attribute asks for, as the user gave it. Equal requests give equal output.</summary>
internal abstract record Request;

/// <summary>A <c>[CircuitDecoder]</c> or a <c>[LookupDecoder]</c>.</summary>
internal sealed record DecoderRequest(NamedFile File, double? Gap) : Request
{
    public const int MaxLength = 1 << 24;

    /// <summary>Only a lookup decoder has them.</summary>
    public int? MaxKilobytes { get; init; }

    /// <summary>Whether a lookup decoder's tables are left out, since an editor must not wait for them.</summary>
    public bool IsForEditor { get; init; }

    /// <summary>Where the file was found, so that an error can point into it.</summary>
    public string Path { get; init; } = "";
}

/// <summary>A file, and the argument that names it.</summary>
internal sealed record NamedFile(string Argument, string Name)
{
    /// <summary>What it holds, once <see cref="CodeFiles"/> has read it.</summary>
    public string Text { get; init; } = "";

    /// <summary>Why it could not be read.</summary>
    public string? Problem { get; init; }
}
