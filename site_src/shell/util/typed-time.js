// Reads a time of day as a dispatcher types it, works out its day, and checks it against the times around it.

/**
 * @typedef {object} Limits
 * @property {number} near The typed time is put on the day that brings it nearest to this.
 * @property {number} [after]
 * @property {number} [before]
 * @property {number} now
 */
/** @typedef {{time: number, problem: null | "future" | "early" | "late"} | {time: null, problem: "unreadable"}} Reading */

const DATE = /^(?:(\d{4})[-/年])?(\d{1,2})[-/月](\d{1,2})(?:日\s*|[T\s]+)/;
const CLOCK = /^(?:(\d{1,2})[:.時](\d{2})(?:[:.分](\d{2})秒?|分)?|(\d{1,2})(\d{2})(\d{2})?)$/;

/**
 * Takes 905, 0905, 9:05, 09:05:30, 090530 or 9時05分, at either width, and before it perhaps a date such as 12/31.
 * @param {string} text
 * @param {number} near
 * @returns {{time: number, span: number} | null} `span` is the length of the minute or second that the text names.
 */
function parse(text, near) {
  const plain = text.normalize("NFKC").trim();
  const date = DATE.exec(plain);
  const found = CLOCK.exec(plain.slice(date?.[0].length));
  if (!found) return null;
  const [hour, minute, second] = found[1] ? found.slice(1, 4) : found.slice(4);
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return null;
  const base = new Date(near);
  const candidates = [-1, 0, 1].map((step) => {
    const [year, month, day] = date
      ? [date[1] ? Number(date[1]) : base.getFullYear() + step, Number(date[2]) - 1, Number(date[3])]
      : [base.getFullYear(), base.getMonth(), base.getDate() + step];
    const made = new Date(year, month, day, Number(hour), Number(minute), Number(second ?? 0));
    return date && (made.getMonth() !== month || made.getDate() !== day) ? Number.NaN : made.getTime();
  });
  const [time] = candidates.filter(Number.isFinite).sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return time === undefined ? null : { time, span: second === undefined ? 60000 : 1000 };
}

/**
 * @param {string} text
 * @param {Limits} limits
 * @returns {Reading}
 */
export function readTime(text, { near, after = -Infinity, before = Infinity, now }) {
  const typed = parse(text, near);
  if (!typed) return { time: null, problem: "unreadable" };
  // 23:52 may follow 23:52:40. It is then given those seconds, so that no interval is negative.
  const time = after > typed.time && after < typed.time + typed.span ? after : typed.time;
  return { time, problem: time > now ? "future" : time < after ? "early" : time > before ? "late" : null };
}
