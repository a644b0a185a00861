using System.Runtime.InteropServices;

namespace AsymQecc.Python;

/// <summary>Keeps objects alive for Python, which knows each by a number.</summary>
internal static class Handles
{
    public static nint Add(object held) => GCHandle.ToIntPtr(GCHandle.Alloc(held));

    public static T Get<T>(nint handle) => (T)GCHandle.FromIntPtr(handle).Target!;

    public static void Free(nint handle)
    {
        var held = GCHandle.FromIntPtr(handle);
        (held.Target as IDisposable)?.Dispose();
        held.Free();
    }
}
