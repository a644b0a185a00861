namespace AsymQecc.Tests;

public class CompiledCodeTests
{
    /// <summary>A released program may have these names, and its calls must still reach its own members.</summary>
    [Theory]
    [InlineData(
        "partial class C { public static int DecodeFor(ulong s, object channels, out double c) { c = 0; return 7; } public static int LogicalClass => 8; }"
    )]
    [InlineData(
        "partial class C : B; class B { public static int DecodeFor(ulong s, object channels, out double c) { c = 0; return 7; } public static int LogicalClass => 8; }"
    )]
    public void A_new_member_gives_way_to_the_users_own(string declaration)
    {
        const string use =
            "static class Use { public static int Sum() => C.DecodeFor(0, new PauliChannel[5], out _) + C.LogicalClass; }";
        Type user = new UserProject($"[AsymmetricCode(5, 1, 0)] {declaration} {use}").Build().Load().GetType("Use")!;
        Assert.Equal(15, user.GetMethod("Sum")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("", "CS0117")]
    [InlineData(": Small", "CS0619")]
    public void A_code_without_an_exact_rate_has_no_DecodeFor(string baseClass, string id)
    {
        var project = new UserProject(
            $"[AsymmetricCode(5, 1, 0)] partial class Small; [AsymmetricCode(21, 1, 1)] partial class Large {baseClass}; class Use {{ object M() => Large.DecodeFor(0, default, out _); }}"
        );
        Assert.Equal(id, Assert.Single(project.Build().Problems).Id);
    }

    [Theory]
    [InlineData(5, 0, 16, 20)]
    [InlineData(9, 1, 208, 40)]
    [InlineData(13, 2, 2432, 12)]
    public void Every_guaranteed_error_is_corrected_for_every_seed(int n, int tZ, int count, int seeds)
    {
        string[] errors = [.. BruteForce.GuaranteedErrors(n, 1, tZ)];
        Assert.Equal(count, errors.Length);
        var project = new UserProject(
            string.Concat(
                Enumerable
                    .Range(0, seeds)
                    .Select(seed =>
                        $"[AsymmetricCode({n}, 1, {tZ}, {(seed * 7919) - 50})] static partial class C{seed};"
                    )
            )
        );
        LoadedCode[] codes = Load(project);
        Assert.Equal(seeds, codes.Length);
        Assert.All(codes, code =>
        {
            string[] rows = code.Rows(code.Stabilizers);
            (string x, string z) = (Assert.Single(code.Rows(code.LogicalX)), Assert.Single(code.Rows(code.LogicalZ)));
            Assert.Equal(n - 1, BruteForce.Rank(rows));
            Assert.All([.. rows, x, z], row => Assert.Equal(0UL, BruteForce.Syndrome(rows, row)));
            Assert.False(BruteForce.Commute(x, z));
            foreach (string error in errors)
            {
                ulong syndrome = BruteForce.Syndrome(rows, error);
                Assert.True(code.TryDecode(syndrome, out PauliString correction));
                Assert.Equal(
                    (syndrome, error, error),
                    (code.Syndrome(PauliString.Parse(error)), correction.ToString(n), code.Decode(syndrome).ToString(n))
                );
            }

            Assert.Equal(
                count,
                Enumerable.Range(0, 1 << (n - 1)).Count(syndrome => code.TryDecode((ulong)syndrome, out _))
            );
            Assert.All(rows, row => Assert.False(code.IsLogicalError(PauliString.Parse(row))));
            Assert.All([x, z, errors[^1]], row => Assert.True(code.IsLogicalError(PauliString.Parse(row))));
        });
    }

    [Theory]
    [InlineData(OptimizationLevel.Debug, LanguageVersion.CSharp7_3)]
    [InlineData(OptimizationLevel.Debug, LanguageVersion.Latest)]
    [InlineData(OptimizationLevel.Release, LanguageVersion.CSharp7_3)]
    [InlineData(OptimizationLevel.Release, LanguageVersion.Latest)]
    public void Decoding_needs_no_start_up_and_no_allocation(OptimizationLevel optimization, LanguageVersion language)
    {
        var project = new UserProject(
            """
            [AsymmetricCode(9, 1, 1)] static partial class Narrow { }
            [AsymmetricCode(14, 1, 2)] static partial class Packed { }
            [AsymmetricCode(61, 1, 14)] static partial class TableFree { }
            [AsymmetricCode(9, 1, 1, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)] static partial class Likeliest { }
            [AsymmetricCode(25, 1, 5, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)] static partial class Dense { }
            [AsymmetricCode(25, 0, 12, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)] static partial class Local { }
            """
        );
        LoadedCode[] codes = Load(
            project with
            {
                Language = language,
                Options = project.Options.WithOptimizationLevel(optimization),
            }
        );
        Assert.Equal(6, codes.Length);
        Assert.All(codes, code =>
        {
            (byte[] shots, byte[] flips, PauliString error) = (
                new byte[840],
                new byte[840],
                PauliString.Parse("IZIIZ")
            );
            long Allocated()
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                bool works =
                    code.TryDecode(code.Syndrome(error), out _)
                    && !code.IsLogicalError(code.Stabilizers()[0] * error * code.Decode(code.Syndrome(error)));
                code.DecodeObservables(shots, flips);
                return works ? GC.GetAllocatedBytesForCurrentThread() - before : -1;
            }

            // The first call pays for the runtime's own compiling.
            Allocated();
            Assert.Equal((false, 0), (code.HasStaticConstructor, Allocated()));
        });
    }

    private static LoadedCode[] Load(UserProject project) =>
        [.. project.Build().LoadAnnotatedTypes().Select(type => new LoadedCode(type))];
}
