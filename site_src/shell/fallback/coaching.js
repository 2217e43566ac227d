// First aid while the engine is not running: which script is open, at which step, and the dispatcher's moves in it.
// A port of engine/shirei/_triage/coaching.py, which gives the reasons. Change the two together.
import { holds, inAges } from "./patient.js";
import { common, minus, overlap, union } from "./sets.js";

/** @import { Coaching, Names } from "../model/view.js" */
/** @import { Patient } from "./patient.js" */
/** @import { Tables, Step } from "./tables.js" */

/**
 * @typedef {object} ShownStep The step to say now.
 * @property {string} script
 * @property {string} step
 * @property {Step} written
 * @property {string | null} safety The hazard whose step is said first.
 * @property {string} at What the dispatcher sees, as SCRIPT.STEP.
 * @property {Names} signs
 * @property {Names} arrived The signs set on the way.
 */

/** @type {Coaching} */
export const NO_COACHING = {
  script: null,
  step: "",
  openedBy: null,
  added: [],
  forgotten: [],
  found: [],
  left: {},
  began: null,
  since: null,
  newbornBegan: null,
  newbornSince: null,
  doing: null,
  last: null,
  before: null,
  foundBefore: [],
  rechecking: false,
  afterWithdrawal: false,
};

/**
 * The questions' signs, plus those that the scripts have added, less those that they have overturned.
 * @type {(coaching: Coaching, signs: Names) => Names}
 */
export const standing = (coaching, signs) => union(minus(signs, coaching.forgotten), coaching.added);

/** @type {(tables: Tables, signs: Names) => Names} */
export const hazards = ({ constants }, signs) => signs.filter((sign) => sign.startsWith(constants.HAZARD_PREFIX));

/** @param {string} at SCRIPT.STEP */
function split(at) {
  const [script, step] = at.split(".");
  return { script, step };
}

/**
 * The step to say now. Null too at a step that these tables lack, in a call begun on another pack.
 * @param {Tables} tables
 * @param {Patient} typed
 * @param {Coaching} coaching
 * @param {Names} asked The signs that the questions have set.
 * @returns {ShownStep | null}
 */
export function shown(tables, typed, coaching, asked) {
  const { scripts, steps, constants } = tables;
  const place = `${coaching.script}.${coaching.step}`;
  if (coaching.script === null || !(place in steps)) return null;
  const signs = standing(coaching, asked);
  const forBaby = signs.includes(constants.BORN) && inAges(typed.age, [[0, constants.YOUNGEST_MOTHER]]);
  const patient = forBaby ? { age: null, sex: "female" } : typed;
  let { at, arrived } = arrive(tables, patient, place, signs);
  const { beat, newborn, end } = steps[at];
  if (coaching.doing && beat && !newborn && (split(at).script === split(coaching.doing).script || end)) {
    const done = steps[coaching.doing];
    if (done?.otherwise && !suits(tables, patient, done, signs)) {
      ({ at, arrived } = arrive(tables, patient, done.otherwise, signs));
    }
  }
  const { script, step } = split(at);
  const safety = minus(common(tables.hazards, signs), scripts[script].handles ?? [])[0] ?? null;
  const seen = safety ? `${constants.SAFETY}.${safety}` : at;
  return { script, step, written: steps[at], safety, at: seen, signs: union(signs, arrived), arrived };
}

/**
 * Opens a script where it was left.
 * @param {Tables} tables
 * @param {Coaching} coaching
 * @param {ShownStep | null} now
 * @param {string} script
 * @param {boolean} restart
 * @param {Names} [asked]
 * @returns {Coaching}
 */
export function openScript(tables, coaching, now, script, restart, asked = []) {
  const { ARREST, BORN } = tables.constants;
  const { start, resuscitation } = tables.scripts[script];
  const signs = now?.signs ?? standing(coaching, asked);
  const afresh = restart || (resuscitation && (!signs.includes(ARREST) || signs.includes(BORN)));
  if (coaching.script === script && (coaching.step === start || !afresh)) return coaching;
  const closed = withSigns(closeScript(tables, coaching, now), now && resuscitation ? now.arrived : []);
  return {
    ...closed,
    script,
    step: afresh ? start : (closed.left[script] ?? start),
    openedBy: coaching.openedBy === script ? script : null,
  };
}

/**
 * Closes the script, and remembers its step and the signs that the step had set.
 * @param {Tables} tables
 * @param {Coaching} coaching
 * @param {ShownStep | null} now
 * @returns {Coaching}
 */
export function closeScript(tables, coaching, now) {
  if (!now) return coaching;
  const repeats = coaching.openedBy !== null && tables.scripts[coaching.openedBy]?.resuscitation;
  const left = { ...coaching.left, [now.script]: now.script === coaching.script ? coaching.step : now.step };
  return { ...withSigns(coaching, repeats ? [] : now.arrived), script: null, left, last: null, before: null };
}

/**
 * Applies a choice at the step that the dispatcher saw, even if an age typed since then has changed the current step.
 * @param {Tables} tables
 * @param {Coaching} coaching
 * @param {ShownStep} now
 * @param {string} at
 * @param {string} choiceId
 * @param {number} time
 * @returns {Coaching}
 */
export function takeStep(tables, coaching, now, at, choiceId, time) {
  const { ARREST, BORN, CONDITION, NEWBORN_ARREST, NEWBORN_CONDITION, SAFETY } = tables.constants;
  const step = tables.steps[at];
  const choice = step?.choices?.[choiceId];
  if (!choice) return coaching;
  const place = `${coaching.script}.${coaching.step}`;
  if (at !== now.at && (at === coaching.last || !routedFrom(tables, place).includes(at))) return coaching;
  const { sign = [], forget = [] } = choice;
  const [owner, target] = [split(at).script, choice.go ? split(choice.go) : null];
  const setHere = union(sign, owner === SAFETY && !target ? [] : now.arrived);
  const added = minus(union(coaching.added, setHere), forget);
  const reported = overlap([...CONDITION, ...NEWBORN_CONDITION], [...sign, ...forget]);
  const ledOn = target !== null && target.script !== coaching.openedBy;
  const stopped = forget.includes(ARREST) || choice.declines;
  const changed = reported || stopped || overlap([ARREST, NEWBORN_ARREST, BORN], minus(added, coaching.added));
  const doing = step.lasts ? at : coaching.doing;
  const after = {
    ...coaching,
    ...target,
    openedBy: reported || ledOn ? null : coaching.openedBy,
    added,
    forgotten: union(minus(coaching.forgotten, hazards(tables, sign)), forget),
    found: union(coaching.found, setHere),
    left: changed ? {} : Object.fromEntries(Object.entries(coaching.left).filter(([name]) => name !== owner)),
    since: stopped ? null : coaching.since,
    newbornSince: forget.includes(NEWBORN_ARREST) ? null : coaching.newbornSince,
    doing: stopped ? null : doing,
    last: at,
    before: coaching,
  };
  if (!choice.began) return after;
  if (step.newborn) {
    return { ...after, newbornBegan: after.newbornBegan ?? time, newbornSince: after.newbornSince ?? time };
  }
  return { ...after, began: after.began ?? time, since: after.since ?? time };
}

/**
 * Returns to the step before. Compressions that have begun stay begun, and it never leads out of them.
 * @param {Tables} tables
 * @param {Patient} patient
 * @param {Coaching} coaching
 * @param {Names} asked
 * @returns {Coaching}
 */
export function stepBack(tables, patient, coaching, asked) {
  const { ARREST, IN_ARREST, NEWBORN_ARREST } = tables.constants;
  const { before } = coaching;
  if (!before) return coaching;
  const clocks = {
    began: coaching.began,
    since: before.since ?? coaching.since,
    newbornBegan: coaching.newbornBegan,
    newbornSince: before.newbornSince ?? coaching.newbornSince,
  };
  const names = /** @type {(keyof typeof clocks)[]} */ (Object.keys(clocks));
  if (names.every((name) => clocks[name] === before[name])) return before;
  const then = shown(tables, patient, before, asked);
  if (!then) return coaching;
  if (coaching.since !== null && !then.signs.includes(ARREST)) return coaching;
  if (coaching.newbornSince !== null && !then.signs.includes(NEWBORN_ARREST)) return coaching;
  const pushing = coaching.since === null ? [] : [...IN_ARREST, ARREST];
  return { ...withSigns({ ...before, ...clocks }, common(pushing, coaching.added)), openedBy: null };
}

/**
 * Corrects a mistaken "pushing": the compressions that were recorded as begun at this time have not.
 * @param {Coaching} coaching
 * @param {unknown} since
 * @returns {Coaching}
 */
export function withdrawClock(coaching, since) {
  const runs = (/** @type {Coaching} */ each) => each.since === since || each.newbornSince === since;
  if (typeof since !== "number" || !runs(coaching)) return coaching;
  let { before } = coaching;
  while (before && runs(before)) before = before.before;
  if (since === coaching.since) {
    return { ...coaching, since: null, began: coaching.began === since ? null : coaching.began, before };
  }
  const newbornBegan = coaching.newbornBegan === since ? null : coaching.newbornBegan;
  return { ...coaching, newbornSince: null, newbornBegan, before };
}

/**
 * Starts again for a new assessment. It keeps what is recorded, and all signs but the patient's condition.
 * @param {Tables} tables
 * @param {Coaching} coaching
 * @returns {Coaching}
 */
export function reassess(tables, { added, forgotten, found, began, newbornBegan, newbornSince }) {
  return {
    ...NO_COACHING,
    added: minus(added, tables.constants.CONDITION),
    forgotten: hazards(tables, forgotten),
    found,
    began,
    newbornBegan,
    newbornSince,
  };
}

/**
 * The step at which the routes from here stop, and the signs set on the way.
 * @param {Tables} tables
 * @param {Patient} patient
 * @param {string} from
 * @param {Names} signs
 */
function arrive(tables, patient, from, signs) {
  /** @type {Names} */
  let arrived = [];
  /** @type {string[]} */
  const turnedAway = [];
  for (let at = from; ; ) {
    const step = tables.steps[at];
    arrived = union(arrived, step.sign ?? []);
    let onward = step.route?.find(({ when = {} }) => holds(when, patient, [...signs, ...arrived]))?.go;
    if (!onward && step.otherwise && !suits(tables, patient, step, signs) && !turnedAway.includes(at)) {
      turnedAway.push(at);
      onward = step.otherwise;
    }
    if (!onward) return { at, arrived };
    at = onward;
  }
}

/**
 * True unless the patient is known to be outside the step's ages.
 * @type {(tables: Tables, patient: Patient, step: Step, signs: Names) => boolean}
 */
function suits({ constants }, patient, step, signs) {
  const age = patient.age ?? Object.entries(constants.SIZE_AGES).find(([size]) => signs.includes(size))?.[1] ?? null;
  return inAges(age, step.ages ?? []) !== false;
}

/** @type {(coaching: Coaching, signs: Names) => Coaching} */
function withSigns(coaching, signs) {
  return { ...coaching, added: union(coaching.added, signs), found: union(coaching.found, signs) };
}

/**
 * This step, and every step that its routes could lead to.
 * @type {(tables: Tables, at: string) => string[]}
 */
function routedFrom(tables, at) {
  return [at, ...(tables.steps[at].route ?? []).flatMap(({ go }) => routedFrom(tables, go))];
}
