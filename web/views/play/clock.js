// The time spent on a game.

/** `4:07` or `1:04:07`. @param {number} seconds */
export function clockText(seconds) {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  /** @param {number} part */
  const padded = (part) => String(part).padStart(2, "0");
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

/** Calls back each second that the page has the player's attention.
 * @param {() => void} onSecond @param {AbortSignal} signal */
export function startClock(onSecond, signal) {
  const interval = setInterval(
    () => document.hasFocus() && !document.querySelector("dialog") && onSecond(),
    1000,
  );
  signal.addEventListener("abort", () => clearInterval(interval));
}
