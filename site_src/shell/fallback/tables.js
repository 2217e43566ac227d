// The tables that the build makes for the fallback (engine/shirei_build/_render/site/fallback_tables.py).

/** @import { Names } from "../model/view.js" */

/** @typedef {[number, number | null]} AgeRange */
/** @typedef {{go?: string, sign?: Names, forget?: Names, began?: boolean, declines?: boolean}} Choice */

/**
 * @typedef {object} Condition As in engine/shirei/_protocol/pack.py, with the options already applied.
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
 * @typedef {object} Step As in pack.py. `go` and `otherwise` name a step as SCRIPT.STEP.
 * @property {number} [html]
 * @property {{when?: Condition, go: string}[]} [route]
 * @property {Record<string, Choice>} [choices]
 * @property {Names} [sign]
 * @property {AgeRange[]} [ages]
 * @property {string} [otherwise]
 * @property {boolean} [beat]
 * @property {boolean} [end]
 * @property {boolean} [lasts]
 * @property {boolean} [newborn]
 */

/**
 * @typedef {object} AsideRow An optional row beside the call.
 * @property {string} [question]
 * @property {Condition} [when]
 * @property {Record<string, {when?: Condition, sign?: Names, script?: string}[]>} [gives] What each answer gives
 *   the scripts. A row without a question has the one answer "".
 * @property {boolean} [tabled] The nodes have views for its answers.
 */

/**
 * @typedef {Record<"ARREST" | "BORN" | "BREATHES_ABNORMALLY" | "BREATHES_NORMALLY" | "CPR" | "HAZARD_PREFIX"
 *     | "NEWBORN_ARREST" | "RESPONSIVE" | "SEIZING" | "UNRESPONSIVE" | "SAFETY" | "OPENING" | "COLLAPSE" | "NO_CARD"
 *     | "UNKNOWN" | "AGE" | "AGE_UNIT" | "SEX", string>
 *   & Record<"CONDITION" | "FROM_QUESTIONS" | "IN_ARREST" | "NEWBORN_CONDITION" | "SEXES", Names>
 *   & {OLDEST: number, YOUNGEST_MOTHER: number, SIZE_AGES: Record<string, number>}} Constants Copied from the engine.
 */

/**
 * @typedef {object} TableNode The call after some of the first answers. Its values are positions in the pool.
 * @property {number} findings
 * @property {Record<number, number>} views By the position of their variant in `variants`.
 * @property {Record<string, number>} [next] The node after each answer to its question, or after "no card fits".
 * @property {number} [below] The later questions on its cards. The engine would use an early answer to one.
 */

/**
 * @typedef {object} Tables The views rendered at build time, and the scripts. The first node begins a call.
 * @property {any[]} pool Each value once. HTML is a line, or a list of the positions of its pieces.
 * @property {string[]} keys A view is a list: the position of the values of these, then the HTML of `parts`.
 * @property {string[]} parts
 * @property {TableNode[]} nodes
 * @property {{signs: Names, node: number}[]} collapses Sudden collapse begins at the last whose signs are all set.
 * @property {string[]} variants Each is the signs that scripts have found, `|`, and an answer beside the call.
 * @property {Names} raising The signs by which a script raises the result, other than an arrest.
 * @property {Record<string, string>} questionIds The question that a printed id means, where the two differ.
 * @property {Record<string, Names>} hazardsOf By QUESTION=ANSWER.
 * @property {Record<string, Names>} reportedBy What each QUESTION=ANSWER says of response and breathing.
 * @property {Record<string, string>} towardsCpr The answers of the pack's first way to an arrest, by question.
 * @property {Names} reassessed The signs that sudden collapse forgets.
 * @property {Names} atOnce The cards that do not wait for the opening.
 * @property {Names} levels The most urgent first.
 * @property {Record<string, number>} dangers The HTML beside the call for each hazard, while no script is open.
 * @property {Record<"age_years" | "age_months" | "age_unreadable" | `age_${string}_decade`, string>} words
 * @property {Record<string, Script>} scripts
 * @property {Record<string, Step>} steps By SCRIPT.STEP.
 * @property {Names} hazards In the order that their steps are said.
 * @property {AsideRow[]} aside
 * @property {Constants} constants
 */

export {};
