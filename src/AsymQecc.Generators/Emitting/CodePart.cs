namespace AsymQecc.Generators;

/// <summary>The part that a code attribute adds to its type.</summary>
internal static class CodePart
{
    /// <summary>Without a code, the type gets placeholders.</summary>
    public static void Write(SourceWriter writer, HostType host, BuiltCode? built, CancellationToken cancellation)
    {
        (TypeShape type, Dialect dialect) = host;
        var standIns = new StandInEmitter(writer, host);
        string[] optional = [CodeMembers.RatedInterface, CodeMembers.ScheduledInterface];
        IEnumerable<string> interfaces = built?.Interfaces.Union(optional.Where(standIns.Inherits))
            ?? optional.Take(host.HasRounds ? 2 : 1);
        string bases = dialect.HasInterface ? $" : {string.Join(", ", interfaces)}" : "";

        writer.Lines([.. built is null ? [] : Remarks(built), $"partial {type.Keyword} {type.Name}{bases}"]);
        writer.Block(() =>
        {
            if (built is null)
            {
                standIns.WritePlaceholders(CodeMembers.All, "code");
                return;
            }

            WriteMembers(writer, built, host);
            standIns.HideInherited(built);
            new DataEmitter(writer, dialect, cancellation).Write(built);
        });
    }

    private static void WriteMembers(SourceWriter writer, BuiltCode built, HostType host)
    {
        foreach ((GeneratedMember member, Func<BuiltCode, MemberBody?> bodyOf) in CodeMembers.Definitions)
        {
            if (bodyOf(built) is { } body && !host.HasTaken(member))
            {
                writer.Member(member, body);
            }

            if (member.IsConstant && host.Dialect.HasInterface)
            {
                writer.Lines($"static {member.Type} {member.Interface}.{member.Name} => {member.Name};");
            }
        }
    }

    /// <summary>Remarks, not a summary, so that the user's own summary stands and hovering shows both.</summary>
    private static IEnumerable<string> Remarks(BuiltCode built)
    {
        StabilizerCode code = built.Code;
        string Row(string name, SignedPauliString row) =>
            $"{name, -4}{(row.IsNegative ? "" : "+")}{row.ToString(code.N)}";
        string[] lines =
        [
            "<remarks>",
            $"A {code} code that corrects {code.Capability.TG} generic and {code.Capability.TZ} further "
                + $"{code.Capability.Prevalent} errors. Built from: {built.Origin}.",
            .. CodeReader.DescribeDropped(code) is { } dropped ? [dropped] : Array.Empty<string>(),
            "<code>",
            .. code.Generators.Select((generator, j) => Row($"S{j}", generator)),
            .. code.Observables.ToArray().Select((logical, i) => Row($"{"XZ"[i % 2]}{i / 2}", new(logical))),
            "</code>",
            "</remarks>",
        ];
        return lines.Select(line => "/// " + line);
    }
}
