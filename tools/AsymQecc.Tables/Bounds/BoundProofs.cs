namespace AsymQecc.Tables;

/// <summary>Proves the entries of <see cref="LowerBounds.LinearProgram"/>, and looks for better ones.</summary>
internal static class BoundProofs
{
    // Beyond this the multipliers, found in floating point, are too coarse to pass the exact check.
    private const int MaxLength = 30;

    /// <summary>Writes a certificate for each bound, in the format of docs/proofs.md.</summary>
    public static bool Write(string folder, TextWriter output)
    {
        Directory.CreateDirectory(folder);
        var unproved = LowerBounds
            .LinearProgram.AsParallel()
            .Where(bound => !TryProve(bound.N - 1, bound.K, new(bound.TG, bound.TZ), folder))
            .ToList();
        unproved.ForEach(bound => output.WriteLine($"Not proved: {bound}"));
        output.WriteLine(
            $"{LowerBounds.LinearProgram.Length - unproved.Count} of {LowerBounds.LinearProgram.Length} bounds proved."
        );

        foreach ((int k, Capability capability) in CodesTable.Rows)
        {
            int listed = LowerBounds.Best(k, capability).Length,
                length = listed;
            while (
                length > k
                && length <= MaxLength
                && new EnumeratorProgram(length, k, capability).FindCertificate() is not null
            )
            {
                length++;
            }

            if (length > listed)
            {
                output.WriteLine($"Provable but not listed: {(k, capability.TG, capability.TZ, length)}");
            }
        }

        return unproved.Count == 0;
    }

    public static void Save(string folder, string suffix, int n, int k, Capability capability, string[] lines)
    {
        string name = $"k{k}-tg{capability.TG}-tz{capability.TZ}{suffix}.txt";
        string claim = $"impossible {n} {k} {capability.TG} {capability.TZ}";
        File.WriteAllText(Path.Join(folder, name), string.Join('\n', [claim, .. lines, ""]));
    }

    private static bool TryProve(int n, int k, Capability capability, string folder)
    {
        if (new EnumeratorProgram(n, k, capability).FindCertificate() is not { } lines)
        {
            return false;
        }

        Save(folder, suffix: "", n, k, capability, lines);
        return true;
    }
}
