// Orders the reference's pages by how well they fit what was typed.
import { score } from "../shell/ui/match.js";

/**
 * engine/shirei_build/_render/reference/search.py writes these.
 * @typedef {{link: string, kind: string, badge: string, title: string, codes: string[], phrases: string[],
 *   tone?: string, minor?: boolean}} SearchEntry
 */

/** Words said before and after a number on the radio. */
const RADIO_WORDS = /^(?:code|card|no\.|コード|こーど|カード|かーど)\s*|\s*(?:番|ばん)$/g;
/** The least that `score` gives when a phrase contains the query. */
const CONTAINS = 2;
/** Above anything that `score` gives. */
const CODE_MATCH = 4;

/** @param {string} text */
const bareCode = (text) => text.toLowerCase().replace(/[\s\-‐−ー_/]/g, "");

/**
 * @param {string} code
 * @param {string} query
 */
function codeScore(code, query) {
  const [known, asked] = [bareCode(code), bareCode(query)];
  if (known === asked) return CODE_MATCH + 1;
  // 12 offers 12A, and MED offers MED7, but 1 does not offer 11.
  const splitsNumber = /\d\d/.test(known.slice(asked.length - 1, asked.length + 1));
  return asked && known.startsWith(asked) && !splitsNumber ? CODE_MATCH : 0;
}

/**
 * Codes come first, then pages whose words contain the query, then questions that do, then near misses.
 * @param {SearchEntry} entry
 * @param {string} typed
 * @param {string} query
 */
function entryScore({ phrases, minor, codes }, typed, query) {
  const words = score(typed, "", phrases);
  const contained = minor ? words - 1 : words;
  const near = minor ? 0 : words / 2;
  return Math.max(words >= CONTAINS ? contained : near, ...codes.map((code) => codeScore(code, query)));
}

/**
 * @param {string} typed
 * @param {SearchEntry[]} entries
 * @returns {{found: SearchEntry[], near: boolean}} `near` says that these only come close to the words.
 */
export function rank(typed, entries) {
  if (!/[\p{L}\p{N}]/u.test(typed)) return { found: [], near: false };
  const query = typed.normalize("NFKC").toLowerCase().trim().replace(RADIO_WORDS, "");
  /** @param {string} word */
  const withCode = (word) => entries.filter(({ codes }) => codes.some((code) => bareCode(code) === bareCode(word)));
  const words = query.split(/[\s,、]+/);
  // "6 R2" is a card and a level, but "MED 7" is one code.
  if (withCode(query).length === 0 && words.every((word) => withCode(word).length > 0)) {
    return { found: words.flatMap(withCode), near: false };
  }
  const scored = entries.map((each) => ({ each, fit: entryScore(each, typed, query) })).sort((a, b) => b.fit - a.fit);
  // A code leaves out the questions, and any real match leaves out the near misses.
  const threshold = scored[0].fit >= CODE_MATCH ? CONTAINS : scored[0].fit >= CONTAINS ? 1 : 0;
  const found = scored.filter(({ fit }) => fit > threshold).map(({ each }) => each);
  return { found, near: found.length > 0 && scored[0].fit < 1 };
}
