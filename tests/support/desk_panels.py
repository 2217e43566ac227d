"""A sheet about one call of a Shift, as the desk renders it."""

import html
import json
import re

from shirei._desk.live_board import LiveBoard
from shirei_build._render.site.screens import make_renderer
from shirei_view._call.replay_cache import ReplayCache
from shirei_view._desk.area import LocalArea
from shirei_view._desk.page import DeskPage


class Panels:
    def __init__(self, library):
        self.renderer = make_renderer(library)

    def __call__(self, taken, language="en", **shows):
        shift, replays = taken.shift, ReplayCache()
        replays.packs[shift.pack["hash"]] = shift.pack
        records = {
            each.id: {"call": each.id, "hash": shift.pack["hash"], "events": each.events, "clock": "12:00"}
            for each in shift.calls
        }
        calls = {"current": None, "subject": records[taken.id], "related": list(records.values())}
        request = {"shows": shows, "now": shift.now, "language": language, "utcOffset": 540, **calls}
        live = LiveBoard(lambda _: ())
        live.board = shift.board()
        return DeskPage(self.renderer, replays, LocalArea(), live, request).panel(records[taken.id])


def attribute(markup, name):
    """The JSON in the first attribute of this name."""
    return json.loads(html.unescape(re.search(f'{name}="([^"]*)"', markup)[1]))
