/** Compiles and starts the engine. */
export function load(options?: LoadOptions): Promise<Engine>;

export interface LoadOptions {
  /** Load the larger module, which also has the calls `print` and `scan`. */
  print?: boolean;
  /** The same as `print`. */
  scan?: boolean;
  /** The module's address or contents, if it is not beside the package's scripts. */
  wasm?: URL | string | ArrayBuffer | Uint8Array | object;
}

/** Calls run on this thread, and throw a `CageworkError` if they cannot be met. */
export interface Engine {
  call(name: "about"): About;
  call(name: "generate", fields: Order & { count: number }): { seed: number; puzzles: Generated[] };
  call(name: "generate", fields: Order): Generated;
  call<Name extends keyof Calls>(name: Name, fields: Calls[Name][0] & Timeout): Calls[Name][1];
  /** The same, with the fields and the answer as JSON text, which keeps any integer exact. */
  callJson(name: "print", fields: string): Printed;
  callJson(name: "about" | "generate" | Exclude<keyof Calls, "print">, fields: string): string;
}

/** Why a call was not met. A puzzle with no solution is an answer, and not an error. */
export class CageworkError extends Error {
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

/** Each call's fields and its answer. */
export interface Calls {
  read: [
    ({ text: string } | { base64: string }) & {
      from?: string;
      cell_letter?: string;
      hidden_any_size?: boolean;
    },
    { puzzles: { puzzle: Puzzle; warnings: unknown[] }[]; errors: ReadError[]; truncated: boolean },
  ];
  /** `base64` is a PNG, JPEG, WebP, GIF, BMP or PDF file. A `page` is counted from 1. */
  scan: [{ base64: string; page?: number; corners?: Point[]; pictures?: boolean }, Scan];
  convert: [{ puzzle: Puzzle; to?: string }, { text: string }];
  solve: [
    Search & {
      puzzle: Puzzle;
      algorithm?: string;
      first?: boolean;
      count?: boolean;
      limit?: number;
      diagnose?: boolean;
    },
    Verdict & Partial<Cost> & { solutions: Solution[]; nodes: number; count?: number | null },
  ];
  check: [
    { puzzle: Puzzle; grid: Grid },
    { correct: boolean; complete: boolean; violations: Violation[] },
  ];
  /** With `grid`, the answer has `candidates`. With `grid` and no `cell`, it has nothing else. */
  combinations: [
    { puzzle: Puzzle } & ({ cell: Cell; grid?: Grid } | { cell?: Cell; grid: Grid }),
    {
      combinations?: number[][];
      truncated?: boolean;
      candidates?: { cell: Cell; digits: number[] }[];
    },
  ];
  hint: [Reasoning & { grid?: Grid; marks?: number[][][] }, Hint];
  explain: [Reasoning, Verdict & { stuck: boolean; solved: boolean; steps: Step[] }];
  grade: [Reasoning, Verdict & { stuck: boolean } & { [Key in keyof Grade]: Grade[Key] | null }];
  print: [Book, Printed];
  trace: [
    Search & {
      puzzle: Puzzle;
      algorithm?: string;
      max_events?: number;
      dot?: boolean;
      chart?: boolean;
    },
    Run & {
      events: { event: string; [field: string]: unknown }[];
      truncated: boolean;
      dot?: string;
      chart?: string;
    },
  ];
  compare: [
    Search &
      ({ puzzle: Puzzle } | { puzzles: Puzzle[] }) & {
        algorithms?: string[];
        repeats?: number;
        cost?: string;
      },
    { rows: (Run & { algorithm: string; size: number; options: object })[]; chart: string | null },
  ];
  prune: [
    { puzzle: Puzzle; patterns?: string[]; rank?: boolean; max_nodes?: number; repeats?: number },
    { rows: (Run & { patterns: string[]; before: number; pruned: number })[] },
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

export interface Timeout {
  /** Seconds for the whole call: 10 by default, and at most 60. */
  timeout?: number;
}

export interface Order extends Timeout {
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

export interface Grade {
  level: Level;
  score: number;
  hardest: string;
}

export interface Generated extends Puzzle, Grade {
  solution: Solution;
  /** With `count`, it is beside the list. */
  seed?: number;
  /** The puzzle in the format `to`. */
  text?: string;
}

export interface Reasoning {
  puzzle: Puzzle;
  /** Names of techniques. */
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

export interface Hint extends Verdict {
  stuck: boolean;
  solved: boolean;
  mistakes: Cell[];
  bad_marks: Cell[];
  where: string | null;
  technique: string | null;
  steps: Step[];
}

export type Mend =
  | { kind: "clue"; cell: Cell; op: string; target: number | bigint }
  | { kind: "move"; cell: Cell; to: Cell }
  | { kind: "digits"; digits: number[] };

export interface Verdict {
  status: Status;
  micros: number;
  nanos: number;
  /** With no solution: the first cell of each cage that is in conflict. */
  conflict?: Cell[];
  /** With no solution: the changes that leave exactly one, likeliest first. */
  mends?: Mend[];
  /** With several solutions: the cells in doubt. */
  ambiguous?: Cell[];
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
  /** The player's digits. */
  entries: Grid;
  /** Never empty unless `status` is `unique`. */
  doubts: Doubt[];
  page: number;
  /** The puzzle's own top left corner, and the others clockwise. */
  corners: [Point, Point, Point, Point];
  /** With `pictures`: the straightened grid, as a `data:` URL. */
  picture?: string;
}

export interface Doubt {
  cell: Cell;
  message: string;
  /** For a wall: the cell on its other side. */
  neighbour?: Cell;
  /** For a clue: what else it may be, likeliest first. */
  alternatives?: string[];
}

/** Why a page gave no puzzle. */
export interface Unread {
  /** Such as `no_grid`, `no_clues`, `cut_off` or `illegible`. */
  kind: string;
  message: string;
  page: number | null;
}

/** A sound file with no puzzle is an answer, whose `status` is `error`. */
export type Scan =
  | { status?: undefined; puzzles: Reading[]; unread?: Unread[]; truncated?: boolean }
  | (Unread & {
      status: "error";
      puzzles: Reading[];
      /** With `pictures`: the page, on which to point out `corners`. */
      preview?: { picture: string; width: number; height: number; page: number };
    });

export interface Book {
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
}

/** The options of the textbook algorithms. */
export interface Search {
  max_nodes?: number;
  variables?: string;
  values?: string;
  model?: string;
  patterns?: string[];
  cages?: string;
  seed?: number;
  iterations?: number;
}

/** Null for the fast engine, which does not count these. */
export interface Cost {
  backtracks: number | null;
  checks: number | null;
  prunings: number | null;
}

export interface Run extends Cost {
  status: Status;
  nodes: number;
  micros: number;
}

export interface Named {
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
