// A Web Worker. Its first message is a compiled module, and each later one is a call.

import { CageworkError, Instance } from "./instance.js";

/**
 * @typedef {object} Report
 * @property {string | Blob} [answer]
 * @property {string[]} [warnings] A file's.
 * @property {string} [error]
 * @property {string} [kind]
 * @property {string | null} [field]
 */

/** @type {Instance} */
let instance;

/** @param {{module: WebAssembly.Module} | {name: string, fields: string}} message
 * @returns {Report} */
function handle(message) {
  if ("module" in message) {
    instance = new Instance(message.module);
    return {};
  }
  const reply = instance.call(message.name, message.fields);
  if (typeof reply === "string") return { answer: reply };
  return { answer: new Blob([reply.bytes], { type: reply.mediaType }), warnings: reply.warnings };
}

addEventListener("message", ({ data }) => {
  try {
    postMessage(handle(data));
  } catch (error) {
    const { kind, field } =
      error instanceof CageworkError ? error : { kind: "crashed", field: null };
    postMessage({ error: error instanceof Error ? error.message : String(error), kind, field });
  }
});
