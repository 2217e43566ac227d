// The hospital that the job is going to, and the log of inquiries.
import { all, create, fillList, input, notice, onEvent, one, setText, showLine } from "../../shell/ui/dom.js";
import { hourAndMinute } from "../../shell/util/time.js";
import { deviceStorage } from "../../shell/util/web-storage.js";
import { isLine } from "./briefing.js";
import { destination, isAlike, isSameName, isShortFor } from "./destination.js";
import { dropInquiry, handoverOf, inquire, MOST_INQUIRIES } from "./jobs.js";
import { dialLink, word } from "./page.js";

/** @import { DeskAnswer } from "../handover.js" */
/** @import { Inquiry, Job } from "./jobs.js" */
/** @import { ShownJob } from "./first-page.js" */

/** A phone may close the page during the call to a hospital, so the one being asked is kept. */
const ASKING = "shirei.asking";
const BOX = "#job-hospital";
const MOST_MATCHES = 5;
const MOST_UNTYPED = 2;

/** A reply that waits for the crew to say which hospital a short name means. */
const held = { job: "", reply: "" };

const listed = () =>
  all("#job-hospitals [data-number]").map((option) => ({
    name: option.getAttribute("value") ?? "",
    number: option.dataset.number ?? "",
    kana: option.dataset.kana ?? "",
  }));

/**
 * The desk's number is newer than this edition's.
 * @param {Job} job
 * @param {string} name
 */
function numberOf(job, name) {
  const [named = "", number] = job.facts.hospital ?? [];
  return (isSameName(named, name) ? number : listed().find((each) => isSameName(each.name, name))?.number) ?? "";
}

/**
 * @param {HTMLElement} row
 * @param {string} name
 * @param {string} number
 */
function showDial(row, name, number) {
  const href = dialLink(number);
  setText(one("b", row), name || word("undecided"));
  setText(one(".dial", row), name && (number || word("no_number")));
  if (href) row.setAttribute("href", href);
  else row.removeAttribute("href");
}

/** @param {Job} job */
const hospitalLine = (job) => handoverOf(job)?.lines.find(([label]) => isLine(label, "hospital"));

/** @param {Job} job A transfer's hospital has had no inquiry, and release 1's hand-over lists none. */
function agreedAtDesk(job) {
  const { answers = [], hospital } = job.facts;
  const said = hospital?.[0] ?? hospitalLine(job)?.[1] ?? "";
  const none = word("no_bed_yet").split("|");
  return answers.some((each) => each.accepted) || none.some((words) => said.startsWith(words)) ? "" : said;
}

/**
 * The hospitals that could be meant, this job's own first. With nothing typed, they are all of this job's.
 * @param {Job} job
 * @param {string} typed
 */
function matches(job, typed) {
  const agreed = agreedAtDesk(job);
  const asked = [...(job.facts.answers ?? []), ...job.entries.inquiries].map((each) => each.hospital);
  const own = [destination(job, agreed).hospital, agreed, ...asked.toReversed()].filter(Boolean);
  const fitting = listed().filter(({ name, kana }) => isAlike(typed, name) || isShortFor(typed, kana));
  const names = typed ? [...own.filter((name) => isAlike(typed, name)), ...fitting.map(({ name }) => name)] : own;
  return [...new Set(names)];
}

/** @param {Job} job */
function showDestination(job) {
  const { hospital, ringAgain, refused, doubts } = destination(job, agreedAtDesk(job));
  const [line, row] = [hospitalLine(job), one("#job-destination")];
  row.hidden = !line && !hospital && job.entries.inquiries.length === 0;
  row.dataset.state = hospital ? (ringAgain ? "ring_again" : "accepted") : "undecided";
  row.dataset.hospital = hospital;
  showDial(row, hospital, numberOf(job, hospital));
  one(".chip", row).hidden = !line || !job.changed.includes(line[0]);
  notice("ring_again", ringAgain ? "" : null);
  notice("refused", refused || null);
  notice("same_hospital", doubts.findLast((name) => !listed().some((each) => isSameName(each.name, name))) ?? null);
}

/** @param {DeskAnswer} answer */
function deskRow({ hospital, accepted, at }) {
  const said = `${hourAndMinute(at)} ${word(accepted ? "accepted" : "refused")}`;
  const mark = create("span", { className: "chip" }, word("by_desk"));
  return create("li", {}, create("b", {}, hospital, create("small", {}, said)), mark);
}

/** @param {Inquiry} inquiry */
function rowOf({ number, hospital, reply, at }) {
  const said = create("small", {}, `${hourAndMinute(at)} ${word(reply)}`);
  const drop = create("button", { type: "button", ariaLabel: `${word("remove")} ${hospital}` }, word("remove"));
  drop.dataset.dropInquiry = String(number);
  return create("li", {}, create("b", {}, hospital, said), drop);
}

/**
 * @param {string} name
 * @param {string} note
 */
function pickButton(name, note) {
  const button = create("button", { type: "button" }, name, create("small", {}, note));
  button.dataset.pick = name;
  return button;
}

/** @param {Job} job */
export function showInquiries(job) {
  const [{ inquiries }, { answers = [] }, asking] = [job.entries, job.facts, input(BOX).value.trim()];
  if (held.job !== job.id) held.reply = "";
  showDestination(job);
  one("#job-dial").hidden = !numberOf(job, asking);
  showDial(one("#job-dial"), asking, numberOf(job, asking));
  setText(one("#job-inquiry summary .chip"), String(inquiries.length));
  fillList(one("#job-inquiries"), [answers, inquiries], () => [...answers.map(deskRow), ...inquiries.map(rowOf)]);
  const offered = matches(job, asking).filter((name) => name !== asking);
  fillList(one("#job-matches"), [offered, asking, held.reply], () => [
    ...offered.slice(0, asking ? MOST_MATCHES : MOST_UNTYPED).map((name) => pickButton(name, "")),
    ...(held.reply ? [pickButton(asking, word("as_typed"))] : []),
  ]);
  notice("which_meant", held.reply ? word(held.reply) : null);
}

/** @param {ShownJob} shown */
export function watchInquiries(shown) {
  const [box, list, fold] = [input(BOX), input("#job-hospitals"), one("#job-inquiry")];
  /** @param {string} name */
  const ask = (name) => {
    if (box.value !== name) box.value = name;
    list.value = "";
    held.reply = "";
    deviceStorage.set(ASKING, name || null);
    showLine(fold, null);
    shown.draw();
  };
  /** @type {(name: string, reply: string) => Promise<unknown>} */
  const log = async (name, reply) => (await shown.change((job, now) => inquire(job, name, reply, now))) && ask("");
  list.addEventListener("change", () => ask(list.value));
  box.addEventListener("input", () => ask(box.value));
  onEvent("click", "[data-pick]", ({ dataset: { pick = "" } }) => (held.reply ? log(pick, held.reply) : ask(pick)));
  onEvent("click", "#job-destination", (row) => {
    if (row.dataset.hospital) ask(row.dataset.hospital);
    fold.setAttribute("open", "");
    if (!row.hasAttribute("href")) fold.scrollIntoView();
  });
  onEvent("click", "[data-reply]", ({ dataset: { reply = "" } }) => {
    const [{ job }, typed] = [shown, box.value.trim()];
    const full = (job?.entries.inquiries.length ?? 0) >= MOST_INQUIRIES;
    if (!job || !typed || full) {
      showLine(fold, full ? "most_inquiries" : "which_hospital");
      return list.focus();
    }
    const found = matches(job, typed);
    const known = found.find((name) => isSameName(name, typed));
    if (known || found.length === 0) return log(known ?? typed, reply);
    Object.assign(held, { job: job.id, reply });
    shown.draw();
    one("[data-notice=which_meant]").scrollIntoView();
  });
  onEvent("click", "[data-drop-inquiry]", ({ dataset }) =>
    shown.change((job) => dropInquiry(job, Number(dataset.dropInquiry))),
  );
  box.value = deviceStorage.get(ASKING) ?? "";
  if (box.value) fold.setAttribute("open", "");
}
