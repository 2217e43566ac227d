import assert from "node:assert/strict";
import { test } from "node:test";
import { Listings } from "../../../../site_src/shell/board/listings.js";

const row = (id, changes) => ({
  id,
  outcome: "open",
  opened: 0,
  since: null,
  events: 1,
  summary: { events: 1 },
  ...changes,
});
const closed = (id, changes) => row(id, { outcome: "ambulance", ...changes });

function loaded(...rows) {
  const saved = [];
  const listings = new Listings((ids) => saved.push(ids));
  listings.load(rows, [], []);
  listings.takeUnsent();
  return { listings, saved };
}

test("the watched calls are not saved before the stored ones are read, and then both are", () => {
  const saved = [];
  const listings = new Listings((ids) => saved.push(ids));
  listings.update(row("new"));
  assert.deepEqual(saved, []);
  listings.load([closed("stored")], ["stored"], []);
  assert.deepEqual(saved, [["new", "stored"]]);
});

test("a row that has not changed is not sent again", () => {
  const { listings } = loaded(row("a"));
  assert.deepEqual([listings.update(row("a")), listings.takeUnsent()], [false, []]);
});

test("looking at an old call does not put it on the board, and changing it does", () => {
  const { listings } = loaded();
  listings.update(closed("old"));
  assert.deepEqual([...listings.watched], []);
  listings.update(closed("old", { events: 2 }));
  assert.deepEqual([...listings.watched], ["old"]);
});

test("separating a repeat watches the call that it was joined to", () => {
  const { listings, saved } = loaded(
    closed("first"),
    closed("repeat", { summary: { events: 1, link: { into: "first" } } }),
  );
  listings.update(closed("repeat"));
  assert.deepEqual(saved.at(-1), ["repeat", "first"]);
});

test("a row is held back from the engine until its summary takes in all its events", () => {
  const { listings } = loaded();
  listings.update(row("a", { events: 2 }));
  assert.deepEqual(listings.takeUnsent(), []);
  const summarised = row("a", { events: 2, summary: { events: 2 } });
  listings.update(summarised);
  assert.deepEqual([listings.takeUnsent(), listings.takeUnsent()], [[summarised], []]);
});

test("a call that changed while the engine was answering stays on the board", () => {
  const { listings, saved } = loaded();
  for (const id of ["over", "changed"]) listings.update(row(id));
  listings.takeUnsent();
  listings.update(row("changed", { events: 2 }));
  listings.retire(["over", "changed"], ["over", "changed"]);
  assert.deepEqual([saved.at(-1), [...listings.rows.keys()]], [["changed"], ["changed"]]);
});

test("a watched call that the engine has forgotten is sent again", () => {
  const { listings } = loaded();
  listings.update(row("a"));
  listings.takeUnsent();
  listings.retire([], ["a"]);
  assert.deepEqual(listings.takeUnsent(), [row("a")]);
});

test("the store's row replaces the page's only for a call that was altered in the store", () => {
  const { listings } = loaded(...["kept", "altered", "gone"].map((id) => row(id, { place: "page" })));
  listings.load([row("kept", { place: "store" }), row("altered", { place: "store" })], [], ["altered", "gone"]);
  const places = Object.fromEntries([...listings.rows].map(([id, { place }]) => [id, place]));
  assert.deepEqual([places, [...listings.watched]], [{ kept: "page", altered: "store" }, ["altered"]]);
});

test("of the calls on hold, one in CPR comes first and then the longest waiting", () => {
  const rows = [row("late", { opened: 2 }), row("early", { opened: 1 }), row("cpr", { opened: 3, since: 4 })];
  const { listings } = loaded(...rows, row("on-screen"), closed("ended"));
  assert.deepEqual(listings.onHold("on-screen"), [rows[2], rows[1], rows[0]]);
});
