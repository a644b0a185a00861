using System.Globalization;
using AsymQecc;
using AsymQecc.Tables;

switch (args)
{
    case ["codes"]:
        CodesTable.Write(Console.Out);
        return 0;

    case ["bounds", var folder]:
        return BoundProofs.Write(folder, Console.Out) ? 0 : 1;

    case ["exhaust", var folder, .. var words] when Numbers(words) is [<= 20 and int n, > 0 and int k, int tZ] && k < n:
        return Exhaustion.Prove(n, k, tZ, folder, Console.Out) ? 0 : 1;

    case ["catalogue"]:
        return CatalogueSearch.Reproduce(Console.Out) ? 0 : 1;

    case ["hunt", .. var words] when Numbers(words) is [int n, int k, int tG, int tZ, int firstSeed, int seeds]:
        var request = new SearchRequest(n, tG, tZ) { K = k, Seed = firstSeed };
        string? impossible = CatalogueSearch.WhyImpossible(request);
        CatalogueEntry? entry = impossible is null ? CatalogueSearch.Hunt(request, seeds) : null;
        Console.WriteLine(entry?.ToString() ?? impossible ?? $"No {request.Describe()} turned up.");
        return entry is null ? 1 : 0;

    case ["sweep", var file, .. var words] when Numbers(words) is [int firstSeed, int seeds]:
        Sweep(new CatalogueDraft(file, Console.Out), firstSeed, seeds);
        return 0;

    case ["puncture", var file]:
        Puncturing.Extend(new CatalogueDraft(file, Console.Out));
        return 0;

    case ["pool", var file, .. var words] when Numbers(words) is [int seed, > 0 and int attempts, .. var logicalQubits]:
        new PoolBuilder(file, Console.Out).Improve(seed, attempts, logicalQubits);
        return 0;

    case ["pool-loss", .. var words] when Numbers(words) is [> 0 and int questions, > 0 and int attempts]:
        PoolReports.WriteLosses(questions, attempts, Console.Out);
        return 0;

    case ["pool-plot", var plot]:
        PoolReports.Plot(plot);
        return 0;

    case ["devices", var folder, var count] when Numbers([count]) is [>= 1 and <= 3 and int k]:
        DeviceComparison.WriteTable(folder, k, Console.Out);
        return 0;

    case ["devices-plot", var folder, var plot]:
        File.WriteAllText(plot, DeviceComparison.Plot(folder, Console.Out));
        return 0;

    case ["lookup-plot", var device, var plot]:
        LookupPlot.Write(device, plot, Console.Out);
        return 0;

    case ["confidence", var plot, var count, .. var circuits] when Numbers([count]) is [> 0 and int shots]:
        ConfidencePlot.Write(plot, shots, circuits, Console.Out);
        return 0;

    default:
        Console.Error.WriteLine(
            """
            Commands:
              codes                              print the table of docs/codes.md
              bounds FOLDER                      write a certificate for each linear programming bound
              exhaust FOLDER N K TZ              find a code with tG = 1, or prove that there is none
              catalogue                          repeat the search behind each catalogue entry
              hunt N K TG TZ FIRST_SEED SEEDS    search for a catalogue entry, at any length not proved impossible
              sweep FILE FIRST_SEED SEEDS        hunt below each length of the table, and add to a catalogue
              puncture FILE                      add the codes that puncturing gives to a catalogue
              pool FILE SEED ATTEMPTS K...       improve a pool of tailored codes
              pool-loss QUESTIONS ATTEMPTS       compare the pool with a fresh search
              pool-plot PLOT                     draw the plot of docs/tailored.md
              devices FOLDER K                   print the table of docs/devices.md for 1, 2 or 3 logical qubits
              devices-plot FOLDER PLOT           draw the plot of docs/devices.md
              lookup-plot DEVICE PLOT            draw the plot of docs/lookup.md
              confidence PLOT SHOTS FILE.stim... draw the plot of docs/circuits.md
            """
        );
        return 2;
}

// A symmetry may fit a length and not the one above it, so one failure does not end a row.
static void Sweep(CatalogueDraft draft, int firstSeed, int seeds)
{
    foreach ((int k, Capability capability) in CodesTable.Rows.Where(row => row.Capability.TG > 0))
    {
        for (int n = draft.Shortest(k, capability) - 1; n >= draft.Shortest(k, capability) - 2; n--)
        {
            var request = new SearchRequest(n, capability.TG, capability.TZ) { K = k, Seed = firstSeed };
            if (CatalogueSearch.WhyImpossible(request) is null && CatalogueSearch.Hunt(request, seeds) is { } entry)
            {
                draft.TryAdd(entry);
            }
        }
    }
}

static int[] Numbers(string[] words) =>
    [
        .. words
            .TakeWhile(word => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out _))
            .Select(word => int.Parse(word, CultureInfo.InvariantCulture)),
    ];
