"""Decoders for circuits and error models."""

from collections.abc import Iterable
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _shots
from ._circuits import as_circuit
from ._native import Held, call
from ._progress import Progress
from ._shots import BitOrder, Bytes, Simulation

Confidences = NDArray[np.float64]

# The first batch is held against the noise. That takes a sample of this many shots, and needs so many at least.
_MOST_CHECKED = 512
_LEAST_CHECKED = 16


class Decoder:
    """Decodes the shots of a circuit or an error model. It can serve several threads, and can be pickled."""

    def __init__(
        self,
        circuit: object,
        *,
        lookup: bool = False,
        exact: bool = False,
        gap: float | None = None,
        max_kilobytes: int | None = None,
        threads: int | None = None,
    ) -> None:
        """By default it is the pruned sum, whose first gap in nats may be given.

        With exact it is maximum likelihood, for narrow circuits. With lookup it is a table of at most max_kilobytes,
        which some threads take some seconds to build.
        """
        if lookup + exact + (gap is not None) > 1:
            raise ValueError("lookup, exact and gap each choose a decoder, so give only one of them.")
        if max_kilobytes is not None and not lookup:
            raise ValueError("max_kilobytes needs lookup=True.")

        self.circuit = as_circuit(circuit)
        self.num_detectors = self.circuit.num_detectors
        self.num_observables = self.circuit.num_observables
        self._kind = "lookup table" if lookup else "exact sum" if exact else "pruned sum"
        self._unchecked = {False, True}
        size = 2048 if max_kilobytes is None else max_kilobytes
        held = self.circuit._held
        table = Held("lookup", progress_unit="percent", circuit=held, max_kilobytes=size, threads=threads)
        self._table = table if lookup else None

        # For results or events, and with confidences or without. Only the exact sum is quicker without.
        self._engines: dict[tuple[bool, bool], Held] = {}
        for results in False, True:
            if lookup:
                sure = quick = Held("lookup.decoder", lookup=table, results=results)
            else:
                sure = Held("sum", circuit=held, results=results, exact=exact, gap=gap, confidence=True)
                quick = Held("sum", circuit=held, results=results, exact=True, confidence=False) if exact else sure
            self._engines[results, True], self._engines[results, False] = sure, quick

        # So that a refusal comes now.
        _ = self._engines[False, False].facts

    @property
    def failure_rate(self) -> float:
        """The exact probability that the table's answer is wrong, on its own noise."""
        return float(self._require_table("failure_rate").facts["failureRate"])

    @property
    def table_bytes(self) -> int:
        return int(self._require_table("table_bytes").facts["tableBytes"])

    def failure_rate_under(self, circuit: object, *, threads: int | None = None) -> float:
        """The same under the noise of another circuit with the same detectors."""
        table, other = self._require_table("failure_rate_under"), as_circuit(circuit)
        return float(call("lookup.rate", lookup=table, circuit=other._held, threads=threads))

    def export(self, format: Literal["c", "verilog"], name: str) -> str:
        """The table as a C header or as a Verilog module."""
        if format not in ("c", "verilog"):
            raise ValueError(f"format must be 'c' or 'verilog', but is {format!r}.")
        return str(call("lookup.export", lookup=self._require_table("export"), verilog=format == "verilog", name=name))

    @overload
    def decode(self, events: ArrayLike, *, return_confidence: Literal[False] = False) -> Bytes: ...
    @overload
    def decode(self, events: ArrayLike, *, return_confidence: Literal[True]) -> tuple[Bytes, float]: ...
    def decode(self, events: ArrayLike, *, return_confidence: bool = False) -> Bytes | tuple[Bytes, float]:
        """The predicted flip of each observable, for one shot's detection events."""
        shot = np.asarray(events)
        if shot.ndim != 1:
            raise ValueError(f"One shot has one axis, but this has the shape {shot.shape}; for many, use decode_batch.")
        rows = _shots.pack(shot[np.newaxis], self.num_detectors, "detectors")
        answers, confidences = self._run(rows, results=False, confidence=return_confidence)
        flips: Bytes = _shots.unpack(answers, self.num_observables)[0]
        return (flips, float(confidences[0])) if return_confidence else flips

    @overload
    def decode_batch(
        self,
        shots: Any,
        *,
        bit_packed_shots: bool = False,
        bit_packed_predictions: bool = False,
        return_confidence: Literal[False] = False,
        bit_order: BitOrder | None = None,
    ) -> Bytes: ...
    @overload
    def decode_batch(
        self,
        shots: Any,
        *,
        bit_packed_shots: bool = False,
        bit_packed_predictions: bool = False,
        return_confidence: Literal[True],
        bit_order: BitOrder | None = None,
    ) -> tuple[Bytes, Confidences]: ...
    def decode_batch(
        self,
        shots: Any,
        *,
        bit_packed_shots: bool = False,
        bit_packed_predictions: bool = False,
        return_confidence: bool = False,
        bit_order: BitOrder | None = None,
    ) -> Bytes | tuple[Bytes, Confidences]:
        """The predicted flips for the detection events of many shots, on this thread.

        A confidence is the probability that all flips of a shot are right, or 0 if the noise cannot explain it.
        """
        rows = _shots.pack(shots, self.num_detectors, "detectors", is_packed=bit_packed_shots, bit_order=bit_order)
        answers, confidences = self._run(rows, results=False, confidence=return_confidence)
        flips = answers if bit_packed_predictions else _shots.unpack(answers, self.num_observables)
        return (flips, confidences) if return_confidence else flips

    @overload
    def read_batch(
        self,
        measurements: Any,
        *,
        sweeps: Any = None,
        bit_packed_shots: bool = False,
        return_confidence: Literal[False] = False,
        bit_order: BitOrder | None = None,
    ) -> Bytes: ...
    @overload
    def read_batch(
        self,
        measurements: Any,
        *,
        sweeps: Any = None,
        bit_packed_shots: bool = False,
        return_confidence: Literal[True],
        bit_order: BitOrder | None = None,
    ) -> tuple[Bytes, Confidences]: ...
    def read_batch(
        self,
        measurements: Any,
        *,
        sweeps: Any = None,
        bit_packed_shots: bool = False,
        return_confidence: bool = False,
        bit_order: BitOrder | None = None,
    ) -> Bytes | tuple[Bytes, Confidences]:
        """The corrected observables for a circuit's raw results. In a memory experiment, a 1 is a failure."""
        if self.circuit.is_model:
            raise ValueError("An error model has no measurement results; give its detection events to decode_batch.")
        bits = self.circuit.num_measurements
        rows = _shots.pack(measurements, bits, "results", is_packed=bit_packed_shots, bit_order=bit_order)
        swept = self.circuit._pack_sweeps(sweeps, len(rows), bit_packed_shots)
        answers, confidences = self._run(rows, results=True, confidence=return_confidence, sweeps=swept)
        observables = _shots.unpack(answers, self.num_observables)
        return (observables, confidences) if return_confidence else observables

    def simulate(
        self, shots: int, *, seed: int = 0, postselect: Iterable[int] = (), threads: int | None = None
    ) -> Simulation:
        """Samples shots and counts the failures. Those in which a post-selected detector fires are discarded."""
        counts = call(
            "simulate",
            circuit=self.circuit._held,
            decoder=self._engines[not self.circuit.is_model, False],
            shots=shots,
            seed=seed,
            postselect=list(postselect),
            threads=threads,
            progress=Progress("shots", shots),
        )
        return Simulation(**counts)

    def __repr__(self) -> str:
        rate = "" if self._table is None else f", failure rate {self.failure_rate:.3e}"
        return f"<asymqecc.Decoder: {self._kind}, {self.num_detectors} detectors{rate}>"

    def _require_table(self, member: str) -> Held:
        if self._table is None:
            raise ValueError(f"Only a table has {member}; give lookup=True.")
        return self._table

    def _run(
        self, shots: Bytes, *, results: bool, confidence: bool, sweeps: Bytes | None = None
    ) -> tuple[Bytes, Confidences]:
        if confidence and self._table is not None:
            raise ValueError("A lookup table has no confidence; use the default decoder, or exact=True.")
        decoder = self._engines[results, confidence]
        if results in self._unchecked and len(shots) >= _LEAST_CHECKED:
            self._unchecked.discard(results)

            # From all over the batch, since counts come sorted.
            picked = np.linspace(0, len(shots) - 1, min(len(shots), _MOST_CHECKED)).astype(np.intp)
            call("check", decoder=decoder, shots=shots[picked], sweeps=None if sweeps is None else sweeps[picked])
        return _shots.decode(decoder, shots, self.num_observables, sweeps=sweeps, confidence=confidence)


def simulate(
    circuit: object, shots: int, *, seed: int = 0, postselect: Iterable[int] = (), threads: int | None = None
) -> Simulation:
    """Samples a circuit's shots, and counts the failures of the default decoder."""
    return Decoder(circuit).simulate(shots, seed=seed, postselect=postselect, threads=threads)
