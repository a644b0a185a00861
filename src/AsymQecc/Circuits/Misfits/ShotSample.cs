namespace AsymQecc;

/// <summary>
/// Keeps shots at even steps through a run of any length. Once it is full, it doubles the step. It stays empty if even two
/// shots are too long.
/// </summary>
internal sealed class ShotSample
{
    private const int MaxShots = 1024;
    private const int MaxBits = 1 << 21;

    private int _bits = -1;
    private int _capacity;
    private Rows _shots = new([], 0);

    /// <summary>The first shots, with none left out.</summary>
    private Rows _start = new([], 0);
    private int _inStart;
    private long _step = 1;

    /// <summary>How many shots pass before the next that is kept.</summary>
    private long _toSkip;

    public int Count { get; private set; }

    /// <summary>A copy.</summary>
    public Rows Shots => _shots with { Bytes = _shots.Slice(0, Count).ToArray() };

    public Rows Sweeps { get; private set; } = new([], 0);

    public void Add(ShotChunk chunk)
    {
        if (_bits < 0)
        {
            Allocate(chunk);
        }

        int first = Math.Min(chunk.Count, _capacity - _inStart);
        chunk.AsWritten.Slice(0, first).CopyTo(_start.Slice(_inStart, first));
        _inStart += first;
        for (int shot = 0; shot < chunk.Count && _capacity > 0; shot++)
        {
            for (_toSkip -= chunk.RepeatsOf(shot); _toSkip < 0; _toSkip += _step)
            {
                Keep(chunk.AsWritten[shot], chunk.Sweeps[shot]);
            }
        }
    }

    /// <summary>Shots as they would be if they were written in another way; null if they cannot have been.</summary>
    public Rows? Reread(Misreading kind) => kind == Misreading.Transposed ? Transposed() : Reversed(kind);

    private void Allocate(ShotChunk chunk)
    {
        _bits = chunk.WrittenBits;
        _capacity = Math.Min(MaxShots, MaxBits / (_bits + (8 * chunk.Sweeps.Length))) / 2 * 2;
        _shots = Rows.Of(_capacity, _bits);
        _start = Rows.Of(_capacity, _bits);
        Sweeps = Rows.Of(_capacity, 8 * chunk.Sweeps.Length);
    }

    /// <summary>Null if that would push a set bit into the padding.</summary>
    private Rows? Reversed(Misreading kind)
    {
        Rows reversed = Shots;
        for (int shot = 0; shot < Count; shot++)
        {
            if (kind == Misreading.ReversedBytes)
            {
                reversed[shot].Reverse();
            }
            else
            {
                PackedShots.Reverse(reversed[shot], _bits);
            }

            if (PackedShots.Ones(reversed[shot], _bits) < PackedShots.Ones(_shots[shot], _bits))
            {
                return null;
            }
        }

        return reversed;
    }

    private Rows? Transposed()
    {
        const int group = PackedShots.TransposedGroup;
        int count = Math.Min(_capacity, 8 * _inStart * _start.Length / _bits / group * group);

        // Clear padding is the mark of b8. Taken for results, its zeros would pass for shots without faults.
        bool isPadded =
            _bits % 8 != 0 && Enumerable.Range(0, _inStart).All(shot => _start[shot][_bits / 8] >> (_bits % 8) == 0);
        if (count == 0 || isPadded)
        {
            return null;
        }

        var shots = Rows.Of(count, _bits);
        for (int shot = 0; shot < count; shot++)
        {
            PackedShots.PickTransposed(
                _start.Bytes.AsSpan(shot / group * _bits * (group / 8)),
                shot % group,
                _bits,
                shots[shot]
            );
        }

        return shots;
    }

    private void Keep(ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep)
    {
        if (Count == _capacity)
        {
            Count /= 2;
            _step *= 2;
            for (int kept = 0; kept < Count; kept++)
            {
                _shots[2 * kept].CopyTo(_shots[kept]);
                Sweeps[2 * kept].CopyTo(Sweeps[kept]);
            }
        }

        shot.CopyTo(_shots[Count]);
        sweep.CopyTo(Sweeps[Count++]);
    }
}
