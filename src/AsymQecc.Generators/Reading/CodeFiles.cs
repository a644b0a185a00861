using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AsymQecc.Generators;

/// <summary>The project's <c>AdditionalFiles</c>, from which an attribute picks one by its name.</summary>
internal sealed class CodeFiles(ImmutableArray<AdditionalText> files, string projectDirectory)
{
    /// <summary>
    /// The compiler cuts a property off at '#' or ';', as in a folder named C#. So our package's targets pass the folder escaped.
    /// </summary>
    public static string ProjectDirectory(AnalyzerConfigOptionsProvider options)
    {
        string? Property(string name) =>
            options.GlobalOptions.TryGetValue($"build_property.{name}", out string? value) && value != ""
                ? value
                : null;

        return Property("AsymQeccProjectDir") is { } escaped
            ? Uri.UnescapeDataString(escaped)
            : Property("ProjectDir") ?? "";
    }

    /// <summary>
    /// Puts the text of a request's file into the request, so that the later steps depend on that text alone.
    /// </summary>
    public Target Load(Target target, CancellationToken cancellation) =>
        target with
        {
            Request = target.Request switch
            {
                GivenCodeRequest given => given with
                {
                    File = Load(given.File, cancellation),
                    Hx = Load(given.Hx, cancellation),
                    Hz = Load(given.Hz, cancellation),
                },
                DecoderRequest decoder => Load(decoder, cancellation),
                var other => other,
            },
        };

    /// <summary>The text and the path of the file that a name means, or else null and what to say.</summary>
    private SourceText? Find(string name, CancellationToken cancellation, out string pathOrProblem)
    {
        // A path from the project's folder settles it. Otherwise the name must end exactly one path.
        AdditionalText[] Matching(Func<string, bool> test) =>
            [.. files.GroupBy(file => Normalize(file.Path)).Where(same => test(same.Key)).Select(same => same.First())];
        AdditionalText[] matches = Matching(path => path == Normalize($"{projectDirectory}/{name}")) is [var exact]
            ? [exact]
            : Matching(path => path.EndsWith(Normalize(name), StringComparison.Ordinal));
        SourceText? text = matches is [var only] ? only.GetText(cancellation) : null;
        pathOrProblem = matches switch
        {
            [var found] when text is not null => found.Path,
            [] => $"No additional file is named \"{name}\"; "
                + $"add <AdditionalFiles Include=\"{name}\" /> to the project.",
            [_] when name.EndsWith(".npy", StringComparison.OrdinalIgnoreCase) => $"{name}: {ForeignFormats.NumPy}.",
            [_] => $"\"{name}\" could not be read as text; check that it exists, and save it as UTF-8.",
            _ => $"{matches.Length} additional files are named \"{name}\"; give its path from the project's folder.",
        };
        return text;
    }

    private DecoderRequest Load(DecoderRequest request, CancellationToken cancellation)
    {
        NamedFile file = request.File;
        if (Find(file.Name, cancellation, out string pathOrProblem) is not { } text)
        {
            return request with { File = file with { Problem = pathOrProblem } };
        }

        string tooLong =
            $"{file.Name} is past the limit of {DecoderRequest.MaxLength >> 20} MB; write its rounds as a loop, or use 'asymqecc decode'.";
        return text.Length > DecoderRequest.MaxLength
            ? request with
            {
                File = file with { Problem = tooLong },
            }
            : request with
            {
                File = file with { Text = text.ToString() },
                Path = pathOrProblem,
            };
    }

    private NamedFile? Load(NamedFile? named, CancellationToken cancellation) =>
        named is null ? null
        : Find(named.Name, cancellation, out string problem) is { } text
            ? named with
            {
                Text = text.ToString(new(0, Math.Min(text.Length, CodeReader.MaxLength + 1))),
            }
        : named with { Problem = problem };

    /// <summary>
    /// A slash before each part, and no "." or "..", except for those that climb out of the path. The file system is not
    /// consulted, as a generator must not.
    /// </summary>
    private static string Normalize(string path)
    {
        var parts = new Stack<string>();
        foreach (string part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts.Count > 0 && parts.Peek() != "..")
            {
                parts.Pop();
            }
            else
            {
                parts.Push(part);
            }
        }

        return "/" + string.Join("/", parts.Reverse());
    }
}
