using System.Globalization;

namespace AsymQecc.Tests;

public class OutputTests
{
    private static readonly UserProject _varied = new(
        """"

        [AsymmetricCode(9, 1, 1, -42, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.015, Asymmetry = double.PositiveInfinity)]
        partial class Initial;
        [AsymmetricCode(19, 1, 2, K = 3, Prevalent = PauliAxis.Y)]
        partial class FromCatalogue;
        [StabilizerCode("""
            STABILIZERS
            -xzzxi
            ixzzx
            """)]
        partial class Inline;
        [StabilizerCode(File = "I.txt")]
        partial class Filed;
        [AsymmetricCode(-1234, 1, 1)]
        partial class Negative;
        [AsymmetricCode(64, 6, 0)]
        partial class Costly;
        [AsymmetricCode(9, 1, 1, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = -1.5, Asymmetry = 1)]
        partial class Fraction;
        """"
    )
    {
        Files = [("/p/I.txt", "# LOGICAL\nXXXXII\nZZZZII\nIIIIZZ\nLOGICAL\nXXIIII\n")],
    };

    [Theory]
    [InlineData(
        "Nine",
        "namespace Demo; [AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)] public static partial class Nine;",
        LanguageVersion.Latest
    )]
    [InlineData(
        "TableFree",
        "partial class Outer<T> { [AsymmetricCode(n: 25, tG: 1, tZ: 5)] partial struct Paley; }",
        LanguageVersion.Latest
    )]
    [InlineData(
        "CSharp7",
        "[StabilizerCode(\"-XXXX\", \"ZZZZ\", Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, "
            + "Asymmetry = 10)] partial class Four { }",
        LanguageVersion.CSharp7_3
    )]
    public Task The_output_matches_its_snapshot(string name, string source, LanguageVersion language) =>
        Verify(
                new UserProject(source) { Language = language }
                    .Build()
                    .Generated.Single(),
                extension: "cs"
            )
            .UseDirectory("Snapshots")
            .UseFileName(name)
            .DisableDiff();

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void Output_and_messages_are_the_same_in_every_culture(string name)
    {
        // The separators are set here, since a machine may have no data for these cultures.
        var culture = (CultureInfo)
            (
                CultureInfo.GetCultures(CultureTypes.SpecificCultures).FirstOrDefault(known => known.Name == name)
                ?? CultureInfo.InvariantCulture
            ).Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        (culture.NumberFormat.NegativeSign, culture.NumberFormat.PositiveInfinitySymbol) = ("\u2212", "\u221e");
        Assert.Equal(Describe(_varied, CultureInfo.InvariantCulture), Describe(_varied, culture));
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Output_is_the_same_with_any_line_ending(string ending)
    {
        string[] output = (
            _varied with
            {
                Sources = [_varied.Sources[0].ReplaceLineEndings(ending)],
                Files = [.. _varied.Files.Select(file => (file.Path, file.Text.ReplaceLineEndings(ending)))],
            }
        )
            .Build()
            .Generated;
        Assert.Equal(4, output.Count(text => text.Contains("AsymQecc.Runtime")));
        Assert.Equal(_varied.Build().Generated, output);
        Assert.DoesNotContain('\r', string.Concat(output));
    }

    private static string[] Describe(UserProject project, CultureInfo culture)
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            // The generator remembers outcomes for as long as they live, and each culture must make its own.
            GC.Collect();
            CultureInfo.CurrentCulture = culture;
            UserBuild build = project.Build();
            return
            [
                .. build.Generator.GeneratedSources.Select(source => source.HintName),
                .. build.Generated,
                .. build.Problems.Select(problem => problem.GetMessage(culture)).Order(StringComparer.Ordinal),
            ];
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
