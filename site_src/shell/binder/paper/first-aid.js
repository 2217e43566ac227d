// The rows of a page of first aid, as site_src/book/first-aid.typ sets them from _render/book/script_rows.py.

import { block, content, inline, sized, spaced, styled } from "./words.js";

/** @import { Child, TemplateWords as Words } from "./words.js" */
/** @typedef {{say: number, boxed: number, small: number, gap: number}} Sizes */
/** @typedef {{when: Words | null, to: Words}} Way */
/** @typedef {{when: Words, steps: Step[]}} Box */
/**
 * @typedef {Record<"send" | "units" | "say" | "note", Words | null> & Record<"heading" | "stay", string | null> &
 *   {number: string, shortcut: Way | null, ways: Way[], rare: Way[], before: (Box | {ways: Way[]})[], after: Box[]}} Step
 */

/** @param {Sizes} sizes */
const isTight = ({ gap }) => gap < 3;

/** @param {Way} way */
const wayOf = ({ when, to }) =>
  inline("phrase", ...(when ? [inline("reply", "▷"), content(when), " "] : []), content(to));

/** @param {Way[]} ways */
const waysOf = (ways) => spaced(ways.map(wayOf));

/**
 * @param {Step} step
 * @param {Sizes} sizes
 * @param {number} say The size of the words to read out.
 * @returns {Child[][]} Its lines.
 */
function linesOf(step, sizes, say) {
  /** @param {Box} box */
  const boxed = ({ when, steps }) => block("aside", ...steps.map((each, n) => boxedStep(each, sizes, n ? null : when)));
  const said = [
    step.say && sized(inline("bold", content(step.say)), say),
    step.note && inline("grey", content(step.note)),
    (step.ways.length > 0 || step.stay) &&
      inline("", ...spaced([...step.ways.map(wayOf), step.stay && inline("phrase", `■${step.stay}`)])),
  ];
  return [
    step.send ? [content(step.send), " ", inline("grey", content(step.units))] : [],
    ...step.before.map((each) => ["steps" in each ? boxed(each) : block("aside", block("", ...waysOf(each.ways)))]),
    ...(isTight(sizes) ? [spaced(said)] : said.map((part) => [part])),
    [step.rare.length > 0 && block("aside", block("", ...waysOf(step.rare)))],
    ...step.after.map((each) => [boxed(each)]),
  ].filter((line) => line.some(Boolean));
}

/** @param {Child[][]} lines */
const stacked = (lines) => block("lines", ...lines.map((line) => block("", ...line)));

/**
 * @param {Step} step
 * @param {Sizes} sizes
 * @param {Words | null} when
 */
function boxedStep(step, sizes, when) {
  const number = sized(inline("step-number", step.number), sizes.boxed);
  const opening = [when && inline("bold", "◆", content(when), " "), number, " "];
  const lines = linesOf(step, sizes, sizes.boxed);
  const runsOn = step.before.length === 0 && !step.send;
  return stacked([[...opening, ...((runsOn && lines.shift()) || [])], ...lines]);
}

/**
 * @param {Step[]} steps
 * @param {Sizes} sizes
 * @param {number} say
 */
function ruled(steps, sizes, say) {
  const rows = steps.flatMap((step) => [
    step.heading &&
      block("band", sized(inline("bold", step.heading), sizes.boxed), step.shortcut && wayOf(step.shortcut)),
    block("step", sized(block("step-number", step.number), say), stacked(linesOf(step, sizes, say))),
  ]);
  return block("steps", ...rows);
}

/**
 * @param {Sizes} sizes
 * @param {HTMLElement} body
 */
function inSizes(sizes, body) {
  body.classList.add("leaf-aid");
  const leading = isTight(sizes) ? "1.17" : "1.27";
  return styled(sized(body, sizes.small), { "--gap": `${sizes.gap}pt`, "line-height": leading });
}

/** @param {{sizes: Sizes, lines: {lead: string, ways: Way[]}[], notes: Words[]}} data */
export function notice({ sizes, lines, notes }) {
  const leads = lines.map(({ lead, ways }) => block("", inline("chip badge", lead), " ", ...waysOf(ways)));
  return inSizes(sizes, block("notice", ...leads, ...notes.map((note) => block("grey", content(note)))));
}

/**
 * @param {{sizes: Sizes, steps: Step[], drawing: string | null}} data
 * @param {Record<string, string>} drawings The book's own, as SVG.
 */
export function steps({ sizes, steps, drawing }, drawings) {
  const row = block("beside-drawing", ruled(steps, sizes, sizes.say));
  if (drawing) {
    const frame = styled(block("drawing"), { width: `${sizes.say * (isTight(sizes) ? 6.6 : 7.5)}pt` });
    frame.innerHTML = drawings[drawing];
    row.append(frame);
  }
  return inSizes(sizes, row);
}

/** @param {Box & {sizes: Sizes}} data */
export function branch({ sizes, when, steps }) {
  const head = block("branch-head bold", "◆", content(when));
  return inSizes(sizes, block("branch", head, ruled(steps, sizes, Math.min(sizes.say, sizes.boxed))));
}

export const anchor = () => block("");
