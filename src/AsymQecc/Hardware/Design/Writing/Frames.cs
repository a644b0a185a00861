namespace AsymQecc;

/// <summary>
/// The six ways in which a code's X, Y and Z on one qubit can lie along the device's axes. In frame f, the device's
/// qubit is the code's after the gate <see cref="GateOf"/>(f).
/// </summary>
internal static class Frames
{
    public const int Count = 6;

    private static readonly Clifford[] _gates =
    [
        .. "I H H_YZ H_XY C_XYZ C_ZYX".Split(' ').Select(name => Clifford.All.First(gate => gate.Name == name)),
    ];
    private static readonly Clifford[][] _turns =
    [
        .. _gates.Select(from => _gates.Select(from.Inverse.Then).ToArray()),
    ];
    private static readonly PauliAxis[][] _axes =
    [
        .. _gates.Select(gate =>
            Enumerable.Range(0, 3).Select(letter => gate.Image((PauliAxis)letter).Pauli.AxisAt(0)).ToArray()
        ),
    ];

    public static Clifford GateOf(int frame) => _gates[frame];

    public static Clifford Turn(int from, int to) => _turns[from][to];

    public static PauliAxis AxisOf(PauliAxis letter, int frame) => _axes[frame][(int)letter];
}

/// <summary>That a letter lies along one of some axes, as a gate needs it.</summary>
/// <param name="Letter">The code's.</param>
/// <param name="Axes">One bit for each of the device's.</param>
internal readonly record struct Need(PauliAxis Letter, int Axes)
{
    public static Need AlongZ(PauliAxis letter) => new(letter, 1 << (int)PauliAxis.Z);

    /// <summary>The present frame if it serves, or else the favourite, or else the first that does.</summary>
    public int Choose(int present, int favourite)
    {
        if (IsMetIn(present))
        {
            return present;
        }

        int frame = favourite;
        for (int next = 0; !IsMetIn(frame); next++)
        {
            frame = next;
        }

        return frame;
    }

    private bool IsMetIn(int frame) => Bits.Has((ulong)Axes, (int)Frames.AxisOf(Letter, frame));
}
