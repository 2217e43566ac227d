import assert from "node:assert/strict";
import { test } from "node:test";
import { copies, filledByJoining, givenBack } from "../../../../site_src/shell/board/copies.js";

function type(call, texts) {
  for (const [field, text] of Object.entries(texts)) call.events.push({ type: "noted", data: { field, text } });
  return call;
}

const call = (id, texts = {}) => type({ id, events: [] }, texts);
const write = (notes) => notes.map(({ call, type, data }) => call.events.push({ type, data }));
const join = (...calls) => write(filledByJoining(calls, calls));
const separate = (...calls) => write(calls.flatMap((each) => givenBack(each, [each.id], [each.id])));

function fields({ events }) {
  const last = new Map(events.map(({ data }) => [data.field, data.text]));
  return Object.fromEntries([...last].filter(([, text]) => text));
}

const PLACE = { place: "港町1", place_confirmed: "yes" };
const INFANT = { ...PLACE, age: "8", age_unit: "months", sex: "female" };

test("joining fills what is empty, whichever call came first, and separating takes it back, again and again", () => {
  for (const order of ["slice", "toReversed"]) {
    const [known, blank] = [call("a", INFANT), call("b")];
    for (let round = 0; round < 2; round++) {
      join(...[known, blank][order]());
      assert.deepEqual([known, blank].map(fields), [INFANT, INFANT]);
      separate(known, blank);
      assert.deepEqual([known, blank].map(fields), [INFANT, {}]);
    }
  }
});

test("what was typed before joining stays, and an age is never given another call's unit", () => {
  for (const [first, typed, filled] of [
    [INFANT, { age: "3", sex: "unknown" }, PLACE],
    [{ age: "72", sex: "male" }, { age_unit: "months" }, { sex: "male" }],
  ]) {
    const [a, b] = [call("a", first), call("b", typed)];
    join(a, b);
    assert.deepEqual([a, b].map(fields), [first, { ...typed, ...filled }]);
    separate(a, b);
    assert.deepEqual(fields(b), typed);
  }
});

test("what was typed after joining outlasts the separation, with the unit that it was typed under", () => {
  const [a, b] = [call("a", INFANT), call("b")];
  join(a, b);
  separate(a, type(b, { age: "9" }));
  assert.deepEqual(fields(b), { age: "9", age_unit: "months" });
});

test("another patient gets only the place, and a call that has ended gets no age", () => {
  const [a, other, ended] = [call("a", INFANT), call("b"), call("c")];
  ended.events.push({ type: "closed", data: {} });
  write(filledByJoining([a, other, ended], [a, ended]));
  assert.deepEqual([other, ended].map(fields), [PLACE, PLACE]);
});

test("a place that another call corrected is put back, but not while that call is still joined", () => {
  const [a, b] = [call("a", PLACE), call("b", { place: "栄3" })];
  write(copies(a, { place: "栄3", place_confirmed: "" }, b));
  assert.deepEqual(givenBack(a, ["a", "b"], ["a"]), []);
  separate(a, b);
  assert.deepEqual([a, b].map(fields), [PLACE, { place: "栄3" }]);
});
