"""Thirty desks on one `shirei hub`, over HTTPS on loopback. Linux only.

The simulated desks have the real replica and link, and no page. They all share one thread of Node, so each waits for
the others' work, as real desks would not.
"""

import json
import os
import ssl
import subprocess
import time
from contextlib import closing, contextmanager
from itertools import count, islice
from operator import itemgetter
from pathlib import Path
from statistics import median
from urllib.request import urlopen

from bench.board import AFTER_MS
from bench.figures import percentile_95, spread, table
from bench.linked import BACKLOG, MOST_CATCH_UP_MS, MOST_DELAY_MS, delay, installed, linked, verdict
from shirei._calls.events import EVENT_FORMAT
from shirei_build._host import node
from shirei_build._host.browser import QUIET
from support.crowd import waiting_call
from support.hub import Hub
from support.node_tests import beside_sources
from support.room import Room

DESKS = 30
BUSY_MS, FLAT_OUT_MS = 3000, 350
"""Between one desk's events: on one call after another, and tapping as fast as a dispatcher can."""
SECONDS = 30


class SimulatedDesks:
    def __init__(self, process, pack):
        self.process, self.pack = process, pack
        # No arrest, so that the measured desk's own is at the top of the board.
        self.numbers = (number for number in count() if number % 10 != 9)

    def __call__(self, command, **values):
        print(json.dumps({"command": command, **values}), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())

    def calls(self, how_many):
        """Each with the event that puts it on the board."""
        made = []
        for number in islice(self.numbers, how_many):
            call = waiting_call(self.pack, number, round(time.time() * 1000))
            events = [event | {"format": EVENT_FORMAT} for event in call.events]
            listed = {"id": f"{call.id}-listed", "stream": "desk", "call": "desk", "n": 0, "type": "board_added"}
            made.append([events[0], events[0] | listed | {"data": {"about": call.id}}, *events[1:]])
        return made

    def start(self, pace):
        self("start", calls=self.calls(DESKS * 20), pace=pace)

    def stop(self):
        done = self("stop")
        assert done["refusals"] == []
        return done


@contextmanager
def simulated(hub, pack, how_many, **secret):
    trusted = {}
    if hub.url.startswith("https"):
        with urlopen(f"{hub.printed('First, on each device')}shirei-hub.crt") as root:
            (hub.data / "root.crt").write_text(ssl.DER_cert_to_PEM_cert(root.read()), "ascii")
        trusted = {"NODE_EXTRA_CA_CERTS": str(hub.data / "root.crt")}
    command = [*node.command("node"), "--experimental-websocket", "--no-warnings", "shell/hub/load.js"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with beside_sources() as tests, subprocess.Popen(command, cwd=tests, env=os.environ | trusted, **pipes) as process:
        desks = SimulatedDesks(process, pack)
        desks("join", hub={"url": hub.socket_url, "protocol": hub.protocol}, count=how_many, **secret)
        yield desks


def processor_seconds(process):
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def delay_row(name, delays):
    return [name, spread(delays), f"{percentile_95(delays):,.0f}", verdict(median(delays), MOST_DELAY_MS)]


def among_simulated(hub, pack):
    with simulated(hub, pack, DESKS) as desks:
        desks("fill", calls=desks.calls(BACKLOG))
        desks.start(BUSY_MS)
        joins = [desks("newcomer", name=f"new{number}") for number in range(5)]
        desks.stop()
        rows = []
        for pace in (BUSY_MS, FLAT_OUT_MS):
            desks.start(pace)
            before = {process: processor_seconds(process) for process in (hub.process, desks.process)}
            time.sleep(SECONDS)
            shares = [f"{(processor_seconds(process) - used) / SECONDS:.0%}" for process, used in before.items()]
            done = desks.stop()
            assert len(done["delays"]) == done["events"] * (DESKS - 1)
            rows.append([*delay_row(f"{done['events'] / SECONDS:.0f}", done["delays"]), *shares])
        head = ["events a second", "to each other desk, ms", "95th percentile", f"target {MOST_DELAY_MS}"]
        table([*head, "the hub's share of a core", "the desks'"], rows)

        restarts = []
        for _ in range(3):
            desks.start(BUSY_MS)
            hub.kill()
            time.sleep(15)
            hub.start()
            restarts.append(desks("level"))
            desks.stop()
        times = [join["ms"] for join in joins]
        name = f"a new desk has {BACKLOG} calls ({joins[0]['events']:,} events)"
        rows = [[name, spread(times), verdict(max(times), MOST_CATCH_UP_MS)]]
        rows.append(["all have every event, once a killed hub is running again", spread(restarts), ""])
        table([f"while {DESKS} desks are busy", "ms", f"target {MOST_CATCH_UP_MS:,}"], rows)


def between_browsers(hub, room, pack, rounds):
    """Two desks are real, and have no WebRTC, so that the hub is their only link."""
    near, far = (installed(room, hub.url) for _ in range(2))
    for desk in (near, far):
        desk.page.evaluate("delete window.RTCPeerConnection")
    near.paste(far.paste(near.invite()).code("replied"))
    far.paste(near.code("key"))
    for desk in (near, far):
        linked(desk)
        desk.close_sheet()
    far.sheet("board")
    secret = next(each["secret"] for each in near.stored("settings") if isinstance(each, dict) and "secret" in each)

    def arrests():
        delays = []
        for _ in range(rounds):
            near.answer("responds=no")
            near.page.wait_for_timeout(AFTER_MS)
            opened = (each for each in near.stored() if each["type"] == "opened" and "crowd" not in each["call"])
            own = max(opened, key=itemgetter("occurred"))
            row = f'#board-rows [data-incident="{own["call"]}"]'
            arrest = '#lead [data-question="breathing"] [data-answer=no]'
            delays.append(delay(near, far, arrest, f'{row} [data-tone=critical], [data-news="{own["call"]}"]'))
            near("[data-close=ambulance]").dispatch_event("click")
            near.page.wait_for_timeout(AFTER_MS)
        return delays

    with simulated(hub, pack, DESKS - 2, secret=secret) as desks:
        desks.start(BUSY_MS)
        delays = arrests()
        desks.stop()
        rows = [delay_row(f"{DESKS - 2} busy desks, to {far('#board-count').text_content()} on the board", delays)]
    table(["from a tap to the other browser's board, with", "ms", "95th percentile", f"target {MOST_DELAY_MS}"], rows)


def measure(chromium, site, folder, pack, rounds):
    with Hub(site, folder / "hub-simulated", "--name", "127.0.0.1") as hub:
        among_simulated(hub, pack)
    (folder / "hub-room").mkdir()
    room = Room(chromium, folder / "hub-room", QUIET, light=False, service_workers="allow")
    with Hub(site, folder / "hub-browsers") as hub, closing(room):
        between_browsers(hub, room, pack, rounds)
