using System.Text.Json.Nodes;
using AsymQecc.Cli;

namespace AsymQecc.Tests;

public class RecommendedAttributeTests
{
    [Theory]
    [InlineData("--error-rate 0.01 --asymmetry 100 --max-qubits 13")]
    [InlineData("--error-rate 0.01 --asymmetry 100 --max-qubits 13 --decoder maximum-likelihood")]
    [InlineData(
        "--error-rate 0.03 --asymmetry inf --prevalent y --k 2 --seed 4 --max-qubits 9 --decoder maximum-likelihood"
    )]
    [InlineData("--px 0.02 --py 0.0003 --pz 0.001 --max-qubits 9 --decoder maximum-likelihood")]
    public void Every_printed_attribute_builds_and_has_its_rate(string arguments)
    {
        using var output = new MemoryStream();
        Assert.Equal(
            0,
            Tool.Run(
                ["recommend", "--json", .. arguments.Split(' ')],
                new(Stream.Null, output, TextWriter.Null, isInteractive: false, default)
            )
        );
        JsonNode[] listed = [.. JsonNode.Parse(output.ToArray())!.AsArray().OfType<JsonNode>()];
        PauliChannel channel =
            arguments[..6] == "--px 0" ? new(0.02, 0.0003, 0.001)
            : arguments.Contains("inf") ? PauliChannel.Biased(0.03, double.PositiveInfinity, PauliAxis.Y)
            : PauliChannel.Biased(0.01, 100);

        Type[] types = new UserProject(
            string.Concat(listed.Select((code, i) => $"{code["attribute"]} partial class C{i};"))
        )
            .Build()
            .LoadAnnotatedTypes();
        Assert.NotEmpty(listed);
        Assert.All(listed.Index(), code =>
        {
            object? rate = types
                .Single(type => type.Name == $"C{code.Index}")
                .GetMethod("LogicalErrorRate")
                ?.Invoke(null, [channel]);
            Assert.Equal(1, Assert.IsType<double>(rate) / (double)code.Item["logicalErrorRate"]!, 1e-9);
        });
    }
}
