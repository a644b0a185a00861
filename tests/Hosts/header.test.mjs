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
