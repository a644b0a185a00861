"""Stim circuits and detector error models, and the fitting of their noise."""

import functools
import json
import os
import re
from typing import Any, Literal, NamedTuple

import numpy as np

from . import _shots
from ._native import Held, call
from ._progress import Progress
from ._shots import BitOrder, Bytes

# Only a model has these instructions, or a detector with such a target.
_MODEL_LINE = r"(?im)^\s*(error|shift_detectors|logical_observable|detector[^#\n]*\sD\d+)\b"


class Circuit:
    """A Stim circuit or a detector error model. str() gives its text."""

    def __init__(self, source: object) -> None:
        """Takes a stim.Circuit or a stim.DetectorErrorModel, the text of one, or the path of its file."""
        self._text = text = _text_of(source)
        self.is_model = re.search(_MODEL_LINE, text) is not None or type(source).__name__ == "DetectorErrorModel"
        self._held = Held("parse", text=text, is_model=self.is_model)
        self.num_measurements: int = self._held.facts["measurements"]
        self.num_detectors: int = self._held.facts["detectors"]
        self.num_observables: int = self._held.facts["observables"]
        self.num_sweep_bits: int = self._held.facts["sweepBits"]

    @property
    def width(self) -> int:
        """The most bits that the exact sum holds at once. Each doubles its time."""
        return int(self._summary["width"])

    @property
    def uncorrectable_fault(self) -> str | None:
        """A single fault that causes a logical error whatever the decoder, if there is one."""
        fault: str | None = self._summary["uncorrectableFault"]
        return fault

    def sample(self, shots: int, *, seed: int = 0, bit_packed: bool = False) -> tuple[Bytes, Bytes]:
        """The detection events and the true flips of the observables, with a row for each shot."""
        shots = int(shots)
        events = np.empty((shots, _shots.bytes_for(self.num_detectors)), np.uint8)
        flips = np.empty((shots, _shots.bytes_for(self.num_observables)), np.uint8)
        call("sample", circuit=self._held, shots=shots, seed=seed, events=events, flips=flips)
        if bit_packed:
            return events, flips
        return _shots.unpack(events, self.num_detectors), _shots.unpack(flips, self.num_observables)

    def compact(self) -> "Circuit":
        """The same with the qubits that it uses numbered from 0, so that it fits a device."""
        return Circuit(call("program.compact", circuit=self._held))

    def without_resets(self) -> "Circuit":
        """The same experiment for a chip that cannot reset or act on a result. Its shots need the new circuit."""
        return Circuit(call("program.without_resets", circuit=self._held))

    def export(
        self,
        format: Literal["dem", "qasm", "qasm2", "qsharp"] | None = None,
        *,
        backend: Literal["qiskit", "quantinuum", "cirq", "braket"] = "qiskit",
        wait: float | None = None,
    ) -> str:
        """Its error model, or a program without its noise: by default in the OpenQASM that suits the back end.

        Each I becomes a delay of wait seconds, if the language has one.
        """
        return str(call("program.export", circuit=self._held, format=format, backend=backend, wait=wait))

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        kind = "error model" if self.is_model else f"{self.num_measurements} measurements"
        return f"<asymqecc.Circuit: {kind}, {self.num_detectors} detectors, {self.num_observables} observables>"

    @functools.cached_property
    def _summary(self) -> Any:
        return call("inspect", circuit=self._held)

    def _pack_sweeps(self, sweeps: Any, shots: int, is_packed: bool) -> Bytes | None:
        if sweeps is None:
            return None
        rows = _shots.pack(sweeps, self.num_sweep_bits, "sweep bits", is_packed=is_packed)
        if len(rows) != shots:
            raise ValueError(f"There are {shots} shots, but sweep bits for {len(rows)}.")
        return rows


class FitReport(NamedTuple):
    """What a fit found. details has all that `asymqecc fit --json` prints."""

    circuit: Circuit
    asymmetry: float | None
    device: dict[str, Any] | None
    kept_start: bool
    details: dict[str, Any]

    def __repr__(self) -> str:
        asymmetry = "not measured" if self.asymmetry is None else f"{self.asymmetry:.3g}"
        outcome = "the start was kept" if self.kept_start else f"asymmetry {asymmetry}"
        return f"<asymqecc.FitReport: {self.details['shots']} shots, {outcome}>"


def fit(
    circuit: object,
    measurements: Any,
    *,
    sweeps: Any = None,
    bit_packed_shots: bool = False,
    bit_order: BitOrder | None = None,
    threads: int | None = None,
) -> FitReport:
    """Finds the noise under which a circuit's raw results, or a model's detection events, are likeliest."""
    given = as_circuit(circuit)
    bits, noun = (given.num_detectors, "detectors") if given.is_model else (given.num_measurements, "results")
    shots = _shots.pack(measurements, bits, noun, is_packed=bit_packed_shots, bit_order=bit_order)
    swept = given._pack_sweeps(sweeps, len(shots), bit_packed_shots)
    progress = Progress("shots counted")
    report = call("fit", circuit=given._held, shots=shots, sweeps=swept, threads=threads, progress=progress)
    fitted, device = Circuit(report.pop("circuit")), report.pop("device")
    return FitReport(fitted, report.get("asymmetry"), device and json.loads(device), report["keptStart"], report)


def as_circuit(source: object) -> Circuit:
    return source if isinstance(source, Circuit) else Circuit(source)


def read_text(path: str | os.PathLike[str]) -> str:
    """In UTF-8, or in the UTF-16 that Windows may write."""
    with open(path, "rb") as file:
        data = file.read()
    return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", errors="replace")


def _text_of(source: object) -> str:
    if isinstance(source, os.PathLike) or (
        isinstance(source, str) and re.fullmatch(r"(?i)[^\n#]*\.(stim|dem)", source)
    ):
        return read_text(source)
    if isinstance(source, str | Circuit) or type(source).__name__ in ("Circuit", "DetectorErrorModel"):
        return str(source)
    raise ValueError(f"A circuit must be a stim object, its text or a path, but this is a {type(source).__name__}.")
