namespace AsymQecc.Tables;

/// <summary>Decides whether any stabilizer code of one length corrects tG = 1 and some tZ, by the method of docs/proofs.md.</summary>
internal static class Exhaustion
{
    private const int MostExcuses = 4;

    /// <summary>True if there is none. The folder then has the certificates that bound the degenerate codes.</summary>
    public static bool Prove(int n, int k, int tZ, string folder, TextWriter output)
    {
        var capability = new Capability(1, tZ);
        string[]? RuleOut(LightElements assumed) => new EnumeratorProgram(n, k, capability, assumed).FindCertificate();
        string[]? ofOneSite = RuleOut(new(RareSites: 1, Least: 1));
        (int excuses, string[]? ofTwoSites) = Enumerable
            .Range(0, MostExcuses + 1)
            .Select(most => (most, RuleOut(new(RareSites: 2, Least: most + 1))))
            .FirstOrDefault(each => each.Item2 is not null);
        bool isBounded = ofOneSite is not null && ofTwoSites is not null;
        output.WriteLine(
            isBounded
                ? $"A code has at most {excuses} light elements, each with two sites of X or Y."
                : "The light elements are not bounded, so the search can find a code, but cannot rule one out."
        );

        if (Find(n, k, 2 * capability.MaxWeight, excuses, code => code.Corrects(capability), output) is { } found)
        {
            output.WriteLine(
                $"Found: {string.Join(' ', found.Generators.Select(generator => generator.Pauli.ToString(n)))}"
            );
            return false;
        }

        if (isBounded)
        {
            Directory.CreateDirectory(folder);
            BoundProofs.Save(folder, "-one-site", n, k, capability, ofOneSite!);
            BoundProofs.Save(folder, "-two-sites", n, k, capability, ofTwoSites!);
            output.WriteLine($"No [[{n},{k}]] code corrects {capability}.");
        }

        return isBounded;
    }

    /// <summary>The first that is wanted of the codes with light elements on at most so many pairs of qubits, and no others.</summary>
    public static StabilizerCode? Find(
        int n,
        int k,
        int weight,
        int excuses,
        Func<StabilizerCode, bool> isWanted,
        TextWriter output
    )
    {
        // Each generator that is all Z leaves the classical code one check fewer.
        for (int checks = n - k; checks > 0; checks--)
        {
            ClassicalCode[] codes = ClassicalCode.All(n, checks, weight + 1);
            long steps = 0;
            foreach (ClassicalCode classical in codes)
            {
                var search = new SyndromeSearch(classical, k, weight);
                if (search.Find(excuses, isWanted) is { } code)
                {
                    return code;
                }

                steps += search.Steps;
            }

            if (codes.Length > 0)
            {
                output.WriteLine(
                    $"None over the {codes.Length} classical codes of dimension {n - checks}, in {steps} steps."
                );
            }
        }

        return null;
    }
}
