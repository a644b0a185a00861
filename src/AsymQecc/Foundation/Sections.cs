using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>
/// Several lists in one run of bytes. Each begins with its length in bytes, and is padded to a multiple of 8.
/// </summary>
internal ref struct Sections(ReadOnlySpan<byte> data)
{
    private ReadOnlySpan<byte> _rest = data;

    public static byte[] Join(params byte[][] lists)
    {
        var joined = new byte[lists.Sum(list => SizeOf(list.Length))];
        int at = 0;
        foreach (byte[] list in lists)
        {
            BitConverter.GetBytes((long)list.Length).CopyTo(joined, at);
            list.CopyTo(joined, at + sizeof(long));
            at += SizeOf(list.Length);
        }

        return joined;
    }

    public static byte[] Bytes<T>(ReadOnlySpan<T> values)
        where T : struct => BitConverter.IsLittleEndian ? MemoryMarshal.AsBytes(values).ToArray() : throw BigEndian();

    public static PlatformNotSupportedException BigEndian() => new("AsymQecc's tables need a little-endian machine.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Next<T>()
        where T : struct
    {
        int length = (int)MemoryMarshal.Read<long>(_rest);
        ReadOnlySpan<byte> list = _rest.Slice(sizeof(long), length);
        _rest = _rest.Slice(SizeOf(length));
        return MemoryMarshal.Cast<byte, T>(list);
    }

    /// <summary>The next list, or none if the bytes are from a release that did not have it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> NextIfAny<T>()
        where T : struct => _rest.IsEmpty ? default : Next<T>();

    private static int SizeOf(int length) => sizeof(long) + ((length + 7) / 8 * 8);
}
