// The codes that two desks show each other. They use only capitals, digits and hyphens, which make a small QR code and
// survive a barcode reader's keyboard, a mail's line breaks and Japanese input.
import { fromHex, toHex } from "../util/ids.js";
import { isEndpoint } from "./sdp.js";

/** @import { Endpoint } from "./sdp.js" */

/**
 * @typedef {object} Standing What a code says of the desk that made it.
 * @property {string} device Its first characters.
 * @property {boolean} demonstration
 * @property {string} team The first characters of its team's id, or empty.
 * @property {number} generation How often that team's key has been changed.
 * @property {boolean} alone It knows of no other desk.
 */

/**
 * @typedef {object} Code
 * @property {"invitation" | "reply" | "key"} kind
 * @property {string} id The invitation's, in hex.
 * @property {Standing} desk
 * @property {string} publicKey For ECDH, in hex. It serves this invitation alone. A key code has none.
 * @property {string} sealed The team's secret, encrypted for the other desk, in hex. It may be empty.
 * @property {Endpoint | null} endpoint
 */

const FORMAT = 1;
const KINDS = /** @type {const} */ (["invitation", "reply", "key"]);
const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
const CHECK_BYTES = 4;
/** The bytes of a code are fields, each after its length. These come first, and the candidates after them. */
const FIXED_FIELDS = 10;
const START = "SHIREI-";

/** @param {string} value */
const utf8 = (value) => new TextEncoder().encode(value);
/** @param {Uint8Array} bytes */
const textOf = (bytes) => new TextDecoder().decode(bytes);

/** @param {number[]} bytes */
const checksum = async (bytes) =>
  new Uint8Array(await crypto.subtle.digest("SHA-256", Uint8Array.from(bytes)), 0, CHECK_BYTES);

/** @type {(values: number[], from: number, to: number) => number[]} Cuts bits anew. The last group is filled with 0. */
function regroup(values, from, to) {
  const bits = values.map((value) => value.toString(2).padStart(from, "0")).join("");
  return (bits.match(new RegExp(`.{1,${to}}`, "g")) ?? []).map((group) => Number.parseInt(group.padEnd(to, "0"), 2));
}

/** @param {Code} code */
export async function writeCode({ kind, id, desk, publicKey, sealed, endpoint }) {
  const { ufrag = "", pwd = "", fingerprint = "", candidates = [] } = endpoint ?? {};
  const fields = [
    [KINDS.indexOf(kind), Number(desk.demonstration), Number(desk.alone)],
    ...[id, publicKey, sealed, fingerprint].map(fromHex),
    ...[desk.device, desk.team, String(desk.generation), ufrag, pwd, ...candidates].map(utf8),
  ];
  const bytes = fields.flatMap((field) => [field.length, ...field]);
  const digits = regroup([...bytes, ...(await checksum(bytes))], 8, 5).map((digit) => BASE32[digit]);
  return `${START}${FORMAT}-${digits.join("")}-END`;
}

/**
 * @param {number[]} bytes
 * @returns {Code | null}
 */
function codeOf(bytes) {
  const fields = [];
  for (let at = 0; at < bytes.length; at += 1 + bytes[at]) {
    fields.push(Uint8Array.from(bytes.slice(at + 1, at + 1 + bytes[at])));
  }
  if (fields.length < FIXED_FIELDS) return null;
  const [kind, demonstration, alone] = fields[0];
  const [id, publicKey, sealed, fingerprint] = fields.slice(1, 5).map(toHex);
  const [device, team, generation, ufrag, pwd, ...candidates] = fields.slice(5).map(textOf);
  const endpoint = fingerprint ? { ufrag, pwd, fingerprint, candidates } : null;
  if (!KINDS[kind] || !id || !device || !/^\d{1,9}$/.test(generation) || (endpoint && !isEndpoint(endpoint)))
    return null;
  const desk = { device, demonstration: demonstration === 1, team, generation: Number(generation), alone: alone === 1 };
  return { kind: KINDS[kind], id, desk, publicKey, sealed, endpoint };
}

/**
 * @param {string} text It may have other words around the code.
 * @returns {Promise<Code | "partial" | "foreign" | "newer" | "damaged">}
 */
export async function readCode(text) {
  const plain = text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s>\p{Cf}]/gu, "")
    .replace(/[\u2010-\u2015\u2212\u30fc]/g, "-");
  const [, format, body] = /SHIREI-(\d+)-([^-]*)-END/.exec(plain) ?? [];
  if (!format)
    return plain.includes(START) || START.startsWith(plain) || plain.endsWith("-END") ? "partial" : "foreign";
  if (Number(format) > FORMAT) return "newer";
  const digits = [...body].map((letter) => BASE32.indexOf(letter));
  if (digits.includes(-1)) return "damaged";
  const all = regroup(digits, 5, 8).slice(0, Math.floor((digits.length * 5) / 8));
  const [bytes, check] = [all.slice(0, -CHECK_BYTES), all.slice(-CHECK_BYTES)];
  return (String(check) === String(await checksum(bytes)) && codeOf(bytes)) || "damaged";
}
