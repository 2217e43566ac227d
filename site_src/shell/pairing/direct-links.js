// Gives the handshake and the mesh this desk's team, store and clock. A desk opens no WebRTC connection until a person
// pairs it, and none at all if it has only ever met the others at a hub.
import { generationOf } from "../replica/key-history.js";
import { demonstration, site } from "../site/config.js";
import { journal } from "../storage/journal.js";
import { deskTakenOver, hasDesk, inOtherTab, statusChanged } from "../storage/status.js";
import { admitDesk, isAdmission, joinTeam } from "../team/joining.js";
import { attachPeer } from "../team/links.js";
import { leaveTeam } from "../team/main.js";
import { canEncrypt, membership, membershipChanged, membershipLoaded, teamSecret } from "../team/membership.js";
import { otherDesks, setPresence, teamChanged } from "../team/presence.js";
import { isLinking, linkingChanged } from "../team/worker.js";
import { signal } from "../util/signal.js";
import { certificate } from "./certificate.js";
import { canConnect, newConnection } from "./connection.js";
import { Handshake } from "./handshake.js";
import { hasSpares, loadMemory, noteTeam, rememberSpares, shortId, sparesAt } from "./memory.js";
import { Mesh } from "./mesh.js";

const RETRY_MS = 5000;

const state = {
  /** @type {Mesh | null} */
  mesh: null,
  /** The setting `pairing` has been read since another tab last had the desk. */
  loaded: false,
  /** What `canPair` last gave. */
  ready: false,
  timer: 0,
};

/** What `canPair` or `routeTo` gives may have changed. */
export const routesChanged = signal();

export const canPair = () =>
  state.loaded && membershipLoaded() && hasDesk() && journal.deviceId() !== "" && canEncrypt();

/** Whether this site names a hub, at which desks that have the key meet with no direct link. */
export const hasServer = () => Boolean(site.hub);

/** @param {string} device */
export const routeTo = (device) => state.mesh?.routeTo(device) ?? (state.loaded && !hasSpares() ? "scan" : "trying");

const connect = async () => newConnection(await certificate());

export const handshake = new Handshake({
  standing: () => ({
    device: shortId(journal.deviceId()),
    demonstration,
    team: shortId(teamSecret()?.id ?? ""),
    generation: generationOf(membership()),
    alone: otherDesks().length === 0,
  }),
  connect: async () => (canConnect() ? connect() : null),
  admit: admitDesk,
  async join(admission) {
    if (!isAdmission(admission)) return false;
    if (teamSecret()?.id !== admission.secret.id && otherDesks().length > 0) await leaveTeam();
    joinTeam(admission);
    return true;
  },
  adopt: (connection) => startMesh().adopt(connection),
  isPresent: (id) => otherDesks().some(({ device, present }) => present && shortId(device) === id),
  hasServer,
});

function startMesh() {
  if (state.mesh) return state.mesh;
  state.mesh = new Mesh({
    device: journal.deviceId(),
    connect,
    attach: attachPeer,
    desks: otherDesks,
    announce: (direct) => setPresence("direct", direct),
    sparesAt,
    remember: rememberSpares,
  });
  state.mesh.changed.on(routesChanged.emit);
  runClock();
  return state.mesh;
}

/** A desk that works alone has no timer. */
function runClock() {
  state.timer ||= window.setInterval(() => {
    state.mesh?.tick();
    handshake.tick();
    if (state.mesh || !["idle", "done"].includes(handshake.stage)) return;
    clearInterval(state.timer);
    state.timer = 0;
  }, 1000);
}

function followTeam() {
  if (state.loaded && membershipLoaded() && (isLinking() || !teamSecret())) noteTeam();
  if (!isLinking()) {
    state.mesh?.stop();
    state.mesh = null;
  } else if (state.loaded && hasSpares() && canConnect()) startMesh().review();
  routesChanged.emit();
}

async function load() {
  try {
    await loadMemory();
    state.loaded = !inOtherTab();
    followTeam();
  } catch {
    setTimeout(load, RETRY_MS); // The journal reports a store that does not work.
  }
}

export function watchDirectLinks() {
  linkingChanged.on(followTeam);
  membershipChanged.on(followTeam);
  teamChanged.on(() => {
    state.mesh?.review();
    handshake.check();
  });
  handshake.changed.on(runClock);
  statusChanged.on(() => {
    if (inOtherTab() && state.loaded) {
      state.loaded = false;
      handshake.cancel();
    }
    if (state.ready === canPair()) return;
    state.ready = !state.ready;
    routesChanged.emit();
  });
  deskTakenOver.on(load);
  addEventListener("online", () => state.mesh?.hurry());
  document.addEventListener("visibilitychange", () => document.hidden || state.mesh?.hurry());
  load();
}
