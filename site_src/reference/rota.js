// Who is on duty at a given moment. This is `on_duty` of engine/shirei/_local/rota.py, and a test compares the two.
import { MINUTE_MS } from "../shell/util/time.js";

/**
 * engine/shirei_build/_render/reference/hospitals.py writes these.
 * @typedef {{hospital: string, kinds: string[], days: string[], unless: string[], hours: string}} Duty
 * @typedef {{duties: Duty[], holidays: Record<string, string>}} RotaData
 */

const DAY_MINUTES = 1440;
const JAPAN_MINUTES = 540;
const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

/** @param {number} time Gives a date whose UTC fields are Japan's clock and calendar. */
export const inJapan = (time) => new Date(time + JAPAN_MINUTES * MINUTE_MS);

/**
 * @param {string} written
 * @param {Date} day
 * @param {RotaData["holidays"]} holidays
 */
function fallsOn(written, day, holidays) {
  const date = day.toISOString().slice(0, 10);
  if (written === "holiday") return (holidays[date.slice(0, 4)] ?? "").includes(date.slice(5));
  const [weekday, nth] = written.split("#");
  if (WEEKDAYS.includes(weekday)) {
    return WEEKDAYS[day.getUTCDay()] === weekday && (!nth || Number(nth) === Math.ceil(day.getUTCDate() / 7));
  }
  const [first, last = first] = written.split("..");
  const today = date.slice(-first.length);
  return first <= last ? first <= today && today <= last : today >= first || today <= last;
}

/**
 * The duties that cover this moment. A duty belongs to the day on which it starts.
 * @param {RotaData} rota
 * @param {number} time
 */
export function onDuty({ duties, holidays }, time) {
  const today = inJapan(time);
  const minute = today.getUTCHours() * 60 + today.getUTCMinutes();
  return duties.filter(({ hours, days, unless }) => {
    const [start, end] = (hours || "00:00-24:00")
      .split("-")
      .map((at) => Number(at.slice(0, 2)) * 60 + Number(at.slice(3)));
    return [0, DAY_MINUTES].some((back) => {
      if (minute + back < start || minute + back >= (end > start ? end : end + DAY_MINUTES)) return false;
      /** @param {string} written */
      const applies = (written) => fallsOn(written, inJapan(time - back * MINUTE_MS), holidays);
      return days.some(applies) && !unless.some(applies);
    });
  });
}
