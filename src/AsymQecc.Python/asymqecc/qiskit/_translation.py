"""A transpiled program in Stim's language, with the chip's noise."""

import collections
import functools
from collections.abc import Iterator
from typing import Any

from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Clifford

from .._codes import Channel
from ._calibration import Calibration, Qubits

Rule = tuple[str, list[int]]
"""A detector or a part of an observable: its instruction, and the program's bits that it adds up."""

_STIM_GATES = {
    "id": "I", "x": "X", "y": "Y", "z": "Z", "h": "H", "s": "S", "sdg": "S_DAG", "sx": "SQRT_X", "sxdg": "SQRT_X_DAG",
    "cx": "CX", "cy": "CY", "cz": "CZ", "swap": "SWAP", "iswap": "ISWAP",
}  # fmt: skip

_PER_SECOND = {"s": 1, "ms": 1e3, "us": 1e6, "ns": 1e9, "ps": 1e12}


class NotCliffordError(ValueError):
    """Stim's language has no such gate."""


class Translation:
    """Qubits keep their numbers on the chip. Result i of the circuit is the program's bit bits[i]."""

    def __init__(self, program: Any, rules: list[Rule], calibration: Calibration) -> None:
        self.bits: list[int] = []
        self._calibration = calibration
        self._steps = [
            (step.operation, tuple(program.find_bit(qubit).index for qubit in step.qubits), step.clbits)
            for step in program.data
        ]
        self._program = program
        self._rules = collections.deque(rules)
        self._results: dict[int, int] = {}
        self._words: dict[tuple[object, ...], list[tuple[str, Qubits]]] = {}
        self.text = "".join(f"{line}\n" for line in self._lines())

    def _lines(self) -> Iterator[str]:
        for (operation, qubits, clbits), gaps in zip(self._steps, self._gaps_after(), strict=True):
            if operation.name == "barrier":
                yield "TICK"
            elif operation.name == "measure":
                yield f"M({self._calibration.pauli_error('measure', qubits):.6g}) {qubits[0]}"
                self.bits.append(self._program.find_bit(clbits[0]).index)
                self._results[self.bits[-1]] = len(self.bits) - 1
                yield from self._complete_rules()
            elif operation.name != "delay":
                yield from self._noisy(operation, qubits)
            for qubit, seconds in gaps.items():
                channel = _relaxation(*self._calibration.coherence(qubit), seconds)
                yield f"PAULI_CHANNEL_1({channel.px:.6g}, {channel.py:.6g}, {channel.pz:.6g}) {qubit}"
        yield from self._complete_rules()

    def _complete_rules(self) -> Iterator[str]:
        """They keep their order, so that the detectors keep their numbers."""
        while self._rules and all(bit in self._results for bit in self._rules[0][1]):
            head, bits = self._rules.popleft()
            yield head + "".join(f" rec[{self._results[bit] - len(self.bits)}]" for bit in bits)

    def _noisy(self, operation: Any, qubits: Qubits) -> Iterator[str]:
        if operation.name == "reset":
            yield f"R {qubits[0]}"
        else:
            for name, places in self._word(operation):
                yield f"{name} {' '.join(str(qubits[place]) for place in places)}"
        if error := self._calibration.pauli_error(operation.name, qubits):
            noise = "X_ERROR" if operation.name == "reset" else f"DEPOLARIZE{len(qubits)}"
            yield f"{noise}({error:.6g}) {' '.join(map(str, qubits))}"

    def _word(self, gate: Any) -> list[tuple[str, Qubits]]:
        """Gates of Stim that make up one of Qiskit, with the places of their qubits."""
        if gate.name in _STIM_GATES:
            return [(_STIM_GATES[gate.name], tuple(range(gate.num_qubits)))]
        key = (gate.name, *gate.params)
        if key not in self._words:
            try:
                parts = Clifford.from_matrix(gate.to_matrix()).to_circuit()
            except QiskitError:
                raise NotCliffordError(f"{gate.name}{tuple(gate.params)} is not a Clifford gate") from None
            self._words[key] = [
                (_STIM_GATES[part.name], tuple(parts.find_bit(qubit).index for qubit in part.qubits))
                for part in parts.data
            ]
        return self._words[key]

    def _gaps_after(self) -> list[dict[int, float]]:
        """For each step, the seconds that its qubits then idle until their next operation.

        Everything runs as late as it can, as on IBM's chips, so the times are counted back from the end. Idling before
        a qubit's first operation or after its last does no harm.
        """
        free_from: dict[int, float] = collections.defaultdict(float)
        next_use: dict[int, float] = {}
        gaps = []
        for operation, qubits, _ in reversed(self._steps):
            end = max((free_from[qubit] for qubit in qubits), default=0)
            start = end + self._seconds(operation, qubits)
            free_from.update(dict.fromkeys(qubits, start))
            busy = () if operation.name in ("barrier", "delay") else qubits
            gaps.append({q: gap for q in busy if (gap := round(end - next_use.get(q, end), 12)) > 0})
            next_use.update(dict.fromkeys(busy, start))
        return gaps[::-1]

    def _seconds(self, operation: Any, qubits: Qubits) -> float:
        if operation.name != "delay":
            return self._calibration.duration(operation.name, qubits)
        length = float(operation.params[0])
        return (
            length * float(self._calibration.target.dt)
            if operation.unit == "dt"
            else length / _PER_SECOND[operation.unit]
        )


@functools.lru_cache(maxsize=4096)
def _relaxation(t1: float, t2: float, seconds: float) -> Channel:
    return Channel.from_relaxation(t1, t2, seconds)
