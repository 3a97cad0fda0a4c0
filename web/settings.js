// The player's choices, which outlast a game.

import { Records } from "./storage.js";

const DEFAULTS = { markErrors: true, size: 5, level: "easy", ops: "+-*/", hidden: false };

/** @type {Records<typeof DEFAULTS>} */
const records = new Records("settings", (data) =>
  Object.entries(DEFAULTS).every(([name, value]) => typeof data[name] === typeof value),
);

export const settings = records.read() ?? { ...DEFAULTS };

/** @param {Partial<typeof DEFAULTS>} changes */
export function changeSettings(changes) {
  records.write(Object.assign(settings, changes));
}
