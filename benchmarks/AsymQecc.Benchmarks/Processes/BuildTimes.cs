using System.Text.RegularExpressions;

namespace AsymQecc.Benchmarks;

/// <summary>
/// Times <c>dotnet build</c> on a console project that uses the packed package, beside one that does not.
/// </summary>
internal static class BuildTimes
{
    private static readonly Case[] _singleClasses =
    [
        new(UserClasses.Nine),
        new("13, 1, 2"),
        new("17, 1, 3"),
        new(UserClasses.Likeliest),
        new("17, 3, 0"),
        new("17, 1, 2, K = 2"),
        new("19, 1, 2, K = 3"),
        new("23, 1, 4"),
        new("25, 4, 0"),
        new("29, 5, 0"),
        new("61, 1, 14"),
        new("64, 1, 1"),
        new($"25, 1, 5, {UserClasses.ByLikelihood}"),
        new($"29, 1, 6, {UserClasses.ByLikelihood}"),
        new($"61, 1, 14, {UserClasses.ByLikelihood}"),
        new("[AsymQecc.AsymmetricCode(9, 1, 1, #)]" + UserClasses.Rounds),
        new("[AsymQecc.AsymmetricCode(13, 1, 2, #)]" + UserClasses.Rounds),
        new("[AsymQecc.TailoredCode(12, ErrorRate = 0.01#, Asymmetry = 100)]"),
        new("[AsymQecc.TailoredCode(17, ErrorRate = 0.01#, Asymmetry = 100)]"),
        new("[AsymQecc.TailoredCode(18, K = 2, ErrorRate = 0.01#, Asymmetry = 100)]"),
        new("21, 1, 4", Failure: "AQ0005"),
        new("15, 2, 1", Failure: "AQ0005"),
    ];

    /// <summary>Only the cases that match a pattern are built.</summary>
    public static void ReportSingleClasses(string packages, string pattern) =>
        Report(packages, Array.FindAll(_singleClasses, next => Regex.IsMatch(next.Arguments, pattern)), roundCount: 5);

    /// <summary>The gap changes with each build, so that the generator cannot remember the tables.</summary>
    public static void ReportCircuit(string packages, string circuit) =>
        Report(
            packages,
            [new($"[AsymQecc.CircuitDecoder(\"{Path.GetFileName(circuit)}\", Gap = 4.50#)]")],
            roundCount: 5,
            $"<AdditionalFiles Include=\"{Path.GetFullPath(circuit)}\" />"
        );

    /// <summary>Ten classes add little more than a build varies by, so this takes many rounds.</summary>
    public static void ReportScaling(string packages) =>
        Report(packages, [new(UserClasses.Nine, Count: 10), new(UserClasses.Nine, Count: 100)], roundCount: 25);

    private static void Report(string packages, Case[] cases, int roundCount, string items = "")
    {
        using var root = new ScratchFolder();
        string empty = CreateProject(root, "Empty", packages, ""),
            user = CreateProject(
                root,
                "User",
                packages,
                "<PackageReference Include=\"AsymQecc.Generators\" Version=\"*\" />" + items
            );
        foreach (bool withServer in new[] { true, false })
        {
            // The cases take turns, so that a drift in the machine's speed touches all alike.
            Run[][] rounds =
            [
                .. Enumerable
                    .Range(0, roundCount)
                    .Select(_ =>
                        cases
                            .Select(next => Build(user, next, withServer))
                            .Prepend(Build(empty, new Case("", Count: 0), withServer))
                            .ToArray()
                    ),
            ];
            Print(withServer ? "With the compiler server" : "With a new compiler process", cases, rounds);
        }
    }

    private static void Print(string title, Case[] cases, Run[][] rounds)
    {
        double Seconds(int row) => rounds.Select(round => round[row].Seconds).Median();
        double Compiling(int row) => rounds.Select(round => CompilerMilliseconds(round[row])).Median();
        Console.WriteLine(
            $"\n{title}\n\n| Classes | Build | Ratio | Added in the compiler | Largest process |\n|---|---|---|---|---|"
        );
        foreach (
            (int row, string name) in cases
                .Select(next => $"{next.Count} x ({next.Arguments}) {next.Failure}")
                .Prepend("None")
                .Index()
        )
        {
            Console.WriteLine(
                $"| {name} | {Seconds(row):0.00} s | {Seconds(row) / Seconds(0):0.00} | "
                    + $"{Compiling(row) - Compiling(0):0} ms | {rounds.Max(round => round[row].PeakMegabytes):0} MB |"
            );
        }
    }

    /// <summary>
    /// MSBuild's own figure for the compiler, since the rest of a build varies by more than ten classes add.
    /// </summary>
    private static double CompilerMilliseconds(Run build) =>
        double.Parse(Regex.Match(build.Output, @"(\d+) ms +Csc ").Groups[1].Value, provider: null);

    private static string CreateProject(ScratchFolder root, string name, string packages, string reference)
    {
        string folder = Directory.CreateDirectory(root[name]).FullName;
        File.WriteAllText(Path.Join(folder, "Program.cs"), "System.Console.WriteLine();");
        File.WriteAllText(
            Path.Join(folder, $"{name}.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>{reference}</ItemGroup>
            </Project>
            """
        );

        // A cache of its own, so that an earlier package of the same version is not used.
        Shell.Time(["dotnet", "restore", folder, "--source", Path.GetFullPath(packages), "--packages", root["cache"]]);
        return folder;
    }

    private static Run Build(string folder, Case next, bool withServer)
    {
        File.WriteAllText(Path.Join(folder, "Codes.cs"), string.Concat(UserClasses.Files(next.Arguments, next.Count)));
        return Shell.Time(
            [
                "dotnet",
                "build",
                folder,
                "--no-restore",
                "-clp:PerformanceSummary",
                $"-p:UseSharedCompilation={withServer}",
            ],
            next.Failure
        );
    }

    private sealed record Case(string Arguments, int Count = 1, string? Failure = null);
}
