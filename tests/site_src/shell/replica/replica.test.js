import assert from "node:assert/strict";
import { test } from "node:test";
import { teamCipher } from "../../../../site_src/shell/replica/cipher.js";
import { MESSAGE_RATE, MOST_FRAME_BYTES } from "../../../../site_src/shell/replica/limits.js";
import { DAY_MS, Network, SECRET, SimulatedServer } from "./network.js";

const PLACE = "栄3-1 Sakura Heights";
const OPENED = { pack: "p", hash: "0".repeat(64), label: "1" };

/** Desks a, b, c... with these options, none of them linked. */
async function team(...options) {
  const network = new Network();
  const desks = options.map((each, at) => network.desk("abcdefgh"[at], each));
  await network.settle();
  return [network, ...desks];
}

/** The same, each linked to one server, and again whenever its rooms change. */
async function onServer(...options) {
  const [network, ...desks] = await team(...options);
  const server = new SimulatedServer();
  const run = (seconds, some = desks) => network.run(seconds, () => some.map((desk) => network.link(desk, server)));
  await run(1);
  return [{ network, server, run }, ...desks];
}

/** Every event that a server's documents hold, as one with the key reads them. */
async function carriedBy(server, secret = SECRET) {
  const [cipher, events] = [await teamCipher(secret), []];
  for (const [room, doc] of server.docs) {
    for (const entry of doc.getArray("entries")) events.push(...((await cipher.unseal(room, entry))?.events ?? []));
  }
  return events;
}

/** Puts a parcel on the server as a desk with the key could, whatever it holds. */
async function plant(server, room, parcel) {
  const sealed = await (await teamCipher(SECRET)).seal(room, parcel);
  server.doc(room).getArray("entries").push([sealed]);
}

test("a third desk joins through either, and the others carry on when the middle one goes", async () => {
  const [network, a, b, c] = await team({}, {}, {});
  a.note("x", "before the link");
  network.link(a, b);
  network.link(b, c);
  await network.run(1);
  c.note("y", "live");
  await network.settle();
  assert.deepEqual(
    [a.ids(), c.ids(), a.present()],
    [
      ["a-1", "c-1"],
      ["a-1", "c-1"],
      ["b", "c"],
    ],
  );
  network.cut(a, b);
  network.cut(b, c);
  a.note("x", "cut off");
  await network.settle();
  assert.deepEqual(a.present(), []);
  network.link(a, c);
  await network.run(1);
  assert.deepEqual([c.ids(), a.present()], [["a-1", "a-2", "c-1"], ["c"]]);
});

test("neither the network nor a server sees a text, a name or an id", async () => {
  const [{ network, server, run }, a, b] = await onServer({}, {});
  network.link(a, b);
  a.note("the-call-id", PLACE);
  a.replica.setPresence("North desk", { call: "the-call-id" });
  a.replica.publish({ texts: [{ id: "t", name: "local", device: "a", time: 1, text: "direct line" }] });
  await run(5);
  assert.deepEqual([b.news[0].data.text, b.others[0].name, b.texts[0].text], [PLACE, "North desk", "direct line"]);
  const seen = Buffer.concat([...network.traffic, ...server.entries()]);
  for (const text of [PLACE, "the-call-id", "North desk", "direct line", SECRET.id])
    assert.ok(!seen.includes(text), text);
});

for (const [name, secret] of [
  ["another key", { ...SECRET, key: "3".repeat(64) }],
  ["the demonstration", { ...SECRET, demonstration: true }],
]) {
  test(`a desk with ${name} is sent nothing but the challenge, and shares no room of events`, async () => {
    const [network, a, b] = await team({}, { secret });
    a.note("x", PLACE);
    network.link(a, b);
    await network.run(11);
    assert.deepEqual([b.ids(), a.others, [...a.closes, ...b.closes][0]], [[], [], "key"]);
    assert.ok(network.traffic.every(([kind]) => kind <= 2));
    const shared = a.rooms.filter((room) => b.rooms.includes(room));
    assert.deepEqual(shared, secret.demonstration ? [] : [a.rooms[1]]);
  });
}

test("a link that only echoes does not pass for a desk", async () => {
  const [network, a] = await team({});
  let sent = 0;
  a.ends.set(99, { send: (frame) => ++sent < 100 && a.replica.receive(99, frame), cut: () => {} });
  a.replica.openPeer(99);
  await network.run(11);
  assert.deepEqual(a.closes, ["key"]);
});

test("a long text goes in frames that a data channel takes", async () => {
  const [network, a, b] = await team({}, {});
  network.link(a, b);
  await network.run(1);
  const pack = { hash: "a".repeat(64), text: "長".repeat(2e6) };
  a.replica.publish({ packs: [pack] });
  a.replica.publish({ packs: [pack] });
  await network.settle();
  assert.deepEqual(b.packs, [pack]);
  assert.equal(Math.max(...network.traffic.map(({ length }) => length)), MOST_FRAME_BYTES);
});

test("reloading publishes nothing twice, and nor do desks that all bring the same calls", async () => {
  const [{ server, run }, a, b, c] = await onServer({}, {}, {});
  for (const desk of [a, b, c]) desk.note(desk.device, PLACE);
  await run(1);
  b.reload();
  await run(5);
  assert.equal((await carriedBy(server)).length, 3);
  a.changeKey(["b", "c"]);
  await run(8);
  assert.equal((await carriedBy(server, a.membership.secret)).length, 3);
});

test("what a server deletes is published again", async () => {
  const [{ network, server, run }, a, b] = await onServer({}, {});
  a.note("x", PLACE);
  await run(1);
  server.doc(a.rooms.at(-1)).getArray("entries").delete(0);
  await run(6);
  const c = network.desk("c");
  await run(2, [c]);
  assert.deepEqual([b.ids(), c.ids()], [["a-1"], ["a-1"]]);
});

test("purged text leaves the server, and no desk puts it back", async () => {
  const [{ network, server, run }, a, b] = await onServer({}, {});
  const event = a.note("x", PLACE);
  await run(1);
  a.replica.scrub([{ ...event, data: { field: "place", text: "", redacted: true } }]);
  await run(6);
  b.reload();
  const c = network.desk("c");
  await run(6, [b, c]);
  const texts = (events) => events.map(({ data }) => data.text);
  assert.deepEqual([texts(await carriedBy(server)), texts(c.news), texts(b.news)], [[""], [""], [PLACE]]);
});

test("a day is dropped whole, and only what still travels moves to the new one", async () => {
  const [{ network, run }, a] = await onServer({});
  a.note("finished", PLACE);
  a.note("waiting", PLACE);
  await run(1);
  a.travels = ({ call }) => call === "waiting";
  const first = a.rooms.at(-1);
  network.time += 3 * DAY_MS;
  const b = network.desk("b");
  await run(8, [a, b]);
  assert.deepEqual([b.ids(), a.rooms.length, a.rooms.includes(first)], [["a-2"], 5, false]);
});

for (const skew of [-56 * 365 * DAY_MS, -90000, 400 * DAY_MS]) {
  test(`a desk whose clock is ${skew} ms out loses nothing, and is seen to be`, async () => {
    const [{ run }, a, b] = await onServer({}, { skew });
    for (const desk of [a, b]) desk.note(desk.device, PLACE);
    await run(8);
    assert.deepEqual([a.ids(), b.ids(), a.rooms], [["a-1", "b-1"], ["a-1", "b-1"], b.rooms]);
    assert.deepEqual([a.others[0].skew, b.others[0].skew], [skew, -skew]);
  });
}

test("drills and the demonstration's calls are neither sent nor taken, and nor is what an import would refuse", async () => {
  const [{ server, run }, a, b] = await onServer({}, {});
  const note = a.event("x", "noted", { field: "place", text: PLACE });
  const faulty = [
    { ...note, stream: "drill" },
    { ...note, stream: "desk" },
    { ...note, n: "1" },
    { ...note, data: { ...note.data, deep: JSON.parse(`${"[".repeat(20)}${"]".repeat(20)}`) } },
    a.event("y", "opened", { ...OPENED, demonstration: true }),
    a.event("z", "opened", { ...OPENED, drill: {} }),
    { ...note, format: 3 },
  ];
  a.replica.publish({ events: faulty });
  await run(1);
  assert.deepEqual(server.entries(), []);
  for (const event of [...faulty, null]) {
    await plant(server, a.rooms.at(-1), { events: [a.event("w", "held", {}), event] });
    await run(0);
  }
  assert.deepEqual([b.ids(), b.refusals], [[], [...Array(6).fill("damaged"), "newer", "damaged"]]);
});

test("an entry without the key, or from another day, is refused, and the rest go on", async () => {
  const [{ server, run }, a, b] = await onServer({}, {});
  const moved = await (await teamCipher(SECRET)).seal(a.rooms[2], { events: [a.event("x", "held", {})] });
  for (const entry of [moved, Uint8Array.of(1, 2), "text"]) {
    server.doc(a.rooms.at(-1)).getArray("entries").push([entry]);
    await run(0);
  }
  a.note("x", PLACE);
  await run(0);
  assert.deepEqual([b.ids(), b.refusals], [["a-2"], ["key", "key", "damaged"]]);
});

test("a link is closed if it brings a damaged message, one too long, or too many", async () => {
  const [{ run }, a] = await onServer({});
  const [first, second, third] = a.ends.keys();
  a.replica.receive(first, Uint8Array.of(0, 2, 3, 255, 255, 255));
  a.replica.receive(second, new Uint8Array(64e6 + 1));
  for (let count = 0; count <= MESSAGE_RATE.burst; count++) a.replica.receive(third, Uint8Array.of(9));
  await run(0);
  assert.deepEqual(a.closes, ["damaged", "limit", "limit"]);
});

test("a link that goes silent is noticed and closed, and a quiet server's is kept", async () => {
  const [network, a, b] = await team({}, {});
  const wire = network.link(a, b);
  await network.run(4);
  wire.deaf = true;
  const cutAt = network.time;
  await network.run(11);
  assert.deepEqual([a.present(), a.membership.desks[0].heard], [[], cutAt]);
  await network.run(5);
  assert.deepEqual([...a.closes, ...b.closes][0], "silent");
  const [{ run }, alone] = await onServer({});
  await run(70);
  assert.deepEqual(alone.closes, []);
});

test("a desk that leaves is no longer waited for", async () => {
  const [{ run }, a, b] = await onServer({}, {});
  b.replica.leave();
  await run(1);
  assert.deepEqual([a.others, a.membership.desks], [[], []]);
});

const listed = (desk) => desk.others.map(({ device, present }) => (present ? device : `${device} absent`)).sort();

/** a and b are linked. c was, and has been gone for a minute. */
async function withOneGone(...more) {
  const [network, a, b, c, ...rest] = await team({}, { skew: 3600000 }, {}, ...more);
  network.link(a, b);
  network.link(b, c);
  await network.run(4);
  network.cut(b, c);
  await network.run(60);
  return [network, a, b, c, ...rest];
}

test("a newcomer waits for a desk that it never met, since the time that it went by the newcomer's clock", async () => {
  const [network, a, b, c, d] = await withOneGone({ skew: -60000 });
  network.link(b, d);
  await network.settle();
  assert.deepEqual(listed(d), ["a", "b", "c absent"]);
  const stored = (desk) => desk.membership.desks.find(({ device }) => device === "c");
  assert.deepEqual(stored(d), { ...stored(a), name: "desk c", heard: stored(a).heard - 60000 });
  network.link(c, d);
  await network.run(1);
  assert.deepEqual([listed(d), listed(c)].map(String), ["a,b,c", "a,b,d"]);
});

test("a desk that is removed on one desk is removed on all, even after a reload, until its own heartbeat", async () => {
  const [network, a, b, c] = await withOneGone();
  a.replica.forget("c");
  await network.run(1);
  a.reload();
  await network.run(5, () => network.link(a, b));
  assert.deepEqual([listed(a), listed(b)], [["b"], ["a"]]);
  network.link(b, c);
  await network.run(1);
  assert.deepEqual([listed(a), a.membership.removed], [["b", "c"], {}]);
});

test("a desk that missed a farewell learns of it", async () => {
  const [network, a, b, c] = await withOneGone();
  b.replica.leave();
  await network.run(1);
  network.cut(a, b);
  await network.run(5, () => network.link(a, c));
  assert.deepEqual([listed(a), listed(c)], [["c"], ["a"]]);
});

test("in any order of meetings, all wait for a desk if and only if one of them heard it after its removal", async () => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 16; seed++) {
    const network = new Network(seed);
    const { pick, chance } = network.random;
    const [gone, ...desks] = [..."xabc"].map((device) => network.desk(device, { skew: pick([0, -9e5, 7e6]) }));
    const meet = async (...some) => {
      const wires = some.slice(1).map((other) => network.link(some[0], other));
      await network.run(5);
      for (const wire of wires) wire.cut();
      await network.run(1);
    };
    await meet(gone, ...desks);
    let isWaitedFor = true;
    for (let step = 0; step < 5; step++) {
      const desk = pick(desks);
      if (chance(0.2)) desk.reload();
      const move = pick(["gossip", "hear", "remove", "remove"]);
      if (move === "gossip") await meet(desk, pick(desks.filter((other) => other !== desk)));
      if (move === "hear") {
        await meet(desk, gone);
        isWaitedFor = true;
      }
      if (move === "remove" && listed(desk).includes("x absent")) {
        desk.replica.forget("x");
        isWaitedFor = false;
      }
      await network.run(1);
    }
    await meet(...desks);
    for (const desk of desks) assert.equal(listed(desk).includes("x absent"), isWaitedFor, `seed ${seed}`);
    outcomes.add(isWaitedFor);
  }
  assert.equal(outcomes.size, 2);
});

test("of the absent desks in a heartbeat, a damaged one is skipped, and no more than 100 are kept", async () => {
  const [network, a] = await team({});
  const good = Array.from({ length: 120 }, (_, n) => ({ device: `x${n}`, name: "", publicKey: "", heard: 1 }));
  const bad = [{ name: 7 }, { heard: "noon" }, { device: "no id" }].map((each) => ({ ...good[119], ...each }));
  const z = network.desk("z");
  z.membership.desks = [...bad.map((each, n) => ({ ...each, device: `${each.device}${n}` })), ...good];
  z.membership.desks.unshift({ ...good[0], device: "a" });
  z.reload();
  network.link(z, a);
  await network.run(1);
  assert.deepEqual(
    a.others.map(({ device }) => device),
    ["z", ...good.slice(0, 99).map(({ device }) => device)],
  );
});
