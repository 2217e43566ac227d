"""The board of a Shift as the engine renders it, driven as the page drives it: with only what has changed."""

import json

from shirei_build._render.site.screens import make_renderer
from shirei_view._call.replay_cache import ReplayCache
from shirei_view._desk.desk import Desk
from support.reference_editions import parse
from support.shifts import LISTS

UNFILTERED = {"search": "", "group": "", "level": "", "type": "", "sorting": 0, "first": 0, "count": 20, "patient": ""}
UNFILTERED |= {"in_view": [0, 8], "reading": 0}


class BoardScreen:
    def __init__(self, shift, library, renderer=None):
        self.shift, self.desk = shift, Desk(renderer or make_renderer(library), ReplayCache())
        self.desk.replays.packs[shift.pack["hash"]] = shift.pack
        self.desk.area.load("places", LISTS["places"])
        self.chosen, self.sent, self.view, self.language = dict(UNFILTERED), {}, None, "en"

    def ask(self, **request):
        changed = [taken for taken in self.shift.calls if self.sent.get(taken.id) != len(taken.events)]
        self.sent |= {taken.id: len(taken.events) for taken in changed}
        changes = {"rows": [taken.listing for taken in changed], "added": [each.id for each in changed], "removed": []}
        desk = {"off": [], "disaster": None, "operator": "", "now": self.shift.now, "utcOffset": 540}
        calls = {"current": None, "subject": None, "related": [], "sheet": "board", "shows": {}, "board": self.chosen}
        whole = changes | desk | calls | {"loading": False, "language": self.language} | request
        self.view = self.desk.view(json.loads(json.dumps(whole)), self.shift.local)
        return self.view

    def part(self, name, **request):
        return parse(self.ask(**request)["parts"][name].encode())

    def choose(self, **chosen):
        """As on the page, any choice also sorts the rows."""
        self.chosen |= chosen | {"sorting": self.chosen["sorting"] + 1}
        return self

    def order(self):
        return [row.attributes.get("data-patient") for row in self.part("board-rows").having("aria-posinset")]

    def row(self, taken, **request):
        return self.part("board-rows", **request).one("data-patient", taken.id)

    def details(self, taken):
        self.chosen["patient"] = taken.id
        return self.part("board-patient")

    def record(self, taken):
        return {"call": taken.id, "hash": self.shift.pack["hash"], "events": taken.events, "clock": "12:00"}

    def sheet(self, name, taken):
        return self.part(name, sheet=name, subject=self.record(taken))

    def press(self, button):
        calls = {taken.id: taken for taken in self.shift.calls}
        self.shift.now += 1000
        for write in json.loads(button.attributes["data-writes"]):
            calls[write["call"]].do(write["type"], **write["data"])


def flags(element):
    return [each.attributes["data-flag"] for each in element.having("data-flag")]


def words(element):
    return " ".join(element.text.split())
