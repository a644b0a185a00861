namespace AsymQecc;

/// <summary>
/// Keeps shots at even steps through a run of any length. Once it is full, it doubles the step. It stays empty if even two
/// shots are too long.
/// </summary>
internal sealed class ShotSample
{
    private const int MaxShots = 1024;
    private const int MaxBits = 1 << 21;

    private int _capacity;
    private Rows _shots = new([], 0);

    /// <summary>The first shots, with none left out.</summary>
    private Rows _start = new([], 0);
    private int _inStart;
    private long _step = 1;

    /// <summary>How many shots pass before the next that is kept.</summary>
    private long _toSkip;

    /// <summary>Those of a shot, with any that are appended; -1 before the first.</summary>
    public int WrittenBits { get; private set; } = -1;

    public int Count { get; private set; }

    /// <summary>A copy.</summary>
    public Rows Shots => _shots with { Bytes = _shots.Slice(0, Count).ToArray() };

    public Rows Sweeps { get; private set; } = new([], 0);

    /// <summary>The right answers; null if they are not known.</summary>
    public Rows? Observables { get; private set; }

    public void Add(ShotChunk chunk)
    {
        if (WrittenBits < 0)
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
                Keep(chunk, shot);
            }
        }
    }

    /// <summary>Shots as they would be if they were written in another way; null if they cannot have been.</summary>
    public Rows? Reread(Misreading kind) => kind == Misreading.Transposed ? Transposed() : Reversed(kind);

    private void Allocate(ShotChunk chunk)
    {
        WrittenBits = chunk.WrittenBits;
        _capacity =
            Math.Min(MaxShots, MaxBits / (WrittenBits + (8 * (chunk.Sweeps.Length + chunk.Observables.Length))))
            / 2
            * 2;
        _shots = Rows.Of(_capacity, WrittenBits);
        _start = Rows.Of(_capacity, WrittenBits);
        Sweeps = Rows.Of(_capacity, 8 * chunk.Sweeps.Length);
        Observables = chunk.HasAnswers ? Rows.Of(_capacity, 8 * chunk.Observables.Length) : null;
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
                PackedShots.Reverse(reversed[shot], WrittenBits);
            }

            if (PackedShots.Ones(reversed[shot], WrittenBits) < PackedShots.Ones(_shots[shot], WrittenBits))
            {
                return null;
            }
        }

        return reversed;
    }

    private Rows? Transposed()
    {
        const int group = PackedShots.TransposedGroup;
        int count = Math.Min(_capacity, 8 * _inStart * _start.Length / WrittenBits / group * group);

        // Clear padding is the mark of b8. Taken for results, its zeros would pass for shots without faults.
        bool isPadded =
            WrittenBits % 8 != 0
            && Enumerable.Range(0, _inStart).All(shot => _start[shot][WrittenBits / 8] >> (WrittenBits % 8) == 0);
        if (count == 0 || isPadded)
        {
            return null;
        }

        var shots = Rows.Of(count, WrittenBits);
        for (int shot = 0; shot < count; shot++)
        {
            PackedShots.PickTransposed(
                _start.Bytes.AsSpan(shot / group * WrittenBits * (group / 8)),
                shot % group,
                WrittenBits,
                shots[shot]
            );
        }

        return shots;
    }

    private void Keep(ShotChunk chunk, int shot)
    {
        if (Count == _capacity)
        {
            Count /= 2;
            _step *= 2;
            for (int kept = 0; kept < Count; kept++)
            {
                _shots[2 * kept].CopyTo(_shots[kept]);
                Sweeps[2 * kept].CopyTo(Sweeps[kept]);
                Observables?[2 * kept].CopyTo(Observables.Value[kept]);
            }
        }

        chunk.AsWritten[shot].CopyTo(_shots[Count]);
        chunk.Sweeps[shot].CopyTo(Sweeps[Count]);
        if (Observables is { } answers)
        {
            chunk.Observables[shot].CopyTo(answers[Count]);
        }

        Count++;
    }
}
