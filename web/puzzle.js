// The shapes that the server sends, and how they are spelled for people.

/** @typedef {number | bigint} Integer A bigint only where a number would lose precision. */
/** @typedef {[number, number]} Cell Row and column, counted from 0. */
/** @typedef {{op: string, target: Integer}} Clue */
/** @typedef {Clue & {cells: Cell[]}} Cage */
/** @typedef {{size: number, digits?: Integer[], id?: string, cages: Cage[]}} Puzzle */
/** @typedef {{cells: Cell[], op?: string, target?: Integer}} DraftCage It may lack its clue. */
/** @typedef {{cell: Cell, digits: Integer[]}} Marked */
/**
 * @typedef {object} Doubt It is about a clue, unless it has a `neighbour`, `digits` or `corners`.
 * @property {Cell} cell
 * @property {string} message
 * @property {string[]} [alternatives]
 * @property {Cell} [neighbour] Beyond the wall that is in doubt.
 * @property {Integer[]} [digits] What the player's digit may be, the likeliest first.
 * @property {boolean} [corners]
 */
/**
 * @typedef {object} Scan
 * @property {string} name
 * @property {(Integer | null)[][]} entries
 * @property {Integer[][][]} [marks]
 * @property {Cell[]} [unmarked] The cells whose pencil marks could not be read.
 * @property {(Doubt & {read: string})[]} doubts
 */
/** @typedef {{size: number, digits?: Integer[], id?: string, cages: DraftCage[], scan?: Scan}} Draft */

export const MAX_SIZE = 32;

/** @type {Record<string, [sign: string, spoken: string]>} */
const OPERATORS = {
  "=": ["", "given"],
  "+": ["+", "plus"],
  "-": ["−", "minus"],
  "*": ["×", "times"],
  "/": ["÷", "divide"],
  "^": ["^", "power"],
  "|": ["|", "bitwise or"],
  "?": ["?", "hidden operator"],
  "??": ["??", "hidden operator"],
};

/** @param {Draft} puzzle @returns {Integer[]} */
export const digitsOf = (puzzle) =>
  puzzle.digits ?? Array.from({ length: puzzle.size }, (_, place) => place + 1);

/** @param {Integer} number */
export const numberText = (number) => String(number).replace("-", "−");

/** @param {string} op */
export const operatorSign = (op) => OPERATORS[op]?.[0] ?? op;

/** @param {string} op */
export const operatorName = (op) => OPERATORS[op]?.[1] ?? op;

/** Empty for a cage that has no clue yet. @param {Partial<Clue>} clue */
export const clueText = ({ op, target }) =>
  op === undefined || target === undefined ? "" : numberText(target) + operatorSign(op);

/** @param {Cell} cell */
export const cellName = ([row, column]) => `r${row + 1}c${column + 1}`;

/** @param {Cell} a @param {Cell} b */
export const readingOrder = (a, b) => a[0] - b[0] || a[1] - b[1];

/** Whether a list has a cell. Entries may carry more after their row and column.
 * @param {readonly (readonly Integer[])[]} cells @param {Cell} cell */
export const hasCell = (cells, [row, column]) =>
  cells.some((other) => other[0] === row && other[1] === column);

/** @param {number} size @returns {Cell[]} */
export const allCells = (size) =>
  Array.from({ length: size * size }, (_, place) => [Math.floor(place / size), place % size]);

/** @template {DraftCage} C @param {{cages: C[]}} puzzle @param {Cell} cell */
export const cageAt = (puzzle, cell) => puzzle.cages.find((cage) => hasCell(cage.cells, cell));

/** The cells of the cages that hold any of these cells. @param {Draft} puzzle @param {Cell[]} cells */
export const cageCells = (puzzle, cells) =>
  cells.flatMap((cell) => cageAt(puzzle, cell)?.cells ?? []);

/** @param {Draft} puzzle */
export const puzzleName = ({ id, size }) => (id ? `${id} (${size}×${size})` : `${size}×${size}`);
