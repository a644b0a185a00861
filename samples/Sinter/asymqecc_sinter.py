"""Lets sinter decode with `asymqecc decode --dem`.

    sinter collect --circuits memory.stim --decoders asymqecc asymqecc-pruned \
        --custom_decoders_module_function asymqecc_sinter:sinter_decoders --max_shots 100000
"""

import contextlib
import pathlib
import subprocess
import tempfile
import threading

try:
    from sinter import CompiledDecoder, Decoder
except ImportError:
    # Nothing else is needed from sinter, so the adapter can be used and tested without it.
    CompiledDecoder = Decoder = object


class AsymQeccDecoder(Decoder):
    """Without a gap it is exact, unless the model is too wide for that."""

    def __init__(self, command: str = "asymqecc", gap: float | str | None = None) -> None:
        self.command = command
        self.gap = gap

    def compile_decoder_for_dem(self, *, dem) -> "RunningDecoder":
        return RunningDecoder(self, str(dem), dem.num_detectors, dem.num_observables)

    def decode_via_files(
        self,
        *,
        num_shots: int,
        num_dets: int,
        num_obs: int,
        dem_path: pathlib.Path,
        dets_b8_in_path: pathlib.Path,
        obs_predictions_b8_out_path: pathlib.Path,
        tmp_dir: pathlib.Path,
    ) -> None:
        """Reads detection events and writes predicted observable flips, both in Stim's b8 format."""
        model = pathlib.Path(dem_path).read_text()
        with contextlib.closing(RunningDecoder(self, model, num_dets, num_obs)) as running:
            flips = running.decode(pathlib.Path(dets_b8_in_path).read_bytes(), num_shots)
        pathlib.Path(obs_predictions_b8_out_path).write_bytes(flips)


class RunningDecoder(CompiledDecoder):
    """One process for a task. It ends when its input closes, so also when sinter kills this worker."""

    def __init__(self, decoder: AsymQeccDecoder, model: str, detectors: int, observables: int) -> None:
        self.flip_bytes = (observables + 7) // 8
        self.process = None
        self.last_words = ""
        self.is_trivial = detectors == 0 or observables == 0
        if self.is_trivial:
            # Such shots or answers take no bytes, so they could not be counted.
            return

        # One thread, since sinter already runs a worker on each core.
        options = ["--format", "b8", "--threads", "1", *(["--gap", str(decoder.gap)] if decoder.gap else [])]

        # The file has no name, so nothing is left behind. Linux and macOS reach it through /dev/fd.
        with tempfile.TemporaryFile() as file:
            file.write(model.encode())
            file.seek(0)
            self.process = subprocess.Popen(
                [decoder.command, "decode", "--dem", f"/dev/fd/{file.fileno()}", *options],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                pass_fds=[file.fileno()],
            )

        # sinter sizes its batches by their time, which must not include the start-up.
        self.decode(bytes((detectors + 7) // 8), 1)

    def decode_shots_bit_packed(self, *, bit_packed_detection_event_data):
        import numpy

        shots = len(bit_packed_detection_event_data)
        flips = self.decode(bit_packed_detection_event_data.tobytes(), shots)
        return numpy.frombuffer(flips, dtype=numpy.uint8).reshape(shots, self.flip_bytes)

    def decode(self, events: bytes, shots: int) -> bytes:
        if self.is_trivial:
            return bytes(shots * self.flip_bytes)
        if self.process is None:
            raise self._ended()

        # Another thread writes, since both pipes fill up in a large batch.
        writer = threading.Thread(target=self._send, args=[events], daemon=True)
        writer.start()
        flips = self.process.stdout.read(shots * self.flip_bytes)
        writer.join()
        if len(flips) < shots * self.flip_bytes:
            self.close()
            raise self._ended()
        return flips

    def close(self) -> None:
        """Ends the process, and keeps what it had to say."""
        process, self.process = self.process, None
        if process is not None:
            self.last_words = process.communicate()[1].decode().strip()

    def __del__(self) -> None:
        self.close()

    def _ended(self) -> RuntimeError:
        return RuntimeError(self.last_words or "asymqecc ended before it had answered.")

    def _send(self, events: bytes) -> None:
        # If the process has gone, the reader finds out why.
        with contextlib.suppress(BrokenPipeError):
            self.process.stdin.write(events)
            self.process.stdin.flush()


def sinter_decoders() -> dict[str, AsymQeccDecoder]:
    return {"asymqecc": AsymQeccDecoder(), "asymqecc-pruned": AsymQeccDecoder(gap="auto")}
