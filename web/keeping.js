// A browser may clear what a site has stored. The page asks it not to, and says where things stand.

const AT_RISK = "A browser may clear your games and drafts: Safari does after seven days without a visit.";
const KEPT = "This browser has agreed to keep your games and drafts.";
const CARRYING = "Export your games to keep a copy, or to take them to a Home Screen app.";

let isKept = false;
let hasAsked = false;

export const keepingAdvice = () => `${isKept ? KEPT : AT_RISK} ${CARRYING}`;

/** Call it once there is work to lose, and no sooner: some browsers put the question to the player. */
export async function askToKeep() {
  if (hasAsked) return;
  hasAsked = true;
  // Over plain HTTP there is no one to ask.
  isKept = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
  document.getElementById("keeping")?.append(isKept ? "" : keepingAdvice());
}

navigator.storage?.persisted?.().then(
  (persisted) => (isKept ||= persisted),
  () => {},
);
