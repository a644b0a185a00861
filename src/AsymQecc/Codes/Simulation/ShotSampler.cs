using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Counts a decoder's failures on random errors. Most shots hold no error, or one that the decoder was seen to correct,
/// so it draws the gaps between the others. Each of those gets a weight, then sites and letters, and is decoded from
/// its syndrome. Sites are drawn at the worst qubit's rate, so a better qubit sometimes gets the letter I.
/// </summary>
internal sealed class ShotSampler
{
    private readonly DecoderEngine _decoder;
    private readonly PauliString[]? _table;

    /// <summary>X, Y, Z and I on each qubit.</summary>
    private readonly (PauliString Error, ulong Syndrome)[] _singleErrors;

    /// <summary>For each qubit, the shares of the draws that give X, up to Y, and up to Z.</summary>
    private readonly (double X, double Y, double Z)[] _letterShares;
    private readonly int _leastWeight;

    /// <summary>Entry w is the probability of more than w errors, given at least <see cref="_leastWeight"/>.</summary>
    private readonly double[] _heavier;
    private readonly double _logSkipped;

    public ShotSampler(DecoderEngine decoder, QubitChannels channels)
    {
        StabilizerCode code = decoder.Code;
        _decoder = decoder;
        _table = (decoder as TableEngine)?.Corrections;
        _singleErrors =
        [
            .. from qubit in Enumerable.Range(0, code.N)
            from letter in "XYZI"
            let error = PauliString.FromLetter(letter, qubit) ?? default
            select (error, code.Syndrome(error)),
        ];
        bool handlesSingleErrors = _singleErrors.All(single => Count(single.Error, single.Syndrome) == default);
        _leastWeight =
            Count(default, 0) != default ? 0
            : handlesSingleErrors ? 2
            : 1;

        double worst = channels.Each.Max(p => p.Px + p.Py + p.Pz);
        _letterShares =
        [
            .. channels.Each.Select(p => (p.Px / worst, (p.Px + p.Py) / worst, (p.Px + p.Py + p.Pz) / worst)),
        ];
        double rate = Math.Min(1, worst);
        double[] weights =
        [
            .. Enumerable
                .Range(0, code.N + 1)
                .Select(w => Combinatorics.Binomial(code.N, w) * Math.Pow(rate, w) * Math.Pow(1 - rate, code.N - w)),
        ];
        double drawn = weights.Skip(_leastWeight).Sum();
        DrawnShare = Math.Min(drawn, 1);
        _heavier = [.. weights.Select((_, w) => weights.Skip(w + 1).Sum() / drawn)];
        _logSkipped = drawn < 0.5 ? Precise.LogOnePlus(-drawn) : Math.Log(weights.Take(_leastWeight).Sum());
    }

    /// <summary>The probability that a shot is drawn and decoded, not skipped.</summary>
    public double DrawnShare { get; }

    [MethodImpl(Bits.HotLoop)]
    public ShotCounts Run(long shots, SeededRandom random, CancellationToken cancellation)
    {
        var counts = new ShotCounts(shots, 0, 0);
        while (DrawnShare > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            double gap = Math.Log(1 - random.Fraction()) / _logSkipped;
            if (gap >= shots)
            {
                break;
            }

            shots -= (long)gap + 1;
            counts += Draw(random);
        }

        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ShotCounts Draw(SeededRandom random)
    {
        int weight = _leastWeight;
        for (double draw = random.Fraction(); draw < _heavier[weight]; )
        {
            weight++;
        }

        PauliString error = default;
        ulong syndrome = 0;
        ulong sites = 0;
        for (int newest = _letterShares.Length - weight; newest < _letterShares.Length; newest++)
        {
            int site = random.NextOfSubset(newest, ref sites);
            double letter = random.Fraction();
            (double x, double y, double z) = _letterShares[site];
            int single = (4 * site) + (letter < x ? 0 : 1) + (letter < y ? 0 : 1) + (letter < z ? 0 : 1);
            error *= _singleErrors[single].Error;
            syndrome ^= _singleErrors[single].Syndrome;
        }

        return Count(error, syndrome);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ShotCounts Count(PauliString error, ulong syndrome)
    {
        Verdict verdict = _table is null
            ? _decoder.Judge(syndrome, wantsConfidence: false)
            : new(_table[syndrome], 0, IsProved: true);
        bool isUnproved = !verdict.IsProved && _decoder.Kind == DecoderKind.MaximumLikelihood;
        return new(0, _decoder.Code.FlipsObservable(error * verdict.Correction) ? 1 : 0, isUnproved ? 1 : 0);
    }
}
