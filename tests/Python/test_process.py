"""Threads, processes, signals and memory."""

import concurrent.futures
import importlib.metadata
import pathlib
import pickle
import subprocess
import sys

import numpy as np
import pytest
from examples import SURFACE, repetition, run_python

import asymqecc

# Hours of work each.
ENDLESS = [
    "asymqecc.simulate(circuit, 10**12)",
    "asymqecc.Decoder(circuit, exact=True).decode_batch(np.tile(circuit.sample(100)[0], (20_000, 1)))",
]


@pytest.mark.parametrize("options", [{}, {"exact": True}, {"lookup": True, "max_kilobytes": 64}])
def test_a_decoder_serves_several_threads_and_survives_pickling(options):
    decoder = asymqecc.Decoder(SURFACE, **options)
    batches = [decoder.circuit.sample(500, seed=seed)[0] for seed in range(8)]
    alone = [decoder.decode_batch(batch) for batch in batches]
    shared = pickle.loads(pickle.dumps(decoder))
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert np.array_equal(list(pool.map(shared.decode_batch, batches)), alone)


@pytest.mark.parametrize("work", ENDLESS)
def test_a_long_call_shows_progress_and_stops_on_ctrl_c(work):
    """The signal comes from another thread, which can only run if the interpreter's lock is free."""
    printed = run_python(f"""
        import io, os, signal, sys, threading, time
        import numpy as np
        import asymqecc

        class Terminal(io.StringIO):
            def isatty(self):
                return True

        def interrupt():
            while "shots" not in terminal.getvalue():
                time.sleep(0.01)
            os.kill(os.getpid(), signal.SIGINT)

        signal.signal(signal.SIGINT, signal.default_int_handler)
        sys.stderr = terminal = Terminal()
        circuit = asymqecc.Circuit({str(SURFACE.with_name("nine-ions-waiting.stim"))!r})
        threading.Thread(target=interrupt, daemon=True).start()
        try:
            {work}
        except KeyboardInterrupt:
            print("stopped", asymqecc.find_code(5).n)
    """)
    assert printed == "stopped 5"


@pytest.mark.parametrize(("before", "outcome"), [("pass", "5"), ("asymqecc.find_code(5)", "use threads")])
def test_a_forked_process_works_or_is_told_what_to_do(before, outcome):
    printed = run_python(f"""
        import os
        import asymqecc

        {before}
        if os.fork() == 0:
            try:
                print(asymqecc.find_code(5).n, flush=True)
            except RuntimeError as error:
                print(error, flush=True)
            os._exit(0)
        os.wait()
    """)
    assert outcome in printed


@pytest.mark.parametrize(
    ("work", "calls"),
    [("decoder.decode_batch(shot, bit_packed_shots=True)", 1_000_000), ("asymqecc.Decoder(text)", 10_000)],
)
def test_many_calls_leak_nothing(work, calls):
    """The engine's collector gets little room, so that its garbage does not look like a leak."""
    growth = run_python(f"""
        import os, resource
        os.environ["DOTNET_GCgen0size"] = "100000"
        import numpy as np
        import asymqecc

        text = {repetition(3, 0.1)!r}
        decoder, shot = asymqecc.Decoder(text), np.ones((1, 1), np.uint8)
        peaks = []
        for calls in {calls} // 5, {calls}:
            for _ in range(calls):
                {work}
            peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
        print(peaks[1] / peaks[0])
    """)
    assert float(growth) < 1.1


def test_a_processor_without_avx2_gets_an_import_error():
    printed = run_python("""
        from numpy._core._multiarray_umath import __cpu_features__
        __cpu_features__.update(SSE2=True, AVX2=False)
        try:
            import asymqecc
        except ImportError as error:
            print(error)
    """)
    assert "needs a processor with AVX2" in printed


def test_the_package_brings_the_command(command):
    script = pathlib.Path(sys.executable).with_name("asymqecc")
    words = ["inspect", "--named", "five", "--error-rate", "0.01"]
    assert subprocess.run([script, *words], capture_output=True, text=True, check=True).stdout == command(*words)
    version = subprocess.run([script, "--version"], capture_output=True, text=True, check=True).stdout
    assert version.strip().partition("+")[0] == importlib.metadata.version("asymqecc")
    refused = subprocess.run([script, "inspect", "missing.txt"], capture_output=True, text=True, check=False)
    assert (refused.returncode, "missing.txt" in refused.stderr) == (1, True)
