namespace AsymQecc;

/// <summary>The two circuits of a plan.</summary>
internal sealed class WrittenPlan
{
    public WrittenPlan(StabilizerCode code, Device device, Plan plan, int rounds, CancellationToken cancellation)
    {
        (DeviceLayers x, DeviceLayers z) = (
            MemoryWriter.Write(device, plan.Round, plan.X, rounds),
            MemoryWriter.Write(device, plan.Round, plan.Z, rounds)
        );
        (Round, Qubits) = (plan.Round, Bits.Length(x.Used | z.Used));

        SampledCircuit Print(DeviceLayers layers, EndPlan end)
        {
            string[] notes =
            [
                Invariant($"A memory experiment of {rounds} rounds for the {code} code {code.Fingerprint}."),
                .. end.Basis.Logicals.Select(
                    (logical, i) => Invariant($"Observable {i} is the logical operator {logical.ToString(code.N)}.")
                ),
                $"Between rounds, qubits 0 to {code.N - 1} hold the code, up to signs, after these gates: {string.Join(" ", plan.Round.Habits.Select(habit => Frames.GateOf(habit.RestFrame).Name))}.",
                "stim analyze_errors needs --approximate_disjoint_errors for this circuit.",
            ];
            return new(
                CircuitWriter.Print(new(Qubits, layers.Layers) { Notes = notes }, CircuitFormat.Stim),
                cancellation
            );
        }

        (X, Z) = (Print(x, plan.X), Print(z, plan.Z));

        // Like the code, a bare qubit may choose which two of its three axes to keep.
        PauliAxis[] axes = [PauliAxis.X, PauliAxis.Y, PauliAxis.Z];
        Bare = (
            from one in axes
            from other in axes
            where one != other
            select BareFlip(device, x, one) + BareFlip(device, z, other)
        ).Min();
    }

    public RoundPlan Round { get; }

    public SampledCircuit X { get; }

    public SampledCircuit Z { get; }

    public int Qubits { get; }

    public double Bare { get; }

    /// <summary>In the first layer it is reset, and in the last it is measured.</summary>
    private static double BareFlip(Device device, DeviceLayers layers, PauliAxis axis)
    {
        double flip = Precise.OneOf(device.ResetFlip, device.MeasurementFlip);
        for (int kind = 0; kind < layers.Counts.Length; kind++)
        {
            PauliChannel idling = device.Idling[kind].SwapZWith(axis);
            int count = layers.Counts[kind] - ((LayerKind)kind is LayerKind.Reset or LayerKind.Measurement ? 1 : 0);
            flip = Precise.OneOf(flip, Precise.OddOf(idling.Px + idling.Py, count));
        }

        return flip;
    }
}
