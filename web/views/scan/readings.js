// The grids found so far in one file, and which of them is the draft.

import { asSentence } from "../../dom.js";
import { editor } from "../enter/editor.js";
import { setDraftAside } from "../enter/saved-drafts.js";
import { questionAbout } from "../enter/scanned-words.js";
import { withDoubts } from "../enter/scanned.js";

/** @import {Draft} from "../../puzzle.js" */
/** @import {Fault, Picture, Preview, Reading, Where} from "./picture.js" */
/** @typedef {Reading & {name: string}} Grid Its drafts have the same name. */
/** @typedef {{grids: Grid[], message?: string, preview?: Preview, kind?: string}} Outcome */

const NO_PUZZLE = ["no_grid", "no_clues"];

/** @param {Grid} grid @returns {Draft} */
function draftOf({ name, size, digits, cages, entries, doubts, ...writing }) {
  const { marks, unclear = [], unclear_marks: unmarked = [] } = writing;
  const scan = { name, entries, marks, unmarked: unmarked.map(({ cell }) => cell), doubts: [] };
  const questions = unclear.map((each) => ({
    ...each,
    message: questionAbout(each.cell, each.digits),
  }));
  // With the wrong corners, nothing else is worth checking.
  const inOrder = doubts.toSorted((a, b) => Number(!a.corners) - Number(!b.corners));
  return withDoubts({ size, digits, cages, scan }, [...inOrder, ...questions]);
}

const newName = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export class Readings {
  /** In the order in which they were found, so that none moves in the list. @type {Grid[]} */
  all = [];
  /** How many the file has, once that is known. @type {number | undefined} */
  pages;
  /** For each page that has been tried, what on it gave no puzzle. @type {Map<number, Fault[]>} */
  #faults = new Map();
  /** The pages on which the corners are in doubt. @type {Map<number, Preview>} */
  #previews = new Map();

  /** @param {Picture} picture */
  constructor(picture) {
    this.picture = picture;
  }

  get hasPages() {
    return this.picture.isPdf || (this.pages ?? 1) > 1;
  }

  /** The first page that has not been tried, if there is one. */
  get nextPage() {
    let page = 1;
    while (this.#faults.has(page)) page++;
    return page <= (this.pages ?? Infinity) ? page : undefined;
  }

  get pagesTried() {
    return this.#faults.size;
  }

  /** What may be a puzzle, and could not be read. */
  get unread() {
    return [...this.#faults.values()].flat().filter(({ kind }) => !NO_PUZZLE.includes(kind));
  }

  /** Pages with no grid, and other kinds of puzzle. */
  get passedOver() {
    return [...this.#faults.values()].flat().filter(({ kind }) => NO_PUZZLE.includes(kind));
  }

  /** Whether the file has at most one grid, and no more to tell. */
  get isPlain() {
    return this.all.length <= 1 && this.pages === 1 && this.unread.length === 0;
  }

  /** Reads one page, or a grid on it, and adds what it finds.
   * @param {Where} where @param {AbortSignal} signal @returns {Promise<Outcome>} */
  async read({ page = 1, corners }, signal) {
    const known = this.all.filter((grid) => grid.page === page);
    if (known.length > 0 && !corners) return { grids: known };
    const reply = await this.picture.scan({ page, corners }, signal);
    /** @param {Fault[]} faults */
    const tried = (faults) => corners || this.#faults.set(page, faults);
    if ("refusal" in reply) {
      const { refusal: message, kind = "other", field } = reply;
      // A refusal gives no count of pages, so the end may be found only by passing it.
      const isNext = page > 1 && page === this.nextPage;
      if (isNext && kind !== "stopped") this.pages ??= field === "page" ? page - 1 : page;
      if (field !== "page") tried([{ kind, message, page }]);
      return { grids: [], message, kind };
    }
    const { puzzles, pages = 1, preview, unread = [], passed_over: passedOver = [] } = reply;
    this.pages = pages;
    const grids = puzzles.map((reading) => ({ ...reading, name: newName() }));
    this.all.push(...grids);
    const { kind = "no_grid", message = "no grid was found" } = reply;
    tried(grids.length > 0 ? [...unread, ...passedOver] : [{ kind, message, page }]);
    if (grids.length === 0) return { grids, kind, message: asSentence(message), preview };
    if (preview) this.#previews.set(page, preview);
    return { grids };
  }

  /** How to get the page on which to set corners. The browser cannot draw a PDF.
   * @param {number} page @returns {(() => Promise<Preview>) | undefined} */
  previewer(page) {
    if (!this.hasPages) return () => this.picture.preview();
    const preview = this.#previews.get(page);
    return preview && (async () => preview);
  }

  /** The grid that the editor holds, if it is one of these. */
  get current() {
    return this.all.find(({ name }) => name === editor.draft.scan?.name);
  }

  /** Makes a grid the draft, with any mends that it has had. The draft before it stays in storage.
   * @param {Grid} grid */
  choose(grid) {
    if (grid === this.current) return;
    const mended = editor.history.past.findLast(({ scan }) => scan?.name === grid.name);
    setDraftAside();
    editor.replace(mended ?? draftOf(grid));
  }
}
