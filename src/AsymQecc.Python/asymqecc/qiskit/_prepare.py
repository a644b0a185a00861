"""Transpiles an experiment for a chip."""

import math
from typing import Any

from qiskit import qasm2, transpile

from .._circuits import Circuit, as_circuit
from .._native import call, warn
from ._calibration import Calibration
from ._job import Job, two_qubit_gates_of
from ._translation import NotCliffordError, Translation


def prepare(circuit: object, backend: Any, *, wait: float | None = None, **options: Any) -> Job:
    """The program that a back end accepts for a Stim circuit, and that program as a circuit with the chip's noise.

    The given circuit's own noise is dropped. Each I becomes a delay of wait seconds. Further options go to Qiskit's
    transpile. It warns if routing lets a single fault defeat the experiment.
    """
    if wait is not None and not 0 < wait < math.inf:
        raise ValueError(f"wait must be a time in seconds above 0, but is {wait}.")
    calibration = Calibration(backend)
    source = as_circuit(circuit).compact()
    if "reset" not in calibration.target:
        source = source.without_resets()
    parts = call("program.parts", circuit=source._held, wait=wait)
    unrouted = _load(parts["program"], wait, calibration.target)

    target = calibration.working_target()
    options = {"seed_transpiler": 0} | options
    program = transpile(unrouted, target=target, **options)
    try:
        translation = Translation(program, parts["rules"], calibration)
    except NotCliffordError as error:
        # Only the heavier levels synthesize gates anew.
        warn(f"After optimisation, {error}, so the program was transpiled again at optimization_level=1.")
        layout = program.layout and program.layout.initial_index_layout(filter_ancillas=True)
        program = transpile(unrouted, target=target, **options | {"optimization_level": 1, "initial_layout": layout})
        translation = Translation(program, parts["rules"], calibration)

    calibration.warn_of_assumptions()
    job = Job(program, Circuit(translation.text), translation.bits)
    before = two_qubit_gates_of(unrouted)
    if job.uncorrectable_fault is not None and job.two_qubit_gates > before:
        warn(
            f"Routing took the two-qubit gates from {before} to {job.two_qubit_gates}, and a single fault defeats the "
            f"routed experiment: {job.uncorrectable_fault}. See job.rate before you run it."
        )
    return job


def _load(text: str, wait: float | None, target: Any) -> Any:
    """With delays for its waits, and without the resets of qubits that are still fresh."""
    exported = qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    if target.num_qubits is not None and exported.num_qubits > target.num_qubits:
        raise ValueError(f"The circuit needs {exported.num_qubits} qubits, but the back end has {target.num_qubits}.")
    program = exported.copy_empty_like()
    used: set[object] = set()
    for step in exported.data:
        if step.name == "id":
            if wait is not None:
                program.delay(*_delay_of(wait, target, step.qubits[0]))
        elif step.name != "reset" or step.qubits[0] in used:
            program.append(step)
            used.update(() if step.name == "barrier" else step.qubits)
    return program


def _delay_of(seconds: float, target: Any, qubit: object) -> tuple[float, object, str]:
    """A chip with a clock takes only whole numbers of its steps."""
    if target.dt is None:
        return seconds, qubit, "s"
    step = math.lcm(target.granularity, target.pulse_alignment, target.acquire_alignment)
    return step * round(seconds / target.dt / step), qubit, "dt"
