import assert from "node:assert/strict";
import { test } from "node:test";
import { Listings } from "../../../../site_src/shell/board/listings.js";
import { byNeed, essential, SLICE, sendable } from "../../../../site_src/shell/board/slices.js";

const OUT = [{ times: { dispatched: 1, on_scene: 2 } }];
const BACK = [{ times: { dispatched: 1, free: 2, at_station: 3 } }];

const row = (id, { runs = [], into, events = 1, ...rest } = {}) => ({
  id,
  outcome: "ambulance",
  events,
  summary: { format: 2, events: 1, runs, link: into ? { into } : null },
  ...rest,
});

function loaded(rows, members = []) {
  const listings = new Listings(() => {});
  listings.load(rows, members, []);
  return listings;
}

test("every summarised row is sent once, in slices", () => {
  const rows = Array.from({ length: 100 }, (_, n) => row(`call${n}`, { events: n % 10 === 0 ? 2 : 1 }));
  const [listings, slices] = [loaded(rows), []];
  while (sendable(listings) > 0) slices.push(listings.takeUnsent(undefined, SLICE));
  assert.ok(slices.every((slice) => slice.length <= SLICE));
  assert.deepEqual(
    slices.flat(),
    rows.filter(({ events }) => events === 1),
  );
});

test("a call needs its own incident and those with a unit out, and no others", () => {
  const listings = loaded([
    row("waiting"),
    row("over", { runs: BACK }),
    row("served", { runs: OUT }),
    row("beside the served", { into: "served" }),
    row("behind", { into: "served", events: 2 }),
    row("first"),
    row("shown", { into: "first" }),
  ]);
  assert.deepEqual(essential(listings, ["shown", ""]).sort(), ["beside the served", "first", "served", "shown"]);
  listings.takeUnsent(essential(listings, ["shown"]));
  assert.deepEqual([essential(listings, ["shown"]), sendable(listings)], [[], 2]);
});

test("callers and units are summarised first, then the critical, and those off the board last", () => {
  const rows = [row("off"), row("minor"), row("arrest", { tone: "critical" }), row("served", { runs: OUT })];
  const listings = loaded([...rows, row("held", { outcome: "open" })], ["minor", "arrest", "served"]);
  assert.deepEqual(byNeed(listings, listings.rows.keys()), ["served", "held", "arrest", "minor", "off"]);
});
