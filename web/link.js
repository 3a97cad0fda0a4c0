// A link's fragment is `#puzzle=1.` and then the puzzle's `letters` text in base64url.

import { post } from "./api.js";

/** @import {Puzzle} from "./puzzle.js" */

const VERSION = "1";
const START = "#puzzle=";

/** The link itself is at fault, so trying again cannot help. */
export class BadLink extends Error {}

/** @param {Uint8Array} bytes */
export const toBase64 = (bytes) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** @param {string} fragment */
export const isLink = (fragment) => fragment.startsWith(START);

/** The links in any text, such as a message, as links to this page. @param {string} text */
export const linksIn = (text) =>
  (text.match(new RegExp(`${START}\\d+\\.[\\w-]*`, "g")) ?? []).map(onThisPage);

/** @param {string} fragment */
const onThisPage = (fragment) => location.origin + location.pathname + fragment;

/** @param {Puzzle} puzzle @param {AbortSignal} signal */
export async function linkTo(puzzle, signal) {
  const { text } = await post("convert", { puzzle, format: "letters" }, signal);
  const base64 = toBase64(new TextEncoder().encode(text));
  const code = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return onThisPage(`${START}${VERSION}.${code}`);
}

/** @param {string} fragment @param {AbortSignal} signal @returns {Promise<Puzzle>} */
export async function puzzleOf(fragment, signal) {
  const [, version, code] = /^(\d+)\.(.*)$/.exec(fragment.slice(START.length)) ?? [];
  if (version && version !== VERSION)
    throw new BadLink("This link is from another version of cagework.");
  const damaged = "This link is damaged or cut short";
  if (!code || !/^[\w-]+$/.test(code) || code.length % 4 === 1) throw new BadLink(`${damaged}.`);
  const base64 = code
    .replaceAll("-", "+")
    .replaceAll("_", "/")
    .padEnd(Math.ceil(code.length / 4) * 4, "=");
  // The text ends in a line break. Without it, a last clue of 12+ could have been cut to 1.
  if (!atob(base64).endsWith("\n")) throw new BadLink(`${damaged}.`);
  const { puzzles, errors } = await post("read", { base64 }, signal);
  if (puzzles.length === 0)
    throw new BadLink(`${damaged}: ${errors[0]?.message ?? "it has no puzzle"}`);
  return puzzles[0].puzzle;
}
