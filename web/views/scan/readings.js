// The grids found in one picture, and which of them is the draft.

import { editor } from "../enter/editor.js";
import { setDraftAside } from "../enter/saved-drafts.js";
import { withDoubts } from "../enter/scanned.js";

/** @import {Draft} from "../../puzzle.js" */
/** @import {Picture, Reading, Reply, Where} from "./picture.js" */

/** @param {Reading} reading @returns {Draft} */
function draftOf({ size, digits, cages, entries, doubts }) {
  const name = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  return withDoubts({ size, digits, cages, scan: { name, entries, doubts: [] } }, doubts);
}

export class Readings {
  /** Each grid's draft, as it was when another took its place. */
  #drafts;

  /** @param {Picture} picture @param {Reply} reply @param {Where} where */
  constructor(picture, { puzzles, truncated = false, unread = [] }, { page }) {
    this.picture = picture;
    this.all = puzzles;
    this.truncated = truncated;
    this.unread = unread;
    /** Whether the picture has one grid and no more to tell. */
    this.isPlain = puzzles.length === 1 && !truncated && unread.length === 0;
    this.hasOthers = !this.isPlain || (picture.hasPages && page !== undefined);
    this.#drafts = puzzles.map(draftOf);
  }

  /** Which grid the editor holds, or -1. */
  get #index() {
    return this.#drafts.findIndex(({ scan }) => scan?.name === editor.draft.scan?.name);
  }

  get isOpen() {
    return this.#index >= 0;
  }

  /** The grid that the editor holds, if it `isOpen`. */
  get current() {
    return this.all[this.#index];
  }

  /** Makes a grid the draft. The draft before it stays in storage. @param {number} index */
  choose(index) {
    if (index === this.#index) return;
    if (this.isOpen) this.#drafts[this.#index] = editor.draft;
    setDraftAside();
    editor.replace(this.#drafts[index]);
  }
}
