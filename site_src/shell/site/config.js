// What the build says about this site, and the preferences that choose among what it offers.
import { deviceStorage } from "../util/web-storage.js";

/** @typedef {{pack: string, hash: string, by: string, at: string, withdrawn?: string, signature?: string}} Approval */

/**
 * @typedef {object} Site
 * @property {boolean} singleFile
 * @property {string} version A hash of every file of the site.
 * @property {string} build The version before any hub was named in it.
 * @property {{url: string, protocol: "y-websocket" | "hocuspocus"} | null} hub The Yjs server that links its desks.
 * @property {string} language The one that the page is rendered in, with the first pack.
 * @property {string[]} languages
 * @property {{id: string, hash: string, options: Record<string, boolean | number>, clinical: string}[]} packs
 *   Those that this page runs, which live/start.js settles before the first paint.
 * @property {Record<string, string>} deltaBases For each file that is stored as a difference, the file that it differs from.
 * @property {Approval[]} approvals Those that it was built with.
 * @property {{revision: string | null}} [ledger] If it was built with one: the signature of the revision built in.
 * @property {boolean} demonstration It was built from invented data.
 * @property {string[]} localParts The parts of local data that are built in.
 * @property {number} localFormat
 * @property {2} eventFormat
 * @property {number} exportFormat
 * @property {number} largestImport In bytes.
 * @property {any} recordsSchema
 * @property {string[]} personalFields
 * @property {object} incidents
 * @property {Record<string, {label: Record<string, string>, units: string[], police: boolean, outcome: string}>} incidents.types
 * @property {Record<string, {name: string, value: string, police: boolean}>} incidents.situations Each is a detail.
 */

/** @type {Site} */
export const site = JSON.parse(document.getElementById("site")?.textContent ?? "");

export const builtPacks = site.packs;

/** The desk shows invented data, and keeps its calls in a database of their own. */
export const demonstration = site.demonstration || new URLSearchParams(location.search).has("demo");

/** In localStorage. It only tells a starting page to wait for the store, which may hold rules made on this device. */
export const RULES_MARKER = demonstration ? "shirei.demo.rules" : "shirei.rules";

/** @param {string} name A pack tried in the demonstration must not become the live desk's. */
const keyOf = (name) => (demonstration && name === "pack" ? "shirei.demo.pack" : `shirei.${name}`);

/** @param {string} name Preferences are not in IndexedDB, because they are needed before the first paint. */
export const preference = (name) => deviceStorage.get(keyOf(name));

export const preferredTheme = () =>
  preference("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day");

/**
 * @param {"pack" | "lang" | "theme" | "trainee"} name
 * @param {string} value
 */
export function prefer(name, value) {
  deviceStorage.set(keyOf(name), value);
  const url = new URL(location.href);
  if (!url.searchParams.has(name)) return;
  url.searchParams.set(name, value);
  try {
    history.replaceState(history.state, "", url);
  } catch {
    // A browser may refuse. The choice still holds until the page is closed.
  }
}

/** The pack and language asked for by the address, or else by preference, or else by default. */
export function wanted() {
  const query = new URLSearchParams(location.search);
  const packs = site.packs.map((pack) => pack.id);
  const asked = query.get("pack");
  return {
    pack: [asked, preference("pack")].find((id) => id && packs.includes(id)) ?? packs[0],
    language: [query.get("lang"), preference("lang")].find((id) => id && site.languages.includes(id)) ?? site.language,
    notOffered: asked && !packs.includes(asked) ? asked : null,
  };
}
