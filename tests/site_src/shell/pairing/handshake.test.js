import assert from "node:assert/strict";
import { test } from "node:test";
import { readCode } from "../../../../site_src/shell/pairing/code.js";
import { Handshake } from "../../../../site_src/shell/pairing/handshake.js";
import { uniqueId } from "../../../../site_src/shell/util/ids.js";
import { Device, settled } from "./wifi.js";

const newSecret = (id = uniqueId()) => ({ id, key: uniqueId().repeat(3).slice(0, 64), demonstration: false });
const desks = [];

function newDesk(options = {}) {
  const desk = {
    device: new Device(),
    id: uniqueId().slice(0, 8),
    secret: null,
    generation: 0,
    adopted: 0,
    admitted: 0,
  };
  Object.assign(desk, { alone: !options.secret, demonstration: false, hub: false, webRtc: true }, options);
  const meets = (other) => other.secret?.key === desk.secret?.key && (desk.hub || (desk.adopted && other.adopted));
  desk.handshake = new Handshake({
    standing: () => ({ ...desk, device: desk.id, team: desk.secret?.id.slice(0, 8) ?? "" }),
    connect: async () => (desk.webRtc ? desk.device.connect() : null),
    async admit(isMember) {
      desk.secret ??= newSecret();
      const tag = isMember ? "" : `T${++desk.admitted}`;
      return { secret: desk.secret, generation: desk.generation, giver: uniqueId(), tag };
    },
    join: async (admission) => Boolean(Object.assign(desk, admission)),
    adopt: () => desk.adopted++,
    isPresent: (id) => desks.some((other) => other.id === id && meets(other)),
    hasServer: () => desk.hub,
  });
  desks.push(desk);
  return desk;
}

const standing = ({ handshake }) => `${handshake.stage} ${handshake.problem}`.trim();

async function wait(seconds, ...some) {
  for (let second = 0; second < seconds; second++) for (const { handshake } of some) await handshake.tick();
}

/** WebCrypto takes real time, so no simulated second passes here. */
async function until(desk, expected) {
  for (const end = performance.now() + 20000; standing(desk) !== expected && performance.now() < end; ) {
    await Promise.all([desk.handshake.check(), settled()]);
  }
  assert.equal(standing(desk), expected);
}

const show = (from, to) => to.handshake.take(from.handshake.code);

async function exchange(inviter, replier) {
  await inviter.handshake.invite();
  await show(inviter, replier);
  await show(replier, inviter);
}

async function pair(inviter, replier) {
  await exchange(inviter, replier);
  for (const desk of [inviter, replier]) await until(desk, "done");
  assert.deepEqual([inviter.secret, inviter.generation], [replier.secret, replier.generation]);
}

test("no team is begun, and no key given, until each desk has read the other's code", async () => {
  const [a, b] = [newDesk(), newDesk()];
  await a.handshake.invite();
  await show(a, b);
  await wait(60, a, b);
  assert.deepEqual([a.secret, b.secret, standing(a), standing(b)], [null, null, "invited", "replied"]);
  await show(b, a);
  await until(b, "done");
  assert.deepEqual([b.secret, a.adopted, b.adopted], [a.secret, 1, 1]);
});

test("the team's key stands whichever desk invites, and so does its later key", async () => {
  for (const swap of [(x, y) => [x, y], (x, y) => [y, x]]) {
    const secret = newSecret();
    const others = [
      {},
      { secret: newSecret(), alone: true },
      { secret: newSecret(secret.id), generation: 1 },
      { secret, generation: 2 },
    ];
    for (const other of others) {
      const member = newDesk({ secret, generation: 2 });
      const joiner = newDesk(other);
      await pair(...swap(member, joiner));
      assert.equal(joiner.tag ?? "", other.secret?.id === secret.id ? "" : "T1", "only a newcomer gets a tag");
      assert.deepEqual([member.secret, member.generation], [secret, 2]);
    }
  }
});

test("a desk leaves another team only with consent", async () => {
  const [a, b] = [newDesk({ secret: newSecret() }), newDesk({ secret: newSecret() })];
  const { secret } = a;
  await a.handshake.invite();
  await show(a, b);
  assert.deepEqual([standing(b), b.handshake.code, b.device.made], ["leaving", "", 0]);
  await b.handshake.consent();
  await show(b, a);
  await until(b, "done");
  assert.deepEqual(b.secret, secret);
});

test("an invitation works once", async () => {
  const [a, b, c] = [newDesk(), newDesk(), newDesk()];
  await a.handshake.invite();
  const invitation = a.handshake.code;
  await show(a, c);
  await show(a, b);
  await show(b, a);
  await show(c, a);
  assert.equal(a.handshake.problem, "used");
  await until(b, "done");
  await until(a, "done");
  await show(c, a);
  assert.deepEqual([standing(a), c.secret], ["idle used", null]);
  b.adopted = 0; // Its link is lost.
  await b.handshake.take(invitation);
  assert.equal(standing(b), "idle used");
});

test("a success is never shown with a problem, and its own codes can be read again", async () => {
  const [a, b] = [newDesk(), newDesk()];
  await a.handshake.invite();
  const invitation = a.handshake.code;
  await show(a, b);
  const reply = b.handshake.code;
  await show(b, a);
  for (const desk of [a, b]) await until(desk, "done");
  await a.handshake.take("hello");
  assert.equal(standing(a), "idle foreign");
  await a.handshake.take(reply);
  await b.handshake.take(invitation);
  assert.deepEqual([standing(a), standing(b), a.adopted, b.adopted], ["done", "done", 1, 1]);
});

test("an invitation expires after ten minutes, asleep or with the clock set back, and when it is replaced", async (t) => {
  const now = Date.now();
  const endings = [
    (a) => wait(600, a),
    () => t.mock.method(Date, "now", () => now + 11 * 60000),
    (a) => t.mock.method(Date, "now", () => now - 3600000) && wait(600, a),
    (a) => a.handshake.invite(),
    (a) => a.handshake.cancel(),
  ];
  for (const end of endings) {
    const [a, b] = [newDesk({ secret: newSecret() }), newDesk()];
    await a.handshake.invite();
    await show(a, b);
    const [waiting] = a.device.peers();
    await end(a);
    await show(b, a);
    assert.deepEqual([a.handshake.problem, b.secret, a.device.peers().includes(waiting)], ["expired", null, false]);
    t.mock.restoreAll();
  }
});

test("a wrong code is named, and the invitation stays open", async () => {
  const [a, b, demo, x, y] = [newDesk(), newDesk(), newDesk({ demonstration: true }), newDesk(), newDesk()];
  for (const { handshake } of [a, demo, x]) await handshake.invite();
  await show(x, y);
  const { code } = a.handshake;
  const wrong = { own: code, demonstration: demo.handshake.code, unasked: y.handshake.code, foreign: "hello" };
  for (const [problem, text] of Object.entries({ ...wrong, partial: code.slice(0, 99) })) {
    await a.handshake.take(text);
    assert.deepEqual([standing(a), a.handshake.code], [`invited ${problem}`, code]);
  }
  assert.equal(await b.handshake.take(code.slice(0, 99), false), false);
  assert.equal(standing(b), "idle");
});

test("desks that cannot connect say why", async () => {
  const [a, b, old] = [newDesk(), newDesk(), newDesk({ webRtc: false })];
  b.device.online = false;
  await exchange(a, b);
  await wait(30, a);
  await old.handshake.invite();
  assert.deepEqual([a, b, old].map(standing), ["idle unreachable", "replied no_network", "idle no_webrtc"]);
  assert.deepEqual([a.secret, a.device.peers()], [null, []]);
});

test("with a hub and no direct link, a third code brings the key, to the desk that replied and no other", async () => {
  const [a, b, c] = [1, 2, 3].map((n) => newDesk({ hub: true, webRtc: n === 1 }));
  await a.handshake.invite();
  await show(a, c);
  await show(a, b);
  await show(b, a);
  await wait(6, a);
  assert.equal(standing(a), "key");
  assert.ok(!Buffer.from((await readCode(a.handshake.code)).sealed, "hex").includes(a.secret.key));
  await show(a, c);
  assert.deepEqual([standing(c), c.secret], ["replied damaged", null]);
  await show(a, b);
  for (const desk of [a, b]) await until(desk, "done");
  assert.deepEqual(b.secret, a.secret);
});

test("with a hub, a newcomer that invites needs no third code", async () => {
  await pair(newDesk({ hub: true, webRtc: false }), newDesk({ hub: true, secret: newSecret() }));
});
