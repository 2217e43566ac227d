// Plays a call on the screen, step by step: a drill's model call, any case, or the surge drill's board.
// It is never ended, and so never marked.

import { append } from "../call/events.js";
import { drillCall } from "../call/new-call.js";
import { onView, refresh } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { all, hit, onDo, one, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { hourAndMinute } from "../util/time.js";
import { currentTraining, enterDrill } from "./bar.js";
import { translateBar } from "./replies.js";
import { askDrill, drawingFailed } from "./requests.js";
import { showSurge } from "./surge.js";

/** @import { Drill, Frame, SurgeRequest } from "../engine/messages.js" */
/** @import { Training } from "./bar.js" */
/** @import { Rules } from "./requests.js" */
/** @typedef {{drill: Drill} | {surge: SurgeRequest} | {case: object, note: Record<string, string>}} Subject `note` is by language. */
/** @typedef {{rules: Rules, subject: Subject, clock: string, frames: Frame[], language: string}} Film */

const LEAST_MS = 2500;
/** @type {Record<string, number>} The time to read one character. */
const READING_MS = { ja: 90, en: 40 };
/** What would record something on the call. Buttons about a real call stand inside `data-of`. */
const CONTROLS = ":is([data-tap], [data-set], [data-field], [data-part-reply], [data-do=add-patient]):not([data-of] *)";

const player = {
  /** @type {Film | null} */
  film: null,
  /** @type {Training | null} It is being played for as long as this is the current one. */
  training: null,
  /** The frame on the screen. Its own events are still to come. */
  at: 0,
  running: false,
  timer: 0,
};

const playing = () => (player.training && player.training === currentTraining() ? player.film : null);

/**
 * @param {Rules} rules
 * @param {Subject} subject
 * @returns {Promise<Film>}
 */
export async function loadFilm(rules, subject, clock = hourAndMinute(Date.now())) {
  const { language } = screen;
  const { frames, options } = await askDrill("play", rules, { ...subject, clock });
  if ("note" in subject) frames[frames.length - 1].why = subject.note[language] ?? "";
  return { rules: { ...rules, options }, subject, clock, frames, language };
}

/**
 * Puts the call on the screen as it stands before this frame. Events are never taken back, so it is a new call.
 * @param {Film} film
 * @param {Omit<Training, "call">} training
 * @param {string} label
 * @param {number} at
 */
function enter(film, training, label, at) {
  const call = drillCall(film.rules, label, "drill" in film.subject ? film.subject.drill : { id: training.playing });
  for (const { type, data } of film.frames.slice(0, at).flatMap((frame) => frame.events)) append(call, type, data);
  Object.assign(player, { film, at, training: { ...training, call } });
  enterDrill(/** @type {Training} */ (player.training));
  showBoard(film);
}

/** @param {Film} film */
function showBoard({ subject, frames }) {
  if (!("surge" in subject)) return;
  const [moves, frame] = [frames.slice(0, player.at).map(({ move = [] }) => move), frames[player.at]];
  showSurge({ ...subject.surge, moves, patient: frame.patient ?? "", units: frame.units ?? "" }, frame);
}

/** @type {(film: Film, training: Omit<Training, "call">, label: string) => void} */
export function startFilm(film, training, label) {
  enter(film, training, label, 0);
  run(true);
}

function stepOn() {
  const [film, call] = [playing(), player.training?.call];
  if (!film || !call || player.at === film.frames.length - 1) return;
  for (const { type, data } of film.frames[player.at++].events) append(call, type, data);
  for (const element of all("[data-played]")) delete element.dataset.played;
  refresh(call);
  showBoard(film);
}

/** @param {number} at */
function goBackTo(at) {
  const [film, { training }] = [playing(), player];
  if (film && training && at >= 0) enter(film, training, training.call.label, at);
}

/** @param {boolean} on Whether the next frame comes by itself, once there has been time to read this one. */
function run(on) {
  clearTimeout(player.timer);
  const film = playing();
  if (!film) return;
  const { says, does, why } = film.frames[player.at];
  player.running = on && player.at < film.frames.length - 1;
  if (player.running) {
    const onward = () => {
      stepOn();
      run(true);
    };
    player.timer = window.setTimeout(onward, LEAST_MS + (says + does + why).length * READING_MS[film.language]);
  }
  paintBar(film);
}

/** @param {Film} film */
function paintBar({ frames, subject }) {
  const [{ at, running }, bar] = [player, one("#drill-bar")];
  for (const name of /** @type {const} */ (["says", "does", "why"])) setText(one(`#play-${name}`), frames[at][name]);
  const caption = one(".drill-caller", bar);
  caption.removeAttribute("data-long");
  caption.toggleAttribute("data-long", caption.scrollHeight > caption.clientHeight);
  setText(one("#play-count"), `${at + 1} / ${frames.length}`);
  bar.dataset.player = running ? "running" : at === frames.length - 1 ? "over" : "paused";
  if (bar.toggleAttribute("data-verdict", "note" in subject && at === frames.length - 1))
    document.body.style.setProperty("--verdict", JSON.stringify(frames[at].why));
  one("[data-do=play-back]", bar).ariaDisabled = String(at === 0);
  one("[data-do=play-next]", bar).ariaDisabled = String(at === frames.length - 1);
}

/** @param {Frame["events"]} events The controls on the screen that would record them. */
function controlsFor(events) {
  return events.flatMap(({ type, data }) => {
    const { field, text, question, answer } = Object(data);
    if (type === "noted")
      return all(`#app :is([data-field="${field}"], [data-set="${field}"][data-to="${CSS.escape(text)}"])`);
    if (type === "answered" && events.length > 1) return all(`#app [data-answer-all="${answer}"]`);
    if (type === "answered") return all(`#app [data-question="${question}"] [data-answer="${answer}"]`);
    const fits = (/** @type {HTMLElement} */ { dataset }) =>
      Object.entries(JSON.parse(dataset.with ?? "{}")).every(([key, value]) => (Object(data)[key] ?? value) === value);
    const buttons = all(`#app [data-tap="${type}"]`).filter(fits);
    return type === "script_opened" ? [...buttons, one(".tools [data-sheet=scripts]")] : buttons;
  });
}

/** @param {Film} film */
function outlineNextTap({ frames }) {
  const controls = controlsFor(frames[player.at].events).filter((each) => each.getClientRects().length > 0);
  for (const element of all("[data-played]")) if (!controls.includes(element)) delete element.dataset.played;
  if (controls[0] && !("played" in controls[0].dataset)) controls[0].scrollIntoView({ block: "nearest" });
  for (const control of controls) control.dataset.played = "";
}

/** @param {Training} training */
async function follow(training) {
  await translateBar(training);
  const film = playing();
  if (film && film.language !== screen.language) {
    const translated = await loadFilm(film.rules, film.subject, film.clock);
    if (player.film === film) player.film = translated;
  }
  if (!playing() || !player.film) return;
  paintBar(player.film);
  outlineNextTap(player.film);
}

export function watchPlayer() {
  /** @type {(name: string, move: () => void) => void} A step by hand pauses it. */
  const onStep = (name, move) =>
    onDo(name, () => {
      move();
      run(false);
    });
  onStep("play-next", stepOn);
  onStep("play-back", () => goBackTo(player.at - 1));
  onDo("play-toggle", () => {
    if (player.at + 1 === player.film?.frames.length) goBackTo(0);
    run(!player.running);
  });
  // These run before the call screen's own listeners.
  for (const type of ["click", "beforeinput", "input"]) {
    const ignore = (/** @type {Event} */ event) => {
      if ((currentTraining()?.playing ?? "free") === "free" || !hit(event, CONTROLS)) return;
      event.preventDefault();
      event.stopPropagation();
      run(false);
    };
    addEventListener(type, ignore, { capture: true });
  }
  onView((call) => {
    if (!playing() || !player.training || call !== player.training.call || !engineReady()) return;
    follow(player.training).catch(drawingFailed);
  });
}
