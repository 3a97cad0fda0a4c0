// Uses both modules of the installed npm package. release/check runs it in a fresh project.
// Usage: node use-npm.js VERSION

import assert from "node:assert/strict";
import { argv } from "node:process";
import { load } from "cagework";

const engine = await load();
const printer = await load({ print: true });
for (const module of [engine, printer]) assert.equal(module.call("about", {}).version, argv[2]);

const puzzle = engine.call("generate", { size: 6, seed: 1 });
assert.equal(engine.call("solve", { puzzle }).status, "unique");
assert.ok(engine.call("hint", { puzzle }).steps[0].text);

const { bytes } = printer.call("print", { puzzles: [puzzle], format: "pdf" });
assert.equal(String.fromCharCode(...bytes.slice(0, 4)), "%PDF");
