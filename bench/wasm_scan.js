// The CPU time of scanning a file in WebAssembly under Node, as a ratio to the command's in the same run.
// Usage: node bench/wasm_scan.js BINARY MODULE [FILE]
// Without a file, it scans a printed PDF of four pages. docs/benchmarks.md has an example.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Instance } from "../web/engine/instance.js";

const ROUNDS = 5;

const [binary, modulePath, path] = process.argv.slice(2);
if (!modulePath) {
  console.error("usage: node bench/wasm_scan.js BINARY MODULE [FILE]");
  process.exit(2);
}

function printedPdf() {
  const order = "--size 9 --count 4 --seed 1".split(" ");
  const input = execFileSync(binary, ["generate", ...order, "--json"], { stdio: "pipe" });
  const pdf = join(mkdtempSync(join(tmpdir(), "cagework-")), "four.pdf");
  execFileSync(binary, ["print", "--per-page=1", "--output", pdf], { input, stdio: "pipe" });
  const bytes = readFileSync(pdf);
  rmSync(dirname(pdf), { recursive: true });
  return bytes;
}

const file = path ? readFileSync(path) : printedPdf();
const base64 = file.toString("base64");

function native() {
  // Only a shell can tell a child's CPU time.
  const script = 'TIMEFORMAT="%3U %3S"; time "$0" scan - --json 2>/dev/null';
  const { stdout, stderr } = spawnSync("bash", ["-c", script, binary], { input: file });
  const [user, system] = String(stderr).split(" ").map(Number);
  const puzzles = String(stdout).trim().split("\n").map((line) => JSON.parse(line));
  return { puzzles, ms: 1000 * (user + system) };
}

/** As the page does it: one page a call, with the pictures. */
function wasm(instance) {
  const start = process.cpuUsage();
  const puzzles = [];
  for (let page = 1, pages = 1; page <= pages; page++) {
    const reply = JSON.parse(instance.call("scan", JSON.stringify({ base64, page, pictures: true })));
    puzzles.push(...reply.puzzles);
    pages = reply.pages;
  }
  const { user, system } = process.cpuUsage(start);
  return { puzzles, ms: (user + system) / 1000 };
}

const module = new WebAssembly.Module(readFileSync(modulePath));
const rounds = Array.from({ length: ROUNDS }, () => [wasm(new Instance(module)), native()]);
for (const round of rounds) {
  const [ours, theirs] = round.map(({ puzzles }) => puzzles.map(({ cages }) => cages));
  assert.ok(theirs.length > 0, "the command found no puzzle");
  assert.deepEqual(ours, theirs);
}
const least = (side) => Math.min(...rounds.map((round) => round[side].ms));
function report(title, ms) {
  const times = `${ms.toFixed(0)} ms in WebAssembly, ${least(1).toFixed(0)} ms native`;
  console.log(`${title}: ${times}, ratio ${(ms / least(1)).toFixed(2)}`);
}

console.log(`${rounds[0][0].puzzles.length} puzzles, read alike by both. CPU time:`);
report("The first round, with Node's compiling on every thread", rounds[0][0].ms);
report(`The best of ${ROUNDS} rounds`, least(0));
