// Reads the text of a hand-over's QR code, which engine/shirei_view/_desk/handover.py writes.

const FOOTER = /^#shirei1 (\S+) (\S+) (\S+)$/;
/** The most that a QR code can hold. */
const MAX_LENGTH = 7089;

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
 * @returns {Handover | null} Null unless it is a complete hand-over in a format that this version knows.
 */
export function parseHandover(text) {
  const [title, ...lines] = text.trim().split(/\r?\n/);
  const footer = text.length <= MAX_LENGTH && FOOTER.exec(lines.pop() ?? "");
  if (!footer || lines.length === 0) return null;
  const [codes, cards] = [footer[2], footer[3]].map((names) => names.split(",").filter((name) => name !== "-"));
  return {
    title,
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
