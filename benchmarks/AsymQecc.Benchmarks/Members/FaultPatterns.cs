namespace AsymQecc.Benchmarks;

/// <summary>Counts the patterns of a few faults that the default decoder gets wrong.</summary>
internal sealed class FaultPatterns
{
    /// <summary>A miss counts against the decoder if a far wider gap gets it right with this confidence.</summary>
    private const double Sure = 0.9;

    private readonly int[][] _faults;
    private readonly byte[] _tables;
    private readonly byte[] _wideTables;
    private readonly int _detectors;

    public FaultPatterns(string circuit)
    {
        using StreamReader text = File.OpenText(circuit);
        var folded = FoldedModel.Read(text, isCircuit: true, default);
        _detectors = folded.Detectors;
        _faults =
        [
            .. folded
                .Unrolled()!
                .Sources.Where(source => !source.Detectors.IsEmpty)
                .Select(source => source.Targets.ToArray()),
        ];
        _tables = PrunedCompiler.Compile(folded, gap: null, PrunedCompiler.MaxBytes, default);
        _wideTables = PrunedCompiler.Compile(
            folded,
            3.0 * PrunedHeader.Of(_tables).Gap / Costs.Nat,
            PrunedCompiler.MaxBytes,
            default
        );
    }

    public void ReportAllPairs() =>
        Report(
            from second in Enumerable.Range(0, _faults.Length)
            from first in Enumerable.Range(0, second)
            select new[] { _faults[first], _faults[second] }
        );

    /// <summary>Each further fault shares a detector with an earlier one.</summary>
    public void ReportNeighbours(int size, int count)
    {
        var touching = (from fault in _faults from target in fault where target < _detectors select (target, fault))
            .GroupBy(pair => pair.target, pair => pair.fault)
            .ToDictionary(faults => faults.Key, faults => faults.ToArray());
        var random = new SeededRandom(1);
        int[][] Draw()
        {
            List<int[]> pattern = [random.Pick(_faults)];
            while (pattern.Count < size)
            {
                int[] detectors = [.. pattern.SelectMany(fault => fault).Where(touching.ContainsKey)];
                pattern.Add(random.Pick(touching[random.Pick(detectors)]));
            }

            return [.. pattern];
        }

        Report(Enumerable.Range(0, count).Select(_ => Draw()));
    }

    private void Report(IEnumerable<int[][]> patterns)
    {
        var decoder = new PrunedDecoder(_tables);
        var wide = new PrunedDecoder(_wideTables);
        (long count, long wrong, long avoidable) = (0, 0, 0);
        foreach (int[][] pattern in patterns)
        {
            count++;
            if (ConfidenceIfRight(decoder, _tables, pattern) == 0)
            {
                wrong++;
                avoidable += ConfidenceIfRight(wide, _wideTables, pattern) >= Sure ? 1 : 0;
            }
        }

        Console.WriteLine(
            $"{count} patterns, {wrong} wrong; three times the gap is surely right on {avoidable} of those"
        );
    }

    private double ConfidenceIfRight(PrunedDecoder decoder, byte[] tables, int[][] pattern)
    {
        var events = new byte[Bits.BytesFor(_detectors)];
        ulong flips = 0;
        foreach (int target in pattern.SelectMany(fault => fault))
        {
            if (target < _detectors)
            {
                Bits.Flip(events, target);
            }
            else
            {
                flips ^= Bits.Single(Targets.ObservableOf(target));
            }
        }

        double confidence = decoder.Decode(tables, events, areResults: false).Confidence;
        return BitConverter.ToUInt64(decoder.Answer) == flips ? confidence : 0;
    }
}
