/** @param {Uint8Array} bytes */
export const toHex = (bytes) => [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");

/** @param {string} hex */
export const fromHex = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

/** @param {number} bytes */
const randomHex = (bytes) => toHex(crypto.getRandomValues(new Uint8Array(bytes)));

/** `crypto.randomUUID` is missing on plain http. */
export const uniqueId = () => randomHex(12);

export const newTeamKey = () => randomHex(32);
