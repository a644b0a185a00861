using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: exact maximum likelihood when each shot has channels of its own, so that no table would pay. The
/// errors with one syndrome are any one of them, times each logical operator and each stabilizer element. It adds them all up.
/// </summary>
/// <remarks>
/// An error is one word here, with two bits for each qubit. Its probability is a product of four entries, one from a table
/// for each quarter of the qubits.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ShotLikelihood
{
    private const int Quarters = 4;

    /// <summary>The likeliest error of the likeliest class. The code must be small enough for an exact rate.</summary>
    /// <exception cref="ArgumentException">The syndrome has a bit beyond the code, or there is not a channel for each qubit.</exception>
    public static PauliString Decode(
        ReadOnlySpan<PauliString> stabilizers,
        ReadOnlySpan<PauliString> logicalX,
        ReadOnlySpan<PauliString> logicalZ,
        ulong syndrome,
        ReadOnlySpan<PauliChannel> channels,
        out double confidence
    )
    {
        CodeRange.CheckSyndrome(syndrome, stabilizers.Length);
        int n = stabilizers.Length + logicalX.Length;
        if (channels.Length != n)
        {
            throw new ArgumentException(
                $"The code has {n} qubits and needs a channel for each, but there are {channels.Length}.",
                nameof(channels)
            );
        }

        int quarter = (n + Quarters - 1) / Quarters;
        Span<double> tables = stackalloc double[Quarters << (2 * quarter)];
        for (int i = 0; i < Quarters; i++)
        {
            int first = Math.Min(n, i * quarter);
            Tabulate(channels.Slice(first, Math.Min(quarter, n - first)), tables.Slice(i << (2 * quarter)));
        }

        Span<ulong> generators = stackalloc ulong[n + logicalX.Length];
        Pack(stabilizers, generators);
        Pack(logicalX, generators.Slice(stabilizers.Length));
        Pack(logicalZ, generators.Slice(n));

        var sum = new Sum(tables, 2 * quarter, generators.Slice(0, stabilizers.Length));
        ulong start = Pack(PureErrors.Of(stabilizers, syndrome));
        return Unpack(
            sum.LikeliestError(sum.LikeliestClass(start, generators.Slice(stabilizers.Length), out confidence))
        );
    }

    /// <summary>The probability of each error on some qubits. The low bit of a qubit is X, and the high one Z.</summary>
    private static void Tabulate(ReadOnlySpan<PauliChannel> channels, Span<double> table)
    {
        table[0] = 1;
        int length = 1;
        foreach (PauliChannel channel in channels)
        {
            double none = channel.Pi;
            for (int i = 0; i < length; i++)
            {
                table[length + i] = table[i] * channel.Px;
                table[(2 * length) + i] = table[i] * channel.Pz;
                table[(3 * length) + i] = table[i] * channel.Py;
                table[i] *= none;
            }

            length *= 4;
        }
    }

    private static void Pack(ReadOnlySpan<PauliString> operators, Span<ulong> words)
    {
        for (int i = 0; i < operators.Length; i++)
        {
            words[i] = Pack(operators[i]);
        }
    }

    private static ulong Pack(PauliString error)
    {
        const ulong evenBits = 0x5555555555555555;
        return Bits.Spread(error.X, evenBits) | Bits.Spread(error.Z, ~evenBits);
    }

    private static PauliString Unpack(ulong word)
    {
        (ulong x, ulong z) = (0, 0);
        for (int qubit = 0; word != 0; qubit++, word >>= 2)
        {
            x |= (word & 1) << qubit;
            z |= ((word >> 1) & 1) << qubit;
        }

        return new(x, z);
    }

    /// <summary>The probabilities of errors, and of their classes.</summary>
    private readonly ref struct Sum(ReadOnlySpan<double> tables, int quarterBits, ReadOnlySpan<ulong> stabilizers)
    {
        /// <summary>The four tables, one after another.</summary>
        private readonly ReadOnlySpan<double> _tables = tables;
        private readonly int _quarterBits = quarterBits;
        private readonly ReadOnlySpan<ulong> _stabilizers = stabilizers;

        /// <summary>Returns an error of that class. The confidence is 0 if the channels cannot give the syndrome.</summary>
        public ulong LikeliestClass(ulong error, ReadOnlySpan<ulong> logicals, out double confidence)
        {
            ulong best = error;
            double most = ProbabilityOfClass(error);
            double total = most;
            for (uint count = 1; count < 1u << logicals.Length; count++)
            {
                error ^= logicals[Bits.LowestPosition(count)];
                double probability = ProbabilityOfClass(error);
                total += probability;
                if (probability > Likeliest.TieMargin * most)
                {
                    best = error;
                    most = probability;
                }
            }

            confidence = total > 0 ? most / total : 0;
            return best;
        }

        /// <summary>In Gray-code order, each error is the one before times one generator.</summary>
        [MethodImpl(Bits.HotLoop)]
        private double ProbabilityOfClass(ulong error)
        {
            Sum local = this;
            double sum = local.ProbabilityOf(error);
            for (uint count = 1; count < 1u << local._stabilizers.Length; count++)
            {
                error ^= local._stabilizers[Bits.LowestPosition(count)];
                sum += local.ProbabilityOf(error);
            }

            return sum;
        }

        /// <summary>Any error of the class would do, but this one needs the fewest gates as a rule.</summary>
        [MethodImpl(Bits.HotLoop)]
        public ulong LikeliestError(ulong error)
        {
            Sum local = this;
            ulong best = error;
            double most = local.ProbabilityOf(error);
            for (uint count = 1; count < 1u << local._stabilizers.Length; count++)
            {
                error ^= local._stabilizers[Bits.LowestPosition(count)];
                if (local.ProbabilityOf(error) is var probability && probability > most)
                {
                    best = error;
                    most = probability;
                }
            }

            return best;
        }

        /// <summary>The mask keeps each index within its table, so none is checked.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double ProbabilityOf(ulong error)
        {
            nint length = 1 << _quarterBits;
            ulong mask = (ulong)length - 1;
            ref double first = ref MemoryMarshal.GetReference(_tables);
            ulong second = error >> _quarterBits;
            ulong third = second >> _quarterBits;
            ulong fourth = third >> _quarterBits;
            double low =
                Unsafe.Add(ref first, (nint)(error & mask)) * Unsafe.Add(ref first, length + (nint)(second & mask));
            double high =
                Unsafe.Add(ref first, (2 * length) + (nint)(third & mask))
                * Unsafe.Add(ref first, (3 * length) + (nint)(fourth & mask));
            return low * high;
        }
    }
}
