"""These tests run against the installed package."""

import os
import subprocess
import sys

import pytest


@pytest.fixture
def command(tmp_path):
    """Runs the command in a folder of its own, and returns what it prints. ASYMQECC_TOOL names the .NET tool."""
    tool = [os.environ["ASYMQECC_TOOL"]] if "ASYMQECC_TOOL" in os.environ else [sys.executable, "-m", "asymqecc"]

    def run(*words):
        done = subprocess.run([*tool, *map(str, words)], cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run
