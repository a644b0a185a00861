"""Runs an exported experiment on Qiskit's Aer simulator, and prints its counts as JSON.

    asymqecc export nine/memory-x.stim --for qiskit > x.qasm
    python run_on_aer.py x.qasm --device ions.json --shots 10000 > counts.json
    asymqecc decode --circuit nine/memory-x.stim --in counts.json --format counts --json

Any two of its qubits can share a gate. For a real chip, see asymqecc.qiskit.prepare in docs/backends.md.
"""

import argparse
import itertools
import json
import math
import pathlib

from qiskit import QuantumCircuit, qasm2
from qiskit_aer import AerSimulator
from qiskit_aer.noise import pauli_error

KINDS = {"reset": "reset", "measure": "measurement",  "cx": "twoQubit", "cy": "twoQubit", "cz": "twoQubit"}


def probabilities(noise, qubits: int) -> dict[str, float]:
    """One of the device file's three ways to give noise, as a probability for each Pauli error."""
    errors = ["".join(letters) for letters in itertools.product("IXYZ", repeat=qubits)][1:]
    if not isinstance(noise, dict):
        return {error: noise / len(errors) for error in errors}
    if "t1" in noise:
        flip = -math.expm1(-noise["duration"] / noise["t1"]) / 4
        return {"X": flip, "Y": flip, "Z": -math.expm1(-noise["duration"] / noise["t2"]) / 2 - flip}
    return noise


def add_noise(circuit: QuantumCircuit, noise, qubits) -> None:
    errors = probabilities(noise, len(qubits))
    if sum(errors.values()) > 0:
        # Qiskit writes the first qubit's letter last.
        terms = [(error[::-1], probability) for error, probability in errors.items()]
        circuit.append(pauli_error([*terms, ("I" * len(qubits), 1 - sum(errors.values()))]), qubits)


def layers_of(circuit: QuantumCircuit) -> list[list]:
    layers = [[]]
    for operation in circuit.data:
        if operation.name == "barrier":
            layers.append([])
        else:
            layers[-1].append(operation)
    return layers


def with_noise(circuit: QuantumCircuit, device: dict) -> QuantumCircuit:
    """Barriers part the layers, and a layer without operations is a wait.

    A reset or measurement in any basis is one operation, so its own turns are free.
    """
    noisy, live = circuit.copy_empty_like(), set()
    for layer in layers_of(circuit):
        kinds = (KINDS[operation.name] for operation in layer if operation.name in KINDS)
        kind = next(kinds, "oneQubit" if layer else "wait")
        error, idle = (device.get(kind, {}).get(key, 0) for key in ("error", "idle"))
        busy = {qubit for operation in layer for qubit in operation.qubits}
        for operation in layer:
            # The qubit is reset before its next use, so flipping it is the same as flipping its result.
            if operation.name == "measure":
                add_noise(noisy, {"X": error}, operation.qubits)
            noisy.append(operation)
            if operation.name == "reset":
                add_noise(noisy, {"X": error}, operation.qubits)
            if kind == "twoQubit":
                add_noise(noisy, error, operation.qubits)

        for qubit in circuit.qubits:
            if kind == "oneQubit" and qubit in busy:
                add_noise(noisy, error, [qubit])
            elif qubit in live and qubit not in busy:
                add_noise(noisy, idle, [qubit])
        live = live - busy if kind == "measurement" else live | busy
    return noisy


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("circuit", help="OpenQASM 2, from asymqecc export")
    parser.add_argument("--device", type=pathlib.Path, help="its noise, as plain JSON without comments; by default none")
    parser.add_argument("--shots", type=int, default=1000)
    parser.add_argument("--seed", type=int)
    arguments = parser.parse_args()

    circuit = qasm2.load(arguments.circuit)
    if arguments.device:
        circuit = with_noise(circuit, json.loads(arguments.device.read_text(encoding="utf-8-sig")))
    job = AerSimulator(method="stabilizer").run(circuit, shots=arguments.shots, seed_simulator=arguments.seed)
    print(json.dumps(job.result().get_counts()))


if __name__ == "__main__":
    main()
