namespace AsymQecc;

/// <summary>Software or a service that runs programs. Each takes its own dialect of OpenQASM.</summary>
public enum Backend
{
    /// <summary>Qiskit, and so IBM's chips: OpenQASM 2, or 3 for a circuit with feedback or timed waits.</summary>
    Qiskit = 0,

    /// <summary>Quantinuum's machines and pytket: OpenQASM 2, with registers of at most 32 bits.</summary>
    Quantinuum = 1,

    /// <summary>Cirq: OpenQASM 2 without barriers.</summary>
    Cirq = 2,

    /// <summary>Amazon Braket: OpenQASM 3 with Braket's own names for gates.</summary>
    Braket = 3,
}
