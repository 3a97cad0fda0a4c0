// The module against other people's puzzles, whose answers are known.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "cagework";

const engine = await load();

for (const name of ["keen-6", "keen-9", "published-7", "janko", "hidden-9", "hard-9"]) {
  test(`every puzzle of ${name} has its known answer`, () => {
    const text = readFileSync(join(process.env.CAGEWORK_SETS, `${name}.jsonl`), "utf8");
    for (const [index, line] of text.trim().split("\n").entries()) {
      const { count, solution, ...puzzle } = JSON.parse(line);
      const { status, solutions } = engine.call("solve", { puzzle, diagnose: false, timeout: 60 });
      assert.equal(status, ["none", "unique"][count] ?? "multiple", `line ${index + 1}`);
      if (count === 1) assert.deepEqual(solutions, [solution], `line ${index + 1}`);
    }
  });
}
