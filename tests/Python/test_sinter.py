"""What sinter asks of a custom decoder: it pickles it, and calls it with keywords and bit-packed rows."""

import pickle

import numpy as np
import pytest

import asymqecc

# Three bits with two parity checks. The observable is the first bit.
MODEL = "error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1\n"
EVENTS = np.uint8([[0b00], [0b01], [0b11], [0b10]])
FLIPS = np.uint8([[0], [1], [0], [0]])


class DetectorErrorModel:
    """Stands for Stim's class of that name."""

    def __init__(self, text):
        self.text = text

    def __str__(self):
        return self.text


@pytest.fixture(params=["asymqecc", "asymqecc-lookup"])
def decoder(request):
    return pickle.loads(pickle.dumps(asymqecc.sinter_decoders()[request.param]))


def test_a_compiled_decoder_takes_and_gives_packed_rows(decoder):
    compiled = decoder.compile_decoder_for_dem(dem=DetectorErrorModel(MODEL))
    flips = compiled.decode_shots_bit_packed(bit_packed_detection_event_data=EVENTS)
    assert flips.dtype == np.uint8
    assert np.array_equal(flips, FLIPS)


@pytest.mark.parametrize(
    ("model", "event_bytes", "flip_bytes"), [("", 0, 0), ("error(0.1) D0", 1, 0), ("error(0.1) L8", 0, 2)]
)
def test_a_model_may_lack_detectors_or_observables(decoder, model, event_bytes, flip_bytes):
    compiled = decoder.compile_decoder_for_dem(dem=DetectorErrorModel(model))
    flips = compiled.decode_shots_bit_packed(bit_packed_detection_event_data=np.zeros((3, event_bytes), np.uint8))
    assert np.array_equal(flips, np.zeros((3, flip_bytes)))


def test_files_are_decoded(decoder, tmp_path):
    (tmp_path / "model").write_text(MODEL)
    (tmp_path / "events").write_bytes(EVENTS.tobytes())
    decoder.decode_via_files(
        num_shots=4,
        num_dets=2,
        num_obs=1,
        dem_path=tmp_path / "model",
        dets_b8_in_path=tmp_path / "events",
        obs_predictions_b8_out_path=tmp_path / "flips",
        tmp_dir=tmp_path,
    )
    assert (tmp_path / "flips").read_bytes() == FLIPS.tobytes()
