using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One of the few things that a table can know between two steps, about how the state differs from the carry.</summary>
internal sealed class Belief(int stateBits)
{
    /// <summary>How often a shot comes here.</summary>
    public double Mass { get; private set; } = 1;

    /// <summary>The probability of each difference, once it has. At first it is sure that there is none.</summary>
    public float[] Shape { get; } = [1, .. new float[(1 << stateBits) - 1]];

    /// <summary>How many more failures there would be without it. It is unknown until entries could choose it.</summary>
    public double Worth { get; set; } = double.PositiveInfinity;

    /// <summary>The belief that would take most of its place.</summary>
    public Belief? StandIn { get; set; }

    /// <summary>Its row in each step that follows. There are two where a loop may go on or end.</summary>
    public Dictionary<TrainedStep, TableRow> Rows { get; } = [];

    /// <summary>From how often a shot comes here with each difference. If none does, the shape stays.</summary>
    [MethodImpl(Bits.HotLoop)]
    public void Reshape(double[] masses)
    {
        double mass = 0;
        foreach (double each in masses)
        {
            mass += each;
        }

        for (int state = 0; state < masses.Length && mass > 0; state++)
        {
            Shape[state] = (float)(masses[state] / mass);
        }

        // Never 0, since masses are compared by division.
        const double leastMass = 1e-100;
        Mass = Math.Max(mass, leastMass);
    }
}

/// <summary>What a step does with one belief.</summary>
/// <param name="Entries">For each value of the events: the next belief, above the shift of the state.</param>
/// <param name="Risks">For each difference, the chance of failing in the end, times <see cref="Magnitudes.One"/>.</param>
internal sealed record TableRow(int[] Entries, float[] Risks);

/// <summary>The beliefs between two steps.</summary>
/// <param name="bits">Those of a state.</param>
/// <param name="observables">How many of them are observables.</param>
/// <param name="shiftable">Those of them that an entry can hold.</param>
internal sealed class BeliefSet(int bits, int observables, int shiftable)
{
    public int StateBits => bits;

    public int Observables => observables;

    public int Shiftable => shiftable;

    public List<Belief> Beliefs { get; } = [new(bits)];

    /// <summary>The steps that begin here; none after the last.</summary>
    public List<TrainedStep> Readers { get; } = [];
}

/// <summary>A step with a table of its own.</summary>
/// <param name="noise">Its faults.</param>
/// <param name="before">The beliefs that have a row in it.</param>
/// <param name="after">Those that its entries name.</param>
/// <param name="visits">How often a shot runs it, as far as training counts.</param>
internal sealed class TrainedStep(StepNoise noise, BeliefSet before, BeliefSet after, int visits)
{
    public StepNoise Noise { get; set; } = noise;

    public StepShape Shape => Noise.Shape;

    public BeliefSet Before => before;

    public BeliefSet After => after;

    public int Visits => visits;

    /// <summary>What the terms of one row took when it was last built, which depends on the noise and on the beliefs.</summary>
    public double WorkOfTerms { get; set; }
}

/// <summary>
/// Training has single precision. It scales its numbers to the top of that range, and keeps them above the denormal
/// ones at the bottom, which some processors multiply a hundred times more slowly.
/// </summary>
internal static class Magnitudes
{
    public const float One = 1L << 60;
    public const float Floor = 1e-20f;
}
