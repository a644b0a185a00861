namespace AsymQecc;

/// <summary>
/// A target is a detector or an observable. Observables are numbered above all detectors, so that one sorted list can
/// hold all that a fault flips.
/// </summary>
internal static class Targets
{
    public const int FirstObservable = 1 << 30;

    public static int Observable(int index) => FirstObservable + index;

    public static int ObservableOf(int target) => target - FirstObservable;

    public static ReadOnlySpan<int> DetectorsAmong(ReadOnlySpan<int> sorted)
    {
        int count = sorted.Length;
        while (count > 0 && sorted[count - 1] >= FirstObservable)
        {
            count--;
        }

        return sorted.Slice(0, count);
    }

    /// <summary>The same target so many detectors later. An observable stays.</summary>
    public static int Shifted(int target, int detectors) => target < FirstObservable ? target + detectors : target;

    /// <summary>Writes the targets that are in just one of two sorted lists, and returns their number.</summary>
    public static int Xor(ReadOnlySpan<int> a, ReadOnlySpan<int> b, Span<int> sum)
    {
        (int i, int j, int count) = (0, 0, 0);
        while (i < a.Length || j < b.Length)
        {
            if (j == b.Length || (i < a.Length && a[i] < b[j]))
            {
                sum[count++] = a[i++];
            }
            else if (i == a.Length || b[j] < a[i])
            {
                sum[count++] = b[j++];
            }
            else
            {
                i++;
                j++;
            }
        }

        return count;
    }

    /// <summary>As Stim writes it.</summary>
    public static string Name(int target) =>
        target < FirstObservable ? Invariant($"D{target}") : Invariant($"L{ObservableOf(target)}");

    public static bool Has(int[] sorted, int target) => Array.BinarySearch(sorted, target) >= 0;

    public static int[] Xor(int[] a, int[] b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return a.Length == 0 ? b : a;
        }

        Span<int> sum = a.Length + b.Length <= 64 ? stackalloc int[a.Length + b.Length] : new int[a.Length + b.Length];
        return sum.Slice(0, Xor(a, b, sum)).ToArray();
    }
}
