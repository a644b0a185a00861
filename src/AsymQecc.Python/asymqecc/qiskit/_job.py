"""A program that is ready for a chip, with the circuit that decodes it."""

import functools
from typing import Any

from .. import _shots
from .._circuits import Circuit
from .._native import call
from .._shots import Bytes, Simulation


class Job:
    """What prepare returns. Run program on the back end, and decode or fit its measurements with circuit."""

    def __init__(self, program: Any, circuit: Circuit, bits: list[int]) -> None:
        self.program = program
        self.circuit = circuit
        self.two_qubit_gates = two_qubit_gates_of(program)
        self.uncorrectable_fault = circuit.uncorrectable_fault
        self._bits = bits

    @functools.cached_property
    def simulation(self) -> Simulation:
        """Samples of the circuit, until a thousand fail or some seconds' work is done. It has the rate's interval."""
        return Simulation(**call("program.rate", circuit=self.circuit._held))

    @property
    def rate(self) -> float:
        """The share of shots that the default decoder will get wrong, if the calibration is the whole truth."""
        return self.simulation.failures / self.simulation.shots

    def measurements(self, result: Any) -> Bytes:
        """A row for each shot, in the circuit's order. It takes what a sampler or a back end returns, or counts."""
        bits = self.program.num_clbits
        return _shots.unpack(_shots.pack(_shots_in(result), bits, "results"), bits)[:, self._bits]

    def __repr__(self) -> str:
        outcome = "survives every single fault" if self.uncorrectable_fault is None else "a single fault defeats it"
        return f"<asymqecc.qiskit.Job: {self.two_qubit_gates} two-qubit gates, {outcome}>"


def two_qubit_gates_of(program: Any) -> int:
    return sum(len(step.qubits) == 2 and step.name != "barrier" for step in program.data)


def _shots_in(result: Any) -> Any:
    if hasattr(result, "job_id") and callable(getattr(result, "result", None)):
        result = result.result()
    if type(result).__name__ == "PrimitiveResult":
        if len(result) != 1:
            raise ValueError(f"The result is that of {len(result)} programs; give this job's, as in result[0].")
        result = result[0]
    if hasattr(result, "join_data"):
        return result.join_data()
    if hasattr(result, "results"):
        if len(result.results) != 1:
            raise ValueError(f"The result is that of {len(result.results)} programs; give this job's get_counts(i).")
        return result.get_memory() if "memory" in result.data(0) else result.get_counts()
    return result
