namespace AsymQecc.Generators;

/// <summary>A generated member, without its body.</summary>
/// <param name="Type">Its type, or the type that it returns.</param>
/// <param name="Name">Its name.</param>
/// <param name="Parameters">Null unless it is a method.</param>
internal sealed record GeneratedMember(string Type, string Name, string[]? Parameters = null)
{
    /// <summary>The interface that asks for it, if any.</summary>
    public string? Interface { get; init; }

    /// <summary>
    /// Whether a type's own member of this name takes its place. Each name that a later release adds must give way, since
    /// released programs may have the name.
    /// </summary>
    public bool GivesWay { get; init; }

    public bool IsConstant => Parameters is null && Type is "int" or "string" or "double";

    public string Signature => Parameters is null ? Name : $"{Name}({string.Join(", ", Parameters)})";

    public string Declaration => $"public {(IsConstant ? "const" : "static")} {Type} {Signature}";

    /// <summary>As the compiler displays them.</summary>
    public IEnumerable<string>? ParameterTypes =>
        Parameters?.Select(parameter =>
            parameter
                .Remove(parameter.Replace(" = default", "").LastIndexOf(' '))
                .Replace("out ", "")
                .Replace("global::", "")
        );
}

/// <summary>What one type's member does.</summary>
/// <param name="Summary">Its documentation.</param>
/// <param name="Lines">A constant's value, an expression, or the statements of a block.</param>
internal sealed record MemberBody(string Summary, params string[] Lines)
{
    public bool IsBlock { get; init; }

    public bool IsInlined { get; init; }
}
