// For a draft that was read from a picture: the digit and the four walls of the framed cell.

import { button, el, fill } from "../../dom.js";
import { cellName, digitsOf, numberText } from "../../puzzle.js";
import { isCell } from "../../shapes.js";
import { withWallMended } from "./answers.js";
import { digitRead, withDigitRead } from "./scanned.js";
import { hasWall } from "./walls.js";

/** @import {Cell} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */

/** @type {[side: string, down: number, right: number][]} */
const SIDES = [
  ["left", 0, -1],
  ["top", -1, 0],
  ["bottom", 1, 0],
  ["right", 0, 1],
];

/** @param {Editor} editor @param {(typeof SIDES)[number]} side */
function wallButton(editor, [side, down, right]) {
  /** @returns {Cell} */
  const beyond = () => [editor.cursor[0] + down, editor.cursor[1] + right];
  const toggle = () => editor.adjust(withWallMended(editor.draft, editor.cursor, beyond()));
  const label = `Wall at the ${side}`;
  const element = button("", toggle, { class: `wall ${side}`, "aria-label": label, title: label });
  function update() {
    const { draft, cursor } = editor;
    element.disabled = !isCell(beyond(), draft.size);
    element.ariaPressed = String(element.disabled || hasWall(draft, cursor, beyond()));
  }
  return { element, update };
}

/** @param {Editor} editor */
export function createCellTools(editor) {
  const digit = el("select");
  digit.addEventListener("change", () => {
    const { draft, cursor } = editor;
    editor.adjust(withDigitRead(draft, cursor, digitsOf(draft)[digit.selectedIndex - 1] ?? null));
  });
  const walls = SIDES.map((side) => wallButton(editor, side));
  const digitLabel = el("span");
  const element = el(
    "div",
    { class: "cell-tools" },
    el("label", { class: "field" }, digitLabel, digit),
    el(
      "div",
      { class: "field" },
      el("span", {}, "Its walls"),
      el("div", { class: "even" }, ...walls.map((wall) => wall.element)),
    ),
  );

  function update() {
    const { draft, cursor } = editor;
    element.hidden = !draft.scan;
    if (!draft.scan) return;
    fill(digitLabel, (digit.ariaLabel = `Your digit in ${cellName(cursor)}`));
    const digits = digitsOf(draft);
    const labels = ["None", ...digits.map(numberText)];
    // A list that is open would close if its options were replaced.
    if (digit.textContent !== labels.join(""))
      fill(digit, ...labels.map((label) => el("option", {}, label)));
    const read = digitRead(draft, cursor);
    digit.selectedIndex = read === null ? 0 : digits.indexOf(read) + 1;
    for (const wall of walls) wall.update();
  }

  return { element, update };
}
