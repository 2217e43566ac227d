// The worker does one thing at a time. This tells work that can wait when the dispatcher's taps have no need of it.

import { sleep } from "../util/async.js";

/** Long enough for a tap's likely successors to be prerendered, and for a finger that is down to come up. */
const QUIET_MS = 400;

export class Foreground {
  /** @type {Set<Promise<unknown>>} */
  #pending = new Set();
  #activity = 0;
  /** The count of activity when it was last found to be quiet. */
  #quietAt = 0;

  /** A finger or a key is down, so a tap is about to need the worker. */
  touched() {
    this.#activity++;
  }

  /**
   * Notes a request that the dispatcher is waiting for.
   * @template T
   * @param {Promise<T>} reply
   */
  track(reply) {
    /** @type {() => boolean} */
    const done = () => this.#pending.delete(settled);
    const settled = reply.then(done, done);
    this.#pending.add(settled);
    this.#activity++;
    return reply;
  }

  /** Resolves once the requests made so far have been answered. */
  async replied() {
    await Promise.all(this.#pending);
  }

  /** Resolves at once if nothing has happened since it last did, and otherwise after the next pause. */
  async quiet() {
    while (this.#quietAt !== this.#activity) {
      const before = this.#activity;
      await this.replied();
      await sleep(QUIET_MS);
      if (before === this.#activity) this.#quietAt = before;
    }
  }
}
