// How an approval is typed and shown. engine/shirei/_approval.py has the same length of hash.

/** @param {string} hash As people read it out and compare it. */
export const shortHash = (hash) => hash.slice(0, 12);

/** @param {string} typed The approver's role and name, on one line. */
export const approverName = (typed) => typed.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim();
