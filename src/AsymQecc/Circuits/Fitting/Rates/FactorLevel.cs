using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One way to group the unknowns, with a factor on the rates of each group.</summary>
/// <param name="groups">For each unknown, its group.</param>
/// <param name="count">How many groups there are.</param>
/// <param name="priorCount">A factor is held near 1 as if that had already been right for so many errors.</param>
internal sealed class FactorLevel(int[] groups, int count, double priorCount)
{
    /// <summary>A factor stands out if it is beyond this or its inverse, and so many standard errors from 1.</summary>
    private const double LeastOutstanding = 1.5;
    private const double LeastStandardErrors = 5;

    private readonly double[] _seen = new double[count];
    private readonly double[] _expected = new double[count];
    private readonly double[] _changes = new double[count];
    private readonly bool[] _standsOut = new bool[count];

    public int[] Groups => groups;

    public double[] Factors { get; } = [.. Enumerable.Repeat(1.0, count)];

    /// <summary>Groups are numbered in the order in which their keys first come.</summary>
    public static FactorLevel Of<TKey>(IEnumerable<TKey> keys, double priorCount)
        where TKey : notnull
    {
        Dictionary<TKey, int> groupOf = [];
        int[] groups =
        [
            .. keys.Select(key => groupOf.TryGetValue(key, out int group) ? group : groupOf[key] = groupOf.Count),
        ];
        return new(groups, groupOf.Count, priorCount);
    }

    /// <summary>Sets each factor back to 1, unless it stands out.</summary>
    public void KeepOutstanding(double[] rates)
    {
        for (int group = 0; group < count; group++)
        {
            double factor = Factors[group];
            double standardErrors = Math.Abs(factor - 1) * Math.Sqrt(_seen[group] / factor);
            _standsOut[group] = Math.Max(factor, 1 / factor) > LeastOutstanding && standardErrors > LeastStandardErrors;
            _changes[group] = _standsOut[group] ? 1 : 1 / factor;
        }

        Scale(rates, _changes);
    }

    /// <summary>Gives each group the factor that best fits its errors.</summary>
    /// <param name="rates">Those of the unknowns, which move with their factors.</param>
    /// <param name="errors">How many each unknown has caused.</param>
    /// <param name="chances">How many chances each had.</param>
    /// <param name="movesAll">Whether to move the factors that do not stand out too.</param>
    [MethodImpl(Bits.HotLoop)]
    public void Fit(double[] rates, double[] errors, double[] chances, bool movesAll)
    {
        Array.Clear(_seen, 0, count);
        Array.Clear(_expected, 0, count);
        for (int unknown = 0; unknown < rates.Length; unknown++)
        {
            _seen[groups[unknown]] += errors[unknown];
            _expected[groups[unknown]] += rates[unknown] * chances[unknown];
        }

        for (int group = 0; group < count; group++)
        {
            _changes[group] =
                movesAll || _standsOut[group]
                    ? (priorCount + _seen[group]) / ((priorCount * Factors[group]) + _expected[group])
                    : 1;
        }

        Scale(rates, _changes);
    }

    [MethodImpl(Bits.HotLoop)]
    public void Scale(double[] rates, double[] changes)
    {
        for (int group = 0; group < count; group++)
        {
            Factors[group] *= changes[group];
        }

        for (int unknown = 0; unknown < rates.Length; unknown++)
        {
            rates[unknown] *= changes[groups[unknown]];
        }
    }
}
