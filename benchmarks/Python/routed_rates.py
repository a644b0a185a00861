"""Prints the table of routed rates in docs/backends.md.

Usage: routed_rates.py FOLDER SURFACE-X.stim SURFACE-Z.stim

FOLDER holds conf_NAME.json and props_NAME.json for each chip, as the fake back ends of qiskit-ibm-runtime have them.
The circuits are Stim's own rotated surface code of distance 3, with three rounds.
"""

import json
import pathlib
import sys
import warnings
from typing import Any

from qiskit.circuit import Delay, Parameter
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.transpiler import InstructionProperties, QubitProperties, Target

import asymqecc
import asymqecc.qiskit

ROUNDS = 3

# With all of a chip's qubits to choose from, a design would take more helpers than routing can afford.
QUBITS = 20


def figures(entries: list[dict[str, Any]]) -> dict[str, float]:
    """By name, with times in seconds."""
    return {entry["name"]: entry["value"] * {"us": 1e-6, "ns": 1e-9}.get(entry["unit"], 1) for entry in entries}


def read_target(path: pathlib.Path) -> Any:
    configuration = json.loads(path.read_text())
    properties = json.loads(path.with_name(path.name.replace("conf_", "props_")).read_text())
    qubits = [figures(entries) for entries in properties["qubits"]]
    target = Target(
        num_qubits=len(qubits),
        dt=configuration["dt"] * 1e-9,
        qubit_properties=[QubitProperties(t1=qubit.get("T1"), t2=qubit.get("T2")) for qubit in qubits],
    )
    calibrations = {
        "measure": {
            (number,): InstructionProperties(qubit.get("readout_length"), qubit.get("readout_error"))
            for number, qubit in enumerate(qubits)
        }
    }
    for gate in properties["gates"]:
        measured = figures(gate["parameters"])
        calibration = InstructionProperties(measured.get("gate_length"), measured.get("gate_error"))
        calibrations.setdefault(gate["gate"], {})[tuple(gate["qubits"])] = calibration

    standard = get_standard_gate_name_mapping()
    for name, by_qubits in calibrations.items():
        if name in standard and name in configuration["supported_instructions"]:
            target.add_instruction(standard[name], by_qubits)
    target.add_instruction(Delay(Parameter("t")), {(number,): None for number in range(len(qubits))})
    return target


def print_row(chip: str, code: str, promised: str, circuits: list[Any], target: Any) -> None:
    jobs = [asymqecc.qiskit.prepare(circuit, target) for circuit in circuits]
    survives = "yes" if all(job.uncorrectable_fault is None for job in jobs) else "no"
    rate = sum(job.rate for job in jobs)
    print(f"| {chip} | {code} | {promised} | {rate:.1%} | {jobs[0].two_qubit_gates} | {survives} |", flush=True)


def main() -> None:
    folder, *surface = map(pathlib.Path, sys.argv[1:])
    warnings.simplefilter("ignore", asymqecc.AsymQeccWarning)
    codes = {"[[9,1]]": asymqecc.find_code(9, 1, 1), "`surface-3`": asymqecc.named_code("surface-3")}
    for configuration in sorted(folder.glob("conf_*.json")):
        chip, target = configuration.stem.removeprefix("conf_").title(), read_target(configuration)
        device = asymqecc.qiskit.device(target) | {"qubits": QUBITS}
        for name, code in codes.items():
            design = asymqecc.design(code, device, ROUNDS)
            print_row(chip, name, f"{design.rate:.1%}", [design.memory_x, design.memory_z], target)
        print_row(chip, "Stim's surface code", "", surface, target)


if __name__ == "__main__":
    main()
