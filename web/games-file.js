// Games as a file, to carry to another browser or address.

import { allBestTimes, isTime, keepIfBest } from "./best-times.js";
import { allGames, announceGames, isGame, savedGame, saveGame } from "./games.js";
import { parse, stringify } from "./json.js";

/** @import {Edit, Game} from "./games.js" */
/**
 * @typedef {object} Imported
 * @property {number} added
 * @property {number} known Games of which this browser already has all the progress.
 * @property {number} damaged
 * @property {number} unsaved Added, but refused by storage.
 * @property {Game[]} clashes Games with other progress here. They are left for the player to choose.
 */

const FORMAT = "cagework-games";
const VERSION = 1;
/** Several times what a browser's storage holds. */
const MAX_FILE_BYTES = 32 << 20;

export const exportGames = () =>
  new Blob(
    [
      stringify({
        format: FORMAT,
        version: VERSION,
        games: allGames(),
        best_times: allBestTimes(),
      }),
      "\n",
    ],
    {
      type: "application/json",
    },
  );

/** Even one that is cut short. @param {string} text */
export const isGamesFile = (text) => /^\s*\{/.test(text) && text.includes(`"${FORMAT}"`);

/** @param {File} file @returns {Promise<{games: unknown[], best_times?: any}>} */
async function contentOf(file) {
  const text = file.size > MAX_FILE_BYTES ? "" : await file.text();
  if (!isGamesFile(text)) {
    throw new Error(`${file.name} is not a file of exported games. Puzzle files open under Enter.`);
  }
  let content;
  try {
    content = parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (content?.version > VERSION) {
    throw new Error(`${file.name} is from a newer version of cagework.`);
  }
  if (content?.version !== VERSION || !Array.isArray(content.games)) {
    throw new Error(`${file.name} is damaged or cut short. Export the games again.`);
  }
  return content;
}

/** @param {any} game @returns {game is Game} */
function isWhole(game) {
  try {
    return isGame(game) && game.puzzle.cages.every((/** @type {any} */ cage) => cage.op);
  } catch {
    return false;
  }
}

/** @param {Game} game */
const isUntouched = ({ entries, undo, redo }) =>
  undo.length + redo.length === 0 &&
  entries.every(({ digit, notes }) => digit === null && notes.length === 0);

/** The entries of `game` that `other` does not have. @param {Game} game @param {Game} other @returns {Edit} */
const differences = (game, other) =>
  [...game.entries.entries()].filter(
    ([place, entry]) => stringify(entry) !== stringify(other.entries[place]),
  );

/** Adds a file's games, and changes no progress that is here. @param {File} file @returns {Promise<Imported>} */
export async function importGames(file) {
  const { games, best_times } = await contentOf(file);
  [best_times].flat().filter(isTime).forEach(keepIfBest);
  /** @type {Imported} */
  const imported = { added: 0, known: 0, damaged: 0, unsaved: 0, clashes: [] };
  for (const game of games) {
    if (!isWhole(game)) {
      imported.damaged++;
      continue;
    }
    const here = savedGame(game.puzzle);
    if (!here || (isUntouched(here) && !isUntouched(game))) {
      imported.added++;
      if (!saveGame({ ...here, ...game })) imported.unsaved++;
    } else if (isUntouched(game) || differences(here, game).length === 0) imported.known++;
    else imported.clashes.push(game);
  }
  announceGames();
  return imported;
}

/** Takes a file's progress in place of the progress here, which one undo brings back. @param {Game} game */
export function preferImported(game) {
  const here = savedGame(game.puzzle);
  const back = [here ? differences(here, game) : []].filter((edit) => edit.length > 0);
  saveGame({ ...here, ...game, undo: [...game.undo, ...back] });
  announceGames();
}
