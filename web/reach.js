// Who can open an address.

const THIS_MACHINE = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
/** The private, link-local and carrier ranges. */
const PRIVATE_IPV4 =
  /^(10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.\d+\.\d+$/;
const PRIVATE_IPV6 = /^\[(f[cd][\da-f]{2}|fe[89ab][\da-f]):/;
/** A name with no dot, or with an ending that public DNS does not have. */
const PRIVATE_NAME = /^[^.:]+$|\.(local|lan|internal|home\.arpa)$/;

/** @param {string} hostname As a URL gives it. @returns {"machine" | "network" | "anyone"} */
export function reachOf(hostname) {
  const host = hostname.replace(/\.$/, "");
  if (THIS_MACHINE.test(host)) return "machine";
  const isPrivate = [PRIVATE_IPV4, PRIVATE_IPV6, PRIVATE_NAME].some((kind) => kind.test(host));
  return isPrivate ? "network" : "anyone";
}
