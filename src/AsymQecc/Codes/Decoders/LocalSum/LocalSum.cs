using System.Buffers.Binary;
using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: exact maximum likelihood for a code with local generators, by a frontier sum over its qubits.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct LocalSum
{
    /// <summary>The sum lies on the stack, where this width takes 256 KB.</summary>
    internal const int MaxWidth = 13;

    private readonly CosetDecoder _guaranteed;
    private readonly ReadOnlySpan<ExactStep> _steps;
    private readonly ReadOnlySpan<ExactTerm> _terms;
    private readonly ReadOnlySpan<ulong> _factors;
    private readonly ReadOnlySpan<PauliString> _observables;

    /// <summary>
    /// A decoder over stored data. It keeps the guaranteed decoder's correction unless another class is likelier.
    /// </summary>
    public LocalSum(ReadOnlySpan<byte> data, CosetDecoder guaranteed)
    {
        var sections = new Sections(data);
        _guaranteed = guaranteed;
        _steps = sections.Next<ExactStep>();
        _terms = sections.Next<ExactTerm>();
        _factors = sections.Next<ulong>();
        _observables = sections.Next<PauliString>();
    }

    /// <summary>A correction from the likeliest class.</summary>
    public PauliString Decode(ulong syndrome) => Judge(syndrome).Correction;

    internal Verdict Judge(ulong syndrome)
    {
        PauliString correction = _guaranteed.Decode(syndrome);

        // The detectors are the code's light generators, each a product of its own.
        Span<byte> events = stackalloc byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64LittleEndian(events, Bits.Parities(_factors, syndrome));
        Span<double> scratch = stackalloc double[PositiveSum.ScratchLength(_steps)];
        var sum = new PositiveSum(scratch);
        sum.Run(_steps, _terms, events, CancellationToken.None);
        Span<double> classes = sum.Classes(_observables.Length);

        int flips = (int)PauliLists.Anticommuting(_observables, correction);
        (int best, double confidence) = Likeliest.Among(classes, preferred: flips);
        for (int i = 0; i < _observables.Length; i++)
        {
            // A logical operator flips its partner alone.
            if (Bits.Has((ulong)(flips ^ best), i))
            {
                correction *= _observables[i ^ 1];
            }
        }

        return new Verdict(correction, (long)scratch.Length * _terms.Length / 8, IsProved: true, confidence);
    }
}
