// The shapes that pass between the page, its store and the engine. docs/records.md describes the stored ones.

/**
 * @typedef {object} CallEvent
 * @property {number} format
 * @property {string} id Unique, so that a write can be tried again without doubling it.
 * @property {"call" | "drill"} stream
 * @property {string} call
 * @property {number} n Its place in the call, which holds across devices.
 * @property {string} type
 * @property {Record<string, any>} data
 * @property {number} occurred
 * @property {number} recorded
 * @property {string} [device] Given by the store, with `seq`.
 * @property {number} [seq]
 */

/**
 * @typedef {object} View What to paint: made by the engine now, or by the same engine at build time.
 * @property {Record<string, string>} parts HTML by name, but for `age`, which is text. `flags`, where it has any,
 *   takes the place of `question`.
 * @property {string} lead Whether the `question` or the `script` stands on top.
 * @property {string} phase
 * @property {number} assessment
 * @property {string | null} card The card whose question is asked.
 * @property {string[]} picked
 * @property {boolean} wantsPatient
 * @property {string | null} step The open script's step, as SCRIPT.STEP.
 * @property {string | null} opens The script that a finding has opened.
 * @property {string[]} signs Those that the script reads.
 * @property {boolean} beat
 * @property {number | null} since When the compressions now under way began.
 * @property {Record<string, unknown>} shown The result, as it is recorded.
 * @property {string | null} tone
 * @property {Record<string, string>} brief The result in one line, by language.
 * @property {boolean} overridden
 * @property {Summary} [listed] Only from the running engine.
 * @property {string} [summary] HTML, once the call is closed.
 * @property {string[]} [refused] Why events could not be applied.
 * @property {string} [read] A card to follow by eye, because the call has gone beyond what was pre-rendered.
 * @property {boolean} [behind] An answer was given that this result does not take in.
 * @property {Record<string, string>} [earlier] The result before a collapse that this one does not take in.
 */

/**
 * @typedef {object} Call
 * @property {string} id
 * @property {string} label
 * @property {string} pack
 * @property {string} hash
 * @property {CallEvent[]} events
 * @property {{view: View, count: number, language: string} | null} rendered The engine's last view, of `count` events.
 * @property {CallRow | null} row As it was last listed.
 */

/**
 * @typedef {object} CallRow A call as lists show it.
 * @property {string} id
 * @property {CallEvent["stream"]} stream
 * @property {string} label
 * @property {string} pack
 * @property {string} hash
 * @property {number} opened
 * @property {number | null} closed
 * @property {string} outcome `open` until it is closed.
 * @property {string} place
 * @property {string} phone
 * @property {number | null} since When the compressions now under way began.
 * @property {number} events How many it has, not counting `shown`.
 * @property {Summary | null} summary Out of date if it takes in fewer events.
 * @property {string | null} tone
 * @property {Record<string, string>} brief
 * @property {boolean} needsReason
 */

/** @typedef {{events: number, link: {into: string} | null}} Summary engine/shirei/_desk/listing.py has the rest. */

/** @typedef {{pack: string, hash: string, by: string, at: string, withdrawn?: string}} Approval */

/**
 * @typedef {object} Site
 * @property {boolean} singleFile
 * @property {string} version A hash of every file of the site.
 * @property {string} language The one that the page is rendered in, with the first pack.
 * @property {string[]} languages
 * @property {{id: string, hash: string, options: Record<string, boolean | number>, clinical: string}[]} packs
 * @property {Approval[]} approvals Those that it was built with.
 * @property {boolean} demonstration It was built from invented data.
 * @property {string[]} localParts The parts of local data that are built in.
 * @property {number} localFormat
 * @property {number} eventFormat
 * @property {number} exportFormat
 * @property {number} largestImport In bytes.
 * @property {any} recordsSchema
 * @property {string[]} personalFields
 */

/**
 * @typedef {object} OpeningNode The call after some of the opening's answers.
 * @property {number} view Where the pool has its values: those of `keys`, then those of `parts`.
 * @property {number} arrested The same, once a script has found an arrest.
 * @property {Record<string, number>} next The node after `TYPE QUESTION=ANSWER` or `picked CARD`.
 */

/**
 * @typedef {{sign: string, set: Arrival, unset: Arrival} | {at: string, arrived: string[]}} Arrival
 * @typedef {{go?: string, sign?: string[], forget?: string[], began?: boolean}} Choice
 */

/**
 * @typedef {object} Opening What the engine answered at build time. The first node begins a call.
 * @property {any[]} pool Each value once. HTML is a list of the positions of its lines.
 * @property {string[]} keys
 * @property {string[]} parts
 * @property {OpeningNode[]} nodes
 * @property {number} collapse The node after sudden collapse.
 * @property {Record<string, {html: number, beat: boolean, end: boolean, choices: Record<string, Choice>}>} steps By SCRIPT.STEP.
 * @property {Record<string, Arrival>} arrivals The step that is shown on going to each, if it may be another.
 * @property {Record<string, {start: string, urgent: boolean, resuscitation: boolean}>} scripts
 * @property {string[]} hazards
 * @property {string[]} atOnce The cards that do not wait for the opening.
 */

export {};
