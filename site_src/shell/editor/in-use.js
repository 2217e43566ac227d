// The rules in use on this desk, which a draft starts from and is compared with.

/** @returns {import("../rules/messages.js").Draft | null} Null stands for those that the site was built with. */
export const rulesInUse = () => null;
