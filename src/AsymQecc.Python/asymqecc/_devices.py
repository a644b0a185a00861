"""Experiments for a device, and the choice of a code."""

import json
import os
from collections.abc import Mapping
from typing import Any, NamedTuple

from ._circuits import Circuit, read_text
from ._codes import Channel, Code, read_code
from ._native import call
from ._progress import Progress

Device = Mapping[str, Any] | str | os.PathLike[str]
"""The contents of a device file as a dictionary, its text, or its path."""


class Design(NamedTuple):
    """Two memory experiments. The rate is their failures added, if any two qubits can share a gate."""

    memory_x: Circuit
    memory_z: Circuit
    rate: float
    low: float
    high: float
    bare: float
    qubits: int
    gates: int
    depth: int
    uncorrectable_fault: str | None

    def __repr__(self) -> str:
        rate = f"rate {self.rate:.2e} if any two qubits can share a gate"
        return f"<asymqecc.Design: {rate}, bare {self.bare:.2e}, {self.qubits} qubits>"


class Candidate(NamedTuple):
    name: str
    code: Code
    design: Design


class Recommendation(NamedTuple):
    """The candidates come best first."""

    verdict: str
    candidates: list[Candidate]


class RankedCode(NamedTuple):
    """The rate is exact, or else an estimate or an upper bound, for perfect measurements."""

    code: Code
    cwep: float
    rate: float


def design(
    code: Code, device: Device, rounds: int, *, steps: int | None = None, seed: int = 0, threads: int | None = None
) -> Design:
    """Writes a code's two memory experiments for a device, and rates them."""
    if not isinstance(code, Code):
        raise ValueError(f"code must come from find_code or its like, but is a {type(code).__name__}.")
    text, progress = _text_of(device), Progress("steps")
    return _design_of(
        call(
            "code.design",
            code=code._held,
            device=text,
            rounds=rounds,
            steps=steps,
            seed=seed,
            threads=threads,
            progress=progress,
        )
    )


def recommend(
    device: Device, rounds: int, *, k: int = 1, steps: int | None = None, seed: int = 0, threads: int | None = None
) -> Recommendation:
    """Ranks the codes that fit a device, by their whole experiments. It can take minutes."""
    text, progress = _text_of(device), Progress("designs")
    found = call(
        "code.recommend_for_device",
        device=text,
        rounds=rounds,
        k=k,
        steps=steps,
        seed=seed,
        threads=threads,
        progress=progress,
    )
    candidates = [
        Candidate(each["name"], _code_of(each["code"]), _design_of(each["design"])) for each in found["candidates"]
    ]
    return Recommendation(found["verdict"], candidates)


def recommend_for_channel(
    channel: Channel,
    max_qubits: int,
    *,
    target: float | None = None,
    k: int = 1,
    maximum_likelihood: bool = False,
    top: int = 10,
) -> list[RankedCode]:
    """Ranks codes by their rate with perfect measurements, or by their length among those that reach a target."""
    found = call(
        "code.recommend_for_channel",
        channel=channel,
        max_qubits=max_qubits,
        target=target,
        k=k,
        maximum_likelihood=maximum_likelihood,
        top=top,
        progress=Progress("codes rated"),
    )
    return [RankedCode(_code_of(each["code"]), each["cwep"], each["rate"]) for each in found]


def _text_of(device: Device) -> str:
    if isinstance(device, Mapping):
        return json.dumps(dict(device), default=lambda number: number.item())
    return device if isinstance(device, str) and "{" in device else read_text(device)


def _code_of(facts: dict[str, Any]) -> Code:
    return read_code(facts["stabilizers"], tg=facts["tg"], tz=facts["tz"], prevalent=facts["prevalent"])


def _design_of(found: dict[str, Any]) -> Design:
    memory_x, memory_z = Circuit(found.pop("memoryX")), Circuit(found.pop("memoryZ"))
    fault = found.pop("uncorrectableFault")
    return Design(memory_x, memory_z, uncorrectable_fault=fault, **found)
