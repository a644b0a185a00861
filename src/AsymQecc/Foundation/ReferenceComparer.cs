using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>Tells objects apart that are equal as values. netstandard2.0 has no such comparer.</summary>
internal sealed class ReferenceComparer<T> : IEqualityComparer<T>
    where T : class
{
    public bool Equals(T? x, T? y) => ReferenceEquals(x, y);

    public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
}
