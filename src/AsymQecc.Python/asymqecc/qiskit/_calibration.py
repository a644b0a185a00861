"""A chip's noise and timing, from Qiskit's Target."""

import math
import statistics
from typing import Any, Literal

from qiskit.transpiler import Target

from .._native import warn

Qubits = tuple[int, ...]
Figure = Literal["error", "duration"]

# For a chip that has no such figure at all. Times are in seconds.
_DEFAULTS = {
    "oneQubit": {"error": 5e-4, "duration": 50e-9},
    "twoQubit": {"error": 5e-3, "duration": 200e-9},
    "measurement": {"error": 1e-2, "duration": 1e-6},
}
_DEFAULT_COHERENCE = 100e-6

# A Target has average infidelities, which are smaller than Pauli probabilities by these factors.
_TO_PAULI = {1: 3 / 2, 2: 5 / 4}

# Chips do these in software, or mean no operation by them.
_FREE = frozenset({"rz", "p", "u1", "z", "s", "sdg", "t", "tdg", "id", "delay", "barrier"})

_DEVICE_GATES = {"cz": "CZ", "cx": "CX", "ecr": "CX", "cy": "CY"}


class Calibration:
    """It fills in the figures that are missing, and remembers which."""

    def __init__(self, backend: Any) -> None:
        self.target: Any = backend if isinstance(backend, Target) else getattr(backend, "target", None)
        if not isinstance(self.target, Target):
            raise ValueError(f"backend must be a Qiskit back end or a Target, but is a {type(backend).__name__}.")
        self._assumed: dict[str, str] = {}
        self._medians: dict[tuple[str, Figure], float | None] = {}
        self._dead = {(name, qubits) for name, qubits, properties in self._entries() if _is_dead(name, properties)}
        self.dead_qubits = {qubits[0] for name, qubits in self._dead if len(qubits) == 1 and _is_needed(name)}

    def working_target(self) -> Any:
        """Without the dead gates between two qubits, and without any such gate on a dead qubit."""
        if not self._dead:
            return self.target
        kept = ("description", "num_qubits", "dt", "granularity", "min_length", "pulse_alignment", "acquire_alignment")
        working = Target(qubit_properties=self.target.qubit_properties, **{k: getattr(self.target, k) for k in kept})
        for name in self.target.operation_names:
            operation = self.target.operation_from_name(name)
            if isinstance(operation, type):
                working.add_instruction(operation, name=name)
            elif places := {q: p for q, p in self.target[name].items() if q is None or self._works(name, q)}:
                working.add_instruction(operation, places, name=name)
        return working

    def pauli_error(self, name: str, qubits: Qubits) -> float:
        """Of a gate, or the probability that a measurement or a reset flips."""
        error = self._figure(name, qubits, "error")
        if name in ("measure", "reset"):
            return min(error, 0.5)
        return min(error * _TO_PAULI[len(qubits)], 1 - 4.0 ** -len(qubits))

    def duration(self, name: str, qubits: Qubits) -> float:
        return self._figure(name, qubits, "duration")

    def coherence(self, qubit: int | None) -> tuple[float, float]:
        """T1 and T2, or without a qubit their medians. T2 cannot pass twice T1, though calibrations often say so."""
        t1, t2 = self._time(qubit, "t1"), self._time(qubit, "t2")
        return t1, min(t2, 2 * t1)

    def typical(self, kind: str, figure: Figure) -> float:
        """The median of a kind of operation. A reset that lacks a figure gets that of a measurement."""
        if (kind, figure) not in self._medians:
            known = [
                value
                for name, qubits, properties in self._entries()
                if _kind_of(name, qubits) == kind
                and self._works(name, qubits)
                and (name, qubits) not in self._dead
                and (value := _known(properties, figure)) is not None
            ]
            self._medians[kind, figure] = statistics.median(known) if known else None
        if (median := self._medians[kind, figure]) is not None:
            return median
        if kind == "reset":
            self._assumed[f"reset {figure}"] = "that of a measurement"
            return self.typical("measurement", figure)
        self._assumed[f"{kind} {figure}"] = f"{_DEFAULTS[kind][figure]:g}"
        return _DEFAULTS[kind][figure]

    def warn_of_assumptions(self) -> None:
        if self._assumed:
            figures = "; ".join(f"{figure} as {value}" for figure, value in sorted(self._assumed.items()))
            warn(f"The calibration lacks some figures, so we took {figures}.")

    def _entries(self) -> list[tuple[str, Qubits, Any]]:
        return [
            (name, qubits, properties)
            for name in self.target.operation_names
            for qubits, properties in self.target[name].items()
            if qubits is not None
        ]

    def _works(self, name: str, qubits: Qubits) -> bool:
        return len(qubits) == 1 or ((name, qubits) not in self._dead and self.dead_qubits.isdisjoint(qubits))

    def _figure(self, name: str, qubits: Qubits, figure: Figure) -> float:
        properties = self.target[name].get(qubits) if name in self.target else None
        if (value := _known(properties, figure)) is not None:
            return value
        if (kind := _kind_of(name, qubits)) is None:
            return 0.0
        typical = self.typical(kind, figure)
        if kind == "reset" and self._medians[kind, figure] is None:
            return self._figure("measure", qubits, figure)
        self._assumed.setdefault(f"{kind} {figure}", f"the chip's median, {typical:.3g}")
        return typical

    def _time(self, qubit: int | None, name: str) -> float:
        times = [_known(each, name) or None for each in self.target.qubit_properties or []]
        if qubit is not None and qubit < len(times) and (own := times[qubit]):
            return own
        if not (known := [time for time in times if time]):
            self._assumed[name.upper()] = f"{_DEFAULT_COHERENCE:g}"
            return _DEFAULT_COHERENCE
        if qubit is not None:
            self._assumed[name.upper()] = f"the chip's median, {statistics.median(known):.3g}"
        return statistics.median(known)


def device(backend: Any) -> dict[str, Any]:
    """The device of a chip's median figures, for design and recommend.

    Their rates hold only if any two qubits can share a gate. For the rate on the chip itself, use prepare.
    """
    calibration = Calibration(backend)
    target = calibration.target
    t1, t2 = calibration.coherence(None)
    factors = {"oneQubit": _TO_PAULI[1], "twoQubit": _TO_PAULI[2], "measurement": 1, "reset": 1}
    found: dict[str, Any] = {"qubits": target.num_qubits - len(calibration.dead_qubits)}
    for kind, factor in factors.items():
        if kind != "reset" or "reset" in target:
            idle = {"t1": t1, "t2": t2, "duration": calibration.typical(kind, "duration")}
            found[kind] = {"error": factor * calibration.typical(kind, "error"), "idle": idle}
    found["twoQubit"]["gates"] = sorted({gate for name, gate in _DEVICE_GATES.items() if name in target}) or ["CZ"]
    calibration.warn_of_assumptions()
    return found


def _kind_of(name: str, qubits: Qubits) -> str | None:
    """As the device file names it. Further kinds of measurement, such as measure_2, are never used."""
    if name in _FREE or name.startswith(("measure_", "reset_")):
        return None
    return {"measure": "measurement", "reset": "reset"}.get(name) or {1: "oneQubit", 2: "twoQubit"}.get(len(qubits))


def _known(properties: Any, figure: str) -> float | None:
    value = getattr(properties, figure, None)
    return float(value) if value is not None and 0 <= value < math.inf else None


def _is_needed(name: str) -> bool:
    return _kind_of(name, (0,)) is not None


def _is_dead(name: str, properties: Any) -> bool:
    """Providers mark a dead gate with the error 1. A measurement is dead once it is no better than a guess."""
    return (_known(properties, "error") or 0) >= (0.5 if name == "measure" else 1)
