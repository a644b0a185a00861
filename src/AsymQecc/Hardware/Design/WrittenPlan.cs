namespace AsymQecc;

/// <summary>The two circuits of a plan.</summary>
internal sealed class WrittenPlan
{
    public WrittenPlan(StabilizerCode code, Device device, Plan plan, int rounds, CancellationToken cancellation)
    {
        DeviceLayers x = MemoryWriter.Write(device, plan.Round, plan.X, rounds);
        DeviceLayers z = MemoryWriter.Write(device, plan.Round, plan.Z, rounds);
        Round = plan.Round;
        Qubits = Bits.Length(x.Used | z.Used);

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

        X = Print(x, plan.X);
        Z = Print(z, plan.Z);

        // Like the code, a bare qubit may choose which two of its three axes to keep.
        PauliAxis[] axes = [PauliAxis.X, PauliAxis.Y, PauliAxis.Z];
        double BareRate(int qubits) =>
            (
                from one in axes
                from other in axes
                where one != other
                select AnyOf(BareFlip(device, x, one), qubits) + AnyOf(BareFlip(device, z, other), qubits)
            ).Min();
        Bare = BareRate(1);
        AllBare = BareRate(code.K);
    }

    public RoundPlan Round { get; }

    public SampledCircuit X { get; }

    public SampledCircuit Z { get; }

    public int Qubits { get; }

    public double Bare { get; }

    public double AllBare { get; }

    /// <summary>The probability that one of so many qubits flips, as a sum that keeps the digits of a small one.</summary>
    private static double AnyOf(double flip, int qubits) =>
        Enumerable.Range(0, qubits).Sum(earlier => flip * Math.Pow(1 - flip, earlier));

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
