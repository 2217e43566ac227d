// What one set of rules changes against another: each change before and after, and how many kinds of call get less.
// Python words them, so the reasons stand in until it has.

import { realCall } from "../call/session.js";
import { checkDraft } from "../rules/check.js";
import { askRules, Interrupted } from "../rules/client.js";
import { all, create, messageOf, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { downgradesIn } from "./downgrades.js";
import { reasonsBetween } from "./reasons.js";
import { causeOf, words } from "./words.js";

/** @import { Checked, DescribedChange, Draft } from "../rules/messages.js" */
/** @typedef {{before: Draft, after: Draft}} Pair */

/** @type {WeakMap<Element, Pair>} The lists that have only reasons so far. */
const undescribed = new WeakMap();
const state = { describing: false };

/** @param {DescribedChange} change */
function changeItem({ title, how, why, lines }) {
  const facts = lines.map(([label, old, now]) => {
    const sides = [old && create("del", {}, old), old && now && " → ", now && create("ins", {}, now)];
    return create("div", {}, `${label}: `, ...sides.filter(Boolean));
  });
  const head = [create("b", {}, title), " ", create("span", { className: "mark" }, words(`how_${how}`))];
  return create("li", {}, ...head, ...facts, create("div", { className: "small" }, words("why", { why })));
}

/** @param {Checked} checked */
function downgradeWords(checked) {
  const found = downgradesIn(checked);
  if (!found) return words("uncounted");
  return found.kinds > 0 ? words("downgrades", found) : words("no_downgrades");
}

/** @param {boolean} allowed Two comparisons at once would share one worker's past calls. */
function allowCounting(allowed) {
  for (const button of all(".rule-changes .count")) button.toggleAttribute("disabled", !allowed);
}

/**
 * Comparing takes many seconds, so unless it has been done it waits for a tap.
 * @param {Pair} pair
 * @param {Checked} [checked]
 */
function downgradeLine({ before, after }, checked) {
  const line = create("p", { className: "downgrades", role: "status" }, checked ? downgradeWords(checked) : "");
  if (checked) return [line];
  const button = create("button", { type: "button", className: "count" }, words("count"));
  button.onclick = async () => {
    button.hidden = true;
    allowCounting(false);
    setText(line, words("counting"));
    try {
      setText(line, downgradeWords(await checkDraft(after, before, () => {})));
    } catch (error) {
      setText(line, causeOf(error));
      button.hidden = false;
    }
    allowCounting(true);
  };
  return [line, button];
}

/**
 * @param {Pair} pair
 * @param {Checked} [checked]
 */
export function changesBlock(pair, checked) {
  const { added, dropped } = reasonsBetween(pair.before, pair.after, screen.language);
  const reasons = [...added, ...dropped.map((why) => words("dropped", { why }))];
  const list = create("ul", {}, ...reasons.map((why) => create("li", {}, why)));
  const note = create("p", { className: "small" }, words("describing"));
  undescribed.set(list, pair);
  return create("div", { className: "rule-changes" }, list, note, ...downgradeLine(pair, checked));
}

/**
 * Words the sheet's lists, one at a time. While there is a job, the history waits, so that signing never does.
 * @param {() => boolean} wanted
 */
export async function describeChanges(wanted) {
  if (state.describing) return;
  state.describing = true;
  while (wanted() && !realCall()) {
    const [part] = all("#rules-job:not([hidden]), #rules-history");
    const list = all(".rule-changes > ul", part).find((each) => undescribed.has(each));
    const pair = list && undescribed.get(list);
    if (!list || !pair) break;
    try {
      list.replaceChildren(...(await askRules("changes", pair)).map(changeItem));
      list.nextElementSibling?.remove();
    } catch (error) {
      if (error instanceof Interrupted) break;
      if (list.nextElementSibling)
        list.nextElementSibling.textContent = words("undescribed", { cause: messageOf(error) });
    }
    undescribed.delete(list);
  }
  state.describing = false;
}
