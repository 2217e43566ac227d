// One Yjs document: a list of sealed entries, kept in step with each connection by the sync protocol of y-protocols.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import * as sync from "y-protocols/sync";
import * as Y from "yjs";
import { MOST_DOCUMENT_BYTES } from "./limits.js";

/** @import { Bytes } from "./cipher.js" */
/** @typedef {{send: (room: string, message: Bytes) => void}} Connection */

/** The first number of a message, as y-websocket has them. */
export const [SYNC, AWARENESS] = [0, 1];

/** @param {(encoder: encoding.Encoder) => void} write */
const syncMessage = (write) =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, SYNC);
    write(encoder);
  });

/** @param {Set<Y.Item>} items */
const contentOf = (items) => [...items].flatMap((item) => item.content.getContent());

export class SyncedRoom {
  doc = new Y.Doc();
  /** @type {Set<Connection>} Whatever comes from one is passed on to the others. */
  connections = new Set();
  /** Some connection has sent all that it had. */
  synced = false;
  /** @type {Y.Array<Uint8Array>} */
  #entries = this.doc.getArray("entries");
  #bytes = 0;

  /**
   * @param {string} name
   * @param {(added: unknown[], removed: unknown[]) => void} [changed] Is told of what connections do to the entries.
   */
  constructor(name, changed) {
    this.name = name;
    this.#entries.observe((event, { local }) => {
      if (!local) changed?.(contentOf(event.changes.added), contentOf(event.changes.deleted));
    });
    this.doc.on("update", (update, origin) => {
      this.#bytes += update.length;
      this.broadcast(
        syncMessage((encoder) => sync.writeUpdate(encoder, update)),
        origin,
      );
    });
  }

  /** @type {(message: Bytes, except?: unknown) => void} */
  broadcast(message, except) {
    for (const connection of this.connections) if (connection !== except) connection.send(this.name, message);
  }

  /** @param {Connection} connection It is asked for whatever this document lacks. */
  ask(connection) {
    this.connections.add(connection);
    connection.send(
      this.name,
      syncMessage((encoder) => sync.writeSyncStep1(encoder, this.doc)),
    );
  }

  /**
   * Throws if the message is damaged.
   * @param {Connection} connection
   * @param {decoding.Decoder} decoder After the number SYNC.
   * @returns {boolean} False if the document would grow past its limit.
   */
  read(connection, decoder) {
    const [kind, body] = [decoding.readVarUint(decoder), decoding.readVarUint8Array(decoder)];
    if (kind === sync.messageYjsSyncStep1) {
      connection.send(
        this.name,
        syncMessage((encoder) => sync.writeSyncStep2(encoder, this.doc, body)),
      );
      return true;
    }
    const { pendingStructs, pendingDs } = this.doc.store;
    const held = this.#bytes + (pendingStructs?.update.length ?? 0) + (pendingDs?.length ?? 0);
    if (held + body.length > MOST_DOCUMENT_BYTES) return false;
    // y-protocols would only log a damaged update.
    Y.applyUpdate(this.doc, body, connection);
    this.synced ||= kind === sync.messageYjsSyncStep2;
    return true;
  }

  /** @returns {unknown[]} Unchecked. */
  entries() {
    return this.#entries.toArray();
  }

  /**
   * @param {Uint8Array[]} entries
   * @param {Uint8Array[]} [replaced] They are deleted in the same update, and Yjs then keeps none of their bytes.
   * @returns The document's own copies of them, by which it names them later.
   */
  add(entries, replaced = []) {
    this.doc.transact(() => {
      for (const entry of replaced) {
        const at = this.entries().indexOf(entry);
        if (at >= 0) this.#entries.delete(at);
      }
      this.#entries.push(entries);
    });
    return this.#entries.slice(-entries.length);
  }
}
