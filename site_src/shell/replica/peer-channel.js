// A link to another desk. Each end proves that it has the team's key, and then all the rooms' messages go over it,
// cut into frames that a data channel takes.
//
// A proof is the other end's nonce, sealed. Frames that are out of place before it are ignored and not refused: the
// other end may attach a moment later, or be about to get a new key. Ends whose keys differ send their offers of a key.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { serialQueue } from "../util/async.js";
import { fromHex, toHex, uniqueId } from "../util/ids.js";
import { isId } from "./checks.js";
import { MOST_FRAME_BYTES, MOST_MESSAGE_BYTES } from "./limits.js";

/** @import { CloseReason } from "../model/team.js" */
/** @import { Bytes, Cipher } from "./cipher.js" */
/** @import { KeyExchange } from "./key-exchange.js" */

/**
 * @typedef {object} ChannelOwner
 * @property {(frame: Bytes) => void} send
 * @property {(device: string) => void} verified
 * @property {(room: string, message: Uint8Array) => void} received
 * @property {(why: CloseReason) => void} failed
 * @property {Pick<KeyExchange, "take" | "entriesForPeer">} keys
 */

/** A frame's first byte. The second counts the pieces, so that a lost or repeated one is noticed. */
const [HELLO, PROOF, PIECE, LAST_PIECE, KEY_OFFER] = [1, 2, 3, 4, 5];
const HEADER_BYTES = 2;
const NONCE_BYTES = 12;

export class PeerChannel {
  /** The other end, once it has proved itself. */
  device = "";
  #nonce = uniqueId();
  /** The last of the other end's nonces that was answered. */
  #answered = "";
  #counts = { sent: 0, received: 0 };
  #partial = encoding.createEncoder();
  #inTurn = serialQueue();
  #cipher;
  #own;
  #owner;

  /**
   * @param {Cipher} cipher
   * @param {string} own This desk's device.
   * @param {ChannelOwner} owner
   */
  constructor(cipher, own, owner) {
    this.#cipher = cipher;
    this.#own = own;
    this.#owner = owner;
  }

  /** It is repeated until the other end has proved itself. */
  greet() {
    this.#frame(HELLO, 0, fromHex(this.#nonce));
  }

  /** @type {(kind: number, count: number, body: Uint8Array) => void} */
  #frame(kind, count, body) {
    const frame = new Uint8Array(HEADER_BYTES + body.length);
    frame.set([kind, count]);
    frame.set(body, HEADER_BYTES);
    this.#owner.send(frame);
  }

  /** @type {(room: string, message: Uint8Array) => void} */
  send(room, message) {
    const whole = encoding.encode((encoder) => {
      encoding.writeVarString(encoder, room);
      encoding.writeUint8Array(encoder, message);
    });
    const size = MOST_FRAME_BYTES - HEADER_BYTES;
    for (let at = 0; at < whole.length; at += size) {
      const kind = at + size < whole.length ? PIECE : LAST_PIECE;
      this.#frame(kind, this.#counts.sent++ % 256, whole.subarray(at, at + size));
    }
  }

  /** @param {Uint8Array} frame */
  receive(frame) {
    return this.#inTurn(() => this.#read(frame)).catch(() => this.#owner.failed("damaged"));
  }

  /** @param {Uint8Array} frame */
  async #read(frame) {
    const [[kind, count], body] = [frame, frame.subarray(HEADER_BYTES)];
    if (frame.length > MOST_FRAME_BYTES) return this.#owner.failed("limit");
    if (kind === HELLO) return body.length === NONCE_BYTES ? this.#prove(toHex(body)) : undefined;
    if (kind === PROOF) return this.#verify(body);
    if (kind === KEY_OFFER) return this.#owner.keys.take(body);
    if (!this.device) return;
    if ((kind !== PIECE && kind !== LAST_PIECE) || count !== this.#counts.received++ % 256) {
      return this.#owner.failed("damaged");
    }
    encoding.writeUint8Array(this.#partial, body);
    if (encoding.length(this.#partial) > MOST_MESSAGE_BYTES) return this.#owner.failed("limit");
    if (kind === PIECE) return;
    const decoder = decoding.createDecoder(encoding.toUint8Array(this.#partial));
    this.#partial = encoding.createEncoder();
    this.#owner.received(decoding.readVarString(decoder), decoding.readTailAsUint8Array(decoder));
  }

  /** @param {string} yours */
  async #prove(yours) {
    this.#answered = yours;
    this.#frame(PROOF, 0, await this.#cipher.seal("proof", { yours, mine: this.#nonce, device: this.#own }));
  }

  /** @param {Uint8Array} body */
  async #verify(body) {
    if (this.device) return;
    const proof = await this.#cipher.unseal("proof", body);
    if (!proof) for (const entry of await this.#owner.keys.entriesForPeer()) this.#frame(KEY_OFFER, 0, entry);
    // This desk's own proof, sent back to it, shows nothing.
    if (proof?.yours !== this.#nonce || !isId(proof.device) || proof.device === this.#own) return;
    if (proof.mine !== this.#answered) await this.#prove(proof.mine);
    this.device = proof.device;
    this.#owner.verified(this.device);
  }
}
