// The entry for Node.js, whose `fetch` cannot read a file.

import { readFile } from "node:fs/promises";
import { load as loadAnywhere } from "./index.js";
import { moduleUrl } from "./instance.js";

export { CageworkError } from "./index.js";

/** @param {import("./index.d.ts").LoadOptions} [options] */
export async function load({ print = false, scan = false, wasm = moduleUrl(print || scan) } = {}) {
  const isFile = wasm instanceof URL && wasm.protocol === "file:";
  return loadAnywhere({ wasm: isFile ? await readFile(wasm) : wasm });
}
