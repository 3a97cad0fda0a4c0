// Versioned records in localStorage. One that is damaged, or from another version, is never
// written over or deleted: the record of that name moves on to the next free key, `NAME~2`.

import { parse, stringify } from "./json.js";
import { notify } from "./notices.js";

const VERSION = 1;
const PREFIX = "cagework.";

/** @type {Set<string>} */
const reported = new Set();

/** Says each thing once, however often a record is saved. @param {string} text */
function report(text) {
  if (!reported.has(text)) notify("storage", "warn", text);
  reported.add(text);
}

/** @template T @param {() => T} access @returns {T | undefined} */
function guarded(access) {
  try {
    return access();
  } catch {
    report("This browser's storage is full or switched off, so changes will not outlast a reload.");
    return undefined;
  }
}

/** The records of one kind. @template T */
export class Records {
  #prefix;
  #isValid;

  /** @param {string} kind @param {(data: any) => boolean} isValid It may throw instead of refusing. */
  constructor(kind, isValid) {
    this.#prefix = PREFIX + kind;
    this.#isValid = isValid;
  }

  /** @param {string} text @returns {T | undefined} */
  #decode(text) {
    let newer = false;
    try {
      const { version, data } = parse(text);
      if (version === VERSION && this.#isValid(data)) return data;
      newer = version > VERSION;
    } catch {
      // Reported below, like any other damage.
    }
    const cause = newer ? "is from a newer version of cagework" : "cannot be read";
    report(`Something saved in this browser ${cause}. It has been left as it is.`);
    return undefined;
  }

  /** The first key for this name that is free or readable. @param {string} name */
  #find(name) {
    for (let copy = 1; ; copy++) {
      const key = this.#prefix + name + (copy > 1 ? `~${copy}` : "");
      const text = localStorage.getItem(key);
      const data = text === null ? undefined : this.#decode(text);
      if (text === null || data !== undefined) return { key, data };
    }
  }

  read(name = "") {
    return guarded(() => this.#find(name).data);
  }

  /** Whether it was saved. @param {T} data */
  write(data, name = "") {
    const text = stringify({ version: VERSION, data });
    return guarded(() => (localStorage.setItem(this.#find(name).key, text), true)) ?? false;
  }

  /** @param {string} name */
  remove(name) {
    guarded(() => localStorage.removeItem(this.#find(name).key));
  }

  /** @returns {[name: string, data: T][]} */
  entries() {
    const keys = guarded(() => Object.keys(localStorage)) ?? [];
    return keys
      .filter((key) => key.startsWith(this.#prefix))
      .flatMap((key) => {
        const text = localStorage.getItem(key);
        const data = text === null ? undefined : this.#decode(text);
        const name = key.slice(this.#prefix.length).replace(/~\d+$/, "");
        return data === undefined ? [] : [/** @type {[string, T]} */ ([name, data])];
      });
  }

  all() {
    return this.entries().map(([, data]) => data);
  }

  /** Calls back when another tab may have changed a record of this kind.
   * @param {() => void} listener @param {AbortSignal} signal */
  onChange(listener, signal) {
    addEventListener("storage", ({ key }) => key?.startsWith(this.#prefix) && listener(), {
      signal,
    });
    // A page that Back or Forward has woken was told nothing while it slept.
    addEventListener("pageshow", ({ persisted }) => persisted && listener(), { signal });
  }
}
