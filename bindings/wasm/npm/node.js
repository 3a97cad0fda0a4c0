// The entry for Node.js, whose `fetch` cannot read a file.

import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { load as loadAnywhere } from "./index.js";
import { moduleUrl } from "./instance.js";

export { CageworkError } from "./index.js";

/** A scheme has two letters or more, since `C:` starts a path on Windows. @param {string} text */
const urlOf = (text) => (/^[a-z][a-z\d+.-]+:/i.test(text) ? new URL(text) : pathToFileURL(text));

/** @param {import("./index.d.ts").LoadOptions} [options] */
export async function load({ print = false, scan = false, wasm = moduleUrl(print || scan) } = {}) {
  const source = typeof wasm === "string" ? urlOf(wasm) : wasm;
  const isFile = source instanceof URL && source.protocol === "file:";
  return loadAnywhere({ wasm: isFile ? await readFile(source) : source });
}
