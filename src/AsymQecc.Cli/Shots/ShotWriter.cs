using System.Buffers;
using System.Text;

namespace AsymQecc.Cli;

/// <summary>Writes shots of observables, given in the b8 layout, in one of Stim's formats.</summary>
internal sealed class ShotWriter(Stream output, ShotFormat format, int bits)
{
    private const int MaxPending = 1 << 20;

    private readonly int _shotBytes = Bits.BytesFor(bits);
    private readonly ArrayBufferWriter<byte> _pending = new();
    private readonly byte[] _group = new byte[format == ShotFormat.Transposed ? bits * TransposedShots.Group / 8 : 0];
    private int _inGroup;

    public void Write(ReadOnlySpan<byte> shots, int count)
    {
        if (format == ShotFormat.Binary)
        {
            _pending.Write(shots[..(count * _shotBytes)]);
        }
        else
        {
            for (int shot = 0; shot < count; shot++)
            {
                WriteShot(shots.Slice(shot * _shotBytes, _shotBytes));
            }
        }

        if (_pending.WrittenCount > MaxPending)
        {
            Flush();
        }
    }

    public void Flush()
    {
        output.Write(_pending.WrittenSpan);
        output.Flush();
        _pending.ResetWrittenCount();
    }

    public void Finish()
    {
        if (_inGroup > 0)
        {
            throw new CommandException($"ptb64 holds whole groups of 64 shots, but {_inGroup} are left over.");
        }
    }

    private void WriteShot(ReadOnlySpan<byte> shot)
    {
        switch (format)
        {
            case ShotFormat.RunLengths:
                WriteRuns([.. Ones(shot), bits]);
                break;

            case ShotFormat.Transposed:
                AddToGroup(shot);
                break;

            case ShotFormat.Hits:
                Encoding.ASCII.GetBytes(string.Join(',', Ones(shot)) + "\n", _pending);
                break;

            case ShotFormat.Named:
                Encoding.ASCII.GetBytes($"shot{string.Concat(Ones(shot).Select(bit => $" L{bit}"))}\n", _pending);
                break;

            default:
                Span<byte> line = _pending.GetSpan(bits + 1);
                for (int bit = 0; bit < bits; bit++)
                {
                    line[bit] = (byte)(Bits.Has(shot, bit) ? '1' : '0');
                }

                line[bits] = (byte)'\n';
                _pending.Advance(bits + 1);
                break;
        }
    }

    private List<int> Ones(ReadOnlySpan<byte> shot)
    {
        var ones = new List<int>();
        for (int bit = 0; bit < bits; bit++)
        {
            if (Bits.Has(shot, bit))
            {
                ones.Add(bit);
            }
        }

        return ones;
    }

    private void WriteRuns(int[] ones)
    {
        for (int i = 0; i < ones.Length; i++)
        {
            int zeros = i == 0 ? ones[0] : ones[i] - ones[i - 1] - 1;
            _pending.Write([.. Enumerable.Repeat(byte.MaxValue, zeros / byte.MaxValue), (byte)(zeros % byte.MaxValue)]);
        }
    }

    private void AddToGroup(ReadOnlySpan<byte> shot)
    {
        Ones(shot).ForEach(bit => Bits.Flip(_group, (bit * TransposedShots.Group) + _inGroup));
        if (++_inGroup == TransposedShots.Group)
        {
            _pending.Write(_group);
            Array.Clear(_group);
            _inGroup = 0;
        }
    }
}
