"""Short quantum codes for biased noise, and fast decoders for Stim circuits.

The engine is that of the C# library, compiled ahead of time, so both give the same codes and the same answers.
"""

import importlib
from typing import Any

from ._circuits import Circuit, FitReport, fit
from ._codes import Channel, Code, CodeDecoder, find_code, named_code, read_code, tailored_code
from ._decoder import Decoder, simulate
from ._devices import Candidate, Design, RankedCode, Recommendation, design, recommend, recommend_for_channel
from ._native import AsymQeccWarning, CostLimitError
from ._shots import Simulation
from ._sinter import sinter_decoders

__all__ = [
    "AsymQeccWarning",
    "Candidate",
    "Channel",
    "Circuit",
    "Code",
    "CodeDecoder",
    "CostLimitError",
    "Decoder",
    "Design",
    "FitReport",
    "RankedCode",
    "Recommendation",
    "Simulation",
    "design",
    "find_code",
    "fit",
    "named_code",
    "read_code",
    "recommend",
    "recommend_for_channel",
    "simulate",
    "sinter_decoders",
    "tailored_code",
]


def __getattr__(name: str) -> Any:
    """asymqecc.qiskit is imported on first use, since Qiskit is optional and slow to load."""
    if name == "qiskit":
        return importlib.import_module(".qiskit", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
