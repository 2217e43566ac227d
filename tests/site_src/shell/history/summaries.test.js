import assert from "node:assert/strict";
import { test } from "node:test";
import { countChanges, deskNews, lacksCategory, pageOfRows } from "../../../../site_src/shell/history/summaries.js";

const row = (id, opened, outcome = "ambulance", stream = "call") => ({ id, opened, outcome, stream });

function page(rows, limit) {
  const { shown, more } = pageOfRows(rows, limit);
  return [shown.map(({ id }) => id).join(""), more];
}

test("open calls come first and then the latest, with no drills", () => {
  const rows = [row("a", 2), row("b", 3), row("c", 1, "open"), row("d", 4, "open", "drill")];
  assert.deepEqual(page(rows, 3), ["cba", false]);
  assert.deepEqual(page(rows, 2), ["cb", true]);
});

test("the limit never hides an open call", () => {
  assert.deepEqual(page([row("a", 1, "open"), row("b", 2, "open"), row("c", 3)], 1), ["ba", true]);
});

test("a row that is not yet saved replaces the stored one", () => {
  assert.deepEqual(pageOfRows([row("a", 1, "open"), row("a", 1)], 5).shown, [row("a", 1)]);
});

test("an import counts each call of the file once, as new, updated or the same", () => {
  const change = (added, restored = []) => ({ events: [1, 2], added, restored });
  const changes = [change([1, 2]), change([2]), change([], [1]), change([])];
  assert.deepEqual(countChanges(changes, 6), { fresh: 1, updated: 2, same: 3, restored: 1 });
});

test("an import says what it changed of the units and the disaster, and what it left out that is not so already", () => {
  const [calm, disaster] = [
    { off: ["A", "B"], disaster: null },
    { off: ["B", "C"], disaster: { since: 1 } },
  ];
  const leftOut = [{ type: "disaster_declared", data: {} }, ...["B", "D"].map((unit) => ({ data: { unit } }))];
  const news = (...values) => Object.fromEntries(deskNews(...values));
  assert.deepEqual(news(calm, disaster, leftOut), {
    now_disaster: [],
    now_off: ["C"],
    now_in_service: ["A"],
    old_off: ["D"],
  });
  assert.deepEqual(news(calm, calm, leftOut), { old_disaster: [], old_off: ["D"] });
  assert.deepEqual(Object.keys(news({ ...calm, disaster: {} }, calm, [])), ["now_no_disaster"]);
});

test("a call lacks its category unless a person, its type, its card or its incident's type gives one", () => {
  const row = (id, summary, outcome = "ambulance") => ({
    id,
    outcome,
    summary: { default_category: null, ...summary },
  });
  const given = (by) => ({ default_category: { category: "fire", by } });
  const joined = (into, how) => ({ link: { into, how } });
  const rows = [
    ...[row("arrest"), row("second", joined("card", "patient"))],
    ...[row("card", given("card")), row("fire", given("type")), row("set", { category: "injury" })],
    ...[row("hurt", joined("fire", "patient")), row("repeat", joined("arrest", "same"))],
    ...[row("open", {}, "open"), row("none", {}, "no_dispatch"), { id: "old", outcome: "ambulance", summary: {} }],
  ];
  const lacking = rows.filter((each) => lacksCategory(each, rows)).map(({ id }) => id);
  assert.deepEqual(lacking, ["arrest", "second"]);
});
