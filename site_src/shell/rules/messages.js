// The types of what the page and the rules worker (engine/shirei_build/_rules) send each other.

/** @import { PackTexts } from "../engine/messages.js" */
/** @import { ExportedCall } from "../history/export-file.js" */
/** @import { Site } from "../site/config.js" */

/**
 * Each request's name, with what it takes and what it gives. A draft of null is the rules that the site was built with.
 * @typedef {object} RulesRequests
 * @property {[{draft: Draft | null}, Compiled]} compile
 * @property {[{before: Draft, after: Draft}, DescribedChange[]]} changes
 * @property {[EditorRequest, EditorReply]} editor
 * @property {[{draft: Draft | null, pack: string}, Omit<Site["packs"][0], "clinical"> & {text: string}]} trial The pack itself, as JSON.
 * @property {[{draft: Draft, packs: string[], approvals: Site["approvals"]},
 *   {whole: Record<string, string>, patches: Record<string, object>}]} edition The site's files under a draft.
 * @property {[{draft: Draft | null, pack: string, live: boolean, approvals: object[]}, string]} dossier
 * @property {[object, {measure: any[]} | {steps: any[]}]} binder See binder/revision.js.
 * @property {[{first: boolean, calls: ExportedCall[], packs: PackTexts}, null]} calls Adds past calls, for `compare`.
 * @property {[{draft: Draft | null, against: Draft | null, advise: boolean}, Checked]} check The proof.
 * @property {[{draft: Draft, against: Draft | null}, Record<string, Partial<CheckedPack>>]} compare
 */

/** @typedef {{title: string, how: string, why: string, lines: [label: string, old: string, now: string][]}} DescribedChange */

/** @typedef {Record<string, string>} Words By language. */

/**
 * @typedef {object} Draft As in engine/shirei/_draft.py.
 * @property {Record<string, ChangeFile>} changes By pack, or "first-aid".
 * @property {Record<string, Record<string, {value: boolean | number, why: string | Words}>>} options By pack and option.
 * @property {Record<string, string>} [locks] What the changes were written against. Keep those that compiling gives.
 */

/**
 * What `changes/NAME.yaml` would hold (docs/pack-format.md). A row is moved by
 * `{move: ID, before: ID}`, `{move: ID, after: ID}` or `{move: ID, card: ID}`. A new card is a card with a `why`,
 * and optionally its `group` in the index, counted from 1. Without `phrases`, it is found by its title alone.
 * @typedef {{changes?: any[], actions?: Record<string, any>, cards?: any[]}} ChangeFile
 */

/**
 * @typedef {object} DraftProblem
 * @property {Words} words
 * @property {{file: string, part: "changes" | "cards" | "actions" | "options", key: number | string} | null} entry
 */

/**
 * @typedef {object} Compiled
 * @property {DraftProblem[]} problems If there are any, there are no packs.
 * @property {DraftProblem[]} notices Changes whose target shirei has reworded since. They still apply.
 * @property {Draft} draft With its locks brought up to date.
 * @property {Site["packs"]} packs
 */

/**
 * @typedef {object} ExampleCall
 * @property {Words} call The patient and the answers.
 * @property {Words} result
 * @property {any} case As `shirei run` takes it.
 * @property {Record<string, boolean | number>} options Those to open the call with.
 * @property {{type: string, data: any}[]} events What to record after `opened`, to play it on the call screen.
 */

/**
 * @typedef {object} ProofFinding A failure or a warning.
 * @property {string} kind As in docs/check.md.
 * @property {string | null} card
 * @property {string[]} places The ids of rows, questions or steps.
 * @property {Words} where The card's name.
 * @property {Words} words
 * @property {ExampleCall[]} calls The shortest that shows it. Of two, the first gets less.
 * @property {boolean} configured It arises with the options and safeguards in use.
 * @property {boolean} fresh The rules that the site was built with do not have it.
 */

/**
 * A PairReport of engine/shirei_build/_render/diff/report.py, in the screen's language. Downgrades come first.
 * @typedef {[label: string, words: string]} Note
 * @typedef {{what: string, notes: Note[], results: Note[]}} ChangeLine One kind of call that changes.
 * @typedef {{number: number, title: string, notes: Note[], lines: ChangeLine[]}} CauseGroup
 * @typedef {{where: string, old: string, new: string}} ListedEdit
 * @typedef {object} DiffReport
 * @property {[key: string, heading: string, size: string][]} summary
 * @property {{direction: "down" | "other" | "up", groups: CauseGroup[], kinds: number}[]} sections
 * @property {ListedEdit[]} structure
 * @property {ListedEdit[]} wording
 * @property {{words: string, calls: number, inner: boolean, parts: [string, number, string][]}[] | null} call_counts
 */

/**
 * @typedef {object} CheckedPack
 * @property {string} id
 * @property {Words} title
 * @property {ProofFinding[]} failures
 * @property {ProofFinding[]} warnings
 * @property {DiffReport | null} diff Null if the proof failed, or the comparison did.
 * @property {string} uncompared Why the comparison failed, or empty.
 * @property {Record<"all" | "differ" | "down" | "other" | "up" | "undecided", number> | null} past This desk's calls.
 */

/**
 * `proved` says that the draft compiled, and that every pack passed. `changed` has the packs that differ from `against`.
 * @typedef {Compiled & {proved: boolean, changed: CheckedPack[]}} Checked
 */

/** @typedef {{stage: "start" | "calls" | "compile" | "prove" | "compare" | "past", done: number}} RulesProgress */

/**
 * @typedef {{pack: string, page: string, item: string, form: string}} EditorPlace `item` is a card or a script.
 * @typedef {{do: "draw", focus?: string} | {do: "save", to: EditorPlace} | {do: "adjust", how: string} | {do: "remove"}
 *   | {do: "take-back", key: string} | {do: "find", to: EditorPlace, row?: string | null, option?: string | null}} EditorAction
 */

/**
 * @typedef {object} EditorRequest
 * @property {Draft | null} draft Null if it has no changes.
 * @property {Draft | null} base The rules that were in use when it was made.
 * @property {Draft | null} live The rules in use now.
 * @property {EditorPlace} place
 * @property {Record<string, string> | null} typed The open form's fields, if any has been changed.
 * @property {Checked | null} checked
 * @property {EditorAction} action
 */

/**
 * `edited` says that the action changed the draft, and `count` how many changes that has. `focus` is a selector.
 * @typedef {Pick<EditorRequest, "draft" | "base" | "place" | "typed">
 *   & {html: string, edited: boolean, count: number, fault: boolean, focus: string}} EditorReply
 */

export {};
