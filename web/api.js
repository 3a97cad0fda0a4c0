// Requests to `cagework serve`. Every failure is an Error whose message can be shown.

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

/** @param {string} name @param {RequestInit} [options] */
async function request(name, options) {
  const response = await fetch(`/api/${name}`, options).catch((error) => {
    if (isAbort(error)) throw error;
    throw new Error("The server does not answer. Is “cagework serve” still running?");
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  throw new Error(answer?.message ?? `The server answered with status ${response.status}.`);
}

/** @param {string} name @param {unknown} body @param {AbortSignal} [signal] */
const send = (name, body, signal) =>
  request(name, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: stringify(body),
    signal,
  });

/** Posts to `/api/NAME` and gives the JSON answer.
 * @param {string} name @param {unknown} body @param {AbortSignal} [signal] @returns {Promise<any>} */
export async function post(name, body, signal) {
  const text = await (await send(name, body, signal)).text();
  signal?.throwIfAborted();
  return parse(text);
}

/** Posts to `/api/NAME` and gives the answer's bytes.
 * @param {string} name @param {unknown} body @param {AbortSignal} [signal] */
export const postForFile = async (name, body, signal) => (await send(name, body, signal)).blob();

/** @type {About | undefined} */
let known;

/** The names of the levels, techniques, formats and algorithms. @returns {Promise<About>} */
export const about = async () => known ?? (known = await (await request("about")).json());

/** @param {unknown} error */
const isAbort = (error) => error instanceof DOMException && error.name === "AbortError";

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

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
