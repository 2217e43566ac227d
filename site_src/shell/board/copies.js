// What joined calls copy from one another, and what they give back when they are separated. Pure functions.

import { closing, noted } from "../storage/call-row.js";

/** @import { Call } from "../model/call.js" */
/** @import { EventData } from "../model/event.js" */
/** @typedef {{call: Call, type: "noted", data: EventData["noted"]}} Note */

/** The fields of a group go together: 8 is not an age without its unit. The first is the one that can be empty. */
export const PLACE = ["place", "place_confirmed"];
const [AGE, SEX] = [["age", "age_unit"], ["sex"]];

/** @type {(call: Call, group: string[]) => EventData["noted"][]} */
const notesOf = (call, group) =>
  call.events.flatMap((event) => (event.type === "noted" && group.includes(event.data.field) ? [event.data] : []));

/** @type {(call: Call, group: string[]) => boolean} */
const has = (call, [field]) => noted(call, field).trim() !== "";

/**
 * The notes that give a call these texts. Each names the call in which its text was first entered.
 * @param {Call} call
 * @param {Record<string, string>} texts
 * @param {Call} [source]
 * @returns {Note[]}
 */
export function copies(call, texts, source) {
  return Object.entries(texts)
    .filter(([field, text]) => noted(call, field) !== text)
    .map(([field, text]) => {
      const origin = source && { source: notesOf(source, [field]).at(-1)?.source ?? source.id };
      return { call, type: "noted", data: { field, text, ...origin } };
    });
}

/** @type {(call: Call, group: string[]) => Record<string, string>} */
export const textsOf = (call, group) => Object.fromEntries(group.map((field) => [field, noted(call, field)]));

/** @type {(calls: Call[], group: string[], source: Call | undefined) => Note[]} */
const fill = (calls, group, source) =>
  calls.flatMap((call) => (source && !has(call, group) ? copies(call, textsOf(source, group), source) : []));

/**
 * Fills what is empty, and replaces nothing. A call that has ended gets no age or sex, which could change its level.
 * @param {Call[]} incident In order of time.
 * @param {Call[]} patient Those of them that are about the patient of the call that was joined.
 */
export function filledByJoining(incident, patient) {
  const open = patient.filter((call) => !closing(call));
  const placed = incident.find((call) => has(call, PLACE));
  const aged = patient.findLast((call) => has(call, AGE));
  const sexed = patient.findLast((call) => !["", "unknown"].includes(noted(call, "sex")));
  const sameUnit = open.filter((call) => ["", noted(aged ?? null, "age_unit")].includes(noted(call, "age_unit")));
  return [...fill(incident, PLACE, placed), ...fill(sameUnit, AGE, aged), ...fill(open, SEX, sexed)];
}

/**
 * Puts back what a call had before it copied from calls that it is no longer joined to. What a person has entered or
 * confirmed in it since then stays.
 * @param {Call} call
 * @param {string[]} incident The ids of the calls that are still of its incident.
 * @param {string[]} patient And of those about its patient.
 */
export function givenBack(call, incident, patient) {
  return [PLACE, AGE, SEX].flatMap((group) => {
    const joined = group === PLACE ? incident : patient;
    const stands = (/** @type {EventData["noted"]} */ { source }) => !source || joined.includes(source);
    const notes = notesOf(call, group);
    const entered = notes.findLastIndex(({ source, field, text }) => !source && (text || field === group[0]));
    const before = notes.filter((note, at) => at <= entered || stands(note));
    const texts = group.map((field) => [field, before.findLast((note) => note.field === field)?.text ?? ""]);
    return copies(call, Object.fromEntries(texts));
  });
}
