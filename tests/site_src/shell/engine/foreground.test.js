import assert from "node:assert/strict";
import { test } from "node:test";
import { Foreground } from "../../../../site_src/shell/engine/foreground.js";

const settle = () => new Promise(setImmediate);

/** Waits for quiet on a clock that only `pass` moves. */
function waiting(t, foreground) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const state = { quiet: false };
  foreground.quiet().then(() => Object.assign(state, { quiet: true }));
  return async (ms) => {
    await settle();
    t.mock.timers.tick(ms);
    await settle();
    return state.quiet;
  };
}

test("with no tap, work that can wait goes straight on", async (t) => {
  assert.equal(await waiting(t, new Foreground())(0), true);
});

test("it waits for as long as the dispatcher keeps tapping", async (t) => {
  const foreground = new Foreground();
  foreground.touched();
  const pass = waiting(t, foreground);
  for (let tap = 0; tap < 5; tap++) {
    await settle();
    foreground.touched();
    assert.equal(await pass(400), false);
  }
  assert.equal(await pass(400), true);
});

test("it waits for a tap's reply, however slow, and goes on if that fails", async (t) => {
  const [foreground, worker] = [new Foreground(), {}];
  const reply = foreground.track(new Promise((_, reject) => Object.assign(worker, { reject })));
  const pass = waiting(t, foreground);
  assert.equal(await pass(60000), false);
  worker.reject(new Error("stopped"));
  await assert.rejects(reply);
  assert.equal(await pass(400), true);
});
