// The half of the team's sheet that names this desk, lists the others, and lets a person leave or shut a desk out.
import { changeKey, forgetDesk, leaveTeam } from "../team/main.js";
import { deskName, membershipLoaded, setDeskName, teamSecret } from "../team/membership.js";
import { deskNames, deskTag } from "../team/names.js";
import { otherDesks, teamStatus } from "../team/presence.js";
import {
  closestData,
  fillList,
  fromTemplate,
  input,
  notice,
  onDo,
  onEvent,
  one,
  setData,
  setText,
  showLine,
} from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { dateAndTime } from "../util/time.js";
import { hasServer, routeTo } from "./direct-links.js";

/** @import { OtherDesk } from "../model/team.js" */
/** @typedef {{does: "leave" | "change_key" | "shut_out" | "forget", device: string | null}} Question */

const NAME = "#pair-name";

const state = {
  /** @type {Question | null} What waits for a second tap. */
  asked: null,
  /** The key that was in use when a person last had it changed. */
  replaced: "",
};

/** @param {OtherDesk} desk */
const nameOf = ({ name, device }) => (name && deskNames().get(device)) || say("pair_unnamed", { id: deskTag(device) });

/** @param {OtherDesk[]} desks */
export const nameList = (desks) => desks.map(nameOf).join(", ");

/** @param {OtherDesk} desk */
export function standingOf({ device, present }) {
  const route = routeTo(device);
  if (present) return route === "direct" ? "direct" : "relayed";
  return teamStatus().shutOut || (route === "scan" && !hasServer()) ? "scan" : "trying";
}

/** @param {OtherDesk} desk The key of what its row says. A tablet that was wiped comes back as a new desk. */
function wordsFor(desk) {
  const running = [deskName(), ...otherDesks().flatMap(({ name, present }) => (present ? name : []))];
  if (!desk.present && teamStatus().shutOut) return "shut_out";
  return !desk.present && desk.name && running.includes(desk.name) ? "namesake" : standingOf(desk);
}

/** @param {{device: string, name: string, standing: string, words: string}} desk */
function rowOf({ device, name, standing, words }) {
  const row = one("li", fromTemplate("#pair-desk"));
  setData(row, { teamDesk: device, standing });
  setText(one("b", row), name);
  setText(one("small", row), words);
  one("[data-asks=forget]", row).hidden = standing === "direct" || standing === "relayed";
  return row;
}

function paintQuestion() {
  const desks = otherDesks();
  const about = desks.filter(({ device }) => device === state.asked?.device);
  if (!teamSecret() || (state.asked?.device && about.length === 0)) state.asked = null;
  const { does = null } = state.asked ?? {};
  one("#pair-question").hidden = !does;
  showLine(one("#pair-question"), does, nameList(about));
  const missing = desks.filter((desk) => !desk.present && !about.includes(desk));
  const changesKey = does === "shut_out" || does === "change_key";
  notice("pair_left_behind", changesKey && missing.length > 0 ? nameList(missing) : null);
}

export function paintDesksPanel() {
  const rows = otherDesks().map((desk) => {
    const standing = standingOf(desk);
    const words = say(`pair_${wordsFor(desk)}`, { time: dateAndTime(desk.heard) });
    return { device: desk.device, name: nameOf(desk), standing, words };
  });
  fillList(one("#pair-desks"), rows, () => rows.map(rowOf));
  one("#pair-nobody").hidden = rows.length > 0;
  one("#pair-team").hidden = !teamSecret();
  one("#pair-key-changed").hidden = !state.replaced || !teamSecret() || state.replaced === teamSecret()?.key;
  notice("pair_cannot_link", teamStatus().error || null);
  const box = input(NAME);
  box.disabled = !membershipLoaded();
  if (document.activeElement !== box) box.value = deskName();
  paintQuestion();
}

export function forgetQuestion() {
  Object.assign(state, { asked: null, replaced: "" });
}

function carryOut() {
  const { does, device } = state.asked ?? {};
  forgetQuestion();
  if (does === "leave") leaveTeam();
  else if (does === "forget") forgetDesk(device ?? "");
  else if (does) {
    state.replaced = teamSecret()?.key ?? "";
    changeKey(otherDesks().flatMap((desk) => (desk.device === device ? [] : desk.device)));
  }
  paintDesksPanel();
}

export function watchDesksPanel() {
  onEvent("input", NAME, (box) => setDeskName(box.value));
  onEvent("click", "#sheet-team [data-asks]", (button) => {
    forgetQuestion();
    state.asked = {
      does: /** @type {Question["does"]} */ (button.dataset.asks),
      device: closestData(button, "team-desk"),
    };
    paintDesksPanel();
    one("#pair-question").focus();
  });
  onDo("pair-yes", carryOut);
  onDo("pair-no", () => {
    forgetQuestion();
    paintDesksPanel();
  });
}
