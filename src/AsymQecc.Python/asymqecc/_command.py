"""The asymqecc command."""

import json
import signal
import sys

from ._native import engine


def main() -> int:
    # The command has its own handler, which lets it give its results so far.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    exit_code: int = engine().asymqecc_main(json.dumps(sys.argv[1:]).encode())
    return exit_code
