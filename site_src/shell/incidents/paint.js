// Paints the incident of the call on the screen, and the sheet of any call's type, situations and category.

import { listings } from "../board/calls.js";
import { addedSinceTick, listedOf, ticksOf } from "../call/events.js";
import { keepPhrases } from "../call/phrases.js";
import { casualtiesOf, chosenCategory, detailsOf, MEDICAL, typeWithdrawal } from "../model/incident.js";
import { site } from "../site/config.js";
import { all, fillList, one, press, setData, setText } from "../ui/dom.js";
import { typeLabel, typeOfRow } from "../ui/incident-words.js";
import { timeOfDay } from "../util/time.js";
import { paintDetail, paintNotice, setTap } from "./buttons.js";
import { paintNumbers } from "./contacts.js";
import { guideMarkup, plannedUnits } from "./data.js";
import { paintGuides, paintRingNumber } from "./guides.js";
import { incidentState, noticeTo } from "./state.js";

/** @import { Call } from "../model/call.js" */
/** @import { IncidentState } from "./state.js" */

/** @param {Call | null} call The listing of the call that it is joined to, whose type is the incident's. */
const joinedRow = (call) => listings.rows.get(listedOf(call)?.link?.into ?? "");

/**
 * A second tap on the call's type takes it back.
 * @param {HTMLElement} within
 * @param {Call | null} call
 * @param {string | null} type
 */
function paintTypeButtons(within, call, type) {
  for (const button of all("[data-type]", within)) {
    const incident = button.dataset.type;
    press(button, incident === (type ?? MEDICAL));
    if (call && incident === type) setTap(button, ...typeWithdrawal(call.events));
    else setTap(button, "classified", { incident });
  }
}

/**
 * @param {Call} call
 * @param {string} type
 */
function paintResponse(call, type) {
  const [tick, item] = [one("#incident-tick"), `incident:${type}`];
  const { kinds = "", comma = "", none = "", label = "", more = "" } = tick.dataset;
  const added = addedSinceTick(call, item);
  const units = added.length > 0 ? added : (listedOf(call)?.needs[item] ?? plannedUnits(type));
  const words = [...new Set(units)].map((kind) => {
    const count = units.filter((each) => each === kind).length;
    return (JSON.parse(kinds)[kind] ?? kind) + (count > 1 ? `×${count}` : "");
  });
  const at = added.length > 0 ? undefined : ticksOf(call).get(item);
  setData(tick, { item });
  setTap(tick, "ticked", added.length > 0 ? { item, done: true } : { item });
  press(tick, at !== undefined);
  setText(one("b", tick), label.replace("{type}", typeLabel(type)));
  setText(one("[data-slot=units]", tick), (added.length > 0 ? more : "") + (words.join(comma) || none));
  setText(one("time", tick), at === undefined ? "" : timeOfDay(at));
  setText(one("#incident-kind strong"), typeLabel(type));
  setTap(one("#incident-kind button"), ...typeWithdrawal(call.events));
}

/**
 * @param {Call | null} call
 * @param {IncidentState} state
 */
function paintResult(call, { type, police }) {
  const events = call?.events ?? [];
  for (const part of all("#incident-kind, #incident-tick")) part.hidden = !type;
  if (call && type) paintResponse(call, type);
  const counts = casualtiesOf(events);
  for (const count of all("#incident-casualties > *")) {
    const number = counts[count.dataset.casualties ?? ""];
    count.hidden = !number;
    setText(one("b", count), String(number ?? ""));
  }
  const [casualties, notify] = [one("#incident-casualties"), one("#incident-result [data-notify]")];
  casualties.hidden = !Object.values(counts).some(Boolean);
  notify.hidden = !police && !noticeTo(events, "police");
  paintNotice(notify, events);
  one("#incident-result").hidden = !type && casualties.hidden && notify.hidden;
}

/**
 * The styles decide whether the leading guide's words are shown. They never are above a script or during CPR.
 * @param {Call | null} call
 * @param {IncidentState} state
 */
function paintWords(call, { type, leading, triaged }) {
  const strip = one("#guide-words");
  const mayHaveNoPatient = site.incidents.types[type ?? MEDICAL]?.outcome !== "ambulance";
  one("#if-hurt").hidden = triaged || !mayHaveNoPatient;
  for (const words of all("[data-words]", strip)) words.hidden = words.dataset.words !== leading;
  for (const each of all("#guides [data-guide]")) each.toggleAttribute("data-leads", each.dataset.guide === leading);
  const speaks = all("[data-words]:not([hidden])", strip).length > 0;
  setData(one("#centre"), { leading: leading ?? "", speaks: String(speaks), triaged: String(triaged) });
  if (!speaks) return;
  paintRingNumber(strip, call);
  for (const words of all("[data-words]:not([hidden], :has(.phrased))", strip)) keepPhrases(words);
}

/** @param {Call | null} call The call on the screen. */
export function paintIncident(call) {
  const state = incidentState(call?.events ?? [], site.incidents);
  const outcome = site.incidents.types[state.type ?? MEDICAL]?.outcome ?? "other";
  for (const end of all("[data-close=ambulance], [data-closing] button")) setTap(end, "closed", { outcome });
  const joined = joinedRow(call);
  setText(one("#call-type"), typeLabel(state.type ?? (joined ? typeOfRow(joined) : null)));
  paintTypeButtons(one(".tools"), call, state.type);
  paintResult(call, state);
  paintGuides(one("#guides"), call, state.guides);
  paintWords(call, state);
  paintNumbers(one("#standing"), call);
}

/**
 * A default is shown as one, with what it comes from. A patient who was added takes the default of the incident's type.
 * @param {HTMLElement} host
 * @param {Call | null} call
 */
function paintCategories(host, call) {
  const markup = guideMarkup();
  fillList(host, Boolean(markup), () => (markup ? [document.importNode(one(".categories", markup), true)] : []));
  const chosen = chosenCategory(call?.events ?? []);
  const defaults = [listedOf(call), joinedRow(call)?.summary].map((summary) => summary?.default_category);
  const given = chosen ? null : (defaults.find((each) => each?.by === "type") ?? defaults[0]);
  for (const button of all("[data-category]", host)) {
    const { category } = button.dataset;
    press(button, category === chosen);
    button.toggleAttribute("data-default", category === given?.category);
    button.toggleAttribute("disabled", !call);
    setTap(button, "classified", { category: category === chosen ? "" : category });
  }
  const by = chosen ? "person" : (given?.by ?? "");
  for (const mark of all("[data-category-by]", host)) mark.hidden = mark.dataset.categoryBy !== by;
}

/**
 * @param {Call | null} call
 * @param {boolean} onScreen If it is not the call on the screen, the sheet has its guides too.
 */
export function paintIncidentSheet(call, onScreen) {
  const [sheet, events] = [one("#incident"), call?.events ?? []];
  const { type, guides } = incidentState(events, site.incidents);
  if (call && !onScreen) sheet.dataset.of = call.id;
  else delete sheet.dataset.of;
  setText(one("#incident-subject"), call && !onScreen ? `${call.row?.place ?? ""} ${call.label}` : "");
  paintTypeButtons(sheet, call, type);
  for (const button of all("[data-situation]", sheet)) {
    paintDetail(button, detailsOf(events), site.incidents.situations[button.dataset.situation ?? ""]);
  }
  const notify = one("[data-notify]", sheet);
  notify.toggleAttribute("disabled", !call);
  paintNotice(notify, events);
  paintNumbers(sheet, call);
  one("[data-close]", sheet).hidden = !onScreen;
  paintGuides(one("#incident-guides"), call, onScreen ? [] : guides);
  paintCategories(one("#categories"), call);
}
