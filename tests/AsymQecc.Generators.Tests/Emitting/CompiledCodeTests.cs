namespace AsymQecc.Tests;

public class CompiledCodeTests
{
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
