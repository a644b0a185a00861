using System.Buffers.Binary;
using System.Collections.Concurrent;

namespace AsymQecc;

/// <summary>A circuit as it is written, read back to be verified and sampled. So its figures are those of the user's file.</summary>
internal sealed class SampledCircuit
{
    /// <summary>Each batch of shots has this many blocks for the threads to share.</summary>
    private const int Blocks = 16;

    /// <summary>What even a shot without faults costs, in states.</summary>
    private const int WorkOfShot = 50;

    /// <summary>The last batch aims a little past the goal, so that no tiny one has to follow it.</summary>
    private const double Overshoot = 1.02;

    private readonly FaultModel _faults;
    private readonly byte[] _tables;

    public SampledCircuit(string text, CancellationToken cancellation)
    {
        var experiment = Experiment.Read(new StringReader(text), isCircuit: true, cancellation);
        (Text, DefeatingFault) = (text, SingleFaults.Defeating(experiment));
        _tables = PrunedCompiler.Compile(experiment, gap: null, PrunedCompiler.MaxBytes, cancellation);
        _faults = experiment.Unrolled()
            ?? throw new CostLimitException(
                "The experiment is too long to be rated; design it for fewer rounds, and raise the count of its REPEAT."
            );
    }

    public string Text { get; }

    public string? DefeatingFault { get; }

    /// <summary>Samples until there are enough failures, or the work is spent. The threads do not change the counts.</summary>
    /// <param name="enough">How many failures to wait for.</param>
    /// <param name="work">About how many states the decoder may handle.</param>
    /// <param name="seed">Chooses the faults.</param>
    /// <param name="parallel">The threads.</param>
    public ShotCounts Sample(int enough, double work, long seed, ParallelOptions parallel)
    {
        ConcurrentBag<(PrunedDecoder Decoder, FaultSampler Sampler)> idle = [];
        (long shots, long failures, long spent) = (0, 0, 0);
        for (long each = 1, batch = 0; failures < enough && spent < work; batch++)
        {
            Parallel.For(0, Blocks, parallel, block =>
            {
                var random = new SeededRandom(seed, (batch * Blocks) + block);
                (PrunedDecoder decoder, FaultSampler sampler) = idle.TryTake(out (PrunedDecoder, FaultSampler) known)
                    ? known
                    : (new(_tables), new(_faults, new(seed)));
                long before = decoder.Work;
                sampler.Restart(random);
                Interlocked.Add(ref failures, CountFailures(decoder, sampler, each, parallel.CancellationToken));
                Interlocked.Add(ref spent, decoder.Work - before + (each * (WorkOfShot + _faults.Detectors)));
                idle.Add((decoder, sampler));
            });

            // The next batch at most doubles the shots, and is not much more than what is left to do.
            shots += each * Blocks;
            double done = Math.Max((double)failures / enough, spent / work);
            each = 1 + (long)(shots / Blocks * Math.Min(1, (Overshoot / done) - 1));
        }

        return new(shots, failures, Unproved: 0);
    }

    private long CountFailures(PrunedDecoder decoder, FaultSampler sampler, long shots, CancellationToken cancellation)
    {
        var events = new byte[(_faults.Detectors / 8) + 1];
        long failures = 0;
        for (long shot = 0; shot < shots; shot++)
        {
            ulong flipped = sampler.DrawShot(events);
            decoder.Decode(_tables, events, areResults: false, cancellation: cancellation);
            failures += BinaryPrimitives.ReadUInt64LittleEndian(decoder.Answer) == flipped ? 0 : 1;
        }

        return failures;
    }
}
