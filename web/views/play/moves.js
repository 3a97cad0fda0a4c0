// Changes to a game, each of which can be undone whole.

import { BLANK } from "../../games.js";
import { digitsOf } from "../../puzzle.js";

/** @import {Edit, Entry, Game} from "../../games.js" */
/** @import {Cell, Integer} from "../../puzzle.js" */

const MAX_UNDO = 500;

/** @param {Game} game @param {Cell} cell */
const placeOf = (game, [row, column]) => row * game.puzzle.size + column;

/** @param {Game} game @param {Cell} cell */
export const entryAt = (game, cell) => game.entries[placeOf(game, cell)];

/** The digits as the server takes them. @param {Game} game */
export const gridOf = ({ puzzle: { size }, entries }) =>
  Array.from({ length: size }, (_, row) =>
    entries.slice(row * size, (row + 1) * size).map(({ digit }) => digit),
  );

/** The pencil marks as the server takes them. @param {Game} game */
export const marksOf = ({ puzzle: { size }, entries }) =>
  Array.from({ length: size }, (_, row) =>
    entries.slice(row * size, (row + 1) * size).map(({ notes }) => notes),
  );

/** Writes an edit, and gives the edit that reverses it. @param {Game} game @param {Edit} edit @returns {Edit} */
const write = (game, edit) =>
  edit.map(([place, entry]) => {
    const before = game.entries[place];
    game.entries[place] = entry;
    return [place, before];
  });

/** @param {Game} game @param {(entry: Entry, cell: Cell) => Entry} change */
function move(game, change) {
  const { size } = game.puzzle;
  /** @type {Edit} */
  const edit = [];
  for (const [place, before] of game.entries.entries()) {
    const after = change(before, [Math.floor(place / size), place % size]);
    if (after.digit !== before.digit || `${after.notes}` !== `${before.notes}`)
      edit.push([place, after]);
  }
  if (edit.length === 0) return;
  game.undo = [...game.undo, write(game, edit)].slice(-MAX_UNDO);
  game.redo = [];
}

/** Writes digits in, and rubs each out of the pencil marks in its row and column.
 * @param {Game} game @param {[number, number, Integer][]} digits */
export const placeDigits = (game, digits) =>
  move(game, (entry, [row, column]) => {
    const seen = digits.filter((placed) => placed[0] === row || placed[1] === column);
    const own = seen.find((placed) => placed[0] === row && placed[1] === column);
    if (own) return { digit: own[2], notes: [] };
    return {
      ...entry,
      notes: entry.notes.filter((note) => seen.every((placed) => placed[2] !== note)),
    };
  });

/** @param {Game} game @param {Cell} target @param {Integer} digit */
export const toggleNote = (game, target, digit) =>
  move(game, (entry, cell) => {
    if (placeOf(game, cell) !== placeOf(game, target)) return entry;
    const others = entry.notes.filter((note) => note !== digit);
    const notes = entry.notes.includes(digit)
      ? others
      : [...others, digit].sort((a, b) => (a < b ? -1 : 1));
    return { digit: null, notes };
  });

/** Takes candidates out of their cells' `marks`, and pencils in the rest. A cell with no marks starts
 * from every digit that its row and column lack.
 * @param {Game} game @param {Integer[][][]} marks @param {[number, number, Integer][]} removed */
export function strikeOut(game, marks, removed) {
  const grid = gridOf(game);
  move(game, (entry, [row, column]) => {
    const lost = removed.filter((at) => at[0] === row && at[1] === column).map((at) => at[2]);
    if (lost.length === 0) return entry;
    const gone = [...lost, ...grid[row], ...grid.map((digits) => digits[column])];
    const before = marks[row][column].length > 0 ? marks[row][column] : digitsOf(game.puzzle);
    return { ...entry, notes: before.filter((digit) => !gone.includes(digit)) };
  });
}

/** @param {Game} game @param {Cell[]} cells */
export function erase(game, cells) {
  const places = new Set(cells.map((cell) => placeOf(game, cell)));
  move(game, (entry, cell) => (places.has(placeOf(game, cell)) ? BLANK : entry));
}

/** @param {Game} game @param {Edit[]} from @param {Edit[]} to */
function travel(game, from, to) {
  const edit = from.pop();
  if (edit) to.push(write(game, edit));
}

/** @param {Game} game */
export const undo = (game) => travel(game, game.undo, game.redo);

/** @param {Game} game */
export const redo = (game) => travel(game, game.redo, game.undo);
