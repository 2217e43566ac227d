import assert from "node:assert/strict";
import { test } from "node:test";
import { countChanges, deskNews, pageOfRows } from "../../../../site_src/shell/history/summaries.js";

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
