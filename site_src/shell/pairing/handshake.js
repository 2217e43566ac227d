// One pairing of two desks (docs/team.md): an invitation, its reply, and the handing over of the team's key.
import { serialQueue } from "../util/async.js";
import { uniqueId } from "../util/ids.js";
import { signal } from "../util/signal.js";
import { readCode, writeCode } from "./code.js";
import { newEnvelope } from "./envelope.js";

/** @import { Admission } from "../model/team.js" */
/** @import { Code, Standing } from "./code.js" */
/** @import { DirectConnection } from "./connection.js" */
/** @import { Envelope } from "./envelope.js" */

/**
 * @typedef {object} HandshakeHost
 * @property {() => Standing} standing
 * @property {() => Promise<DirectConnection | null>} connect Null in a browser that has no WebRTC.
 * @property {(isMember: boolean) => Promise<Admission>} admit A team is begun if there is none.
 * @property {(admission: Admission) => Promise<boolean>} join It is unchecked.
 * @property {(connection: DirectConnection) => void} adopt It is open, and this desk has the key.
 * @property {(device: string) => boolean} isPresent By its first characters.
 * @property {() => boolean} hasServer Desks that have the key can meet at a hub.
 */

/**
 * `invited`, `replied` and `key` show a code. `leaving` asks before this desk leaves another team.
 * @typedef {"idle" | "working" | "invited" | "leaving" | "replied" | "connecting" | "key" | "done"} Stage
 * @typedef {"partial" | "foreign" | "newer" | "damaged" | "own" | "used" | "expired" | "unasked" | "demonstration"
 *   | "no_network" | "no_webrtc" | "unreachable" | "failed"} Problem
 */

/**
 * @typedef {object} Attempt
 * @property {string} id
 * @property {number} seconds How many have been counted since it began. A clock that is set back does not undo them.
 * @property {number} began By the wall clock, which goes on during sleep.
 * @property {Envelope} envelope
 * @property {DirectConnection | null} connection Null once the mesh has it.
 * @property {Code} [other]
 * @property {boolean} [gives] This desk's key is the one that stands.
 * @property {string} [sealed] What this desk has given.
 * @property {boolean} [settled] This desk has given or taken the key.
 * @property {number} [accepted] When the reply was read, in `seconds`.
 * @property {() => void} [repeat] Sends the key again, since a channel may drop what comes in its first moment.
 */

const INVITATION_MINUTES = 10;
/** After this long with no direct connection, desks that have a hub hand over the key by a third code. */
const KEY_CODE_SECONDS = 6;
const CONNECT_SECONDS = 30;

/**
 * The inviter's key stands, unless the other desk has a later one of the same team, or has a team to lose and the
 * inviter has none. So a tablet that was shut out never brings the old key back.
 * @param {Standing} inviter
 * @param {Standing} replier
 */
function inviterGives(inviter, replier) {
  if (inviter.team && inviter.team === replier.team) return inviter.generation >= replier.generation;
  return !inviter.alone || replier.alone;
}

export class Handshake {
  /** @type {Stage} */
  stage = "idle";
  /** What this desk shows to the other. */
  code = "";
  /** @type {Problem | ""} */
  problem = "";
  /** The browser's own words, with the problem `failed`. */
  cause = "";
  changed = signal();
  /** @type {Attempt | null} */
  #attempt = null;
  /** @type {Code | null} The invitation that waits for a person's consent. */
  #asked = null;
  /** @type {Code | null} The other desk's code in the last pairing that succeeded. */
  #succeeded = null;
  /** @type {Map<string, "used" | "expired">} How this desk's earlier invitations ended. */
  #ended = new Map();
  #inTurn = serialQueue();
  #host;

  /** @param {HandshakeHost} host */
  constructor(host) {
    this.#host = host;
  }

  invite = () =>
    this.#run(async () => {
      const attempt = await this.#begin(uniqueId().slice(0, 12));
      const endpoint = (await attempt.connection?.offer()) ?? null;
      await this.#showCode("invited", { kind: "invitation", endpoint, sealed: "", desk: this.#host.standing() });
    });

  /**
   * @param {string} text Scanned or pasted.
   * @param {boolean} [whole] False while it may still be being typed.
   * @returns {Promise<boolean>} Whether it held a whole code, good or bad.
   */
  async take(text, whole = true) {
    const code = await readCode(text);
    const isCode = code !== "partial" && code !== "foreign";
    if (!isCode && !whole) return false;
    await this.#run(() => {
      if (typeof code === "string") return this.#refuse(code);
      if (code.desk.demonstration !== this.#host.standing().demonstration) return this.#refuse("demonstration");
      if (code.desk.device === this.#host.standing().device) return this.#refuse("own");
      if (this.#isLinkedBy(code)) return this.#show("done");
      if (code.kind === "invitation") return this.#readInvitation(code);
      return code.kind === "reply" ? this.#readReply(code) : this.#readKey(code);
    });
    return isCode;
  }

  /** @param {Code} code Whether it is of the pairing that has just succeeded, and has only been read again. */
  #isLinkedBy({ id, desk }) {
    const [last, isResting] = [this.#succeeded, this.stage === "done" || this.stage === "idle"];
    return isResting && last?.id === id && last.desk.device === desk.device && this.#host.isPresent(desk.device);
  }

  /** Whether the desk of the last pairing that succeeded is present. */
  isStillLinked = () => this.#succeeded !== null && this.#host.isPresent(this.#succeeded.desk.device);

  /** Whether the key is to come from the other desk, which may take a third code. */
  awaitsKey = () => this.#attempt?.gives === false;

  /** Goes on from the stage `leaving`. */
  consent = () => this.#run(() => this.#asked && this.#reply(this.#asked));

  cancel = () => this.#run(() => this.#end("idle"));

  /** @param {() => unknown} step Steps take turns, so none finds the attempt changed under it. */
  #run(step) {
    return this.#inTurn(step).catch((error) => {
      this.cause = String(error?.message ?? error);
      this.#end("idle", "failed");
    });
  }

  /** @type {(stage: Stage, code?: string, problem?: Problem | "") => void} */
  #show(stage, code = "", problem = "") {
    Object.assign(this, { stage, code, problem });
    this.changed.emit();
  }

  /** @param {Problem} problem The attempt goes on. An earlier success is not left on show beside the problem. */
  #refuse(problem) {
    this.#show(this.stage === "done" ? "idle" : this.stage, this.code, problem);
  }

  /** @type {(stage: Stage, problem?: Problem) => void} */
  #end(stage, problem) {
    const attempt = this.#attempt;
    [this.#attempt, this.#asked] = [null, null];
    if (attempt) this.#ended.set(attempt.id, attempt.other ? "used" : "expired");
    attempt?.connection?.close();
    this.#show(stage, "", problem);
  }

  /** @param {string} id */
  async #begin(id) {
    this.#end("working");
    const [envelope, connection] = [await newEnvelope(id), await this.#host.connect()];
    /** @type {Attempt} */
    const attempt = { id, seconds: 0, began: Date.now(), envelope, connection };
    const during = (/** @type {() => unknown} */ step) => this.#run(() => this.#attempt === attempt && step());
    connection?.opened.on(() => during(() => this.#opened(attempt)));
    connection?.received.on((text) => typeof text === "string" && during(() => this.#heard(attempt, text)));
    this.#attempt = attempt;
    return attempt;
  }

  /** @type {(stage: Stage, parts: Pick<Code, "kind" | "endpoint" | "sealed" | "desk">) => Promise<void>} */
  async #showCode(stage, parts) {
    const { id, envelope } = /** @type {Attempt} */ (this.#attempt);
    if (parts.kind !== "key" && !parts.endpoint && !this.#host.hasServer()) return this.#end("idle", "no_webrtc");
    const code = await writeCode({ id, publicKey: parts.kind === "key" ? "" : envelope.publicKey, ...parts });
    this.#show(stage, code, parts.endpoint?.candidates.length === 0 ? "no_network" : "");
  }

  /** @param {Code} invitation */
  #readInvitation(invitation) {
    if (invitation.id === this.#attempt?.id) return this.#show(this.stage, this.code);
    if (this.#ended.get(invitation.id) === "used") return this.#refuse("used");
    const own = this.#host.standing();
    const leaves = !own.alone && own.team !== invitation.desk.team && inviterGives(invitation.desk, own);
    if (!leaves) return this.#reply(invitation);
    this.#end("leaving");
    this.#asked = invitation;
  }

  /** @param {Code} invitation */
  async #reply(invitation) {
    const [attempt, desk] = [await this.#begin(invitation.id), this.#host.standing()];
    Object.assign(attempt, { other: invitation, gives: !inviterGives(invitation.desk, desk) });
    const endpoint = (invitation.endpoint && (await attempt.connection?.answer(invitation.endpoint))) ?? null;
    const sealed = attempt.gives ? await this.#give(attempt) : "";
    await this.#showCode("replied", { kind: "reply", endpoint, sealed, desk });
  }

  /** @param {Code} reply */
  async #readReply(reply) {
    this.#expire();
    const attempt = this.#attempt;
    if (attempt?.id !== reply.id) return this.#refuse(this.#ended.get(reply.id) ?? "unasked");
    if (attempt.other) return attempt.other.publicKey === reply.publicKey ? undefined : this.#refuse("used");
    Object.assign(attempt, { other: reply, gives: !reply.sealed, accepted: attempt.seconds });
    // This desk may have joined a team since it invited, and must not leave that unasked.
    if (attempt.gives !== inviterGives(this.#host.standing(), reply.desk)) return this.#end("idle", "expired");
    this.#show("connecting");
    if (reply.sealed && !(await this.#takeKey(attempt, reply.sealed))) return this.#end("idle", "damaged");
    if (reply.endpoint) await attempt.connection?.accept(reply.endpoint);
  }

  /** @param {Code} code */
  async #readKey({ id, sealed }) {
    this.#expire();
    const attempt = this.#attempt;
    if (attempt?.id !== id || !attempt.other || attempt.gives) return this.#refuse(this.#ended.get(id) ?? "unasked");
    if (attempt.settled) return;
    if (!(await this.#takeKey(attempt, sealed))) return this.#refuse("damaged");
    attempt.accepted = attempt.seconds;
    this.#show("connecting");
    this.#handOver(attempt);
  }

  /** @param {Attempt} attempt */
  async #give(attempt) {
    if (attempt.sealed) return attempt.sealed;
    const [{ team }, other] = [this.#host.standing(), /** @type {Code} */ (attempt.other)];
    const { secret, generation, giver, tag } = await this.#host.admit(team !== "" && team === other.desk.team);
    // A list, because every byte makes a QR code denser.
    attempt.sealed = await attempt.envelope.seal(other.publicKey, [secret.id, secret.key, generation, giver, tag]);
    attempt.settled = true;
    return attempt.sealed;
  }

  /** @type {(attempt: Attempt, sealed: string) => Promise<boolean>} */
  async #takeKey(attempt, sealed) {
    const opened = await attempt.envelope.open(attempt.other?.publicKey ?? "", sealed);
    if (!Array.isArray(opened)) return false;
    const [id, key, generation, giver, tag] = opened;
    const secret = { id, key, demonstration: this.#host.standing().demonstration };
    attempt.settled = await this.#host.join({ secret, generation, giver, tag });
    return attempt.settled;
  }

  /** @param {Attempt} attempt */
  async #keyCode(attempt) {
    const [sealed, desk] = [await this.#give(attempt), this.#host.standing()];
    return writeCode({ kind: "key", id: attempt.id, desk, publicKey: "", sealed, endpoint: null });
  }

  /** @param {Attempt} attempt */
  async #opened(attempt) {
    const { connection } = attempt;
    if (attempt.gives && attempt.accepted !== undefined) {
      const code = await this.#keyCode(attempt);
      attempt.repeat = () => connection?.send(code);
      attempt.repeat();
    }
    attempt.accepted = attempt.seconds;
    this.#show("connecting");
    this.#handOver(attempt);
  }

  /** @type {(attempt: Attempt, text: string) => Promise<void>} */
  async #heard(attempt, text) {
    const code = attempt.settled ? "" : await readCode(text);
    if (typeof code !== "string" && code.kind === "key") await this.#readKey(code);
  }

  /** @param {Attempt} attempt */
  #handOver(attempt) {
    if (!attempt.settled || attempt.connection?.state !== "open") return;
    this.#host.adopt(attempt.connection);
    attempt.connection = null;
  }

  #expire() {
    const attempt = this.#attempt;
    const age = attempt ? Math.max(attempt.seconds * 1000, Date.now() - attempt.began) : 0;
    if (age >= INVITATION_MINUTES * 60000) this.#end("idle", "expired");
  }

  /** The desks that are present have changed. */
  check = () =>
    this.#run(() => {
      const { settled, other } = this.#attempt ?? {};
      if (!settled || !other || !this.#host.isPresent(other.desk.device)) return;
      this.#succeeded = other;
      this.#end("done");
    });

  /** A second has passed. */
  tick() {
    if (!this.#attempt) return;
    this.check();
    return this.#run(async () => {
      this.#expire();
      const attempt = this.#attempt;
      if (!attempt) return;
      attempt.seconds++;
      attempt.repeat?.();
      const waited = this.stage === "connecting" ? attempt.seconds - (attempt.accepted ?? 0) : 0;
      if (waited >= CONNECT_SECONDS) this.#end("idle", "unreachable");
      else if (waited >= KEY_CODE_SECONDS && attempt.gives && !attempt.settled && this.#host.hasServer()) {
        this.#show("key", await this.#keyCode(attempt));
      }
    });
  }
}
