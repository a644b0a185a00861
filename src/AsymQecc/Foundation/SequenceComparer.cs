using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>Compares arrays by their bytes, so that they can be keys.</summary>
internal sealed class SequenceComparer<T> : IEqualityComparer<T[]>
    where T : unmanaged
{
    public bool Equals(T[]? x, T[]? y) => MemoryMarshal.AsBytes<T>(x).SequenceEqual(MemoryMarshal.AsBytes<T>(y));

    public int GetHashCode(T[] obj)
    {
        ulong hash = 0;
        foreach (ushort part in MemoryMarshal.Cast<T, ushort>(obj))
        {
            hash = (hash + part + 1) * Bits.Mixer;
        }

        return Bits.Top(hash, 32);
    }
}
