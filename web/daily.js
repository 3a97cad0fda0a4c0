// The puzzle of the day. The date is its seed, so one version makes the same for everyone.

import { el } from "./dom.js";
import { allGames, onGameSaved, onGamesChange } from "./games.js";
import { generate } from "./generate.js";

export const DAILY_ORDER = { size: 6, level: "medium", ops: "+-*/" };

/** The player's own date, as `2026-03-01`. */
export function today() {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  return parts.map((part) => String(part).padStart(2, "0")).join("-");
}

/** @param {string} day */
export const dayName = (day) =>
  new Date(`${day}T12:00`).toLocaleDateString("en-GB", { day: "numeric", month: "short" });

/** @param {string} day */
export const gameOfDay = (day) => allGames().find((game) => game.daily === day);

/** A game that was begun wins, since a new version may make another puzzle.
 * @param {string} day @param {AbortSignal} signal */
export const puzzleOfDay = async (day, signal) =>
  gameOfDay(day) ?? generate({ ...DAILY_ORDER, seed: Number(day.replaceAll("-", "")) }, signal);

/** A link for the life of the page, which is ticked while today's puzzle is solved. */
export function dailyLink() {
  const link = el("a", { class: "today", href: "#today" }, "Today");
  /** @param {{solved: boolean}} [game] */
  function show(game) {
    link.ariaLabel = link.title = `Today: the puzzle of the day${game?.solved ? ", solved" : ""}`;
    link.classList.toggle("solved", Boolean(game?.solved));
  }
  const refresh = () => show(gameOfDay(today()));
  onGameSaved((game) => game.daily === today() && show(game));
  onGamesChange(refresh, new AbortController().signal);
  // The day may have turned while the page was out of sight.
  document.addEventListener("visibilitychange", refresh);
  refresh();
  return link;
}
