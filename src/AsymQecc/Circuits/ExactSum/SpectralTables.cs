using static AsymQecc.SpectralStep;

namespace AsymQecc;

/// <summary>Builds the bytes of one <see cref="SpectralStep"/>.</summary>
internal sealed class SpectralTables
{
    private readonly ExactStep _step;
    private readonly ExactTerm[] _terms;

    /// <summary>For each bit of u, which of the independent faults contain it.</summary>
    private readonly ulong[] _overlaps = new ulong[ExactTerm.ResultShift + 2];
    private readonly int _rank;
    private readonly List<ulong> _rowOverlaps = [];

    /// <summary>For each bit of u above a block, how it changes the offset of the block's row.</summary>
    private readonly List<int> _rowOffsets = [];

    public SpectralTables(ExactStep step, ReadOnlySpan<ExactTerm> terms)
    {
        // The terms are rewritten as sums of independent ones, which span far fewer states than the frontier has.
        var faults = new Gf2Basis();
        _step = step;
        _terms = terms.ToArray();
        for (int i = 0; i < _terms.Length; i++)
        {
            int coordinates = faults.Coordinates((ulong)_terms[i].Mask, out bool isNew);
            foreach (int bit in Bits.Positions(isNew ? (ulong)_terms[i].Mask : 0))
            {
                _overlaps[bit] |= (uint)coordinates;
            }

            _terms[i] = _terms[i] with { Mask = coordinates };
        }

        _rank = faults.Rank;
        var rows = new Gf2Basis();
        for (int bit = BlockBits; bit < step.Width; bit++)
        {
            _rowOffsets.Add(RowLength * rows.Coordinates(_overlaps[bit], out bool isNew));
            if (isNew)
            {
                _rowOverlaps.Add(_overlaps[bit]);
            }
        }
    }

    /// <summary>How many numbers the tables will hold.</summary>
    public long Size => (long)(_step.SecondDetector < 0 ? 1 : 2) * RowLength << _rowOverlaps.Count;

    /// <summary>How many terms <see cref="Build"/> will add up.</summary>
    public long Cost => (long)_terms.Length << _rank;

    public byte[] Build(CancellationToken cancellation)
    {
        double[] spectrum = FaultSpectrum(cancellation);
        ulong[] ofRow = Bits.Span([.. _rowOverlaps]);
        ulong[] ofColumn = Bits.Span(_overlaps.AsSpan(0, BlockBits));
        ulong first = _overlaps[ExactTerm.ResultShift];
        ulong second = _overlaps[ExactTerm.ResultShift + 1];
        var tables = new double[Size];
        int length = ofRow.Length * RowLength;
        for (int i = 0; i < tables.Length; i++)
        {
            // Each of the two results is picked out by a half-sum. Without a second, its two terms are the same.
            ulong u = ofRow[i % length / RowLength] ^ ofColumn[i % Block] ^ (i % RowLength < Block ? 0 : first);
            tables[i] = (spectrum[u] + (i < length ? spectrum[u ^ second] : -spectrum[u ^ second])) / 4;
        }

        int slotRow = _step.Slot < Block ? 0 : _rowOffsets[Bits.LowestPosition((ulong)_step.Slot) - BlockBits];
        int change = 0;
        int[] rowChanges = [.. _rowOffsets.Select(offset => change ^= offset), 0];
        return Sections.Join(
            Sections.Bytes<int>([Math.Max(_step.Width, BlockBits), _step.Slot, slotRow, length, .. rowChanges]),
            Sections.Bytes<double>(tables)
        );
    }

    /// <summary>The transform of the distribution of all the step's faults together.</summary>
    private double[] FaultSpectrum(CancellationToken cancellation)
    {
        var joint = new double[1 << _rank];
        var spare = new double[joint.Length];
        joint[0] = 1;
        for (int first = 0; first < _terms.Length; first += _terms[first].SourceLength)
        {
            cancellation.ThrowIfCancellationRequested();
            PositiveSum.Convolve(joint, spare, _terms.AsSpan(first, _terms[first].SourceLength), _rank);
            (joint, spare) = (spare, joint);
        }

        WalshHadamard.Transform(joint, cancellation);
        return joint;
    }
}
