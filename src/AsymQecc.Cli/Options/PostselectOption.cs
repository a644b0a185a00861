using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>The --postselect option: detectors and ranges of them, as in "0-3,7".</summary>
internal sealed class PostselectOption
{
    public Option<Ranges?> Option { get; } =
        OptionKinds.Create(
            "--postselect",
            "Counts the shots in which one of these detectors fired as discarded, and the failures among the rest.",
            "detectors",
            "detectors and rising ranges of them, counted from 0, such as 0-3,7",
            Parse
        );

    /// <summary>Null if it was not given. The numbers come one by one, so a range far past the last detector is refused soon.</summary>
    public IEnumerable<int>? Detectors(ParseResult parsed) =>
        parsed.GetValue(Option)?.All.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));

    private static Ranges? Parse(string text)
    {
        List<(int First, int Last)> ranges = [];
        foreach (string part in text.Split(','))
        {
            long?[] ends = Array.ConvertAll(part.Split('-'), end => OptionKinds.Whole(end, 0, int.MaxValue - 1));
            if (ends.Length > 2 || ends[0] is not { } first || ends[^1] is not { } last || first > last)
            {
                return null;
            }

            ranges.Add(((int)first, (int)last));
        }

        return new(ranges);
    }

    internal readonly record struct Ranges(IReadOnlyList<(int First, int Last)> All);
}
