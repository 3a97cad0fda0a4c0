// One game on screen: the selection, the player's moves, and what is drawn on the grid.

import { Board } from "../../board.js";
import { savedGame, saveGame } from "../../games.js";
import { allCells, cageCells, digitsOf, hasCell } from "../../puzzle.js";
import { settings } from "../../settings.js";
import { recordTime } from "./best-times.js";
import { Combinations } from "./combinations.js";
import { Filler } from "./filler.js";
import { Help } from "./help.js";
import {
  entryAt,
  erase,
  gridOf,
  placeDigits,
  shortenHistory,
  strikeOut,
  toggleCombination,
  toggleNote,
} from "./moves.js";
import { Referee } from "./referee.js";
import { Selection } from "./selection.js";
import { Typist } from "./typist.js";

/** @import {Look} from "../../board.js" */
/** @import {Game} from "../../games.js" */
/** @import {Cell, Integer} from "../../puzzle.js" */
/** @typedef {"selection" | "cage" | "grid"} Extent */

export class Session {
  selection = new Selection();
  pencil = false;
  onDraw = () => {};

  /** @param {Game} game */
  constructor(game) {
    this.game = game;
    this.board = new Board(game.puzzle, { interactive: true });
    this.typist = new Typist(
      digitsOf(game.puzzle),
      (digit, asMark) => this.enter(digit, asMark),
      () => this.draw(),
    );
    this.referee = new Referee(game, (solved) => this.#onRuling(solved));
    this.filler = new Filler(game, (move) => this.change(move));
    this.combinations = new Combinations(game, (cage, key) =>
      this.change(() => toggleCombination(game, cage, key)),
    );
    this.help = new Help(game, {
      redraw: () => this.draw(),
      focusGrid: () => this.#focusGrid(),
      reveal: (cells) => this.board.reveal(cells, { scrollPage: true }),
      onHint: () => saveGame(Object.assign(game, { hinted: true })),
      place: (digits) => this.change(() => placeDigits(game, digits)),
      strike: (outset, removed) => this.change(() => strikeOut(game, outset, removed)),
      erase: (cells) => this.change(() => erase(game, cells)),
    });
  }

  /** Whether a digit would be a pencil mark. */
  get isMarking() {
    return this.pencil || this.selection.isSeveral || this.selection.forMarks;
  }

  /** Whether the grid takes digits, and the clock may run. */
  get isLive() {
    return !this.game.solved && !this.game.paused;
  }

  /** @param {() => void} choose Changes the selection. */
  select(choose) {
    this.typist.finish();
    choose();
    this.filler.hush();
    this.draw();
    this.#focusGrid();
  }

  #focusGrid() {
    this.board.focus(this.selection.cursor, { preventScroll: true });
  }

  togglePencil() {
    this.typist.finish();
    this.pencil = !this.isMarking;
    if (!this.pencil) this.selection.setGathering(false);
    this.draw();
  }

  toggleCombinations() {
    this.combinations.toggle();
    this.filler.hush();
    this.draw();
  }

  togglePause() {
    this.typist.finish();
    this.game.paused = this.isLive;
    saveGame(this.game);
    this.draw();
    if (!this.game.paused) this.#focusGrid();
  }

  /** Closes the hint or, with none on view, lets go of the selection. */
  dismiss() {
    if (this.help.element.hasChildNodes()) this.help.close();
    else this.select(() => this.selection.setGathering(false));
  }

  hint() {
    this.typist.finish();
    if (this.isLive) this.help.hint();
  }

  /** @param {Integer} digit @param {boolean} [asMark] */
  enter(digit, asMark = false) {
    this.#changeSelected((cells) =>
      asMark || this.isMarking
        ? toggleNote(this.game, cells, digit)
        : placeDigits(this.game, [[...cells[0], digit]]),
    );
  }

  erase() {
    this.#changeSelected((cells) => erase(this.game, cells));
  }

  /** @param {(cells: Cell[]) => void} move */
  #changeSelected(move) {
    if (!this.isLive) return;
    this.selection.used = true;
    this.change(() => move(this.selection.cells));
  }

  /** @param {Extent} extent */
  fill(extent) {
    this.typist.finish();
    if (!this.isLive) return;
    const { puzzle } = this.game;
    const { cells } = this.selection;
    this.selection.used = true;
    this.filler.fill(
      { selection: cells, cage: cageCells(puzzle, cells), grid: allCells(puzzle.size) }[extent],
    );
  }

  /** @param {(game: Game) => void} move */
  change(move) {
    this.typist.finish();
    if (this.#changesDigits(() => move(this.game))) {
      this.game.solved = false;
      this.#onNewDigits();
    }
    saveGame(this.game);
    this.draw();
  }

  /** Takes up what another tab has saved. */
  reload() {
    const { game } = this;
    if (this.#changesDigits(() => Object.assign(game, savedGame(game.puzzle)))) this.#onNewDigits();
    this.draw();
  }

  /** @param {() => void} change */
  #changesDigits(change) {
    const before = String(gridOf(this.game));
    change();
    this.help.closeIfStale();
    return String(gridOf(this.game)) !== before;
  }

  /** Only digits end a hint, which stays while its pencil marks are copied down. */
  #onNewDigits() {
    this.help.close();
    this.filler.abort();
    this.filler.hush();
    this.referee.check();
  }

  /** @param {boolean} solved */
  #onRuling(solved) {
    const { game } = this;
    if (game.solved !== solved) {
      game.solved = solved;
      game.paused &&= !solved;
      if (solved) {
        recordTime(game);
        shortenHistory(game);
      }
      saveGame(game);
    }
    this.draw();
  }

  /** @param {Cell} cell @returns {Look} */
  #lookOf(cell) {
    const { selection, typist, game } = this;
    const { digit, notes } = entryAt(game, cell);
    const [row, column] = selection.cursor;
    const hint = this.help.lookOf(cell);
    const isCursor = cell[0] === row && cell[1] === column;
    const typing = isCursor && !this.isMarking && !typist.asMark && /\d/.test(typist.pending);
    const inLine = !selection.isSeveral && (cell[0] === row || cell[1] === column);
    // A hint has the grid to itself. It knows which of two clashing digits is the wrong one.
    const marks = hint.marks ?? [
      inLine && !game.solved && "peer",
      settings.markErrors && hasCell(this.referee.broken, cell) && "wrong",
    ];
    return {
      digit: typing ? Number(typist.pending) : (hint.digit ?? digit),
      candidates: hint.candidates ?? notes,
      struck: hint.struck,
      marks: [
        isCursor && "cursor",
        selection.isSeveral && hasCell(selection.cells, cell) && "selected",
        ...marks,
      ],
    };
  }

  draw() {
    this.board.draw((cell) => this.#lookOf(cell));
    this.combinations.follow(this.selection.cursor);
    this.onDraw();
  }

  end() {
    this.typist.finish();
    this.help.close();
    this.filler.abort();
    this.combinations.end();
    this.referee.end();
  }
}
