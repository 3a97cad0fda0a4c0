// A program written against the package of 0.2.0. Every later release compiles it under `strict`
// and runs it unchanged. It uses every export, option and call.

import { CageworkError, load } from "cagework";
import type * as cagework from "cagework";
import type { Calls, Cell, Engine, Grid, LoadOptions, Point, Puzzle } from "cagework";

function same(found: unknown, expected: unknown): void {
  const [one, other] = [found, expected].map((value) => JSON.stringify(value));
  if (one !== other) throw new Error(`expected ${other}, found ${one}`);
}

const wasm = import.meta.resolve("cagework/cagework.wasm");
const larger: LoadOptions = { wasm: new URL(import.meta.resolve("cagework/cagework-print.wasm")) };
const engine: Engine = await load();
const [printer, scanner] = [await load({ print: true }), await load({ scan: true })];
const about: cagework.About = (await load({ wasm })).call("about");
const level: cagework.Level = "easy";
same([typeof about.version, about.levels.some(({ name }) => name === level)], ["string", true]);

const text = "AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2x";
const read: Calls["read"][0] = {
  text,
  from: "letters",
  cell_letter: "row",
  hidden_any_size: false,
};
const puzzle: Puzzle = engine.call("read", read).puzzles[0].puzzle;
const cage: cagework.Cage = puzzle.cages[0];
const fault: cagework.ReadError = engine.call("read", { base64: "" }).errors[0];
same([cage.op, cage.target, cage.cells[1], fault.kind], ["+", 3, [0, 1], "no-puzzle"]);
same(engine.call("convert", { puzzle, to: "keen" }).text, "3:a_3aa_a_,a3d3s1a3m2\n");

const outcome: cagework.Outcome = engine.call("solve", {
  puzzle,
  count: true,
  limit: 3,
  timeout: 60,
});
const [status, solution]: [cagework.Status, cagework.Solution] = [
  outcome.status,
  outcome.solutions[0],
];
same([status, outcome.count, solution.flat().join("")], ["unique", 1, "123231312"]);
const typo: Puzzle = { ...puzzle, cages: [{ ...cage, target: 33n }, ...puzzle.cages.slice(1)] };
const mends: cagework.Mend[] = engine.call("solve", { puzzle: typo, diagnose: true }).mends ?? [];
same(
  mends.some((mend) => mend.kind === "clue" && mend.target === 3),
  true,
);
const answer: string = engine.callJson("solve", JSON.stringify({ puzzle, first: true }));
same(JSON.parse(answer).solutions, [solution]);

const [grid, cell]: [Grid, Cell] = [solution.map((row) => row.map(() => null)), [2, 0]];
const check: cagework.Check = engine.call("check", {
  puzzle,
  grid: [[1, 1, null], grid[1], grid[2]],
});
const violations: cagework.Violation[] = check.violations;
same(
  [check.correct, check.complete, violations.some(({ kind }) => kind === "row")],
  [false, false, true],
);
const fitting: cagework.Combinations = engine.call("combinations", { puzzle, cell, grid });
same([fitting.combinations?.length, fitting.candidates?.length], [2, 2]);
const marks = [
  [[2, 3], [], []],
  [[], [], []],
  [[], [], []],
];
const hint: cagework.Hint = engine.call("hint", { puzzle, grid, marks, without: ["trial"] });
same([hint.mistakes, hint.bad_marks, typeof hint.where], [[], [[0, 0]], "string"]);
const walk: cagework.Explanation = engine.call("explain", { puzzle });
same(walk.steps.flatMap((step: cagework.Step) => step.placed).length, 9);
const grade: cagework.Grade = engine.call("grade", { puzzle });
same(
  [typeof grade.level, typeof grade.score, typeof grade.hardest],
  ["string", "number", "string"],
);

// These took any string, so a variable of that type must still compile.
const names: Record<string, string> = {
  preset: "children",
  symmetry: "rotation",
  paper: "letter",
  technique: "hidden-single",
  format: "keen",
  cost: "nodes",
  order: "lcv",
  pattern: "x-wing",
};
const made: cagework.NewPuzzle = engine.call("generate", {
  size: 4,
  level,
  seed: 7,
  start: 2,
  symmetry: names.symmetry,
  to: names.format,
});
same([made.id, made.seed, made.level, typeof made.text], ["7-2", 7, level, "string"]);
const order = {
  digits: "0..3",
  ops: "+-",
  every_op: true,
  no_repeats: true,
  max_target: 9,
  hidden: false,
  cage_sizes: "2..3",
  givens: 2,
  seed: 1,
};
same(engine.call("generate", { ...order, count: 2 }).puzzles[1].digits, [0, 1, 2, 3]);
same(engine.call("generate", { preset: names.preset }).size, 4);
same(
  engine.call("generate", { size: 5, seed: 1, technique: names.technique }).hardest,
  names.technique,
);

const search = { puzzle, values: names.order, max_nodes: 1000 };
const trace: cagework.Trace = engine.call("trace", {
  ...search,
  algorithm: "gac",
  dot: true,
  max_events: 2,
});
same(
  [trace.status, trace.events[0].event, trace.truncated, typeof trace.dot],
  ["solved", "start", true, "string"],
);
const runs: cagework.Run[] = engine.call("compare", {
  ...search,
  algorithms: ["gac", "fast"],
  repeats: 1,
  cost: names.cost,
}).rows;
same(
  runs.map((run) => run.algorithm),
  ["gac", "fast"],
);
const experiments: cagework.Experiment[] = engine.call("prune", {
  puzzle,
  patterns: [names.pattern],
  rank: true,
}).rows;
same(
  experiments.map(({ patterns }) => patterns),
  [["x-wing"]],
);

const sheet: cagework.Printed = (await load(larger)).call("print", {
  puzzles: [puzzle],
  format: "pdf",
  paper: names.paper,
  title: "Week 1",
  per_page: 2,
  solutions: true,
  answers: false,
  steps: true,
  sort: true,
  rules: true,
  name_line: true,
  no_levels: true,
  font: [],
});
same(
  [sheet.mediaType, String.fromCharCode(...sheet.bytes.slice(0, 4))],
  ["application/pdf", "%PDF"],
);
const { bytes } = printer.callJson(
  "print",
  JSON.stringify({ puzzles: [puzzle], format: "png", solved: true }),
);
const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
const scan: cagework.Scan = scanner.call("scan", { base64, page: 1, pictures: true, timeout: 60 });
const reading: cagework.Reading = scan.puzzles[0];
const [corners, doubts]: [Point[], cagework.Doubt[]] = [reading.corners, reading.doubts];
same([reading.cages, reading.entries, reading.page], [puzzle.cages, solution, 1]);
same([corners.length, Array.isArray(doubts), typeof reading.picture], [4, true, "string"]);

function refusal(name: "solve" | "generate", fields: object): [string, string | null] | string {
  try {
    return engine.callJson(name, JSON.stringify(fields));
  } catch (error) {
    if (error instanceof CageworkError) return [error.kind, error.field];
    throw error;
  }
}
same(refusal("solve", {}), ["bad_field", "puzzle"]);
same(refusal("solve", { puzzle, limit: "all" }), ["bad_field", "limit"]);
same(refusal("solve", { puzzle, first: true, count: true }), ["conflict", "first"]);
same(refusal("solve", { puzzle, timeout: 1e12 }), ["over_cap", "timeout"]);
same(refusal("generate", { size: 4, givens: 17 }), ["impossible", null]);
same(typeof refusal("solve", { puzzle, no_such_field: [1] }), "string");
