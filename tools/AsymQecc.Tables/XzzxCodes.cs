namespace AsymQecc.Tables;

/// <summary>The XZZX codes that the manual compares tailored codes with.</summary>
internal static class XzzxCodes
{
    /// <summary>The rotated surface code on a 3 by 3 grid, with X and Z swapped on every other qubit.</summary>
    public static StabilizerCode Surface =>
        new(
            9,
            NamedCodes
                .Get("surface-3")
                .Stabilizers.ToArray()
                .Select(row => row.Within(0b010101010).SwapZWith(PauliAxis.X) * row.Within(0b101010101))
        );

    public static StabilizerCode Cyclic
    {
        get
        {
            const string row = "XIZZIXIIIIIII";
            return CodeReader.Read(
                string.Join('\n', Enumerable.Range(1, row.Length - 1).Select(shift => row[shift..] + row[..shift]))
            );
        }
    }
}
