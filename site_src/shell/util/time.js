// Dates and times in the device's own time zone. A time is in milliseconds since the epoch.

export const MINUTE_MS = 60000;
export const HOUR_MS = 3600000;
export const DAY_MS = 24 * HOUR_MS;

/** @param {number} value */
export const twoDigits = (value) => String(value).padStart(2, "0");

/** Minutes ahead of UTC. */
export const utcOffset = (time = Date.now()) => -new Date(time).getTimezoneOffset();

/** @param {number} time As YYYY-MM-DDTHH:MM:SS. */
export const isoDateTime = (time) => new Date(time + utcOffset(time) * MINUTE_MS).toISOString().slice(0, 19);

/** @param {number} time As YYYY-MM-DD. */
export const isoDate = (time) => isoDateTime(time).slice(0, 10);

/** @param {number} time As HH:MM:SS. */
export const timeOfDay = (time) => new Date(time).toTimeString().slice(0, 8);

/** @param {number} time As HH:MM. */
export const hourAndMinute = (time) => timeOfDay(time).slice(0, 5);

/** @param {number} time As YYYY/MM/DD. */
export const displayDate = (time) => isoDate(time).replaceAll("-", "/");

/** @param {number} time As YYYY-MM-DDTHH:MM:SS+HH:MM. */
export function isoWithOffset(time) {
  const offset = utcOffset(time);
  const [hours, minutes] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60].map(twoDigits);
  return `${isoDateTime(time)}${offset < 0 ? "-" : "+"}${hours}:${minutes}`;
}

/**
 * The start of a day, or null if no day is given.
 * @param {string} date YYYY-MM-DD, or empty.
 * @param {number} daysAfter
 */
export function midnight(date, daysAfter) {
  if (!date) return null;
  const [year, month, day] = date.split("-").map(Number);
  return new Date(year, month - 1, day + daysAfter).getTime();
}

/** @param {number} time To the minute. */
export const dateAndTime = (time) => `${displayDate(time)} ${hourAndMinute(time)}`;
