using System.CommandLine;
using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

internal sealed class BoundsCommand : Command
{
    private readonly RequestOptions _request = new();
    private readonly Option<bool> _json = OptionKinds.Json();

    public BoundsCommand(Terminal terminal)
        : base("bounds", "Show how many qubits a capability needs, and how many our shortest code has.")
    {
        this.AddAll(_request.K, _request.TG, _request.TZ, _json);
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        SearchRequest request = _request.Read(parsed);
        (int k, int tG, int tZ) = (request.K, request.TG, request.TZ);
        var bounds = LengthBounds.Of(tG, tZ, k);

        if (parsed.GetValue(_json))
        {
            terminal.WriteJson(
                new JsonObject
                {
                    ["k"] = k,
                    ["tG"] = tG,
                    ["tZ"] = tZ,
                    ["quantumHammingBound"] = bounds.QuantumHamming,
                    ["generalizedHammingBound"] = bounds.GeneralizedHamming,
                    ["constructionBound"] = bounds.Construction,
                    ["lowerBound"] = bounds.Lower,
                    ["shortestKnown"] = bounds.ShortestKnown,
                }
            );
            return;
        }

        terminal.WriteTable(
            [$"K = {k}, {request.Capability}", "n", ""],
            [
                ["Quantum Hamming bound", $"{bounds.QuantumHamming}", $"if all {tG + tZ} errors could be of any type"],
                ["Generalized Hamming bound", $"{bounds.GeneralizedHamming}", "holds for non-degenerate codes"],
                [
                    "1 + 4t",
                    $"{bounds.Construction}",
                    bounds.Construction is null
                        ? "does not apply with tG = 0"
                        : "the limit of the paper's construction",
                ],
                ["Proved lower bound", $"{bounds.Lower}", $"{bounds.Proof}; holds for every stabilizer code"],
                [
                    "Our shortest code",
                    $"{bounds.ShortestKnown}",
                    bounds.ShortestKnown is null
                        ? "none within 64 qubits"
                        : CodeSearch.OriginOfShortest(request, terminal.Cancellation)
                            + (bounds.ShortestKnown == bounds.Lower ? "; the shortest possible" : ""),
                ],
            ]
        );
    }
}
