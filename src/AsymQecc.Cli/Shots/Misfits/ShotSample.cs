namespace AsymQecc.Cli;

/// <summary>Keeps shots at even steps through a file of any length. Once it is full, it doubles the step.</summary>
internal sealed class ShotSample
{
    private const int MaxShots = 1024;
    private const int MaxBits = 1 << 21;

    private readonly ShotBatches _batches;
    private readonly int _capacity;
    private readonly Rows _shots;
    private readonly Rows _sweeps;

    /// <summary>The first shots, with none left out.</summary>
    private readonly Rows _start;
    private int _inStart;
    private long _step = 1;

    /// <summary>How many shots pass before the next that is kept.</summary>
    private long _toSkip;

    /// <summary>It stays empty if even two shots are too long.</summary>
    public ShotSample(ShotBatches batches)
    {
        _batches = batches;
        _capacity = Math.Min(MaxShots, MaxBits / (batches.Shape.Bits + (8 * batches.Sweeps.Length))) / 2 * 2;
        (_shots, _start) = (Rows.Of(_capacity, batches.Shape.Bits), Rows.Of(_capacity, batches.Shape.Bits));
        _sweeps = Rows.Of(_capacity, 8 * batches.Sweeps.Length);
    }

    public int Count { get; private set; }

    /// <summary>A copy.</summary>
    public Rows Shots => _shots with { Bytes = _shots.Slice(0, Count).ToArray() };

    public Rows Sweeps => _sweeps;

    /// <summary>Takes the latest batch.</summary>
    public void Add(int shots)
    {
        int first = Math.Min(shots, _capacity - _inStart);
        _batches.Incoming.Slice(0, first).CopyTo(_start.Slice(_inStart, first));
        _inStart += first;
        for (int shot = 0; shot < shots && _capacity > 0; shot++)
        {
            for (_toSkip -= _batches.Reader.Repeats(shot); _toSkip < 0; _toSkip += _step)
            {
                Keep(_batches.Incoming[shot], _batches.Sweeps[shot]);
            }
        }
    }

    /// <summary>The same shots, as the other bit order would have them. Null if that would push a set bit into the padding.</summary>
    public Rows? Reversed()
    {
        Rows reversed = Shots;
        for (int shot = 0; shot < Count; shot++)
        {
            _batches.Reader.Reverse(reversed[shot]);
            if (
                PackedShots.Ones(reversed[shot], _batches.Shape.Bits)
                < PackedShots.Ones(_shots[shot], _batches.Shape.Bits)
            )
            {
                return null;
            }
        }

        return reversed;
    }

    /// <summary>The first shots, as they would be if the bytes of a b8 file were ptb64; null if they cannot be.</summary>
    public Rows? Transposed()
    {
        (int bits, int group) = (_batches.Shape.Bits, TransposedShots.Group);
        int count = Math.Min(_capacity, 8 * _inStart * _start.Length / bits / group * group);

        // Clear padding is the mark of b8. Taken for results, its zeros would pass for shots without faults.
        bool isPadded = bits % 8 != 0 && Enumerable.Range(0, _inStart).All(shot => _start[shot][^1] >> (bits % 8) == 0);
        if (count == 0 || isPadded)
        {
            return null;
        }

        var shots = Rows.Of(count, bits);
        for (int shot = 0; shot < count; shot++)
        {
            TransposedShots.Pick(
                _start.Bytes.AsSpan(shot / group * bits * (group / 8)),
                shot % group,
                bits,
                shots[shot]
            );
        }

        return shots;
    }

    private void Keep(ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep)
    {
        if (Count == _capacity)
        {
            (Count, _step) = (Count / 2, 2 * _step);
            for (int kept = 0; kept < Count; kept++)
            {
                _shots[2 * kept].CopyTo(_shots[kept]);
                _sweeps[2 * kept].CopyTo(_sweeps[kept]);
            }
        }

        shot.CopyTo(_shots[Count]);
        sweep.CopyTo(_sweeps[Count++]);
    }
}
