// What the events of the desk stream add up to (docs/records.md). The result depends only on which events are known:
// not on their order, nor on any clock.
//
// An event either states something or only withdraws. A statement stands until another event names it in `seen`.
// So where two desks disagree, what one stated and the other had not seen still stands: the call is on the board,
// the unit is out of service, and the disaster goes on.

/** @import { DeskEvent } from "../model/call.js" */

/**
 * @typedef {object} DeskState
 * @property {string[]} off The units that are out of service.
 * @property {{since: number, operator: string} | null} disaster
 * @property {string} operator Who is signed in on this device, or empty.
 */

/** @typedef {"board" | "service" | "disaster" | "operator"} Topic */

/** @type {Record<string, Topic | undefined>} */
export const TOPICS = {
  board_added: "board",
  board_removed: "board",
  service_changed: "service",
  disaster_declared: "disaster",
  disaster_ended: "disaster",
  signed_in: "operator",
};

/** @param {Pick<DeskEvent, "type" | "data">} event Whether it stands until it is withdrawn. */
export const isStatement = ({ type, data }) =>
  type === "service_changed" ? data.off === true : ["board_added", "disaster_declared", "signed_in"].includes(type);

/** @param {Pick<DeskEvent, "type" | "data">} event The call or the unit that it is about. Empty for the other topics. */
export const subjectOf = ({ type, data }) =>
  (TOPICS[type] === "board" ? data.about : TOPICS[type] === "service" && data.unit) || "";

/** @type {(a: DeskEvent, b: DeskEvent) => number} */
const byId = (a, b) => (a.id < b.id ? -1 : 1);

/** @param {DeskEvent} event Its place among its device's events. One that is not yet saved comes last. */
const sequence = (event) => event.seq ?? Number.MAX_SAFE_INTEGER;

/** The statements that stand. */
export class StandingEvents {
  /** @type {Map<string, DeskEvent>} */
  #byId = new Map();
  /** @type {Record<Topic, Map<string, Set<DeskEvent>>>} By subject. */
  #byTopic = { board: new Map(), service: new Map(), disaster: new Map(), operator: new Map() };
  /** @type {Set<string>} A withdrawal can arrive before its statement. */
  #withdrawn = new Set();

  /** @param {Iterable<DeskEvent>} events */
  constructor(events = []) {
    for (const event of events) this.add(event);
  }

  /** @param {DeskEvent} event */
  add(event) {
    for (const id of event.data.seen ?? []) this.#withdraw(id);
    if (!isStatement(event) || this.#withdrawn.has(event.id) || this.#byId.has(event.id)) return;
    const [subjects, subject] = [this.#subjectsLike(event), subjectOf(event)];
    subjects.set(subject, (subjects.get(subject) ?? new Set()).add(event));
    this.#byId.set(event.id, event);
  }

  /** @param {string} id */
  #withdraw(id) {
    this.#withdrawn.add(id);
    const event = this.#byId.get(id);
    if (!event) return;
    const [subjects, subject] = [this.#subjectsLike(event), subjectOf(event)];
    subjects.get(subject)?.delete(event);
    if (subjects.get(subject)?.size === 0) subjects.delete(subject);
    this.#byId.delete(id);
  }

  /** @param {Pick<DeskEvent, "type">} event */
  #subjectsLike = ({ type }) => this.#byTopic[/** @type {Topic} */ (TOPICS[type])];

  events = () => [...this.#byId.values()];

  /** The calls that are on the board. */
  members = () => [...this.#byTopic.board.keys()];

  /** @param {string} device */
  #signIns(device) {
    const all = [...(this.#byTopic.operator.get("") ?? [])];
    return all.filter((event) => (event.device ?? device) === device);
  }

  /**
   * The `seen` of a new event of this device. Null if it withdraws nothing whatever stands.
   * @param {Pick<DeskEvent, "type" | "data">} event
   * @param {string} device
   * @returns {string[] | null}
   */
  withdrawnBy(event, device) {
    if (event.type === "signed_in") return this.#signIns(device).map(({ id }) => id);
    if (isStatement(event)) return null;
    return [...(this.#subjectsLike(event).get(subjectOf(event)) ?? [])].map(({ id }) => id);
  }

  /**
   * @param {string} device
   * @returns {DeskState}
   */
  state(device) {
    const [first] = [...(this.#byTopic.disaster.get("") ?? [])].sort((a, b) => a.occurred - b.occurred || byId(a, b));
    const signIns = this.#signIns(device).sort((a, b) => sequence(a) - sequence(b) || byId(a, b));
    return {
      off: [...this.#byTopic.service.keys()].sort(),
      disaster: first ? { since: first.occurred, operator: first.data.operator ?? "" } : null,
      operator: signIns.at(-1)?.data.operator ?? "",
    };
  }
}
