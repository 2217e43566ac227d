// The types of the director's keys and the signed revisions of the rules. engine/shirei/_ledger.py describes each key.

/**
 * @typedef {object} DirectorKey
 * @property {string} by
 * @property {string} at
 * @property {string} public
 * @property {number} iterations
 * @property {string} salt
 * @property {string} locked
 * @property {string[]} earlier
 * @property {string} signature
 * @property {string} [endorsement]
 */

/**
 * @typedef {object} Revision
 * @property {number} number
 * @property {string} by
 * @property {string} at When it was approved.
 * @property {number} [restores]
 * @property {Record<string, string>} clinical
 * @property {string} draft
 * @property {string} signature
 */

/** @typedef {{keys: DirectorKey[], revisions: Revision[]}} Ledger */

/**
 * What one device stores. Its signatures were checked as they came in.
 * @typedef {object} DeskLedger
 * @property {DirectorKey[]} keys
 * @property {Revision[]} revisions Oldest first.
 * @property {string[]} disowned The signatures of those that the last key does not vouch for. They are only history.
 * @property {{time: number, signature: string}[]} used When each revision went live here, oldest first.
 * @property {{at: string, public: string, standing?: true}[]} dropped The keys that a person here gave up as lost.
 *   `standing` lasts until the desk has a key again.
 */

/**
 * A revision as one version of the app runs it.
 * @typedef {object} Edition
 * @property {string} build
 * @property {string} signature The revision's.
 * @property {string} draft
 * @property {{id: string, hash: string, options: Record<string, boolean | number>, clinical: string}[]} packs Those
 *   that differ from the site's.
 * @property {Record<string, string>} files They stand in for the site's, by name, as gzipped base64.
 */

export {};
