// Times a set of puzzles in WebAssembly under Node, as a ratio to a native binary in the same run.
// Usage: node bench/wasm.js BINARY MODULE SET
// docs/benchmarks.md has an example.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Instance } from "../web/engine/instance.js";

const ROUNDS = 25;

const [binary, modulePath, setPath] = process.argv.slice(2);
if (!setPath) {
  console.error("usage: node bench/wasm.js BINARY MODULE SET");
  process.exit(2);
}
const records = readFileSync(setPath, "utf8").trim().split("\n").map((line) => JSON.parse(line));
const puzzles = records.map(({ size, digits, cages }) => JSON.stringify({ size, digits, cages }));
const module = new WebAssembly.Module(readFileSync(modulePath));

/** Each solves the whole set on one thread, from JSON text to JSON text, with no tables made yet.
 * @type {Record<string, () => string[]>} */
const SOLVERS = {
  native() {
    const input = `${puzzles.join("\n")}\n`;
    const flags = ["solve", "--json", "--threads=1"];
    const { stdout, error } = spawnSync(binary, flags, { input, maxBuffer: Infinity });
    if (error) throw error;
    return String(stdout).trim().split("\n");
  },
  wasm() {
    const instance = new Instance(module);
    return puzzles.map((puzzle) => instance.call("solve", `{"puzzle":${puzzle},"diagnose":false}`));
  },
};

// The least of many rounds leaves out Node's compiling, and what else the machine was doing.
const [native, wasm] = Object.values(SOLVERS).map((solve) => ({
  solve,
  wholeMs: Infinity,
  nanos: puzzles.map(() => Infinity),
}));
for (let round = 0; round < ROUNDS; round++) {
  for (const best of [native, wasm]) {
    const start = performance.now();
    const lines = best.solve();
    best.wholeMs = Math.min(best.wholeMs, performance.now() - start);
    for (const [index, { count, solution }] of records.entries()) {
      const { status, solutions, nanos } = JSON.parse(lines[index]);
      assert.equal(status, ["none", "unique"][count] ?? "multiple", `line ${index + 1}`);
      if (count === 1) assert.deepEqual(solutions, [solution], `line ${index + 1}`);
      best.nanos[index] = Math.min(best.nanos[index], nanos);
    }
  }
}

/** @param {string} title @param {(best: typeof native) => number} microsInAll */
function report(title, microsInAll) {
  const [ours, theirs] = [wasm, native].map((best) => microsInAll(best) / puzzles.length);
  const times = `${ours.toFixed(1)} µs in WebAssembly, ${theirs.toFixed(1)} µs native`;
  console.log(`${title}: ${times}, ratio ${(ours / theirs).toFixed(2)}`);
}

console.log(`${puzzles.length} puzzles, every answer as known. The mean for a puzzle:`);
report("Set-up and search", ({ nanos }) => nanos.reduce((sum, each) => sum + each) / 1000);
report("With reading, writing and starting", ({ wholeMs }) => wholeMs * 1000);
