// The beat for compressions, heard and seen.
import { onDo, one, press } from "../ui/dom.js";

const PERIOD_S = 60 / 110;
const SAMPLE_BEATS = 4;
const WATCH_MS = 1000;

let running = false;
let muted = false;
/** @type {string | null} */
let arrestOf = null;
/** @type {AudioContext | null} */
let context = null;
/** @type {AudioBufferSourceNode | null} */
let sound = null;
/** @type {Animation | null} */
let pulse = null;
let watchdog = 0;

/** Must be called from a tap: browsers allow sound only after one. */
export function unlockSound() {
  try {
    context ??= new AudioContext();
    if (context.state !== "running") context.resume().catch(() => {});
  } catch {
    context = null; // The beat is still seen, and the screen offers to try again.
  }
}

/**
 * One beat, looped by the audio hardware: no timer can make it stumble, or catch up in a burst.
 * @param {AudioContext} audio
 */
function loop(audio) {
  const buffer = audio.createBuffer(1, Math.round(audio.sampleRate * PERIOD_S), audio.sampleRate);
  const samples = buffer.getChannelData(0);
  for (let at = 0; at < audio.sampleRate * 0.08; at++) {
    const time = at / audio.sampleRate;
    samples[at] = 0.8 * Math.sin(2 * Math.PI * 880 * time) * Math.exp(-time * 50);
  }
  const source = new AudioBufferSourceNode(audio, { buffer, loop: true });
  source.connect(audio.destination);
  source.start();
  return source;
}

function restart() {
  sound?.stop();
  pulse?.cancel();
  clearInterval(watchdog);
  [sound, pulse] = [null, null];
  const prompt = one("[data-do=unlock-sound]");
  prompt.hidden = true;
  press(one("[data-do=sound]"), !muted);
  if (!running) return;
  const frames = [
    { opacity: 1, scale: 1 },
    { opacity: 0.25, scale: 0.6, offset: 0.6 },
    { opacity: 0.25, scale: 0.6 },
  ];
  pulse = one("#beat").animate(frames, { duration: PERIOD_S * 1000, iterations: Number.POSITIVE_INFINITY });
  if (muted) return;
  unlockSound();
  sound = context && loop(context);
  // An iPad can say that its audio is running while its clock stands still.
  let heard = context?.currentTime;
  watchdog = window.setInterval(() => {
    prompt.hidden = context?.state === "running" && context.currentTime !== heard;
    heard = context?.currentTime;
  }, WATCH_MS);
}

/**
 * @param {boolean} on
 * @param {string | null} call The one in which compressions are being coached. Muting lasts only while that stays.
 */
export function setBeat(on, call) {
  const stale = call !== arrestOf || (on && !one("#beat").getAnimations().length);
  muted &&= call === arrestOf;
  arrestOf = call;
  if (on === running && !stale) return;
  running = on;
  restart();
}

/** Plays a few beats, for a person to judge. Resolves to whether the device says that it played them. */
export async function sampleBeat() {
  if (!running) dropContext();
  unlockSound();
  const [audio, began] = [context, context?.currentTime];
  if (audio && !sound) loop(audio).stop(audio.currentTime + SAMPLE_BEATS * PERIOD_S);
  await new Promise((resolve) => setTimeout(resolve, WATCH_MS));
  return audio?.state === "running" && audio.currentTime !== began;
}

/** One that has stood still cannot be woken. */
function dropContext() {
  context?.close().catch(() => {});
  context = null;
}

export function watchSound() {
  onDo("sound", () => {
    muted = !muted;
    restart();
  });
  onDo("unlock-sound", () => {
    dropContext();
    restart();
  });
}
