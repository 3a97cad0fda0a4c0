// What the searches cost: a table for this puzzle, and a chart over grid sizes.

import { post } from "../../api.js";
import { button, card, el, field, fill, row, select } from "../../dom.js";
import { Retriable } from "../../failure.js";
import { remember } from "../../forms.js";
import { duration, grouped } from "./words.js";

/** @import {Puzzle} from "../../puzzle.js" */
/** @typedef {"nodes" | "backtracks" | "checks" | "prunings" | "micros"} Figure */
/** @typedef {{algorithm: string, status: string, message?: string} & Partial<Record<Figure, number | null>>} Run */

const ENGINE = "fast";
const SIZES = [3, 4, 5, 6, 7];
const SEEDS = [1, 2, 3];
const TABLE_SECONDS = 3;
const CHART_SECONDS = 10;

/** @type {[Figure, string, (figure: number) => string][]} */
const FIGURES = [
  ["nodes", "Nodes", grouped],
  ["backtracks", "Backtracks", grouped],
  ["checks", "Checks", grouped],
  ["prunings", "Prunings", grouped],
  ["micros", "Time", duration],
];
/** @type {Record<string, string>} */
const RESULTS = { solved: "Solved", none: "No solution", unknown: "Unfinished" };

/** The chart's puzzles, which are the same every time. @type {Puzzle[] | undefined} */
let samples;

export class Comparison {
  #puzzle;
  #methods;
  #results = el("div", { class: "stack" });
  #cost = select(
    [
      ["nodes", "Nodes"],
      ["checks", "Constraint checks"],
      ["time", "Time"],
    ],
    "nodes",
  );
  #latest = new Retriable(this.#results);

  /** @param {Puzzle} puzzle @param {() => string[]} methods */
  constructor(puzzle, methods) {
    this.#puzzle = puzzle;
    this.#methods = methods;
    remember("comparison", { cost: this.#cost });
    this.#cost.addEventListener("change", () => this.#run());
    const sizes = `${SEEDS.length} puzzles of each size from ${SIZES[0]} to ${SIZES.at(-1)}`;
    this.element = card(
      "Compare their cost",
      el(
        "p",
        { class: "muted" },
        `Runs both, and the “${ENGINE}” engine, on this puzzle for a table and on ${sizes} for a chart.`,
      ),
      row(
        field("Chart of", this.#cost),
        button("Compare", () => this.#run()),
      ),
      this.#results,
    );
    this.element.classList.add("comparison");
  }

  clear() {
    this.#latest.abort();
    fill(this.#results);
  }

  #run() {
    const methods = [...new Set([...this.#methods(), ENGINE])];
    const waiting = el("p", { class: "muted" }, "Comparing…");
    this.#latest.run(async (signal) => {
      fill(this.#results, waiting);
      const { rows } = await post(
        "compare",
        { puzzle: this.#puzzle, methods, timeout: TABLE_SECONDS },
        signal,
      );
      waiting.before(table(rows));
      samples ??= await makeSamples(signal);
      const request = { puzzles: samples, methods, cost: this.#cost.value, timeout: CHART_SECONDS };
      const { chart } = await post("compare", request, signal);
      // As an image, the chart can run no script.
      const src = `data:image/svg+xml,${encodeURIComponent(chart)}`;
      const alt = `Chart of the median ${this.#cost.value} of ${methods.join(", ")}, by grid size`;
      waiting.replaceWith(el("img", { class: "chart", src, alt }));
    });
  }
}

/** @param {AbortSignal} signal */
async function makeSamples(signal) {
  /** @type {Puzzle[]} */
  const made = [];
  for (const size of SIZES) {
    for (const seed of SEEDS) made.push(await post("generate", { size, seed }, signal));
  }
  return made;
}

/** A column for each run, since there are few and a phone is narrow. @param {Run[]} runs */
function table(runs) {
  /** @param {string} label @param {(run: Run) => string} text */
  const line = (label, text) =>
    el("tr", {}, el("th", { scope: "row" }, label), ...runs.map((run) => el("td", {}, text(run))));
  const names = runs.map((run) => el("th", { scope: "col" }, run.algorithm.replaceAll(":", " ")));
  const figures = FIGURES.map(([key, label, spell]) =>
    line(label, (run) => (typeof run[key] === "number" ? spell(run[key]) : "–")),
  );
  const result = line("Result", (run) => run.message ?? RESULTS[run.status]);
  const head = el("thead", {}, el("tr", {}, el("td"), ...names));
  return el(
    "div",
    { class: "wide", tabindex: 0, role: "group", "aria-label": "Costs" },
    el("table", { "aria-label": "Cost on this puzzle" }, head, el("tbody", {}, result, ...figures)),
  );
}
