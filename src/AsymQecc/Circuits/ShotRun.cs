namespace AsymQecc;

/// <summary>Checks, decodes and counts any number of shots, one chunk at a time and on several threads.</summary>
internal sealed class ShotRun(IBatchDecoder decoder, ParallelOptions parallel)
{
    private readonly ShotTotals _totals = new();
    private readonly List<string> _warnings = [];
    private MisfitCheck? _check;

    /// <summary>Null unless the shots are results.</summary>
    private EventFinder? _finder;

    /// <summary>Shots below it are counted as discarded, and never as failures.</summary>
    public double MinConfidence { get; init; }

    /// <summary>So are the shots in which one of these detectors fired.</summary>
    public PostSelection? PostSelection { get; init; }

    /// <summary>False if only the answers are wanted. Counting would take longer than a table's decoding.</summary>
    public bool IsCounted { get; init; } = true;

    /// <summary>Is told of each warning as soon as it is known.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Those of the latest chunk.</summary>
    public Rows Answers { get; private set; }

    /// <summary>Likewise; empty unless the decoder gives them.</summary>
    public ShotVerdict[] Verdicts { get; private set; } = [];

    /// <summary>Says whose shots they are, so that they are held against its noise. A code's syndromes have no such model.</summary>
    public ShotRun Of(FoldedModel folded, bool areResults, ShotOrigin origin)
    {
        _finder = areResults ? new(folded) : null;
        _check = new(folded, areResults, origin, Warn);
        return this;
    }

    public void Add(ShotChunk chunk)
    {
        if (Answers.Bytes is null)
        {
            Answers = Rows.Of(chunk.Capacity, 8 * chunk.Observables.Length);
            Verdicts = new ShotVerdict[decoder.GivesVerdicts ? chunk.Capacity : 0];
        }

        _check?.Add(chunk);
        int tasks = ((chunk.Count - 1) / decoder.ShotsPerTask) + 1;
        Parallel.For(0, tasks, parallel, task => Decode(chunk, task * decoder.ShotsPerTask));
        for (int shot = 0; shot < chunk.Count && IsCounted; shot++)
        {
            ShotVerdict verdict = decoder.GivesVerdicts ? Verdicts[shot] : new(Confidence: 1);
            bool isFailure = !Answers[shot].SequenceEqual(chunk.Observables[shot]);
            _totals.Add(
                verdict,
                isFailure,
                isKept: verdict.Confidence >= MinConfidence && IsSelected(chunk, shot),
                chunk.RepeatsOf(shot)
            );
        }
    }

    /// <summary>Ends the holding of the shots against the noise, and gives its warnings.</summary>
    public IReadOnlyList<string> FinishCheck()
    {
        _check?.Finish(_totals, decoder, parallel.CancellationToken);
        return _warnings;
    }

    public DecodeReport Finish()
    {
        FinishCheck();
        if (_totals.Unexplained > 0)
        {
            Warn(
                $"{_totals.Unexplained} of {_totals.Shots} shots are not explained by the noise, and were not corrected."
            );
        }

        if (_totals.Capped > 0)
        {
            Warn(
                $"{_totals.Capped} of {_totals.Shots} shots hit the cap on states, and were decoded with a smaller gap."
            );
        }

        return new()
        {
            Shots = _totals.Shots,
            Failures = _totals.Failures,
            Discarded = _totals.Discarded,
            Unexplained = _totals.Unexplained,
            Capped = _totals.Capped,
            EventRate = _check?.RateOf(_totals) ?? 0,
            ExpectedEventRate = _check?.Rates.Mean ?? 0,
            Warnings = _warnings,
        };
    }

    private bool IsSelected(ShotChunk chunk, int shot) =>
        PostSelection is null
        || !PostSelection.Discards(
            _finder is null ? chunk.Shots[shot] : _finder.Find(chunk.Shots[shot], chunk.Sweeps[shot])
        );

    private void Decode(ShotChunk chunk, int first)
    {
        int count = Math.Min(decoder.ShotsPerTask, chunk.Count - first);
        decoder.Decode(
            new(
                count,
                chunk.Shots.Slice(first, count),
                areResults: _finder is not null,
                chunk.Sweeps.Slice(first, count)
            ),
            Answers.Slice(first, count),
            decoder.GivesVerdicts ? Verdicts.AsSpan(first, count) : default,
            parallel.CancellationToken
        );
    }

    private void Warn(string warning)
    {
        _warnings.Add(warning);
        OnWarning?.Invoke(warning);
    }
}
