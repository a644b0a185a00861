namespace AsymQecc;

/// <summary>Runs shots of a memory experiment, on one thread: noisy rounds, and then a perfect syndrome.</summary>
internal sealed class MemoryShots(SyndromeSchedule schedule, int rounds, CancellationToken cancellation)
{
    private readonly RoundDecoder _decoder = schedule.CreateRoundDecoder();
    private readonly RoundSampler _sampler = schedule.CreateSampler();

    /// <summary>The correction of a shot in which nothing shows, once one has been decoded.</summary>
    private PauliString? _quietCorrection;

    public ShotCounts Run(long shots, SeededRandom random)
    {
        long failures = 0;
        for (long shot = 0; shot < shots; shot++)
        {
            _sampler.Reset(random);
            PauliString correction = Decode();
            failures += schedule.Code.FlipsObservable(_sampler.Error * correction) ? 1 : 0;
        }

        return new(shots, failures, Unproved: 0);
    }

    private PauliString Decode()
    {
        // The decoder starts only once something shows, which at low noise is in few shots.
        _decoder.Reset();
        for (int round = 0; round < rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            ulong results = _sampler.NextRound();
            if (results != 0)
            {
                PushQuietRoundsUpTo(round);
                _decoder.Push(results);
            }
        }

        ulong syndrome = schedule.Code.Syndrome(_sampler.Error);
        return _decoder.Rounds == 0 && syndrome == 0 ? _quietCorrection ??= Finish(syndrome) : Finish(syndrome);
    }

    private PauliString Finish(ulong syndrome)
    {
        PushQuietRoundsUpTo(rounds);
        return _decoder.CorrectionFor(syndrome, out _);
    }

    private void PushQuietRoundsUpTo(int round)
    {
        while (_decoder.Rounds < round)
        {
            cancellation.ThrowIfCancellationRequested();
            _decoder.Push(0);
        }
    }
}
