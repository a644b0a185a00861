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
            Task<int> reading = stream.ReadAsync(_buffer, cancellation).AsTask();
            _at = 0;
            _buffered = reading.WaitAsync(cancellation).GetAwaiter().GetResult();
            _hasEnded = _buffered == 0;
            BytesRead = BytesRead + _buffered;
        }

        return !_hasEnded;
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
}
