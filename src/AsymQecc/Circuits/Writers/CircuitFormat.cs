namespace AsymQecc;

/// <summary>A language that circuits are written in.</summary>
public enum CircuitFormat
{
    /// <summary>Stim's circuit format.</summary>
    Stim = 0,

    /// <summary>OpenQASM 3, with its standard gates.</summary>
    OpenQasm = 1,

    /// <summary>Q#.</summary>
    QSharp = 2,
}
