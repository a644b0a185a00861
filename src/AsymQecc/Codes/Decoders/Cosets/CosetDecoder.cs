using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: decoding without a table. It takes any error with the syndrome, and searches that error's coset
/// of the normalizer for a guaranteed one.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct CosetDecoder
{
    private readonly ReadOnlySpan<PauliString> _pureErrors;
    private readonly ReadOnlySpan<PauliString> _phaseBasis;
    private readonly ReadOnlySpan<PauliString> _rareBasis;
    private readonly ulong _freePhases;
    private readonly Capability _capability;

    /// <summary>A decoder over a code's stored normalizer.</summary>
    public CosetDecoder(ReadOnlySpan<byte> normalizer, int syndromeBits, Capability capability)
    {
        ReadOnlySpan<PauliString> form = CodeData.Operators(normalizer);
        _freePhases = form[0].Z;
        _pureErrors = form.Slice(1, syndromeBits);
        _phaseBasis = form.Slice(1 + syndromeBits, Bits.Count(_freePhases));
        _rareBasis = form.Slice(1 + syndromeBits + _phaseBasis.Length);
        _capability = capability;
    }

    /// <summary>Finds a guaranteed error with the syndrome, if there is one.</summary>
    public bool TryDecode(ulong syndrome, out PauliString correction)
    {
        correction = FindGuaranteed(PureError(syndrome), out bool found).SwapZWith(_capability.Prevalent);
        return found;
    }

    /// <summary>A guaranteed error with the syndrome, or failing that another error with it.</summary>
    public PauliString Decode(ulong syndrome)
    {
        PauliString start = PureError(syndrome),
            guaranteed = FindGuaranteed(start, out bool found);
        return (found ? guaranteed : Lighten(start)).SwapZWith(_capability.Prevalent);
    }

    internal CosetSearch Search(int maxRareSites, int maxWeight, long maxSteps = long.MaxValue) =>
        new(_rareBasis, _phaseBasis, _freePhases, maxRareSites, maxWeight) { MaxSteps = maxSteps };

    internal PauliString PureError(ulong syndrome)
    {
        CodeRange.CheckSyndrome(syndrome, _pureErrors.Length);
        return PauliLists.Product(_pureErrors, syndrome);
    }

    private PauliString FindGuaranteed(PauliString start, out bool found)
    {
        CosetSearch search = Search(_capability.MaxRareSites, _capability.MaxWeight);
        found = search.Find(start);
        return found ? search.Found : default;
    }

    /// <summary>
    /// Beyond the guarantee the likeliest errors are more Zs, so a Z-only factor is taken wherever it lowers the
    /// weight.
    /// </summary>
    private PauliString Lighten(PauliString error)
    {
        foreach (PauliString phases in _phaseBasis)
        {
            error = (error * phases).Weight < error.Weight ? error * phases : error;
        }

        return error;
    }
}
