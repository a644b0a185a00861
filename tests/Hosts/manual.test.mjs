// Runs each console block of the manual in a shell, and compares what it prints. It needs asymqecc on the PATH.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, shellFor } from "./shell.mjs";
const pages = ["README.md", ...readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")).map((name) => join("docs", name))];

function examplesOf(page) {
  const blocks = [...readFileSync(join(root, page), "utf8").matchAll(/^```console\n(.*?)^```/gms)];
  return blocks.flatMap(([, block]) => block.split(/^\$ /m).slice(1)).map((example) => {
    const [command, ...output] = example.split("\n");
    return { command, output: output.join("\n") };
  });
}

for (const page of pages.filter((page) => examplesOf(page).length > 0)) {
  test(`the commands in ${page} print what it shows`, (context) => {
    const shell = shellFor(context);
    for (const { command, output } of examplesOf(page)) {
      const run = shell.run(command);
      assert.equal(run.stdout, output, command);
      assert.equal(run.status !== 0, /^asymqecc: (?!Warning:)/.test(output), command);
    }
  });
}

test("the manual runs every command", () => {
  const help = spawnSync("asymqecc", ["--help"], { encoding: "utf8" }).stdout;
  const commands = [...help.split("Commands:")[1].matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name);
  const examples = pages.flatMap(examplesOf);
  assert.ok(commands.length > 0);
  assert.deepEqual(commands.filter((name) => !examples.some(({ command }) => command.includes(`asymqecc ${name} `))), []);
});
