// Drives the WebAssembly module of bindings/wasm. The page's workers and the npm package use this.

/** @typedef {{mediaType: string, bytes: Uint8Array<ArrayBuffer>, warnings: string[]}} Printed */
/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {(length: number) => number} reserve
 * @property {(nameLength: number, length: number) => void} call
 */

/** How a call can end. `bindings/wasm/src/host.rs` has the same list. */
const OUTCOMES = ["json", "file", "refusal"];
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Why a call was not met. */
export class CageworkError extends Error {
  name = "CageworkError";

  /** @param {string} kind @param {string | null} field @param {string} message */
  constructor(kind, field, message) {
    super(message);
    this.kind = kind;
    this.field = field;
  }
}

/** Whether only the larger module has this call. @param {string} name */
export const needsLargerModule = (name) => name === "print" || name === "scan";

/** @param {boolean} isLarger */
export const moduleUrl = (isLarger) =>
  isLarger
    ? new URL("./cagework-print.wasm", import.meta.url)
    : new URL("./cagework.wasm", import.meta.url);

/** @param {URL | string} url */
export async function fetchModule(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}`);
  // Compiling during the download needs a media type that some hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Answers calls on this thread. After a trap, it starts again with a fresh memory. */
export class Instance {
  #module;
  /** @type {Exports | undefined} */
  #exports;
  #outcome = "";
  /** @type {Uint8Array<ArrayBuffer>[]} */
  #parts = [];

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
    this.#exports = this.#start();
  }

  /** @param {string} name @param {string} fields JSON.
   * @returns {string | Printed} JSON, or a file. */
  call(name, fields) {
    [this.#outcome, this.#parts] = ["", []];
    try {
      this.#run(name, fields);
    } catch (cause) {
      this.#exports = undefined;
      // A full memory and a panic end in the same trap.
      const message = "the work ran out of memory, or met a bug in cagework";
      throw Object.assign(new CageworkError("crashed", null, message), { cause });
    }
    const parts = this.#parts.splice(0);
    if (this.#outcome === "json") return decoder.decode(parts[0]);
    if (this.#outcome === "file") {
      const warnings = parts.slice(2).map((part) => decoder.decode(part));
      return { mediaType: decoder.decode(parts[0]), bytes: parts[1], warnings };
    }
    const [kind, field, message] = parts.map((part) => decoder.decode(part));
    throw new CageworkError(kind, field || null, message);
  }

  /** @returns {Exports} */
  #start() {
    const host = {
      now: () => performance.now(),
      random: () => crypto.getRandomValues(new BigUint64Array(1))[0],
      give: (/** @type {number} */ start, /** @type {number} */ length) =>
        this.#parts.push(new Uint8Array(exports.memory.buffer, start, length).slice()),
      finish: (/** @type {number} */ outcome) => (this.#outcome = OUTCOMES[outcome]),
    };
    const instance = new WebAssembly.Instance(this.#module, { host });
    const exports = /** @type {Exports} */ (instance.exports);
    return exports;
  }

  /** @param {string} name @param {string} fields */
  #run(name, fields) {
    const { memory, reserve, call } = (this.#exports ??= this.#start());
    // UTF-8 takes at most three bytes for each unit of a string.
    const most = 3 * (name.length + fields.length);
    const start = reserve(most);
    const room = new Uint8Array(memory.buffer, start, most);
    const nameLength = encoder.encodeInto(name, room).written;
    call(nameLength, nameLength + encoder.encodeInto(fields, room.subarray(nameLength)).written);
  }
}
