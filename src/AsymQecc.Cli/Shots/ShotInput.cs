namespace AsymQecc.Cli;

/// <summary>
/// The bytes of a file of shots. It takes what a pipe has and does not wait for more, so that a program can send some
/// shots and wait for their answers.
/// </summary>
internal sealed class ShotInput(Stream stream, string name, CancellationToken cancellation)
{
    private readonly byte[] _buffer = new byte[1 << 18];
    private int _at;
    private int _buffered;
    private bool _hasEnded;

    public string Name => name;

    public long? Length => stream.CanSeek ? stream.Length : null;

    public long BytesRead { get; private set; }

    /// <summary>What can be read without waiting.</summary>
    public ReadOnlySpan<byte> Ready => _buffer.AsSpan(_at, _buffered - _at);

    /// <summary>Waits for a byte. False at the end. Ctrl+C does not have to wait for a silent pipe.</summary>
    public bool HasMore()
    {
        if (_at == _buffered && !_hasEnded)
        {
            _buffered = ReadSome();
            _at = 0;
            _hasEnded = _buffered == 0;
            BytesRead += _buffered;
        }

        return !_hasEnded;
    }

    /// <summary>The same file, once it has been unpacked or put in order.</summary>
    public ShotInput Over(Stream bytes) => new(bytes, name, cancellation);

    /// <summary>All that is left; null if that is more than so many bytes.</summary>
    public MemoryStream? ReadRest(long most)
    {
        var bytes = new MemoryStream();
        for (; HasMore() && bytes.Length <= most; Skip(Ready.Length))
        {
            bytes.Write(Ready);
        }

        bytes.Position = 0;
        return bytes.Length <= most ? bytes : null;
    }

    /// <summary>-1 at the end.</summary>
    public int Next() => _at < _buffered || HasMore() ? _buffer[_at++] : -1;

    public void Skip(int count) => _at += count;

    /// <summary>False if the input ends first.</summary>
    public bool Fill(Span<byte> bytes)
    {
        while (!bytes.IsEmpty && HasMore())
        {
            int count = Math.Min(bytes.Length, Ready.Length);
            Ready[..count].CopyTo(bytes);
            bytes = bytes[count..];
            _at += count;
        }

        return bytes.IsEmpty;
    }

    private int ReadSome()
    {
        try
        {
            return stream.ReadAsync(_buffer, cancellation).AsTask().WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        catch (InvalidDataException)
        {
            throw new CommandException($"{name} holds a compressed array that is damaged.");
        }
    }
}
