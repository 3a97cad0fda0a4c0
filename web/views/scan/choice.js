// Choosing among the grids of one picture.

import { counted, el, note } from "../../dom.js";
import { heading } from "./heading.js";
import { pageField } from "./page-field.js";
import { asSentence } from "./picture.js";

/** @import {Child} from "../../dom.js" */
/** @import {Where} from "./picture.js" */
/** @import {Readings} from "./readings.js" */

const MOST_FAULTS_SHOWN = 3;

/** @param {Readings} readings @param {(index: number) => void} choose
 * @param {(where: Where) => void} read @param {Child[]} waysOut */
export function choiceScreen(readings, choose, read, waysOut) {
  const { all, truncated, unread } = readings;
  const { hasPages } = readings.picture;
  const choices = all.map(({ picture, size, page }, index) =>
    el(
      "button",
      { type: "button", onclick: () => choose(index) },
      el("img", { src: picture, alt: "", loading: "lazy" }),
      `${index + 1}. ${size}×${size}${hasPages ? `, page ${page}` : ""}`,
    ),
  );
  const unshown = unread.length - MOST_FAULTS_SHOWN;
  const body = el(
    "div",
    { class: "stack" },
    truncated && note("info", `The reading stopped after ${counted(all.length, "grid")}.`),
    ...unread.slice(0, MOST_FAULTS_SHOWN).map(({ message }) => note("warn", asSentence(message))),
    unshown > 0 && el("p", { class: "muted" }, `${counted(unshown, "more page")} gave no puzzle.`),
    hasPages && pageField(all[all.length - 1].page, read),
    el("div", { class: "grid-choices" }, ...choices),
  );
  return [heading("Which grid?", ...waysOut), body];
}
