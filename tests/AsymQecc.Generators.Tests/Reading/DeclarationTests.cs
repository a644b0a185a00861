namespace AsymQecc.Tests;

/// <summary>In these sources, [Code] stands for an attribute that is in order.</summary>
public class DeclarationTests
{
    private const string Attribute = "[global::AsymQecc.AsymmetricCode(5, 1, 0)]";

    [Theory]
    [InlineData(
        "[Code] partial class A; [Code] static partial class B; [Code] abstract partial class C; "
            + "[Code] sealed partial class D(int x) { int X => x; }"
    )]
    [InlineData(
        "[Code] partial struct A; [Code] readonly partial struct B; [Code] ref partial struct C; "
            + "[Code] readonly ref partial struct D;"
    )]
    [InlineData(
        "[Code] partial record A(int X); [Code] partial record class B; [Code] partial record struct C; "
            + "[Code] readonly partial record struct D(int X);"
    )]
    [InlineData("[Code] partial class A<T, U> where T : struct where U : class?, new(); [Code] partial class B<@int>;")]
    [InlineData(
        "partial class O<T> { partial struct S { internal partial interface I<U, "
            + "V> { [Code] private partial class A<W>; } } }"
    )]
    [InlineData("partial record R { ref partial struct S { [Code] static partial class A; } }")]
    [InlineData("[Code] partial class Outer { [Code] partial class Inner; }")]
    [InlineData("[Code] partial class Base; [Code] partial class Derived : Base;")]
    [InlineData(
        "class Base { protected int N => 1; "
            + "protected virtual void Decode(ulong s) { } } [Code] partial class Derived : Base;"
    )]
    [InlineData("namespace A.B { namespace C { [Code] partial class D; } }")]
    [InlineData("namespace FileScoped; [Code] partial class A;")]
    [InlineData(
        "namespace @namespace.@event { partial class @struct { [Code] partial class @class; "
            + "[Code] partial class @record; [Code] partial class @file; } }"
    )]
    [InlineData(
        "namespace Größe { [Code] partial class 符号; [Code] partial class Код; [Code] partial class Été; "
            + "[Code] partial class \\u0041b; }"
    )]
    [InlineData("[Code] partial class Ab; [Code] partial class AB; [Code] partial class aB;")]
    [InlineData(
        "[Code] partial class A; [Code] partial class A<T>; [Code] partial class A<T, U>; "
            + "[Code] partial class A_1; [Code] partial class A1;"
    )]
    [InlineData(
        "namespace A { [Code] partial class B_C; } namespace A.B { [Code] partial class C; "
            + "} namespace A_B { [Code] partial class C; } [Code] partial class A_B_C;"
    )]
    [InlineData("namespace One { [Code] partial class A; } namespace Two { [Code] partial class A; }")]
    [InlineData(
        "[Code] partial class A; "
            + "[System.Serializable] partial class A { static int Decode(string text) => text.Length + N; }"
    )]
    [InlineData("[System.Obsolete(\"\", true)] [Code] partial class A;")]
    [InlineData("[Code] partial class A : IStabilizerCode;")]
    [InlineData(
        "namespace My { class System; class AsymQecc; class Math; class PauliString; class Runtime; "
            + "class ReadOnlySpan<T>; [Code] partial class A; }"
    )]
    [InlineData(
        "[Code] partial class A { class System; class AsymQecc; class Capability; static int Math => 0; "
            + "static int PauliString => 0; static int batch => 0; }"
    )]
    [InlineData(
        "[Code] partial class Capability; [Code] partial class Corrections; [Code] partial class PauliString; "
            + "[Code] partial class @var;"
    )]
    public void Each_shape_of_declaration_gets_its_members(string source)
    {
        var project = new UserProject(source.Replace("[Code]", Attribute));
        UserBuild build = (
            project with
            {
                Options = project.Options.WithNullableContextOptions(NullableContextOptions.Enable),
            }
        ).Build();
        Type[] codes = build.LoadAnnotatedTypes();
        Assert.Equal(source.Split("[Code]").Length - 1, codes.Length);
        Assert.All(codes, type => Assert.Equal(5, type.GetField("N")?.GetRawConstantValue()));
    }

    [Theory]
    [InlineData("using Q = AsymQecc.AsymmetricCodeAttribute; [Q(9, 1, 1, 42)] partial class A;")]
    [InlineData("using QAttribute = AsymQecc.AsymmetricCodeAttribute; [Q(9, 1, 1, 42)] partial class A;")]
    [InlineData(
        "using Q = AsymQecc; [type: Q.AsymmetricCodeAttribute(tZ: 1, n: 9, tG: 1, Seed = 42)] partial class A;"
    )]
    [InlineData(
        "[System.Serializable, AsymmetricCode(1 + (4 * (T + T)), T, (byte)1, Seed: "
            + "'*', Prevalent = 0)] partial class A { const int T = 1; }"
    )]
    public void However_the_attribute_is_written_it_gives_the_same_code(string source) =>
        Assert.Equal(
            new UserProject("[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)] partial class A;").Build().Generated,
            new UserProject(source).Build().Generated
        );

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, NullableContextOptions.Disable)]
    [InlineData(LanguageVersion.CSharp8, NullableContextOptions.Enable)]
    [InlineData(LanguageVersion.CSharp10, NullableContextOptions.Disable)]
    [InlineData(LanguageVersion.CSharp11, NullableContextOptions.Enable)]
    public void A_documented_public_type_builds_with_no_warning(
        LanguageVersion language,
        NullableContextOptions nullable
    )
    {
        var project = new UserProject(
            "\n/// <summary>Mine.</summary>\n[AsymmetricCode(9, 1, 1)] public partial class A { }"
        );
        UserBuild build = (
            project with
            {
                Language = language,
                Options = project.Options.WithNullableContextOptions(nullable),
            }
        ).Build();
        Assert.Empty(build.Problems);

        // The generated file silences warnings, so its documentation is checked without that line.
        SyntaxTree generated = build.Generator.GeneratedSources.Single().SyntaxTree;
        SyntaxTree audible = CSharpSyntaxTree.ParseText(
            generated.ToString().Replace("#pragma warning disable", ""),
            (CSharpParseOptions)generated.Options
        );
        Assert.DoesNotContain(build.Compilation.ReplaceSyntaxTree(generated, audible).GetDiagnostics(), problem =>
            problem.Severity >= DiagnosticSeverity.Warning
        );
    }

    [Fact]
    public void Two_projects_can_share_their_internals()
    {
        var first = new UserProject(
            $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Second\")] {Attribute} partial class A;"
        );
        var second = new UserProject($"{Attribute} partial class B {{ static bool Same => A.Decode(1) == Decode(1); }}")
        {
            Name = "Second",
            References = first.References.Add(MetadataReference.CreateFromImage(first.Build().Emit())),
        };
        Assert.Empty(second.Build().Problems);
    }

    [Fact]
    public void Another_attribute_of_the_same_name_is_left_alone()
    {
        UserBuild build = new UserProject(
            "namespace My { class AsymmetricCodeAttribute : System.Attribute; [AsymmetricCode] class A; }"
        ).Build();
        Assert.Empty(build.Problems);
        Assert.Empty(build.Generated);
    }

    [Theory]
    [InlineData(
        "namespace A.B { partial class O<T> { [AsymmetricCode(n: 5, tG: 1, tZ: "
            + "0, Seed = 1, Prevalent = PauliAxis.X)] partial record struct C<U>; } }"
    )]
    [InlineData(
        "[StabilizerCode(new[] { \"XXXX\", \"ZZZZ\" }, TG = 0, Decoder = DecoderKind.MaximumLikelihood, "
            + "ErrorRate = 0.1, Asymmetry = 2)] partial class C;"
    )]
    public void Half_typed_code_stops_neither_the_generator_nor_the_other_types(string source) =>
        Assert.All(
            Enumerable.Range(1, source.Length - 1).SelectMany(at => new[] { source[..at], source.Remove(at, 1) }),
            broken =>
            {
                UserBuild build = new UserProject($"{Attribute} partial class Sound;", broken).Build();
                Assert.Contains(build.Generated, text => text.Contains("partial class Sound"));
                Assert.DoesNotContain(build.AnalyzerDiagnostics(), problem => problem.Id == "AD0001");
            }
        );

    [Theory]
    [InlineData("[Code] partial class A; [Code] partial class A;")]
    [InlineData("[Code] partial class A; [StabilizerCode(\"XXXX\", \"ZZZZ\")] partial class A;")]
    [InlineData("[Code, System.Serializable] [Code] partial class A;")]
    [InlineData("[Code] partial interface A;")]
    [InlineData("[Code] enum A;")]
    [InlineData("partial class A { [Code] void M() { } }")]
    [InlineData("[AsymmetricCode(int.MaxValue, int.MaxValue, int.MaxValue, K = int.MaxValue)] partial class A;")]
    [InlineData("[AsymmetricCode(64, int.MaxValue, int.MaxValue)] partial class A;")]
    [InlineData("[AsymmetricCode(21, 1, 4, Method = SearchMethod.SyndromeAssignment)] partial class A;")]
    [InlineData("[StabilizerCode(null)] partial class A;")]
    [InlineData("[StabilizerCode(\"XXXX\", null)] partial class A;")]
    [InlineData("[StabilizerCode(\"XXXX\", \"ZZZZ\", TG = int.MaxValue, TZ = int.MaxValue)] partial class A;")]
    public void A_bad_type_gets_an_error_and_no_code_and_the_others_still_get_theirs(string source)
    {
        UserBuild build = new UserProject(
            $"{source} [Code] partial class Sound;".Replace("[Code", Attribute[..^1])
        ).Build();
        Assert.Contains(
            "partial class Sound",
            Assert.Single(build.Generated, text => text.Contains("AsymQecc.Runtime"))
        );
        Assert.Contains(build.Problems, problem => problem.Severity == DiagnosticSeverity.Error);
        Assert.InRange(build.Problems.Count(problem => problem.Id[0] == 'A'), 0, 1);
        Assert.DoesNotContain(build.Problems, problem => problem.Id == "AD0001");
    }
}
