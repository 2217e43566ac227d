// The patient's typed age and sex, and the conditions that read them, while the engine is not running.
// A port of engine/shirei/_protocol/patient.py and of `holds` in rules.py. Change them together.

/** @import { AgeRange, Condition, Constants } from "./tables.js" */

/** @typedef {{age: number | null, sex: string | null}} Patient */

/** @type {[RegExp, number][]} */
const UNITS = [
  [/^(?:歳|才|さい|y|yo|yrs?|years?(?:old)?)$/, 1],
  [/^(?:[かヶケカヵ箇]?月|かげつ|m|mo|mos|months?(?:old)?)$/, 12],
  [/^(?:週間?|w|wks?|weeks?(?:old)?)$/, 52],
  [/^(?:日|d|days?(?:old)?)$/, 365],
];
const PART = /(\d{1,3}(?:\.\d+)?)(\D*)/g;
const ESTIMATE = /^(?:約|およそ|だいたい|生後|about|approx\.?|~)|(?:くらい|ぐらい|位|前後|ごろ|頃|\?)$/g;

/**
 * Years from "72", "７２歳", "1歳6か月", "70代" or "3 weeks". Null from a blank or "unknown", and NaN if it cannot be read.
 * @param {string} text
 * @param {boolean} months The unit of a bare number.
 * @param {number} oldest
 */
export function readAge(text, months, oldest) {
  const spaced = text.normalize("NFKC").toLowerCase();
  if (/\d\p{White_Space}+\d/u.test(spaced)) return Number.NaN;
  let plain = spaced.replace(/\p{White_Space}/gu, "").replace(ESTIMATE, "");
  if (["", "不明", "ふめい", "unknown"].includes(plain)) return null;
  const decade = /^([1-9]0)(?:[歳才]?[代台]|'?s)$/.exec(plain);
  if (decade) return Number(decade[1]) + 5;
  if (/^\d{1,3}(?:\.\d+)?$/.test(plain)) plain += months ? "m" : "y";
  plain = plain.replace(/([歳才])半$/, (_, unit) => `${unit}6m`);
  if (!new RegExp(`^(?:${PART.source}){1,2}$`).test(plain)) return Number.NaN;
  const years = [...plain.matchAll(PART)]
    .map(([, number, unit]) => Number(number) / (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? Number.NaN))
    .reduce((sum, part) => sum + part);
  return years > oldest ? Number.NaN : years;
}

/**
 * @param {Constants} constants
 * @param {Record<string, string>} fields What has been typed, by name.
 */
export function typedAge({ AGE, AGE_UNIT, OLDEST }, fields) {
  return readAge(fields[AGE] ?? "", fields[AGE_UNIT] === "months", OLDEST);
}

/**
 * @param {Constants} constants
 * @param {Record<string, string>} fields
 * @returns {Patient}
 */
export function patientOf(constants, fields) {
  const [age, sex] = [typedAge(constants, fields), fields[constants.SEX]];
  return { age: Number.isNaN(age) ? null : age, sex: constants.SEXES.includes(sex) ? sex : null };
}

/**
 * @param {number | null} age
 * @param {AgeRange[]} ranges
 */
export function inAges(age, ranges) {
  return age === null ? null : ranges.some(([low, high]) => low <= age && (high === null || age < high));
}

/**
 * Null means that the age or sex that it needs is unknown.
 * @param {Condition} condition
 * @param {Patient} patient
 * @param {readonly string[]} signs
 * @returns {boolean | null}
 */
export function holds({ age, sex, sign, count, all, any, not }, patient, signs) {
  const inner = (/** @type {Condition} */ part) => holds(part, patient, signs);
  const parts = all?.map(inner) ?? [];
  if (age) parts.push(inAges(patient.age, age));
  if (sex) parts.push(patient.sex === null ? null : patient.sex === sex);
  if (sign) parts.push(sign.every((each) => signs.includes(each)));
  if (count) parts.push(count.signs.filter((each) => signs.includes(each)).length >= count.at_least);
  if (any) parts.push(negate(every(any.map(inner).map(negate))));
  if (not) parts.push(negate(inner(not)));
  return every(parts);
}

/** @param {boolean | null} value */
const negate = (value) => (value === null ? null : !value);

/** @param {(boolean | null)[]} values */
function every(values) {
  if (values.includes(false)) return false;
  return values.includes(null) ? null : true;
}
