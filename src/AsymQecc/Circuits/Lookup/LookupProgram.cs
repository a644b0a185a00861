using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A lookup decoder's constant bytes, as <see cref="LookupTables"/> reads them.</summary>
/// <param name="Program">Its steps, which are few.</param>
/// <param name="Entries">Its tables.</param>
/// <param name="Order">That in which it reads the detectors.</param>
internal sealed record LookupProgram(byte[] Program, byte[] Entries, ReadingOrder Order)
{
    public LookupHeader Header => LookupTables.HeaderOf(Program);

    public int Bytes => Program.Length + Entries.Length;

    public int EntryCount => Entries.Length / sizeof(uint);

    public InputTerm[] Terms => MemoryMarshal.Cast<byte, InputTerm>(Program.AsSpan(Header.TermsAt)).ToArray();

    public LookupStep[] Steps(bool areResults) =>
        [.. Enumerable.Range(0, Header.Steps).Select(index => Tables(areResults).StepAt(index))];

    public LookupTables Tables(bool areResults) => new(Program, Entries, areResults);

    public IEnumerable<uint> AllEntries() =>
        Enumerable.Range(0, EntryCount).Select(index => Tables(areResults: false).EntryAt(index));
}
