"""Goes from a device file to decoded counts. It needs Qiskit and Aer, and asymqecc on the PATH."""

import json
import math
import pathlib
import re
import subprocess
import sys
import tempfile
import unittest

import numpy
from qiskit import qasm2
from qiskit.primitives import StatevectorSampler

HERE = pathlib.Path(__file__).parent
SHOTS = 4000


def run(*words, given: str | None = None) -> str:
    return subprocess.run(list(map(str, words)), input=given, stdout=subprocess.PIPE, text=True, check=True).stdout


def counts_of(circuit: pathlib.Path, shots: int, *options) -> str:
    program = circuit.with_suffix(".qasm")
    run("asymqecc", "export", circuit, "--format", "qasm2", "--out", program)
    return run(sys.executable, HERE / "run_on_aer.py", program, "--shots", shots, *options)


def decode(circuit: pathlib.Path, counts: str) -> dict:
    return json.loads(run("asymqecc", "decode", "--circuit", circuit, "--gap", "auto", "--format", "counts", "--json", given=counts))


def failures(circuit: pathlib.Path, shots: int, *options) -> int:
    report = decode(circuit, counts_of(circuit, shots, "--seed", 1, *options))
    assert (report["shots"], report["unexplained"]) == (shots, 0), report
    return report["failures"]


class AerTests(unittest.TestCase):
    def check(self, code: str, device_name: str) -> None:
        device = HERE.parent / "Devices" / device_name
        with tempfile.TemporaryDirectory() as folder:
            options = ["--device", device, "--rounds", 4, "--steps", 3000, "--out", folder, "--json"]
            design = json.loads(run("asymqecc", "design", *code.split(), *options))
            circuits = sorted(pathlib.Path(folder).glob("*.stim"))
            self.assertEqual([failures(circuit, 100) for circuit in circuits], [0, 0])

            # Within four standard deviations of the count, and the whole interval of our own rate.
            count = sum(failures(circuit, SHOTS, "--device", device) for circuit in circuits)
            margin = 4 * math.sqrt(design["rate"] * SHOTS)
            print(f"{code}: {count / SHOTS:.3g} on Aer, against {design['rate']:.3g}")
            self.assertTrue(0 < design["low"] * SHOTS - margin < count < design["high"] * SHOTS + margin)

    def test_the_papers_code_with_product_bases(self) -> None:
        self.check("--n 9 --tg 1 --tz 1", "atoms.json")

    def test_the_five_qubit_code_with_votes_and_waits(self) -> None:
        self.check("--named five", "ions-waiting.json")

    def test_a_measured_device_is_designed_for(self) -> None:
        true = HERE.parent / "Devices/ions-waiting.json"
        with tempfile.TemporaryDirectory() as name:
            folder = pathlib.Path(name)
            guess, measured, fitted = folder / "guess.json", folder / "measured.json", folder / "fitted.stim"
            guess.write_text('{"qubits": 17, "twoQubit": {"error": 0.002}, "measurement": {"error": 0.002}, "wait": {"idle": 0.02}}')

            def design(device: pathlib.Path) -> float:
                options = ["--device", device, "--rounds", 4, "--steps", 3000, "--out", folder / device.stem, "--json"]
                return json.loads(run("asymqecc", "design", "--n", 9, "--tg", 1, "--tz", 1, *options))["rate"]

            design(guess)
            circuit = folder / "guess/memory-z.stim"
            first, second = (counts_of(circuit, 2 * SHOTS, "--device", true, "--seed", seed) for seed in (1, 2))
            fit = ["asymqecc", "fit", "--circuit", circuit, "--format", "counts", "--out", fitted, "--device-out", measured, "--json"]
            report = json.loads(run(*fit, given=first))
            self.assertAlmostEqual(report["means"]["wait.idle.Z"]["probability"], 0.02, delta=0.003)
            self.assertGreater(report["asymmetry"], 30)
            self.assertLess(decode(fitted, second)["failures"], 0.85 * decode(circuit, second)["failures"])

            # The new design does on Aer what the measured device promises.
            rate = design(measured)
            count = sum(failures(each, SHOTS, "--device", true) for each in (folder / "measured").glob("*.stim"))
            self.assertAlmostEqual(count, rate * SHOTS, delta=5 * math.sqrt(rate * SHOTS))

    def test_qiskits_own_arrays_are_read_in_big_order(self) -> None:
        for results in 9, 16:
            with self.subTest(results=results), tempfile.TemporaryDirectory() as folder:
                # The first half of the bits are 1, and each is compared with the next.
                qubits, circuit, shots = range(results), pathlib.Path(folder, "c.stim"), pathlib.Path(folder, "shots.npy")
                lines = [f"X {qubit}" for qubit in qubits[: results // 2]] + [f"M(0.001) {qubit}" for qubit in qubits]
                lines += [f"DETECTOR rec[-{back}] rec[-{back + 1}]" for back in qubits[1:]]
                circuit.write_text("\n".join([*lines, "OBSERVABLE_INCLUDE(0) rec[-1]"]))
                program = qasm2.loads(run("asymqecc", "export", circuit, "--format", "qasm2"))
                bits = StatevectorSampler(seed=1).run([program], shots=100).result()[0].data.results

                command = list(map(str, ["asymqecc", "decode", "--circuit", circuit, "--in", shots, "--format", "npy", "--json"]))
                for array in bits.array, bits.to_bool_array():
                    numpy.save(shots, array)
                    report = json.loads(run(*command, "--bit-order", "big"))
                    self.assertEqual((report["shots"], report["failures"], report["eventRate"]), (100, 0, 0))
                    self.assertIn("--bit-order big", subprocess.run(command, capture_output=True, text=True, check=False).stderr)

    def test_the_tutorial_ends_in_a_fit(self) -> None:
        page = (HERE.parent.parent / "docs/tutorial.md").read_text(encoding="utf-8").split("## Design an experiment")[1]
        commands = [*re.findall(r"^\$ (.*)", page, re.MULTILINE), *re.findall(r"```sh\n([^`]*)", page)]
        script = "\n".join(commands).replace("python ", f"'{sys.executable}' ").replace("$CLONE", str(HERE.parent.parent))
        with tempfile.TemporaryDirectory() as folder:
            printed = run("bash", "-ec", f"cd '{folder}'\n{script}")
        report = json.loads(printed[printed.rindex("{") : printed.rindex("}") + 1])
        self.assertEqual(report["shots"], 10000)
        self.assertLess(report["failures"], 500)
        self.assertAlmostEqual(float(re.search(r"wait\.idle .* Z (\S+),", printed)[1]), 0.04, delta=0.006)
