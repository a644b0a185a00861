using static AsymQecc.Generators.CodeMembers;

namespace AsymQecc.Generators;

/// <summary>Members that have nothing behind them, and are there to make the compiler say the right thing.</summary>
internal sealed class StandInEmitter(SourceWriter writer, HostType host)
{
    /// <summary>
    /// For a type whose attribute has an error. With them its uses compile, so that error stays the only one. They
    /// never run, since it fails the build.
    /// </summary>
    public void WritePlaceholders(IReadOnlyList<GeneratedMember> members, string missing)
    {
        string why = $"This type has no {missing}, since its attribute has an error.";
        int value = members.Count(member => member.IsConstant);
        foreach (
            GeneratedMember member in members.Where(member => host.HasRounds || member.Interface != ScheduledInterface)
        )
        {
            // Distinct and not zero, since a constant may be a case label or a divisor.
            string constant =
                $"const {member.Type} {member.Name} = {(member.Type == "string" ? "\"\"" : $"{--value}")};";
            Write(member, why, "public " + (member.IsConstant ? constant : Throwing(member, "", why)));
        }

        if (host.HasUnreadArgument)
        {
            writer.Member(why, $"private static class {SourceWriter.Data}");
            writer.Block(() =>
                writer.Lines(
                    Forbidden(
                        "An argument of the code attribute had no value when the code was generated. "
                            + "If it is generated too, use a constant of your own."
                    ),
                    "private static void UnreadAttribute() { }",
                    "private static void FailTheBuild() => UnreadAttribute();"
                )
            );
        }
    }

    /// <summary>
    /// Hides what a base class's code has and this one lacks, which would otherwise pass for this code's.
    /// </summary>
    public void HideInherited(BuiltCode built)
    {
        foreach ((GeneratedMember member, Func<BuiltCode, MemberBody?> body) in Definitions)
        {
            if (Inherits(NeedsRate(member) ? RatedInterface : member.Interface) && body(built) is null)
            {
                string why = $"This code has no {member.Name}; the inherited one belongs to another code.";
                Write(member, why, Forbidden(why), "public " + Throwing(member, "", why));
            }
        }
    }

    public bool Inherits(string? name) =>
        (name == RatedInterface && host.InheritsCode) || (name == ScheduledInterface && host.InheritsRounds);

    private static string Forbidden(string why) => $"[global::System.Obsolete(\"{why}\", true)]";

    private static string Throwing(GeneratedMember member, string owner, string why) =>
        $"static {member.Type} {owner}{member.Signature} => throw new global::System.NotSupportedException(\"{why}\");";

    private void Write(GeneratedMember member, string why, params string[] lines)
    {
        if (!host.HasTaken(member))
        {
            writer.Member(why, lines);
        }

        if (host.Dialect.HasInterface && member.Interface is not null)
        {
            writer.Paragraph(Throwing(member, $"{member.Interface}.", why));
        }
    }
}
