// Calls that go to Web Workers, on the static site.
//
// A worker runs one call at a time, and nothing can interrupt it there. So a call that proves slow
// makes way: another worker starts for the calls behind it. To cancel a slow call, its worker is
// ended. A quick one is left to finish, which costs less than a new worker.

import { CageworkError, fetchModule, moduleUrl, needsLargerModule } from "./instance.js";

/** @import {Report} from "./worker.js" */
/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} fields
 * @property {AbortSignal} [signal]
 * @property {(answer: string | Blob) => void} resolve
 * @property {(error: unknown) => void} reject
 */
/**
 * @typedef {object} Slot
 * @property {Worker} worker
 * @property {"starting" | "idle" | "busy" | "slow"} state
 * @property {Job} [job]
 * @property {number} [timer] Turns a busy worker into a slow one.
 */

const SLOW_MS = 150;
const MOST_WORKERS = 8;
const MOST_IDLE_WORKERS = 2;
const RESTARTED = "The engine was restarted, and nothing is lost.";
const NOT_LOADED =
  "The engine does not answer, because it could not be loaded. Check the connection and try again.";
const NOT_SUPPORTED =
  "This browser cannot run the engine: WebAssembly is switched off, or the browser is too old.";

class Pool {
  #url;
  /** @type {Promise<WebAssembly.Module> | undefined} */
  #module;
  /** @type {Job[]} */
  #queue = [];
  /** @type {Slot[]} */
  #slots = [];

  /** @param {URL} url */
  constructor(url) {
    this.#url = url;
  }

  /** @param {string} name @param {string} fields @param {AbortSignal} [signal]
   * @returns {Promise<string | Blob>} */
  call(name, fields, signal) {
    let cancel = () => {};
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const job = { name, fields, signal, resolve, reject };
      cancel = () => this.#cancel(job);
      signal?.addEventListener("abort", cancel);
      this.#queue.push(job);
      this.#dispatch();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  /** @param {Job} job */
  #cancel(job) {
    job.reject(job.signal?.reason);
    this.#queue = this.#queue.filter((other) => !other.signal?.aborted);
    const slot = this.#slots.find((slot) => slot.job === job);
    if (slot?.state === "slow") this.#end(slot);
    this.#dispatch();
  }

  #dispatch() {
    for (const slot of this.#idle()) {
      const job = this.#queue.shift();
      if (job) this.#run(slot, job);
    }
    for (const slot of this.#idle().slice(MOST_IDLE_WORKERS)) this.#end(slot);
    const isHeldUp = this.#queue.length > 0 && this.#slots.every(({ state }) => state === "slow");
    if (isHeldUp && this.#slots.length < MOST_WORKERS) this.#start();
  }

  #idle() {
    return this.#slots.filter(({ state }) => state === "idle");
  }

  async #start() {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    /** @type {Slot} */
    const slot = { worker, state: "starting" };
    this.#slots.push(slot);
    worker.onmessage = ({ data }) => this.#receive(slot, data);
    worker.onerror = () => this.#fail(slot, NOT_LOADED);
    try {
      worker.postMessage({ module: await (this.#module ??= fetchModule(this.#url)) });
    } catch (error) {
      this.#module = undefined;
      this.#fail(slot, runsSimd() ? NOT_LOADED : NOT_SUPPORTED, error);
    }
  }

  /** @param {Slot} slot @param {Job} job */
  #run(slot, job) {
    slot.state = "busy";
    slot.job = job;
    slot.timer = setTimeout(() => {
      slot.state = "slow";
      if (job.signal?.aborted) this.#end(slot);
      this.#dispatch();
    }, SLOW_MS);
    slot.worker.postMessage({ name: job.name, fields: job.fields });
  }

  /** @param {Slot} slot @param {Report} report */
  #receive(slot, { answer, warnings, error = "", kind = "other", field = null }) {
    if (kind === "crashed") {
      return this.#fail(slot, `${RESTARTED} The cause: ${error}.`);
    }
    clearTimeout(slot.timer);
    if (answer === undefined) slot.job?.reject(new CageworkError(kind, field, error));
    else slot.job?.resolve(warnings ? Object.assign(answer, { warnings }) : answer);
    slot.job = undefined;
    slot.state = "idle";
    this.#dispatch();
  }

  /** A worker that cannot start fails the waiting calls, or they would start others for ever.
   * @param {Slot} slot @param {string} message @param {unknown} [cause] */
  #fail(slot, message, cause) {
    if (!this.#slots.includes(slot)) return;
    const jobs = slot.state === "starting" ? this.#queue.splice(0) : [slot.job];
    for (const job of jobs) job?.reject(new Error(message, { cause }));
    this.#end(slot);
    this.#dispatch();
  }

  /** @param {Slot} slot */
  #end(slot) {
    clearTimeout(slot.timer);
    slot.worker.terminate();
    this.#slots = this.#slots.filter((other) => other !== slot);
  }
}

/** A module that only declares a type of function that takes a vector. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0);
const runsSimd = () => globalThis.WebAssembly?.validate(SIMD_PROBE);

const core = new Pool(moduleUrl(false));
const larger = new Pool(moduleUrl(true));

/** @param {string} name @param {string} fields @param {AbortSignal} [signal]
 * @returns {Promise<string | Blob>} JSON, or a file. */
export const inWorker = (name, fields, signal) =>
  (needsLargerModule(name) ? larger : core).call(name, fields, signal);
