using System.Globalization;
using System.Reflection;

namespace AsymQecc.Tests;

public class LookupDecoderTests
{
    private const string Vote =
        "CX sweep[0] 0\nX_ERROR(0.1) 0 1 2\nM 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-3]\n";
    private const string Declared = "[LookupDecoder(\"vote.stim\")] static partial class Vote { }";

    private const string Program = """
        static class Program
        {
            public static string Run()
            {
                var batch = new byte[2];
                Vote.ReadBatch(new byte[] { 1, 3 }, batch);
                StreamingLookup stream = Vote.CreateStream();
                stream.Push(new byte[] { 6 }, Vote.Measurements);
                return $"{Vote.Decode(new byte[] { 2 })} {Vote.Read(new byte[] { 3 })} {Vote.Read(new byte[] { 3 }, new byte[] { 1 })} {batch[0]}{batch[1]} {stream.Finish()}";
            }
        }
        """;

    private static readonly UserProject _project = new(Declared, Program) { Files = [("/p/vote.stim", Vote)] };

    private delegate ulong Decoder(ReadOnlySpan<byte> events);

    [Theory]
    [InlineData(LanguageVersion.Latest)]
    [InlineData(LanguageVersion.CSharp7_3)]
    public void The_members_take_a_majority_vote_with_no_static_constructor(LanguageVersion language)
    {
        Assembly assembly = (_project with { Language = language }).Build().Load();
        Type type = assembly.GetType("Vote")!;
        Assert.Equal("1 1 0 01 1", assembly.GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
        Assert.Equal(0.028, (double)type.GetField("FailureRate")!.GetRawConstantValue()!, 1e-15);
        Assert.Null(type.TypeInitializer);
        Assert.Empty(
            type.GetNestedType("AsymQeccData", BindingFlags.NonPublic)!
                .GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        );
    }

    [Fact]
    public void The_tables_are_those_of_the_command()
    {
        string path = Repository.PathOf("tests/Data/lookup/surface-3.stim");
        var project = new UserProject("[LookupDecoder(\"s.stim\", MaxKilobytes = 24)] partial struct Memory { }")
        {
            Files = [("/p/s.stim", File.ReadAllText(path))],
        };
        Type type = project.Build().Load().GetType("Memory")!;
        LookupDecoder built = NoisyCircuit
            .Parse(File.ReadAllText(path))
            .CreateLookupDecoder(maxKilobytes: 24, threads: 1);
        Decoder decode = type.GetMethod("Decode")!.CreateDelegate<Decoder>();
        Assert.Equal(built.FailureRate, type.GetField("FailureRate")!.GetRawConstantValue());
        Assert.All(NoisyCircuit.Parse(File.ReadAllText(path)).Sample(3000).Events.Chunk(10), shot =>
            Assert.Equal(built.Decode(shot), decode(shot))
        );
    }

    [Fact]
    public void An_editor_gets_the_members_without_the_tables()
    {
        Type type = (_project with { IsDesignTime = true }).Build().Load().GetType("Vote")!;
        Assert.Equal(3, type.GetField("Measurements")!.GetRawConstantValue());
        Assert.Equal(double.NaN, type.GetField("FailureRate")!.GetRawConstantValue());
        Assert.Empty(type.GetNestedTypes(BindingFlags.NonPublic));
    }

    [Theory]
    [InlineData(
        "[LookupDecoder(\"vote.stim\", MaxKilobytes = 0)] partial class Vote { }",
        "AQ0003",
        "MaxKilobytes must be from 1"
    )]
    [InlineData(
        "[LookupDecoder(\"vote.stim\"), CircuitDecoder(\"vote.stim\")] partial class Vote { }",
        "AQ0004",
        "two decoders"
    )]
    [InlineData(
        "[LookupDecoder(\"vote.stim\")] partial class Vote { const int FailureRate = 0; }",
        "AQ0004",
        "rename yours"
    )]
    [InlineData("[LookupDecoder(\"wide.dem\")] partial class Vote { }", "AQ0008", "[CircuitDecoder]")]
    public void A_mistake_is_the_only_error(string source, string id, string cause)
    {
        string wide = "error(0.1) L0" + string.Concat(Enumerable.Range(0, 40).Select(detector => $" D{detector}"));
        UserProject project = new(source, Program) { Files = [("/p/vote.stim", Vote), ("/p/wide.dem", wide)] };
        Diagnostic problem = Assert.Single(project.Build().Problems);
        Assert.Equal(id, problem.Id);
        Assert.Contains(cause, problem.GetMessage(CultureInfo.InvariantCulture));
    }
}
