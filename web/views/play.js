// Play: the grid with its keypad, tools and keys.

import { button, checkbox, el, fill, row, tick } from "../dom.js";
import { onGamesChange, savedGame, saveGame } from "../games.js";
import { moved, onKeys } from "../keys.js";
import { allCells, digitsOf, numberText } from "../puzzle.js";
import { changeSettings, settings } from "../settings.js";
import { clockText, startClock } from "./play/clock.js";
import { gameTitle, showGames, showNewPuzzle } from "./play/dialogs.js";
import { erase, gridOf, redo, undo } from "./play/moves.js";
import { Session } from "./play/session.js";

/** @import {Context} from "../main.js" */

const RULES =
  "Put each digit once in every row and column. The digits in a cage must make its target with its operator, " +
  "and may repeat if they are not in one line.";
const KEYS =
  "Arrows move and Delete erases. P or Space switches the pencil, H gives a hint, and C lists the cage's " +
  "combinations. Ctrl+Z undoes and Ctrl+Y redoes.";

/** @param {HTMLElement} root @param {Context} context */
export function mount(root, context) {
  const { game, puzzle } = context;
  const mounted = new AbortController();
  const session = new Session(game, drawControls);
  const { board, help, typist } = session;

  const eraseCell = () => session.change(() => erase(game, [session.cursor]));
  const hint = () => {
    typist.finish();
    help.hint();
  };
  const combinations = () => help.combinations(session.cursor);
  const pencil = () => session.togglePencil();
  /** @type {Record<string, () => void>} */
  const commands = {
    Undo: () => session.change(undo),
    Redo: () => session.change(redo),
    Backspace: eraseCell,
    Delete: eraseCell,
    Escape: () => help.close(),
    Enter: () => typist.finish(),
    " ": pencil,
    p: pencil,
    h: hint,
    c: combinations,
  };

  const clock = el("span", { class: "clock", role: "timer", "aria-label": "Time" });
  const pencilButton = button("Pencil", pencil);
  const undoButton = button("Undo", commands.Undo);
  const redoButton = button("Redo", commands.Redo);
  const keypad = el(
    "div",
    { class: "keypad digits", role: "group", "aria-label": "Digits" },
    ...digitsOf(puzzle).map((digit) => button(numberText(digit), () => session.enter(digit))),
  );
  keypad.style.setProperty("--keys", String(Math.ceil(puzzle.size / Math.ceil(puzzle.size / 7))));
  const markErrors = checkbox(settings.markErrors, {
    onchange() {
      changeSettings({ markErrors: markErrors.checked });
      session.check();
    },
  });

  function drawControls() {
    clock.textContent = clockText(game.seconds);
    pencilButton.ariaPressed = String(session.pencil);
    keypad.classList.toggle("pencil", session.pencil);
    undoButton.disabled = game.undo.length === 0;
    redoButton.disabled = game.redo.length === 0;
  }

  const heading = el(
    "div",
    { class: "heading" },
    row(el("h1", {}, gameTitle(game)), clock),
    row(
      button("My games", () => showGames(root, context)),
      button("New", () => showNewPuzzle(root, context, mounted.signal), {
        "aria-label": "New puzzle",
      }),
    ),
  );
  const panel = el(
    "div",
    { class: "stack" },
    session.status,
    keypad,
    el("div", { class: "even" }, pencilButton, button("Erase", eraseCell), undoButton, redoButton),
    el("div", { class: "even" }, button("Hint", hint), button("Combinations", combinations)),
    help.element,
    el(
      "div",
      { class: "row apart" },
      tick("Mark errors", markErrors),
      button("Clear the grid", () => session.change(() => erase(game, allCells(puzzle.size))), {
        class: "quiet",
      }),
    ),
    el("details", {}, el("summary", {}, "Rules and keys"), el("p", {}, RULES), el("p", {}, KEYS)),
  );
  fill(
    root,
    heading,
    el("div", { class: "split" }, el("div", { class: "stage" }, board.element), panel),
  );

  board.onPick((cell) => session.moveTo(cell));
  onKeys((key) => {
    const cell = moved(session.cursor, key, puzzle.size);
    const command = commands[key] ?? commands[key.toLowerCase()];
    if (cell) session.moveTo(cell);
    else if (command) command();
    else if (/^[\d-]$/.test(key)) typist.press(key);
    else return false;
    return true;
  }, mounted.signal);
  startClock(() => {
    if (game.solved) return;
    game.seconds++;
    saveGame(game);
    drawControls();
  }, mounted.signal);
  onGamesChange(() => {
    const before = String(gridOf(game));
    Object.assign(game, savedGame(puzzle));
    help.closeIfStale();
    if (String(gridOf(game)) === before) return session.draw();
    help.close();
    session.check();
  }, mounted.signal);
  session.draw();
  session.check();

  return () => {
    mounted.abort();
    session.end();
  };
}
