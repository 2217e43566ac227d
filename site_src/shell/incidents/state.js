// Which guides a call has, and which of them speaks first. A guide is what to say and ask for a type or a situation.

import { casualtiesOf, detailsOf, incidentOf, MEDICAL, standing } from "../model/incident.js";

/** @import { CallEvent } from "../model/event.js" */
/** @import { Site } from "../site/config.js" */

/** Once one of these has been recorded, the dispatcher is triaging a patient. */
const TRIAGING = ["answered", "picked", "collapsed"];
export const MOST_CASUALTIES = 9999;

/**
 * @typedef {object} IncidentState
 * @property {string | null} type Null for a medical call.
 * @property {string[]} guides The latest first.
 * @property {string | null} leading The guide that was chosen after the last step of triage, if any.
 * @property {boolean} triaged
 * @property {boolean} police Whether any guide offers notifying the police.
 */

/**
 * @param {CallEvent[]} events
 * @param {Site["incidents"]} table
 * @returns {IncidentState}
 */
export function incidentState(events, { types, situations }) {
  const [incident, details] = [incidentOf(events), detailsOf(events)];
  const type = incident === MEDICAL ? null : incident;
  /** @type {[guide: string, chosenAt: number][]} */
  const found = [];
  if (type)
    found.push([type, events.findLastIndex((each) => each.type === "classified" && each.data.incident === type)]);
  for (const [guide, { name, value }] of Object.entries(situations)) {
    const counted = guide === "many" && Object.values(casualtiesOf(events)).some(Boolean);
    const at = events.findLastIndex((each) => each.type === "detailed" && each.data.name === name);
    if (details[name] === value || counted) found.push([guide, at]);
  }
  found.sort((a, b) => b[1] - a[1]);
  const [guides, triagedAt] = [found.map(([guide]) => guide), events.findLastIndex((e) => TRIAGING.includes(e.type))];
  return {
    type,
    guides,
    leading: found.length > 0 && found[0][1] >= triagedAt ? guides[0] : null,
    triaged: triagedAt >= 0,
    police: guides.some((guide) => (types[guide] ?? situations[guide])?.police),
  };
}

/**
 * The first record that stands of having told this service.
 * @param {CallEvent[]} events
 * @param {string} who
 */
export const noticeTo = (events, who) => standing(events, "notified").find(({ data }) => data.who === who);

/**
 * @param {string} typed Full-width digits will do, and an empty box is none.
 * @returns {number | null} Null if it is not a count.
 */
export function readCount(typed) {
  const digits = typed.normalize("NFKC").trim();
  return /^\d*$/.test(digits) && Number(digits) <= MOST_CASUALTIES ? Number(digits) : null;
}
