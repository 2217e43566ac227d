import assert from "node:assert/strict";
import { test } from "node:test";
import { Supervisor } from "../../../../site_src/shell/engine/supervisor.js";

const settle = () => new Promise(setImmediate);

/** A worker that does nothing until the test says so. */
class FakeWorker {
  pending = [];
  stopped = false;

  ask = () => new Promise((resolve, reject) => this.pending.push({ resolve, reject }));

  async reply(value) {
    this.pending.shift().resolve(value);
    await settle();
  }

  stop(error) {
    this.stopped = true;
    for (const { reject } of this.pending.splice(0)) reject(error);
  }
}

/** A supervisor on a clock that the test moves. Its first worker is ready once it has replied. */
function started({ mock }, onFault) {
  mock.timers.enable({ apis: ["setTimeout", "setInterval"] });
  const page = { now: 0, workers: [], causes: [] };
  mock.method(performance, "now", () => page.now);
  const supervisor = new Supervisor({
    create: () => page.workers[page.workers.push(new FakeWorker()) - 1],
    prepare(worker, onCrash) {
      worker.crash = () => onCrash(new Error("out of memory"));
      return worker.ask();
    },
    onChange: (_, cause) => cause && page.causes.push(cause.message ?? cause),
    onFault,
  });
  supervisor.start();
  return {
    ...page,
    supervisor,
    worker: () => page.workers.at(-1),
    request: () => supervisor.request((worker) => worker.ask()).catch((error) => error.message),
    async wait(seconds) {
      for (let passed = 0; passed < seconds; passed++) {
        page.now += 1000;
        mock.timers.tick(1000);
      }
      await settle();
    },
  };
}

async function ready(context, restarts = 0) {
  const engine = started(context);
  await engine.worker().reply();
  for (let count = 0; count < restarts; count++) {
    engine.worker().crash();
    await engine.worker().reply();
  }
  assert.equal(engine.supervisor.status, "ready");
  return engine;
}

test("a slow start is reported, and left to finish", async (context) => {
  const { supervisor, worker, wait, causes } = started(context);
  await wait(600);
  assert.deepEqual([supervisor.status, causes], ["failed", ["no start after 15 s"]]);
  await worker().reply();
  assert.equal(supervisor.status, "ready");
});

for (const [fault, cause] of Object.entries({ crashes: (it) => it.worker().crash(), hangs: (it) => it.wait(15) })) {
  test(`a start from a snapshot that ${fault} is followed by one plain start`, async (context) => {
    const snapshots = [true];
    const engine = started(context, () => snapshots.pop());
    await cause(engine);
    assert.deepEqual(
      [engine.supervisor.status, engine.workers.map((each) => each.stopped)],
      ["starting", [true, false]],
    );
    await cause(engine);
    assert.deepEqual([engine.supervisor.status, engine.workers.length], ["failed", 2]);
  });
}

test("a worker that crashes while it starts is not started again", async (context) => {
  const { supervisor, worker, workers, wait, causes } = started(context);
  worker().crash();
  await wait(20);
  assert.deepEqual([supervisor.status, workers.length, causes], ["failed", 1, ["out of memory"]]);
});

test("a second error from a crashed worker does not stop the one that replaces it", async (context) => {
  const { supervisor, workers, request } = await ready(context);
  const unanswered = [request(), request()];
  workers[0].crash();
  workers[0].crash();
  assert.deepEqual(await Promise.all(unanswered), ["out of memory", "out of memory"]);
  await workers[1].reply();
  assert.deepEqual([supervisor.status, workers.map((each) => each.stopped)], ["ready", [true, false]]);
});

test("nothing is sent to a worker that is still starting", async (context) => {
  const { worker, request } = started(context);
  assert.equal(await request(), "the engine is not running");
  assert.equal(worker().pending.length, 1);
});

test("a worker is restarted after 8 s of silence, but not for being idle", async (context) => {
  const { workers, request, wait } = await ready(context);
  await wait(30);
  const reply = request();
  await wait(7);
  assert.equal(workers.length, 1);
  await wait(1);
  assert.deepEqual([await reply, workers.length], ["no answer after 8 s", 2]);
});

test("a slow worker is kept for as long as it goes on replying, however long the last request waits", async (context) => {
  const { worker, workers, request, wait } = await ready(context);
  const replies = [1, 2, 3].map(request);
  for (const value of ["a", "b", "c"]) {
    await wait(7);
    await worker().reply(value);
  }
  await wait(30);
  assert.deepEqual([await Promise.all(replies), workers.length], [["a", "b", "c"], 1]);
});

test("the fourth crash in quick succession is the last", async (context) => {
  const { supervisor, worker, workers } = await ready(context, 3);
  worker().crash();
  assert.deepEqual([supervisor.status, workers.length, worker().stopped], ["failed", 4, true]);
});

test("a minute of steady running gives the restarts back", async (context) => {
  const { supervisor, worker, workers, wait } = await ready(context, 3);
  await wait(61);
  worker().crash();
  assert.deepEqual([supervisor.status, workers.length], ["starting", 5]);
});

test("with no restart left, a silent worker gives way to the fallback, and is used again if it replies", async (context) => {
  const { supervisor, worker, request, wait } = await ready(context, 3);
  request();
  await wait(100);
  assert.deepEqual([supervisor.status, worker().stopped], ["failed", false]);
  await worker().reply("late");
  assert.equal(supervisor.status, "ready");
});

test("its late replies are dropped, because the fallback has taken the call further since", async (context) => {
  const { worker, request, wait } = await ready(context, 3);
  const replies = [request(), request()];
  await wait(20);
  await worker().reply("late");
  replies.push(request());
  await worker().reply("late too");
  await worker().reply("new");
  assert.deepEqual(await Promise.all(replies), ["no answer after 8 s", "no answer after 8 s", "new"]);
});

test("but it is stopped after two minutes, so that it does not use a processor for ever", async (context) => {
  const { supervisor, worker, workers, request, wait, causes } = await ready(context, 3);
  request();
  await wait(120);
  assert.deepEqual(causes, ["no answer after 8 s", "no answer after 120 s"]);
  assert.deepEqual([supervisor.status, workers.length, worker().stopped], ["failed", 4, true]);
});
