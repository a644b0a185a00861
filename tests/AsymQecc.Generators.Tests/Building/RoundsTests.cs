namespace AsymQecc.Tests;

public class RoundsTests
{
    private const string Five = "[AsymmetricCode(5, 1, 0)]";
    private const string Noise = "ErrorRate = 0.002, Asymmetry = 10";

    [Theory]
    [InlineData(
        Five + "[SyndromeRounds(" + Noise + ", Flags = FlagPolicy.None)]",
        "AQ0013",
        "Flags = FlagPolicy.None",
        "The single fault"
    )]
    [InlineData(
        Five + "[SyndromeRounds(" + Noise + ", Fingerprint = \"0\")]",
        "AQ0010",
        "Fingerprint = \"0\"",
        "schedule's fingerprint"
    )]
    [InlineData(
        Five + "[SyndromeRounds(" + Noise + ", IdleErrorRate = 2)]",
        "AQ0003",
        "IdleErrorRate = 2",
        "from 0 to 1"
    )]
    [InlineData(
        Five + "[SyndromeRounds(" + Noise + ", CxAsymmetry = double.NaN)]",
        "AQ0003",
        "CxAsymmetry = double.NaN",
        "zero or more"
    )]
    [InlineData(
        Five + "[SyndromeRounds(" + Noise + ", Flags = (FlagPolicy)9)]",
        "AQ0003",
        "Flags = (FlagPolicy)9",
        "Auto, None or All"
    )]
    [InlineData(Five + "partial class A; [SyndromeRounds]", "AQ0003", "SyndromeRounds", "give both")]
    [InlineData("[SyndromeRounds]", "AQ0004", "SyndromeRounds", "add a code attribute")]
    [InlineData(
        Five + "partial class A { int Schedule => 0; } [SyndromeRounds(" + Noise + ")]",
        "AQ0004",
        "Schedule",
        "rename yours"
    )]
    [InlineData(
        "[AsymmetricCode(21, 0, 10)][SyndromeRounds(" + Noise + ")]",
        "AQ0014",
        "SyndromeRounds(" + Noise + ")",
        "can still be exported"
    )]
    public void A_fault_is_reported_once_at_its_argument(string attributes, string id, string place, string message)
    {
        Diagnostic problem = Assert.Single(new UserProject(attributes + " partial class A;").Build().Problems);
        Assert.Equal(
            (id, place),
            (problem.Id, problem.Location.SourceTree?.GetText().ToString(problem.Location.SourceSpan))
        );
        Assert.Contains(message, problem.GetMessage(formatProvider: null));
    }

    [Fact]
    public void Without_the_attribute_its_members_names_are_the_users_own() =>
        Assert.Empty(
            new UserProject(
                Five
                    + "partial class A { public static int Schedule => 0; public static void CreateRoundDecoder() { } }"
            )
                .Build()
                .Problems
        );

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Latest)]
    public void The_emitted_schedule_is_the_librarys(LanguageVersion language)
    {
        const string source = """
            [StabilizerCode("-XXXX", "ZZZZ", Prevalent = PauliAxis.Y)]
            [SyndromeRounds(ErrorRate = 0.1 + 0.2, Asymmetry = double.PositiveInfinity, GateErrorRate = 1e-7, Seed = 4)]
            partial class A { }
            """;
        Type type = new UserProject(source) { Language = language }
            .Build()
            .LoadAnnotatedTypes()
            .Single();
        SyndromeSchedule emitted = Assert.IsType<SyndromeSchedule>(type.GetProperty("Schedule")?.GetValue(null));
        var noise = new CircuitNoise(0.1 + 0.2, double.PositiveInfinity, PauliAxis.Y, gateErrorRate: 1e-7);
        Assert.Equal(
            CodeReader.Read("-XXXX\nZZZZ").CreateSchedule(noise, seed: 4).ExportMemoryExperiment(2),
            emitted.ExportMemoryExperiment(2)
        );
        Assert.IsType<RoundDecoder>(type.GetMethod("CreateRoundDecoder")?.Invoke(null, []));
    }
}
