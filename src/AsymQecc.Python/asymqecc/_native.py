"""Calls the engine. Native/Exports.cs has the other side. The interpreter's lock is released during every call."""

import ctypes
import json
import math
import operator
import os
import sys
import threading
import warnings
from typing import Any

import numpy as np

from ._processor import require_instructions
from ._progress import Progress

require_instructions()

_POLL_MILLISECONDS = 50


class CostLimitError(ValueError):
    """The work is past a limit. The message says which, and what to do instead."""


class AsymQeccWarning(UserWarning):
    """What the command would warn of."""


class Batch(ctypes.Structure):
    """Shots in Stim's b8 layout, and how far their decoding has come."""

    _fields_ = (
        ("shots", ctypes.c_void_p),
        ("sweeps", ctypes.c_void_p),
        ("answers", ctypes.c_void_p),
        ("confidences", ctypes.c_void_p),
        ("count", ctypes.c_int64),
        ("done", ctypes.c_int64),
        ("unexplained", ctypes.c_int64),
        ("capped", ctypes.c_int64),
    )


_SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "start": (ctypes.c_void_p, [ctypes.c_char_p]),
    "wait": (ctypes.c_void_p, [ctypes.c_void_p, ctypes.c_int, ctypes.POINTER(ctypes.c_int64)]),
    "cancel": (None, [ctypes.c_void_p]),
    "decode": (ctypes.c_void_p, [ctypes.c_void_p, ctypes.POINTER(Batch)]),
    "free": (None, [ctypes.c_void_p]),
    "free_text": (None, [ctypes.c_void_p]),
    "main": (ctypes.c_int, [ctypes.c_char_p]),
}
_ERRORS = {"value": ValueError, "limit": CostLimitError, "memory": MemoryError, "fault": RuntimeError}

_loading = threading.Lock()
_library: ctypes.CDLL | None = None
_owner = 0


def engine() -> ctypes.CDLL:
    """It is loaded on first use, so that a process which has only imported the package can still fork."""
    global _library, _owner
    if _owner and _owner != os.getpid():
        raise RuntimeError(
            "asymqecc was used before this process was forked, and its threads do not survive a fork. "
            "Start workers with multiprocessing.get_context('spawn'), or use threads."
        )
    if _library is None:
        _owner = os.getpid()
        with _loading:
            suffix = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
            library = ctypes.CDLL(os.path.join(os.path.dirname(__file__), "engine" + suffix))
            for name, (result, arguments) in _SIGNATURES.items():
                function = getattr(library, f"asymqecc_{name}")
                function.restype, function.argtypes = result, arguments
            _library = library
    return _library


def call(name: str, /, *, progress: Progress | None = None, **arguments: object) -> Any:
    """Runs a request to its end, or until Ctrl+C. The engine reads and writes any arrays in place."""
    library = engine()
    progress = progress or Progress("")
    request = {"call": name} | {key: _plain(key, value) for key, value in arguments.items()}
    job = library.asymqecc_start(json.dumps(request, default=_as_json, allow_nan=False).encode())
    done = ctypes.c_int64()
    text = None
    try:
        while (text := library.asymqecc_wait(job, _POLL_MILLISECONDS, done)) is None:
            progress.show(done.value)
    finally:
        if text is None:
            # The job may use the arrays until it has stopped.
            library.asymqecc_cancel(job)
            library.asymqecc_free_text(library.asymqecc_wait(job, -1, done))
        library.asymqecc_free(job)
        progress.wipe()
    reply = take_reply(text)
    for message in reply["warnings"]:
        warn(message.removeprefix("Warning: "))
    return reply["value"]


def take_reply(text: int) -> Any:
    """Frees it, and raises its error if it has one."""
    reply = json.loads(ctypes.string_at(text))
    engine().asymqecc_free_text(text)
    if "error" in reply:
        raise _ERRORS[reply["error"]](reply["message"])
    return reply


def warn(message: str) -> None:
    """Blames the first line outside this package."""
    level = 1
    while str(sys._getframe(level - 1).f_globals.get("__package__")).partition(".")[0] == __package__:
        level += 1
    warnings.warn(message, AsymQeccWarning, stacklevel=level)


class Held:
    """An object in the engine. It is made on first use, and pickled as the call that makes it."""

    def __init__(self, name: str, /, *, progress_unit: str = "", **arguments: object) -> None:
        self._recipe = (name, progress_unit, arguments)
        self._making = threading.Lock()
        self._facts: dict[str, Any] | None = None

    @property
    def facts(self) -> dict[str, Any]:
        """What the engine said of it."""
        if self._facts is None:
            # After a fork the lock may be held for ever, so the refusal comes first.
            engine()
            with self._making:
                if self._facts is None:
                    name, unit, arguments = self._recipe
                    self._facts = call(name, progress=Progress(unit), **arguments)
        return self._facts

    def __getstate__(self) -> tuple[str, str, dict[str, object]]:
        return self._recipe

    def __setstate__(self, recipe: tuple[str, str, dict[str, object]]) -> None:
        self._recipe, self._making, self._facts = recipe, threading.Lock(), None

    def __del__(self) -> None:
        if not sys.is_finalizing() and self._facts is not None and _owner == os.getpid():
            engine().asymqecc_free(self._facts["handle"])


def _plain(name: str, value: object) -> object:
    """JSON has no infinity, and a count such as 1e6 must arrive as a whole number."""
    if isinstance(value, tuple | list):
        return [_plain(name, each) for each in value]
    if not isinstance(value, float):
        return value
    if math.isnan(value) or value == -math.inf:
        raise ValueError(f"{name} cannot be {value}.")
    return "inf" if value == math.inf else int(value) if value.is_integer() else value


def _as_json(value: Any) -> object:
    if isinstance(value, Held):
        return value.facts["handle"]
    if isinstance(value, np.ndarray):
        return [value.ctypes.data, value.nbytes]
    if isinstance(value, np.generic):
        return value.item()
    return operator.index(value)
