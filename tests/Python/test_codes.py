import itertools
import json
import math
import pickle

import numpy as np
import pytest
from examples import IONS, ROOT, lines_of

import asymqecc

FIVE = ["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]


def pinned_attributes():
    """The C# tests hold the attribute against the same file."""
    for line in (ROOT / "tests/AsymQecc.Tests/Stability/Pinned.txt").read_text().splitlines():
        if line[:1].isdigit():
            arguments, results = line.split(" => ")
            yield pytest.param(arguments.split(), results.split()[0], id=arguments)


@pytest.mark.parametrize(("words", "fingerprint"), list(pinned_attributes()))
def test_each_code_is_the_attributes(words, fingerprint):
    n, k, tg, tz, seed = map(int, words[:5])
    method = {"Auto": "auto", "SyndromeAssignment": "syndrome-assignment"}[words[6]]
    effort = int(words[8]) if len(words) > 8 else 1
    code = asymqecc.find_code(n, tg, tz, k=k, seed=seed, prevalent=words[5], method=method, effort=effort)
    assert code.fingerprint == fingerprint


def test_stabilizers_are_the_commands(command):
    report = json.loads(command("inspect", "--n", 9, "--tg", 1, "--tz", 1, "--seed", 42, "--json"))
    assert asymqecc.find_code(n=9, tg=1, tz=1, seed=42).stabilizers == report["generators"]


def test_a_tailored_code_is_the_commands(command):
    report = json.loads(command("inspect", "--n", 7, "--tailored", "0.01,100", "--json"))
    assert asymqecc.tailored_code(7, 0.01, 100).stabilizers == report["generators"]


def test_the_nine_qubit_code_corrects_any_error_and_one_z():
    code = asymqecc.find_code(n=9, tg=1, tz=1, seed=42)
    decoder = code.decoder()
    for (first, second), letter in itertools.product(itertools.permutations(range(9), 2), "XYZ"):
        error = "".join(letter if i == first else "Z" if i == second else "I" for i in range(9))
        assert not code.is_logical_error(error, decoder.decode(code.syndrome(error)))
    assert code.is_logical_error(code.logical_x[0])


def test_the_five_qubit_codes_cwep_is_that_of_two_or_more_errors():
    code, p = asymqecc.read_code(FIVE), 0.01
    assert (code.n, code.k, code.tg, code.distance()) == (5, 1, 1, 3)
    assert code.cwep(asymqecc.Channel.biased(p, 10)) == pytest.approx(1 - (1 - p) ** 5 - 5 * p * (1 - p) ** 4)


def test_a_repetition_code_fails_as_a_vote_does():
    channel, p = asymqecc.Channel.biased(0.1, math.inf), 0.1
    decoder = asymqecc.read_code(["XXI", "IXX"]).decoder(channel)
    rate = 3 * p**2 * (1 - p) + p**3
    assert decoder.logical_error_rate(channel) == pytest.approx(rate)
    sampled = decoder.simulate(channel, 1e5, seed=1)
    assert sampled.low < rate < sampled.high < 1.1 * rate


def test_a_batch_of_syndromes_gets_the_commands_answers(command, tmp_path):
    syndromes = np.array(list(itertools.product([0, 1], repeat=4)))
    (tmp_path / "five.txt").write_text("\n".join(FIVE))
    (tmp_path / "in.01").write_text(lines_of(syndromes))
    flips = asymqecc.read_code(tmp_path / "five.txt").decoder().decode_batch(syndromes)
    assert lines_of(flips) == command("decode", "five.txt", "--in", "in.01")


def test_a_design_is_the_commands(command, tmp_path):
    report = json.loads(
        command("design", "--named", "five", "--device", IONS, "--rounds", 2, "--steps", 20, "--out", "five", "--json")
    )
    design = asymqecc.design(asymqecc.named_code("five"), json.loads(IONS.read_text()), 2, steps=20)
    assert str(design.memory_x) == (tmp_path / "five/memory-x.stim").read_text()
    assert design.rate == report["rate"]
    assert "any two qubits can share a gate" in repr(design)


def test_a_recommendation_comes_best_first():
    device = json.loads(IONS.read_text()) | {"qubits": 8}
    found = asymqecc.recommend(device, 1, steps=5)
    rates = [candidate.design.rate for candidate in found.candidates]
    assert len(rates) > 1
    assert rates == sorted(rates)
    assert all(candidate.design.qubits <= 8 for candidate in found.candidates)


def test_codes_for_a_channel_are_ranked_as_by_the_command(command):
    printed = command("recommend", "--error-rate", 0.01, "--asymmetry", 100, "--max-qubits", 9, "--top", 1)
    [best] = asymqecc.recommend_for_channel(asymqecc.Channel.biased(0.01, 100), 9, top=1)
    assert float(printed.splitlines()[1].split()[2]) == pytest.approx(best.rate, rel=1e-3)


def test_a_codes_decoder_can_be_pickled():
    decoder = pickle.loads(pickle.dumps(asymqecc.read_code(FIVE).decoder()))
    assert decoder.decode(decoder.code.syndrome("IIYII")) == "IIYII"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: asymqecc.find_code(8, 1, 1), "n = 9|165"),
        (lambda: asymqecc.find_code(9.5), "n cannot be 9.5"),
        (lambda: asymqecc.find_code(9, prevalent="W"), "prevalent must be one of"),
        (lambda: asymqecc.read_code(["XX", "ZI"]), "commute"),
        (lambda: asymqecc.read_code(FIVE, tg=2), "correct"),
        (lambda: asymqecc.read_code(FIVE).cwep((0.1, 0.1)), "three probabilities"),
        (lambda: asymqecc.Channel.biased(math.nan), "error_rate cannot be nan"),
        (lambda: asymqecc.design("five", IONS, 2), "find_code"),
    ],
)
def test_a_bad_argument_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
