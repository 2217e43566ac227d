import assert from "node:assert/strict";
import { test } from "node:test";
import { refusal } from "../../../../site_src/shell/board/claims.js";
import { seeded } from "../seeded.js";

const UNITS = ["救急1", "救急2", "救急3"];
const free = (unit) => ({ unit, run: null, status: null });
const status = (run) => Object.keys(run.times).at(-1);
const isOut = (run) => !["free", "diverted"].includes(status(run));

/** A call's trips, as the engine would give them. */
function runsOf(events) {
  const undone = events.filter(({ type }) => type === "undone").map(({ data }) => data.event);
  const runs = [];
  for (const { id, type, data } of events.filter((event) => !undone.includes(event.id))) {
    if (type === "unit_sent") runs.push({ id, unit: data.unit, times: { dispatched: 1 }, last: id, ...data });
    if (type !== "unit_moved") continue;
    const run = runs.find((each) => each.id === data.run);
    assert.ok(run && isOut(run), "a trip that was over has been moved");
    Object.assign(run, { times: { ...run.times, [data.status]: 1 }, last: id });
  }
  return runs;
}

function summarise(call) {
  const events = call.events.filter(({ type }) => type !== "shown").length;
  call.row = { summary: { events, runs: runsOf(call.events) } };
  return call;
}

const fleet = (calls, off = [], claimed = []) => ({ rows: calls.map(({ row }) => row), ahead: calls, off, claimed });

/** Every button that the board would draw from the summaries, as [where it saw the unit, ...its writes]. */
function buttons(calls, off) {
  const trips = calls.flatMap((call) => call.row.summary.runs.map((run) => ({ call, run })));
  const idle = (unit) => !off.includes(unit) && !trips.some(({ run }) => run.unit === unit && isOut(run));
  const all = UNITS.filter(idle).flatMap((unit) => calls.map((call) => [free(unit), [call, "unit_sent", { unit }]]));
  for (const { call, run } of trips) {
    const { unit } = run;
    const was = { unit, run: run.id, status: status(run) };
    const move = (to) => [call, "unit_moved", { unit, run: run.id, status: to }];
    const undo = (trip) => [trip.call, "undone", { event: trip.run.last }];
    if (!isOut(run)) {
      if (idle(unit)) all.push([free(unit), undo({ call, run })]);
      continue;
    }
    const source = trips.filter((each) => each.run.id === run.diverts && status(each.run) === "diverted");
    all.push([was, undo({ call, run }), ...(was.status === "dispatched" ? source.map(undo) : [])], [was, move("free")]);
    if (was.status === "dispatched") all.push([was, move("on_scene")]);
    for (const to of calls) all.push([was, move("diverted"), [to, "unit_sent", { unit, diverts: run.id }]]);
  }
  return all;
}

for (let seed = 1; seed <= 40; seed++) {
  test(`no order of taps, summaries and redraws puts a unit on two trips (seed ${seed})`, () => {
    const { chance, pick } = seeded(seed);
    const calls = [1, 2, 3, 4].map(() => summarise({ events: [] }));
    let [off, drawn, ids, taken] = [[], [], 0, 0];
    const out = (unit) => calls.flatMap(({ events }) => runsOf(events)).filter((r) => r.unit === unit && isOut(r));
    for (let step = 0; step < 200; step++) {
      if (chance(0.5)) summarise(pick(calls));
      if (chance(0.2)) pick(calls).events.push({ id: `e${ids++}`, type: pick(["shown", "noted"]), data: {} });
      if (chance(0.1)) off = [pick(UNITS)].filter((unit) => out(unit).length === 0 && chance(0.5));
      const fresh = chance(0.15);
      if (fresh) calls.forEach(summarise);
      if (fresh || drawn.length === 0 || chance(0.1)) drawn = buttons(calls, off);
      const [was, ...writes] = pick(drawn);
      const refused = refusal(was, fleet(calls, off));
      if (fresh) assert.equal(refused, null, "a button that is up to date must work");
      if (refused) continue;
      assert.deepEqual(
        out(was.unit).map((run) => [run.id, status(run)]),
        was.run ? [[was.run, was.status]] : [],
      );
      assert.ok(!off.includes(was.unit));
      for (const [call, type, data] of writes) call.events.push({ id: `e${ids++}`, type, data });
      assert.ok(out(was.unit).length <= 1);
      taken++;
    }
    assert.ok(taken > 20);
  });
}

const sent = (id, unit) => summarise({ events: [{ id, type: "unit_sent", data: { unit } }] });

test("a typed name is the same unit in any width, case or spacing", () => {
  assert.equal(refusal(free("ａ 救急１"), fleet([sent("r", "A救急1")])), "unit_out");
  assert.equal(refusal(free("救急１"), fleet([], ["救急1"])), "unit_off");
  assert.equal(refusal(free("救急11"), fleet([sent("r", "救急1")])), null);
});

test("an earlier tap that is waiting for the store holds its unit, and no other", () => {
  assert.equal(refusal(free("救急1"), fleet([], [], ["救急1"])), "unit_moved");
  assert.equal(refusal(free("救急2"), fleet([], [], ["救急1"])), null);
});

test("either trip of a unit that a merge has put on two can be ended", () => {
  const calls = [sent("a", "救急1"), sent("b", "救急1")];
  for (const run of "ab") assert.equal(refusal({ unit: "救急1", run, status: "dispatched" }, fleet(calls)), null);
});

test("a call with no summary yet holds the units that it names", () => {
  const call = { ...sent("r", "救急1"), row: { summary: null } };
  assert.equal(refusal(free("救急1"), fleet([call])), "unit_moved");
});
