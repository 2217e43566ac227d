// Keeps the engine's worker running: restarts one that crashes or hangs, and waits for one that is only slow.

/** @typedef {"starting" | "ready" | "failed"} EngineStatus While it is not `ready`, the fallback shows the call. */

const START_S = 15;
/** A worker that owes a reply and sends none for this long is taken to hang. */
const SILENCE_S = 8;
/** With no restart left, a silent worker is given this long in all before it is stopped. */
const LAST_SILENCE_S = 120;
const MOST_RESTARTS = 3;
/** A worker that has been ready for this long gets all its restarts back. */
const STEADY_MS = 60000;

/** Watches one worker's replies. */
const newWatchdog = () => ({
  /** @type {Set<(error: Error) => void>} Rejects each request that the worker has not answered. */
  unanswered: new Set(),
  silentFor: 0,
  timer: /** @type {ReturnType<typeof setInterval> | undefined} */ (undefined),
});

/** @template {{stop(error?: Error): void}} W */
export class Supervisor {
  /** @type {EngineStatus} */
  status = "starting";
  /** @type {W | null} */
  #worker = null;
  #restarts = 0;
  #readyAt = 0;
  #watchdog = newWatchdog();
  #hooks;

  /**
   * @param {object} hooks
   * @param {() => W} hooks.create
   * @param {(worker: W, onCrash: (error: Error) => void) => Promise<unknown>} hooks.prepare Resolves when it is ready.
   * @param {(status: EngineStatus, cause?: unknown) => void} hooks.onChange
   * @param {() => boolean} [hooks.onFault] True if the next worker will start in another way, and so may not fail.
   */
  constructor(hooks) {
    this.#hooks = hooks;
  }

  async start() {
    this.#stop();
    const worker = this.#hooks.create();
    this.#worker = worker;
    this.#become("starting");
    // A slow start is left to finish, but the dispatcher is told not to count on it.
    const slow = () => {
      if (worker !== this.#worker) return;
      if (this.#hooks.onFault?.()) this.start();
      else this.#become("failed", `no start after ${START_S} s`);
    };
    const timer = setTimeout(slow, START_S * 1000);
    await this.#hooks.prepare(worker, (error) => this.fail(worker, error)).catch((error) => this.fail(worker, error));
    clearTimeout(timer);
    if (worker === this.#worker) this.#become("ready");
  }

  /**
   * Sends a request to the worker, and watches for the reply.
   * @template T
   * @param {(worker: W) => Promise<T>} send
   * @returns {Promise<T>}
   */
  request(send) {
    const [worker, watchdog] = [this.#worker, this.#watchdog];
    return new Promise((resolve, reject) => {
      if (!worker || this.status !== "ready") throw new Error("the engine is not running");
      const reply = send(worker);
      // Ticks are counted, not time: a page that was itself frozen or asleep has had no chance to hear the reply.
      if (watchdog.unanswered.size === 0) watchdog.timer = setInterval(() => this.#tick(worker), 1000);
      watchdog.unanswered.add(reject);
      reply.then(resolve, reject).then(() => {
        // Any reply shows that the worker is alive, however long the queue behind it is.
        watchdog.silentFor = 0;
        watchdog.unanswered.delete(reject);
        if (watchdog.unanswered.size === 0) clearInterval(watchdog.timer);
        if (worker === this.#worker && this.status !== "ready") this.#become("ready");
      });
    });
  }

  /**
   * Stops this worker, and starts another if a restart is left. A worker that was already replaced is ignored.
   * @param {W} worker
   * @param {Error} error
   */
  fail(worker, error) {
    if (worker !== this.#worker) return;
    const [restart, otherWay] = [this.#mayRestart(), this.#hooks.onFault?.()];
    this.#stop(error);
    if (!restart && !otherWay) return this.#become("failed", error);
    if (restart) this.#restarts++;
    this.start();
  }

  /** A worker that fails before it is ready would fail again. */
  #mayRestart() {
    if (this.status !== "ready") return false;
    if (performance.now() - this.#readyAt > STEADY_MS) this.#restarts = 0;
    return this.#restarts < MOST_RESTARTS;
  }

  /** @param {W} worker */
  #tick(worker) {
    const seconds = ++this.#watchdog.silentFor;
    if (seconds !== SILENCE_S && seconds !== LAST_SILENCE_S) return;
    const error = new Error(`no answer after ${seconds} s`);
    if (seconds === LAST_SILENCE_S || this.#mayRestart()) return this.fail(worker, error);
    // It may only be slow, and is ready again if it replies. The reply itself would be behind the fallback's view.
    for (const reject of this.#watchdog.unanswered) reject(error);
    this.#become("failed", error);
  }

  /** @param {Error} [error] */
  #stop(error) {
    this.#worker?.stop(error);
    this.#worker = null;
    clearInterval(this.#watchdog.timer);
    this.#watchdog = newWatchdog();
  }

  /**
   * @param {EngineStatus} status
   * @param {unknown} [cause]
   */
  #become(status, cause) {
    this.status = status;
    if (status === "ready") this.#readyAt = performance.now();
    this.#hooks.onChange(status, cause);
  }
}
