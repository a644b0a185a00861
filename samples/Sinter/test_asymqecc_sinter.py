"""Tests the adapter with plain Python. It needs asymqecc on the PATH."""

import os
import pathlib
import pickle
import subprocess
import sys
import tempfile
import unittest

from asymqecc_sinter import RunningDecoder, sinter_decoders

# Three bits with two parity checks. The observable is the first bit.
REPETITION = "error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1\n"


def decode(model: str, events: bytes, shots: int, detectors: int, observables: int) -> bytes:
    # sinter sends each decoder to its workers by pickling it.
    decoder = pickle.loads(pickle.dumps(sinter_decoders()["asymqecc"]))
    with tempfile.TemporaryDirectory(prefix="with a space") as name:
        folder = pathlib.Path(name)
        (folder / "dem").write_text(model)
        (folder / "dets").write_bytes(events)
        decoder.decode_via_files(
            num_shots=shots,
            num_dets=detectors,
            num_obs=observables,
            dem_path=folder / "dem",
            dets_b8_in_path=folder / "dets",
            obs_predictions_b8_out_path=folder / "flips",
            tmp_dir=folder,
        )
        return (folder / "flips").read_bytes()


class FileProtocolTests(unittest.TestCase):
    def test_each_shot_gets_the_majority_vote(self) -> None:
        self.assertEqual(decode(REPETITION, bytes([0, 1, 2, 3]), 4, 2, 1), bytes([0, 1, 0, 0]))

    def test_shots_are_padded_to_whole_bytes(self) -> None:
        self.assertEqual(decode("error(0.1) D8 L9\n", bytes([0, 1, 0, 0]), 2, 9, 10), bytes([0, 2, 0, 0]))

    def test_a_model_without_detectors_predicts_no_flip(self) -> None:
        self.assertEqual(decode("error(0.1) L0\n", b"", 3, 0, 1), bytes(3))

    def test_a_refusal_keeps_its_message(self) -> None:
        with self.assertRaisesRegex(RuntimeError, "(?i)line 1"):
            decode("mistake(0.1) D0\n", bytes(1), 1, 1, 1)


class RunningDecoderTests(unittest.TestCase):
    def test_one_process_answers_batches_of_any_size(self) -> None:
        running = RunningDecoder(sinter_decoders()["asymqecc-pruned"], REPETITION, 2, 1)
        process = running.process
        for repeats in (1, 0, 200_000, 3):
            self.assertEqual(running.decode(bytes([0, 1, 2, 3]) * repeats, 4 * repeats), bytes([0, 1, 0, 0]) * repeats)
        del running
        self.assertEqual(process.returncode, 0)

    def test_once_the_process_has_died_every_batch_raises(self) -> None:
        running = RunningDecoder(sinter_decoders()["asymqecc"], REPETITION, 2, 1)
        running.process.kill()
        running.process.wait()
        for _ in range(3):
            with self.assertRaisesRegex(RuntimeError, "ended before"):
                running.decode(bytes([1]), 1)

    def test_a_killed_worker_leaves_no_process_and_no_file(self) -> None:
        # The decoder shares the worker's error stream here, so that stream closes only when both have ended.
        worker = f"""
import os, subprocess, asymqecc_sinter as adapter
start = subprocess.Popen
subprocess.Popen = lambda *words, **options: start(*words, **(options | {{"stderr": None}}))
running = adapter.RunningDecoder(adapter.AsymQeccDecoder(), {REPETITION!r}, 2, 1)
os.kill(os.getpid(), 9)
"""
        with tempfile.TemporaryDirectory() as folder:
            run = subprocess.run(
                [sys.executable, "-B", "-c", worker],
                cwd=pathlib.Path(__file__).parent,
                env=os.environ | {"TMPDIR": folder},
                capture_output=True,
                timeout=60,
                check=False,
            )
            self.assertEqual((run.returncode, os.listdir(folder)), (-9, []))
