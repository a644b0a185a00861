namespace AsymQecc;

/// <summary>A layer of a device's circuit holds one kind of operation.</summary>
internal enum LayerKind
{
    TwoQubit,
    OneQubit,
    Reset,
    Measurement,
    Wait,
}
