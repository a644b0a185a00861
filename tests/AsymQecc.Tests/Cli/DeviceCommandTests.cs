using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

public class DeviceCommandTests : CommandTest
{
    private const string Dephasing = """{"qubits": 6, "twoQubit": {}, "wait": {"idle": {"Z": 0.2}}}""";

    [Theory]
    [InlineData(
        "--named five --rounds 2 --out ~/out",
        "Line 1, column 2 of the device gives 5 qubits, but the [[5,1]] code needs 6"
    )]
    [InlineData("--named surface-6 --rounds 2 --out ~/out", "at most 25 data qubits")]
    [InlineData("--named shor --rounds 2 --out ~/out", "No code is named 'shor'")]
    [InlineData("--named five --n 5 --rounds 2 --out ~/out", "a name was given too")]
    [InlineData("--named five --k 13 --rounds 2 --out ~/out", "k, must be from 1 to 12")]
    [InlineData("--named repetition-3 --out ~/out", "Give --rounds")]
    [InlineData("--named repetition-3 --rounds 2", "Give --out")]
    [InlineData("--named repetition-3 --rounds 2 --out ~/device.json", "must be a folder")]
    public void A_design_that_cannot_be_made_is_refused_before_anything_is_written(string arguments, string cause)
    {
        File.WriteAllText(PathOf("device.json"), Dephasing.Replace('6', '5'));
        Fails($"design --device ~/device.json {arguments}", cause);
        Assert.Single(Folder.GetFileSystemInfos());
    }

    [Fact]
    public void An_interrupted_design_leaves_the_earlier_files()
    {
        const string design = "design --named repetition-3 --device - --rounds 2 --out ~ --steps ";
        Assert.Contains("4 two-qubit gates", Succeeds(design + 100, Dephasing));
        string[] Contents() =>
            [
                .. Folder
                    .GetFiles()
                    .OrderBy(file => file.Name)
                    .Select(file => file.Name + File.ReadAllText(file.FullName)),
            ];
        string[] before = Contents();
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        Assert.Equal(130, Run(design + int.MaxValue, Dephasing, soon.Token).Exit);
        Assert.Equal(2, before.Length);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void Under_pure_dephasing_the_longest_majority_vote_wins_and_each_command_gives_what_was_rated()
    {
        File.WriteAllText(PathOf("device.json"), Dephasing);
        File.WriteAllText(PathOf("own.txt"), "XXXX\nZZZZ");
        JsonNode report = Json("recommend --device ~/device.json --rounds 2 --steps 1000 --design-seed 3 ~/own.txt");
        JsonArray candidates = report["candidates"]!.AsArray();

        // Three or more of five qubits flip with this probability, and no code of five qubits does better.
        Assert.InRange(0.05792, 0.95 * (double)candidates[0]!["low"]!, 1.05 * (double)candidates[0]!["high"]!);
        Assert.Contains("own.txt", report["screenedOut"]!.ToJsonString());
        Assert.All(candidates, candidate =>
        {
            JsonNode again = Json(((string)candidate!["command"]!)["asymqecc ".Length..].Replace("--out ", "--out ~/"));
            Assert.All(again.AsObject(), pair =>
                Assert.True(JsonNode.DeepEquals(pair.Value, candidate[pair.Key]), pair.Key)
            );
        });
    }

    [Fact]
    public void Copies_of_a_named_code_compete_for_several_logical_qubits()
    {
        File.WriteAllText(PathOf("device.json"), Dephasing.Replace('6', '7'));
        JsonNode copies = Json("recommend --device ~/device.json --rounds 2 --steps 500 --k 2")["candidates"]!
            .AsArray()
            .Single(candidate => (string?)candidate!["code"] == "2 x repetition-3")!;

        // Each copy fails if two or three of its qubits flip.
        double expected = 1 - Math.Pow(1 - ((3 * 0.2 * 0.2 * 0.8) + (0.2 * 0.2 * 0.2)), 2);
        Assert.InRange(expected, 0.95 * (double)copies["low"]!, 1.05 * (double)copies["high"]!);
        Assert.Contains("--named repetition-3 --k 2", (string?)copies["command"]);
    }

    [Fact]
    public void Several_logical_qubits_are_held_against_as_many_bare_ones() =>
        Assert.Contains(
            "Bare qubit  3.60e-1", // 1 - 0.8²
            Run("design --named repetition-2 --k 2 --device - --rounds 2 --steps 50 --out ~", Dephasing).Out
        );

    [Fact]
    public void One_code_under_two_names_competes_once()
    {
        // The five-qubit code, with its first two qubits swapped and X and Y traded.
        File.WriteAllText(PathOf("own.txt"), "ZYZYI\nYIZZY\nIYYZZ\nYZIYZ");
        (int exit, string output, string error) = Run(
            "recommend --device - --rounds 2 --steps 50 --json ~/own.txt",
            Dephasing
        );
        Assert.Equal(0, exit);
        Assert.Contains("five is left out, since it looks like the same code as", error);
        Assert.DoesNotContain("five", output);
    }

    [Fact]
    public void Where_gates_are_all_that_fails_it_says_that_a_bare_qubit_wins() =>
        Assert.Contains(
            "A bare qubit beats them all",
            Succeeds("recommend --device - --rounds 2 --steps 50", """{"qubits": 4, "twoQubit": {"error": 0.05}}""")
        );

    [Theory]
    [InlineData(0.11, false, "a and b are the best codes, and cannot be told apart.")]
    [InlineData(0.13, false, "a is the best code.")]
    [InlineData(0.13, true, "a is the best code. The best block code with tZ = 0, b, fails 1.30 times as often.")]
    public void Codes_whose_intervals_meet_are_not_told_apart(double second, bool isSymmetric, string verdict)
    {
        CodeFamily family = isSymmetric ? CodeFamily.Symmetric : default;
        static RankedDesign Entrant(string name, double rate, CodeFamily family = default) =>
            new(
                new(name, NamedCodes.Get("five")) { Family = family },
                steps: 0,
                new()
                {
                    Rate = rate,
                    Low = rate - 0.01,
                    High = rate + 0.01,
                    AllBare = 1,
                }
            );
        Assert.Equal(verdict, DeviceAdvice.Verdict([Entrant("a", 0.1), Entrant("b", second, family)]));
    }

    [Theory]
    [InlineData("--rounds 2 --max-qubits 9", "--max-qubits is for a channel")]
    [InlineData("--rounds 2 --k 6", "too few for any code")]
    [InlineData("--round 2", "'--round' is not known")]
    public void Options_that_do_not_fit_a_device_are_refused(string arguments, string cause) =>
        Fails($"recommend --device - {arguments}", cause, Dephasing);
}
