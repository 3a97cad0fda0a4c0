// A picture file, and what the engine reads in it.

import { kindOf, messageOf, post } from "../../api.js";
import { asJpeg } from "./convert.js";

/** @import {Doubt, Puzzle, Scan} from "../../puzzle.js" */
/** @typedef {[x: number, y: number]} Point */
/** @typedef {{corners?: Point[], page?: number}} Where */
/** @typedef {Puzzle & {entries: Scan["entries"], doubts: Doubt[], page: number, picture: string}} Reading */
/** @typedef {{picture: string, width: number, height: number, page: number}} Preview */
/** @typedef {{puzzles: Reading[], truncated?: boolean, message?: string, preview?: Preview}} Reply */

/** The most that a call may take. The player can cancel sooner. */
const TIMEOUT_SECONDS = 60;
/** Above what the engine takes: this only saves the page from loading a video. */
const MAX_FILE_BYTES = 64 << 20;

/** @param {Blob} blob @returns {Promise<string>} */
const base64Of = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^]*?;base64,?|^data:$/, ""));
    reader.onerror = () => reject(new Error("The file could not be opened."));
    reader.readAsDataURL(blob);
  });

/** The engine's messages are written to follow "error: ". @param {string} message */
export const asSentence = (message) =>
  message.charAt(0).toUpperCase() + message.slice(1) + (/[.?!]$/.test(message) ? "" : ".");

export class Picture {
  #file;
  /** What the engine is given. Corners are in its pixels, so once it is converted it stays so. @type {Blob} */
  #source;

  /** @param {File} file */
  constructor(file) {
    this.#source = this.#file = file;
  }

  get hasPages() {
    return this.#file.type === "application/pdf" || /\.pdf$/i.test(this.#file.name);
  }

  /** A `refusal` is the fault of the file or the page number, so trying again cannot help.
   * @param {Where} where @param {AbortSignal} signal @returns {Promise<Reply | {refusal: string}>} */
  async scan(where, signal) {
    const reply = await this.#ask(where, signal);
    if (!("refusal" in reply) || this.#source !== this.#file || where.corners) return reply;
    // The browser may know a format that the engine does not, as Safari knows HEIC.
    const converted = await asJpeg(this.#file);
    signal.throwIfAborted();
    if (!converted) return reply;
    this.#source = converted;
    return this.#ask(where, signal);
  }

  /** @param {Where} where @param {AbortSignal} signal @returns {Promise<Reply | {refusal: string}>} */
  async #ask(where, signal) {
    if (this.#source.size > MAX_FILE_BYTES)
      return { refusal: `${this.#file.name} is too large for this page.` };
    const fields = { ...where, pictures: true, timeout: TIMEOUT_SECONDS };
    try {
      return await post("scan", { base64: await base64Of(this.#source), ...fields }, signal);
    } catch (error) {
      const kind = kindOf(error);
      if (kind === undefined || kind === "stopped") throw error;
      return { refusal: asSentence(messageOf(error)) };
    }
  }
}
