// Reads the text of a hand-over's QR code, which engine/shirei_view/_desk/handover.py writes.

const FOOTER = /^#shirei1 (\S+) (\S+) (\S+)$/;
const JOB_MARK = "#job ";
/** The most that a QR code can hold. */
const MAX_LENGTH = 7089;
const LATEST_SECOND = 2 ** 33;

/**
 * @typedef {{id: string, hospital: string, accepted: boolean, at: number, arrest: boolean}} DeskAnswer
 *
 * @typedef {object} JobFacts From the line that engine/shirei/_desk/crew_code.py writes. Release 1 had no such line.
 * @property {string} call
 * @property {number} received By the desk's clock, in milliseconds.
 * @property {number} events A later hand-over of a call has more.
 * @property {Record<string, string>} seen The patient's calls as they stood. The code takes this back unread.
 * @property {Record<string, string>} units Each unit that is out, with its trip.
 * @property {[string, string] | null} hospital Its name and number.
 * @property {DeskAnswer[]} answers What hospitals last told the desk, in order of time.
 * @property {boolean} arrest
 * @property {boolean} practice
 *
 * @typedef {object} Handover
 * @property {string} label The call's number.
 * @property {JobFacts} facts
 * @property {[string, string][]} lines Each label with its words.
 * @property {string} pack
 * @property {string[]} levels
 * @property {string[]} cards
 */

/** @param {unknown} value */
const isName = (value) => typeof value === "string" && value !== "" && [...value].length <= 60;

/** @param {unknown} value */
const names = (value) => Object.fromEntries(Object.entries(Object(value)).filter((pair) => pair.every(isName)));

/** @param {unknown} seconds Gives 0 for a number that no date could be made of. */
const inMilliseconds = (seconds) => (Math.abs(Number(seconds)) <= LATEST_SECOND ? Number(seconds) * 1000 : 0);

/**
 * @param {unknown} rows
 * @param {number} received
 * @returns {DeskAnswer[]}
 */
function answersOf(rows, received) {
  const whole = (Array.isArray(rows) ? rows : []).filter((row) => Array.isArray(row) && isName(row[0]));
  return whole.map(([hospital, accepted, seconds, arrest]) => {
    const at = received + inMilliseconds(seconds);
    return { id: `${at} ${accepted} ${hospital}`, hospital, accepted: Boolean(accepted), at, arrest: Boolean(arrest) };
  });
}

/**
 * @param {string} json
 * @returns {JobFacts} Whatever cannot be read is left empty, since the crew still needs the place.
 */
function factsOf(json) {
  let said;
  try {
    said = Object(JSON.parse(json));
  } catch {
    said = {};
  }
  const received = inMilliseconds(said.at);
  return {
    call: typeof said.call === "string" && /^[\w-]{1,64}$/.test(said.call) ? said.call : "",
    received,
    events: Number(said.n) || 0,
    seen: names(said.seen),
    units: names(said.units),
    hospital: Array.isArray(said.to) && said.to.length === 2 && said.to.every(isName) ? [said.to[0], said.to[1]] : null,
    answers: answersOf(said.asked, received),
    arrest: Boolean(said.arrest),
    practice: Boolean(said.practice),
  };
}

/**
 * @param {string} text
 * @returns {Handover | null} Null unless it is a complete hand-over in a format that this version knows.
 */
export function parseHandover(text) {
  const [title, ...lines] = text.trim().split(/\r?\n/);
  const footer = text.length <= MAX_LENGTH && FOOTER.exec(lines.pop() ?? "");
  const job = lines.at(-1)?.startsWith(JOB_MARK) ? lines.pop()?.slice(JOB_MARK.length) : "";
  if (!footer || lines.length === 0) return null;
  const [codes, cards] = [footer[2], footer[3]].map((list) => list.split(",").filter((name) => name !== "-"));
  return {
    label: title.trim().split(" ").at(-1)?.slice(0, 60) ?? "",
    facts: factsOf(job ?? ""),
    lines: lines.map((line) => {
      const [, label = "", words = line] = /^(.*?)(?:：|: )(.*)$/s.exec(line) ?? [];
      return [label, words];
    }),
    pack: footer[1],
    // A determinant is CARD-LEVEL-NUMBER.
    levels: codes.flatMap((code) => [code, ...code.split("-").slice(-2, -1)]),
    cards,
  };
}
