"""What will really run on a chip, and how often it will fail. It takes any provider's back end, or its Target."""

import importlib.util

if importlib.util.find_spec("qiskit") is None:
    raise ImportError("asymqecc.qiskit needs Qiskit: install asymqecc[qiskit].")

from ._calibration import device
from ._job import Job
from ._prepare import prepare

__all__ = ["Job", "device", "prepare"]
