// Small puzzles whose answers are known.

export const THREE = "AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2*\n";
export const THREE_SOLVED = [..."123231312"];
export const AMBIGUOUS = "AA\nBB\nA:3+ B:3+\n";

/** With 5 in r4c6 and 1 in r3c6, the next digit is far off, and with 5 in r2c2 too it takes three
 * steps. r2c5 is 1, r1c1 is 6 and r1c2 is 1. */
export const SIX =
  "aaabbc\nddeefc\ndgggfc\nhijfff\nhijkkl\nmmjnnl\n" +
  "a:9+ b:1- c:10+ d:11+ e:12x f:60x g:90x h:4- i:24x j:10+ k:5+ l:6+ m:1- n:1-\n";

/** It has no givens, so its first hint begins by striking candidates. */
export const NINE =
  "AABCCDEFG\nHBBBIDEFG\nHJKKIILMG\nHJKKNNLMO\nPJQQNRSSO\n" +
  "PTQUURVWW\nXTYYZZVaW\nXXbbZccad\neeefffggd\n" +
  "A:2/ B:168* C:4- D:16+ E:7+ F:2/ G:30* H:20+ I:15+ J:56* K:18+ L:6+ M:5- N:24* O:13+ P:10+\n" +
  "Q:144* R:2- S:2- T:5- U:2- V:27* W:21+ X:30* Y:14* Z:168* a:4- b:1- c:4/ d:6/ e:10+ f:21+\n" +
  "g:7*\n";
