// Offers this desk's key to the desks that it knows, and reads their offers. They may have different keys, so the offers
// go in a room that is named after the team's id. A tablet that was shut out can open it too. But in an offer the key is
// encrypted for each desk apart, between the two desks' own key pairs, so that tablet can neither read nor forge one.
import { serialQueue } from "../util/async.js";
import { fromBase64, toBase64 } from "../util/base64.js";
import { isId } from "./checks.js";
import { CURVE, publicKeyOf, seal, sharedKey, teamCipher, unseal } from "./cipher.js";
import { afterClosedOffer, afterOffer, ownOffer } from "./key-history.js";
import { MOST_DESKS } from "./limits.js";
import { SyncedRoom } from "./room.js";

/** @import { Membership } from "../model/team.js" */
/** @import { Bytes, Cipher } from "./cipher.js" */
/** @import { KeyOffer } from "./key-history.js" */
/** @typedef {NonNullable<Membership["identity"]>} Identity */
/** @typedef {Omit<KeyOffer, "key"> & {from: string, keys: Record<string, string>}} SealedOffer `keys` are by device. */

/**
 * @typedef {object} ExchangeContext
 * @property {string} device
 * @property {Identity} identity
 * @property {() => Membership} team As it stands now.
 * @property {(changes: Partial<Membership>) => void} remember
 */

/** The latest entries are read, so that a room full of rubbish costs little. */
const MOST_OFFERS = 4 * MOST_DESKS;

/** @returns {Promise<Identity>} */
export async function newIdentity() {
  const pair = await crypto.subtle.generateKey(CURVE, true, ["deriveBits"]);
  return { publicKey: await publicKeyOf(pair), privateKey: await crypto.subtle.exportKey("jwk", pair.privateKey) };
}

/** @type {(offer: Omit<SealedOffer, "keys">, to: string) => string} A key opens only with the rest of its offer. */
const contextOf = ({ from, changes, holders }, to) => JSON.stringify([from, to, changes, holders]);

/** @param {any} offer */
const isOffer = (offer) =>
  isId(offer?.from) &&
  [offer.changes, offer.keys].every((each) => each?.constructor === Object) &&
  Object.values(offer.changes).every((count) => Number.isInteger(count) && count > 0 && count < 1e6) &&
  Array.isArray(offer.holders) &&
  offer.holders.every(isId);

export class KeyExchange {
  inTurn = serialQueue();
  /** @type {WeakMap<Uint8Array, {sealed: SealedOffer | null, offer?: KeyOffer | null}>} What each entry has proved to be. */
  #opened = new WeakMap();
  /** @type {{says: string, sealed: SealedOffer, entry?: Uint8Array} | null} */
  #own = null;
  #cipher;
  #context;

  /** @param {ExchangeContext} context */
  static async open(context) {
    const { secret } = context.team();
    const cipher = await teamCipher({ ...secret, key: secret.id });
    return new KeyExchange(await cipher.roomName("keys"), cipher, context);
  }

  /**
   * @param {string} name
   * @param {Cipher} cipher It only hides the devices' ids from a server.
   * @param {ExchangeContext} context
   */
  constructor(name, cipher, context) {
    this.#cipher = cipher;
    this.#context = context;
    this.room = new SyncedRoom(name, () => this.inTurn(() => this.#readAll()));
  }

  /** An offer can come before its sender is known, and a desk can join after this one has offered. */
  review() {
    return this.inTurn(async () => {
      await this.#readAll();
      await this.#write();
    });
  }

  /** @param {Uint8Array} entry From a peer that has another key, and so shares no room yet. */
  take(entry) {
    return this.inTurn(() => this.#read(entry));
  }

  /** @returns {Promise<Bytes[]>} This desk's offer for such a peer, which could be any desk. One for each fits a frame. */
  entriesForPeer() {
    return this.inTurn(() => {
      const { keys = {}, ...rest } = this.#own?.sealed ?? {};
      const each = Object.entries(keys).map(([to, key]) => ({ ...rest, keys: { [to]: key } }));
      return Promise.all(each.map((sealed) => this.#cipher.seal(this.room.name, sealed)));
    });
  }

  #entries = () =>
    this.room
      .entries()
      .slice(-MOST_OFFERS)
      .filter((entry) => entry instanceof Uint8Array);

  /** @param {string} publicKey */
  async #sharedWith(publicKey) {
    const own = await crypto.subtle.importKey("jwk", this.#context.identity.privateKey, CURVE, false, ["deriveBits"]);
    return sharedKey(own, publicKey, "key change");
  }

  async #readAll() {
    for (const entry of this.#entries()) await this.#read(entry);
  }

  /** @param {Uint8Array} entry */
  async #read(entry) {
    const { device: own, team, remember } = this.#context;
    let opened = this.#opened.get(entry);
    if (!opened) {
      const value = await this.#cipher.unseal(this.room.name, entry);
      opened = { sealed: isOffer(value) ? value : null };
      this.#opened.set(entry, opened);
    }
    const { sealed } = opened;
    const sender = team().desks.find(({ device }) => device === sealed?.from);
    if (!sealed || !sender) return;
    if (opened.offer === undefined) opened.offer = await this.#unseal(sealed, sender.publicKey).catch(() => null);
    const changes = opened.offer ? afterOffer(team(), opened.offer) : afterClosedOffer(team(), own, sealed);
    if (changes) remember(changes);
  }

  /** @type {(sealed: SealedOffer, publicKey: string) => Promise<KeyOffer | null>} */
  async #unseal(sealed, publicKey) {
    const [{ device }, { changes, holders, keys }] = [this.#context, sealed];
    const key = await unseal(await this.#sharedWith(publicKey), contextOf(sealed, device), fromBase64(keys[device]));
    return typeof key === "string" && /^[0-9a-f]{64}$/.test(key) ? { key, changes, holders } : null;
  }

  /** Keeps one entry of this desk's in the room. */
  async #write() {
    const [{ device: from }, team] = [this.#context, this.#context.team()];
    const offer = ownOffer(team);
    if (!offer) return;
    const says = JSON.stringify([offer, team.desks.map(({ device }) => device)]);
    if (says !== this.#own?.says) {
      /** @type {SealedOffer} */
      const sealed = { from, changes: offer.changes, holders: offer.holders, keys: {} };
      for (const { device, publicKey } of team.desks) {
        const shared = await this.#sharedWith(publicKey).catch(() => null); // Its public key may be no key.
        if (shared) sealed.keys[device] = toBase64(await seal(shared, contextOf(sealed, device), offer.key));
      }
      this.#own = { says, sealed };
    }
    const own = this.#own;
    const ours = this.#entries().filter((entry) => this.#opened.get(entry)?.sealed?.from === from);
    if (ours.length === 1 && ours[0] === own.entry) return;
    [own.entry] = this.room.add([await this.#cipher.seal(this.room.name, own.sealed)], ours);
    this.#opened.set(own.entry, { sealed: own.sealed });
  }
}
