/** @param {Uint8Array} bytes */
export const toHex = (bytes) => [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");

/** `crypto.randomUUID` is missing on plain http. */
export const uniqueId = () => toHex(crypto.getRandomValues(new Uint8Array(12)));
