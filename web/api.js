// Calls to the engine, wherever it runs. Every failure is an Error whose message can be shown.

import { overHttp } from "./engine/http.js";
import { CageworkError } from "./engine/instance.js";
import { inWorker } from "./engine/pool.js";
import { parse, stringify } from "./json.js";

/** @typedef {{name: string, summary: string}} Named */
/**
 * @typedef {object} About
 * @property {string} version
 * @property {Named[]} levels
 * @property {Named[]} techniques
 * @property {(Named & {writable: boolean})[]} formats
 * @property {any[]} algorithms
 */

/** Whether this is the static site, which `web/build` marks, and not `cagework serve`. */
export const isStatic = document.querySelector('meta[name="cagework-site"]') !== null;

/** @param {string} name @param {unknown} fields @param {AbortSignal} [signal] */
async function call(name, fields, signal) {
  const answer = await (isStatic ? inWorker : overHttp)(name, stringify(fields), signal);
  signal?.throwIfAborted();
  return answer;
}

/** Makes a call and gives its JSON answer.
 * @param {string} name @param {unknown} body @param {AbortSignal} [signal]
 * @returns {Promise<any>} */
export const post = async (name, body, signal) =>
  parse(/** @type {string} */ (await call(name, body, signal)));

/** Makes a call that answers with a file. Its `warnings` say what the file lacks.
 * @param {string} name @param {unknown} body @param {AbortSignal} [signal] */
export const postForFile = async (name, body, signal) =>
  /** @type {Blob & {warnings: string[]}} */ (await call(name, body, signal));

/** @type {About | undefined} */
let known;

/** The names of the levels, techniques, formats and algorithms. @returns {Promise<About>} */
export const about = async () => known ?? (known = await post("about", {}));

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** Why the engine refused a call, as docs/api.md names it. @param {unknown} error */
export const kindOf = (error) => (error instanceof CageworkError ? error.kind : undefined);

/** Work of which only the newest matters: each `run` aborts the one before. */
export class Latest {
  #controller = new AbortController();
  #onError;

  /** @param {(message: string) => void} onError */
  constructor(onError) {
    this.#onError = onError;
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work */
  async run(work) {
    this.abort();
    const { signal } = (this.#controller = new AbortController());
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.#onError(messageOf(error));
    }
  }

  abort() {
    this.#controller.abort();
  }
}
