// The installed package, as its manual describes it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { test } from "node:test";
import { CageworkError, load } from "cagework";

const THREE = "AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2*\n";
const fileOf = (name) => readFileSync(new URL(`node_modules/cagework/${name}`, import.meta.url));
const engine = await load();
const [{ puzzle }] = engine.call("read", { text: THREE }).puzzles;

test("a puzzle is read, solved and checked", () => {
  const { status, solutions } = engine.call("solve", { puzzle });
  assert.deepEqual([status, solutions.flat(2).join("")], ["unique", "123231312"]);
  assert.equal(engine.call("check", { puzzle, grid: solutions[0] }).correct, true);
});

test("the manual's first example runs", async () => {
  const [, code] = /```js\n([^]*?)```/.exec(fileOf("README.md"));
  const body = code.replace(/^import .*/, "");
  const lines = [];
  const AsyncFunction = (async () => {}).constructor;
  await new AsyncFunction("load", "console", body)(load, { log: (line) => lines.push(line) });
  assert.equal(lines[0], "unique");
});

test("text outside ASCII survives, and Windows-1252 is read", () => {
  const named = { ...puzzle, id: "Größe ÷ 🧩" };
  assert.equal(engine.call("solve", { puzzle: named }).id, named.id);
  const base64 = Buffer.from(`# id: \x80 \x9f \xe9\n${THREE}`, "latin1").toString("base64");
  assert.equal(engine.call("read", { base64 }).puzzles[0].puzzle.id, "€ Ÿ é");
});

test("an error has its kind and its field", () => {
  const refuses = (name, fields, expected) =>
    assert.throws(() => engine.call(name, fields), expected);
  refuses("solve", {}, CageworkError);
  refuses("generate", { size: "six" }, { kind: "bad_field", field: "size", message: /size/ });
  refuses("generate", { size: 4, count: 101 }, { kind: "over_cap", field: "count" });
  refuses("solve", { puzzle, timeout: Infinity }, { kind: "bad_field", field: "timeout" });
  refuses("juggle", {}, { kind: "unknown_call", field: null });
  refuses("print", { puzzles: [puzzle], format: "pdf" }, /load\(\{ print: true \}\)/);
  refuses("scan", { base64: "" }, /load\(\{ scan: true \}\)/);
});

test("seeds are fresh, and a given one repeats", async () => {
  const made = engine.call("generate", { size: 4 });
  assert.notEqual((await load()).call("generate", { size: 4 }).seed, made.seed);
  assert.deepEqual(engine.call("generate", { size: 4, seed: made.seed }), made);
});

test("the clock ends a search that would not finish", () => {
  const large = engine.call("generate", { size: 9, seed: 1 });
  const fields = { puzzle: large, algorithm: "brute-force", timeout: 0.05 };
  assert.equal(engine.call("solve", fields).status, "unknown");
});

test("64-bit targets stay exact as JSON text", () => {
  const cages = '[{"op":"=","target":9007199254740993,"cells":[[0,0]]}]';
  const fields = `{"puzzle":{"size":1,"digits":[9007199254740993],"cages":${cages}}}`;
  assert.match(engine.callJson("solve", fields), /\[\[\[9007199254740993\]\]\]/);
});

test("a bigint is taken if it is small, and otherwise needs JSON.rawJSON", (context) => {
  const solve = (target) => {
    const cages = [{ op: "=", target, cells: [[0, 0]] }];
    return engine.call("solve", { puzzle: { size: 1, digits: [target], cages } });
  };
  const { rawJSON } = JSON;
  context.after(() => (JSON.rawJSON = rawJSON));
  JSON.rawJSON = undefined;
  assert.deepEqual(solve(7n).solutions, [[[7]]]);
  assert.throws(() => solve(2n ** 53n + 1n), { name: "RangeError", message: /Node.js 22/ });
});

test("after a trap the engine still answers", (context) => {
  const clock = context.mock.method(performance, "now", () => {
    throw new WebAssembly.RuntimeError("unreachable");
  });
  assert.throws(() => engine.call("solve", { puzzle }), { kind: "crashed" });
  clock.mock.restore();
  assert.equal(engine.call("solve", { puzzle }).status, "unique");
});

test("the larger module prints, and can be given as bytes", async () => {
  const printer = await load({ wasm: fileOf("cagework-print.wasm") });
  for (const [format, mediaType, start] of [
    ["pdf", "application/pdf", /^%PDF-/],
    ["png", "image/png", /^.PNG/],
    ["svg", "image/svg+xml", /<svg/],
  ]) {
    const file = printer.call("print", { puzzles: [puzzle], format });
    assert.ok(file.mediaType.startsWith(mediaType), file.mediaType);
    assert.match(Buffer.from(file.bytes).toString("latin1"), start);
  }
});

test("a printed file comes with its warnings", async () => {
  const printer = await load({ print: true });
  const print = (title) => printer.call("print", { puzzles: [puzzle], format: "svg", title });
  assert.deepEqual(print("Week 1").warnings, []);
  assert.deepEqual(print("数").warnings, ["the font cannot show 数 (U+6570)"]);
});

test("the module can be named by a path or by a URL", async () => {
  const path = "node_modules/cagework/cagework.wasm";
  for (const wasm of [path, new URL(path, import.meta.url).href]) {
    assert.equal((await load({ wasm })).call("solve", { puzzle }).status, "unique");
  }
  await assert.rejects(load({ wasm: "missing.wasm" }), { code: "ENOENT" });
});

test("the larger module reads back what it prints, and names what it cannot read", async () => {
  const scanner = await load({ scan: true });
  const scan = (bytes) => scanner.call("scan", { base64: Buffer.from(bytes).toString("base64") });
  for (const format of ["png", "pdf"]) {
    const { bytes } = scanner.call("print", { puzzles: [puzzle], format, solved: true });
    const [{ cages, status, entries }] = scan(bytes).puzzles;
    assert.deepEqual([cages, status], [puzzle.cages, "unique"]);
    assert.equal(entries.flat().join(""), "123231312");
    assert.throws(() => scan(bytes.subarray(0, 500)), { kind: "bad_field", message: /damaged/ });
  }
});

test("the modules hold no path of the machine that built them", () => {
  for (const name of ["cagework.wasm", "cagework-print.wasm"]) {
    const text = fileOf(name).toString("latin1");
    for (const path of [`${process.env.CHECKOUT}/`, `${homedir()}/.`, "/registry/src/"]) {
      assert.ok(!text.includes(path), `${name} holds ${path}`);
    }
  }
});
