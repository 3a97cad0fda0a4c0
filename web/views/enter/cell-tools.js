// For a draft that was read from a picture: the four walls of the framed cell.

import { button, el } from "../../dom.js";
import { isCell } from "../../shapes.js";
import { withWallMended } from "./answers.js";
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
  const walls = SIDES.map((side) => wallButton(editor, side));
  const element = el(
    "div",
    { class: "even cell-tools" },
    el("strong", {}, "Walls"),
    ...walls.map((wall) => wall.element),
  );

  function update() {
    element.hidden = !editor.draft.scan;
    if (editor.draft.scan) for (const wall of walls) wall.update();
  }

  return { element, update };
}
