"""Checks that the processor can run the engine, which would otherwise end the process when it is loaded."""

import importlib

import numpy as np

# With these two, every processor has the rest of x86-64-v3 too.
_NEEDED = ("AVX2", "FMA3")


def require_instructions() -> None:
    """NumPy has asked the processor already, in a way that works on every system."""
    core = "numpy._core" if int(np.__version__.split(".")[0]) >= 2 else "numpy.core"
    features: dict[str, bool] = getattr(importlib.import_module(f"{core}._multiarray_umath"), "__cpu_features__", {})
    is_x86 = features.get("SSE2", False)
    if is_x86 and (missing := [name for name in _NEEDED if not features.get(name, True)]):
        raise ImportError(
            f"asymqecc needs a processor with {' and '.join(missing)}, as most have had since 2013. "
            "The .NET tool and library run without them."
        )
