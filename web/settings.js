// The player's choices, which outlast a game.

import { Records } from "./storage.js";

const DEFAULTS = {
  markErrors: true,
  size: 5,
  level: "easy",
  ops: "+-*/",
  hidden: false,
  digits: "",
  children: false,
};

/** A record may be older than some of the settings. @type {Records<Partial<typeof DEFAULTS>>} */
const records = new Records("settings", (data) =>
  Object.entries(DEFAULTS).every(
    ([name, value]) => !(name in data) || typeof data[name] === typeof value,
  ),
);

export const settings = { ...DEFAULTS, ...records.read() };

/** It keeps what another tab has changed since this one loaded. @param {Partial<typeof DEFAULTS>} changes */
export function changeSettings(changes) {
  records.write({ ...Object.assign(settings, changes), ...records.read(), ...changes });
}
