// Whose clock a time was read from, and how far that clock is from this desk's. Pure.

/** @import { CallEvent } from "./event.js" */

/** A smaller skew may be only the network's delay. */
const LEAST_SKEW_MS = 2000;

/**
 * @param {CallEvent[]} events
 * @param {number | null} time
 * @returns {string} The device that recorded an event at that time. Empty if none did, or if it is not known yet.
 */
export const deviceAt = (events, time) => events.find(({ occurred }) => occurred === time)?.device ?? "";

/**
 * An absent desk keeps the skew that it last had, since its calls are the ones that get taken over.
 * @param {Record<string, number>} known By device.
 * @param {{device: string, present: boolean, skew: number}[]} desks
 * @returns {Record<string, number>} Without those that are too small to tell.
 */
export function latestSkews(known, desks) {
  const skews = desks.map(({ device, present, skew }) => [device, present ? skew : known[device]]);
  return Object.fromEntries(skews.filter(([, skew]) => Math.abs(Number(skew)) >= LEAST_SKEW_MS));
}
