import assert from "node:assert/strict";
import { test } from "node:test";
import { incidentOf } from "../../../../site_src/shell/board/links.js";

/** Each call is [id, the call that its summary is joined to, ...the events since]. They come in order of time. */
function incident(id, ...calls) {
  const made = calls.map(([name, into, ...events], opened) => ({
    row: { id: name, opened, summary: { events: 0, link: into && { into } } },
    events,
  }));
  const rows = new Map(made.map(({ row }) => [row.id, row]));
  const inMemory = (name) => made.find(({ row }) => row.id === name);
  return incidentOf(id, rows, inMemory)
    .map((row) => row.id)
    .join("");
}

const joined = (into) => ({ type: "joined", data: { into } });
const separated = { type: "separated", data: {} };

test("an incident is found from any of its calls, through any others, and through a circle", () => {
  for (const id of "abc") assert.equal(incident(id, ["a", "c"], ["b", "a"], ["x"], ["c", "b"], ["y", "x"]), "abc");
});

test("a join or a separation counts before the engine has seen it", () => {
  assert.equal(incident("a", ["a"], ["b", null, joined("a")], ["c", "a", separated]), "ab");
  assert.equal(incident("a", ["a"], ["b", "a", joined("c")], ["c", null, joined("a"), separated]), "a");
});

test("a call that is not listed is left out", () => {
  assert.equal(incident("b", ["b", "gone"]), "b");
});
