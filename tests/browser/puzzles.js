// Small puzzles whose answers are known.

export const THREE = "AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2*\n";
export const THREE_SOLVED = [..."123231312"];
export const AMBIGUOUS = "AA\nBB\nA:3+ B:3+\n";
