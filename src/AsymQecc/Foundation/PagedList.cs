namespace AsymQecc;

/// <summary>A list that grows a page at a time. One that doubles its array needs three times its size to grow.</summary>
internal sealed class PagedList<T>
{
    private const int PageBits = 10;
    private const int PageLength = 1 << PageBits;

    private readonly List<T[]> _pages = [];

    public int Count { get; private set; }

    public ref T this[int index] => ref _pages[index >> PageBits][index & (PageLength - 1)];

    public void Add(T item)
    {
        if (Count == _pages.Count * PageLength)
        {
            _pages.Add(new T[PageLength]);
        }

        this[Count++] = item;
    }
}
