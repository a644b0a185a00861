namespace AsymQecc;

/// <summary>
/// Finds orders that keep the frontier narrow, however the detectors are numbered. From a start, it always reads the
/// detector that opens the fewest others, and among those the one that has been open longest.
/// </summary>
/// <remarks>
/// The best starts lie at the ends of a long model. An attempt is given up once it is wider than an earlier one, which
/// for a poor start is soon, so a long model can afford as many starts as a short one.
/// </remarks>
internal sealed class DetectorOrders(FaultModel model, ModelParts parts, CancellationToken cancellation)
{
    private const int StartsAtEachEnd = 8;
    private const int SpreadStarts = 32;

    // In pairs of detectors. Past the first an attempt must be narrower to go on, and past the second none is begun.
    private const long WorkForTies = 8_000_000;
    private const long MaxWork = 400_000_000;
    private const int WorkPerRead = 20;
    private const int NotOpened = int.MaxValue;

    private readonly DetectorGraph _graph = new(model);
    private readonly SortedSet<(int Unopened, int OpenedAt, int Detector)> _candidates = [];

    /// <summary>For each detector, how many around it are not yet open; -1 until that is first asked.</summary>
    private readonly int[] _unopened = new int[model.Detectors];
    private readonly int[] _openedAt = new int[model.Detectors];
    private readonly bool[] _isRead = new bool[model.Detectors];
    private readonly List<int>[] _lists =
    [
        [],
        [],
        [],
    ];
    private long _reads;

    private long Work => _graph.Work + (WorkPerRead * _reads);

    /// <summary>Each order goes through the parts in turn, and has at most so many detectors open at once.</summary>
    public IEnumerable<int[]> Suggest(int mostOpen)
    {
        if (model.Sources.Any(source => source.Detectors.Length > mostOpen + 2))
        {
            yield break;
        }

        int[][] ends = [.. Enumerable.Range(0, parts.Count).Select(Ends)];
        var order = new int[model.Detectors];
        for (
            int attempt = 0;
            attempt < (2 * StartsAtEachEnd) + SpreadStarts && (attempt == 0 || Work < MaxWork);
            attempt++
        )
        {
            int allowed = attempt == 0 || Work < WorkForTies ? mostOpen : mostOpen - 1;
            if (TryOrder(order, part => Start(part, ends[part], attempt), allowed) is { } open)
            {
                mostOpen = Math.Min(mostOpen, Work < WorkForTies ? open + 1 : open);
                yield return [.. order];
            }
        }
    }

    /// <summary>The detector farthest from any one lies at an end, and that farthest from it at the other.</summary>
    private int[] Ends(int part)
    {
        if (parts.DetectorsOf(part) is not [var any, _, ..])
        {
            return [];
        }

        int end = _graph.ByDistance(any, _lists[0]).Last();
        List<int> fromEnd = _graph.ByDistance(end, _lists[0]);
        return
        [
            .. Enumerable
                .Range(0, Math.Min(StartsAtEachEnd, fromEnd.Count))
                .SelectMany(i => new[] { fromEnd[fromEnd.Count - 1 - i], fromEnd[i] }),
        ];
    }

    private int Start(int part, int[] ends, int attempt)
    {
        ReadOnlySpan<int> detectors = parts.DetectorsOf(part);
        long spread = Math.Max(0, attempt - (2 * StartsAtEachEnd));
        return attempt < ends.Length ? ends[attempt] : detectors[(int)(spread * detectors.Length / SpreadStarts)];
    }

    /// <summary>The most detectors that the order has open, or null if that would be more than is allowed.</summary>
    private int? TryOrder(int[] order, Func<int, int> startOf, int allowed)
    {
        _unopened.AsSpan().Fill(-1);
        _openedAt.AsSpan().Fill(NotOpened);
        _isRead.AsSpan().Clear();
        _candidates.Clear();
        (int time, int open, int mostOpen) = (0, 0, 0);
        for (int part = 0; part < parts.Count; part++)
        {
            ReadOnlySpan<int> detectors = parts.DetectorsOf(part);
            for (int i = 0, unread = 0; i < detectors.Length; i++, time++, _reads++)
            {
                cancellation.ThrowIfCancellationRequested();

                // Pieces that only an observable joins leave no candidate between them.
                while (_isRead[detectors[unread]])
                {
                    unread++;
                }

                int next = order[time] =
                    i == 0 ? startOf(part)
                    : _candidates.Count > 0 ? _candidates.Min.Detector
                    : _graph.ByDistance(detectors[unread], _lists[0]).Last();
                _candidates.Remove(Rank(next));
                open += _unopened[next] - 1;
                mostOpen = Math.Max(mostOpen, open);
                if (open > allowed)
                {
                    return null;
                }

                Read(next, time);
            }
        }

        return mostOpen;
    }

    private void Read(int detector, int time)
    {
        _isRead[detector] = true;
        foreach (int opened in _graph.Around(detector, _lists[0]).Where(other => _openedAt[other] == NotOpened))
        {
            _candidates.Remove(Rank(opened));
            _openedAt[opened] = time;
            foreach (int other in _graph.Around(opened, _lists[1]).Where(other => !_isRead[other]))
            {
                _candidates.Remove(Rank(other));
                _unopened[other]--;
                _candidates.Add(Rank(other));
            }
        }
    }

    private (int, int, int) Rank(int detector)
    {
        if (_unopened[detector] < 0)
        {
            _unopened[detector] = _graph.Around(detector, _lists[2]).Count;
        }

        return (_unopened[detector], _openedAt[detector], detector);
    }
}
