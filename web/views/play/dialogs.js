// Choosing what to play: a new puzzle, or a saved game.

export { gameTitle } from "./game-words.js";
export { showGames } from "./my-games.js";
export { showNewPuzzle } from "./new-puzzle.js";
