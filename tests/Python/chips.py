"""Made-up chips, and a run on Aer with their noise that shares no code with the package."""

import math

import numpy as np
from qiskit.circuit import Delay, Measure, Parameter, Reset
from qiskit.circuit.library import CZGate, ECRGate, RZGate, SXGate, XGate
from qiskit.providers import QubitProperties
from qiskit.transpiler import CouplingMap, InstructionProperties, PassManager, Target
from qiskit.transpiler.passes import ALAPScheduleAnalysis, PadDelay
from qiskit_aer import AerSimulator
from qiskit_aer.noise import depolarizing_error, pauli_error

DT = 4e-9


def chip(coupling, gate, *, has_reset, seed=0):
    """Each figure differs from qubit to qubit, by up to a half."""
    random = np.random.default_rng(seed)
    qubits = [(qubit,) for qubit in range(coupling.size())]

    def vary(figure):
        return figure * random.uniform(0.5, 1.5)

    def on(places, steps, error):
        return {place: InstructionProperties(steps * DT, vary(error)) for place in places}

    coherence = [QubitProperties(t1=vary(300e-6), t2=vary(100e-6)) for _ in qubits]
    target = Target(num_qubits=len(qubits), dt=DT, qubit_properties=coherence)
    target.add_instruction(RZGate(Parameter("angle")), on(qubits, 0, 0))
    target.add_instruction(SXGate(), on(qubits, 8, 3e-4))
    target.add_instruction(XGate(), on(qubits, 8, 3e-4))
    target.add_instruction(gate, on(coupling.get_edges(), 20, 4e-3))
    target.add_instruction(Measure(), on(qubits, 300, 1e-2))
    target.add_instruction(Delay(Parameter("time")), dict.fromkeys(qubits))
    if has_reset:
        target.add_instruction(Reset(), on(qubits, 300, 5e-3))
    return target


def lattice():
    return chip(CouplingMap.from_grid(6, 6), CZGate(), has_reset=False)


def heavy_hex():
    """Its gate works in one direction only."""
    return chip(CouplingMap.from_heavy_hex(5, bidirectional=False), ECRGate(), has_reset=True)


def with_noise(program, target):
    """Qiskit's own scheduler finds the idle times. Aer's depolarizing parameter is d / (d - 1) times an infidelity."""
    passes = [ALAPScheduleAnalysis(target=target), PadDelay(target=target)]
    scheduled = PassManager(passes).run(program)
    noisy, used = scheduled.copy_empty_like(), set()
    for step in scheduled.data:
        qubits = tuple(scheduled.find_bit(qubit).index for qubit in step.qubits)
        if step.name == "delay" and qubits[0] in used:
            times, seconds = target.qubit_properties[qubits[0]], step.params[0] * DT
            flip = -math.expm1(-seconds / times.t1) / 4
            phase = -math.expm1(-seconds / min(times.t2, 2 * times.t1)) / 2 - flip
            noisy.append(pauli_error([("X", flip), ("Y", flip), ("Z", phase), ("I", 1 - 2 * flip - phase)]), qubits)
        elif step.name not in ("delay", "barrier"):
            used.update(qubits)
            noisy.append(step)
            error = target[step.name][qubits].error
            if step.name == "reset":
                noisy.append(pauli_error([("X", error), ("I", 1 - error)]), qubits)
            elif step.name != "measure" and error:
                noisy.append(depolarizing_error(error / (1 - 0.5 ** len(qubits)), len(qubits)), qubits)
    return noisy


def noisy_shots(program, target, shots, seed=1):
    """As Qiskit's strings. A wrong readout leaves the qubit alone, so it is added afterwards."""
    memory = simulate(with_noise(program, target), shots, seed).get_memory()
    errors = np.zeros(program.num_clbits)
    for step in program.data:
        if step.name == "measure":
            place = (program.find_bit(step.qubits[0]).index,)
            errors[-1 - program.find_bit(step.clbits[0]).index] = target["measure"][place].error
    bits = np.array([list(map(int, shot)) for shot in memory])
    bits ^= np.random.default_rng(seed).random(bits.shape) < errors
    return ["".join(map(str, row)) for row in bits]


def simulate(program, shots, seed=1):
    return AerSimulator(method="stabilizer", seed_simulator=seed).run(program, shots=shots, memory=True).result()
