using AsymQecc.Cli;

namespace AsymQecc.Tests;

/// <summary>The ways in which a command gets its code.</summary>
public class CodeSourceTests : CommandTest
{
    [Theory]
    [InlineData("inspect")]
    [InlineData("export")]
    [InlineData("simulate --error-rate 0.1 --shots 100")]
    public void Two_matrices_and_a_layout_serve_every_command(string command)
    {
        File.WriteAllText(PathOf("h"), "1 1 1 1");
        string expected = Succeeds($"{command} -", "XXXX\nZZZZ");
        Assert.Equal(expected, Succeeds($"{command} - --layout zx", "0 0 0 0 1 1 1 1\n1 1 1 1 0 0 0 0"));
        Assert.Equal(expected, Succeeds($"{command} --hx ~/h --hz ~/h"));
    }

    [Fact]
    public void An_assumed_layout_is_named() => Assert.Contains("[X|Z]", Run("inspect -", "1 1 0 0 0 0").Error);

    [Theory]
    [InlineData("inspect --hx -", "both --hx and --hz")]
    [InlineData("inspect - --hx a --hz b", "a code file was given too")]
    [InlineData("inspect --n 5 --layout zx", "--layout is for a code file")]
    [InlineData("inspect --n 5 --edition 1", "needs --tailored")]
    [InlineData("inspect --n 5 --tailored 0.01,10 --tg 1", "leave out --tg")]
    [InlineData("inspect --n 5 --tailored 0.01,10 --edition 9", "Edition must be")]
    [InlineData("inspect --n 25 --tailored 0.01,10", "asymqecc recommend")]
    [InlineData("inspect --n 5 --tailored 0.01", "such as 0.01,100")]
    [InlineData("search --error-rate 0.01", "needs --n")]
    [InlineData("search --n 5 --tg 1 --error-rate 0.01", "leave out --tg")]
    public void Options_that_do_not_fit_are_refused(string arguments, string cause) =>
        Fails(arguments, cause, FiveQubitCode);

    [Fact]
    public void A_tailored_code_is_the_librarys() =>
        Assert.Equal(
            TailoredCodes.Find(8, 0.01, 100, k: 2).Fingerprint,
            (string?)Json("inspect --n 8 --k 2 --tailored 0.01,100")["fingerprint"]
        );

    [Theory]
    [InlineData("--n 29 --tg 5", "")]
    [InlineData("--n 9 --tz 1 --prevalent x", " --error-rate 0.01 --asymmetry 10")]
    public void A_report_reads_back_with_the_capability_that_it_states(string code, string channel)
    {
        string report = Succeeds($"inspect {code}{channel} --json");
        Assert.Equal(report, Succeeds($"inspect -{channel} --json", report));
    }

    [Fact]
    public void Past_the_cost_limit_a_file_gets_what_could_be_verified()
    {
        (int exit, string output, string error) = Run("inspect -", string.Join("\n", TestCodes.Found(29, 5, 0).Rows()));
        Assert.Equal(0, exit);
        Assert.Contains("(tG = 5, tZ = 0)", output);
        Assert.Contains("may correct more", error);
    }

    [Fact]
    public void A_search_with_a_channel_writes_a_code_file_that_no_thread_count_changes()
    {
        const string channel = "--px 0.02 --py 0.0001 --pz 0.004";
        string file = Succeeds($"search --n 6 {channel} --seeds 4 --threads 1");
        Assert.Equal(file, Succeeds($"search --n 6 {channel} --seeds 4 --threads 3"));
        double rate = (double)Json($"inspect - {channel} --decoder maximum-likelihood", file)["logicalErrorRate"]!;
        Assert.Contains($"rate {rate:0.0000e0}", file);
    }

    [Fact]
    public void An_interrupted_search_keeps_its_best_code()
    {
        using var interrupt = new CancellationTokenSource();
        using var watcher = new FileSystemWatcher(Folder.FullName) { EnableRaisingEvents = true };
        watcher.Created += (_, _) => interrupt.Cancel();
        Assert.Equal(
            130,
            Run("search --n 7 --error-rate 0.01 --seeds 1e9 --out ~/best", cancellation: interrupt.Token).Exit
        );
        Assert.Equal(1, CodeReader.Read(File.ReadAllText(PathOf("best"))).WithCapability().Capability.TG);
    }

    [Theory]
    [InlineData("b8", "0101\n0000\n", "01 format")]
    [InlineData("b8", "0101\r\n", "01 format")]
    [InlineData("b8", "shot D0\nshot\n", "dets format")]
    [InlineData("01", "shot D0\nshot\n", "dets format")]
    [InlineData("b8", "0,2\n\n3\n", "hits format")]
    [InlineData("01", "0,2\n\n3\n", "hits format")]
    public void Shots_in_another_format_are_named(string format, string shots, string cause) =>
        Fails($"decode --n 5 --format {format}", cause, shots);

    [Theory]
    [InlineData("\n\n\n\n\n\n\n\n\n")]
    [InlineData("0\n")]
    [InlineData("11")]
    public void Binary_shots_that_happen_to_be_characters_pass(string shots) =>
        Assert.Null(
            FormatGuess.Objection(
                System.Text.Encoding.ASCII.GetBytes(shots),
                ShotFormat.Binary,
                new(BitKind.Events, 8, 2)
            )
        );

    [Theory]
    [InlineData("--name 9lives", "must be a C identifier")]
    [InlineData("--name a-b", "must be a C identifier")]
    [InlineData("--name caf\u00e9", "must be a C identifier")]
    [InlineData("--seed 1", "needs --name")]
    [InlineData("--name a --circuit encoder", "leave out --circuit")]
    public void A_header_needs_an_identifier(string arguments, string cause) =>
        Fails($"export --n 5 --format c {arguments}", cause);
}
