// The package's entry. `pack` copies instance.js and json.js here from the page.

import { CageworkError, Instance, fetchModule, moduleUrl, needsLargerModule } from "./instance.js";
import { parse, stringify } from "./json.js";

export { CageworkError };

/** @param {import("./index.d.ts").LoadOptions} [options] */
export async function load({ print = false, scan = false, wasm = moduleUrl(print || scan) } = {}) {
  const instance = new Instance(await compile(wasm));
  /** @param {string} name @param {string} fields */
  function callJson(name, fields) {
    if (typeof name !== "string" || typeof fields !== "string") {
      throw new TypeError("a call's name, and its fields as JSON, must be strings");
    }
    try {
      return instance.call(name, fields);
    } catch (error) {
      if (!needsLargerModule(name) || error.kind !== "unknown_call") throw error;
      throw new CageworkError(error.kind, null, `to ${name}, start with load({ ${name}: true })`);
    }
  }
  /** @param {string} name @param {object} [fields] */
  function call(name, fields = {}) {
    for (const [field, value] of Object.entries(fields ?? {})) {
      // JSON would turn it into null, which means the default.
      if (typeof value === "number" && !Number.isFinite(value)) {
        throw new CageworkError("bad_field", field, `\`${field}\` cannot be ${value}`);
      }
    }
    const answer = callJson(name, stringify(fields));
    return typeof answer === "string" ? parse(answer) : answer;
  }
  return { call, callJson };
}

/** @param {NonNullable<import("./index.d.ts").LoadOptions["wasm"]>} wasm */
function compile(wasm) {
  if (wasm instanceof WebAssembly.Module) return wasm;
  const isAddress = typeof wasm === "string" || wasm instanceof URL;
  return isAddress ? fetchModule(wasm) : WebAssembly.compile(wasm);
}
