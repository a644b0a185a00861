// Runs the exported Q# and OpenQASM in a real host. It needs asymqecc on the PATH.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { getCompiler, loadWasmModule, QscEventTarget } from "qsharp-lang";
import { root, shellFor } from "./shell.mjs";

await loadWasmModule(readFileSync(new URL("../lib/web/qsc_wasm_bg.wasm", import.meta.resolve("qsharp-lang"))));
const compiler = await getCompiler();

const codes = [
  { name: "[[9,1]]", options: ["--n", "9", "--tg", "1", "--tz", "1", "--seed", "42"], errors: ["XIIIZIIII", "IIZIIIIIY", "ZIIIIIIZI"] },
  { name: "signed [[5,1]]", options: ["-"], input: "-XZZXI\nIXZZX\n-XIXZZ\nYIYXX", errors: ["XIIII", "IIYII", "IIIIZ"] },
  { name: "[[8,3]]", options: ["--n", "8", "--k", "3", "--seed", "1"], errors: ["IYIIIIII", "IIIIIIIX"] },
];

const sites = (pauli) => [...pauli].map((letter, qubit) => ({ letter, qubit })).filter((site) => site.letter !== "I");
const anticommute = (a, b) => sites(a).filter(({ letter, qubit }) => b[qubit] !== "I" && b[qubit] !== letter).length % 2;
const range = (count) => [...Array(count).keys()];

const operations = { syndrome: "MeasureSyndrome", correction: "Correct", round: "MeasureRound" };

// Each program turns the logical qubits to states that no Pauli fixes, encodes, injects an error, and measures the syndrome.
// It then corrects, undoes the rest, and measures the data, which must be all zeros.
const languages = {
  qsharp: {
    file: "main.qs",
    settings: { entry: "main.Main()" },
    program: (circuit, { n, k }, error, step) => `
      ${circuit("encoder")} ${circuit(step)}
      operation Prepare(q : Qubit[]) : Unit is Adj { ${range(k).map((i) => `Ry(1.0, q[${i}]); Rz(0.9, q[${i}]);`).join(" ")} }
      operation Main() : (Result[], Result[]) {
        use q = Qubit[${n}];
        Prepare(q); Encode(q);
        ${sites(error).map(({ letter, qubit }) => `${letter}(q[${qubit}]);`).join(" ")}
        let syndrome = ${operations[step]}(q);
        Adjoint Encode(q); Adjoint Prepare(q);
        return (syndrome, MResetEachZ(q));
      }`,
  },
  qasm: {
    file: "main.qasm",
    settings: { entry: "", projectType: "openqasm" },
    program: (circuit, { n, k }, error, step) => {
      const [, resultCount, resultName] = circuit(step).match(/^bit\[(\d+)\] (\w+);$/m);
      const afterData = (text) => text.trimEnd().split(`qubit[${n}] q;\n`);
      const [header, encoder] = afterData(circuit("encoder"));
      const unitary = [...range(k).flatMap((i) => [`ry(1.0) q[${i}];`, `rz(0.9) q[${i}];`]), ...encoder.split("\n")];
      return [
        `${header}qubit[${n}] q;`,
        ...unitary,
        ...sites(error).map(({ letter, qubit }) => `${letter.toLowerCase()} q[${qubit}];`),
        afterData(circuit(step))[1],
        ...unitary.toReversed().map((gate) => `inv @ ${gate}`),
        // Single bits, since hosts disagree on the order in which they print a register.
        ...range(Number(resultCount)).map((j) => `output bit s${j}; s${j} = ${resultName}[${j}];`),
        ...range(n).map((i) => `output bit d${i}; d${i} = measure q[${i}];`),
      ].join("\n");
    },
  },
};

async function run({ file, settings }, source, shots) {
  const events = new QscEventTarget(true);
  await compiler.run({ sources: [[file, source]], languageFeatures: [], profile: "unrestricted", projectType: settings.projectType }, settings.entry, shots, events);
  assert.equal(events.getResults().length, shots);
  return events.getResults().map(({ success, result }) => {
    assert.ok(success, JSON.stringify(result));
    return result.match(/Zero|One/g).map((bit) => (bit === "One" ? 1 : 0));
  });
}

for (const { name, options, input, errors } of codes) {
  const asymqecc = (...words) => execFileSync("asymqecc", [...words, ...options], { input, encoding: "utf8" });
  const code = JSON.parse(asymqecc("inspect", "--json"));
  const syndromeOf = (error) => code.generators.map((generator) => anticommute(generator.replace(/^[+-]/, ""), error));
  for (const [format, language] of Object.entries(languages)) {
    const circuits = Object.fromEntries(["encoder", "syndrome", "correction"].map((kind) => [kind, asymqecc("export", "--format", format, "--circuit", kind)]));
    const shots = (error, step, count) => run(language, language.program((kind) => circuits[kind], code, error, step), count);

    test(`${name} in ${format}: an error gives its syndrome, and the correction recovers the state`, async () => {
      for (const error of ["I".repeat(code.n), ...errors]) {
        for (const bits of await shots(error, "syndrome", 4)) {
          assert.deepEqual(bits.slice(0, code.n - code.k), syndromeOf(error));
        }
        for (const bits of await shots(error, "correction", 20)) {
          assert.deepEqual(bits, [...syndromeOf(error), ...Array(code.n).fill(0)]);
        }
      }
    });

    // Each shot shows either flip with a probability above 0.7, so 40 shots miss it once in 1e21 runs.
    test(`${name} in ${format}: a logical error shows`, async () => {
      for (const logical of [code.logicalX[0], code.logicalZ[0]]) {
        assert.ok((await shots(logical, "correction", 40)).some((bits) => bits[code.n - code.k] === 1));
      }
    });
  }
}

const schedules = [
  { options: ["--n", "9", "--tg", "1", "--tz", "1", "--seed", "42"], error: "XIIIZIIII" },
  { options: ["-", "--prevalent", "x"], input: "-XZZXI\nIXZZX\n-XIXZZ\nYIYXX", error: "IIYII" },
  { options: ["-", "--prevalent", "y"], input: "-XXXX\nZZZZ", error: "IYII" },
];

for (const { options, input, error } of schedules) {
  const asymqecc = (...words) => execFileSync("asymqecc", [...words, ...options], { input, encoding: "utf8" });
  const noise = ["--error-rate", "0.002", "--asymmetry", "10", "--flags", "all"];
  const code = JSON.parse(asymqecc("inspect", "--json"));
  const { checks } = JSON.parse(asymqecc("simulate", "--rounds", "1", "--shots", "1", "--json", ...noise)).schedule;
  const clashes = (check) => [...check.matchAll(/([XYZ])(\d+)/g)].filter(([, letter, qubit]) => !["I", letter].includes(error[qubit]));
  const results = checks.flatMap((check) => [clashes(check).length % 2, ...(check.endsWith("flag") ? [0] : [])]);

  for (const [format, language] of Object.entries(languages)) {
    test(`a round of ${options.join(" ")} in ${format} reads an error, and leaves a codeword alone`, async () => {
      const exported = (...words) => asymqecc("export", "--format", format, "--circuit", ...words);
      const circuits = { encoder: exported("encoder"), round: exported("round", ...noise) };
      const shots = (injected) => run(language, language.program((kind) => circuits[kind], code, injected, "round"), 3);
      for (const bits of await shots("I".repeat(code.n))) {
        assert.deepEqual(bits, Array(results.length + code.n).fill(0));
      }
      for (const bits of await shots(error)) {
        assert.deepEqual(bits.slice(0, results.length), results);
      }
    });
  }
}

// The five-qubit code votes at its ends, and its helpers take CX as well as CZ on this device.
for (const format of Object.keys(languages)) {
  test(`a designed experiment in ${format} never fails without noise`, async (context) => {
    const { succeeds } = shellFor(context);
    succeeds(`asymqecc design --named five --device '${join(root, "samples/Devices/biased-gates.json")}' --rounds 3 --steps 500 --out .`);
    async function decoded(file) {
      const text = succeeds(`asymqecc export ${file} --format ${format} 2> notices.txt`);
      const bits = range(Number(text.match(/^bit\[(\d+)\]/m)?.[1] ?? 0)).map((j) => `output bit s${j}; s${j} = results[${j}];`);
      const host = format === "qasm" ? languages.qasm : { file: "main.qs", settings: { entry: "main.Experiment()" } };
      const shots = await run(host, text + bits.join("\n"), 10);
      return succeeds(`asymqecc decode --circuit ${file} --gap 10`, shots.map((shot) => shot.join("")).join("\n"));
    }

    for (const file of ["memory-x.stim", "memory-z.stim"]) {
      assert.equal(await decoded(file), "0\n".repeat(10));
    }
  });
}
