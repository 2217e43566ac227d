// A script's position while the engine is not there, moved through the tables that it made at build time.
// It keeps its place as engine/shirei/_triage/coaching.py does, and tests/site/test_opening.py holds the two together.

/** @import { CallEvent, Opening } from "./types.js" */

/**
 * @typedef {object} ScriptPosition Never changed, so that "back" can return to an earlier one.
 * @property {string | null} step The SCRIPT.STEP that was gone to.
 * @property {string[]} added
 * @property {string[]} forgotten
 * @property {number | null} since
 * @property {boolean} arrest A step has found one. That stays a finding when the patient recovers.
 * @property {string | null} openedBy The script that a finding opened, while only that keeps it open.
 * @property {Record<string, string>} left Where each script was when another was opened.
 * @property {ScriptPosition | null} before
 */

/** @type {ScriptPosition} */
export const NO_SCRIPT = {
  step: null,
  added: [],
  forgotten: [],
  since: null,
  arrest: false,
  openedBy: null,
  left: {},
  before: null,
};

const CONDITION = ["unresponsive", "arrest", "cpr"];

/**
 * The signs that stay true when the patient's condition changes, such as a hazard.
 * @param {string[]} signs
 */
export const lasting = (signs) => signs.filter((sign) => !CONDITION.includes(sign));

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
 * Puts the script away, keeping its place and what its open step had found.
 * @param {Opening} opening
 * @param {ScriptPosition} position
 * @param {string[]} found
 * @returns {ScriptPosition}
 */
function closed(opening, position, found) {
  const now = stepNow(opening, position, found);
  if (!now || !position.step) return position;
  const place = scriptOf(position.step) === scriptOf(now.at) ? position.step : now.at;
  const repeats = position.openedBy !== null && opening.scripts[position.openedBy].resuscitation;
  const left = { ...position.left, [scriptOf(now.at)]: place };
  return { ...withSigns(position, repeats ? [] : now.arrived), step: null, left, before: null };
}

/**
 * @param {ScriptPosition} position
 * @param {string[]} signs
 * @returns {ScriptPosition}
 */
function withSigns(position, signs) {
  return { ...position, added: [...position.added, ...signs], arrest: position.arrest || signs.includes("arrest") };
}

/**
 * @param {Opening} opening
 * @param {ScriptPosition} position
 * @param {string[]} found
 * @param {string} script
 * @param {boolean} restart
 * @returns {ScriptPosition}
 */
export function opened(opening, position, found, script, restart) {
  const now = stepNow(opening, position, found);
  const { start, resuscitation } = opening.scripts[script];
  const afresh = restart || (resuscitation && !(now?.signs ?? position.added).includes("arrest"));
  if (position.step && scriptOf(position.step) === script && (position.step === start || !afresh)) return position;
  const next = withSigns(closed(opening, position, found), now && resuscitation ? now.arrived : []);
  return {
    ...next,
    step: afresh ? start : (next.left[script] ?? start),
    openedBy: next.openedBy === script ? script : null,
  };
}

/**
 * Starts afresh, keeping all that stays true.
 * @param {Opening} opening
 * @param {ScriptPosition} position
 * @returns {ScriptPosition}
 */
export function afresh(opening, position) {
  const forgotten = position.forgotten.filter((sign) => opening.hazards.includes(sign));
  return { ...NO_SCRIPT, added: lasting(position.added), forgotten, arrest: position.arrest };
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
  if (type === "script_closed") return closed(opening, position, found);
  if (type === "script_opened") return opened(opening, position, found, data.script, Boolean(data.restart));
  if (type === "collapsed") {
    const goesOn = now && opening.scripts[scriptOf(now.at)].resuscitation && position.added.includes("arrest");
    return goesOn ? { ...position, openedBy: null, before: null } : afresh(opening, closed(opening, position, found));
  }
  const safety = data.script === "safety";
  const choice = now && opening.steps[`${safety ? scriptOf(now.at) : data.script}.${data.step}`]?.choices[data.choice];
  if (!now || !choice) return position;
  const { go, sign = [], forget = [], began } = choice;
  const next = withSigns(position, [...sign, ...(safety ? [] : now.arrived)]);
  const added = next.added.filter((each) => !forget.includes(each));
  const reported = [...sign, ...forget].some((each) => CONDITION.includes(each));
  const changed = reported || (added.includes("arrest") && !position.added.includes("arrest"));
  return {
    ...next,
    step: go ?? position.step,
    added,
    forgotten: [...position.forgotten, ...forget],
    since: (forget.includes("arrest") ? null : position.since) ?? (began ? occurred : null),
    openedBy: reported || (go && scriptOf(go) !== position.openedBy) ? null : position.openedBy,
    left: changed ? {} : Object.fromEntries(Object.entries(position.left).filter(([name]) => name !== data.script)),
    before: position,
  };
}
