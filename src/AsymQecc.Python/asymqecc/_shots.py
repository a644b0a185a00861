"""Turns the shots that users have into packed rows, and decodes those."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._native import Batch, Held, engine, take_reply, warn
from ._progress import Progress

Bytes = NDArray[np.uint8]
BitOrder = Literal["little", "big"]


class Simulation(NamedTuple):
    """The counts of sampled shots. The rate is among those that were kept, and low to high is its 95% interval."""

    shots: int
    failures: int
    discarded: int
    rate: float | None
    low: float
    high: float


def bytes_for(bits: int) -> int:
    return (bits + 7) // 8


def pack(shots: Any, bits: int, noun: str, *, is_packed: bool = False, bit_order: BitOrder | None = None) -> Bytes:
    """A row for each shot, in Stim's b8 layout. Rows that are so already are not copied.

    Qiskit's counts, strings and BitArray have bit 0 last, unless an order is given. Other arrays have it first.
    """
    if bit_order not in (None, "little", "big"):
        raise ValueError(f"bit_order must be 'little' or 'big', but is {bit_order!r}.")
    if hasattr(shots, "num_bits") and hasattr(shots, "array"):
        if shots.num_bits != bits:
            raise ValueError(f"A shot has {bits} {noun}, but the BitArray has {shots.num_bits}; join its registers.")
        return pack(shots.array, bits, noun, is_packed=True, bit_order=bit_order or "big")
    if isinstance(shots, Mapping):
        return np.repeat(pack(list(shots), bits, noun, bit_order=bit_order), _counts_of(shots), axis=0)

    array = _as_array(shots, noun)
    if array.dtype.kind == "U" and array.ndim == 1:
        return pack(_bits_of_strings(array, bits, noun), bits, noun, bit_order=bit_order or "big")
    if array.shape == (0,):
        return np.empty((0, bytes_for(bits)), np.uint8)
    if array.ndim == 3 and len(array) == 1:
        array = array[0]
    if array.ndim != 2:
        raise ValueError(f"The {noun} must have a row for each shot, but their shape is {array.shape}.")

    rows = array[:, ::-1] if bit_order == "big" else array
    return _checked_bytes(rows, bits, noun) if is_packed else _packed_bits(rows, bits, noun)


def unpack(rows: Bytes, bits: int) -> Bytes:
    return rows if bits == 1 else np.unpackbits(rows, axis=1, count=bits, bitorder="little")


def decode(
    decoder: Held, shots: Bytes, answer_bits: int, *, sweeps: Bytes | None = None, confidence: bool = False
) -> tuple[Bytes, NDArray[np.float64]]:
    """The packed answers, and the confidences if they are wanted."""
    answers = np.empty((len(shots), bytes_for(answer_bits)), np.uint8)
    confidences = np.empty(len(shots) if confidence else 0)
    batch = Batch(shots=shots.ctypes.data, answers=answers.ctypes.data, count=len(shots))
    if sweeps is not None:
        batch.sweeps = sweeps.ctypes.data
    if confidence:
        batch.confidences = confidences.ctypes.data

    handle = decoder.facts["handle"]
    progress = Progress("shots", len(shots))
    try:
        while batch.done < batch.count:
            if (error := engine().asymqecc_decode(handle, batch)) is not None:
                take_reply(error)
            progress.show(batch.done)
    finally:
        progress.wipe()

    if batch.unexplained:
        warn(f"{batch.unexplained} of {len(shots)} shots are not explained by the noise, and were not corrected.")
    if batch.capped:
        warn(f"{batch.capped} of {len(shots)} shots hit the cap on states, and were decoded with a smaller gap.")
    return answers, confidences


def _as_array(shots: Any, noun: str) -> NDArray[Any]:
    try:
        return np.asarray(shots)
    except ValueError:
        raise ValueError(f"The {noun} must have a row for each shot, all of one length.") from None


def _counts_of(counts: Mapping[Any, Any]) -> NDArray[np.int64]:
    repeats = np.array(list(counts.values()))
    if len(repeats) and (repeats.dtype.kind not in "iu" or repeats.min() < 0):
        raise ValueError("Counts must be whole numbers from 0 up, as get_counts() gives them, and not shares.")
    return repeats.astype(np.int64)


def _bits_of_strings(strings: NDArray[np.str_], bits: int, noun: str) -> Bytes:
    keys = [key.replace(" ", "") for key in strings.tolist()]
    for key in keys:
        if len(key) != bits or key.strip("01"):
            raise ValueError(f"A shot has {bits} {noun}, each a 0 or a 1, but one is {key!r}.")
    return np.frombuffer("".join(keys).encode(), np.uint8).reshape(len(keys), bits) & np.uint8(1)


def _checked_bytes(rows: NDArray[Any], bits: int, noun: str) -> Bytes:
    if rows.dtype != np.uint8:
        raise ValueError(f"Packed {noun} must be uint8, but are {rows.dtype}; for plain bits, drop bit_packed_shots.")
    if rows.shape[1] != bytes_for(bits):
        remedy = "; these look like plain bits, so drop bit_packed_shots" if rows.shape[1] == bits else ""
        raise ValueError(f"A shot has {bits} {noun} in {bytes_for(bits)} bytes, but a row has {rows.shape[1]}{remedy}.")
    return np.ascontiguousarray(rows)


def _packed_bits(rows: NDArray[Any], bits: int, noun: str) -> Bytes:
    if rows.shape[1] != bits:
        remedy = "; if they are packed, give bit_packed_shots=True" if rows.shape[1] == bytes_for(bits) else ""
        raise ValueError(f"A shot has {bits} {noun}, but a row has {rows.shape[1]}{remedy}.")
    if rows.dtype.kind not in "biuf":
        raise ValueError(f"The {noun} must be booleans or numbers, but are {rows.dtype}.")
    if rows.dtype != np.bool_:
        ones = rows == 1
        if np.count_nonzero(ones) != np.count_nonzero(rows):
            raise ValueError(f"Each of the {noun} must be 0 or 1; if they are packed, give bit_packed_shots=True.")
        rows = ones
    return np.ascontiguousarray(np.packbits(rows, axis=1, bitorder="little"))
