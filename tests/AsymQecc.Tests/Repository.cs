namespace AsymQecc.Tests;

internal static class Repository
{
    public static string PathOf(string relative)
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Join(folder, "AsymQecc.Generators.sln")))
        {
            folder = Path.GetDirectoryName(folder)
                ?? throw new InvalidOperationException("The tests must run within the repository.");
        }

        return Path.Join(folder, relative);
    }
}
