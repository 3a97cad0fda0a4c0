// Small puzzles whose answers are known.

export const THREE = "AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2*\n";
export const THREE_SOLVED = [..."123231312"];
export const AMBIGUOUS = "AA\nBB\nA:3+ B:3+\n";

/** With 5 in r4c6 and 1 in r3c6, the next digit is far off, and with 5 in r2c2 too it takes three
 * steps. r2c5 is 1, r1c1 is 6 and r1c2 is 1. */
export const SIX =
  "aaabbc\nddeefc\ndgggfc\nhijfff\nhijkkl\nmmjnnl\n" +
  "a:9+ b:1- c:10+ d:11+ e:12x f:60x g:90x h:4- i:24x j:10+ k:5+ l:6+ m:1- n:1-\n";
