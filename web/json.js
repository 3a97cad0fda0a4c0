// JSON that keeps 64-bit integers exact, where plain JSON.parse would round them.

const TOO_LARGE = "Numbers beyond 2^53 need a newer browser, or Node.js 22.";

/** @param {string} _key @param {unknown} value @param {{source?: string}} [context] */
function reviveInteger(_key, value, context) {
  if (!Number.isInteger(value) || Number.isSafeInteger(value)) return value;
  if (!context?.source) throw new RangeError(TOO_LARGE);
  return /^-?\d+$/.test(context.source) ? BigInt(context.source) : value;
}

/** @param {string} text @returns {any} */
export const parse = (text) => JSON.parse(text, /\d{16}/.test(text) ? reviveInteger : undefined);

/** @param {bigint} integer */
function exactly(integer) {
  if (Number.isSafeInteger(Number(integer))) return Number(integer);
  const { rawJSON } = /** @type {any} */ (JSON);
  if (!rawJSON) throw new RangeError(TOO_LARGE);
  return rawJSON(String(integer));
}

/** @param {unknown} value */
export const stringify = (value) =>
  JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? exactly(item) : item));

/** @param {string} text Decimal digits, with or without a minus sign. */
export function parseInteger(text) {
  const number = Number(text);
  return Number.isSafeInteger(number) ? number + 0 : BigInt(text);
}
