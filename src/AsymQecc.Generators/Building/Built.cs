namespace AsymQecc.Generators;

/// <summary>What a request has yielded, ready to be written out.</summary>
internal abstract class Built;

/// <summary>The tables of a circuit's decoder.</summary>
internal sealed class BuiltDecoder(byte[] tables) : Built
{
    public byte[] Tables { get; } = tables;
}
