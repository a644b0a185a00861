namespace AsymQecc.Cli;

/// <summary>
/// Reads shots one batch at a time, and so in constant memory, with their sweep bits and their true observables if
/// those have files. All are in the b8 layout.
/// </summary>
internal sealed class ShotBatches
{
    private const int MaxShots = 1 << 16;
    private const int MaxBits = 1 << 23;

    private readonly byte[] _incoming;
    private readonly List<SideFile> _sideFiles = [];
    private long _shotsRead;

    public ShotBatches(ShotReader reader, ShotReader? sweeps, ShotReader? observables)
    {
        Reader = reader;
        int widest = Math.Max(Math.Max(Shape.Bits, Shape.Observables), sweeps?.Shape.Bits ?? 0);
        Capacity = Math.Clamp(MaxBits / widest, 1, MaxShots);
        _incoming = new byte[Capacity * Shape.Bytes];
        Shots = new(Shape.HasAppended ? new byte[_incoming.Length] : _incoming, Bits.BytesFor(Shape.Own));
        Sweeps = Rows.Of(Capacity, sweeps?.Shape.Bits ?? 0);
        Observables = Rows.Of(Capacity, Shape.Observables);
        if (sweeps is not null)
        {
            _sideFiles.Add(new(sweeps, Sweeps));
        }

        if (observables is not null)
        {
            _sideFiles.Add(new(observables, Observables));
        }
    }

    public ShotReader Reader { get; }

    public ShotShape Shape => Reader.Shape;

    public int Capacity { get; }

    /// <summary>Without appended observables.</summary>
    public Rows Shots { get; }

    /// <summary>Its rows are empty if there is no such file.</summary>
    public Rows Sweeps { get; }

    /// <summary>All zeros unless they are given: a circuit's corrected observables are 0 unless it failed.</summary>
    public Rows Observables { get; }

    /// <summary>With any appended observables.</summary>
    public Rows Incoming => new(_incoming, Shape.Bytes);

    /// <summary>Returns how many shots the batch has, which is 0 only at the end.</summary>
    public int Next()
    {
        // If a side file has ended early, the shots before that have been answered first.
        int count = _sideFiles.Exists(file => file.Count < _shotsRead) ? 0 : Reader.Read(_incoming);
        _shotsRead += count;
        foreach (SideFile file in _sideFiles)
        {
            count = file.Read(count);
        }

        if (count == 0)
        {
            RequireEqualCounts();
        }

        for (int shot = 0; shot < count && Reader.Order == BitOrder.Big; shot++)
        {
            Reader.Reverse(Incoming[shot]);
        }

        for (int shot = 0; shot < count && Shape.HasAppended; shot++)
        {
            SplitOffObservables(shot);
        }

        return count;
    }

    private void RequireEqualCounts()
    {
        for (int count; _sideFiles.Count > 0 && (count = Reader.Read(_incoming)) > 0; )
        {
            _shotsRead += count;
        }

        foreach (SideFile file in _sideFiles)
        {
            while (file.Read(Capacity) > 0) { }
            if (file.Count != _shotsRead)
            {
                throw new CommandException(
                    $"{file.Reader.Name} has the {file.Reader.Shape.Noun} of {file.Count} shots, but {Reader.Name} has {_shotsRead}."
                );
            }
        }
    }

    private void SplitOffObservables(int shot)
    {
        Incoming[shot][..Shots.Length].CopyTo(Shots[shot]);
        Observables[shot].Clear();
        for (int observable = 0; observable < Shape.Observables; observable++)
        {
            if (Bits.Has(Incoming[shot], Shape.Own + observable))
            {
                Bits.Flip(Observables[shot], observable);
            }
        }
    }

    /// <summary>A file with a row for each shot.</summary>
    private sealed record SideFile(ShotReader Reader, Rows Rows)
    {
        public long Count { get; private set; }

        /// <summary>Reads fewer only if it ends.</summary>
        public int Read(int wanted)
        {
            int count = 0;
            while (count < wanted && Reader.Read(Rows.Slice(count, wanted - count)) is > 0 and var more)
            {
                count += more;
            }

            Count += count;
            return count;
        }
    }
}
