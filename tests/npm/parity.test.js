// The module against the native binary, which has a 64-bit word and is held to its portable kernel.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { load } from "cagework";

const engine = await load();

function native(flags, input) {
  const env = { ...process.env, CAGEWORK_KERNEL: "portable" };
  const output = execFileSync(process.env.CAGEWORK, flags.split(" "), { input, env });
  return JSON.parse(output);
}

// Grids over 11×11 have masks of several words, and grids of sums have a second plane.
for (const order of [
  { size: 4, level: "beginner" },
  { size: 5, level: "medium" },
  { size: 6, level: "hard" },
  { size: 6, level: "expert" },
  { size: 7, ops: "+" },
  { size: 9, level: "hard" },
  { size: 12, level: "easy" },
]) {
  const flags = Object.entries(order).map(([name, value]) => `--${name}=${value}`);
  test(`generate ${flags.join(" ")} makes, solves and explains alike`, () => {
    const puzzle = engine.call("generate", { ...order, seed: 7, timeout: 60 });
    assert.deepEqual(puzzle.cages, native(`generate --seed=7 --to=json ${flags.join(" ")}`).cages);
    const input = JSON.stringify({ size: puzzle.size, cages: puzzle.cages });
    const search = ({ status, solutions, nodes }) => ({ status, solutions, nodes });
    assert.deepEqual(
      search(engine.call("solve", { puzzle })),
      search(native("solve --json --threads=1", input)),
    );
    const { steps } = engine.call("explain", { puzzle, timeout: 60 });
    assert.deepEqual(steps, native("explain --json", input).steps);
  });
}
