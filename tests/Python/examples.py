"""Circuits and helpers that several tests share."""

import pathlib
import subprocess
import sys
import textwrap

ROOT = pathlib.Path(__file__).parents[2]
SURFACE = ROOT / "tests/Data/lookup/surface-3.stim"
FAULTS = ROOT / "tests/Data/faults"
IONS = ROOT / "samples/Devices/ions.json"


def repetition(bits, p):
    """Noisy bits that are measured once and compared with their neighbours. The observable is bit 0."""
    qubits = " ".join(map(str, range(bits)))
    checks = "".join(f"DETECTOR rec[{i - bits}] rec[{i + 1 - bits}]\n" for i in range(bits - 1))
    return f"X_ERROR({p}) {qubits}\nM {qubits}\n{checks}OBSERVABLE_INCLUDE(0) rec[{-bits}]\n"


def lines_of(rows):
    return "".join("".join(str(int(bit)) for bit in row) + "\n" for row in rows)


def run_python(script):
    """Returns what a new interpreter prints. One that hangs or crashes fails the test."""
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(script)], capture_output=True, text=True, timeout=120, check=False
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()
