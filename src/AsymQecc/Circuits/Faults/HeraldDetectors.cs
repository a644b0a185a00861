namespace AsymQecc;

/// <summary>
/// A decoder learns of a herald through a detector that names it alone, and must read that before the detectors which
/// its error flips. Circuits need not have one, or may have it late. This watches a walk for that, and mends the circuit.
/// </summary>
internal sealed class HeraldDetectors
{
    /// <summary>By their results, the detectors that name one result alone.</summary>
    private readonly Dictionary<int, (int Detector, DetectorRule Rule)> _awaited = [];

    /// <summary>For each such rule, how often it has named a result that is not known to be a herald.</summary>
    private readonly Dictionary<DetectorRule, int> _otherUses = [];

    public bool AreMissing { get; private set; }

    public void Pass(DetectorRule rule, int detector, int results)
    {
        if (rule.ResultsBack is [var back])
        {
            _awaited[results - back] = (detector, rule);
            _otherUses[rule] = (OtherUses(rule) ?? 0) + 1;
        }
    }

    /// <summary>Takes a herald, with the targets that its result flips.</summary>
    public void Pass(Noise heralded, int result, int[] flipped, ErrorEffects effects)
    {
        if (
            !_awaited.TryGetValue(result, out (int Detector, DetectorRule Rule) own)
            || !Targets.Has(flipped, own.Detector)
        )
        {
            AreMissing = true;
            return;
        }

        _otherUses[own.Rule]--;
        foreach (PauliString error in heralded.Channel.Errors)
        {
            AreMissing |= effects.Of(error, heralded.Qubits) is [var first, ..] && first < own.Detector;
        }
    }

    /// <summary>With a detector right after each herald, in place of any that it had.</summary>
    public IReadOnlyList<Layer> Mended(IReadOnlyList<Layer> layers) =>
        [.. layers.Select(layer => new Layer([.. layer.Instructions.SelectMany(Mended)]))];

    /// <summary>The numbers that some detectors of a circuit have once it is mended.</summary>
    public IEnumerable<int> MendedNumbers(IReadOnlyList<Layer> layers, HashSet<int> detectors)
    {
        var renumbering = new Renumbering(this, detectors);
        renumbering.Pass(layers);
        return renumbering.Found;
    }

    private Instruction[] Mended(Instruction instruction) =>
        instruction switch
        {
            Measurement { Heralded: not null } => [instruction, new DetectorRule(1) { Line = instruction.Line }],
            DetectorRule rule when OtherUses(rule) == 0 => [],
            Repetition loop => [loop with { Layers = Mended(loop.Layers) }],
            _ => [instruction],
        };

    private int? OtherUses(DetectorRule rule) => _otherUses.TryGetValue(rule, out int uses) ? uses : null;

    /// <summary>Counts the detectors of a circuit and of the mended one side by side, until all that are wanted are found.</summary>
    private sealed class Renumbering(HeraldDetectors heralds, HashSet<int> wanted)
    {
        private readonly Dictionary<int, int> _detectorOfHerald = [];
        private int _results;
        private int _own;
        private int _mended;

        public List<int> Found { get; } = [];

        public void Pass(IReadOnlyList<Layer> layers)
        {
            foreach (Instruction instruction in layers.SelectMany(layer => layer.Instructions))
            {
                switch (instruction)
                {
                    case Measurement { Heralded: not null }:
                        _detectorOfHerald[_results++] = _mended++;
                        break;
                    case Measurement:
                        _results++;
                        break;
                    case DetectorRule rule:
                        int number =
                            heralds.OtherUses(rule) == 0
                                ? _detectorOfHerald[_results - rule.ResultsBack[0]]
                                : _mended++;
                        if (wanted.Contains(_own++))
                        {
                            Found.Add(number);
                        }

                        break;
                    case Repetition loop:
                        for (int turn = 0; turn < loop.Count && Found.Count < wanted.Count; turn++)
                        {
                            Pass(loop.Layers);
                        }

                        break;
                }
            }
        }
    }
}
