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
 * @property {Coaching} coaching With `findings`, what the fallback goes on from. Absent if stored by release 1.
 * @property {Findings} findings
 * @property {boolean} beat
 * @property {number | null} since When compressions began on the patient whose step is shown, or else on the other.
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

/** @import { Names } from "./fallback/sets.js" */

/**
 * @typedef {object} Coaching As in engine/shirei/_triage/coaching.py. It is never changed, so Back can return to it.
 * @property {string | null} script
 * @property {string} step
 * @property {string | null} openedBy
 * @property {Names} added
 * @property {Names} forgotten
 * @property {Names} found
 * @property {Record<string, string>} left
 * @property {number | null} began
 * @property {number | null} since
 * @property {number | null} newbornBegan
 * @property {number | null} newbornSince
 * @property {string | null} doing As SCRIPT.STEP.
 * @property {string | null} last As SCRIPT.STEP.
 * @property {Coaching | null} before
 * @property {Names} foundBefore
 * @property {boolean} rechecking
 * @property {boolean} afterWithdrawal
 */

/**
 * @typedef {object} Findings What the cards have found, apart from the scripts and the rows beside the call.
 * @property {string} phase Whether or not a script has found an arrest.
 * @property {string | null} card
 * @property {string | null} asks The question's printed id.
 * @property {Names} signs
 * @property {Names} everSigns Those of every assessment.
 * @property {Names} scripts Those that they call for.
 * @property {boolean} withdrawn An override card has stopped the script.
 */

/**
 * @typedef {object} Shown The step to say now.
 * @property {string} script
 * @property {string} step
 * @property {Step} written
 * @property {string | null} safety The hazard whose step is said first.
 * @property {string} at What the dispatcher sees, as SCRIPT.STEP.
 * @property {Names} signs
 * @property {Names} arrived The signs set on the way.
 */

/**
 * @typedef {{age: number | null, sex: string | null}} Patient
 * @typedef {[number, number | null]} AgeRange
 */

/**
 * @typedef {object} Condition As in engine/shirei/_protocol/pack.py, with the options settled.
 * @property {AgeRange[]} [age]
 * @property {string} [sex]
 * @property {Names} [sign]
 * @property {{signs: Names, at_least: number}} [count]
 * @property {Condition[]} [all]
 * @property {Condition[]} [any]
 * @property {Condition} [not]
 */

/**
 * @typedef {object} Script As in pack.py. Here and in a step, what is false or empty is left out.
 * @property {string} start
 * @property {boolean} [urgent]
 * @property {boolean} [resuscitation]
 * @property {boolean} [fallback]
 * @property {Names} [handles]
 * @property {Record<string, number>} [safety] The HTML of each hazard's step, as it is shown in this script.
 */

/**
 * @typedef {object} Step As in pack.py. A place to go is SCRIPT.STEP.
 * @property {number} [html]
 * @property {{when?: Condition, go: string}[]} [route]
 * @property {Record<string, {go?: string, sign?: Names, forget?: Names, began?: boolean, declines?: boolean}>} [choices]
 * @property {Names} [sign]
 * @property {AgeRange[]} [ages]
 * @property {string} [otherwise]
 * @property {boolean} [beat]
 * @property {boolean} [end]
 * @property {boolean} [lasts]
 * @property {boolean} [newborn]
 */

/**
 * @typedef {object} AsideRow A row beside the call, with what each answer gives the scripts. A rule's answer is "".
 * @property {string} [question]
 * @property {Condition} [when]
 * @property {Record<string, {when?: Condition, sign?: Names, script?: string}[]>} [gives]
 * @property {boolean} [tabled] Nodes have views for its answers.
 */

/**
 * @typedef {Record<"ARREST" | "BORN" | "BREATHES_ABNORMALLY" | "BREATHES_NORMALLY" | "CPR" | "HAZARD_PREFIX"
 *     | "NEWBORN_ARREST" | "RESPONSIVE" | "SEIZING" | "UNRESPONSIVE" | "SAFETY" | "OPENING" | "COLLAPSE" | "NO_CARD"
 *     | "UNKNOWN" | "AGE" | "AGE_UNIT" | "SEX", string>
 *   & Record<"CONDITION" | "FROM_QUESTIONS" | "IN_ARREST" | "NEWBORN_CONDITION" | "SEXES", Names>
 *   & {OLDEST: number, YOUNGEST_MOTHER: number, SIZE_AGES: Record<string, number>}} Constants The engine's own.
 */

/**
 * @typedef {object} OpeningNode The call after some of the first answers. Its values are positions in the pool.
 * @property {number} findings
 * @property {Record<number, number>} views By the position of what else is known in `variants`.
 * @property {Record<string, number>} [next] The node after each answer to its question, or after "no card fits".
 * @property {number} [below] The questions further down, whose answers the engine would look ahead to.
 */

/**
 * @typedef {object} Opening What the engine answered at build time, and the scripts. The first node begins a call.
 * @property {any[]} pool Each value once. HTML is a line, or a list of the positions of its pieces.
 * @property {string[]} keys A view is a list: the position of the values of these, then the HTML of `parts`.
 * @property {string[]} parts
 * @property {OpeningNode[]} nodes
 * @property {{signs: Names, node: number}[]} collapses Sudden collapse begins at the last whose signs stand.
 * @property {string[]} variants Each is the signs that scripts have found, `|`, and an answer beside the call.
 * @property {Names} raising The signs by which a script raises the result, other than an arrest.
 * @property {Record<string, string>} questionIds The question that a printed id means, where the two differ.
 * @property {Record<string, Names>} hazardsOf By QUESTION=ANSWER.
 * @property {Record<string, Names>} reportedBy What each QUESTION=ANSWER says of response and breathing.
 * @property {Names} reassessed The signs that sudden collapse forgets.
 * @property {Names} atOnce The cards that do not wait for the opening.
 * @property {Names} levels The most urgent first.
 * @property {Record<string, number>} dangers The HTML beside the call for each hazard, while no script is open.
 * @property {Record<"age_years" | "age_months" | "age_unreadable", string>} words
 * @property {Record<string, Script>} scripts
 * @property {Record<string, Step>} steps By SCRIPT.STEP.
 * @property {Names} hazards In the order that their steps are said.
 * @property {AsideRow[]} aside
 * @property {Constants} constants
 */

export {};
