using System.CommandLine;

namespace AsymQecc.Cli;

internal sealed class FitCommand : Command
{
    private readonly ShotOptions _shots;
    private readonly OutputFile _output;
    private readonly OutputFile _device;
    private readonly OutputFile _plot;
    private readonly Option<string> _circuit = new("--circuit")
    {
        Description = "The Stim circuit whose raw results the shots are. It needs no noise.",
        HelpName = "file",
    };
    private readonly Option<string> _model = new("--dem")
    {
        Description = "The detector error model whose detection events the shots are.",
        HelpName = "file",
    };
    private readonly Option<bool> _json = OptionKinds.Json();
    private readonly Option<int?> _threads = OptionKinds.Threads();

    public FitCommand(Terminal terminal)
        : base("fit", "Measure a device's noise and its asymmetry from the shots of an experiment.")
    {
        this.AddAll(_circuit, _model);
        _shots = new(this);
        _output = new(this, "--out", "The file for the same circuit or model, with the fitted noise.", "-o");
        _device = new(this, "--device-out", "A device file, with the mean noise of each kind of operation.");
        _plot = new(this, "--plot", "An SVG file of each detector's rate, measured and modelled.");
        this.AddAll(_json, _threads);
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        StimFile file = StimFile.Of(parsed.GetValue(_circuit), parsed.GetValue(_model))
            ?? throw new CommandException("Give --circuit, for raw results, or --dem, for detection events.");
        string?[] inputs = _shots.Inputs(parsed, file.Noun, file.Path);
        CheckOutputs(parsed, terminal, file, inputs);

        ParallelOptions parallel = Workers.Options(parsed.GetValue(_threads), terminal.Cancellation);
        FitProblem problem = file.Use(terminal, text =>
            FitProblem.Read(StimScanner.ReadAll(text), file.IsCircuit, terminal.Cancellation)
        );
        FitShots? shots = null;
        _shots.Use(parsed, terminal, ShotShape.Of(problem.Model), problem.Model.SweepBits, open =>
            shots = Read(problem, open(), file)
        );

        var fit = new NoiseFit(problem, shots!, parallel);
        int told = fit.Warnings.Count;
        terminal.Tell(fit.Warnings);
        bool isFinished = terminal.TryWithProgress("shots counted", fit.Work, fit.Run);
        if (!isFinished && fit.HasKeptStart)
        {
            throw new OperationCanceledException("Interrupted before the first pass, so nothing was written.");
        }

        FitReport report = NoiseMeasurement.Summarize(fit);
        _output.WriteText(parsed, terminal, inputs, fit.Print());
        if (_device.IsGiven(parsed))
        {
            _device.WriteText(parsed, terminal, inputs, $"{report.Device}");
        }

        if (_plot.IsGiven(parsed))
        {
            _plot.WriteText(parsed, terminal, inputs, DetectorChart.Draw(Path.GetFileName(file.Name), report));
        }

        if (!isFinished)
        {
            throw new OperationCanceledException("Interrupted. The best fit so far was written.");
        }

        terminal.Tell(report.Warnings.Skip(told));
        FitTable.Of(NoiseMeasurement.WithScores(report, fit)).Write(terminal, parsed.GetValue(_json));
    }

    private static FitShots Read(FitProblem problem, ShotBatches batches, StimFile file)
    {
        var shots = new FitShots(problem.Model, batches.Reader.OriginFor(file.Name));
        foreach (ShotChunk chunk in batches.Read())
        {
            shots.Add(chunk);
        }

        return shots;
    }

    private void CheckOutputs(ParseResult parsed, Terminal terminal, StimFile file, string?[] inputs)
    {
        if (!_output.IsGiven(parsed))
        {
            throw new CommandException($"Give --out, the file for the fitted {file.Noun}.");
        }

        if (_device.IsGiven(parsed) && !file.IsCircuit)
        {
            throw new CommandException("--device-out needs --circuit, since a model has no qubits or gates.");
        }

        OutputFile[] outputs = [.. new[] { _output, _device, _plot }.Where(output => output.IsGiven(parsed))];
        for (int i = 0; i < outputs.Length; i++)
        {
            outputs[i].Check(parsed, terminal, inputs);
            Array.ForEach(outputs[..i], earlier => outputs[i].RequireApartFrom(earlier, parsed, terminal));
            outputs[i].RefuseStandard(parsed, terminal);
        }
    }
}
