// What one tab has open. It outlasts a reload, and other tabs cannot change it.

const PREFIX = "cagework.tab.";

/** @param {"game" | "draft"} thing @returns {string | undefined} Its record's name. */
export function openInTab(thing) {
  try {
    return sessionStorage.getItem(PREFIX + thing) ?? undefined;
  } catch {
    return undefined;
  }
}

/** @param {"game" | "draft"} thing @param {string} name */
export function keepInTab(thing, name) {
  try {
    sessionStorage.setItem(PREFIX + thing, name);
  } catch {
    // A reload then opens the latest record, as a new tab does.
  }
}
