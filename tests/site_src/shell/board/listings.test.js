import assert from "node:assert/strict";
import { test } from "node:test";
import { Listings } from "../../../../site_src/shell/board/listings.js";

const summary = (events, into) => ({ format: 2, events, runs: [], link: into ? { into } : null });
const row = (id, changes) => ({
  id,
  outcome: "open",
  opened: 0,
  since: null,
  events: 1,
  handled: true,
  summary: summary(1),
  ...changes,
});
const closed = (id, changes) => row(id, { outcome: "ambulance", ...changes });
/** As release 1 stored it. */
const stored1 = (id) => closed(id, { handled: undefined, summary: { events: 1, runs: [], link: null } });
const old = (id, changes) => closed(id, { handled: false, ...changes });

/** Listings that the engine is up to date with. `recorded` gives the desk events since it was last called. */
function loaded(rows = [], members = []) {
  const events = [];
  const listings = new Listings((type, { about }) => events.push((type === "board_added" ? "+" : "-") + about));
  listings.load(rows, members, []);
  listings.takeUnsent();
  listings.takeMembership();
  return { listings, recorded: () => events.splice(0) };
}

test("a call joins the board once while it is open, and afresh with each change after it has ended", () => {
  const { listings, recorded } = loaded();
  for (const events of [1, 2]) listings.update(row("a", { events }));
  assert.deepEqual(recorded(), ["+a"]);
  listings.update(closed("a", { events: 3 }));
  listings.update(closed("a", { events: 3, summary: summary(3) }));
  assert.deepEqual([recorded(), listings.takeMembership()], [["+a"], { added: ["a"], removed: [] }]);
});

test("a start records nothing, except to add an open call that is no member", () => {
  assert.deepEqual(loaded([row("a"), closed("b"), closed("c"), stored1("d")], ["a", "b"]).recorded(), []);
  assert.deepEqual(loaded([row("a")]).recorded(), ["+a"]);
});

test("a row that has not changed is not sent again", () => {
  const { listings } = loaded([row("a")], ["a"]);
  assert.deepEqual([listings.update(row("a")), listings.takeUnsent()], [false, []]);
});

test("looking at a past call does not put it on the board, and changing it does", () => {
  const { listings, recorded } = loaded();
  listings.update(closed("seen"));
  listings.update(closed("changed", { events: 2 }));
  assert.deepEqual(recorded(), ["+changed"]);
});

test("a call that left release 1's board is read again and stays off, until someone works on it", () => {
  const { listings, recorded } = loaded([stored1("a")]);
  assert.deepEqual(listings.takeUnsent(), []);
  listings.update(old("a"));
  assert.deepEqual(listings.takeUnsent(), [old("a")]);
  listings.update(old("a", { events: 2 }));
  for (const each of [row("new"), row("new", { events: 2, summary: summary(2, "a") })]) listings.update(each);
  listings.update(closed("new", { events: 3, summary: summary(3) }));
  assert.deepEqual(recorded(), ["+new", "+new"]);
  listings.update(closed("a", { events: 3 }));
  assert.deepEqual(recorded(), ["+a"]);
});

test("separating a repeat brings back the call that it was joined to", () => {
  const repeat = closed("repeat", { summary: summary(1, "first") });
  for (const [first, members] of [
    [closed("first"), []],
    [old("first"), ["first"]],
  ]) {
    const { listings } = loaded([first, repeat], members);
    listings.retire(members, []);
    listings.update(closed("repeat", { events: 2, summary: summary(2) }));
    assert.deepEqual([...listings.watched], ["repeat", "first"]);
  }
});

test("a change to one call brings back its whole incident, so that a restart reads all of it", () => {
  const joined = ["b", "c"].map((id, at) => closed(id, { summary: summary(1, "ab"[at]) }));
  const { listings, recorded } = loaded([closed("a"), ...joined, closed("apart")]);
  listings.update(closed("a", { events: 2 }));
  assert.deepEqual(recorded(), ["+a", "+b", "+c"]);
});

test("a call is on the board while any call of its incident is a member", () => {
  const { listings } = loaded([old("a"), closed("b", { summary: summary(1, "a") }), old("c")], ["b"]);
  assert.deepEqual([listings.isOnBoard("a"), listings.isOnBoard("c")], [true, false]);
});

test("a row is held back from the engine until its summary takes in all its events", () => {
  const { listings } = loaded();
  listings.update(row("a", { events: 2 }));
  assert.deepEqual([listings.takeUnsent(), [...listings.stale]], [[], ["a"]]);
  const summarised = row("a", { events: 2, summary: summary(2) });
  listings.update(summarised);
  assert.deepEqual([listings.takeUnsent(), listings.takeUnsent(), [...listings.stale]], [[summarised], [], []]);
});

test("a call stays on the board if its incident changed while the engine was answering", () => {
  const rows = [closed("over"), closed("changed"), closed("joined", { summary: summary(1, "changed") })];
  const ids = rows.map(({ id }) => id);
  const { listings, recorded } = loaded(rows, ids);
  listings.update(closed("changed", { events: 2 }));
  listings.retire(ids, ids);
  assert.deepEqual(recorded(), ["+changed", "-over"]);
  assert.deepEqual(listings.takeMembership(), { added: ["changed", "joined"], removed: ["over"] });
  assert.deepEqual([...listings.rows.keys()], ["changed", "joined"]);
});

test("a member that the engine has forgotten is sent again", () => {
  const { listings } = loaded([row("a")], ["a"]);
  listings.retire([], ["a"]);
  assert.deepEqual(listings.takeUnsent(), [row("a")]);
});

test("the engine is told only what has changed, and a new engine everything", () => {
  const { listings } = loaded([closed("kept"), closed("gone")], ["kept", "gone"]);
  listings.load([closed("come")], ["kept", "come"], []);
  assert.deepEqual(listings.takeMembership(), { added: ["come"], removed: ["gone"] });
  assert.deepEqual([listings.takeMembership(), listings.takeUnsent().length], [{ added: [], removed: [] }, 1]);
  listings.resend();
  assert.deepEqual([listings.takeMembership().added, listings.takeUnsent().length], [["kept", "come"], 3]);
});

test("the store's row replaces the page's only for a call that was altered in the store", () => {
  const { listings, recorded } = loaded(["kept", "altered", "gone"].map((id) => closed(id, { place: "page" })));
  listings.load([closed("kept", { place: "store" }), closed("altered", { place: "store" })], [], ["altered", "gone"]);
  const places = Object.fromEntries([...listings.rows].map(([id, { place }]) => [id, place]));
  assert.deepEqual([places, recorded()], [{ kept: "page", altered: "store" }, []]);
});

test("of the calls on hold, one in CPR comes first and then the longest waiting", () => {
  const rows = [row("late", { opened: 2 }), row("early", { opened: 1 }), row("cpr", { opened: 3, since: 4 })];
  const { listings } = loaded([...rows, row("on-screen"), row("ended")]);
  listings.update(closed("ended"));
  assert.deepEqual(listings.onHold("on-screen"), [rows[2], rows[1], rows[0]]);
});
