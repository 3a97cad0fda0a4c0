import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ask, browserTests, expect, openPuzzle, press, sees, shows, write } from "./harness.js";
import { serveFiles } from "./host.js";
import { SIX, THREE } from "./puzzles.js";
import { SITE, versionOf } from "./site.js";

const test = browserTests();
const MOST_BYTES = 900_000;
const CORE = "**/cagework.wasm";

const puzzleOf = async (page, text) => (await ask(page, "read", { text })).puzzles[0].puzzle;

/** Starts a search that would take its whole minute. Gives a handle on its `stop` and `state`. */
const startEndless = (page, puzzle) =>
  page.evaluateHandle(
    async ([folder, puzzle]) => {
      const { post } = await import(new URL(`${folder}/api.js`, location.href).href);
      const controller = new AbortController();
      const call = { stop: () => controller.abort(), state: "running" };
      post("solve", { puzzle, algorithm: "brute-force", timeout: 60 }, controller.signal).then(
        () => (call.state = "answered"),
        (error) => (call.state = error.name),
      );
      return call;
    },
    [versionOf(SITE), puzzle],
  );

/** Keeps the set of workers that were given an endless search, and have not been ended. */
function trackSearchers() {
  const { postMessage, terminate } = Worker.prototype;
  window.searchers = new Set();
  Worker.prototype.postMessage = function (message) {
    if (message.fields?.includes("brute-force")) window.searchers.add(this);
    postMessage.call(this, message);
  };
  Worker.prototype.terminate = function () {
    window.searchers.delete(this);
    terminate.call(this);
  };
}

test("the first playable screen costs at most 900 KB gzipped", async (page) => {
  const host = await serveFiles(SITE, { types: { ".wasm": "application/wasm" } });
  try {
    await page.goto(host.url);
    await write(page, 0, 0, "1");
    await shows(page, ".digit", ["1"]);
    const files = [...new Set(host.sent)];
    assert.ok(files.some((file) => file.endsWith("/cagework.wasm")));
    const sizes = files.map((file) => gzipSync(readFileSync(join(SITE, file))).length);
    const bytes = sizes.reduce((sum, size) => sum + size);
    console.log(`The first screen is ${bytes} bytes gzipped, in ${files.length} files.`);
    assert.ok(bytes <= MOST_BYTES, `${bytes} bytes`);
  } finally {
    await host.stop();
  }
});

test("long calls hold up no other, and cancelling one ends its worker alone", async (page, url) => {
  await openPuzzle(page, url, THREE);
  const large = await ask(page, "generate", { size: 9, seed: 1 });
  await page.evaluate(trackSearchers);
  const searchers = () => page.evaluate(() => window.searchers.size);
  const calls = [await startEndless(page, large), await startEndless(page, large)];
  const states = () => Promise.all(calls.map((call) => call.evaluate(({ state }) => state)));
  assert.equal((await ask(page, "solve", { puzzle: await puzzleOf(page, SIX) })).status, "unique");
  assert.deepEqual([await states(), await searchers()], [["running", "running"], 2]);

  await calls[0].evaluate(({ stop }) => stop());
  await expect(states, ["AbortError", "running"]);
  await expect(searchers, 1);
  await calls[1].evaluate(({ stop }) => stop());
  await expect(searchers, 0);
  assert.equal((await ask(page, "solve", { puzzle: large })).status, "unique");
});

test("a trap restarts the engine with a message, and the game goes on", async (page, url) => {
  // During a hint, the module's look at the clock traps.
  const trap = `addEventListener("message", ({ data }) => {
    if (data.name === "hint") performance.now = () => { throw new WebAssembly.RuntimeError(); };
  });`;
  const script = readFileSync(join(SITE, versionOf(SITE), "engine", "worker.js"), "utf8");
  await page.context().route("**/engine/worker.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: trap + script }),
  );
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "1");
  await press(page, "Hint");
  await sees(page, "The engine was restarted, and nothing is lost");
  await shows(page, ".digit", ["1"]);
  assert.equal((await puzzleOf(page, THREE)).size, 3);
});

/** The core module with 16 MiB of memory in place of 1 GiB. */
function withLittleMemory() {
  const bytes = readFileSync(join(SITE, versionOf(SITE), "engine", "cagework.wasm"));
  // The section of memories: its id and length, one memory with two bounds, the lower, the upper.
  const start = bytes.indexOf(Buffer.of(5, 7, 1, 1));
  assert.deepEqual([...bytes.subarray(start + 6, start + 9)], [0x80, 0x80, 1]);
  bytes.set([0x80, 0x82, 0], start + 6);
  return bytes;
}

test("a full memory fails only the call that filled it", async (page, url) => {
  await page.route(CORE, (route) => route.fulfill({ body: withLittleMemory() }));
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "1");
  const puzzle = await ask(page, "generate", { size: 7, seed: 1 });
  const greedy = ask(page, "trace", { puzzle, algorithm: "brute-force", max_events: 100_000 });
  await assert.rejects(greedy, /restarted.*ran out of memory/);
  assert.equal((await ask(page, "solve", { puzzle })).status, "unique");
  await shows(page, ".digit", ["1"]);
});

test("an engine that fails to download says so, and is fetched again", async (page, url) => {
  await page.route(CORE, (route) => route.abort());
  await page.goto(url);
  await sees(page, "could not be loaded");
  await page.unroute(CORE);
  assert.equal((await puzzleOf(page, THREE)).size, 3);
});
