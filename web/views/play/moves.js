// Changes to a game, each of which can be undone whole.

import { BLANK } from "../../games.js";
import { digitsOf, hasCell, readingOrder } from "../../puzzle.js";
import { isInteger } from "../../shapes.js";
import { digitsAt } from "../../steps.js";

/** @import {Edit, Entry as SavedEntry, Game} from "../../games.js" */
/** @import {Cage, Cell, Integer} from "../../puzzle.js" */
/** @import {Candidate} from "../../steps.js" */
/**
 * @typedef {object} Extras What an entry may hold besides its digit and its marks, which stay under a digit.
 * @property {Integer[]} [rubbed] Marks that a digit in the cell's row or column has rubbed out.
 * @property {string[]} [struck] In a cage's first cell, its struck combinations, each as `1 2 6`.
 */
/** @typedef {SavedEntry & Extras} Entry */
/**
 * @typedef {object} Outset What a hint starts from.
 * @property {Integer[][][]} marks The pencil marks when it began.
 * @property {Cell[]} unsound The cells whose marks it ignores.
 */

const MAX_UNDO = 500;
const UNDO_WHEN_SOLVED = 10;

/** Nothing has checked the extras of a game that came from a file. @template T @param {T[] | undefined} list */
const listed = (list) => (Array.isArray(list) ? list : []);

/** @template T @param {T[]} list */
const unlessEmpty = (list) => (list.length > 0 ? list : undefined);

/** @param {Integer[]} digits */
const sorted = (digits) => [...new Set(digits)].sort((a, b) => (a < b ? -1 : 1));

/** @param {Game} game @param {Cell} cell @returns {Entry} */
export const entryAt = (game, [row, column]) => game.entries[row * game.puzzle.size + column];

/** @template T @param {Game} game @param {(entry: Entry) => T} part */
const rowsOf = ({ puzzle: { size }, entries }, part) =>
  Array.from({ length: size }, (_, row) => entries.slice(row * size, (row + 1) * size).map(part));

/** The digits as the engine takes them. @param {Game} game */
export const gridOf = (game) => rowsOf(game, ({ digit }) => digit);

/** The pencil marks on view, as the engine takes them. @param {Game} game */
export const marksOf = (game) => rowsOf(game, ({ digit, notes }) => (digit === null ? notes : []));

/** What the other cells of a cell's row and column hold. @param {(Integer | null)[][]} grid @param {Cell} cell */
const seenFrom = (grid, [row, column]) => [
  ...grid[row].toSpliced(column, 1),
  ...grid.toSpliced(row, 1).map((digits) => digits[column]),
];

/** Writes an edit, and gives the edit that reverses it. @param {Game} game @param {Edit} edit @returns {Edit} */
const write = (game, edit) =>
  edit.map(([place, entry]) => {
    const before = game.entries[place];
    game.entries[place] = entry;
    return [place, before];
  });

/** @param {Entry} entry */
const gist = ({ digit, notes, rubbed, struck }) =>
  [digit, notes, listed(rubbed), listed(struck)].join(";");

/** @param {Game} game @param {(entry: Entry, cell: Cell) => Entry} change */
function move(game, change) {
  const { size } = game.puzzle;
  /** @type {Edit} */
  const edit = [];
  for (const [place, before] of game.entries.entries()) {
    const after = change(before, [Math.floor(place / size), place % size]);
    if (gist(after) !== gist(before)) edit.push([place, after]);
  }
  if (edit.length === 0) return;
  game.undo = [...game.undo, write(game, edit)].slice(-MAX_UNDO);
  game.redo = [];
}

/** Writes digits in, or takes them out with `null`. A new digit rubs itself out of the marks in its row
 * and column, and a rubbed mark comes back when no such digit is left.
 * @param {Game} game @param {[number, number, Integer | null][]} digits */
export function placeDigits(game, digits) {
  const grid = gridOf(game);
  for (const [row, column, digit] of digits) grid[row][column] = digit;
  move(game, (entry, [row, column]) => {
    const fresh = digits.filter((at) => (at[0] === row) !== (at[1] === column)).map((at) => at[2]);
    const seen = seenFrom(grid, [row, column]);
    const before = listed(entry.rubbed).filter(isInteger);
    const rubbed = sorted([
      ...before.filter((note) => seen.includes(note)),
      ...entry.notes.filter((note) => fresh.includes(note)),
    ]);
    const notes = sorted([
      ...before.filter((note) => !seen.includes(note)),
      ...entry.notes.filter((note) => !fresh.includes(note)),
    ]);
    return { ...entry, digit: grid[row][column], notes, rubbed: unlessEmpty(rubbed) };
  });
}

/** Marks a digit in the empty ones of these cells, or unmarks it if they all have it.
 * @param {Game} game @param {Cell[]} cells @param {Integer} digit */
export function toggleNote(game, cells, digit) {
  const empty = cells.filter((cell) => entryAt(game, cell).digit === null);
  const isEverywhere = empty.every((cell) => entryAt(game, cell).notes.includes(digit));
  move(game, (entry, cell) => {
    if (!hasCell(empty, cell)) return entry;
    const others = entry.notes.filter((note) => note !== digit);
    const rubbed = unlessEmpty(listed(entry.rubbed).filter((note) => note !== digit));
    return { ...entry, notes: isEverywhere ? others : sorted([...others, digit]), rubbed };
  });
}

/** Pencils candidates in. A cell that has marks keeps those that are candidates, so that nothing the
 * player has ruled out comes back. @param {Game} game @param {{cell: Cell, digits: Integer[]}[]} candidates */
export function fillNotes(game, candidates) {
  const byCell = new Map(candidates.map(({ cell, digits }) => [String(cell), digits]));
  move(game, (entry, cell) => {
    const digits = byCell.get(String(cell));
    if (entry.digit !== null || !digits?.length) return entry;
    const kept = entry.notes.filter((note) => digits.includes(note));
    return { ...entry, notes: unlessEmpty(kept) ?? sorted(digits) };
  });
}

/** What a cell has left once a hint's candidates are taken out. It starts from the cell's sound marks or,
 * with none, from every digit that its row and column lack. What the player has changed since holds too.
 * @param {Game} game @param {Outset} outset @param {Candidate[]} removed @param {Cell} cell */
export function remaining(game, { marks, unsound }, removed, cell) {
  const [then, now] = [marks[cell[0]][cell[1]], entryAt(game, cell).notes];
  const start = then.length === 0 || hasCell(unsound, cell) ? digitsOf(game.puzzle) : then;
  const unmarked = then.filter((digit) => !now.includes(digit));
  const gone = [...digitsAt(removed, cell), ...seenFrom(gridOf(game), cell), ...unmarked];
  return sorted([...start, ...now]).filter((digit) => !gone.includes(digit));
}

/** @param {Game} game @param {Outset} outset @param {Candidate[]} removed */
export const strikeOut = (game, outset, removed) =>
  move(game, (entry, cell) =>
    hasCell(removed, cell) ? { ...entry, notes: remaining(game, outset, removed, cell) } : entry,
  );

/** Erases these cells' digits or, if they have none, their marks. @param {Game} game @param {Cell[]} cells */
export function erase(game, cells) {
  if (cells.some((cell) => entryAt(game, cell).digit !== null)) {
    return placeDigits(
      game,
      cells.map((cell) => [...cell, null]),
    );
  }
  move(game, (entry, cell) => (hasCell(cells, cell) ? { ...BLANK, struck: entry.struck } : entry));
}

/** Replaces every digit and mark. @param {Game} game @param {(cell: Cell) => SavedEntry} entryOf */
export const rewrite = (game, entryOf) =>
  move(game, ({ struck }, cell) => ({ ...entryOf(cell), struck }));

/** @param {Game} game */
export const clear = (game) => move(game, () => BLANK);

/** @param {Cage} cage */
const firstCell = (cage) => cage.cells.toSorted(readingOrder)[0];

/** @param {Game} game @param {Cage} cage */
export const struckIn = (game, cage) => listed(entryAt(game, firstCell(cage)).struck);

/** @param {Integer[]} combination */
export const combinationKey = (combination) => combination.join(" ");

/** Strikes a combination out, or brings it back. @param {Game} game @param {Cage} cage @param {string} key */
export function toggleCombination(game, cage, key) {
  const before = struckIn(game, cage);
  const after = before.includes(key) ? before.filter((each) => each !== key) : [...before, key];
  const home = [firstCell(cage)];
  move(game, (entry, cell) =>
    hasCell(home, cell) ? { ...entry, struck: unlessEmpty(after) } : entry,
  );
}

/** @param {Game} game @param {Edit[]} from @param {Edit[]} to */
function travel(game, from, to) {
  const edit = from.pop();
  if (edit) to.push(write(game, edit));
}

/** Whole histories would fill a daily player's storage within months. @param {Game} game */
export const shortenHistory = (game) => game.undo.splice(0, game.undo.length - UNDO_WHEN_SOLVED);

/** @param {Game} game */
export const undo = (game) => travel(game, game.undo, game.redo);

/** @param {Game} game */
export const redo = (game) => travel(game, game.redo, game.undo);
