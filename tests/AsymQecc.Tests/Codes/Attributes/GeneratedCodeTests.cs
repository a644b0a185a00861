using System.Reflection;

namespace AsymQecc.Tests;

/// <summary>
/// The compiler ran the netstandard2.0 library to make these types, so they also check it against the net8.0 one.
/// </summary>
public abstract class GeneratedCodeTests<TCode>
    where TCode : IStabilizerCode
{
    private readonly Random _random = new(TCode.N);

    private static CodeAttribute Attribute => typeof(TCode).GetCustomAttribute<CodeAttribute>()!;

    [Fact]
    public void Guaranteed_errors_are_corrected()
    {
        string[] rows = TCode.Stabilizers.Rows(TCode.N);
        char prevalent = Attribute.Prevalent.Letter();
        for (int trial = 0; trial < 300; trial++)
        {
            string error = string.Concat(
                BruteForce
                    .RandomGuaranteedError(TCode.N, TCode.TG, TCode.TZ, _random)
                    .Select(c =>
                        c == 'Z' ? prevalent
                        : c == prevalent ? 'Z'
                        : c
                    )
            );
            ulong syndrome = BruteForce.Syndrome(rows, error);
            Assert.Equal(syndrome, TCode.Syndrome(PauliString.Parse(error)));
            Assert.True(TCode.TryDecode(syndrome, out PauliString correction));
            Assert.True(BruteForce.IsInGroup(rows, BruteForce.Multiply(error, correction.ToString(TCode.N))));
        }
    }

    [Fact]
    public void It_answers_as_the_run_time_library_does()
    {
        StabilizerCode code = TCode.Definition;
        var channel = PauliChannel.Biased(0.01, 10);
        SyndromeDecoder decoder =
            Attribute.Decoder == DecoderKind.Guaranteed
                ? code.CreateDecoder()
                : code.CreateMaximumLikelihoodDecoder(channel);
        Assert.Same(code, TCode.Definition);
        Assert.Equal(
            (code.N, code.K, code.SyndromeBits, code.Fingerprint),
            (TCode.N, TCode.K, TCode.SyndromeBits, TCode.Fingerprint)
        );
        Assert.Equal(code.LogicalX, TCode.LogicalX);
        Assert.Equal(code.LogicalZ, TCode.LogicalZ);
        Assert.Equal(code.Cwep(channel), TCode.Cwep(channel));
        if (Attribute is AsymmetricCodeAttribute a)
        {
            Assert.Equal(CodeSearch.Find(a.N, a.TG, a.TZ, a.K, a.Seed, a.Prevalent)?.Fingerprint, TCode.Fingerprint);
        }

        for (int trial = 0; trial < 300; trial++)
        {
            var error = PauliString.Parse(new string(_random.GetItems<char>("IXYZ", TCode.N)));
            ulong syndrome = code.Syndrome(error);
            Assert.Equal((syndrome, decoder.Decode(syndrome)), (TCode.Syndrome(error), TCode.Decode(syndrome)));
            Assert.Equal(
                (decoder.TryDecode(syndrome, out PauliString expected), expected),
                (TCode.TryDecode(syndrome, out PauliString actual), actual)
            );
            Assert.Equal(
                code.IsLogicalError(error * decoder.Decode(syndrome)),
                TCode.IsLogicalError(error * decoder.Decode(syndrome))
            );
        }

        byte[] shots = new byte[100 * ((code.SyndromeBits + 7) / 8)],
            expectedFlips = new byte[1600],
            actualFlips = new byte[1600];
        _random.NextBytes(shots);
        decoder.DecodeObservables(shots, expectedFlips);
        TCode.DecodeObservables(shots, actualFlips);
        Assert.Equal(expectedFlips, actualFlips);
    }

    [Fact]
    public void It_has_no_static_constructor_and_decodes_without_allocating()
    {
        Assert.All([typeof(TCode), .. typeof(TCode).GetNestedTypes(BindingFlags.NonPublic)], type =>
            Assert.Null(type.TypeInitializer)
        );
        byte[] shots = new byte[100 * ((TCode.SyndromeBits + 7) / 8)],
            flips = new byte[1600];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            PauliString error = TCode.Stabilizers[0] * TCode.LogicalX[0] * new PauliString(1, 2);
            TCode.IsLogicalError(error * TCode.Decode(TCode.Syndrome(error)));
            TCode.TryDecode(3, out _);
            TCode.DecodeObservables(shots, flips);
            TCode.Cwep(default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first call pays for the runtime's own compiling.
        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void Bits_beyond_the_code_throw()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => TCode.Decode(1UL << TCode.SyndromeBits));
        Assert.Throws<ArgumentOutOfRangeException>(() => TCode.TryDecode(1UL << 63, out _));
        foreach (
            PauliString beyond in Enumerable
                .Range(TCode.N, 64 - TCode.N)
                .Select(qubit => PauliString.On(qubit, (PauliAxis)(qubit % 3)))
        )
        {
            Assert.Throws<ArgumentOutOfRangeException>(() => TCode.Syndrome(beyond));
            Assert.Throws<ArgumentOutOfRangeException>(() => TCode.IsLogicalError(beyond));
        }
    }
}

public class NarrowCodeTests : GeneratedCodeTests<NarrowCode>
{
    [Fact]
    public void The_exact_rate_is_that_of_the_emitted_decoder() =>
        Assert.Equal(
            NarrowCode.Definition.CreateDecoder().LogicalErrorRate(new(0.01, 0.02, 0.03)),
            NarrowCode.LogicalErrorRate(new(0.01, 0.02, 0.03))
        );
}

public class PackedCodeTests : GeneratedCodeTests<PackedCode>;

public class TwoQubitCodeTests : GeneratedCodeTests<TwoQubitCode>;

public class ManyQubitCodeTests : GeneratedCodeTests<ManyQubitCode>
{
    [Fact]
    public void It_has_no_exact_rate() => Assert.Null(typeof(ManyQubitCode).GetMethod("LogicalErrorRate"));
}

public class TableFreeCodeTests : GeneratedCodeTests<TableFreeCode>;

public class WidestCodeTests : GeneratedCodeTests<WidestCode>;

public class LikeliestCodeTests : GeneratedCodeTests<LikeliestCode>
{
    [Fact]
    public void It_reaches_the_reference_rate() =>
        AssertNear.Relative(2.804717e-5, LikeliestCode.LogicalErrorRate(PauliChannel.Biased(0.01, 10)), 1e-6);
}

public class SignedCodeTests : GeneratedCodeTests<SignedCode>
{
    [Fact]
    public void Its_definition_keeps_the_signs() =>
        Assert.Equal(
            ["-XZZXI", "IXZZX", "-XIXZZ", "ZXIXZ"],
            SignedCode.Definition.Generators.Select(row => row.ToString(5))
        );
}

public class FileCodeTests : GeneratedCodeTests<FileCode>
{
    [Fact]
    public void Its_capability_is_the_largest_that_holds() =>
        Assert.Equal((7, 1, 1, 0), (FileCode.N, FileCode.K, FileCode.TG, FileCode.TZ));
}

public class ScheduledCodeTests : GeneratedCodeTests<ScheduledCode>;

public class CosetSumCodeTests : GeneratedCodeTests<CosetSumCode>;

public class LocalSumCodeTests : GeneratedCodeTests<LocalSumCode>;
