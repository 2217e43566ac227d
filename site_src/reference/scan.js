// Takes a hand-over from the desk's screen or slip, through the camera or a photo. Nothing leaves the phone.
import decode from "qr/decode.js";
import { all, create, onDo, one, showLine } from "../shell/ui/dom.js";
import { tabStorage } from "../shell/util/web-storage.js";
import { parseHandover } from "./handover.js";

/** The hand-over is kept until the app is closed, so that it is still there after a look at its card. */
const STORAGE_KEY = "shirei.handover";
const FRAME_MS = 120;
/** A photo is tried with its longest side at each of these, and a video frame at the first. */
const SIZES = [1280, 2000, 800];

const video = /** @type {HTMLVideoElement} */ (one("#camera"));

/** The last patient's hand-over must never be taken for the next one's. */
function clear() {
  for (const part of all("#scanned, #named")) part.hidden = true;
  showLine(document, null);
  tabStorage.set(STORAGE_KEY, "");
}

/** @param {string} text */
function show(text) {
  const read = parseHandover(text);
  if (!read) return showLine(document, "not_ours", text);
  tabStorage.set(STORAGE_KEY, text);
  one("#scanned h2").textContent = read.title;
  const cells = read.lines.flatMap(([label, words]) => [create("dt", {}, label), create("dd", {}, words)]);
  one("#scanned dl").replaceChildren(...cells);
  one("#scanned").hidden = false;
  if (read.pack !== one("#named").dataset.pack) return showLine(document, "other_pack", read.pack);
  const isNamed = (/** @type {HTMLElement} */ { dataset: { code = "", card = "" } }) =>
    read.levels.includes(code) || read.cards.includes(card);
  for (const link of all("#named a")) link.hidden = !isNamed(link);
  one("#named").hidden = !all("#named a").some(isNamed);
}

/**
 * @param {CanvasImageSource} picture
 * @param {number} width
 * @param {number} height
 * @param {number} size The longest side to scale it down to.
 */
function decodeQr(picture, width, height, size) {
  const scale = Math.min(1, size / Math.max(width, height));
  const canvas = create("canvas", { width: width * scale, height: height * scale });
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

function scanFrames() {
  if (!video.srcObject) return;
  const text = decodeQr(video, video.videoWidth, video.videoHeight, SIZES[0]);
  if (text === null) return void setTimeout(scanFrames, FRAME_MS);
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
    scanFrames();
  } catch {
    stopCamera();
    showLine(document, "no_camera");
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
  for (const size of SIZES) {
    const text = photo && decodeQr(photo, photo.width, photo.height, size);
    if (text !== null) return show(text);
  }
  showLine(document, "no_code");
});

addEventListener("pagehide", stopCamera);

const earlier = tabStorage.get(STORAGE_KEY);
if (earlier) show(earlier);
