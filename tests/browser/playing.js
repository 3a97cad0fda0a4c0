// Playing whole games.

/** Types a square of digits from the top left corner. The cursor ends where it began. */
export async function typeGrid(page, digits) {
  const size = Math.sqrt(digits.length);
  const move = async (key, times) => {
    for (let done = 0; done < times; done++) await page.keyboard.press(key);
  };
  for (let row = 0; row < size; row++) {
    for (const digit of digits.slice(row * size, (row + 1) * size)) {
      await page.keyboard.type(digit);
      await move("ArrowRight", 1);
    }
    await move("ArrowLeft", size - 1);
    await move("ArrowDown", 1);
  }
  await move("ArrowUp", size - 1);
}

/** Makes the game's clock tick only when the function that this gives is called. */
export async function takeTheClock(page) {
  await page.addInitScript(() => {
    const [start, stop] = [setInterval, clearInterval];
    const ticks = new Map();
    window.setInterval = (tick, ms) => {
      const id = start(ms === 1000 ? () => {} : tick, ms);
      if (ms === 1000) ticks.set(id, tick);
      return id;
    };
    window.clearInterval = (id) => (ticks.delete(id), stop(id));
    window.passSeconds = (seconds) => {
      while (seconds-- > 0) for (const tick of ticks.values()) tick();
    };
  });
  return (seconds) => page.evaluate((count) => window.passSeconds(count), seconds);
}

/** Stores solved games of one cell, named "Game 1" and so on. They are older than any other. */
export const storeSolvedGames = (page, count) =>
  page.evaluate((count) => {
    for (let digit = 1; digit <= count; digit++) {
      const cages = [{ op: "=", target: digit, cells: [[0, 0]] }];
      const puzzle = { size: 1, id: `Game ${digit}`, digits: [digit], cages };
      const progress = { entries: [{ digit, notes: [] }], undo: [], redo: [], solved: true };
      const data = { puzzle, ...progress, seconds: 61, opened: count - digit };
      localStorage[`cagework.game.${digit};0:${digit}=`] = JSON.stringify({ version: 1, data });
    }
  }, count);

/** The stored games, by key. */
export const storedGames = (page) =>
  page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes(".game."))),
  );
