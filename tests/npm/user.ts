// A program that a user of the package might write. It must compile under `strict`, and run.

import { CageworkError, load } from "cagework";
import type { Grid, Level, Puzzle, Run } from "cagework";
// @ts-expect-error A helper type is not part of the package.
import type { Verdict } from "cagework";

const engine = await load({ print: true });
const puzzle: Puzzle = engine.call("generate", { size: 5, level: "easy", seed: 1 });
const more: Puzzle[] = engine.call("generate", { size: 4, count: 2 }).puzzles;
const [solution] = engine.call("solve", { puzzle }).solutions;
const grid: Grid = solution.map((row) => row.map(() => null));
const [[row, column, digit]] = engine.call("hint", { puzzle, grid }).steps.at(-1)!.placed;
const level: Level | null = engine.call("grade", { puzzle }).level;
const pdf: Uint8Array = engine.call("print", { puzzles: more, format: "pdf" }).bytes;
if (solution[row][column] !== digit || level !== "easy" || pdf.length === 0) {
  throw new Error("an answer is wrong");
}

export function doubtsIn(base64: string): string[] {
  const scan = engine.call("scan", { base64, page: 1 });
  if (scan.status === "error") return [scan.message];
  const [reading] = scan.puzzles;
  engine.call("hint", { puzzle: reading, grid: reading.entries });
  engine.call("scan", { base64, corners: reading.corners });
  return reading.doubts.map((doubt) => doubt.message);
}

const runs: Run[] = engine.call("compare", { puzzle, algorithms: ["gac"] }).rows;
export const costs = runs.map((run) => (run.status === "error" ? run.message : run.nodes));

export function mistakes(error: unknown): string | null {
  // @ts-expect-error There is no such call.
  engine.call("slove", { puzzle });
  // @ts-expect-error A check needs a grid.
  engine.call("check", { puzzle });
  // @ts-expect-error There is no such level.
  engine.call("generate", { size: 4, level: "gentle" });
  // @ts-expect-error A grade has no steps.
  engine.call("grade", { puzzle }).steps;
  return error instanceof CageworkError && error.kind === "bad_field" ? error.field : null;
}
