import assert from "node:assert/strict";
import { test } from "node:test";

const site = { eventFormat: 1, localFormat: 1, personalFields: ["place", "answer:*"] };
globalThis.document = { getElementById: () => ({ textContent: JSON.stringify(site) }) };
globalThis.location = { search: "" };
const validation = await import("../../../../site_src/shell/storage/validation.js");
const { isLocal, isPersonal, isRendered, isRow, redacted, splitDamaged } = validation;

function event(n, type, data, changes = {}) {
  return { format: 1, id: `e${n}`, stream: "call", call: "a", n, type, data, occurred: 5, recorded: 5, ...changes };
}
const opened = event(1, "opened", { pack: "p", hash: "0".repeat(64), label: "L" });
const note = (field, text = "typed") => event(2, "noted", { field, text });

test("valid events come in order: by position, then by time, then by id", () => {
  const later = [
    event(2, "held", {}),
    event(2, "held", {}, { id: "f" }),
    event(2, "held", {}, { id: "a", recorded: 6 }),
  ];
  const events = [opened, ...later, event(3, "a_later_type", { a_later_key: [1] })];
  assert.deepEqual(splitDamaged(events.toReversed()), { events, damaged: [], newer: false });
});

test("a drill's events are valid", () => {
  assert.deepEqual(splitDamaged([{ ...opened, stream: "drill" }]).damaged, []);
});

for (const [fault, damaged] of Object.entries({
  "a missing key": event(2, "held", {}, { recorded: undefined }),
  "an unknown key": event(2, "held", {}, { other: 1 }),
  "an id with a space": event(2, "held", {}, { id: "a b" }),
  "a negative position": event(2, "held", {}, { n: -1 }),
  "a time beyond the year 9999": event(2, "held", {}, { occurred: 3e14 }),
  "a time that is not a number": event(2, "held", {}, { occurred: Number.NaN }),
  "data that is a list": event(2, "held", []),
  "a value of the wrong type": note("place", 5),
  "a wrong item in a list": event(2, "unit_sent", { items: [1] }),
  "a wrong value in a map": event(2, "held", { options: { a: "on" } }),
  "an unknown outcome": event(2, "closed", { outcome: "later" }),
  "no outcome": event(2, "closed", {}),
})) {
  test(`an event with ${fault} is damaged, and the rest are kept`, () => {
    assert.deepEqual(splitDamaged([opened, damaged]), { events: [opened], damaged: [damaged], newer: false });
  });
}

test("without `opened` nothing of a call can be used", () => {
  assert.deepEqual(splitDamaged([note("place")]), { events: [], damaged: [note("place")], newer: false });
});

test("an event of a later format is reported", () => {
  assert.equal(splitDamaged([opened, event(2, "held", {}, { format: 2 })]).newer, true);
});

const nulls = { link: null, called_back: null, finished: null };
const summary = { events: 1, needs: {}, runs: [], inquiries: [], distinct: [], ...nulls };
const texts = { id: "a", label: "L", pack: "p", hash: "h", outcome: "open", place: "", phone: "" };
const row = { ...texts, opened: 5, closed: null, since: null, events: 1, tone: null, brief: { ja: "" }, summary };
const view = { parts: { question: "" }, brief: {}, picked: [], shown: {} };
const brokenSummaries = [{ runs: 5 }, { runs: [{ unit: "A" }] }, { ticks: { a: "now" } }].map((change) => ({
  ...summary,
  ...change,
}));

test("a row may have no summary, or one without ticks, but not a broken one", () => {
  for (const each of [null, summary, { ...summary, ticks: { a: 5 } }]) assert.ok(isRow({ ...row, summary: each }));
  for (const each of [undefined, ...brokenSummaries]) assert.ok(!isRow({ ...row, summary: each }));
  for (const each of [undefined, null, [], { ...row, brief: null }]) assert.ok(!isRow(each));
});

test("a summary of format 2 needs what the board reads from it", () => {
  const lists = { runs: [], rounds: [], cards: [], alerts: [], call_backs: [], notices: [] };
  const whole = { ...summary, ...lists, format: 2, details: {}, casualties: {}, done: {}, finish: null };
  assert.ok(isRow({ ...row, summary: whole }));
  for (const change of [{ cards: null }, { details: undefined }])
    assert.ok(!isRow({ ...row, summary: { ...whole, ...change } }));
});

test("a stored view needs what is painted from it", () => {
  for (const each of [view, { ...view, listed: summary }]) assert.ok(isRendered({ count: 1, view: each }));
  const broken = [{ parts: { question: 5 } }, { shown: undefined }, ...brokenSummaries.map((listed) => ({ listed }))];
  for (const change of broken) assert.ok(!isRendered({ count: 1, view: { ...view, ...change } }));
  for (const each of [undefined, { view }, { count: 1, view: null }]) assert.ok(!isRendered(each));
});

test("local data must be whole, and of this version's format", () => {
  const lists = { units: [], stations: [], contacts: [], hospitals: [], rota: [], conditions: {}, plan: {} };
  const local = { format: 1, name: "", interpreter: "", ...lists, callback_minutes: 10, keep_days: null };
  assert.ok(isLocal(local));
  for (const change of [{ format: 2 }, { units: [{ name: "A" }] }, { plan: { p: [{}] } }, { rota: [{}] }]) {
    assert.ok(!isLocal({ ...local, ...change }));
  }
});

test("only the text of a personal field is removed", () => {
  const kept = [note("age"), note("place", ""), event(2, "held", { field: "place", text: "typed" })];
  assert.deepEqual([kept.filter(isPersonal), kept.map(redacted)], [[], kept]);
  for (const field of ["place", "answer:8.1"]) {
    assert.deepEqual(redacted(note(field)).data, { field, text: "", redacted: true });
  }
});
