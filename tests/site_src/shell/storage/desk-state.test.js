// The desk stream's promise: the same events give the same state, in any order and whatever the clocks say.
import assert from "node:assert/strict";
import { test } from "node:test";
import { StandingEvents } from "../../../../site_src/shell/storage/desk-state.js";
import { addDeskEvents } from "../../../../site_src/shell/storage/desk-store.js";
import { chunks } from "../../../../site_src/shell/util/async.js";

let count = 0;

class Desk {
  events = [];
  standing = new StandingEvents();

  constructor(device) {
    this.device = device;
  }

  do(type, data = {}, occurred = 0) {
    const seen = this.standing.withdrawnBy({ type, data }, this.device);
    const seq = ++count;
    return this.take([
      { id: `e${seq}`, device: this.device, seq, type, data: { ...data, ...(seen && { seen }) }, occurred },
    ]);
  }

  take(events) {
    for (const event of events) this.standing.add(event);
    this.events = [...new Set([...this.events, ...events])];
    return this;
  }

  state = () => stateOf(this.standing, this.device);
}

const stateOf = (standing, device) => ({ ...standing.state(device), members: standing.members().sort() });

function randomSource(seed) {
  return (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
}

/** Three desks act on clocks that jump both ways, and now and then hear of some of another's events. */
function randomShift(random) {
  const desks = ["a", "b", "c"].map((device) => new Desk(device));
  for (let step = 0; step < 60; step++) {
    const [desk, name, on, time] = [desks[random(3)], "xyz"[random(3)], random(2) === 0, random(1000)];
    const kind = random(5);
    if (kind === 0) desk.do(on ? "board_added" : "board_removed", { about: name }, time);
    if (kind === 1) desk.do("service_changed", { unit: name, off: on }, time);
    if (kind === 2) desk.do(on ? "disaster_declared" : "disaster_ended", { operator: name }, time);
    if (kind === 3) desk.do("signed_in", { operator: name }, time);
    if (kind === 4) desk.take(desks[random(3)].events.filter(() => random(4) > 0));
    const { members, off, disaster, operator } = desk.state();
    const tookEffect = [members.includes(name) === on, off.includes(name) === on, !disaster !== on, operator === name];
    assert.ok(tookEffect[kind] ?? true, `a desk's own event of kind ${kind} took no effect`);
  }
  return desks;
}

const shuffled = (items, random) =>
  items
    .map((item) => [random(1e6), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

/** What stays in the store `standing` when these are written in batches of this size. */
async function storedAfter(events, size) {
  const [all, kept] = [new Map(), new Map()];
  const getKey = async (id) => [...all.values()].find(({ data }) => data.seen?.includes(id))?.id;
  const desk = { put: async (event) => all.set(event.id, event), index: () => ({ getKey }) };
  const standing = { put: async (event) => kept.set(event.id, event), delete: async (id) => kept.delete(id) };
  for (const some of chunks(events, size)) await addDeskEvents({ desk, standing }, some);
  return [...kept.values()];
}

test("every order of the same events, with repeats, gives one state, in the page and after a restart", async () => {
  for (let seed = 1; seed <= 200; seed++) {
    const random = randomSource(seed);
    const events = randomShift(random).flatMap((desk) => desk.events);
    const expected = new StandingEvents(events);
    const order = shuffled(events, random);
    const stored = await storedAfter(order, 1 + random(8));
    assert.equal(stored.length, expected.events().length);
    for (const standing of [new StandingEvents(order), new StandingEvents(stored)]) {
      for (const device of "abc") assert.deepEqual(stateOf(standing, device), stateOf(expected, device));
    }
  }
});

test("where two desks disagree, the call stays on the board, the unit out of service and the disaster on", () => {
  const state = (desk) => desk.do("board_added", { about: "x" }).do("service_changed", { unit: "U", off: true });
  const a = state(new Desk("a")).do("disaster_declared", { operator: "A" }, 1);
  const b = state(new Desk("b").take(a.events)).do("disaster_declared", { operator: "B" }, 2);
  a.do("board_removed", { about: "x" }, 9)
    .do("service_changed", { unit: "U", off: false }, 9)
    .do("disaster_ended", {}, 9);
  assert.deepEqual(a.state(), { members: [], off: [], disaster: null, operator: "" });
  const disaster = { since: 2, operator: "B" };
  assert.deepEqual(a.take(b.events).state(), { members: ["x"], off: ["U"], disaster, operator: "" });
});

test("a disaster dates from its first declaration, and one end ends every declaration that was seen", () => {
  const a = new Desk("a").do("disaster_declared", { operator: "A" }, 5);
  const b = new Desk("b").do("disaster_declared", { operator: "B" }, 3).take(a.events);
  assert.deepEqual(b.state().disaster, { since: 3, operator: "B" });
  assert.equal(a.take(b.do("disaster_ended", {}, 0).events).state().disaster, null);
});

test("each device has its own operator, and one who signs in before the store is read comes last", () => {
  const a = new Desk("a").do("signed_in", { operator: "first" }, 9).do("signed_in", { operator: "second" }, 1);
  const b = new Desk("b").take(a.events);
  assert.deepEqual(
    [b.state().operator, a.take(b.do("signed_in", { operator: "other" }).events).state().operator],
    ["", "second"],
  );
  a.take([{ id: "0", type: "signed_in", data: { operator: "early", seen: [] }, occurred: 0 }]);
  assert.equal(a.state().operator, "early");
});
