using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// A frontier sum, whose detectors are the code's lightest generators and whose sources are its qubits.
/// </summary>
internal sealed class LocalSumEngine : SumEngine
{
    private LocalSumEngine(StabilizerCode code, QubitChannels channels, PauliString[] generators, ExactProgram program)
        : base(code, channels) =>
        Data = Sections.Join(
            Sections.Bytes<ExactStep>(program.Steps),
            Sections.Bytes<ExactTerm>(program.Terms),
            Sections.Bytes<ulong>(Array.ConvertAll(generators, code.FactorsOf)),
            Sections.Bytes(code.Observables)
        );

    public override byte[] Data { get; }

    public static LocalSumEngine? IfNarrow(StabilizerCode code, QubitChannels channels, CancellationToken cancellation)
    {
        if (2 * code.K > LocalSum.MaxWidth)
        {
            return null;
        }

        PauliString[] generators = LightGenerators.Of(code, cancellation).Basis;
        var model = new FaultModel { Detectors = generators.Length, Observables = 2 * code.K };
        void Add(PauliString error, double probability) =>
            model.Add(
                probability,
                [
                    .. Bits.Positions(PauliLists.Anticommuting(generators, error)),
                    .. Bits.Positions(PauliLists.Anticommuting(code.Observables, error)).Select(Targets.Observable),
                ]
            );

        for (int qubit = 0; qubit < code.N; qubit++)
        {
            model.BeginSource();
            Add(PauliString.On(qubit, PauliAxis.X), channels.Each[qubit].Px);
            Add(PauliString.On(qubit, PauliAxis.Y), channels.Each[qubit].Py);
            Add(PauliString.On(qubit, PauliAxis.Z), channels.Each[qubit].Pz);
        }

        var layout = FrontierLayout.Choose(model, ModelParts.Whole(model), readsPairs: false, cancellation);
        return layout.Width <= LocalSum.MaxWidth ? new(code, channels, generators, new(layout, cancellation)) : null;
    }

    public override Verdict Judge(ulong syndrome, bool wantsConfidence) => new LocalSum(Data, Cosets).Judge(syndrome);

    protected override bool AddsUp(PauliAxis prevalent, int rareSites, int weight) => true;
}
