// The editor's stored draft (editor/history.js), as far as going live must know it.

export const EDITOR_DRAFT = "editor-draft";

/** @param {any} draft Its locks are left out, since compiling renews them. */
const editsOf = (draft) => JSON.stringify([draft?.changes, draft?.options]);

/**
 * Whether the draft has nothing but what is going live. Left stored, it would be a draft again once that is withdrawn.
 * @param {any} stored
 * @param {string} live The draft of a revision, as JSON.
 */
export const isSpent = (stored, live) => editsOf(stored?.versions?.[stored.at]?.draft) === editsOf(JSON.parse(live));
