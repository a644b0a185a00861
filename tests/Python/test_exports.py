"""Each back end's own software loads and runs what is exported for it, and what it returns is decoded."""

import json

import cirq
import pytest
from cirq.contrib.qasm_import import circuit_from_qasm
from examples import FAULTS, IONS
from qiskit import qasm2, transpile
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.transpiler import CouplingMap
from qiskit_aer import AerSimulator
from qiskit_aer.primitives import SamplerV2

import asymqecc


@pytest.fixture(scope="module")
def readme_circuit():
    """As the README designs it, but with less effort."""
    return str(asymqecc.design(asymqecc.find_code(9, 1, 1), IONS, 10, steps=50).memory_x)


def counts_from_aer(program):
    return AerSimulator(method="stabilizer", seed_simulator=1).run(qasm2.loads(program), shots=20).result().get_counts()


def registers_from_aer(program):
    """A list of strings for each register, as Quantinuum's service returns them."""
    sampler = SamplerV2(seed=1, options={"backend_options": {"method": "stabilizer"}})
    data = sampler.run([qasm2.loads(program)], shots=20).result()[0].data
    assert len(data) > 1
    assert all(bits.num_bits <= 32 for bits in data.values())
    return {name: bits.get_bitstrings() for name, bits in data.items()}


def measurements_from_cirq(program):
    result = cirq.CliffordSimulator(seed=1).run(circuit_from_qasm(program), repetitions=20)
    return {key: bits.tolist() for key, bits in result.measurements.items()}


@pytest.mark.parametrize("options", [[], ["--no-reset"]])
@pytest.mark.parametrize(
    ("backend", "run"),
    [
        ("qiskit", counts_from_aer),
        ("quantinuum", counts_from_aer),
        ("quantinuum", registers_from_aer),
        ("cirq", measurements_from_cirq),
    ],
)
def test_noiseless_shots_fire_no_detector(backend, run, options, readme_circuit, command, tmp_path):
    (tmp_path / "given.stim").write_text(readme_circuit)
    program = command("export", "given.stim", "--for", backend, *options)
    assert ("\nreset" in program) == (not options)
    (tmp_path / "shots.json").write_text(json.dumps(run(program)))
    command("export", "given.stim", "--compact", *options, "--out", "run.stim")
    report = json.loads(
        command("decode", "--circuit", "run.stim", "--in", "shots.json", "--format", "counts", "--json")
    )
    assert (report["shots"], report["failures"], report["eventRate"]) == (20, 0, 0)


def test_programs_transpile_for_a_grid(readme_circuit):
    grid = GenericBackendV2(25, coupling_map=CouplingMap.from_grid(5, 5), seed=1)
    with pytest.warns(asymqecc.AsymQeccWarning, match="will not wait"):
        waiting = asymqecc.Circuit(FAULTS / "stall-loop.stim").export()
    for text in waiting, asymqecc.Circuit(readme_circuit).export():
        program = qasm2.loads(text)
        assert all(len(step.qubits) == program.num_qubits for step in program.data if step.name == "barrier")
        assert transpile(program, grid, seed_transpiler=1).count_ops()["measure"] == program.num_clbits


def test_an_export_is_the_commands(command):
    circuit = asymqecc.Circuit(FAULTS / "stall-loop.stim")
    options = ["--for", "quantinuum", "--wait", "20us", "--no-reset"]
    assert circuit.without_resets().export(backend="quantinuum", wait=20e-6) == command(
        "export", FAULTS / "stall-loop.stim", *options
    )
