// Encryption under the team's key, with WebCrypto: AES-256-GCM for content, and HMAC for the names of rooms.
// The key is 256 random bits, from which HKDF-SHA-256 derives one key for each of those two uses.
import { fromHex, toHex } from "../util/ids.js";

/** @import { TeamSecret } from "../model/team.js" */
/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

const IV_BYTES = 12;
const AES = { name: "AES-GCM", length: 256 };
export const CURVE = { name: "ECDH", namedCurve: "P-256" };

const utf8 = (/** @type {string} */ text) => new TextEncoder().encode(text);

/**
 * @param {CryptoKey} key
 * @param {string} context It is authenticated, so that the result cannot be replayed anywhere else.
 * @param {unknown} value JSON.
 * @returns {Promise<Bytes>}
 */
export async function seal(key, context, value) {
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const algorithm = { name: AES.name, iv, additionalData: utf8(context) };
  const encrypted = await crypto.subtle.encrypt(algorithm, key, utf8(JSON.stringify(value)));
  const sealed = new Uint8Array(IV_BYTES + encrypted.byteLength);
  sealed.set(iv);
  sealed.set(new Uint8Array(encrypted), IV_BYTES);
  return sealed;
}

/**
 * @param {CryptoKey} key
 * @param {string} context
 * @param {Uint8Array} sealed
 * @returns {Promise<any>} Null unless it was sealed with this key for this context.
 */
export async function unseal(key, context, sealed) {
  try {
    const algorithm = { name: AES.name, iv: sealed.slice(0, IV_BYTES), additionalData: utf8(context) };
    return JSON.parse(new TextDecoder().decode(await crypto.subtle.decrypt(algorithm, key, sealed.slice(IV_BYTES))));
  } catch {
    return null;
  }
}

/** @param {string} info */
const hkdf = (info) => ({ name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info: utf8(info) });

/** @param {CryptoKeyPair} pair */
export const publicKeyOf = async ({ publicKey }) =>
  toHex(new Uint8Array(await crypto.subtle.exportKey("raw", publicKey)));

/**
 * The key that only two desks can derive, by ECDH. Rejects if `publicKey` is no key.
 * @param {CryptoKey} own This desk's private key.
 * @param {string} publicKey The other's.
 * @param {string} use
 */
export async function sharedKey(own, publicKey, use) {
  const theirs = await crypto.subtle.importKey("raw", fromHex(publicKey), CURVE, false, []);
  const bits = await crypto.subtle.deriveBits({ name: CURVE.name, public: theirs }, own, 256);
  const shared = await crypto.subtle.importKey("raw", bits, "HKDF", false, ["deriveKey"]);
  return crypto.subtle.deriveKey(hkdf(`shirei 1 ${use}`), shared, AES, false, ["encrypt", "decrypt"]);
}

/**
 * The demonstration derives other keys from the same secret, so that it can never meet a live team.
 * @param {TeamSecret} secret
 */
export async function teamCipher({ id, key, demonstration }) {
  const master = await crypto.subtle.importKey("raw", fromHex(key), "HKDF", false, ["deriveKey"]);
  const purpose = (/** @type {string} */ use) => hkdf(`shirei 1 ${id} ${demonstration ? "demo" : "live"} ${use}`);
  const [content, names] = await Promise.all([
    crypto.subtle.deriveKey(purpose("content"), master, AES, false, ["encrypt", "decrypt"]),
    crypto.subtle.deriveKey(purpose("names"), master, { name: "HMAC", hash: "SHA-256" }, false, ["sign"]),
  ]);
  return {
    seal: seal.bind(null, content),
    unseal: unseal.bind(null, content),
    /** @param {string} label */
    async roomName(label) {
      return `shirei-${toHex(new Uint8Array(await crypto.subtle.sign("HMAC", names, utf8(label)), 0, 16))}`;
    },
  };
}

/** @typedef {Awaited<ReturnType<typeof teamCipher>>} Cipher */
