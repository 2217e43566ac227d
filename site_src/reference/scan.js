// Takes a hand-over from the desk's screen or slip, through the camera or a photo. Nothing leaves the phone.
import decode from "qr/decode.js";
import { all, onDo, one } from "../shell/ui/dom.js";
import { readHandover } from "./scanned.js";

/** Kept until the app is closed, so that it is still there after a look at its card. */
const KEPT = "shirei.handover";
const FRAME_MS = 120;
const SIZES = [1280, 2000, 800];

const video = /** @type {HTMLVideoElement} */ (one("#camera"));

/**
 * @param {string | null} name
 * @param {string} [detail]
 */
function say(name, detail = "") {
  for (const message of all("[data-says]")) {
    message.hidden = message.dataset.says !== name;
    one("span", message).textContent = detail;
  }
}

/** The last patient's hand-over must never be taken for the next one's. */
function clear() {
  for (const part of all("#scanned, #named")) part.hidden = true;
  say(null);
  keep("");
}

/** @param {string} text */
function keep(text) {
  try {
    sessionStorage.setItem(KEPT, text);
  } catch {
    // It is shown all the same.
  }
}

/** @param {string} text */
function show(text) {
  const read = readHandover(text);
  if (!read) return say("not_ours", text);
  keep(text);
  one("#scanned h2").textContent = read.title;
  const cells = read.lines.flatMap((line) =>
    line.map((textContent, at) => Object.assign(document.createElement(at ? "dd" : "dt"), { textContent })),
  );
  one("#scanned dl").replaceChildren(...cells);
  one("#scanned").hidden = false;
  if (read.pack !== one("#named").dataset.pack) return say("other_pack", read.pack);
  const links = all("#named a");
  for (const link of links) {
    link.hidden = !read.levels.includes(link.dataset.code ?? "") && !read.cards.includes(link.dataset.card ?? "");
  }
  one("#named").hidden = links.every((link) => link.hidden);
}

/**
 * @param {CanvasImageSource} picture
 * @param {number} width
 * @param {number} height
 * @param {number} most The longest side to scale it down to.
 */
function codeIn(picture, width, height, most) {
  const scale = Math.min(1, most / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  try {
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);
    return decode(context.getImageData(0, 0, canvas.width, canvas.height));
  } catch {
    return null;
  }
}

function stopCamera() {
  if (video.srcObject instanceof MediaStream) for (const track of video.srcObject.getTracks()) track.stop();
  [video.srcObject, video.hidden] = [null, true];
}

function watchCamera() {
  if (!video.srcObject) return;
  const text = codeIn(video, video.videoWidth, video.videoHeight, SIZES[0]);
  if (text === null) return void setTimeout(watchCamera, FRAME_MS);
  stopCamera();
  show(text);
}

onDo("camera", async () => {
  if (video.srcObject) return stopCamera();
  clear();
  try {
    video.srcObject = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment", width: 1920 } });
    video.hidden = false;
    await video.play();
    watchCamera();
  } catch {
    stopCamera();
    say("no_camera");
  }
});

one("#photo").addEventListener("change", async ({ target }) => {
  const box = /** @type {HTMLInputElement} */ (target);
  const [file] = box.files ?? [];
  if (!file) return;
  stopCamera();
  clear();
  const photo = await createImageBitmap(file).catch(() => null);
  box.value = "";
  for (const most of SIZES) {
    const text = photo && codeIn(photo, photo.width, photo.height, most);
    if (text !== null) return show(text);
  }
  say("no_code");
});

addEventListener("pagehide", stopCamera);

try {
  const kept = sessionStorage.getItem(KEPT);
  if (kept) show(kept);
} catch {
  // There is nothing to bring back.
}
