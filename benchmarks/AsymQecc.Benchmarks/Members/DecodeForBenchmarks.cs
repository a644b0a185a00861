using BenchmarkDotNet.Attributes;

namespace AsymQecc.Benchmarks;

/// <summary>One decode for channels that no earlier shot had, against building a decoder for them.</summary>
[GenericTypeArguments(typeof(Nine))]
[GenericTypeArguments(typeof(Thirteen))]
public class DecodeForBenchmarks<TCode>
    where TCode : IStabilizerCode
{
    private readonly (PauliChannel[] Channels, ulong Syndrome)[] _shots = Inputs.Draw(Shot);
    private int _next;

    [Benchmark(Baseline = true)]
    public PauliString CalibratedDecoder()
    {
        (PauliChannel[] channels, ulong syndrome) = _shots[_next++ % Inputs.Count];
        return TCode.Definition.CreateCalibratedDecoder(channels).Decode(syndrome);
    }

    [Benchmark]
    public PauliString DecodeFor()
    {
        (PauliChannel[] channels, ulong syndrome) = _shots[_next++ % Inputs.Count];
        return TCode.Definition.DecodeFor(syndrome, channels, out _);
    }

    private static (PauliChannel[], ulong) Shot(Random random)
    {
        PauliChannel Draw() =>
            random.NextDouble() < 0.05
                ? PauliChannel.Erased
                : PauliChannel.Biased(0.04 * random.NextDouble(), asymmetry: 100);
        PauliChannel[] channels = [.. Enumerable.Range(0, TCode.N).Select(_ => Draw())];
        return (channels, TCode.Syndrome(PauliChannel.Sample(channels, random)));
    }
}
