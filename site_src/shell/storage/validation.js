// Tells sound records from damaged ones, by the schema that exports carry.
import { site } from "../site/config.js";

/** @import { CallRow } from "../model/call.js" */
/** @import { CallEvent } from "../types.js" */

/** @type {Record<string, (value: any) => boolean>} */
const TYPES = {
  string: (value) => typeof value === "string",
  boolean: (value) => typeof value === "boolean",
  integer: Number.isInteger,
  number: Number.isFinite,
  array: Array.isArray,
  object: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  null: (value) => value === null,
};

/**
 * Knows the keywords of JSON Schema that an event's schema uses.
 * @param {any} schema
 * @returns {(value: any) => boolean}
 */
function checker(schema) {
  if (typeof schema === "boolean") return () => schema;
  /** @type {((value: any) => boolean)[]} */
  const checks = [];
  const types = [schema.type ?? []].flat().map((name) => TYPES[name]);
  if (types.length > 0) checks.push((value) => types.some((fits) => fits(value)));
  if (schema.enum) checks.push((value) => schema.enum.includes(value));
  if (schema.pattern) checks.push(RegExp.prototype.test.bind(new RegExp(schema.pattern)));
  if ("minimum" in schema) checks.push((value) => value >= schema.minimum && value <= schema.maximum);
  if (schema.items) {
    const fits = checker(schema.items);
    checks.push((value) => value.every(fits));
  }
  if (schema.required) {
    checks.push(
      (value) => value === null || schema.required.every((/** @type {string} */ key) => value[key] !== undefined),
    );
  }
  if (schema.properties || schema.additionalProperties) {
    const named = new Map(Object.entries(schema.properties ?? {}).map(([key, each]) => [key, checker(each)]));
    const other = checker(schema.additionalProperties ?? true);
    checks.push((value) =>
      Object.keys(value ?? {}).every((key) => value[key] === undefined || (named.get(key) ?? other)(value[key])),
    );
  }
  if (schema.if) {
    const [applies, fits] = [checker(schema.if), checker(schema.then)];
    checks.push((value) => !applies(value) || fits(value));
  }
  checks.push(...(schema.allOf ?? []).map(checker));
  return (value) => checks.every((fits) => fits(value));
}

/**
 * An object that has each of these keys.
 * @param {Record<string, unknown>} properties
 * @param {string | string[]} [type]
 */
const having = (properties, type = "object") => ({ type, required: Object.keys(properties), properties });

const [TEXT, WHOLE, TIME] = [{ type: "string" }, { type: "integer" }, { type: ["integer", "null"] }];
const [LIST, WORDS] = [{ type: "array" }, { type: "object", additionalProperties: TEXT }];
const RUN = having({ unit: TEXT, kind: TEXT, items: LIST, times: having({ dispatched: WHOLE }) });
const SUMMARY = {
  events: WHOLE,
  needs: { type: "object" },
  runs: { ...LIST, items: RUN },
  inquiries: { ...LIST, items: having({ hospital: TEXT, reply: TEXT, at: WHOLE }) },
  link: having({ into: TEXT, how: TEXT }, ["object", "null"]),
  distinct: LIST,
  called_back: TIME,
  finished: TIME,
};

/** @type {(value: unknown) => value is CallRow} */
export const isRow = /** @type {any} */ (
  checker(
    having({
      ...Object.fromEntries(["id", "label", "pack", "hash", "outcome", "place", "phone"].map((key) => [key, TEXT])),
      opened: WHOLE,
      closed: TIME,
      since: TIME,
      events: WHOLE,
      tone: { type: ["string", "null"] },
      brief: WORDS,
      summary: having(SUMMARY, ["object", "null"]),
    }),
  )
);

export const isRendered = checker(
  having({ count: WHOLE, view: having({ parts: WORDS, brief: WORDS, picked: LIST, shown: {} }) }),
);

const [TEXTS, DEGREES] = [{ ...LIST, items: TEXT }, { type: ["number", "null"] }];
const listOf = (/** @type {Record<string, unknown>} */ properties) => ({ ...LIST, items: having(properties) });

/** A Local of engine/shirei/_local, in this version's format. */
export const isLocal = checker(
  having({
    format: { enum: [site.localFormat] },
    name: TEXT,
    interpreter: TEXT,
    units: listOf({ name: TEXT, kind: TEXT, station: TEXT }),
    contacts: listOf({ name: TEXT, phone: TEXT }),
    hospitals: listOf({ name: TEXT, phone: TEXT, kinds: TEXTS, address: TEXT, lat: DEGREES, lon: DEGREES }),
    plan: { type: "object", additionalProperties: listOf({ code: TEXT, units: TEXTS, hospitals: TEXTS }) },
    callback_minutes: WHOLE,
    keep_days: { type: ["integer", "null"] },
  }),
);

const isEvent = checker(site.recordsSchema.$defs.event);

/**
 * As engine/shirei/_records/merging.py orders them.
 * @param {CallEvent} a
 * @param {CallEvent} b
 */
export function byPlace(a, b) {
  return a.n - b.n || a.recorded - b.recorded || (a.id < b.id ? -1 : 1);
}

/**
 * Sorts what is stored for one call. Without its `opened`, none of it can be used.
 * @param {any[]} stored
 * @returns {{events: CallEvent[], damaged: any[], newer: boolean}}
 */
export function sift(stored) {
  const sound = stored.filter((event) => isEvent(event.stream === "drill" ? { ...event, stream: "call" } : event));
  const events = sound.sort(byPlace)[0]?.type === "opened" ? sound : [];
  return {
    events,
    damaged: events.length === stored.length ? [] : stored.filter((event) => !events.includes(event)),
    newer: stored.some((event) => Number.isInteger(event.format) && event.format > site.eventFormat),
  };
}

/**
 * Whether it holds text that can identify someone.
 * @param {CallEvent} event
 */
export function isPersonal({ type, data }) {
  if (type !== "noted" || !data.text) return false;
  return site.personalFields.some((name) =>
    name.endsWith("*") ? data.field.startsWith(name.slice(0, -1)) : data.field === name,
  );
}

/**
 * @param {CallEvent} event
 * @returns {CallEvent}
 */
export function redacted(event) {
  return isPersonal(event) ? { ...event, data: { ...event.data, text: "", redacted: true } } : event;
}
