// What a desk or a phone of release 2 sends and stores is still read. The fixtures are never changed.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as Y from "yjs";
import { expire, NO_JOBS, nextStep, takeHandover } from "../../../site_src/reference/job/jobs.js";
import { unlock } from "../../../site_src/shell/live/signing.js";
import { admit } from "../../../site_src/shell/live/trust.js";
import { readCode } from "../../../site_src/shell/pairing/code.js";
import { withBuilt } from "../../../site_src/shell/storage/ledger-rules.js";
import { frozen } from "./damage.js";
import { Network, SimulatedServer } from "./replica/network.js";

const { pairing, crew, team } = frozen("links-1");

test("a pairing code", async () => {
  assert.deepEqual(await readCode(pairing.text), pairing.says);
});

test("a hand-over, and the jobs that a phone has stored", () => {
  const [fresh] = takeHandover(NO_JOBS, crew.handover, { now: crew.now, id: "new" }).jobs;
  const [stored, ...others] = takeHandover(expire(crew.jobs, crew.now), crew.handover, {
    now: crew.now,
    id: "new",
  }).jobs;
  assert.deepEqual([fresh.facts, fresh.unit, others], [crew.jobs.jobs[0].facts, "救急1", []]);
  assert.deepEqual([stored.entries, nextStep(stored)], [crew.jobs.jobs[0].entries, "at_patient"]);
});

test("a ledger, with its key, its revision and its approval", async () => {
  const { ledger, approvals } = frozen("ledger-1");
  const blank = { ledger: withBuilt(undefined, { keys: [], revisions: [] }), approvals: [] };
  const known = await admit(blank, { ledger, approvals });
  assert.deepEqual([known.ledger.revisions, known.approvals], [ledger.revisions, approvals]);
  assert.ok(await unlock(known.ledger.keys[0], "four unrelated words here"));
});

test("a desk's membership of a team, and the team's documents on a server", async () => {
  const [network, server] = [new Network(), new SimulatedServer()];
  for (const [room, update] of Object.entries(team.rooms))
    Y.applyUpdate(server.doc(room), Buffer.from(update, "base64"));
  const desk = Object.assign(network.desk("b"), { membership: team.membership });
  desk.reload();
  await network.run(2, () => network.link(desk, server));
  assert.deepEqual([[...desk.store.values()], desk.others.map(({ name }) => name)], [[team.event], ["desk a"]]);
});
