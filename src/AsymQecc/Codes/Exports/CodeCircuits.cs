namespace AsymQecc;

/// <summary>Writes a code's circuits for other tools. Data qubit q is qubit q of the code.</summary>
public static class CodeCircuits
{
    /// <summary>The unitary that encodes the state of qubits 0 to k - 1, given |0⟩ on the others.</summary>
    public static string ExportEncoder(this StabilizerCode code, CircuitFormat format)
    {
        string inputs = Require.NotNull(code, nameof(code)).K == 1 ? "qubit 0" : $"qubits 0 to {code.K - 1}";
        string note = $"Encodes {inputs}. The others must start in |0>.";
        var encoder = On(code, ancillas: 0, [note], new Layer([.. EncoderSynthesis.Of(code)]));
        return CircuitWriter.Print(encoder with { Name = "Encode" }, format);
    }

    /// <summary>
    /// One round of syndrome measurement, through one ancilla. Result j is for generator j, and is 0 on a codeword.
    /// </summary>
    public static string ExportSyndromeExtraction(this StabilizerCode code, CircuitFormat format)
    {
        const string note = "Measures each generator in order. Every result is 0 on a codeword.";
        return CircuitWriter.Print(
            SyndromeExtraction(Require.NotNull(code, nameof(code)), "MeasureSyndrome", note),
            format
        );
    }

    /// <summary>
    /// One round of syndrome measurement, and then the decoder's correction as nested tests of single bits.
    /// </summary>
    /// <exception cref="ArgumentException">The format is Stim's, which cannot branch.</exception>
    /// <exception cref="CostLimitException">The decoder has no table, as when n - k is above 16.</exception>
    public static string ExportCorrection(this SyndromeDecoder decoder, CircuitFormat format)
    {
        StabilizerCode code = Require.NotNull(decoder, nameof(decoder)).Code;
        if (format == CircuitFormat.Stim)
        {
            throw new ArgumentException(
                "Stim circuits cannot branch, so they hold no correction. "
                    + "Export the experiment, and decode its detection events."
            );
        }

        if (decoder.Engine is not TableEngine table)
        {
            throw DecoderLimits.NoTable("A correction circuit", code);
        }

        const string note = "Measures the syndrome, and applies the decoder's correction.";
        return CircuitWriter.Print(
            SyndromeExtraction(code, "Correct", note, new TableCorrection(table.Corrections)),
            format
        );
    }

    /// <summary>
    /// A code-capacity experiment for Stim. Detector j is generator j, and the 2k observables are in the order of
    /// <see cref="SyndromeDecoder.DecodeObservables"/>, measured through noiseless reference qubits.
    /// </summary>
    public static string ExportStimExperiment(this StabilizerCode code, PauliChannel channel)
    {
        const string note = "Detector j is generator j. Observables 2i and 2i+1 are logical X and Z of qubit i.";
        const string analysis = "For some channels, stim analyze_errors needs --approximate_disjoint_errors.";
        var references = new ReferenceQubits(Require.NotNull(code, nameof(code)), first: code.N);
        IEnumerable<Instruction> detect = code.Generators.SelectMany<SignedPauliString, Instruction>(generator =>
            [new Measurement(Factor.Of(generator.Pauli), generator.IsNegative), new DetectorRule(1)]
        );
        Layer[] layers =
        [
            new([.. references.Encode()]),
            new([new Noise(NoiseChannel.OnQubit(channel), [.. Enumerable.Range(0, code.N)])]),
            new([.. detect, .. references.MeasureObservables()]),
        ];
        return CircuitWriter.Print(On(code, ancillas: code.K, [note, analysis], layers), CircuitFormat.Stim);
    }

    private static Circuit SyndromeExtraction(
        StabilizerCode code,
        string name,
        string note,
        params Instruction[] afterwards
    )
    {
        int ancilla = code.N;
        var instructions = new List<Instruction>();
        for (int j = 0; j < code.SyndromeBits; j++)
        {
            instructions.Add(new Preparation(ancilla));
            instructions.Add(new SingleGate(Clifford.H, ancilla));
            instructions.AddRange(Gate.Controlled(ancilla, code.Generators[j].Pauli));
            instructions.Add(new SingleGate(Clifford.H, ancilla));
            if (code.Generators[j].IsNegative)
            {
                instructions.Add(new SingleGate(Clifford.X, ancilla));
            }

            instructions.Add(Measurement.Of(ancilla));
        }

        return On(code, ancillas: 1, [note], new Layer([.. instructions, .. afterwards])) with
        {
            Name = name,
            ResultName = "syndrome",
        };
    }

    /// <summary>A circuit whose first qubits are the data of a code.</summary>
    internal static Circuit On(StabilizerCode code, int ancillas, string[] notes, params Layer[] layers) =>
        new(code.N + ancillas, layers) { Notes = [$"{code} code {code.Fingerprint}", .. notes], Ancillas = ancillas };
}
