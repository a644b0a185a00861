namespace AsymQecc;

internal enum RowForm
{
    Dense,
    Sparse,
    Binary,
}

/// <summary>One generator as it was read.</summary>
/// <param name="Generator">Its sign and letters.</param>
/// <param name="Form">How it was written.</param>
/// <param name="Named">The qubits that it gives a letter for, I among them.</param>
/// <param name="Start">Its offset in the text.</param>
/// <param name="LeadingBlanks">The empty cells before its first letter, if it is a row of a table.</param>
internal sealed record Row(SignedPauliString Generator, RowForm Form, ulong Named, int Start, int? LeadingBlanks)
{
    public int Qubits => Bits.Length(Named);
}
