// Opens a user's project in csharp-ls, a real language server, with the packed packages in $PACKAGES.
// That server offers only the compiler's own code actions and never a package's, so dotnet format applies ours.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import rpc from "vscode-jsonrpc/node.js";
import { shellFor } from "./shell.mjs";

const source = `using AsymQecc;

[AsymmetricCode(n: 8, tG: 1, tZ: 1)]
static partial class Nine
{
    public static PauliString Correct(ulong syndrome) => Nine.Decode(syndrome);
}

[AsymmetricCode(n: 5, tG: 1, tZ: 0)]
static class Five;
`;
const mended = source.replace("n: 8", "n: 9").replace("static class", "static partial class");

function createProject(context) {
  const shell = shellFor(context);
  shell.succeeds(`dotnet new classlib --name User --output . --no-restore && rm Class1.cs`);
  shell.succeeds(`dotnet add package AsymQecc.Generators --source "$PACKAGES"`);
  writeFileSync(join(shell.cwd, "Codes.cs"), source);
  return shell;
}

const offsetOf = (text, { line, character }) => text.split("\n").slice(0, line).reduce((sum, each) => sum + each.length + 1, character);

function positionAfter(text, words) {
  const lines = text.slice(0, text.indexOf(words) + words.length).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

async function openEditor(context) {
  const { cwd } = createProject(context);
  const server = spawn("csharp-ls", { cwd, stdio: ["pipe", "pipe", "ignore"] });
  const connection = rpc.createMessageConnection(new rpc.StreamMessageReader(server.stdout), new rpc.StreamMessageWriter(server.stdin));
  context.after(() => {
    connection.dispose();
    server.kill("SIGKILL");
  });
  connection.onRequest((method) => (method === "workspace/configuration" ? [{ analyzersEnabled: true }] : null));
  connection.listen();

  const rootUri = pathToFileURL(cwd).href;
  const uri = pathToFileURL(join(cwd, "Codes.cs")).href;
  const capabilities = { workspace: { configuration: true }, textDocument: { synchronization: {}, completion: {}, diagnostic: {} } };
  let [text, version] = [source, 1];
  await connection.sendRequest("initialize", { processId: process.pid, rootUri, workspaceFolders: [{ uri: rootUri, name: "User" }], capabilities });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "csharp", version, text } });

  const ask = (method, more) => connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...more });
  return {
    type(edited) {
      text = edited;
      return connection.sendNotification("textDocument/didChange", { textDocument: { uri, version: ++version }, contentChanges: [{ text }] });
    },
    async squiggles() {
      const errors = (await ask("diagnostic")).items.filter(({ severity }) => severity === 1);
      return errors.map(({ code, range }) => `${code} ${text.slice(offsetOf(text, range.start), offsetOf(text, range.end))}`).sort();
    },
    async completionsAfter(words) {
      return (await ask("completion", { position: positionAfter(text, words) })).items.map(({ label }) => label);
    },
  };
}

test("csharp-ls underlines each cause once, and completes the generated members", { timeout: 180_000 }, async (context) => {
  const editor = await openEditor(context);
  assert.deepEqual(await editor.squiggles(), ["AQ0001 n: 8", "AQ0004 Five"]);
  await editor.type(mended);
  assert.deepEqual(await editor.squiggles(), []);
  const members = await editor.completionsAfter("=> Nine.");
  assert.deepEqual(["Cwep", "Decode", "Stabilizers", "SyndromeBits"].filter((name) => !members.includes(name)), []);
});

test("a build gives one error for each cause, and dotnet format mends them", (context) => {
  const { cwd, run, succeeds } = createProject(context);
  for (const analyzers of [true, false]) {
    const { stdout } = run(`dotnet build --no-restore -p:RunAnalyzers=${analyzers}`);
    assert.match(stdout, /Codes.cs\(3,17\): error AQ0001.*Codes.cs\(10,14\): error AQ0004.* 2 Error\(s\)/s);
  }

  succeeds("dotnet format analyzers --no-restore");
  assert.equal(readFileSync(join(cwd, "Codes.cs"), "utf8"), mended);
  succeeds("dotnet build --no-restore -warnaserror");
});
