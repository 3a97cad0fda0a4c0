// The puzzles in a text or in files, and what could not be read.

import { messageOf, post } from "../../api.js";
import { isGamesFile } from "../../games-file.js";
import { linksIn, toBase64 } from "../../link.js";

/** @import {Puzzle} from "../../puzzle.js" */
/** @typedef {{message: string, line?: number, column?: number, help?: string, file?: string}} Problem */
/** @typedef {{puzzles: {puzzle: Puzzle, warnings: string[], file?: string}[], errors: Problem[], truncated: boolean}} Reading */

/** Far above what the engine takes: this only saves the page from loading a video. */
const MAX_FILE_BYTES = 16 << 20;
const GAMES_ADVICE = "These are exported games. Import them under Play, in “My games”.";

/** @param {string} message @returns {Reading} */
const refusal = (message) => ({ puzzles: [], errors: [{ message }], truncated: false });

/** @param {{text: string} | {base64: string}} source @param {string} text @param {AbortSignal} signal
 * @returns {Promise<Reading>} */
async function read(source, text, signal) {
  const reading = await post("read", source, signal);
  if (reading.puzzles.length > 0) return reading;
  if (isGamesFile(text)) return refusal(GAMES_ADVICE);
  // A link often comes with the message that it was sent in.
  const links = linksIn(text).join("\n");
  if (links) return post("read", { text: links }, signal);
  return reading.errors.length > 0 ? reading : refusal("There is no puzzle in that.");
}

/** @param {string} text @param {AbortSignal} signal */
export const readText = (text, signal) => read({ text }, text, signal);

/** @param {File} file @param {AbortSignal} signal */
async function readFile(file, signal) {
  if (file.size > MAX_FILE_BYTES) return refusal(`${file.name} is too large for a puzzle file.`);
  const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
  return read({ base64 }, await file.text(), signal);
}

/** If there are several files, each puzzle and problem names its own.
 * @param {File[]} files @param {AbortSignal} signal */
export async function readFiles(files, signal) {
  if (files.length === 1) return readFile(files[0], signal);
  /** @type {Reading} */
  const all = { puzzles: [], errors: [], truncated: false };
  for (const file of files) {
    const { puzzles, errors, truncated } = await readFile(file, signal).catch((error) => {
      signal.throwIfAborted();
      return refusal(messageOf(error));
    });
    all.puzzles.push(...puzzles.map((each) => ({ ...each, file: file.name })));
    all.errors.push(...errors.map((each) => ({ ...each, file: file.name })));
    all.truncated ||= truncated;
  }
  return all;
}
