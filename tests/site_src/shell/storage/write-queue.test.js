import assert from "node:assert/strict";
import { test } from "node:test";
import { WriteQueue } from "../../../../site_src/shell/storage/write-queue.js";

const settle = () => new Promise(setImmediate);

/** A queue over a store whose writes end only when the test says so, on a clock that the test moves. */
function setUp(context, role = "writer") {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const [writes, status, written] = [[], {}, []];
  const store = {
    write: (batch, late, last) => new Promise((resolve, reject) => writes.push({ batch, late, last, resolve, reject })),
    disconnect: context.mock.fn(),
  };
  const queue = new WriteQueue(store, (changes) => Object.assign(status, changes));
  queue.written.on((each) => written.push(each));
  queue.setRole(role);
  return {
    queue,
    store,
    writes,
    status,
    written,
    async add(id, call = "a", type = "answered") {
      queue.save((batch) => batch.events.push({ id, call, type }));
      await settle();
    },
    async finish(epoch = "first") {
      writes.at(-1).resolve({ id: "tablet", seq: 0, epoch });
      await settle();
    },
    async wait(ms) {
      await settle();
      context.mock.timers.tick(ms);
      await settle();
    },
  };
}

const ids = ({ events }) => events.map((event) => event.id);

test("nothing is written until the tab knows whether it has the desk", async (context) => {
  const { queue, writes, add } = setUp(context, "undecided");
  await add(1);
  assert.equal(writes.length, 0);
  queue.setRole("writer");
  await settle();
  assert.deepEqual(ids(writes[0].batch), [1]);
});

test("what one tap saves is written in one transaction", async (context) => {
  const { queue, writes, add } = setUp(context);
  queue.save((batch) => batch.rows.set("a", { id: "a" }));
  await add(1);
  assert.deepEqual([writes.length, ids(writes[0].batch), writes[0].batch.rows.size], [1, [1], 1]);
});

test("saved is reported only when the last write has ended", async (context) => {
  const { queue, writes, status, add, finish } = setUp(context);
  await add(1);
  await add(2);
  assert.deepEqual([writes.length, ids(queue.unsaved())], [1, [1, 2]]);
  await finish();
  assert.deepEqual([status.saved, ids(queue.unsaved())], [false, [2]]);
  await finish();
  assert.deepEqual([status.saved, status.health, ids(queue.unsaved())], [true, "ok", []]);
});

test("text that is being typed is not saved", async (context) => {
  const { queue, status, add, finish } = setUp(context);
  queue.setTyping(true);
  await add(1);
  await finish();
  assert.equal(status.saved, false);
  queue.setTyping(false);
  assert.equal(status.saved, true);
});

test("a failed write is tried again on a new connection, in order, and the newer setting wins", async (context) => {
  const { queue, store, writes, status, add, finish, wait } = setUp(context);
  queue.save((batch) => batch.settings.set("current", "old"));
  await add(1);
  queue.save((batch) => batch.settings.set("current", "new"));
  await add(2);
  const full = new Error("the disk is full");
  writes[0].reject(full);
  await settle();
  assert.deepEqual([status.health, status.error, status.saved], ["failed", full, false]);
  assert.deepEqual([ids(queue.unsaved()), store.disconnect.mock.callCount(), writes.length], [[1, 2], 1, 1]);
  await wait(1000);
  assert.deepEqual([ids(writes[1].batch), writes[1].batch.settings.get("current")], [[1, 2], "new"]);
  await finish();
  assert.deepEqual([status.health, status.error, status.saved], ["ok", "", true]);
});

test("a store that hangs gets twice as long each time, up to 30 s, and 3 s again once it answers", async (context) => {
  const { store, add, finish, wait } = setUp(context);
  async function timesOutAfter(ms) {
    const before = store.disconnect.mock.callCount();
    await wait(ms - 1);
    assert.equal(store.disconnect.mock.callCount(), before);
    await wait(1);
    assert.equal(store.disconnect.mock.callCount(), before + 1);
    await wait(1000);
  }
  await add(1);
  for (const ms of [3000, 6000, 12000, 24000, 30000, 30000]) await timesOutAfter(ms);
  await finish();
  await add(2);
  await timesOutAfter(3000);
});

test("waiting for the disk ends when all is written, or when the time is up", async (context) => {
  const { queue, add, finish, wait } = setUp(context);
  const ended = [];
  await queue.flushed();
  await add(1);
  for (const ms of [500, 2000]) queue.flushed(ms).then(() => ended.push(ms));
  await wait(500);
  assert.deepEqual(ended, [500]);
  await finish();
  assert.deepEqual(ended, [500, 2000]);
});

test("events get their device as soon as it is known, and keep one that they have", async (context) => {
  const { queue, finish } = setUp(context);
  const events = [{ id: "in flight" }, { id: "waiting" }, { id: "later" }, { id: "restored", device: "other" }];
  const devices = () => events.map(({ device }) => device);
  queue.save((batch) => batch.events.push(events[0]));
  await settle();
  queue.save((batch) => batch.desk.push(events[1]));
  assert.deepEqual(devices(), [undefined, undefined, undefined, "other"]);
  await finish();
  queue.save((batch) => batch.events.push(events[2], events[3]));
  assert.deepEqual(devices(), ["tablet", "tablet", "tablet", "other"]);
});

test("a reader that finds the database emptied has a write follow, which reports it", async (context) => {
  const { queue, writes, written, finish } = setUp(context);
  assert.equal(queue.checkDevice({ id: "tablet", seq: 7 }), true);
  await settle();
  assert.deepEqual([queue.deviceId(), writes.length], ["tablet", 0]);
  assert.equal(queue.checkDevice(undefined), false);
  await settle();
  await finish();
  assert.deepEqual([writes[0].last, written[0].wiped], [{ id: "tablet", seq: 7 }, true]);
});

test("a new epoch means that the database was emptied", async (context) => {
  const { written, add, finish } = setUp(context);
  for (const epoch of ["first", "first", "second"]) {
    await add(written.length);
    await finish(epoch);
  }
  assert.deepEqual(
    written.map(({ wiped }) => wiped),
    [false, false, true],
  );
});

test("a tab that takes over does not write back over what the other has restored", async (context) => {
  const { queue, written, add, finish } = setUp(context, "other");
  queue.checkDevice({ id: "tablet", seq: 7, epoch: "first" });
  queue.setRole("writer");
  for (const epoch of ["second", "third"]) {
    await add(written.length);
    await finish(epoch);
  }
  assert.deepEqual(
    written.map(({ wiped }) => wiped),
    [false, true],
  );
});

test("a tab that lost the desk writes what a person entered, and nothing that it only showed", async (context) => {
  const { queue, writes, written, add, finish } = setUp(context);
  await add(0);
  await add(1, "entered");
  await add(2, "entered", "shown");
  await add(3, "only-shown", "shown");
  queue.save(({ desk, rows, views, settings }) => {
    for (const about of ["entered", "only-shown"]) desk.push({ id: about, type: "board_added", data: { about } });
    desk.push({ id: "removed", type: "board_removed", data: { about: "entered" } });
    desk.push({ id: "off", type: "service_changed", data: { unit: "A", off: true } });
    for (const id of ["entered", "only-shown"]) for (const map of [rows, views]) map.set(id, { id });
    for (const name of ["current", "drills", "clock"]) settings.set(name, "before");
  });
  queue.setRole("other");
  queue.save(({ settings }) => settings.set("clock", "after").set("exported", "after"));
  await finish();
  const { batch, late } = writes[1];
  assert.deepEqual([late, ids(batch), [...batch.rows.keys()]], [true, [1, 2], ["entered"]]);
  assert.deepEqual([[...batch.views], [...batch.settings]], [[["entered", null]], [["drills", "before"]]]);
  assert.deepEqual(ids({ events: batch.desk }), ["entered", "off"]);
  await finish();
  assert.deepEqual([written[0].late, written[1].late], [true, true]);
});

test("a tab without the desk leaves the store alone if nothing was entered in it", async (context) => {
  const { writes, status, add } = setUp(context, "other");
  await add(1, "a", "shown");
  assert.deepEqual([writes.length, status.saved], [0, true]);
});
