import itertools
import json

import numpy as np
import pytest
from examples import FAULTS, SURFACE, lines_of, repetition

import asymqecc

KINDS = [
    pytest.param({}, ["--gap", "auto"], id="pruned"),
    pytest.param({"exact": True}, [], id="exact"),
    pytest.param({"lookup": True, "max_kilobytes": 64}, ["--lookup", "--max-kilobytes", 64], id="lookup"),
]


@pytest.mark.parametrize(("options", "flags"), KINDS)
def test_answers_are_the_commands(options, flags, command, tmp_path):
    model = asymqecc.Circuit(SURFACE).export("dem")
    events, flips = asymqecc.Circuit(model).sample(3000, seed=1)
    (tmp_path / "in.dem").write_text(model)
    (tmp_path / "in.01").write_text(lines_of(events))
    answers = asymqecc.Decoder(model, **options).decode_batch(events)
    assert lines_of(answers) == command("decode", "--dem", "in.dem", "--in", "in.01", *flags)
    assert np.count_nonzero(answers != flips) < np.count_nonzero(flips) / 10


@pytest.mark.parametrize("options", [{}, {"exact": True}, {"lookup": True}])
def test_five_bits_are_decoded_by_their_majority(options):
    results = np.array(list(itertools.product([0, 1], repeat=5)))
    majority = results.sum(axis=1, keepdims=True) > 2
    decoder = asymqecc.Decoder(repetition(5, 0.4), **options)
    assert np.array_equal(decoder.read_batch(results), majority)
    assert np.array_equal(decoder.decode_batch(results[:, 1:] ^ results[:, :-1]), majority ^ results[:, :1])


@pytest.mark.parametrize("exact", [False, True])
def test_a_confidence_is_the_posterior(exact):
    decoder = asymqecc.Decoder(repetition(3, 0.1), exact=exact)
    flips, confidence = decoder.decode([1, 0], return_confidence=True)
    assert (flips.tolist(), confidence) == ([1], pytest.approx(0.9, rel=2e-3))
    _, confidences = decoder.decode_batch([[0, 0], [1, 1]], return_confidence=True)
    assert confidences == pytest.approx([0.729 / 0.730, 0.9], rel=2e-3)


def test_a_tables_rate_is_that_of_a_vote():
    table = asymqecc.Decoder(repetition(3, 0.1), lookup=True)
    assert table.failure_rate == pytest.approx(3 * 0.1**2 * 0.9 + 0.1**3)
    assert table.failure_rate_under(repetition(3, 0.2)) == pytest.approx(3 * 0.2**2 * 0.8 + 0.2**3)
    assert repr(table) == "<asymqecc.Decoder: lookup table, 2 detectors, failure rate 2.800e-02>"


@pytest.mark.parametrize("language", ["c", "verilog"])
def test_an_exported_table_is_the_commands(language, command):
    exported = asymqecc.Decoder(FAULTS / "vote.stim", lookup=True).export(language, "vote")
    assert exported == command("export", FAULTS / "vote.stim", "--lookup", "--format", language, "--name", "vote")


def test_a_simulation_is_the_commands(command):
    report = json.loads(command("simulate", SURFACE, "--gap", "auto", "--shots", 5000, "--seed", 3, "--json"))
    assert asymqecc.simulate(SURFACE, 5000, seed=3).failures == report["failures"] > 0


def test_post_selection_keeps_the_shots_that_agree():
    counts = asymqecc.simulate(repetition(3, 0.1), 1e5, postselect=[0, 1])
    assert counts.discarded == pytest.approx(27_000, rel=0.03)
    assert counts.low < 0.001 / 0.730 < counts.high
    assert isinstance(asymqecc.simulate(repetition(3, 1e-9), 10).rate, float)


def test_sweep_bits_say_what_was_prepared():
    decoder = asymqecc.Decoder("CX sweep[0] 0\n" + repetition(3, 0.1))
    assert decoder.read_batch([[1, 1, 0], [1, 1, 0]], sweeps=[[0], [1]]).tolist() == [[1], [0]]


def test_a_fit_is_the_commands_and_finds_the_noise(command, tmp_path):
    results = np.random.default_rng(1).random((20_000, 5)) < 0.1
    (tmp_path / "in.stim").write_text(repetition(5, 0.01))
    (tmp_path / "in.01").write_text(lines_of(results))
    command("fit", "--circuit", "in.stim", "--in", "in.01", "--out", "out.stim")
    report = asymqecc.fit(tmp_path / "in.stim", results)
    assert str(report.circuit) == (tmp_path / "out.stim").read_text()
    vote_of_five = 10 * 0.1**3 * 0.9**2 + 5 * 0.1**4 * 0.9 + 0.1**5
    assert asymqecc.Decoder(report.circuit, lookup=True).failure_rate == pytest.approx(vote_of_five, rel=0.1)


def test_shots_in_the_wrong_order_are_warned_of():
    events, _ = asymqecc.Circuit(SURFACE).sample(500, bit_packed=True)
    with pytest.warns(asymqecc.AsymQeccWarning, match="bit_order") as caught:
        asymqecc.Decoder(SURFACE).decode_batch(events[:, ::-1], bit_packed_shots=True)
    assert caught[0].filename == __file__


def test_an_impossible_shot_is_warned_of():
    with pytest.warns(asymqecc.AsymQeccWarning, match="1 of 1 shots are not explained"):
        _, confidence = asymqecc.Decoder("error(0.1) D0 D1 L0").decode([1, 0], return_confidence=True)
    assert confidence == 0


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: asymqecc.Decoder("H 0\nFROB 1"), "FROB"),
        (lambda: asymqecc.Decoder(7), "its text or a path"),
        (lambda: asymqecc.Decoder(SURFACE, lookup=True, exact=True), "only one"),
        (lambda: asymqecc.Decoder(SURFACE, lookup=True, max_kilobytes=0), "max_kilobytes"),
        (lambda: asymqecc.Decoder(SURFACE).failure_rate, "lookup=True"),
        (lambda: asymqecc.Decoder("error(0.1) D0 L0").read_batch([[0]]), "decode_batch"),
    ],
)
def test_a_bad_argument_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
