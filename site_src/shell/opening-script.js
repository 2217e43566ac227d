// A script's position while the engine is not there, moved through the tables that it made at build time.

/** @import { CallEvent, Opening } from "./types.js" */

/**
 * @typedef {object} ScriptPosition Never changed, so that "back" can return to an earlier one.
 * @property {string | null} step The SCRIPT.STEP that was gone to.
 * @property {string[]} added
 * @property {string[]} forgotten
 * @property {number | null} since
 * @property {boolean} byHand
 * @property {Record<string, string>} left Where each script was when another was opened.
 * @property {ScriptPosition | null} before
 */

/** @type {ScriptPosition} */
export const NO_SCRIPT = { step: null, added: [], forgotten: [], since: null, byHand: false, left: {}, before: null };

/** @param {string} step */
export const scriptOf = (step) => step.split(".")[0];

/**
 * The step to say now, and the hazard's step that comes before it, if any.
 * @param {Opening} opening
 * @param {ScriptPosition} position
 * @param {string[]} found The signs that the questions have set.
 */
export function stepNow(opening, position, found) {
  if (position.step === null) return null;
  const signs = [...found.filter((sign) => !position.forgotten.includes(sign)), ...position.added];
  let tree = opening.arrivals[position.step] ?? { at: position.step, arrived: [] };
  while ("sign" in tree) tree = signs.includes(tree.sign) ? tree.set : tree.unset;
  const { at, arrived } = tree;
  const hazards = opening.hazards.filter((sign) => signs.includes(sign)).map((sign) => `${scriptOf(at)}.${sign}`);
  const said = opening.steps[hazards.find((name) => name in opening.steps) ?? at];
  return said ? { at, arrived, said, gated: said !== opening.steps[at], signs: [...signs, ...arrived] } : null;
}

/**
 * @param {Opening} opening
 * @param {ScriptPosition} position
 * @param {string[]} found
 * @param {CallEvent} event
 * @returns {ScriptPosition}
 */
export function moveScript(opening, position, found, { type, data, occurred }) {
  const now = stepNow(opening, position, found);
  if (type === "script_back") return position.before ?? position;
  const left = { ...position.left };
  if (type !== "script_stepped") {
    if (now) left[scriptOf(now.at)] = now.at;
    const step = (data.restart ? null : left[data.script]) ?? opening.scripts[data.script]?.start ?? null;
    return { ...position, step, left, byHand: true, before: null };
  }
  const script = data.script === "safety" && now ? scriptOf(now.at) : data.script;
  const choice = opening.steps[`${script}.${data.step}`]?.choices[data.choice];
  if (!choice) return position;
  const { go = position.step, sign = [], forget = [], began } = choice;
  const since = forget.includes("arrest") ? null : position.since;
  delete left[data.script];
  return {
    step: go,
    added: [...position.added, ...sign, ...(now?.gated ? [] : (now?.arrived ?? []))].filter((s) => !forget.includes(s)),
    forgotten: [...position.forgotten, ...forget],
    since: since ?? (began ? occurred : null),
    byHand: position.byHand,
    left,
    before: position,
  };
}
