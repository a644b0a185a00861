"""Every form in which Stim, Qiskit and NumPy hand over shots."""

import tracemalloc
import types

import numpy as np
import pytest
from examples import repetition

import asymqecc

# Each detector has an observable of its own, so the answers show every bit as it was read.
ECHO = "".join(f"error(0.4) D{i} L{i}\n" for i in range(11))
BITS = np.random.default_rng(1).integers(0, 2, (12, 11), dtype=np.uint8)
PACKED = np.packbits(BITS, axis=1, bitorder="little")
STRINGS = ["".join(map(str, row[::-1])) for row in BITS]


@pytest.mark.parametrize(
    ("shots", "options"),
    [
        pytest.param(BITS.astype(bool), {}, id="booleans"),
        pytest.param(BITS.astype(">i8"), {}, id="big-endian integers"),
        pytest.param(BITS.astype(float), {}, id="floats"),
        pytest.param(BITS.tolist(), {}, id="lists"),
        pytest.param(np.asfortranarray(BITS), {}, id="column order"),
        pytest.param(np.repeat(BITS, 2, axis=1)[:, ::2], {}, id="strided"),
        pytest.param(BITS[np.newaxis], {}, id="leading axis"),
        pytest.param(BITS[:, ::-1], {"bit_order": "big"}, id="bit 0 last"),
        pytest.param(PACKED, {"bit_packed_shots": True}, id="packed"),
        pytest.param(np.asfortranarray(PACKED), {"bit_packed_shots": True}, id="packed in column order"),
        pytest.param(PACKED | np.uint8([0, 0xF8]), {"bit_packed_shots": True}, id="packed with padding set"),
        pytest.param(types.SimpleNamespace(array=PACKED[:, ::-1], num_bits=11), {}, id="BitArray"),
        pytest.param(STRINGS, {}, id="memory"),
        pytest.param({key[:3] + " " + key[3:]: 1 for key in STRINGS}, {}, id="counts"),
    ],
)
def test_each_layout_is_read(shots, options):
    assert np.array_equal(asymqecc.Decoder(ECHO).decode_batch(shots, **options), BITS)


def test_counts_are_repeated_and_answers_can_be_packed():
    answers = asymqecc.Decoder(ECHO).decode_batch({STRINGS[0]: 2, STRINGS[1]: 1}, bit_packed_predictions=True)
    assert np.array_equal(answers, PACKED[[0, 0, 1]])


def test_no_shots_give_no_answers():
    assert asymqecc.Decoder(ECHO).decode_batch([]).shape == (0, 11)


def test_packed_shots_are_not_copied():
    decoder = asymqecc.Decoder(repetition(401, 1e-6))
    shots = np.zeros((100_000, 50), np.uint8)
    shots.flags.writeable = False
    tracemalloc.start()
    decoder.decode_batch(shots, bit_packed_shots=True)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < shots.nbytes / 10


@pytest.mark.parametrize(
    ("shots", "options", "cause"),
    [
        (PACKED, {}, "give bit_packed_shots=True"),
        (BITS, {"bit_packed_shots": True}, "drop bit_packed_shots"),
        (PACKED.astype(int), {"bit_packed_shots": True}, "must be uint8"),
        (BITS[:, :10], {}, "11 detectors, but a row has 10"),
        (BITS[0], {}, "a row for each shot"),
        ([[0] * 11, [0]], {}, "all of one length"),
        (BITS * 2, {}, "0 or 1"),
        (np.full((1, 11), np.nan), {}, "0 or 1"),
        (np.full((1, 11), None), {}, "booleans or numbers"),
        (["0x1f"], {}, "0x1f"),
        ({STRINGS[0]: 0.5}, {}, "whole numbers"),
        (BITS, {"bit_order": "qiskit"}, "'little' or 'big'"),
    ],
)
def test_a_wrong_array_names_the_cause(shots, options, cause):
    with pytest.raises(ValueError, match=cause):
        asymqecc.Decoder(ECHO).decode_batch(shots, **options)
