"""Runs the command, as python -m asymqecc."""

import sys

from ._command import main

sys.exit(main())
