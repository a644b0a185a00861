namespace AsymQecc;

/// <summary>An edition's codes whose search would be too slow or too uncertain for a compiler.</summary>
internal sealed class Catalogue
{
    private Catalogue(string file)
    {
        Entries = [.. EmbeddedText.Lines(file).Select(CatalogueEntry.Parse)];
        Constructions = [.. Entries.Select(entry => entry.ToConstruction())];
    }

    public static Catalogue First { get; } = new("Catalogue1.txt");

    public static Catalogue Second { get; } = new("Catalogue2.txt");

    public IReadOnlyList<CatalogueEntry> Entries { get; }

    public IReadOnlyList<Construction> Constructions { get; }
}
