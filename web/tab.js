// What one tab remembers. It outlasts a reload, and other tabs cannot change it.

import { parse, stringify } from "./json.js";

const PREFIX = "cagework.tab.";

/** What storage refused, kept for as long as the page is open. @type {Map<string, string>} */
const unsaved = new Map();

/** @param {string} thing @returns {string | undefined} */
export function openInTab(thing) {
  try {
    return unsaved.get(thing) ?? sessionStorage.getItem(PREFIX + thing) ?? undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} thing @param {string} text */
export function keepInTab(thing, text) {
  unsaved.set(thing, text);
  try {
    // If the new text is refused, a reload must not find the old.
    sessionStorage.removeItem(PREFIX + thing);
    sessionStorage.setItem(PREFIX + thing, text);
    unsaved.delete(thing);
  } catch {
    // A reload then starts as a new tab does.
  }
}

/** A value that the tab remembers. @template T */
export class TabMemory {
  #thing;
  #isValid;

  /** @param {string} thing @param {(data: any) => boolean} isValid It may throw instead of refusing. */
  constructor(thing, isValid) {
    this.#thing = thing;
    this.#isValid = isValid;
  }

  /** @returns {T | undefined} */
  read() {
    try {
      const data = parse(openInTab(this.#thing) ?? "");
      return this.#isValid(data) ? data : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {T} data */
  write(data) {
    keepInTab(this.#thing, stringify(data));
  }
}
