using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// The state of a frontier sum, as its Walsh-Hadamard transform. Entry 0 is the total probability.
/// Rounding leaves each state's probability wrong by about 1e-16 of that total, in either direction.
/// </summary>
internal sealed class Spectrum
{
    /// <summary>
    /// A share of the total that outweighs the rounding of one step. If every state gains it, none is negative.
    /// </summary>
    public const double RoundingCover = 1e-14;

    // A power of two, so that scaling rounds nothing.
    private const double Scale = 1L << 60;

    // Smaller entries would sink to denormal numbers, which some processors multiply a hundred times more slowly.
    private const double Negligible = 1e-150;

    private readonly double[] _values;
    private int _length;
    private long _scalings;

    public Spectrum(int width)
    {
        _values = new double[1 << Math.Max(width, SpectralStep.BlockBits)];
        Reset();
    }

    public int Capacity => _values.Length;

    /// <summary>The probability of the results so far, or 0 if it is below 1e-18.</summary>
    public double Likelihood => _scalings == 0 ? _values[0] : 0;

    /// <summary>The logarithm of that probability. It is NaN if rounding has made the total negative.</summary>
    public double LogLikelihood => Math.Log(_values[0]) - (_scalings * Math.Log(Scale));

    /// <summary>Every bit is zero, for certain.</summary>
    public void Reset()
    {
        _values[0] = 1;
        _length = 1;
        _scalings = 0;
    }

    public Spectrum Copy()
    {
        var copy = new Spectrum(Bits.LowestPosition((ulong)_length));
        copy.Restore(this);
        return copy;
    }

    public void Restore(Spectrum other)
    {
        (_length, _scalings) = (other._length, other._scalings);
        Array.Copy(other._values, _values, _length);
    }

    /// <summary>
    /// Applies a step, after which every state gains <paramref name="floor"/> of the total before it.
    /// </summary>
    public void Apply(byte[] tables, int results, double floor)
    {
        var step = new SpectralStep(tables);

        // A bit that is zero for certain has the same transform in both halves.
        for (; _length < 1 << step.Width; _length *= 2)
        {
            Array.Copy(_values, 0, _values, _length, _length);
        }

        _length = 1 << step.Width;
        double before = _values[0];
        step.Apply(_values, results);
        _values[0] += floor * before * _length;
        if (_values[0] < 1 / Scale)
        {
            ScaleUp();
        }
    }

    /// <summary>The weight of every state, in the scratch memory that it is given.</summary>
    public Span<double> States(Span<double> scratch)
    {
        Span<double> states = scratch.Slice(0, _length);
        _values.AsSpan(0, _length).CopyTo(states);
        WalshHadamard.Transform(states);
        return states;
    }

    /// <summary>The weight of each value of the observables, given the value of the slots above them.</summary>
    [MethodImpl(Bits.HotLoop)]
    public Span<double> Classes(int observableBits, ulong slots, Span<double> scratch)
    {
        _values.AsSpan(0, _length).CopyTo(scratch);
        for (int half = _length / 2; half >= 1 << observableBits; half /= 2)
        {
            double sign = ((slots << observableBits) & (ulong)half) == 0 ? 1 : -1;
            for (int i = 0; i < half; i++)
            {
                scratch[i] += sign * scratch[half + i];
            }
        }

        Span<double> classes = scratch.Slice(0, Math.Min(_length, 1 << observableBits));
        WalshHadamard.Transform(classes);
        return classes;
    }

    private void ScaleUp()
    {
        _scalings++;
        for (int i = 0; i < _length; i++)
        {
            _values[i] = Math.Abs(_values[i]) < Negligible ? 0 : _values[i] * Scale;
        }
    }
}
