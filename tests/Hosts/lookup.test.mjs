// Runs lookup decoders in C and in Icarus Verilog, against the command's own answers.
import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, shellFor } from "./shell.mjs";

const SHOTS = 300;

function randomShots(bits) {
  let seed = 1;
  const isSet = (shot) => (seed = (seed * 48271) % 2147483647) % 1000 < shot;
  return Array.from({ length: SHOTS }, (_, shot) => Array.from({ length: bits }, () => Number(isSet(shot))));
}

const lines = (shots) => shots.map((shot) => shot.join("") + "\n").join("");
const packed = (shots) => Buffer.from(shots.flatMap((shot) => Array.from({ length: Math.ceil(shot.length / 8) }, (_, at) => shot.slice(8 * at, 8 * at + 8).reduce((byte, bit, i) => byte | (bit << i), 0))));
const surface = readFileSync(join(root, "tests/Data/lookup/surface-3.stim"), "utf8");

for (const [name, text, size] of [["a long memory", surface.replace("REPEAT 9", "REPEAT 70"), 64], ["sweep bits", readFileSync(join(root, "tests/Data/faults/sweep.stim"), "utf8"), 16]]) {
  test(`a lookup header gives the command's answers for ${name}, in C and in C++`, (context) => {
    const { cwd, succeeds } = shellFor(context);
    writeFileSync(join(cwd, "it.stim"), text);
    const { measurements, sweepBits } = JSON.parse(succeeds("asymqecc inspect it.stim --json"));
    writeFileSync(join(cwd, "shots.b8"), packed(randomShots(measurements)));
    writeFileSync(join(cwd, "sweeps.b8"), packed(randomShots(sweepBits)));
    writeFileSync(join(cwd, "main.c"), `#include "it.h"\n#include <stdio.h>\nint main(void) {
      FILE *sweeps = fopen("sweeps.b8", "rb");
      for (uint8_t bits[it_BYTES], sweep[1]; fread(bits, 1, it_BYTES, stdin) == it_BYTES;)
        printf("%d\\n", (int)(fread(sweep, 1, 1, sweeps) ? it_decode_swept(bits, sweep) : it_decode(bits)));
      return fclose(sweeps) || it_FAILURE_RATE > 0.1;\n}\n`);

    const table = `--lookup --max-kilobytes ${size}`;
    succeeds(`asymqecc export it.stim --format c --name it ${table} --out it.h`);
    succeeds(`asymqecc decode --circuit it.stim ${table} --in shots.b8 --format b8 ${sweepBits ? "--sweep sweeps.b8" : ""} --out-format 01 --out answers`);
    assert.match(succeeds("cat answers"), /0\n1\n/);
    for (const compiler of ["gcc -std=c99", "g++ -std=c++11 -x c++"]) {
      const strict = "-O1 -fsanitize=undefined,address -Wall -Wextra -Wconversion -Wshadow -pedantic -Werror";
      assert.equal(succeeds(`${compiler} ${strict} main.c -o program && ASAN_OPTIONS=detect_leaks=0 ./program < shots.b8`), succeeds("cat answers"));
    }
  });
}

const twoLoops = (p) => `repeat 30 {\nerror(${p}) D0 D2\nerror(0.02) D1 D3 L1\nerror(0.03) D0 D1\nerror(0.01) D0 L0\nerror(0.01) D1\nshift_detectors 2\n}\n`;
for (const [name, make] of [["the surface code", "asymqecc export surface.stim --format dem --out it.dem"], ["two loops and two observables", "cp loops.dem it.dem"], ["one step", "echo 'error(0.1) D0 L0' > it.dem"]]) {
  test(`the Verilog module gives the command's answers for ${name}`, (context) => {
    const { cwd, succeeds } = shellFor(context);
    writeFileSync(join(cwd, "surface.stim"), surface);
    writeFileSync(join(cwd, "loops.dem"), twoLoops(0.01) + twoLoops(0.05));
    succeeds(make);
    const { detectors, observables } = JSON.parse(succeeds("asymqecc inspect it.dem --json"));
    const shots = randomShots(detectors);
    writeFileSync(join(cwd, "shots.01"), lines(shots));
    writeFileSync(join(cwd, "shots.txt"), lines(shots.map((shot) => [...shot].reverse())));
    succeeds("asymqecc export it.dem --format verilog --max-kilobytes 64 --out it.v");
    succeeds("asymqecc decode --dem it.dem --lookup --max-kilobytes 64 --in shots.01 --out answers");

    // Shots follow each other at once, but every seventh cycle has no step. A reset cuts the first try short.
    const width = /input wire \[(\d+)-1:0\] events/.exec(readFileSync(join(cwd, "it.v"), "utf8"))[1];
    writeFileSync(join(cwd, "bench.v"), `module bench;
      reg clk = 0, reset = 1, valid = 0;
      reg [${detectors - 1}:0] shots [0:${SHOTS - 1}];
      reg [${width - 1}:0] events = 0;
      wire [3:0] count; wire done; wire [${observables - 1}:0] flips;
      integer shot = 0, at = 0, cycle = 0, i;
      decoder it(clk, reset, valid, events, count, done, flips);
      initial begin
        $readmemb("shots.txt", shots);
        #1 clk = 1; #1 clk = 0; reset = 0; valid = 1; events = 1;
        #1 clk = 1; #1 clk = 0; reset = 1;
        #1 clk = 1; #1 clk = 0; reset = 0;
        while (shot < ${SHOTS}) begin
          cycle = cycle + 1; valid = cycle % 7 != 0; events = shots[shot] >> at;
          if (valid) at = at + count;
          if (at == ${detectors}) begin at = 0; shot = shot + 1; end
          #1 clk = 1; #1 clk = 0;
          if (done) begin for (i = 0; i < ${observables}; i = i + 1) $write("%b", flips[i]); $display; end
        end
      end\nendmodule\n`);
    assert.match(succeeds("cat answers"), /1/);
    assert.equal(succeeds("iverilog -g2001 it.v bench.v -o bench && vvp bench"), succeeds("cat answers"));
  });
}

// The sampled rates of maximum likelihood, and how far above them the default tables may be.
for (const [file, best, ratio] of [["surface-3", 1.61e-3, 1.04], ["nine-ions-waiting", 1.96e-2, 1.06], ["nine-biased-gates", 2.39e-3, 1.2]]) {
  test(`the table for ${file} comes within ${ratio} of maximum likelihood`, (context) => {
    const { cwd, succeeds } = shellFor(context);
    copyFileSync(join(root, `tests/Data/lookup/${file}.stim`), join(cwd, "it.stim"));
    const { failureRate, tableBytes } = JSON.parse(succeeds("asymqecc inspect it.stim --lookup --json"));
    assert.ok(failureRate > 0.97 * best && failureRate <= ratio * best, `${failureRate}`);
    assert.ok(tableBytes <= 2048 * 1024);
  });
}
