// Choosing among the grids of one file. While this is on view, the rest of its pages are read.

import { asSentence, button, counted, el, fill, note } from "../../dom.js";
import { Retriable } from "../../failure.js";
import { heading } from "./heading.js";
import { pageField } from "./page-field.js";

/** @import {Child} from "../../dom.js" */
/** @import {Fault, Where} from "./picture.js" */
/** @import {Grid, Readings} from "./readings.js" */

const MOST_FAULTS_SHOWN = 3;
/** Each has its picture in memory, so a whole book is read only if that is asked for. */
const GRIDS_AT_A_TIME = 100;

/** @param {Readings} readings @param {AbortSignal} ended
 * @param {{choose: (grid: Grid) => void, read: (where: Where) => void, waysOut: Child[]}} actions */
export function choiceScreen(readings, ended, { choose, read, waysOut }) {
  const { all, hasPages } = readings;
  const choices = el("div", { class: "grid-choices" });
  const remarks = el("div", { class: "stack" });
  const trouble = el("div", { class: "stack", role: "alert" });
  const words = el("p", { role: "status" });
  const bar = el("progress", { "aria-label": "Pages read" });
  const toggle = button("", () => (isReading ? stop() : readOn()));
  const work = new Retriable(trouble, stop);
  let isReading = false;

  /** @param {Grid} grid @param {number} index */
  const choiceOf = (grid, index) =>
    el(
      "button",
      { type: "button", onclick: () => choose(grid) },
      el("img", { src: grid.picture, alt: "", loading: "lazy" }),
      `${index + 1}. ${grid.size}×${grid.size}${hasPages ? `, page ${grid.page}` : ""}`,
    );

  function draw() {
    const { nextPage, pages, pagesTried } = readings;
    const outOf = pages ? ` of ${pages}` : "";
    const found = `${counted(all.length, "grid")} on ${counted(pagesTried, "page")}`;
    if (isReading) fill(words, `Reading page ${nextPage}${outOf}…`);
    else fill(words, nextPage ? `${found}${outOf}.` : `${found}.`);
    if (pages) Object.assign(bar, { max: pages, value: pagesTried });
    fill(toggle, isReading ? "Stop" : "Read on");
    toggle.classList.toggle("spent", !nextPage);
    const shown = choices.childElementCount;
    choices.append(...all.slice(shown).map((grid, index) => choiceOf(grid, shown + index)));
    fill(remarks, ...faultNotes(readings));
  }

  function stop() {
    work.abort();
    isReading = false;
    draw();
  }

  /** @param {number} [most] */
  function readOn(most = all.length + GRIDS_AT_A_TIME) {
    work.run(async (signal) => {
      while (readings.nextPage && all.length < most) {
        isReading = true;
        draw();
        await readings.read({ page: readings.nextPage }, signal);
      }
      stop();
    });
  }

  ended.addEventListener("abort", () => work.abort());
  readOn(GRIDS_AT_A_TIME);
  /** @param {Where} where */
  function readOne(where) {
    stop();
    read(where);
  }
  // All that grows comes last, so that nothing moves as pages arrive.
  const body = el(
    "div",
    { class: "stack" },
    hasPages && el("div", { class: "page-progress" }, words, bar, toggle),
    trouble,
    hasPages && pageField(all.at(-1)?.page ?? 1, readOne),
    choices,
    remarks,
  );
  return [heading("Which grid?", ...waysOut), body];
}

/** @param {Readings} readings */
function faultNotes({ unread, passedOver }) {
  const blank = passedOver.filter(({ kind }) => kind === "no_grid").map(({ page }) => page);
  const others = passedOver.filter(({ kind }) => kind !== "no_grid");
  /** @param {"warn" | "info"} kind @param {Fault[]} faults */
  const notes = (kind, faults) => {
    const pages = faults.slice(MOST_FAULTS_SHOWN).map(({ page }) => page);
    return [
      ...faults.slice(0, MOST_FAULTS_SHOWN).map(({ message }) => note(kind, asSentence(message))),
      pages.length > 0 && note(kind, `Something gave no puzzle on ${pagesText(pages)} too.`),
    ];
  };
  const advice = "To point one out, choose “Read this page”.";
  return [
    ...notes("warn", unread),
    ...notes("info", others),
    blank.length > 0 && note("info", `No grid was found on ${pagesText(blank)}. ${advice}`),
  ];
}

/** @param {number[]} pages */
function pagesText(pages) {
  const sorted = [...new Set(pages)].sort((a, b) => a - b);
  return `page${sorted.length > 1 ? "s" : ""} ${sorted.join(", ")}`;
}
