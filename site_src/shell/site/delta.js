// Puts together a file that the build stored as its difference from another (engine/shirei_build/_render/site/deltas.py).

/** @typedef {{length: number, adler32: number, pieces: (string | [skip: number, length: number])[]}} Delta */

const ADLER_MODULUS = 65521;
/** Within this many bytes, both sums stay small integers. */
const ADLER_RUN = 2048;

/** @param {Uint8Array} bytes */
function adler32(bytes) {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low += bytes[at];
      high += low;
    }
    [low, high] = [low % ADLER_MODULUS, high % ADLER_MODULUS];
  }
  return high * 0x10000 + low;
}

/**
 * The file's bytes, or null if this is not the base that it was made against, as when a host is halfway through an update.
 * @param {Uint8Array} base
 * @param {Delta} delta
 */
export function applyDelta(base, delta) {
  try {
    const bytes = joined(base, delta);
    return adler32(bytes) === delta.adler32 ? bytes : null;
  } catch {
    return null; // The delta itself is damaged.
  }
}

/** @type {(base: Uint8Array, delta: Delta) => Uint8Array} */
function joined(base, { length, pieces }) {
  const [bytes, encoder] = [new Uint8Array(length), new TextEncoder()];
  let [written, copied] = [0, 0];
  for (const piece of pieces) {
    if (typeof piece === "string") {
      written += encoder.encodeInto(piece, bytes.subarray(written)).written;
    } else {
      const start = copied + piece[0];
      copied = start + piece[1];
      bytes.set(base.subarray(start, copied), written);
      written += piece[1];
    }
  }
  return bytes;
}
