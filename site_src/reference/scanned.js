// Reads the text of a hand-over's QR code, which engine/shirei_view/_desk/handover.py writes.

const MARK = /^#shirei1 (\S+) (\S+) (\S+)$/;
/** The most that a QR code can hold. */
const LONGEST = 7089;

/**
 * @typedef {object} Handover
 * @property {string} title
 * @property {[string, string][]} lines Each label with its words.
 * @property {string} pack
 * @property {string[]} levels
 * @property {string[]} cards
 */

/**
 * @param {string} text
 * @returns {Handover | null} Null unless it is a whole hand-over of a format that this version knows.
 */
export function readHandover(text) {
  const [title, ...lines] = text.trim().split(/\r?\n/);
  const mark = text.length <= LONGEST && MARK.exec(lines.pop() ?? "");
  if (!mark || lines.length === 0) return null;
  const [codes, cards] = [mark[2], mark[3]].map((names) => names.split(",").filter((name) => name !== "-"));
  return {
    title,
    lines: lines.map((line) => {
      const [, label = "", words = line] = /^(.*?)(?:：|: )(.*)$/s.exec(line) ?? [];
      return [label, words];
    }),
    pack: mark[1],
    // A determinant is CARD-LEVEL-NUMBER.
    levels: codes.flatMap((code) => [code, ...code.split("-").slice(-2, -1)]),
    cards,
  };
}
