// localStorage and sessionStorage, which a browser may refuse. Only what can be lost without harm goes there.

/** @param {"localStorage" | "sessionStorage"} area Even reading this property of the window can throw. */
const guarded = (area) => ({
  /** @param {string} key */
  get(key) {
    try {
      return globalThis[area].getItem(key);
    } catch {
      return null;
    }
  },

  /**
   * @param {string} key
   * @returns {any} Null unless it holds JSON.
   */
  parsed(key) {
    try {
      return JSON.parse(this.get(key) ?? "null");
    } catch {
      return null;
    }
  },

  /**
   * @param {string} key
   * @param {string | null} value Null removes it.
   */
  set(key, value) {
    try {
      if (value === null) globalThis[area].removeItem(key);
      else globalThis[area].setItem(key, value);
    } catch {
      // The page goes on with the value that it holds.
    }
  },
});

export const deviceStorage = guarded("localStorage");
export const tabStorage = guarded("sessionStorage");

/** The hashes of the built packs that this device no longer runs. The call screen tells the crew reference by it. */
export const OUTDATED_PACKS = "shirei.outdated";
