namespace AsymQecc;

/// <summary>
/// The bits that one step works on. A <em>state</em> has the observables in its lowest bits, and then the open detectors. A
/// <em>cell</em> has the state after the step in its lowest bits, and above those the step's own detectors.
/// </summary>
/// <param name="Events">How many detectors it reads.</param>
/// <param name="Observables">How many there are.</param>
/// <param name="OpenBefore">Counted from its first detector.</param>
/// <param name="OpenAfter">Counted from the next step's first detector.</param>
internal sealed record StepShape(int Events, int Observables, int[] OpenBefore, int[] OpenAfter)
{
    public int BitsBefore => Observables + OpenBefore.Length;

    public int BitsAfter => Observables + OpenAfter.Length;

    public int CellBits => Events + BitsAfter;

    /// <summary>For each bit of the state before the step, its bit of a cell.</summary>
    public ulong[] CellsOfBitsBefore =>
        [
            .. Enumerable
                .Range(0, Observables)
                .Select(Targets.Observable)
                .Concat(OpenBefore)
                .Select(target => (ulong)CellOf([target])),
        ];

    /// <summary>The bits of a cell that some targets have. Detectors are counted from the step's first.</summary>
    public int CellOf(int[] targets) =>
        targets.Sum(target =>
            target >= Targets.FirstObservable ? 1 << Targets.ObservableOf(target)
            : target < Events ? 1 << (BitsAfter + target)
            : 1 << (Observables + Array.BinarySearch(OpenAfter, target - Events))
        );

    /// <summary>For each bit of the state after the step, its bit of an entry; or none, for a detector beyond the window.</summary>
    public ulong[] EntryBits(int window) =>
        [
            .. Enumerable.Range(window, Observables).Select(Bits.Single),
            .. OpenAfter.Select(detector => detector < window ? Bits.Single(detector) : 0),
        ];
}
