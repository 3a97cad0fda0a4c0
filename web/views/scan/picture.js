// A picture file, and what the engine reads in it.

import { post } from "../../api.js";
import { asSentence } from "../../dom.js";
import { CageworkError } from "../../engine/instance.js";
import { asJpeg, previewOf } from "./decode.js";

/** @import {Doubt, Marked, Puzzle, Scan} from "../../puzzle.js" */
/** @typedef {[x: number, y: number]} Point */
/** @typedef {{corners?: Point[], page?: number}} Where */
/** @typedef {{entries: Scan["entries"], marks?: Scan["marks"], unclear?: Marked[], unclear_marks?: Marked[]}} Writing */
/** @typedef {Puzzle & Required<Where> & Writing & {doubts: Doubt[], picture: string}} Reading */
/** @typedef {{picture: string, width: number, height: number, page: number}} Preview */
/** @typedef {{kind: string, message: string, page: number}} Fault */
/**
 * @typedef {object} Reply
 * @property {Reading[]} puzzles
 * @property {number} [pages]
 * @property {Fault[]} [unread]
 * @property {Fault[]} [passed_over]
 * @property {string} [kind]
 * @property {string} [message] Why there are no puzzles.
 * @property {Preview} [preview]
 */
/** @typedef {{refusal: string, kind?: string, field?: string | null}} Refusal */

/** The most that a page may take. The player can cancel sooner. */
const TIMEOUT_SECONDS = 60;
const TOO_SLOW = "took too long to read. Try a screenshot or a photo of just the grid.";
/** A file is held several times over on its way to the engine. */
const MAX_FILE_MIB = 64;
const ENGINE_TYPES = /^image\/(png|jpeg|webp|gif|bmp)$/;

/** @param {Blob} blob @returns {Promise<string>} */
const base64Of = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^]*?;base64,?|^data:$/, ""));
    reader.onerror = () => reject(new Error("The file could not be opened."));
    reader.readAsDataURL(blob);
  });

export class Picture {
  #file;
  /** What the engine is given. Corners are in its pixels, so once it is converted it stays so. @type {Blob} */
  #source;

  /** @param {File} file */
  constructor(file) {
    this.#source = this.#file = file;
  }

  get isPdf() {
    return this.#file.type === "application/pdf" || /\.pdf$/i.test(this.#file.name);
  }

  /** For a picture that was read, of which the engine gives none. */
  preview() {
    return previewOf(this.#source);
  }

  /** @param {Where} where @param {AbortSignal} signal @returns {Promise<Reply | Refusal>} */
  async scan(where, signal) {
    const first = await this.#ask(where, signal);
    const isFirstTry = this.#source === this.#file && !where.corners;
    if (!("refusal" in first) || !isFirstTry || this.isPdf) return first;
    if (first.kind === "over_cap" || first.kind === "stopped") return first;
    // The browser may know a format that the engine does not, as Safari knows HEIC.
    const converted = await asJpeg(this.#file);
    signal.throwIfAborted();
    if (!converted) return first;
    this.#source = converted;
    const second = await this.#ask(where, signal);
    // A browser also shows what it can of a damaged file. If that is no use, the damage is the cause.
    const isDamaged = first.kind === "bad_field" && ENGINE_TYPES.test(this.#file.type);
    return isDamaged && ("refusal" in second || second.puzzles.length === 0) ? first : second;
  }

  /** @param {Where} where @param {AbortSignal} signal @returns {Promise<Reply | Refusal>} */
  async #ask(where, signal) {
    if (this.#source.size > MAX_FILE_MIB * 2 ** 20) {
      return { refusal: `${this.#file.name} is too large: the limit is ${MAX_FILE_MIB} MiB.` };
    }
    const fields = { ...where, pictures: true, timeout: TIMEOUT_SECONDS };
    try {
      return await post("scan", { base64: await base64Of(this.#source), ...fields }, signal);
    } catch (error) {
      if (!(error instanceof CageworkError)) throw error;
      const { kind, field, message } = error;
      // The engine's advice is to allow more time, which cannot be done here.
      const late = `${this.isPdf ? `Page ${where.page}` : "The picture"} ${TOO_SLOW}`;
      return { refusal: kind === "stopped" ? late : asSentence(message), kind, field };
    }
  }
}
