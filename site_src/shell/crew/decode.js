// Decodes a QR code. The library is large, so only workers/qr-worker.js and the crew's scanning page import this.
import decode from "qr/decode.js";

/** By default the library gives up after one frame's time, and so would miss a dense code on a slow device. */
const TIME_LIMIT_MS = 300;

/** @param {ImageData} picture */
export function decodeQr(picture) {
  try {
    return decode(picture, { timeLimit: TIME_LIMIT_MS });
  } catch {
    return null;
  }
}
