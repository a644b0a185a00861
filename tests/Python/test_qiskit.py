import math
import statistics

import chips
import numpy as np
import pytest
from examples import SURFACE, repetition
from qiskit.circuit.library import CZGate
from qiskit.primitives import StatevectorSampler
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.transpiler import CouplingMap, InstructionProperties, Target

import asymqecc

# Three data qubits and two helpers in a line, for two rounds with a wait before each.
LINE = """
R 0 1 2 3 4
X 0 2 4
TICK
REPEAT 2 {
    I 0 2 4
    TICK
    CX 0 1 2 3
    TICK
    CX 2 1 4 3
    TICK
    MR 1 3
    DETECTOR rec[-2]
    DETECTOR rec[-1]
    TICK
}
M 4 2 0
DETECTOR rec[-1] rec[-2] rec[-5]
DETECTOR rec[-2] rec[-3] rec[-4]
OBSERVABLE_INCLUDE(0) rec[-1]
"""

SHORT_SURFACE = SURFACE.read_text().replace("REPEAT 9", "REPEAT 1")
CHIPS = [chips.lattice, chips.heavy_hex]
quietly = pytest.mark.filterwarnings("ignore::asymqecc.AsymQeccWarning")


def pairs_of(program):
    return {
        tuple(program.find_bit(qubit).index for qubit in step.qubits)
        for step in program.data
        if len(step.qubits) == 2 and step.name != "barrier"
    }


@quietly
@pytest.mark.parametrize("chip", CHIPS)
@pytest.mark.parametrize("level", [1, 3])
@pytest.mark.parametrize("circuit", [LINE, SHORT_SURFACE], ids=["line", "surface"])
def test_the_chip_accepts_the_program_and_noiseless_shots_never_fail(chip, level, circuit):
    target = chip()
    job = asymqecc.qiskit.prepare(circuit, target, wait=1e-6, optimization_level=level)
    for step in job.program.data:
        qubits = tuple(job.program.find_bit(qubit).index for qubit in step.qubits)
        assert step.name == "barrier" or target.instruction_supported(step.name, qubits)
    results = job.measurements(chips.simulate(job.program, 30))
    observables, confidences = asymqecc.Decoder(job.circuit).read_batch(results, return_confidence=True)
    assert not observables.any()
    assert len(set(confidences)) == 1, "Every shot must be that without detection events."
    assert job.circuit.num_detectors == asymqecc.Circuit(circuit).num_detectors


@quietly
@pytest.mark.parametrize("chip", CHIPS)
@pytest.mark.parametrize(("circuit", "shots"), [(LINE, 6000), (SHORT_SURFACE, 3000)], ids=["line", "surface"])
def test_aers_failures_agree_with_the_rate(chip, circuit, shots):
    target = chip()
    job = asymqecc.qiskit.prepare(circuit, target, wait=50e-6)
    results = job.measurements(chips.noisy_shots(job.program, target, shots))
    failures = asymqecc.Decoder(job.circuit).read_batch(results).sum()
    assert failures > 20
    assert failures == pytest.approx(job.rate * shots, abs=4 * math.sqrt(failures + failures**2 / 1000))


def test_the_noise_is_the_calibrations():
    """One wrong result, or 8 of the gate's 15 errors, or a flip during the wait, changes the observable."""
    target = chips.lattice()
    circuit = "CZ 0 1\nTICK\nI 0\nTICK\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]"
    job = asymqecc.qiskit.prepare(circuit, target, wait=20e-6, initial_layout=[7, 8], optimization_level=0)
    flips = [
        target["measure"][7,].error,
        target["cz"][7, 8].error * 5 / 4 * 8 / 15,
        -math.expm1(-20e-6 / target.qubit_properties[7].t1) / 2,
    ]
    expected = (1 - math.prod(1 - 2 * flip for flip in flips)) / 2
    assert asymqecc.Decoder(job.circuit, lookup=True).failure_rate == pytest.approx(expected, rel=1e-4)


@pytest.mark.filterwarnings("error")
def test_a_circuit_that_fits_is_not_warned_of():
    job = asymqecc.qiskit.prepare(SHORT_SURFACE, chips.lattice())
    assert job.uncorrectable_fault is None
    assert repr(job) == "<asymqecc.qiskit.Job: 48 two-qubit gates, survives every single fault>"


def test_a_circuit_that_routing_breaks_is_warned_of():
    with pytest.warns(asymqecc.AsymQeccWarning, match="Routing took the two-qubit gates from 48 to") as caught:
        job = asymqecc.qiskit.prepare(SHORT_SURFACE, chips.heavy_hex())
    assert job.uncorrectable_fault in str(caught[-1].message)
    assert caught[-1].filename == __file__


@quietly
def test_dead_gates_and_dead_qubits_are_avoided():
    """Without optimisation, Qiskit would take the first five qubits."""
    target = chips.chip(CouplingMap.from_grid(3, 3), CZGate(), has_reset=True)
    for pair in (0, 1), (1, 0):
        target.update_instruction_properties("cz", pair, InstructionProperties(80e-9, 1))
    target.update_instruction_properties("sx", (8,), InstructionProperties(32e-9, 1))
    used = pairs_of(asymqecc.qiskit.prepare(LINE, target, initial_layout=[0, 1, 2, 5, 7]).program)
    assert used
    assert not [pair for pair in used if 8 in pair or set(pair) == {0, 1}]
    assert asymqecc.qiskit.device(target)["qubits"] == 8


def test_missing_figures_get_stated_defaults():
    bare = Target.from_configuration(["cx", "rz", "sx", "x", "measure", "reset"], 5, CouplingMap.from_line(5))
    with pytest.warns(asymqecc.AsymQeccWarning, match="T1 as 0.0001.* reset error as that of a measurement.* 0.005"):
        job = asymqecc.qiskit.prepare(LINE.replace("I 0 2 4", ""), bare)
    assert "DEPOLARIZE2(0.00625)" in str(job.circuit)
    assert "X_ERROR(0.01)" in str(job.circuit)


def test_a_missing_figure_of_one_qubit_is_the_median_and_t2_is_capped():
    target = chips.chip(CouplingMap.from_line(3), CZGate(), has_reset=False)
    times = target.qubit_properties
    times[0].t1, times[0].t2 = None, 1.0
    target.qubit_properties = times
    with pytest.warns(
        asymqecc.AsymQeccWarning, match=f"T1 as the chip's median, {(times[1].t1 + times[2].t1) / 2:.3g}"
    ):
        asymqecc.qiskit.prepare("X 0\nI 0\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]", target, wait=1e-6, initial_layout=[0])


@quietly
def test_results_are_taken_as_qiskit_returns_them():
    job = asymqecc.qiskit.prepare("X 0 1\n" + repetition(3, 0), GenericBackendV2(3, seed=1))
    sampled = StatevectorSampler(seed=1).run([job.program], shots=4)
    result = chips.simulate(job.program, 4)
    rows = [
        job.measurements(each) for each in (sampled, sampled.result(), sampled.result()[0], result, result.get_counts())
    ]
    assert all(np.array_equal(each, rows[0]) for each in rows)
    assert rows[0].sum(axis=1).tolist() == [2] * 4
    assert not asymqecc.Decoder(job.circuit).read_batch(rows[0]).any()


def test_a_device_has_the_medians_as_pauli_probabilities():
    target = chips.heavy_hex()
    device = asymqecc.qiskit.device(target)
    assert device["twoQubit"]["gates"] == ["CX"]
    assert device["twoQubit"]["error"] == 5 / 4 * statistics.median(each.error for each in target["ecr"].values())
    assert device["measurement"]["idle"]["duration"] == 300 * chips.DT
    assert "reset" not in asymqecc.qiskit.device(chips.lattice())
    assert 0 < asymqecc.design(asymqecc.named_code("five"), device, 1, steps=10).rate < 0.5


@pytest.mark.parametrize(
    ("circuit", "options", "cause"),
    [
        (repetition(40, 0), {}, "needs 40 qubits, but the back end has 36"),
        ("error(0.1) D0 L0", {}, "no qubits"),
        ("OBSERVABLE_INCLUDE(0) Z0", {}, "measure it"),
        (LINE, {"wait": -1}, "wait must be"),
    ],
)
def test_a_bad_argument_names_its_cause(circuit, options, cause):
    with pytest.raises(ValueError, match=cause):
        asymqecc.qiskit.prepare(circuit, chips.lattice(), **options)
