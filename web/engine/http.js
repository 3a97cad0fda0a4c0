// Calls that go to `cagework serve`.

import { CageworkError } from "./instance.js";

/** @param {string} name @param {string} fields @param {AbortSignal} [signal]
 * @returns {Promise<string | Blob>} JSON, or a file. */
export async function overHttp(name, fields, signal) {
  const headers = { "content-type": "application/json" };
  const request = name === "about" ? {} : { method: "POST", headers, body: fields };
  const response = await fetch(`/api/${name}`, { ...request, signal }).catch(() => {
    signal?.throwIfAborted();
    throw new Error("The server does not answer. Is “cagework serve” still running?");
  });
  if (!response.ok) {
    const answer = await response.json().catch(() => null);
    const message = answer?.message ?? `The server answered with status ${response.status}.`;
    throw new CageworkError(answer?.kind ?? "other", answer?.field ?? null, message);
  }
  if (response.headers.get("content-type") === "application/json") return response.text();
  const warnings = JSON.parse(response.headers.get("cagework-warnings") ?? "[]");
  return Object.assign(await response.blob(), { warnings });
}
