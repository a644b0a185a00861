namespace AsymQecc.Generators;

/// <summary>What a request has yielded, ready to be written out.</summary>
internal abstract class Built;

/// <summary>The tables of a circuit's decoder.</summary>
internal sealed class BuiltDecoder(byte[] tables) : Built
{
    public byte[] Tables { get; } = tables;
}

/// <summary>A lookup decoder.</summary>
/// <param name="model">What it decodes.</param>
/// <param name="decoder">Null for an editor, which gets the members without their tables.</param>
internal sealed class BuiltTables(FoldedModel model, LookupDecoder? decoder) : Built
{
    public (int Detectors, int Observables, int? Results, int SweepBits) Sizes { get; } =
        (model.Detectors, model.Observables, model.Results, model.SweepBits);

    public LookupDecoder? Decoder { get; } = decoder;
}
