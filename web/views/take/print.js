// A worksheet or a picture.

import { Latest, post, postForFile } from "../../api.js";
import {
  button,
  card,
  checkbox,
  download,
  el,
  field,
  fill,
  note,
  row,
  select,
  tick,
} from "../../dom.js";
import { generate } from "../../generate.js";

/** @import {Puzzle} from "../../puzzle.js" */

const COUNTS = [2, 4, 6, 12];
const PER_PAGE = [1, 2, 4, 6];

/** This puzzle, then new ones of its size, digits, level and operators.
 * @param {Puzzle} puzzle @param {number} count @param {(made: number) => void} onProgress @param {AbortSignal} signal */
async function withOthersLike(puzzle, count, onProgress, signal) {
  const puzzles = [puzzle];
  if (count === 1) return puzzles;
  const { level } = await post("grade", { puzzle }, signal);
  const used = puzzle.cages.map(({ op }) => op);
  const hidden = used.some((op) => op.startsWith("?"));
  const ops = [..."+-*/"].filter((op) => hidden || used.includes(op)).join("");
  const recipe = {
    size: puzzle.size,
    digits: puzzle.digits,
    level: level ?? undefined,
    ops: ops || undefined,
    hidden,
  };
  while (puzzles.length < count) {
    onProgress(puzzles.length);
    puzzles.push((await generate(recipe, signal)).puzzle);
  }
  return puzzles;
}

/** @param {Puzzle} puzzle @param {string} fileName @param {AbortSignal} unmounted */
export function printCard(puzzle, fileName, unmounted) {
  const status = el("div", { class: "stack", role: "status" });
  const work = new Latest((message) => fill(status, note("bad", message)));
  unmounted.addEventListener("abort", () => work.abort());
  const title = el("input", { placeholder: "Optional", maxlength: 200 });
  const count = select(
    [[1, "This one"], ...COUNTS.map((each) => option(each, `This + ${each - 1} new`))],
    1,
  );
  const perPage = select(
    [["", "Automatic"], ...PER_PAGE.map((each) => option(each, String(each)))],
    "",
  );
  const paper = select(
    [
      ["a4", "A4"],
      ["letter", "Letter"],
    ],
    /-(US|CA)$/.test(navigator.language) ? "letter" : "a4",
  );
  const solutions = checkbox(false);
  /** @param {string} text */
  const say = (text) => fill(status, el("p", { class: "muted" }, text));

  /** @param {"pdf" | "svg" | "png"} format */
  const save = (format) =>
    work.run(async (signal) => {
      say("Drawing…");
      const total = Number(count.value);
      const progress = (/** @type {number} */ made) =>
        say(`Making puzzle ${made + 1} of ${total}…`);
      const request =
        format === "pdf"
          ? {
              puzzles: await withOthersLike(puzzle, total, progress, signal),
              title: title.value.trim() || undefined,
              per_page: Number(perPage.value) || undefined,
              paper: paper.value,
              solutions: solutions.checked,
            }
          : { puzzles: [puzzle] };
      download(await postForFile("print", { ...request, format }, signal), `${fileName}.${format}`);
      fill(status);
    });

  return card(
    "Worksheet",
    row(field("Title", title), field("Paper", paper)),
    row(field("Puzzles", count), field("To a page", perPage)),
    tick("Add the solutions", solutions),
    button("Download PDF", () => save("pdf"), { class: "primary" }),
    row(
      el("span", { class: "muted" }, "The grid alone:"),
      button("SVG", () => save("svg")),
      button("PNG", () => save("png")),
    ),
    status,
  );
}

/** @param {number} value @param {string} label @returns {[number, string]} */
function option(value, label) {
  return [value, label];
}
