namespace AsymQecc.Benchmarks;

/// <summary>A folder for the files that pass between programs.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public string this[string name] => Path.Join(_folder.FullName, name);

    public static void Use(Action<ScratchFolder> work)
    {
        using var folder = new ScratchFolder();
        work(folder);
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
