"""Decoders for sinter, which is Stim's sampler. It goes by their methods, so nothing of it is imported."""

import os
from typing import Any

import numpy as np

from . import _shots
from ._circuits import Circuit
from ._decoder import Decoder
from ._shots import Bytes


class CompiledSinterDecoder:
    """For the error model of one task."""

    def __init__(self, model: Circuit, lookup: bool) -> None:
        self._flip_bytes = _shots.bytes_for(model.num_observables)
        self._decoder = None
        if model.num_detectors > 0 and model.num_observables > 0:
            # One thread, since sinter already runs a worker on each core. Its shots come from the model itself.
            self._decoder = Decoder(model, lookup=lookup, threads=1)
            self._decoder._unchecked.clear()

    def decode_shots_bit_packed(self, *, bit_packed_detection_event_data: Bytes) -> Bytes:
        shots = bit_packed_detection_event_data
        if self._decoder is None:
            return np.zeros((len(shots), self._flip_bytes), np.uint8)
        return self._decoder.decode_batch(shots, bit_packed_shots=True, bit_packed_predictions=True)


class SinterDecoder:
    """What sinter pickles and sends to its workers."""

    def __init__(self, *, lookup: bool) -> None:
        self.lookup = lookup

    def compile_decoder_for_dem(self, *, dem: object) -> CompiledSinterDecoder:
        return CompiledSinterDecoder(Circuit(dem), self.lookup)

    def decode_via_files(
        self,
        *,
        num_shots: int,
        num_dets: int,
        num_obs: int,
        dem_path: os.PathLike[str],
        dets_b8_in_path: os.PathLike[str],
        obs_predictions_b8_out_path: os.PathLike[str],
        tmp_dir: os.PathLike[str],
    ) -> None:
        """Reads detection events and writes predicted flips, both in Stim's b8 format. The files may be pipes."""
        with open(dets_b8_in_path, "rb") as file:
            events = np.frombuffer(file.read(num_shots * _shots.bytes_for(num_dets)), np.uint8)
        shots = events.reshape(num_shots, _shots.bytes_for(num_dets))
        flips = self.compile_decoder_for_dem(dem=dem_path).decode_shots_bit_packed(
            bit_packed_detection_event_data=shots
        )
        with open(obs_predictions_b8_out_path, "wb") as file:
            file.write(flips.tobytes())


def sinter_decoders() -> dict[str, Any]:
    """For sinter's custom_decoders: asymqecc is the default decoder, and asymqecc-lookup the table."""
    return {"asymqecc": SinterDecoder(lookup=False), "asymqecc-lookup": SinterDecoder(lookup=True)}
