using System.CommandLine;

namespace AsymQecc.Cli;

internal sealed class EstimateCommand : Command
{
    private readonly CodeSource _code;
    private readonly ChannelOptions _channel;
    private readonly DecoderOption _decoder;
    private readonly Option<double?> _precision = OptionKinds.Positive(
        "--precision",
        "Stop once both ends of the interval are within this share of the rate. By default 0.1."
    );
    private readonly Option<double?> _work = OptionKinds.Positive(
        "--work",
        "Or else stop after this much work. By default 1, about two minutes of one core."
    );
    private readonly Option<int?> _threads = OptionKinds.Threads();
    private readonly Option<int?> _noiseSeed = OptionKinds.NoiseSeed();
    private readonly Option<bool> _json = OptionKinds.Json();

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Estimate a logical error rate that is too small to simulate, by stratified sampling.")
    {
        this.AddAll(_precision, _work, _threads, _noiseSeed, _json);
        _code = new(this, terminal);
        _channel = new(this);
        _decoder = new(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        PauliChannel channel = _channel.Read(parsed, _code.Axis(parsed)) ?? throw ChannelOptions.Missing("estimate");
        SyndromeDecoder decoder = _decoder.Create(parsed, _code.Load(parsed), channel, terminal.Cancellation);
        int seed = parsed.GetValue(_noiseSeed) ?? parsed.GetValue(_code.Request.Seed) ?? 0;
        double precision = parsed.GetValue(_precision) ?? 0.1;
        var latest = new LatestEstimate();
        bool isFinished = terminal.TryWithProgress("errors decoded", total: null, progress =>
        {
            latest.Decodes = progress;
            decoder.Estimate(
                channel,
                precision,
                parsed.GetValue(_work) ?? 1,
                seed,
                parsed.GetValue(_threads),
                latest,
                terminal.Cancellation
            );
        });

        if (latest.Value is { } estimate)
        {
            var report = new Report();
            report.AddDecoder(decoder, channel);
            report.Add("Errors decoded", $"{estimate.Decodes}", ("noiseSeed", seed), ("decodes", estimate.Decodes));
            report.AddRate(estimate.Rate, "95% interval", estimate.Low, estimate.High);
            report.Add(
                "Not sampled",
                $"{estimate.Unsampled:0.0e0}, all counted in the upper end",
                ("unsampled", estimate.Unsampled)
            );
            if (isFinished && !estimate.IsWithin(precision))
            {
                report.Add("Note", "The work ran out before the interval was as narrow as asked; raise --work.");
            }

            report.Write(terminal, parsed.GetValue(_json));
        }

        terminal.Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Keeps the last estimate, so that an interrupted run can still give it.</summary>
    private sealed class LatestEstimate : IProgress<RateEstimate>
    {
        public IProgress<long>? Decodes { get; set; }

        public RateEstimate? Value { get; private set; }

        public void Report(RateEstimate value)
        {
            Value = value;
            Decodes?.Report(value.Decodes);
        }
    }
}
