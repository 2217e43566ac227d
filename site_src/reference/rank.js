// Orders the reference's pages by how well they fit what was typed.
import { score } from "../shell/ui/match.js";

/**
 * engine/shirei_build/_render/reference/search.py writes these.
 * @typedef {{link: string, kind: string, badge: string, title: string, codes: string[], phrases: string[],
 *   tone?: string, minor?: boolean}} Findable
 */

/** Words said before and after a number on the radio. */
const AROUND = /^(?:code|card|no\.|コード|こーど|カード|かーど)\s*|\s*(?:番|ばん)$/g;
/** From `score`: below this, no phrase holds the query. */
const HELD = 2;
/** Above anything that `score` gives. */
const CODE = 4;

/** @param {string} text */
function bare(text) {
  return text.toLowerCase().replace(/[\s\-‐−ー_/]/g, "");
}

/**
 * @param {string} code
 * @param {string} query
 */
function codeFit(code, query) {
  const [own, asked] = [bare(code), bare(query)];
  if (own === asked) return CODE + 1;
  // 12 offers 12A, and MED offers MED7, but 1 does not offer 11.
  return asked && own.startsWith(asked) && !/\d\d/.test(own.slice(asked.length - 1, asked.length + 1)) ? CODE : 0;
}

/**
 * Codes come first, then pages whose words hold the query, then questions that do, then near misses.
 * @param {Findable} each
 * @param {string} typed
 * @param {string} query
 */
function fitOf(each, typed, query) {
  const words = score(typed, "", each.phrases);
  const held = each.minor ? words - 1 : words;
  const near = each.minor ? 0 : words / 2;
  return Math.max(words >= HELD ? held : near, ...each.codes.map((code) => codeFit(code, query)));
}

/**
 * @param {string} typed
 * @param {Findable[]} findables
 * @returns {{found: Findable[], near: boolean}} `near` says that nothing holds the words, and these only come close.
 */
export function ranked(typed, findables) {
  if (!/[\p{L}\p{N}]/u.test(typed)) return { found: [], near: false };
  const query = typed.normalize("NFKC").toLowerCase().trim().replace(AROUND, "");
  /** @param {string} word */
  const named = (word) => findables.filter(({ codes }) => codes.some((code) => bare(code) === bare(word)));
  const words = query.split(/[\s,、]+/);
  // "6 R2" is a card and a level, but "MED 7" is one code.
  if (named(query).length === 0 && words.every((word) => named(word).length > 0)) {
    return { found: words.flatMap(named), near: false };
  }
  const fits = findables.map((each) => ({ each, fit: fitOf(each, typed, query) })).sort((a, b) => b.fit - a.fit);
  // A code leaves out the questions, and any real match leaves out the near misses.
  const least = fits[0].fit >= CODE ? HELD : fits[0].fit >= HELD ? 1 : 0;
  const found = fits.filter(({ fit }) => fit > least).map(({ each }) => each);
  return { found, near: found.length > 0 && fits[0].fit < 1 };
}
