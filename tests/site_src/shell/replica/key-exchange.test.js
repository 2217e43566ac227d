import assert from "node:assert/strict";
import { test } from "node:test";
import { teamCipher } from "../../../../site_src/shell/replica/cipher.js";
import { seemsShutOut } from "../../../../site_src/shell/replica/key-history.js";
import { Network, SECRET, SimulatedServer } from "./network.js";

const keyOf = (desk) => desk.membership.secret.key;
const known = (desk) => desk.membership.desks.map(({ device }) => device).sort();
const pairsOf = (desks) => desks.flatMap((one, at) => desks.slice(at + 1).map((other) => [one, other]));

/** Desks that have all met, and are now all apart. `meet` links some to each other, or to a server. */
async function apart(devices, seed = 1) {
  const network = new Network(seed);
  const desks = [...devices].map((device) => network.desk(device));
  const meet = async (seconds, some, server) => {
    const pairs = server ? some.map((desk) => [desk, server]) : pairsOf(some);
    await network.run(seconds, () => pairs.map((pair) => network.link(...pair)));
    for (const pair of pairs) network.cut(...pair);
  };
  await meet(1, desks, new SimulatedServer());
  return [{ network, meet }, ...desks];
}

function assertShutOut(lost, desks, what) {
  const key = keyOf(desks[0]);
  for (const desk of desks) {
    assert.equal(keyOf(desk), key, what);
    assert.deepEqual(known(desk), desks.flatMap((other) => (other === desk ? [] : other.device)).sort(), what);
  }
  assert.ok(!desks.some(({ membership }) => seemsShutOut(membership, [])), what);
  assert.ok(key !== SECRET.key && lost.every(({ keys }) => !keys.has(key)), what);
}

for (const [how, serverOf] of Object.entries({ directly: () => null, "on a server": () => new SimulatedServer() })) {
  test(`a key that was changed while cut off reaches the desks that stay, one from another, ${how}`, async () => {
    const [[{ meet }, a, b, c, lost], server] = [await apart("abcx"), serverOf()];
    a.shutOut(lost);
    await meet(4, [a, b, lost], server);
    a.note("call", "after the change");
    await meet(2, [a, b, lost], server);
    await meet(7, [b, c, lost], server);
    assertShutOut([lost], [a, b, c]);
    assert.deepEqual([c.ids(), lost.ids()], [["a-1"], []]);
    // A desk that can still be reached has not left this one out, whoever wrote that it had.
    assert.deepEqual(
      [[], ["a", "b"]].map((present) => seemsShutOut(lost.membership, present)),
      [true, false],
    );
  });
}

test("a desk that was away finds the new key on the server, when the others are off", async () => {
  const [[{ meet }, a, b, lost], server] = [await apart("abx"), new SimulatedServer()];
  a.shutOut(lost);
  await meet(2, [a], server);
  await meet(2, [b, lost], server);
  assertShutOut([lost], [a, b]);
});

test("changes on several desks end in one key that no lost tablet has, in any order of meetings and reloads", async () => {
  for (let seed = 1; seed <= 8 * Number(process.env.SHIREI_FUZZ ?? 1); seed++) {
    const [{ network, meet }, x, y, ...desks] = await apart("xyabcd", seed);
    const [{ pick, chance }, all] = [network.random, [x, y, ...desks]];
    const server = seed % 2 ? new SimulatedServer() : null;
    const changes = [(desk) => desk.shutOut(x), (desk) => desk.shutOut(y), (desk) => desk.changeKey(known(desk))];
    network.faults = { delays: [0, 0, 1000], loss: 0.01, repeats: 0 };
    for (const change of changes) {
      change(pick(desks));
      if (chance(0.3)) pick(all).reload();
      const some = all.filter(() => chance(0.5));
      if (chance(0.6)) await meet(pick([1, 2, 3]), some, server);
    }
    network.faults = { delays: [0], loss: 0, repeats: 0 };
    await meet(6, all, server);
    assertShutOut([x, y], desks, `seed ${seed}`);
    const { id } = pick(desks).note("call", "afterwards");
    await meet(3, all, server);
    assert.deepEqual(
      all.filter(({ store }) => store.has(id)),
      desks,
    );
  }
});

test("pairing two desks that each shut one out keeps both out, whichever gives its key", async () => {
  for (const order of [(a, b) => [a, b], (a, b) => [b, a]]) {
    const [{ meet }, a, b, x, y] = await apart("abxy");
    a.shutOut(x);
    b.shutOut(y);
    await meet(3, [a, y]);
    await meet(3, [b, x]);
    const [giver, taker] = order(a, b);
    taker.takeKeyOf(giver);
    await meet(6, [x, y, a, b]);
    assertShutOut([x, y], [a, b]);
  }
});

test("a desk that missed a shutting out, and is paired again, does not bring that tablet back", async () => {
  const [{ meet }, a, b, lost] = await apart("abx");
  a.shutOut(lost);
  b.takeKeyOf(a);
  await meet(4, [b, lost]);
  await meet(4, [a, b, lost]);
  b.changeKey(known(b));
  await meet(4, [a, b, lost]);
  assertShutOut([lost], [a, b]);
  assert.equal(lost.keys.size, 0);
});

test("a tablet that is found is let in by pairing, and stays in when a desk that was away comes back", async () => {
  const [{ meet }, a, b, away, found] = await apart("abcx");
  a.shutOut(found);
  await meet(3, [a, b, away]);
  found.takeKeyOf(a);
  await meet(3, [a, b, found]);
  found.changeKey(known(found));
  await meet(3, [a, b, found]);
  await meet(6, [away, b]);
  assertShutOut([], [a, b, away, found]);
});

test("a tablet that was shut out changes nothing by changing its own key, and nor does a changed or damaged offer", async () => {
  const [[{ meet }, a, b, lost], server] = [await apart("abx"), new SimulatedServer()];
  a.shutOut(lost);
  await meet(2, [a], server);
  const [room, cipher] = [a.rooms[1], await teamCipher({ ...SECRET, key: SECRET.id })];
  const entries = server.doc(room).getArray("entries");
  const offer = await cipher.unseal(room, entries.get(0));
  const changed = [{ holders: ["a", "b", "x"] }, { changes: { a: 9 } }, { keys: { b: "?" } }, { holders: 1 }];
  entries.delete(0);
  entries.push(["text", ...(await Promise.all(changed.map((each) => cipher.seal(room, { ...offer, ...each }))))]);
  await meet(2, [b], server);
  assert.equal(keyOf(b), SECRET.key);
  await meet(3, [a, b], server);
  const key = keyOf(a);
  for (let times = 0; times < 2; times++) lost.changeKey(known(lost));
  await meet(3, [a, b, lost], server);
  assertShutOut([lost], [a, b]);
  assert.equal(keyOf(a), key);
});
