// Another puzzle like a game's.

import { DAILY_ORDER } from "../../daily.js";
import { generate, levelOf, NoSuchPuzzle } from "../../generate.js";
import { OrderForm } from "../../order-form.js";
import { digitsOf } from "../../puzzle.js";
import { settings } from "../../settings.js";

/** @import {Game} from "../../games.js" */
/** @import {Recipe} from "../../generate.js" */

const OPERATORS = "+-*/";

/** The choices last made under New, if they make an order. */
function lastRecipe() {
  try {
    return new OrderForm(settings).recipe();
  } catch {
    return undefined;
  }
}

/** The last choices under New if they could have made this puzzle, and otherwise what the puzzle shows.
 * @param {Game} game @returns {Recipe} */
function nextRecipe({ puzzle, level, daily }) {
  if (daily) return DAILY_ORDER;
  const { size, digits, cages } = puzzle;
  const used = [...OPERATORS].filter((op) => cages.some((cage) => cage.op === op));
  const hidden = cages.some(({ op }) => op.startsWith("?"));
  const last = lastRecipe();
  const isLast =
    last?.size === size &&
    (last.preset ? level === "beginner" : last.level === level) &&
    last.hidden === hidden &&
    String(digitsOf({ ...last, cages })) === String(digitsOf(puzzle)) &&
    used.every((op) => last.ops?.includes(op));
  return isLast ? last : { size, level, digits, hidden, ops: used.join("") || OPERATORS };
}

/** @param {Game} game @param {AbortSignal} signal */
export async function nextPuzzle(game, signal) {
  const level = await levelOf(game, signal);
  try {
    return await generate(nextRecipe({ ...game, level }), signal);
  } catch (error) {
    // Someone else's puzzle may have a level that the engine cannot reach with its operators.
    if (level === game.level || !(error instanceof NoSuchPuzzle)) throw error;
    return generate(nextRecipe(game), signal);
  }
}
