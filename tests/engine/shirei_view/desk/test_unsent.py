import html
import json
import re

import pytest

from shirei._desk.live_board import LiveBoard
from shirei._desk.moves import BoardMove
from shirei_build._render.site.screens import make_renderer
from shirei_view._call.replay_cache import ReplayCache
from shirei_view._desk import unsent
from shirei_view._desk.area import LocalArea
from shirei_view._desk.page import DeskPage
from support.shifts import ARREST, LOCAL, STROKE


@pytest.fixture
def warning(shift, library):
    """The warning after these calls have ended."""

    def render(*ended):
        live = LiveBoard(lambda _: [])
        live.board.local = shift.local
        live.change([each.listing for each in shift.calls], [each.id for each in shift.calls], [])
        related = [{"call": each.id, "hash": shift.pack["hash"], "events": each.events} for each in shift.calls]
        request = {"shows": {}, "now": shift.now, "language": "en", "utcOffset": 0}
        request |= {"related": related, "subject": None, "current": None}
        replays = ReplayCache()
        replays.packs[shift.pack["hash"]] = shift.pack
        page = DeskPage(make_renderer(library), replays, LocalArea(), live, request)
        return unsent.warning(page, [each.id for each in ended])

    return render


def press(shift, page, hook):
    writes = re.search(rf'data-writes="([^"]*)"[^>]*{hook}', page)[1]
    shift.tap(BoardMove(json.loads(html.unescape(writes))))


@pytest.mark.parametrize("outcome", ["ambulance", "no_dispatch"])
def test_an_arrest_is_warned_of_however_it_ends_until_its_ambulance_is_sent(shift, warning, outcome):
    taken = shift.take(ARREST, place="<b>Sakae").close(outcome)
    assert "&lt;b&gt;Sakae" in warning(taken)
    press(shift, warning(taken), 'data-unsent-send="ポンプ1"')
    assert "Not sent yet: Ambulance" in warning(taken)
    press(shift, warning(taken), 'data-unsent-send="救急1"')
    assert warning(taken) == ""


def test_a_reason_ends_the_warning_and_can_be_taken_back(shift, warning):
    taken = shift.take(STROKE).close()
    before = warning(taken)
    press(shift, before, 'data-unsent-why="referred"')
    assert "Nothing sent: Referred" in warning(taken)
    press(shift, warning(taken), "data-unsent-undo")
    assert warning(taken) == before


def test_an_earlier_call_is_still_warned_of_after_a_later_one_is_served(shift, warning):
    first, second = (shift.take(STROKE, place=place).close() for place in ("first", "second"))
    assert re.search("second.*Also waiting: 1", warning(first, second), re.DOTALL)
    second.send("救急1")
    assert "first" in warning(first, second)


def test_with_no_unit_free_the_sheet_of_units_is_offered(shift, warning):
    for unit in ("救急1", "救急2", "救急3"):
        shift.take(STROKE).send(unit)
    assert 'data-about="units"' in warning(shift.take(STROKE).close())


def test_on_a_desk_with_no_units_a_tick_counts_as_sent(shift, warning):
    shift.local = LOCAL | {"units": []}
    taken = shift.take(STROKE).close()
    tick = re.search(r'data-tap="ticked" data-with="([^"]*)"', warning(taken))[1]
    assert warning(taken.do("ticked", **json.loads(html.unescape(tick)))) == ""


def test_a_call_that_needs_nothing_or_is_still_open_is_not_warned_of(shift, warning):
    assert warning(shift.take().close("no_dispatch"), shift.take(STROKE)) == ""
    assert warning() == ""
