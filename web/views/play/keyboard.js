// What each key does in Play.

import { moved, onKeys } from "../../keys.js";
import { digitsOf } from "../../puzzle.js";
import { redo, undo } from "./moves.js";

/** @import {Session} from "./session.js" */

export const KEYS =
  "Arrows move, and with Shift they select. Delete erases. Shift with a digit marks it, and P or Space " +
  "switches the pencil. F fills the selection with candidates, Shift+F its cage, and A the whole grid. " +
  "H gives a hint, C shows the combinations, and T pauses. Ctrl+Z undoes and Ctrl+Y redoes.";

/** The figure or minus sign on a key. It goes by the key's place, since what Shift makes of a figure
 * depends on the layout, and some layouts have figures only with Shift.
 * @param {KeyboardEvent} event @param {boolean} hasNegatives */
function figureOf({ key, code, shiftKey }, hasNegatives) {
  if (hasNegatives && (key === "-" || (shiftKey && code === "Minus"))) return "-";
  return /^\d$/.test(key) ? key : /^Digit(\d)$/.exec(code)?.[1];
}

/** With Shift, a number pad sends arrows and the like, and Windows hides the Shift. @param {KeyboardEvent} event */
function shiftedPadFigure(event) {
  const figure = /^Numpad(\d)$/.exec(event.code)?.[1];
  const isShifted = event.shiftKey || (event.key !== figure && event.getModifierState("NumLock"));
  return isShifted ? figure : undefined;
}

/** @param {Session} session @param {AbortSignal} signal */
export function listenToKeys(session, signal) {
  const { game, selection, typist } = session;
  const hasNegatives = digitsOf(game.puzzle).some((digit) => digit < 0);
  /** @type {Record<string, (shift: boolean) => void>} */
  const commands = {
    undo: () => session.change(undo),
    redo: () => session.change(redo),
    backspace: () => session.erase(),
    delete: () => session.erase(),
    escape: () => session.dismiss(),
    enter: () => typist.finish(),
    " ": () => session.togglePencil(),
    p: () => session.togglePencil(),
    h: () => session.hint(),
    c: () => session.toggleCombinations(),
    f: (shift) => session.fill(shift ? "cage" : "selection"),
    a: () => session.fill("grid"),
    t: () => session.togglePause(),
  };

  onKeys((key, shift, event) => {
    const name = key.toLowerCase();
    if (game.paused) {
      const resumes = ["t", "escape", "enter", " "].includes(name);
      if (resumes) session.togglePause();
      return resumes;
    }
    const padFigure = shiftedPadFigure(event);
    const figure = padFigure ?? figureOf(event, hasNegatives);
    const cell = moved(selection.cursor, key, game.puzzle.size);
    if (figure) typist.press(figure, shift || padFigure !== undefined);
    else if (cell) {
      session.select(() => (shift ? selection.add(cell) : selection.only(cell)));
      session.board.focus(cell);
    } else if (commands[name]) commands[name](shift);
    else return false;
    return true;
  }, signal);
}
