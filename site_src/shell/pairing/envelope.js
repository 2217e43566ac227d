// The team's key on its way between two desks. It is encrypted by ECDH between key pairs that serve one invitation and
// cannot be stored, so neither a photograph of the codes nor the network reveals it.
import { CURVE, publicKeyOf, seal, sharedKey, unseal } from "../replica/cipher.js";
import { fromHex, toHex } from "../util/ids.js";

/** @param {string} invitation Its id. */
export async function newEnvelope(invitation) {
  const pair = await crypto.subtle.generateKey(CURVE, false, ["deriveBits"]);
  /** @param {string} other Its public key. */
  const keyWith = (other) => sharedKey(pair.privateKey, other, "pairing");
  return {
    publicKey: await publicKeyOf(pair),
    /** @type {(other: string, value: unknown) => Promise<string>} */
    seal: async (other, value) => toHex(await seal(await keyWith(other), invitation, value)),
    /** @type {(other: string, sealed: string) => Promise<unknown>} Null unless that desk sealed it for this one. */
    open: async (other, sealed) => unseal(await keyWith(other), invitation, fromHex(sealed)),
  };
}

/** @typedef {Awaited<ReturnType<typeof newEnvelope>>} Envelope */
