// The director's key, in WebCrypto. engine/shirei_build/_load/signatures.py does the same on the command line.

import { fromBase64, toBase64 } from "../util/base64.js";
import { toHex } from "../util/ids.js";
import { keyStatement } from "./statements.js";

/** @import { DirectorKey } from "../model/ledger.js" */
/** @typedef {(statement: string) => Promise<string>} Signer */

const CURVE = { name: "ECDSA", namedCurve: "P-256" };
const SIGNING = { name: "ECDSA", hash: "SHA-256" };
const ITERATIONS = 600000;
const [SALT_BYTES, NONCE_BYTES, FINGERPRINT_BYTES] = [16, 12, 6];

/** @param {string} text */
const utf8 = (text) => new TextEncoder().encode(text);
/** @param {number} bytes */
const random = (bytes) => crypto.getRandomValues(new Uint8Array(bytes));

/** @param {string} statement How a key lists it under `earlier`. */
export const digest = async (statement, signature = "") =>
  toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", utf8(statement + signature))));

/** @param {{public: string}} key What people compare. */
export async function fingerprint(key) {
  return toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", fromBase64(key.public)), 0, FINGERPRINT_BYTES));
}

/**
 * @param {string} passphrase A Japanese keyboard may give its letters in either width.
 * @param {{salt: string, iterations: number}} key
 */
async function secretOf(passphrase, { salt, iterations }) {
  const typed = await crypto.subtle.importKey("raw", utf8(passphrase.normalize("NFKC")), "PBKDF2", false, [
    "deriveKey",
  ]);
  const derivation = { name: "PBKDF2", hash: "SHA-256", salt: fromBase64(salt), iterations };
  return crypto.subtle.deriveKey(derivation, typed, { name: "AES-GCM", length: 256 }, false, ["encrypt", "decrypt"]);
}

/** @type {(key: CryptoKey) => Signer} */
const signerOf = (key) => async (statement) =>
  toBase64(new Uint8Array(await crypto.subtle.sign(SIGNING, key, utf8(statement))));

/**
 * @param {Pick<DirectorKey, "by" | "at" | "earlier">} about
 * @param {string} passphrase
 * @param {Signer} [previous] The key that hands over to this one.
 * @returns {Promise<{key: DirectorKey, sign: Signer}>}
 */
export async function makeKey(about, passphrase, previous, iterations = ITERATIONS) {
  const pair = await crypto.subtle.generateKey(CURVE, true, ["sign", "verify"]);
  const [derivation, iv] = [{ iterations, salt: toBase64(random(SALT_BYTES)) }, random(NONCE_BYTES)];
  const plain = await crypto.subtle.exportKey("pkcs8", pair.privateKey);
  const locked = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await secretOf(passphrase, derivation), plain);
  const key = {
    ...about,
    public: toBase64(new Uint8Array(await crypto.subtle.exportKey("raw", pair.publicKey))),
    ...derivation,
    locked: toBase64(new Uint8Array([...iv, ...new Uint8Array(locked)])),
  };
  const [sign, statement] = [signerOf(pair.privateKey), keyStatement(key)];
  const endorsed = previous && { endorsement: await previous(statement) };
  return { key: { ...key, signature: await sign(statement), ...endorsed }, sign };
}

/**
 * @param {DirectorKey} key
 * @param {string} passphrase
 * @returns {Promise<Signer | null>} Null if the passphrase is wrong.
 */
export async function unlock(key, passphrase) {
  const [locked, secret] = [fromBase64(key.locked), await secretOf(passphrase, key)];
  const plain = await crypto.subtle
    .decrypt({ name: "AES-GCM", iv: locked.slice(0, NONCE_BYTES) }, secret, locked.slice(NONCE_BYTES))
    .catch(() => null);
  return plain && signerOf(await crypto.subtle.importKey("pkcs8", plain, CURVE, false, ["sign"]));
}

/** @type {(key: DirectorKey, statement: string, signature?: string) => Promise<boolean>} */
export async function isSigned(key, statement, signature = "") {
  try {
    const known = await crypto.subtle.importKey("raw", fromBase64(key.public), CURVE, false, ["verify"]);
    return await crypto.subtle.verify(SIGNING, known, fromBase64(signature), utf8(statement));
  } catch {
    return false;
  }
}

/** @type {typeof isSigned} Whether the key signed this, or took it over when it was made. */
export async function vouches(key, statement, signature) {
  return key.earlier.includes(await digest(statement, signature)) || isSigned(key, statement, signature);
}
