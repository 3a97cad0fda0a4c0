// Saved games. Each puzzle has a record of its own, so opening one never costs another.

import { askToKeep } from "./keeping.js";
import { digitsOf, readingOrder } from "./puzzle.js";
import { isDraft, isIndex, isInteger } from "./shapes.js";
import { Records } from "./storage.js";

/** @import {Integer, Puzzle} from "./puzzle.js" */
/** @typedef {{digit: Integer | null, notes: Integer[]}} Entry What the player has put in a cell. */
/** @typedef {[place: number, entry: Entry][]} Edit Entries to write, by place in reading order. */
/**
 * @typedef {object} Game
 * @property {Puzzle} puzzle
 * @property {string} [level]
 * @property {string} [daily] The date, if it is a puzzle of the day.
 * @property {Entry[]} entries In reading order.
 * @property {Edit[]} undo
 * @property {Edit[]} redo
 * @property {number} seconds
 * @property {boolean} solved
 * @property {boolean} [hinted] The player had help, so the game sets no best time.
 * @property {boolean} [paused]
 * @property {string} [scanned] The reading that it last started from.
 * @property {number} opened In milliseconds since 1970.
 */

/** @type {Entry} */
export const BLANK = { digit: null, notes: [] };

/** @param {any} entry */
const isEntry = ({ digit, notes }) =>
  (digit === null || isInteger(digit)) && notes.every(isInteger);

/** It may throw instead of refusing. Fields that it does not know are let through. @param {any} game */
export function isGame({ puzzle, level, daily, entries, undo, redo, seconds, opened }) {
  /** @param {any[]} edit */
  const isEdit = (edit) =>
    edit.every(([place, entry]) => isIndex(place, entries.length) && isEntry(entry));
  return (
    isDraft(puzzle) &&
    [level, daily].every((text) => text === undefined || typeof text === "string") &&
    entries.length === puzzle.size ** 2 &&
    entries.every(isEntry) &&
    undo.every(isEdit) &&
    redo.every(isEdit) &&
    [seconds, opened].every(Number.isFinite)
  );
}

/** @type {Records<Game>} */
const records = new Records("game.", isGame);

/** Games that storage refused, kept for as long as the page is open. @type {Map<string, Game>} */
const unsaved = new Map();

/** What happens to games in this tab, of which storage tells only the others. */
const events = new EventTarget();

/** The same for the same puzzle, whatever its id and the order of its cages. @param {Puzzle} puzzle */
export function keyOf(puzzle) {
  const cages = puzzle.cages.map(({ op, target, cells }) => {
    const places = [...cells].sort(readingOrder).map(([row, column]) => row * puzzle.size + column);
    return `${places}:${target}${op}`;
  });
  return [digitsOf(puzzle), ...cages.sort()].join(";");
}

/** @param {Puzzle} puzzle */
export const savedGame = (puzzle) => unsaved.get(keyOf(puzzle)) ?? records.read(keyOf(puzzle));

/** Whether storage took it. @param {Game} game */
export function saveGame(game) {
  const key = keyOf(game.puzzle);
  if (records.write(game, key)) unsaved.delete(key);
  else unsaved.set(key, game);
  if (game.undo.length > 0) askToKeep();
  events.dispatchEvent(new CustomEvent("saved", { detail: game }));
  return !unsaved.has(key);
}

/** @param {Game} game */
export function deleteGame({ puzzle }) {
  unsaved.delete(keyOf(puzzle));
  records.remove(keyOf(puzzle));
  announceGames();
}

/** Every game, the last opened first. */
export function allGames() {
  const stored = records.all().filter((game) => !unsaved.has(keyOf(game.puzzle)));
  return [...stored, ...unsaved.values()].sort((a, b) => b.opened - a.opened);
}

/** Resumes a puzzle's game, or starts one. @param {Puzzle} puzzle @param {string} [level] */
export function openGame(puzzle, level) {
  /** @type {Game} */
  const game = savedGame(puzzle) ?? {
    puzzle,
    level,
    entries: Array(puzzle.size ** 2).fill(BLANK),
    undo: [],
    redo: [],
    seconds: 0,
    solved: false,
    opened: 0,
  };
  game.opened = Date.now();
  saveGame(game);
  return game;
}

/** @param {Game} game */
export const isInProgress = ({ solved, entries }) =>
  !solved && entries.some(({ digit, notes }) => digit !== null || notes.length > 0);

/** Calls back when another tab, an import or a deletion changes games.
 * @param {() => void} listener @param {AbortSignal} signal */
export function onGamesChange(listener, signal) {
  records.onChange(listener, signal);
  events.addEventListener("changed", listener, { signal });
}

/** Tells the view that the game which it holds may be stale. */
export const announceGames = () => events.dispatchEvent(new Event("changed"));

/** Calls back whenever this tab saves a game. @param {(game: Game) => void} listener */
export const onGameSaved = (listener) =>
  events.addEventListener("saved", (event) => listener(/** @type {CustomEvent} */ (event).detail));
