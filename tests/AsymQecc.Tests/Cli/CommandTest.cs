using System.Text;
using System.Text.Json.Nodes;
using AsymQecc.Cli;

namespace AsymQecc.Tests;

/// <summary>
/// Runs the command in this process, with a folder of its own. In arguments, ~ stands for that folder.
/// </summary>
public abstract class CommandTest : IDisposable
{
    protected const string FiveQubitCode = "XZZXI\nIXZZX\nXIXZZ\nZXIXZ\n";

    protected DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("asymqecc");

    public void Dispose()
    {
        Folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Join(Folder.FullName, name);

    protected (int Exit, string Out, string Error) Run(
        string arguments,
        string input = "",
        CancellationToken cancellation = default
    )
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        string[] words = [.. arguments.Split(' ').Select(word => word.Replace("~", Folder.FullName))];
        int exit = Tool.Run(
            words,
            new Terminal(
                new MemoryStream(Encoding.UTF8.GetBytes(input)),
                output,
                error,
                isInteractive: false,
                cancellation
            )
        );
        return (exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    protected string Succeeds(string arguments, string input = "")
    {
        (int exit, string output, string error) = Run(arguments, input);
        Assert.Equal((0, ""), (exit, error));
        Assert.DoesNotContain('\u001b', output);
        return output;
    }

    protected JsonNode Json(string arguments, string input = "") =>
        JsonNode.Parse(Succeeds(arguments + " --json", input))!;

    protected void Fails(string arguments, string cause, string input = "")
    {
        (int exit, string output, string error) = Run(arguments, input);
        Assert.NotEqual(0, exit);
        Assert.Empty(output);
        Assert.Contains(cause, Assert.Single(error.TrimEnd().Split('\n')));
    }

    /// <summary>Brings the files of a folder of tests/Data into this test's own.</summary>
    protected void CopyData(string folder)
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf("tests/Data/" + folder)))
        {
            File.Copy(file, PathOf(Path.GetFileName(file)));
        }
    }
}
