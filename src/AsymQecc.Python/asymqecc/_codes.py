"""Stabilizer codes, with their channels and their decoders."""

import os
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

from . import _shots
from ._circuits import read_text
from ._native import Held, call
from ._progress import Progress
from ._shots import Bytes, Simulation

Axis = Literal["X", "Y", "Z"]


class Channel(NamedTuple):
    """The probability of each Pauli error on one qubit."""

    px: float
    py: float
    pz: float

    @classmethod
    def biased(cls, error_rate: float, asymmetry: float = 1, prevalent: Axis = "Z") -> "Channel":
        """The prevalent error is asymmetry times as likely as each other one. That may be infinite."""
        return cls(*call("code.biased", error_rate=error_rate, asymmetry=asymmetry, prevalent=prevalent))

    @classmethod
    def from_relaxation(cls, t1: float, t2: float, duration: float) -> "Channel":
        return cls(*call("code.relaxation", t1=t1, t2=t2, duration=duration))


class Code:
    """A code that corrects tg errors of any type, and tz more of the prevalent one. Qubit 0 is the leftmost letter."""

    def __init__(self, held: Held) -> None:
        """Get one from find_code, tailored_code, named_code or read_code."""
        self._held = held
        self.n: int = held.facts["n"]
        self.k: int = held.facts["k"]
        self.tg: int = held.facts["tg"]
        self.tz: int = held.facts["tz"]
        self.prevalent: Axis = held.facts["prevalent"]
        self.fingerprint: str = held.facts["fingerprint"]
        self.stabilizers: list[str] = held.facts["stabilizers"]
        self.logical_x: list[str] = held.facts["logical_x"]
        self.logical_z: list[str] = held.facts["logical_z"]

    def distance(self) -> int:
        return int(call("code.distance", code=self._held))

    def cwep(self, channel: Channel) -> float:
        """The codeword error probability: that of an error beyond what it is sure to correct."""
        return float(call("code.cwep", code=self._held, channel=channel))

    def syndrome(self, error: str) -> int:
        """Bit j is set if the error anticommutes with stabilizer j."""
        return int(call("code.syndrome", code=self._held, error=error))

    def is_logical_error(self, error: str, correction: str | None = None) -> bool:
        """Whether the stored qubits are lost, after the correction if one is given."""
        return bool(call("code.is_logical_error", code=self._held, error=error, correction=correction))

    def decoder(self, channel: Channel | None = None) -> "CodeDecoder":
        """The decoder that keeps the guarantee, or with a channel that of maximum likelihood."""
        return CodeDecoder(self, channel)

    def __repr__(self) -> str:
        return f"<asymqecc.Code: [[{self.n},{self.k}]], tg={self.tg}, tz={self.tz}, {self.fingerprint}>"


class CodeDecoder:
    """Turns a code's syndromes into corrections."""

    def __init__(self, code: Code, channel: Channel | None = None) -> None:
        self.code = code
        self.channel = channel
        self._held = Held("code.decoder", code=code._held, channel=channel)
        self._batches = Held("code.batches", decoder=self._held)

        # So that a refusal comes now.
        _ = self._held.facts

    def decode(self, syndrome: int) -> str:
        return str(call("code.decode", decoder=self._held, syndrome=syndrome))

    def decode_batch(self, syndromes: Any, *, bit_packed_shots: bool = False) -> Bytes:
        """For each row, flips 2i and 2i + 1 say that the correction anticommutes with logical X and Z of qubit i."""
        rows = _shots.pack(syndromes, self.code.n - self.code.k, "syndrome bits", is_packed=bit_packed_shots)
        flips, _ = _shots.decode(self._batches, rows, 2 * self.code.k)
        return _shots.unpack(flips, 2 * self.code.k)

    def logical_error_rate(self, channel: Channel) -> float:
        """Exactly how often it fails, with perfect measurements."""
        return float(call("code.rate", decoder=self._held, channel=channel))

    def simulate(self, channel: Channel, shots: int, *, seed: int = 0, threads: int | None = None) -> Simulation:
        progress = Progress("shots", shots)
        counts = call(
            "code.simulate",
            decoder=self._held,
            channel=channel,
            shots=shots,
            seed=seed,
            threads=threads,
            progress=progress,
        )
        return Simulation(**counts)

    def __repr__(self) -> str:
        kind = "guaranteed" if self.channel is None else "maximum likelihood"
        return f"<asymqecc.CodeDecoder: [[{self.code.n},{self.code.k}]], {kind}>"


def find_code(
    n: int,
    tg: int = 1,
    tz: int = 0,
    *,
    k: int = 1,
    seed: int = 0,
    prevalent: Axis = "Z",
    method: Literal["auto", "syndrome-assignment"] = "auto",
    effort: int = 1,
) -> Code:
    """The code that the attribute AsymmetricCode gives for the same arguments."""
    return Code(Held("code.find", n=n, tg=tg, tz=tz, k=k, seed=seed, prevalent=prevalent, method=method, effort=effort))


def tailored_code(
    n: int, error_rate: float, asymmetry: float, *, k: int = 1, prevalent: Axis = "Z", edition: int = 1
) -> Code:
    """The code that the attribute TailoredCode picks for this noise."""
    return Code(
        Held(
            "code.tailored", n=n, error_rate=error_rate, asymmetry=asymmetry, k=k, prevalent=prevalent, edition=edition
        )
    )


def named_code(name: str, copies: int = 1) -> Code:
    """A well-known code: five, steane, surface-D or repetition-N."""
    return Code(Held("code.named", name=name, copies=copies))


def read_code(
    source: str | os.PathLike[str] | Iterable[object],
    *,
    tg: int | None = None,
    tz: int | None = None,
    prevalent: Axis = "Z",
) -> Code:
    """From a list of generators, the text of a code file, or a pathlib.Path. A claim of tg or tz is verified."""
    if isinstance(source, os.PathLike):
        source = read_text(source)
    text = source if isinstance(source, str) else "\n".join(map(str, source))
    return Code(Held("code.read", text=text, tg=tg, tz=tz, prevalent=prevalent))
