namespace AsymQecc;

/// <summary>
/// A fault as the search for a schedule sees it, from the round of its first event: an error after the last gates of a
/// round looks like one at the start of the next. A check's detector fires when its result differs from the one before.
/// </summary>
/// <param name="Now">The checks whose detectors it fires in that round.</param>
/// <param name="Flags">The flags that it raises then.</param>
/// <param name="Next">The checks whose detectors it fires in the next round.</param>
/// <param name="Flips">The logical X operators that it flips in the X bits, and the logical Zs in the Z bits.</param>
internal readonly record struct Symptom(ulong Now, ulong Flags, ulong Next, PauliString Flips);

/// <summary>One thing that can go wrong in a round.</summary>
/// <param name="Place">Where.</param>
/// <param name="Index">Which of the errors there.</param>
/// <param name="Probability">It may be 0: the fault must be survived all the same.</param>
/// <param name="Symptom">What it does.</param>
internal readonly record struct RoundFault(FaultLocation Place, int Index, double Probability, Symptom Symptom)
{
    public PauliString Error => ((Noise)Place.Instruction).Channel.Errors[Index];

    /// <summary>Released schedules depend on their order, in which the scorer adds them up.</summary>
    public static RoundFault[] All(StabilizerCode code, RoundLayout layout)
    {
        FaultModel model = layout.Faults([.. code.LogicalX, .. code.LogicalZ]);
        var faults = new RoundFault[model.FaultCount];
        int next = faults.Length;
        foreach (FaultSource source in model.Sources)
        {
            for (int i = 0; i < source.Count; i++)
            {
                faults[--next] = new(
                    model.LocationOf(source),
                    i,
                    source[i].Probability,
                    SymptomOf(source[i], code.K, layout)
                );
            }
        }

        return faults;
    }

    public override string ToString() => Place.Describe(Index);

    private static Symptom SymptomOf(Fault fault, int k, RoundLayout layout)
    {
        (ulong now, ulong flags, ulong next, PauliString flips) = (0, 0, 0, default);
        foreach (int detector in fault.Detectors)
        {
            if (detector >= layout.ResultCount)
            {
                next |= Bits.Single(detector - layout.ResultCount);
            }
            else if (layout.Results[detector].IsFlag)
            {
                flags |= Bits.Single(layout.Results[detector].Check);
            }
            else
            {
                now |= Bits.Single(layout.Results[detector].Check);
            }
        }

        foreach (int target in fault.Observables)
        {
            int observable = Targets.ObservableOf(target);
            flips *= PauliString.On(observable % k, observable < k ? PauliAxis.X : PauliAxis.Z);
        }

        return (now | flags) == 0 ? new(next, 0, 0, flips) : new(now, flags, next, flips);
    }
}
