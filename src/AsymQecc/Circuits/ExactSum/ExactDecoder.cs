namespace AsymQecc;

/// <summary>
/// Decodes whole shots exactly, one part after another. The spectral sum is fast, and the positive sum takes over
/// wherever rounding could matter.
/// </summary>
internal sealed class ExactDecoder
{
    public const int MaxWidth = 22;

    // Most shots begin without an event, but seldom for longer.
    private const int MaxQuietSteps = 512;
    private const long MaxQuietStateSize = 1 << 23;

    // Rounding is about 1e-16 of a shot without events, so it cannot matter for a shot that is this likely.
    private const double SafeLikelihood = 1e-9;

    // If the cover for rounding changes the likelihood by less, the rounding itself changes it by about 1e-6 at most.
    private const double SafeChange = 1e-4;

    private readonly ModelParts _parts;
    private readonly int[] _firstSteps;
    private readonly int _width;
    private readonly ExactProgram _program;

    /// <summary>Null if the positive sum serves alone.</summary>
    private readonly byte[][]? _spectral;

    /// <summary>Entry i is the first part's state after i strides without an event.</summary>
    private readonly List<Spectrum> _quietStates = [];
    private readonly int _stride;
    private readonly Likeliest[] _quietAnswers;

    public ExactDecoder(FrontierLayout layout, CancellationToken cancellation)
    {
        _parts = layout.Parts;
        _width = layout.Width;
        _program = new ExactProgram(layout, cancellation);
        _firstSteps = [.. Enumerable.Range(0, _parts.Count + 1).Select(layout.FirstStepOf)];
        _spectral = _program.BuildSpectralTables(cancellation);
        int quietSteps = Math.Min(_firstSteps[1], MaxQuietSteps);
        _stride = 1 + (int)(((long)quietSteps << _width) / MaxQuietStateSize);

        Workspace work = CreateWorkspace();
        for (int step = 0; step < quietSteps && _spectral is not null; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (step % _stride == 0)
            {
                _quietStates.Add(work.State.Copy());
            }

            work.State.Apply(_spectral[step], results: 0, floor: 0);
        }

        var noEvents = new byte[(layout.Model.Detectors / 8) + 1];
        _quietAnswers =
        [
            .. Enumerable.Range(0, _parts.Count).Select(part => Sum(part, noEvents, int.MaxValue, work, cancellation)),
        ];
    }

    public Workspace CreateWorkspace() => new(_width, _program);

    /// <summary>
    /// Sets the likeliest flips for one shot, both in the b8 layout, and returns the probability that all are right.
    /// </summary>
    public double Decode(ReadOnlySpan<byte> events, Span<byte> flips, Workspace work, CancellationToken cancellation)
    {
        flips.Clear();
        double confidence = 1;
        for (int part = 0; part < _parts.Count; part++)
        {
            int quiet = _firstSteps[part];
            while (quiet < _firstSteps[part + 1] && _program.Steps[quiet].Results(events) == 0)
            {
                quiet++;
            }

            Likeliest answer =
                quiet == _firstSteps[part + 1] ? _quietAnswers[part] : Sum(part, events, quiet, work, cancellation);
            if (answer.Confidence == 0)
            {
                flips.Clear();
                return 0;
            }

            // Zero would say that the shot is not explained.
            confidence = Math.Max(confidence * answer.Confidence, double.Epsilon);
            for (ulong rest = (ulong)answer.Index; rest != 0; rest &= rest - 1)
            {
                Bits.Flip(flips, _parts.ObservablesOf(part)[Bits.LowestPosition(rest)]);
            }
        }

        return confidence;
    }

    private Likeliest Sum(
        int part,
        ReadOnlySpan<byte> events,
        int quietSteps,
        Workspace work,
        CancellationToken cancellation
    )
    {
        int observables = _parts.ObservablesOf(part).Length;
        if (_spectral is not null)
        {
            Spectrum state = work.State;
            Advance(state, part, quietSteps, events, floor: 0, cancellation);
            var answer = Likeliest.Among(state.Classes(observables, slots: 0, work.Scratch));
            if (state.Likelihood >= SafeLikelihood)
            {
                return answer;
            }

            double plain = state.LogLikelihood;
            Advance(state, part, quietSteps: 0, events, Spectrum.RoundingCover, cancellation);
            if (Math.Abs(state.LogLikelihood - plain) < SafeChange)
            {
                return answer;
            }
        }

        var sum = new PositiveSum(work.PositiveScratch);
        sum.Run(
            _program.Steps.AsSpan(_firstSteps[part], _firstSteps[part + 1] - _firstSteps[part]),
            _program.Terms,
            events,
            cancellation
        );
        return Likeliest.Among(sum.Classes(observables));
    }

    private void Advance(
        Spectrum state,
        int part,
        int quietSteps,
        ReadOnlySpan<byte> events,
        double floor,
        CancellationToken cancellation
    )
    {
        int strides = part == 0 ? Math.Min(quietSteps / _stride, _quietStates.Count - 1) : 0;
        state.Restore(_quietStates[strides]);
        for (int step = _firstSteps[part] + (strides * _stride); step < _firstSteps[part + 1]; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            state.Apply(_spectral![step], _program.Steps[step].Results(events), floor);
        }
    }

    /// <summary>The memory for one thread.</summary>
    internal sealed class Workspace(int width, ExactProgram program)
    {
        public Spectrum State { get; } = new(width);

        public double[] Scratch => field ??= new double[State.Capacity];

        public double[] PositiveScratch => field ??= new double[PositiveSum.ScratchLength(program.Steps)];
    }
}
