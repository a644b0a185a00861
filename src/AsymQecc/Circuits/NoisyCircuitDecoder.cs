using System.Collections.Concurrent;
using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// The members that <c>[CircuitDecoder]</c> generates, for a <see cref="NoisyCircuit"/>. It is safe to share between
/// threads. All bits are packed eight to a byte, with the first in the lowest bit. A confidence is the probability that
/// the whole answer is right, or 0 if the noise cannot explain the shot.
/// </summary>
public sealed class NoisyCircuitDecoder
{
    private readonly NoisyCircuit _circuit;
    private readonly byte[] _tables;
    private readonly ConcurrentBag<CompiledDecoder?> _idleWorkspaces = [];

    internal NoisyCircuitDecoder(NoisyCircuit circuit, byte[] tables) => (_circuit, _tables) = (circuit, tables);

    /// <inheritdoc cref="NoisyCircuit.Measurements"/>
    public int Measurements => _circuit.Measurements;

    /// <inheritdoc cref="NoisyCircuit.Detectors"/>
    public int Detectors => _circuit.Detectors;

    /// <inheritdoc cref="NoisyCircuit.Observables"/>
    public int Observables => _circuit.Observables;

    /// <inheritdoc cref="NoisyCircuit.SweepBits"/>
    public int SweepBits => _circuit.SweepBits;

    /// <summary>
    /// Takes a shot's raw results, with any sweep bits 0. Bit i of the answer is corrected observable i, relative to its
    /// value without noise.
    /// </summary>
    /// <exception cref="ArgumentException">The span does not hold one shot.</exception>
    public ulong Read(ReadOnlySpan<byte> measurements, out double confidence)
    {
        _idleWorkspaces.TryTake(out CompiledDecoder? workspace);
        ulong observables = CompiledDecoder.Read(ref workspace, _tables, measurements, out confidence);
        _idleWorkspaces.Add(workspace);
        return observables;
    }

    /// <summary>Takes a shot's raw results and its sweep bits, and gives its corrected observables.</summary>
    /// <exception cref="ArgumentException">A span does not hold one shot.</exception>
    public ulong Read(ReadOnlySpan<byte> measurements, ReadOnlySpan<byte> sweep, out double confidence)
    {
        _idleWorkspaces.TryTake(out CompiledDecoder? workspace);
        ulong observables = CompiledDecoder.Read(ref workspace, _tables, measurements, sweep, out confidence);
        _idleWorkspaces.Add(workspace);
        return observables;
    }

    /// <summary>Takes a shot's detection events. Bit i of the answer is the likeliest flip of observable i.</summary>
    /// <exception cref="ArgumentException">The span does not hold one shot.</exception>
    public ulong Decode(ReadOnlySpan<byte> events, out double confidence)
    {
        _idleWorkspaces.TryTake(out CompiledDecoder? workspace);
        ulong flips = CompiledDecoder.Decode(ref workspace, _tables, events, out confidence);
        _idleWorkspaces.Add(workspace);
        return flips;
    }

    /// <summary>A decoder that takes results as they arrive.</summary>
    public StreamingDecoder CreateStream() => new(() => _tables);
}
