// Compiles exported headers as C and as C++, and compares every syndrome with the library. It needs asymqecc, gcc and g++.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { shellFor } from "./shell.mjs";

const codes = {
  nine: "--n 9 --tg 1 --tz 1 --seed 42",
  tailored: "--n 11 --k 2 --tailored 0.01,100 --decoder maximum-likelihood --error-rate 0.01 --asymmetry 100",
  wide: "--n 17 --tg 1 --tz 3",
  many_logicals: "--n 40 --k 32 --tg 0 --tz 1",
};

// For each syndrome: the correction, its syndrome, and whether it is a logical error; then the same for the operators.
const printer = (name) => `
  for (uint64_t s = 0; s >> ${name}_SYNDROME_BITS == 0; s++) {
    ${name}_pauli c = ${name}_decode(s);
    printf("${name} %" PRIu64 " %" PRIu64 " %" PRIu64 " %d\\n", c.x, c.z, ${name}_syndrome(c), ${name}_is_logical_error(c));
  }
  for (int j = 0; j < ${name}_SYNDROME_BITS; j++) wrong += ${name}_is_logical_error(${name}_stabilizers[j]);
  for (int i = 0; i < 2 * ${name}_K; i++) wrong += !${name}_is_logical_error(${name}_logicals[i]);`;

const mask = (letters, set) => [...letters].reduce((bits, letter, q) => (set.includes(letter) ? bits | (1n << BigInt(q)) : bits), 0n);
const operator = (letters) => ({ x: mask(letters, "XY"), z: mask(letters, "ZY") });
const anticommute = (a, b) => ((a.x & b.z) ^ (a.z & b.x)).toString(2).replaceAll("0", "").length % 2;

test("headers share a program, in C and in C++, and agree with the library", (context) => {
  const { cwd, succeeds } = shellFor(context);
  const names = Object.keys(codes);
  const includes = names.map((name) => `#include "${name}.h"\n`.repeat(2)).join("");
  names.forEach((name) => succeeds(`asymqecc export ${codes[name]} --format c --name ${name} --out ${name}.h`));
  writeFileSync(join(cwd, "unused.c"), includes);
  writeFileSync(join(cwd, "main.c"), `${includes}#include <inttypes.h>\n#include <stdio.h>\nint main(void) {\n  int wrong = 0;${names.map(printer).join("")}\n  return wrong;\n}\n`);

  const strict = "-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror main.c unused.c -o program && ./program";
  const printed = succeeds(`gcc -std=c99 ${strict}`);
  assert.ok(printed === succeeds(`g++ -std=c++11 -x c++ ${strict}`));

  for (const name of names) {
    const report = JSON.parse(succeeds(`asymqecc inspect ${codes[name]} --json`));
    const generators = report.generators.map(operator);
    const logicals = report.logicalX.flatMap((x, i) => [x, report.logicalZ[i]]).map(operator);
    const shots = Array.from({ length: 2 ** generators.length }, (_, s) => generators.map((_, j) => (s >> j) & 1).join(""));
    const flips = succeeds(`asymqecc decode ${codes[name]}`, shots.join("\n")).split("\n");
    const rows = printed.split("\n").filter((line) => line.startsWith(`${name} `));
    assert.equal(rows.length, shots.length);
    rows.forEach((row, s) => {
      const [x, z, syndrome, isError] = row.split(" ").slice(1).map(BigInt);
      const against = (operators) => operators.map((other) => anticommute({ x, z }, other)).join("");
      assert.deepEqual([against(generators), against(logicals), Number(syndrome), isError === 1n], [shots[s], flips[s], s, s > 0]);
    });
  }
});

test("two different headers with one name do not compile", (context) => {
  const { run, succeeds } = shellFor(context);
  succeeds("asymqecc export --n 5 --format c --name code --out a.h; asymqecc export --n 7 --format c --name code --out b.h");
  const { status, stdout } = run("gcc -std=c99 -fsyntax-only -include a.h -include b.h -x c /dev/null");
  assert.notEqual(status, 0);
  assert.match(stdout, /Two different AsymQecc headers are named code/);
});

// A repetition code's memory as a circuit, and as a model whose faults are so likely that the cap is hit.
const each = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join("");
function repetition(distance, rounds) {
  const checks = distance - 1;
  const round = `X_ERROR(0.02)${each(distance, (i) => ` ${2 * i}`)}\nCX${each(checks, (i) => ` ${2 * i} ${2 * i + 1} ${2 * i + 2} ${2 * i + 1}`)}\nMR(0.02)${each(checks, (i) => ` ${2 * i + 1}`)}\n`;
  const text = `X 0\n${round}REPEAT ${rounds - 1} {\n${round}${each(checks, (i) => `DETECTOR rec[${i - checks}] rec[${i - 2 * checks}]\n`)}}\nM(0.02)${each(distance, (i) => ` ${2 * i}`)}
    ${each(checks, (i) => `DETECTOR rec[${i - distance}] rec[${i + 1 - distance}] rec[${i - distance - checks}]\n`)}OBSERVABLE_INCLUDE(1) rec[-1]\n`;
  return { text, bits: rounds * checks + distance };
}

const crowded = each(20, (i) => `error(0.4) D${i}\nerror(0.4) D${i} D${i + 21}\nerror(0.3) D${i + 21} D41${i % 2 ? " L0" : ""}\n`) + "error(0.7) D41 L1\n";
const experiments = { "narrow.stim": repetition(5, 900), "wide.stim": repetition(71, 30), "widest.stim": repetition(141, 3), "quiet.stim": { text: repetition(9, 60).text.replaceAll("0.02", "1e-5"), bits: 489 }, "crowded.dem": { text: crowded, bits: 42 } };

for (const [file, { text, bits }, gap] of Object.entries(experiments).flatMap((entry) => [[...entry, "auto"], [...entry, 7]])) {
  test(`the header for ${file} at the gap ${gap} gives the command's answers and confidences, in C and in C++`, (context) => {
    const { cwd, succeeds } = shellFor(context);
    let seed = 1;
    const isSet = (shot) => (seed = (seed * 48271) % 2147483647) % 1000 < (file.endsWith("dem") ? 300 : shot);
    const shots = Array.from({ length: 30 }, (_, shot) => Array.from({ length: Math.ceil(bits / 8) }, (_, at) => [0, 1, 2, 3, 4, 5, 6, 7].reduce((byte, bit) => byte | ((8 * at + bit < bits && isSet(shot)) << bit), 0)));
    writeFileSync(join(cwd, "shots.b8"), Buffer.from(shots.flat()));
    writeFileSync(join(cwd, file), text);
    writeFileSync(join(cwd, "unused.c"), '#include "it.h"\n');
    writeFileSync(join(cwd, "main.c"), `#include "it.h"\n#include <stdio.h>\nstatic it_workspace work;\nint main(void) {
      for (uint8_t bits[it_BYTES]; fread(bits, 1, it_BYTES, stdin) == it_BYTES;) {
        unsigned answer = (unsigned)it_decode(&work, bits);
        printf("%u%u %.17g\\n", answer % 2, answer / 2, work.confidence);
      }\n}\n`);

    succeeds(`asymqecc export ${file} --format c --name it --gap ${gap} --out it.h`);
    succeeds(`asymqecc decode ${file.endsWith("dem") ? "--dem" : "--circuit"} ${file} --gap ${gap} --in shots.b8 --format b8 --out-format 01 --out answers --confidence sure`);
    const rows = (printed) => printed.trim().split("\n").map((line) => line.split(" ")).map(([answer, sure]) => [answer, Number(sure)]);
    const strict = "-O1 -fsanitize=undefined -Wall -Wextra -Wconversion -Wshadow -pedantic -Werror main.c unused.c -o program && ./program < shots.b8";
    for (const compiler of ["gcc -std=c99", "g++ -std=c++11 -x c++"]) {
      assert.deepEqual(rows(succeeds(`${compiler} ${strict}`)), rows(succeeds("paste -d ' ' answers sure")));
    }
  });
}

test("a header takes sweep bits and uses heralds", (context) => {
  const { cwd, succeeds } = shellFor(context);
  const vote = "X_ERROR(0.01) 0 1 2\nM 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-1]\n";
  writeFileSync(join(cwd, "it.stim"), `CX sweep[0] 0 sweep[1] 1 sweep[9] 2\nHERALDED_ERASE(0.1) 0 1 2\n${vote}`);

  // Three heralds come before the three bits. The last two bits are 1: by two flips, by their sweep bits, or by erasure.
  writeFileSync(join(cwd, "main.c"), `#include "it.h"\n#include <stdio.h>\nstatic it_workspace work;\nint main(void) {
    const uint8_t plain[] = {060}, erased[] = {066}, sweep[] = {2, 2};
    printf("%d %d", it_SWEEP_BITS, (int)it_decode(&work, plain));
    printf(" %d", (int)it_decode_swept(&work, plain, sweep));
    printf(" %d", (int)it_decode(&work, erased));\n}\n`);
  succeeds("asymqecc export it.stim --format c --name it --out it.h");
  assert.equal(succeeds("gcc -std=c99 -O2 -Wall -Wextra -Wconversion -Wshadow -pedantic -Werror main.c -o program && ./program"), "10 1 0 0");
});

test("a header knows a coin toss among heralds for one", (context) => {
  const { cwd, succeeds } = shellFor(context);
  writeFileSync(join(cwd, "main.c"), `#include "it.h"\n#include <stdio.h>\nstatic it_workspace work;\nint main(void) {
    const uint8_t shot[] = {0x26, 0x06};
    int answer = (int)it_decode(&work, shot);
    printf("%d %.2f", answer, work.confidence);\n}\n`);
  succeeds(`asymqecc export '${process.env.REPOSITORY}/tests/Data/faults/herald.stim' --format c --name it --out it.h`);
  assert.equal(succeeds("gcc -std=c99 main.c -o program && ./program"), "1 0.53");
});
