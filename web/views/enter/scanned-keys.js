// For a draft that was read from a picture: the choice of what to mend, and the keys for digits and marks.

import { button, el, fill } from "../../dom.js";
import { cellName, digitsOf, numberText } from "../../puzzle.js";
import { digitRead, marksRead } from "./scanned.js";

/** @import {Integer} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */
/** @import {Subject} from "./scanned-writing.js" */

/** @type {[Subject, string][]} */
const SUBJECTS = [
  ["digit", "Digit"],
  ["marks", "Marks"],
  ["clue", "Clue"],
];
const MOST_KEYS_IN_ROW = 7;

/** @param {Editor} editor @param {HTMLElement} cluePad It gives way to the keys for digits. */
export function createScannedKeys(editor, cluePad) {
  const place = el("strong");
  const choices = SUBJECTS.map(([subject, label]) => button(label, () => editor.turnTo(subject)));
  const chooser = el(
    "div",
    { class: "even subjects", role: "group", "aria-label": "What to mend" },
    place,
    ...choices,
  );
  const keypad = el("div", { class: "keypad writing", role: "group", "aria-label": "Digit keys" });
  /** @type {Map<Integer, HTMLElement>} */
  let keys = new Map();

  /** @param {Integer[]} digits */
  function makeKeys(digits) {
    keys = new Map(digits.map((each) => [each, button(numberText(each), () => editor.write(each))]));
    fill(keypad, ...keys.values(), button("None", () => editor.write(null), { class: "none" }));
    const count = digits.length + 1;
    keypad.style.setProperty("--keys", `${Math.ceil(count / Math.ceil(count / MOST_KEYS_IN_ROW))}`);
  }

  function update() {
    const { draft, cursor, subject } = editor;
    chooser.hidden = !draft.scan;
    keypad.hidden = subject === "clue";
    cluePad.hidden = subject !== "clue";
    if (!draft.scan) return;
    fill(place, cellName(cursor));
    choices.forEach((each, index) => (each.ariaPressed = String(SUBJECTS[index][0] === subject)));
    if (String([...keys.keys()]) !== String(digitsOf(draft))) makeKeys(digitsOf(draft));
    const written = subject === "marks" ? marksRead(draft, cursor) : [digitRead(draft, cursor)];
    for (const [digit, key] of keys) key.ariaPressed = String(written.includes(digit));
  }

  return { element: el("div", { class: "stack" }, chooser, cluePad, keypad), update };
}
