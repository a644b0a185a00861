"""Shows how far a long call has come, where a person is watching."""

import sys
import time

_PATIENCE_SECONDS = 1.0


class Progress:
    """One line on standard error, which is wiped at the end."""

    def __init__(self, unit: str, total: int | None = None) -> None:
        self._unit = unit
        self._total = total
        self._start = time.monotonic()
        self._length = 0

    def show(self, done: int) -> None:
        elapsed = time.monotonic() - self._start
        if elapsed > _PATIENCE_SECONDS and _is_watched():
            total = "" if self._total is None else f" of {self._total:,}"
            count = f"{done:,}{total} {self._unit}, " if self._unit else ""
            self._write(f"asymqecc: {count}{elapsed:.0f} s")

    def wipe(self) -> None:
        if self._length:
            self._write("")

    def _write(self, line: str) -> None:
        print(f"\r{line:{self._length}}", end="" if line else "\r", file=sys.stderr, flush=True)
        self._length = len(line)


def _is_watched() -> bool:
    return sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
