namespace AsymQecc.Cli;

/// <summary>
/// Reads shots one batch at a time, and so in constant memory, with their sweep bits and their true observables if
/// those have files. All are in the b8 layout.
/// </summary>
internal sealed class ShotBatches
{
    private readonly ShotChunk _chunk;
    private readonly List<SideFile> _sideFiles = [];
    private long _shotsRead;

    public ShotBatches(ShotReader reader, ShotReader? sweeps, ShotReader? observables)
    {
        Reader = reader;
        _chunk = new(Shape.Own, sweeps?.Shape.Bits ?? 0, Shape.Observables, Shape.Bits - Shape.Own)
        {
            HasAnswers = Shape.Kind == BitKind.Results || Shape.HasAppended || observables is not null,
            Counts = reader.Counts,
        };
        if (sweeps is not null)
        {
            _sideFiles.Add(new(sweeps, _chunk.Sweeps));
        }

        if (observables is not null)
        {
            _sideFiles.Add(new(observables, _chunk.Observables));
        }
    }

    public ShotReader Reader { get; }

    public ShotShape Shape => Reader.Shape;

    /// <summary>Each chunk lasts until the next is read.</summary>
    public IEnumerable<ShotChunk> Read()
    {
        while ((_chunk.Count = Next()) > 0)
        {
            yield return _chunk;
        }
    }

    /// <summary>Returns how many shots the batch has, which is 0 only at the end.</summary>
    private int Next()
    {
        // If a side file has ended early, the shots before that have been answered first.
        int count = _sideFiles.Exists(file => file.Count < _shotsRead) ? 0 : Reader.Read(_chunk.AsWritten.Bytes);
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
            Reader.Reverse(_chunk.AsWritten[shot]);
        }

        for (int shot = 0; shot < count && Shape.HasAppended; shot++)
        {
            SplitOffObservables(shot);
        }

        return count;
    }

    private void RequireEqualCounts()
    {
        for (int count; _sideFiles.Count > 0 && (count = Reader.Read(_chunk.AsWritten.Bytes)) > 0; )
        {
            _shotsRead += count;
        }

        foreach (SideFile file in _sideFiles)
        {
            while (file.Read(_chunk.Capacity) > 0) { }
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
        _chunk.AsWritten[shot][.._chunk.Shots.Length].CopyTo(_chunk.Shots[shot]);
        _chunk.Observables[shot].Clear();
        for (int observable = 0; observable < Shape.Observables; observable++)
        {
            if (Bits.Has(_chunk.AsWritten[shot], Shape.Own + observable))
            {
                Bits.Flip(_chunk.Observables[shot], observable);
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
