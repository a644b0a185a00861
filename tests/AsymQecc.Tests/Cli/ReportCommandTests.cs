using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace AsymQecc.Tests;

public class ReportCommandTests : CommandTest
{
    [Fact]
    public void Bounds_gives_the_papers_lengths()
    {
        JsonNode json = Json("bounds --tg 1 --tz 2");
        Assert.Equal(
            (15, 12, 13, 13),
            (
                (int)json["quantumHammingBound"]!,
                (int)json["generalizedHammingBound"]!,
                (int)json["constructionBound"]!,
                (int)json["shortestKnown"]!
            )
        );
        Assert.Contains("the shortest possible", Succeeds("bounds --tg 1 --tz 2"));
        Assert.DoesNotContain("the shortest possible", Succeeds("bounds --tg 1 --tz 4"));
    }

    [Fact]
    public void Inspect_gives_the_attributes_code_and_reads_its_own_output()
    {
        JsonNode json = Json("inspect --n 9 --tg 1 --tz 1 --seed 42");
        Assert.Equal(NarrowCode.Stabilizers.Rows(9), json["generators"]!.AsArray().GetValues<string>());
        Assert.Equal(NarrowCode.Fingerprint, (string?)Json("inspect -", json.ToString())["fingerprint"]);
    }

    [Fact]
    public void Inspect_reports_a_files_parameters_and_rates()
    {
        File.WriteAllLines(PathOf("code.txt"), PublishedCodes.All["chiani_valentini_13_1"].Generators);
        JsonNode json = Json("inspect ~/code.txt --tg 1 --error-rate 0.01 --asymmetry 10 --decoder maximum-likelihood");
        Assert.Equal((13, 1, 5, 2), ((int)json["n"]!, (int)json["k"]!, (int)json["distance"]!, (int)json["tZ"]!));
        Assert.Equal([6, 2, 0], json["largestTZ"]!.AsArray().GetValues<int>());
        AssertNear.Relative(2.198015e-4, (double)json["cwep"]!, 1e-6);
        AssertNear.Relative(2.804717e-5, (double)json["logicalErrorRate"]!, 1e-6);
        Assert.Contains("XZIZZZIZIIIZX", Succeeds("inspect ~/code.txt --t1 100 --t2 10 --duration 1"));
    }

    [Fact]
    public void Dropped_rows_are_told_on_standard_error() =>
        Assert.Contains("Row 5 is a product", Run("inspect -", FiveQubitCode + "ZZXIX").Error);

    [Fact]
    public void Recommend_ranks_by_rate_within_a_budget_and_by_length_for_a_target()
    {
        JsonArray budget = Json("recommend --error-rate 0.01 --asymmetry 100 --max-qubits 13").AsArray();
        double[] rates = [.. budget.Select(code => (double)code!["logicalErrorRate"]!)];
        Assert.Equal(rates.Order(), rates);
        Assert.Equal(13, budget.Max(code => (int)code!["n"]!));

        // With X errors alone, three copies fail at 3e-4 and five at 1e-5.
        Assert.Contains(
            "(n: 5, tG: 0, tZ: 2, Seed: 0, Prevalent = PauliAxis.X)",
            Succeeds("recommend --px 0.01 --target 1e-4 --max-qubits 8")
        );
        Assert.Equal(5, (int)Json("recommend --px 0.01 --target 1e-4 --max-qubits 8")[0]!["n"]!);
    }

    [Fact]
    public void Simulate_agrees_with_the_closed_form_on_any_number_of_threads()
    {
        JsonNode json = Json("simulate --n 3 --tg 0 --tz 1 --pz 0.1 --shots 1e6 --threads 1");
        Assert.Equal(1_000_000, (long)json["shots"]!);
        Assert.InRange((long)json["failures"]!, 28_000 - 700, 28_000 + 700);
        Assert.Equal(json.ToString(), Json("simulate --n 3 --tg 0 --tz 1 --pz 0.1 --shots 1e6 --threads 3").ToString());
    }

    [Fact]
    public void Estimate_covers_the_closed_form_far_below_what_a_simulation_could_see()
    {
        double majority = Enumerable
            .Range(15, 15)
            .Sum(w => Rational.Binomial(29, w).ToDouble() * Math.Pow(0.01, w) * Math.Pow(0.99, 29 - w));
        JsonNode json = Json("estimate --n 29 --tg 0 --tz 14 --pz 0.01 --decoder maximum-likelihood");
        Assert.InRange(majority, (double)json["low"]!, (double)json["high"]!);
        AssertNear.Relative(majority, (double)json["rate"]!, 0.1);
    }

    [Fact]
    public void Simulate_reports_the_proved_share_of_maximum_likelihood()
    {
        const string simulate = "simulate --n 25 --tz 5 --error-rate 0.1 --asymmetry 10 --shots 5000";
        Assert.InRange((double)Json($"{simulate} --decoder maximum-likelihood")["provedShare"]!, 0.9, 0.9999);
        Assert.Null(Json(simulate)["provedShare"]);
    }

    [Fact]
    public void Recommend_marks_estimates_and_points_to_maximum_likelihood()
    {
        const string recommend = "recommend --error-rate 0.05 --asymmetry 10 --max-qubits 23 --top 1";
        Assert.Contains(
            "--decoder maximum-likelihood reaches",
            Succeeds("recommend --error-rate 0.01 --asymmetry 100 --max-qubits 11 --k 2")
        );
        JsonNode best = Json($"{recommend} --decoder maximum-likelihood")[0]!;
        Assert.True((bool)best["estimated"]!);
        Assert.InRange((double)best["logicalErrorRate"]!, (double)best["low"]!, (double)best["high"]!);
    }

    [Fact]
    public void Plot_draws_each_code_and_keeps_a_users_text_as_text()
    {
        File.WriteAllText(PathOf("a&b.txt"), FiveQubitCode);
        Succeeds(
            "plot ~/a&b.txt --code 9,1,1 --code 25,1,5 --asymmetry 10 --title "
                + "<script>x_{1}\u0001\u7801</script> --out ~/plot.svg"
        );
        string[] texts =
        [
            .. XDocument
                .Load(PathOf("plot.svg"))
                .Descendants()
                .Where(node => node.Name.LocalName == "text")
                .Select(node => node.Value.Replace("\u2060", "")),
        ];
        Assert.Contains("<script>x_{1}?\u7801</script>", texts);
        Assert.Equal(
            [
                "a&b [[5,1]] (1,0) CWEP",
                "a&b [[5,1]] (1,0) exact, guaranteed",
                "[[9,1]] (1,1) CWEP",
                "[[9,1]] (1,1) exact, guaranteed",
                "[[25,1]] (1,5) CWEP",
                "[[25,1]] (1,5) estimate, guaranteed",
            ],
            texts.Where(text => text.Contains("[["))
        );
    }

    [Fact]
    public void Search_prints_the_lowest_working_seed_of_its_shard()
    {
        Assert.Equal("[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 0)]\n", Succeeds("search --tg 1 --tz 1"));
        Assert.Equal(
            "[AsymmetricCode(n: 12, tG: 1, tZ: 1, Seed: 103, K = 2)]\n",
            Succeeds("search --n 12 --k 2 --tg 1 --tz 1 --seed 100 --shard 3/8 --threads 4")
        );
        Assert.Contains("Seed: 0", Succeeds("search --n 9 --tg 1 --tz 1 --shard 8/8"));
    }

    [Fact]
    public void An_interrupted_search_says_where_to_go_on()
    {
        using var source = new CancellationTokenSource(50);
        (int exit, _, string error) = Run(
            "search --n 21 --tg 1 --tz 4 --seed 70 --effort 1000",
            cancellation: source.Token
        );
        Assert.Equal(130, exit);
        Assert.Contains("--seed 70", error);
    }

    [Theory]
    [InlineData("frobnicate", "'frobnicate' is not known")]
    [InlineData("inspect --jsn", "'--jsn' is not known")]
    [InlineData("inspect --n", "--n")]
    [InlineData("inspect", "Give a code")]
    [InlineData("inspect ~/missing\n.txt", "no file named")]
    [InlineData("inspect ~", "is a folder")]
    [InlineData("inspect - --n 5", "a file was given too")]
    [InlineData("inspect - --tg 2", "have the same syndrome")]
    [InlineData("inspect --n 8 --tg 1 --tz 1", "needs 165 syndromes, has 128")]
    [InlineData("inspect --n 65", "limit of 64")]
    [InlineData("inspect --n nine", "--n must be a whole number")]
    [InlineData("inspect - --error-rate 0,01", "--error-rate must be a number from 0 to 1")]
    [InlineData("inspect - --error-rate NaN", "--error-rate must be")]
    [InlineData("inspect - --px 0.6 --pz 0.6", "at most 1")]
    [InlineData("inspect - --error-rate 0.1 --px 0.1", "in two ways")]
    [InlineData("inspect - --t1 1 --t2 1", "needs --duration")]
    [InlineData("inspect - --decoder maximum-likelihood", "needs a channel")]
    [InlineData("bounds --tg 2000000000 --tz 2000000000", "up to weight 2048")]
    [InlineData("search --n 9 --shard 5/4", "--shard must be")]
    [InlineData("search --n 14 --k 4 --tz 1 --seeds 1", "None of 1 seeds")]
    [InlineData("search --n 11 --k 2 --tz 1", "the exhaustive search bound needs n >= 12")]
    [InlineData("search --n 12 --k 3 --tz 1", "the exhaustive search bound needs n >= 13")]
    [InlineData("recommend --error-rate 0.1", "--max-qubits or --target")]
    [InlineData("recommend --error-rate 0.1 --target 1e-30 --max-qubits 9", "The best")]
    [InlineData("simulate - --error-rate 0.1 --shots 0", "--shots must be")]
    [InlineData(
        "simulate --n 61 --tz 14 --error-rate 0.3 --decoder maximum-likelihood",
        "no good for this [[61,1]] code"
    )]
    [InlineData("estimate - --error-rate 0.1 --precision 0", "--precision must be")]
    [InlineData("estimate -", "needs a channel")]
    [InlineData("export - --format qasm --circuit experiment", "needs --format stim")]
    [InlineData("export - --format latex", "one of stim, dem, qasm, qasm2, qsharp")]
    [InlineData("decode -", "cannot both")]
    [InlineData("plot --code 9,1", "--code must be")]
    [InlineData("plot - --from 0", "--from must be")]
    public void Bad_input_gives_one_line_that_names_the_cause(string arguments, string cause) =>
        Fails(arguments, cause, FiveQubitCode);
}
