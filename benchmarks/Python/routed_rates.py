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

from qiskit_ibm_runtime.models import BackendConfiguration, BackendProperties
from qiskit_ibm_runtime.utils.backend_converter import convert_to_target

import asymqecc
import asymqecc.qiskit

ROUNDS = 3

# With all of a chip's qubits to choose from, a design would take more helpers than routing can afford.
QUBITS = 20


def read_target(configuration: pathlib.Path) -> Any:
    properties = configuration.with_name(configuration.name.replace("conf_", "props_"))
    return convert_to_target(
        BackendConfiguration.from_dict(json.loads(configuration.read_text())),
        BackendProperties.from_dict(json.loads(properties.read_text())),
    )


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
