// Drafts in storage. A page writes only to a record that it made itself, so that no tab can
// destroy another's work, even one that is asleep or a duplicate.

import { askToKeep } from "../../keeping.js";
import { digitsOf } from "../../puzzle.js";
import { isDraft } from "../../shapes.js";
import { Records } from "../../storage.js";
import { keepInTab, openInTab } from "../../tab.js";
import { digitsRead, hasSoundScan } from "./scanned.js";

/** @import {Draft} from "../../puzzle.js" */
/** @typedef {{name: string, draft: Draft, changed: number}} SavedDraft */

/** It may throw instead of refusing. @param {any} data */
export const isSoundDraft = (data) => isDraft(data) && hasSoundScan(data);

/** @type {Records<Draft & {changed?: number}>} */
const records = new Records("draft", isSoundDraft);

/** The record that this page writes to, once it has written. @type {string | undefined} */
let ownName;

/** The last changed first. @returns {SavedDraft[]} */
const allDrafts = () =>
  records
    .entries()
    .map(([name, { changed = 0, ...draft }]) => ({ name, draft, changed }))
    .sort((a, b) => b.changed - a.changed);

/** This tab's draft after a reload, or else the latest of any tab. */
export function firstDraft() {
  const drafts = allDrafts();
  const saved = drafts.find(({ name }) => name === openInTab("draft")) ?? drafts.at(0);
  if (saved) keepInTab("draft", saved.name);
  return saved?.draft;
}

/** @param {Draft} draft */
export function saveDraft(draft) {
  ownName ??= `.${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;
  if (records.write({ ...draft, changed: Date.now() }, ownName)) keepInTab("draft", ownName);
  askToKeep();
}

/** Leaves what has been saved so far as a draft of its own. */
export function setDraftAside() {
  ownName = undefined;
}

/** All that was entered to make a draft. @param {Draft} draft */
function factsOf(draft) {
  if (draft.cages.length === 0) return [];
  const cages = draft.cages.flatMap(({ cells, op, target }) =>
    op ? [`${cells}`, `${cells}:${target}${op}`] : [`${cells}`],
  );
  const entries = digitsRead(draft).map((entry) => `entry ${entry}`);
  const marks = (draft.scan?.marks?.flat() ?? []).flatMap((digits, place) =>
    digits.map((digit) => `mark ${place} ${digit}`),
  );
  const name = draft.id ? [`name ${draft.id}`] : [];
  return [...cages, ...entries, ...marks, `digits ${digitsOf(draft)}`, ...name];
}

/** A test for drafts that have nothing which this one lacks. @param {Draft} whole */
function isPartOf(whole) {
  const facts = new Set(factsOf(whole));
  return (/** @type {Draft} */ part) => factsOf(part).every((fact) => facts.has(fact));
}

/** The saved drafts, but for earlier stages of a later one or of the open one. @param {Draft} open */
export function otherDrafts(open) {
  const tests = [isPartOf(open)];
  return allDrafts().filter(({ draft }) => {
    if (tests.some((isPart) => isPart(draft))) return false;
    tests.push(isPartOf(draft));
    return true;
  });
}

/** Its earlier stages go too, or they would take its place in the list.
 * @param {SavedDraft} saved @param {Draft} open */
export function deleteDraft(saved, open) {
  const [isStage, isOpen] = [isPartOf(saved.draft), isPartOf(open)];
  for (const { name, draft, changed } of allDrafts()) {
    if (changed <= saved.changed && isStage(draft) && !isOpen(draft)) records.remove(name);
  }
}

/** @param {() => void} listener @param {AbortSignal} signal */
export const onDraftsChange = (listener, signal) => records.onChange(listener, signal);
