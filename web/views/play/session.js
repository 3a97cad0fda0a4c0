// One game on screen: the cursor, the player's moves, and what the server says of them.

import { Latest, post } from "../../api.js";
import { Board } from "../../board.js";
import { el, fill, note } from "../../dom.js";
import { saveGame } from "../../games.js";
import { digitsOf, hasCell } from "../../puzzle.js";
import { settings } from "../../settings.js";
import { clockText } from "./clock.js";
import { Help } from "./help.js";
import { entryAt, erase, gridOf, placeDigits, strikeOut, toggleNote } from "./moves.js";
import { Typist } from "./typist.js";

/** @import {Game} from "../../games.js" */
/** @import {Cell, Integer} from "../../puzzle.js" */

export class Session {
  /** @type {Cell} */
  cursor = [0, 0];
  pencil = false;
  status = el("div", { class: "stack", role: "status" });
  /** @type {Cell[]} */
  #wrong = [];
  #checking = new Latest((message) => fill(this.status, note("bad", message)));
  #onDraw;

  /** @param {Game} game @param {() => void} onDraw */
  constructor(game, onDraw) {
    this.game = game;
    this.#onDraw = onDraw;
    this.board = new Board(game.puzzle, { interactive: true });
    this.typist = new Typist(
      digitsOf(game.puzzle),
      (digit) => this.enter(digit),
      () => this.draw(),
    );
    this.help = new Help(game, {
      redraw: () => this.draw(),
      place: (digits) => this.change(() => placeDigits(game, digits)),
      strike: (marks, removed) => this.change(() => strikeOut(game, marks, removed)),
      erase: (cells) => this.change(() => erase(game, cells)),
    });
  }

  /** @param {Cell} cell */
  moveTo(cell) {
    this.typist.finish();
    this.cursor = cell;
    this.draw();
    this.board.focus(cell);
  }

  togglePencil() {
    this.typist.finish();
    this.pencil = !this.pencil;
    this.draw();
  }

  /** @param {Integer} digit */
  enter(digit) {
    this.change((game) =>
      this.pencil
        ? toggleNote(game, this.cursor, digit)
        : placeDigits(game, [[...this.cursor, digit]]),
    );
  }

  /** @param {(game: Game) => void} move */
  change(move) {
    this.typist.finish();
    const before = String(gridOf(this.game));
    move(this.game);
    // A hint stays while its pencil marks are copied down.
    if (String(gridOf(this.game)) !== before) {
      this.game.solved = false;
      this.help.close();
      this.check();
    }
    this.help.closeIfStale();
    saveGame(this.game);
    this.draw();
  }

  /** Asks the server which rules are broken, and whether the grid is solved. */
  check() {
    const { game } = this;
    this.#checking.run(async (signal) => {
      /** @type {{correct: boolean, complete: boolean, violations: {cells: Cell[], message: string}[]}} */
      const { correct, complete, violations } = await post(
        "check",
        { puzzle: game.puzzle, grid: gridOf(game) },
        signal,
      );
      this.#wrong = settings.markErrors ? violations.flatMap(({ cells }) => cells) : [];
      if (game.solved !== (correct && complete)) {
        game.solved = correct && complete;
        saveGame(game);
      }
      fill(
        this.status,
        game.solved &&
          note("good", el("strong", {}, `Solved in ${clockText(game.seconds)}.`), " Well done!"),
        complete &&
          !correct &&
          note("bad", "The grid is full, but it breaks a rule. A hint will show where."),
      );
      this.draw();
    });
  }

  draw() {
    const [row, column] = this.cursor;
    this.board.draw((cell) => {
      const { digit, notes } = entryAt(this.game, cell);
      const overlay = this.help.lookOf(cell);
      const isCursor = cell[0] === row && cell[1] === column;
      const typing = isCursor && !this.pencil && /\d/.test(this.typist.pending);
      return {
        digit: typing ? Number(this.typist.pending) : (overlay.digit ?? digit),
        candidates: notes,
        struck: overlay.struck,
        marks: [
          isCursor && "cursor",
          !overlay.marks && !this.game.solved && (cell[0] === row || cell[1] === column) && "peer",
          hasCell(this.#wrong, cell) && "wrong",
          ...(overlay.marks ?? []),
        ],
      };
    });
    this.#onDraw();
  }

  end() {
    this.typist.finish();
    this.help.close();
    this.#checking.abort();
  }
}
