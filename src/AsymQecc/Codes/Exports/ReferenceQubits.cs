namespace AsymQecc;

/// <summary>
/// The noiseless start and end of an experiment. Logical X and Z do not commute, but each does once it is joined to
/// its half of a Bell pair, so one shot measures both. Logical qubit i is paired with the qubit
/// <paramref name="first"/> + i.
/// </summary>
internal sealed class ReferenceQubits(StabilizerCode code, int first)
{
    public IEnumerable<Instruction> Encode()
    {
        for (int i = 0; i < code.K; i++)
        {
            yield return new SingleGate(Clifford.H, first + i);
            yield return new ControlledGate(first + i, i, PauliAxis.X);
        }

        foreach (Gate gate in EncoderSynthesis.Of(code))
        {
            yield return gate;
        }
    }

    public IEnumerable<Instruction> MeasureObservables()
    {
        for (int i = 0; i < 2 * code.K; i++)
        {
            PauliAxis axis = i % 2 == 0 ? PauliAxis.X : PauliAxis.Z;
            yield return new Measurement([.. Factor.Of(code.Observables[i]), new(first + (i / 2), axis)]);
            yield return new ObservableRule(i, ResultsBack: 1);
        }
    }
}
