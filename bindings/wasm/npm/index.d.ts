/** Compiles and starts the engine. */
export function load(options?: LoadOptions): Promise<Engine>;

export interface LoadOptions {
  /** Make the call `print` available. It takes a larger module. */
  print?: boolean;
  /** Make the call `scan` available. It takes a larger module. */
  scan?: boolean;
  /** The module, if it is not beside the package's scripts: a URL, in Node.js a path, its bytes,
   * or a `WebAssembly.Module`. */
  wasm?: URL | string | ArrayBuffer | Uint8Array | object;
}

/** Calls run on this thread, and throw a `CageworkError` if they cannot be met. */
export interface Engine {
  call(name: "about"): About;
  call(
    name: "generate",
    fields: GenerateFields & { count: number },
  ): { seed: number; puzzles: NewPuzzle[] };
  call(name: "generate", fields: GenerateFields): NewPuzzle;
  call<Name extends keyof Calls>(name: Name, fields: Calls[Name][0] & Timeout): Calls[Name][1];
  /** The same, with the fields and the answer as JSON text, which keeps any integer exact. */
  callJson(name: "print", fields: string): Printed;
  callJson(name: "about" | "generate" | Exclude<keyof Calls, "print">, fields: string): string;
}

/** Why a call was not met. A puzzle with no solution is an answer, and not an error. */
export class CageworkError extends Error {
  private constructor();
  /** After `crashed`, the engine starts afresh and can still be used. */
  readonly kind:
    | "unknown_call"
    | "bad_field"
    | "conflict"
    | "over_cap"
    | "impossible"
    | "stopped"
    | "crashed"
    | "other";
  /** The field at fault, if one is. */
  readonly field: string | null;
}

/** Each call's fields and its answer. A field has the name of the command's flag, with `_` for `-`. */
export interface Calls {
  /** The puzzles in some text, or in a text file's bytes. `from` names a format. */
  read: [
    ({ text: string } | { base64: string }) & {
      from?: string;
      cell_letter?: "row" | "column";
      hidden_any_size?: boolean;
      /** Read every clue that has no sign as a sum, or as a product. */
      hidden_as?: "sum" | "product";
    },
    { puzzles: { puzzle: Puzzle; warnings: string[] }[]; errors: ReadError[]; truncated: boolean },
  ];
  /** `base64` is a PNG, JPEG, WebP, GIF, BMP or PDF file. A `page` is counted from 1. */
  scan: [{ base64: string; page?: number; corners?: Point[]; pictures?: boolean }, Scan];
  /** A puzzle as text in the format `to`. */
  convert: [{ puzzle: Puzzle; to?: string }, { text: string }];
  solve: [
    SearchFields & {
      puzzle: Puzzle;
      algorithm?: string;
      first?: boolean;
      count?: boolean;
      limit?: number;
      diagnose?: boolean;
    },
    Outcome,
  ];
  /** The rules that a full or part-filled grid breaks. */
  check: [{ puzzle: Puzzle; grid: Grid }, Check];
  /** What fits the cage of `cell`, or with no `cell`, what fits each empty cell of `grid`. */
  combinations: [
    { puzzle: Puzzle } & ({ cell: Cell; grid?: Grid } | { cell?: Cell; grid: Grid }),
    Combinations,
  ];
  /** `marks` has rows of lists of pencil marks. */
  hint: [ReasoningFields & { grid?: Grid; marks?: number[][][] }, Hint];
  explain: [ReasoningFields, Explanation];
  grade: [ReasoningFields, Grade];
  print: [PrintFields, Printed];
  /** A textbook algorithm's search, event by event. */
  trace: [
    SearchFields & {
      puzzle: Puzzle;
      algorithm?: string;
      max_events?: number;
      dot?: boolean;
      chart?: boolean;
    },
    Trace,
  ];
  /** Several algorithms on the same puzzles. `chart` is SVG. */
  compare: [
    SearchFields &
      ({ puzzle: Puzzle } | { puzzles: Puzzle[] }) & {
        algorithms?: string[];
        repeats?: number;
        cost?: string;
      },
    { rows: Run[]; chart: string | null },
  ];
  /** How many cage fillings the human patterns of Breider's paper rule out. */
  prune: [
    { puzzle: Puzzle; patterns?: string[]; rank?: boolean; max_nodes?: number; repeats?: number },
    { rows: Experiment[] },
  ];
}

/** `[row, column]`, counted from 0. */
export type Cell = [number, number];
/** Rows of digits, with `null` for an empty cell. */
export type Grid = (number | null)[][];
export type Solution = number[][];
export type Level = "beginner" | "easy" | "medium" | "hard" | "expert" | "extreme";
export type Status = "unique" | "multiple" | "none" | "solved" | "unknown";

export interface Cage {
  /** Such as `+`, `-`, `*`, `/`, `=` for a given, or `?` for a hidden operator. */
  op: string;
  /** A `bigint` only beyond 2^53. */
  target: number | bigint;
  cells: Cell[];
}

export interface Puzzle {
  size: number;
  cages: Cage[];
  /** Left out if they are 1 to `size`. */
  digits?: number[];
  id?: string;
}

interface Timeout {
  /** Seconds for the whole call: 10 by default, and at most 60. */
  timeout?: number;
}

interface GenerateFields extends Timeout {
  size?: number;
  digits?: number[] | string;
  preset?: string;
  level?: Level;
  technique?: string;
  /** Such as `"+-"`. */
  ops?: string;
  every_op?: boolean;
  max_target?: number;
  no_repeats?: boolean;
  hidden?: boolean;
  /** Such as `"2..3"`. */
  cage_sizes?: string;
  givens?: number;
  symmetry?: string;
  seed?: number;
  start?: number;
  to?: string;
}

export interface NewPuzzle extends Puzzle {
  solution: Solution;
  level: Level;
  score: number;
  /** The hardest technique that it needs. */
  hardest: string;
  /** With `count`, the answer has the seed, and its puzzles do not. */
  seed?: number;
  /** The puzzle in the format `to`. */
  text?: string;
}

interface ReasoningFields {
  puzzle: Puzzle;
  /** Techniques not to use. */
  without?: string[];
}

export interface Step {
  technique: string;
  text: string;
  trial: boolean;
  cells: Cell[];
  /** Each cage's first cell. */
  cages: Cell[];
  rows: number[];
  columns: number[];
  digits: number[];
  placed: [row: number, column: number, digit: number][];
  removed: [row: number, column: number, digit: number][];
}

export interface Explanation extends Verdict {
  /** The techniques in use lead no further. */
  stuck: boolean;
  solved: boolean;
  steps: Step[];
}

export interface Hint extends Explanation {
  /** The cells whose digits are wrong. If there are any, there are no steps. */
  mistakes: Cell[];
  /** The cells whose pencil marks leave out the right digit. */
  bad_marks: Cell[];
  /** A sentence on where to look, which gives no digit away. */
  where: string | null;
  technique: string | null;
}

export interface Grade extends Verdict {
  stuck: boolean;
  /** This and the next two are null unless the techniques solve the puzzle. */
  level: Level | null;
  score: number | null;
  hardest: string | null;
}

export interface Outcome extends Verdict, Partial<Omit<Cost, keyof Verdict>> {
  solutions: Solution[];
  nodes: number;
  /** With `count`: the number of solutions, or null if a limit came first. */
  count?: number | null;
  /** Whether `limit` asked for more solutions than an answer holds. */
  truncated?: boolean;
}

export interface Check {
  /** No rule is broken. */
  correct: boolean;
  /** Every cell has a digit. */
  complete: boolean;
  violations: Violation[];
}

export interface Combinations {
  /** With `cell`: the sets of digits that could fill its cage. */
  combinations?: number[][];
  /** There are more, or the cage is too big to list. */
  truncated?: boolean;
  /** With `grid`: the digits that each cell can still take. */
  candidates?: { cell: Cell; digits: number[] }[];
}

export type Mend =
  | { kind: "clue"; cell: Cell; op: string; target: number | bigint }
  | { kind: "move"; cell: Cell; to: Cell }
  | { kind: "digits"; digits: number[] };

interface Verdict {
  status: Status;
  /** The puzzle's id, if it has one. */
  id?: string;
  /** The work's own time, in microseconds and in nanoseconds. */
  micros: number;
  nanos: number;
  /** With no solution: the first cell of each cage that is in conflict. */
  conflict?: Cell[];
  /** With no solution: the changes that leave exactly one, likeliest first. */
  mends?: Mend[];
  /** With several solutions: the cells in which they differ. */
  ambiguous?: Cell[];
  /**
   * Other meanings of the clues that leave exactly one solution. The call `read` gives the first two
   * with `hidden_as`, and the third with `hidden_any_size`. Later versions may add more.
   */
  readings?: ("sums" | "products" | "hidden-any-size" | "killer-sudoku" | (string & {}))[];
  /** False if time ran out, so that those lists may be missing something. */
  diagnosis_complete?: boolean;
}

export interface Violation {
  kind: "row" | "column" | "cage" | "digit";
  cells: Cell[];
  message: string;
}

export interface ReadError {
  kind: string;
  message: string;
  line: number | null;
  column: number | null;
  help: string | null;
}

/** `[x, y]` from the top left of a picture as a viewer shows it: in pixels, or points in a PDF. */
export type Point = [x: number, y: number];

export interface Reading extends Puzzle {
  status: Status;
  /** The player's digits. A cell that is `unclear` is `null`. */
  entries: Grid;
  /** The pencil marks that were read surely, as `hint` takes them. */
  marks: number[][][];
  /** Cells whose digit was not read surely, each with one to three digits, likeliest first. */
  unclear: CellDigits[];
  /** Cells whose pencil marks were seen but left out of `marks`. Their digits may be none. */
  unclear_marks: CellDigits[];
  /** Never empty unless `status` is `unique`. */
  doubts: Doubt[];
  page: number;
  /** The puzzle's own top left corner, and the others clockwise. */
  corners: [Point, Point, Point, Point];
  /** With `pictures`: the straightened grid, as a `data:` URL. */
  picture?: string;
}

export interface CellDigits {
  cell: Cell;
  digits: number[];
}

export interface Doubt {
  cell: Cell;
  message: string;
  /** For a wall: the cell on its other side. */
  neighbour?: Cell;
  /** For a clue: what else it may be, likeliest first. */
  alternatives?: string[];
  /** Present if it is the grid's corners that may be wrong. */
  corners?: true;
}

/** Why a page gave no puzzle. */
interface Unread {
  /** Such as `no_grid`, `no_clues`, `cut_off` or `illegible`. */
  kind: string;
  message: string;
  page: number | null;
}

interface Preview {
  picture: string;
  width: number;
  height: number;
  page: number;
}

/** A readable file with no puzzle is an answer, whose `status` is `error`. */
export type Scan =
  | {
      status?: undefined;
      puzzles: Reading[];
      /** How many the file has. */
      pages?: number;
      unread?: Unread[];
      /** Pages with no grid, and other kinds of puzzle. */
      passed_over?: Unread[];
      truncated?: boolean;
      /** With `pictures`: the first page on which the corners are in doubt. */
      preview?: Preview;
    }
  | (Unread & {
      status: "error";
      puzzles: Reading[];
      pages?: number;
      /** With `pictures`: the page, on which to point out `corners`. */
      preview?: Preview;
    });

interface PrintFields {
  puzzles: Puzzle[];
  format: "pdf" | "svg" | "png";
  solutions?: boolean;
  answers?: boolean;
  solved?: boolean;
  steps?: boolean;
  sort?: boolean;
  per_page?: number;
  paper?: string;
  title?: string;
  rules?: boolean;
  name_line?: boolean;
  no_levels?: boolean;
  /** Font files, in base64. */
  font?: string[];
}

export interface Printed {
  mediaType: string;
  bytes: Uint8Array;
  /** What the file lacks, such as a character that no font has. It is always given. */
  warnings?: string[];
}

/** The options of the textbook algorithms. */
interface SearchFields {
  max_nodes?: number;
  variables?: string;
  values?: string;
  model?: string;
  patterns?: string[];
  cages?: string;
  seed?: number;
  iterations?: number;
}

interface Cost {
  nodes: number;
  /** This and the next two are null for the algorithm `fast`, which does not count them. */
  backtracks: number | null;
  checks: number | null;
  prunings: number | null;
  micros: number;
  nanos: number;
}

/** One algorithm's search of one puzzle, or its reason for refusing that puzzle. */
export type Run = {
  algorithm: string;
  size: number;
  id?: string;
  options: Record<string, string>;
} & (({ status: Status } & Cost) | { status: "error"; message: string });

export interface Trace extends Cost {
  status: Status;
  events: { event: string; [field: string]: unknown }[];
  /** There were more than `max_events`. */
  truncated: boolean;
  /** The search tree, in Graphviz's language. */
  dot?: string;
  /** A local search's violations over time, as SVG. */
  chart?: string;
}

export interface Experiment extends Cost {
  status: Status;
  patterns: string[];
  /** The fillings at the start. This and `pruned` are null if a limit came first. */
  before: number | null;
  pruned: number | null;
}

interface Named {
  name: string;
  summary: string;
}

export interface About {
  version: string;
  max_size: number;
  levels: (Named & { smallest_size: number })[];
  techniques: (Named & { level: Level; trial: boolean })[];
  formats: (Named & { writable: boolean })[];
  algorithms: (Named & { complete: boolean; options: string[] })[];
  options: Record<string, Named[]>;
}

// Without this line, TypeScript would export the helper types too.
export {};
