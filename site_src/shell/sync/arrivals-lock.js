// Lets an import have the store to itself while it writes. Other desks' events wait in the inbox meanwhile.
import { serialQueue } from "../util/async.js";

const state = { held: false };

/** The inbox stores each few calls in its turn. */
export const inArrivalsTurn = serialQueue();
export const arrivalsHeld = () => state.held;

/**
 * @template T
 * @param {() => Promise<T>} work
 */
export const withoutArrivals = (work) =>
  inArrivalsTurn(async () => {
    state.held = true;
    try {
      return await work();
    } finally {
      state.held = false;
    }
  });
