// How answers, findings and sudden collapse change the open script while the engine is not running.
// A port of engine/shirei/_triage/following.py, which gives the reasons. Change the two together.
// It always follows today's scripts, so it has none of the branches for a pack stored by release 1.
import { closeScript, openScript, reassess, standing } from "./coaching.js";
import { common, includes, minus, overlap, same, union } from "./sets.js";

/** @import { Coaching, Names } from "../model/view.js" */
/** @import { ShownStep } from "./coaching.js" */
/** @import { Tables, Script } from "./tables.js" */

/**
 * Takes an answer or a correction as the latest report, where it changes the questions' signs from `had` to `has`.
 * @param {Tables} tables
 * @param {Coaching} coaching
 * @param {Names} had
 * @param {Names} has
 * @returns {Coaching}
 */
export function hear(tables, coaching, had, has) {
  const { ARREST, BREATHES_ABNORMALLY, BREATHES_NORMALLY, CPR, FROM_QUESTIONS } = tables.constants;
  const { IN_ARREST, RESPONSIVE, UNRESPONSIVE } = tables.constants;
  const gained = common(minus(has, had), FROM_QUESTIONS);
  if (same(common(had, FROM_QUESTIONS), common(has, FROM_QUESTIONS))) return coaching;
  if (coaching.rechecking && gained.includes(RESPONSIVE)) return reassess(tables, coaching);
  if (coaching.since !== null) return { ...coaching, before: null };
  let [added, forgotten] = [coaching.added, minus(coaching.forgotten, gained)];
  if (gained.includes(RESPONSIVE) && !gained.includes(UNRESPONSIVE)) {
    [added, forgotten] = [minus(added, IN_ARREST), union(forgotten, [UNRESPONSIVE])];
  }
  if (gained.includes(BREATHES_NORMALLY)) added = minus(added, [CPR]);
  if (overlap(gained, [CPR, BREATHES_ABNORMALLY])) added = minus(added, [BREATHES_NORMALLY]);
  let heard = { ...coaching, added, forgotten, before: null };
  if (gained.includes(BREATHES_ABNORMALLY) && !gained.includes(CPR) && standing(heard, has).includes(UNRESPONSIVE)) {
    heard = { ...heard, added: union(added, [CPR]) };
  }
  const [was, now] = [condition(tables, standing(coaching, had)), condition(tables, standing(heard, has))];
  if (same(was, now)) return heard;
  heard = { ...heard, added: minus(heard.added, [ARREST]), left: {}, last: null, doing: null };
  if (includes(now, IN_ARREST)) {
    // Where a finding has just called for CPR, `followFindings` opens it.
    return { ...heard, script: gained.includes(CPR) ? null : CPR, step: tables.scripts[CPR].start, openedBy: null };
  }
  if (heard.script === null || tables.steps[`${heard.script}.${heard.step}`]?.newborn) return heard;
  return { ...heard, step: tables.scripts[heard.script]?.start ?? heard.step };
}

/**
 * Opens the script that a new finding calls for, and closes one whose finding was corrected away.
 * @param {Tables} tables
 * @param {Coaching} before
 * @param {ShownStep | null} open
 * @param {Names} had
 * @param {Names} has
 * @param {boolean} ended A finding has ended the questions.
 * @returns {Coaching}
 */
export function followFindings(tables, before, open, had, has, ended) {
  const { scripts, constants } = tables;
  const gone = before.openedBy !== null && !has.includes(before.openedBy) && before.since === null;
  const [coaching, now, fresh] = gone ? [withoutFinding(tables, before), null, has] : [before, open, minus(has, had)];
  const [name] = fresh.filter((each) => each in scripts).sort((a, b) => priority(scripts[b]) - priority(scripts[a]));
  if (!name) return coaching;
  if (overlap([constants.ARREST, constants.NEWBORN_ARREST], now?.signs ?? coaching.added)) {
    const coached = now && scripts[now.script].resuscitation && now.signs.includes(constants.ARREST);
    if (!scripts[name].resuscitation || coached) return coaching;
  } else if (now && !displaces(tables, name, now, ended)) return coaching;
  const opened = openScript(tables, coaching, now, name, true);
  return { ...opened, openedBy: name, foundBefore: opened.found };
}

/**
 * Sudden collapse closes the script, but does not interrupt CPR. After a birth it opens CPR, which asks for whom.
 * @param {Tables} tables
 * @param {Coaching} coaching
 * @param {ShownStep | null} now
 * @param {Names} asked
 * @returns {Coaching}
 */
export function collapse(tables, coaching, now, asked) {
  const { ARREST, BORN, CPR, IN_ARREST } = tables.constants;
  const signs = now?.signs ?? standing(coaching, asked);
  const coached = now && tables.scripts[now.script].resuscitation && coaching.added.includes(ARREST);
  const added = union(coaching.added, common(signs, IN_ARREST));
  const after =
    coached || coaching.since !== null
      ? { ...coaching, added, openedBy: null, before: null, rechecking: true }
      : reassess(tables, closeScript(tables, coaching, now));
  return signs.includes(BORN) ? { ...after, script: CPR, step: tables.scripts[CPR].start, last: null } : after;
}

/**
 * The questions asked beside CPR are over. CPR stops, unless they `settled` the call or left a doubt.
 * @type {(tables: Tables, coaching: Coaching, settled: boolean, unsure: boolean) => Coaching}
 */
export function endRecheck(tables, coaching, settled, unsure) {
  const doubted = unsure && coaching.since !== null;
  if (settled || doubted) return { ...coaching, rechecking: false, before: null };
  const overturned = minus(common(coaching.forgotten, [tables.constants.UNRESPONSIVE]), coaching.added);
  const afresh = reassess(tables, coaching);
  return { ...afresh, forgotten: union(afresh.forgotten, overturned) };
}

/** @param {Script} script */
function priority({ resuscitation, fallback, urgent }) {
  if (resuscitation) return 2;
  return fallback ? -1 : Number(Boolean(urgent));
}

/**
 * What the scripts branch on: nothing known, no response, an arrest, or an arrest held back by convulsions.
 * @type {(tables: Tables, signs: Names) => Names}
 */
function condition({ constants: { IN_ARREST, SEIZING, UNRESPONSIVE } }, signs) {
  return common(signs, includes(signs, IN_ARREST) ? [...IN_ARREST, SEIZING] : [UNRESPONSIVE]);
}

/**
 * Closes a script whose finding is gone. What the caller had reported before it opened still stands.
 * @type {(tables: Tables, coaching: Coaching) => Coaching}
 */
function withoutFinding(tables, coaching) {
  const closed = reassess(tables, coaching);
  const reported = common(common(coaching.added, coaching.foundBefore), tables.constants.FROM_QUESTIONS);
  const added = union(closed.added, reported);
  return { ...closed, found: coaching.foundBefore, added, forgotten: coaching.forgotten };
}

/**
 * Whether a finding's script takes the place of the open one, outside an arrest.
 * @type {(tables: Tables, name: string, now: ShownStep, ended: boolean) => boolean}
 */
function displaces({ scripts }, name, now, ended) {
  const [script, open] = [scripts[name], scripts[now.script]];
  if (open.resuscitation) return Boolean(script.resuscitation);
  if (priority(script) === priority(open)) return name !== now.script && (ended || Boolean(now.written.end));
  return priority(script) > priority(open);
}
