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

    private readonly int _detectors;
    private readonly Pool<SampledShots> _samplers;

    public SampledCircuit(string text, CancellationToken cancellation)
    {
        var folded = FoldedModel.Read(new StringReader(text), isCircuit: true, cancellation);
        Text = text;
        DefeatingFault = SingleFaults.Defeating(folded);
        _detectors = folded.Detectors;
        var decoder = ShotDecoder.Pruned(folded, gap: null, cancellation);
        _samplers = new(() => new(folded, decoder));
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
        (long shots, long failures, long spent) = (0, 0, 0);
        for (long each = 1, batch = 0; failures < enough && spent < work; batch++)
        {
            Parallel.For(0, Blocks, parallel, block =>
            {
                var random = new SeededRandom(seed, (batch * Blocks) + block);
                using Pool<SampledShots>.Lease lease = _samplers.Rent();
                SampledShots sampler = lease.Workspace;
                long before = sampler.Work;
                Interlocked.Add(ref failures, sampler.Run(each, random, parallel.CancellationToken).Failures);
                Interlocked.Add(ref spent, sampler.Work - before + (each * (WorkOfShot + _detectors)));
            });

            // The next batch at most doubles the shots, and is not much more than what is left to do.
            shots += each * Blocks;
            double done = Math.Max((double)failures / enough, spent / work);
            each = 1 + (long)(shots / Blocks * Math.Min(1, (Overshoot / done) - 1));
        }

        return new(shots, failures, Unproved: 0);
    }
}
