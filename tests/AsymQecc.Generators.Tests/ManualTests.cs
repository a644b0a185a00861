using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>
/// Each C# block of the manual is a whole program. The text block after it has its diagnostics, or else its output.
/// </summary>
public class ManualTests
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/attributes.md")]
    [InlineData("docs/circuits.md")]
    [InlineData("docs/diagnostics.md")]
    [InlineData("docs/library.md")]
    [InlineData("docs/likelihood.md")]
    [InlineData("docs/rounds.md")]
    [InlineData("docs/tailored.md")]
    [InlineData("docs/lookup.md")]
    [InlineData("docs/tutorial.md")]
    public void The_examples_give_what_the_page_shows(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        MatchCollection examples = Regex.Matches(text, "```csharp\n([^`]*)```\n\n```text\n([^`]*)```");
        Assert.Equal(Regex.Count(text, "```csharp"), examples.Count);
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Equal(example.Groups[2].Value, Outcome(example.Groups[1].Value)));
    }

    [Fact]
    public void Each_diagnostic_has_a_section()
    {
        static string[] Ids(string path, string pattern) =>
            [
                .. Regex
                    .Matches(File.ReadAllText(Repository.PathOf(path)), pattern, RegexOptions.Multiline)
                    .Select(match => match.Groups[1].Value),
            ];
        string[] shipped =
        [
            .. Ids("src/AsymQecc.Generators/AnalyzerReleases.Shipped.md", @"^(AQ\d+)"),
            .. Ids("src/AsymQecc.Generators/AnalyzerReleases.Unshipped.md", @"^(AQ\d+)"),
            .. Ids("src/AsymQecc.Generators/build/AsymQecc.Generators.targets", @"Code=""(AQ\d+)"),
        ];
        Assert.NotEmpty(shipped);
        Assert.Equal(shipped.Order(), Ids("docs/diagnostics.md", @"^## (AQ\d+)"));
    }

    private static string Outcome(string source)
    {
        var project = new UserProject(source)
        {
            Preamble = source.StartsWith("using", StringComparison.Ordinal)
                ? "using System;"
                : "using System; using AsymQecc;",
            Files =
            [
                (
                    "/p/steane.txt",
                    File.ReadAllText(Repository.PathOf("tests/AsymQecc.Tests/Codes/Attributes/steane.txt"))
                ),
                ("/p/surface-3.stim", File.ReadAllText(Repository.PathOf("tests/Data/lookup/surface-3.stim"))),
                ("/p/vote.stim", File.ReadAllText(Repository.PathOf("tests/Consumers/Legacy/vote.stim"))),
            ],
        };
        UserBuild build = (
            project with
            {
                Options = project.Options.WithOutputKind(
                    source.Contains("Console.") ? OutputKind.ConsoleApplication : project.Options.OutputKind
                ),
            }
        ).Build();
        if (build.Diagnostics(DiagnosticSeverity.Info) is [_, ..] diagnostics)
        {
            return string.Concat(
                diagnostics.Select(found =>
                    $"{found.Severity.ToString().ToLowerInvariant()} {found.Id}: "
                    + $"{found.GetMessage(CultureInfo.InvariantCulture)}\n"
                )
            );
        }

        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        (TextWriter console, CultureInfo culture) = (Console.Out, CultureInfo.CurrentCulture);
        try
        {
            Console.SetOut(output);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            build.Load().EntryPoint?.Invoke(null, [Array.Empty<string>()]);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }
    }
}
