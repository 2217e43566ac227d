// Every message between the page and the two Python workers. Both the page and workers/engine-worker.js are checked
// against these types, and tests/site_src/test_messages.py checks the names against the Python side.

/** @import { Call, CallRow, DeskEvent } from "../model/call.js" */
/** @import { RowView, View } from "../model/view.js" */
/** @import { Ledger } from "../model/ledger.js" */
/** @import { Approval } from "../site/config.js" */
/** @import { Source } from "../site/unpack.js" */
/** @import { CallEvent } from "../model/event.js" */

/**
 * The methods of the two Python workers. Strings and bytes are sent as they are, and other values as JSON.
 * `run` is the background worker's (engine/shirei_view/_background_worker.py), and the rest the engine's (_worker.py).
 * @typedef {object} Methods
 * @property {(text: string) => void} load_pack
 * @property {(part: "local" | "places" | "aed", text: string) => void} load_local
 * @property {(text: string) => void} load_suggestions
 * @property {(call: CallRequest) => View} render
 * @property {(call: CallRequest, more: Pick<CallEvent, "type" | "data" | "occurred">[]) => View} prerender
 * @property {(call: CallRequest) => RowView} summarise
 * @property {(call: CallRequest) => {added: CallEvent[], view: RowView}} merge
 * @property {(changes: DeskChanges) => void} feed
 * @property {(request: DeskRequest) => DeskView} desk
 * @property {(request: DrillRequest) => DrillMessages[keyof DrillMessages][1] | null} drill Null asks for the `book`.
 * @property {(hash: string, trial: {case: {name: string}}) => boolean} self_test
 * @property {(typed: string) => {label: string, text: string}[]} suggest
 * @property {(task: string, language: string, request: object, bytes?: Uint8Array) => TaskReply} run
 */

/**
 * What the background worker runs, by its module in engine/shirei_view/_tasks/. Each entry is [request, reply].
 * @typedef {object} Tasks
 * @property {CsvTask} calls_csv
 * @property {CsvTask} trips_csv
 * @property {CsvTask} inquiries_csv
 * @property {[DrillTask & DrillGeneration, Drill] | [DrillTask & DrillSheets, string]} drill
 * @property {[{step: "open", local: string | null, demonstration: boolean}, {count: number, hashes: string[]}]
 *   | [{step: "merge", ours: {events: CallEvent[], listed: boolean}[], packs: PackTexts},
 *     {changes: ImportChange[], membership: DeskEvent[], next: string[]}]
 *   | [{step: "again", local: string | null, earlier: ImportChange[], ours: {events: CallEvent[], listed: boolean}[],
 *     packs: PackTexts}, {changes: ImportChange[]}]
 *   | [{step: "close"}, {packs: Record<string, string>, problems: string[], desk: DeskEvent[], exported: number}]} import_calls
 * @property {[{}, Offered]} ledger
 * @property {[LocalRequest, LocalReply]} local
 * @property {[{hash: string, text: string}, "valid" | "damaged" | "newer"]} pack_check
 * @property {[{assets: string, events: CallEvent[]}, string]} replay
 * @property {[{step: "open", assets: string, first: string, last: string, personal: boolean, outcomes: string}, null]
 *   | [{step: "calls", calls: Exported[], packs: PackTexts, problems: string[]}, null]
 *   | [{step: "file", name: string, size: number, unreadable: string}, null]
 *   | [{step: "read"}, {more: boolean, calls: number}]
 *   | [{step: "close", app: string, local: string | null, today: string}, ReviewReport]} review
 * @property {[{step: "open", start: number, end: number} | {step: "period" | "board", rows: CallRow[]}, null]
 *   | [{step: "close", watched: string[], disaster: boolean, declarations: DeskEvent[], local: string | null,
 *     now: number, utcOffset: number}, {screen: string, print: string}]} shift
 */

/**
 * The actions of the engine's `drill` method. Each entry is [request, reply].
 * @typedef {object} DrillMessages
 * @property {[{playing: string}, {html: string, label: string}]} bar
 * @property {[{clock: string} & ({drill: Drill} | {case: object} | {surge: SurgeRequest}),
 *   {frames: Frame[], options: Record<string, boolean | number>}]} play
 * @property {[{events: CallEvent[]}, Record<"opening" | "question" | "script", string>
 *   & Record<"offers" | "fields", Record<string, string>>]} say
 * @property {[{surge: SurgeRequest},
 *   Record<"html" | "says" | "does" | "count" | "next", string> & {over: boolean, undoable: string[]}]} surge
 * @property {[{trainee: string, date: string} & ({events: CallEvent[], clock: string} | {surge: SurgeRequest}),
 *   {html: string} & Pick<Attempt, "drill" | "card" | "passed">]} debrief
 * @property {[{trainee: string, attempts: Attempt[]},
 *   {drill: Drill, card?: never} | {drill?: never, card: string}]} next
 * @property {[{trainee: string, watching: boolean, attempts: Attempt[], packs: {id: string, title: string}[]},
 *   {html: string}]} menu
 */

/**
 * The reply that `Entries`, a union of [request, reply], gives to `Request`.
 * @template Entries, Request
 * @typedef {Entries extends [infer Asked, infer Reply] ? (Request extends Asked ? Reply : never) : never} ReplyTo
 */

/**
 * What is posted to a worker and back. A reply's `value` is JSON, or empty where the method returns nothing.
 * @typedef {{sources: Source[], entry: string, touchPoints: number} & SnapshotUse} Startup `entry` names the Python class.
 * @typedef {{from?: StoredSnapshot, order?: SnapshotOrder}} SnapshotUse Start `from` a snapshot, or only make one.
 * @typedef {{cache: string, checksum: string}} StoredSnapshot
 * @typedef {{cache: string, pack: string, trials: string}} SnapshotOrder The pack and its self-test are JSON.
 * @typedef {{method: "start", values: [Startup]} | {method: keyof Methods, values: unknown[]}} Invocation
 * @typedef {{id: number} & Invocation} ToWorker
 * @typedef {{id: number, value: string} | {id: number, error: string} | {module: WebAssembly.Module} | Progress} FromWorker
 * @typedef {{progress: string}} Progress JSON, posted while a request is being answered.
 * @typedef {{value: unknown} | {refused: string}} TaskReply
 */

/**
 * @typedef {object} CallRequest
 * @property {string} call
 * @property {string} hash
 * @property {Call["events"]} events
 * @property {string} language
 * @property {string} clock The time of day as HH:MM, for actions that have operating hours.
 * @property {boolean} index Whether to render the index of cards too, because the page has none for this pack.
 */

/**
 * @typedef {object} DeskChanges
 * @property {CallRow[]} rows Some that have changed.
 * @property {string[]} added The calls that have become members of the board.
 * @property {string[]} removed
 */

/**
 * @typedef {object} BoardRequest What the dispatcher has chosen on the board.
 * @property {string} search
 * @property {string} group
 * @property {string} level
 * @property {string} type
 * @property {number} sorting The rows keep their order until this changes.
 * @property {number} first With `count`, the rows to render.
 * @property {number} count
 * @property {number[]} in_view The first row that can be seen whole, and the first after it that cannot.
 * @property {number} reading Critical patients who are out of sight are announced until this changes.
 * @property {string} patient A call of the patient whose details are open, or empty.
 */

/**
 * @typedef {{first: number, total: number, unsorted: boolean}} BoardWindow Where the rendered rows stand in the list.
 * @typedef {{name: string, own: boolean, present: boolean, ringing: {call: string, whom: string} | null}} TeamDesk
 * @typedef {DeskChanges & import("../storage/desk-state.js").DeskState & DeskScreen} DeskRequest
 */

/**
 * @typedef {object} DeskScreen As in engine/shirei_view/_desk/page.py.
 * @property {boolean} loading More rows are still to come.
 * @property {BoardRequest | null} board
 * @property {Record<string, TeamDesk>} desks By device. Empty for a desk that is alone.
 * @property {number} now
 * @property {number} utcOffset
 * @property {string} language
 * @property {CallRequest | null} current
 * @property {CallRequest | null} subject The call that the open sheet is about.
 * @property {CallRequest[]} related The other calls that the last reply asked for.
 * @property {number | null} slipTime If the subject is from paper, the time that its next tap would be recorded at.
 * @property {string[]} ended The calls that were ended on this screen, the latest last.
 * @property {string} acted The call that the warning about them was showing when it was last tapped.
 * @property {string | null} sheet
 * @property {Record<string, string>} shows What is unfolded or switched on in that sheet.
 */

/**
 * @typedef {object} DeskView
 * @property {Record<string, string>} parts HTML by the id of its element.
 * @property {string[]} related The other calls whose events the parts need.
 * @property {string[]} settled The watched calls whose incidents have left the board.
 * @property {string[]} forgotten The calls that the board no longer needs.
 * @property {string[]} came Incidents that are on the board, of those that have changed.
 * @property {string[]} left The changed calls that are not the first of such an incident.
 * @property {BoardWindow} [window]
 * @property {number} incidents
 * @property {boolean} urgent An incident has no unit, or is due a call-back.
 * @property {string} [qr]
 */

/**
 * @typedef {{id: string}} Drill engine/shirei/_drill/ has the rest.
 * @typedef {{events: Pick<CallEvent, "type" | "data">[]} & Record<"says" | "does" | "why", string>
 *   & {move?: SurgeMove, patient?: string, units?: string}} Frame The last three are the surge drill's.
 * @typedef {{call: string | null, type: string, data: any}[]} SurgeMove An empty one ends the round.
 * @typedef {{began: number, utcOffset: number, language: string, moves: SurgeMove[], patient: string, units: string}} SurgeRequest
 * @typedef {{drills: Drill[]}} DrillBook
 * @typedef {{trainee: string, pack: string, drill: string, card: string, passed: boolean, at: number}} Attempt
 * @typedef {{action: keyof DrillMessages, hash: string, language: string, book?: DrillBook}} DrillRequest
 * @typedef {{book: DrillBook, options: object}} DrillTask
 * @typedef {{card: string, attempts: Attempt[]}} DrillGeneration
 * @typedef {{drills: Drill[]}} DrillSheets
 * @typedef {{events: CallEvent[]}} Exported A call as an export has it.
 * @typedef {Record<string, string | null>} PackTexts JSON by hash. Null for a pack that is not on this device.
 * @typedef {Record<"body" | "warning" | "page" | "blank" | "zip", string>} ReviewReport `zip` is in base64.
 */

/**
 * @typedef {object} ImportChange What an import does to one call.
 * @property {CallEvent[]} events
 * @property {string[]} added
 * @property {string[]} restored
 * @property {boolean} forked
 * @property {boolean} ahead This device has events that the file lacks.
 * @property {boolean | null} onBoard As the file has it. Null if it does not say.
 * @property {RowView | null} view Null if its pack is missing.
 * @property {import("../model/view.js").Rendered | null} rendered Only for an open call from several desks.
 */

/**
 * @typedef {object} LocalAction What was asked for on the screen of local data.
 * @property {string} do
 * @property {string} page
 * @property {string} [key] The item that it is about. Empty for a new one.
 * @property {Record<string, string>} [values] A form's fields by name.
 * @property {string} [kind] Of a list.
 * @property {string} [source] The name of the chosen file.
 * @property {ColumnChoice} [choice] Without one, a list is read with what was chosen before for its layout.
 */

/** @typedef {{header_row?: number, columns?: Record<string, string>}} ColumnChoice Fields by column, such as `$B`. */

/**
 * @typedef {{action: LocalAction, looking: object, sources: Record<string, string | null>, approvals: Approval[],
 *   ledger: Ledger | null,
 *   demonstration: boolean, layouts: unknown} & Record<"today" | "built" | "pack" | "interpreter", string>} LocalRequest
 */

/**
 * @typedef {object} LocalReply
 * @property {string} [html] The page.
 * @property {Record<string, string>} [write] The parts that changed, their sources, and the remembered `layouts`.
 * @property {object | null} [fault] The form was refused, and the page says why.
 * @property {string} [file] The HQ file.
 * @property {string} [print]
 * @property {Offered} [offered] What an HQ file that was previewed or loaded has of medical control's.
 */

/** @typedef {{ledger?: Ledger | null, approvals: Approval[]}} Offered Its signatures are not checked yet. */

export {};

/**
 * @typedef {[{personal: boolean, utcOffset: number, heading: boolean, calls: Exported[], linked: Exported[],
 *     packs: PackTexts}, {text: string, problems: string[]}]} CsvTask
 */
