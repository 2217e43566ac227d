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
from support.reference_editions import parse
from support.shifts import ARREST, LOCAL, MINOR, STROKE


@pytest.fixture
def warning(shift, library):
    """The warning after these calls have ended."""

    def render(*ended, acted=None):
        live = LiveBoard(lambda _: [])
        live.board.local = shift.local
        live.change([each.listing for each in shift.calls], [each.id for each in shift.calls], [])
        related = [{"call": each.id, "hash": shift.pack["hash"], "events": each.events} for each in shift.calls]
        request = {"shows": {}, "now": shift.now, "language": "en", "utcOffset": 0}
        request |= {"related": related, "subject": None, "current": None}
        replays = ReplayCache()
        replays.packs[shift.pack["hash"]] = shift.pack
        page = DeskPage(make_renderer(library), replays, LocalArea(), live, request)
        return unsent.warning(page, [each.id for each in ended], acted.id if acted else "")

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


@pytest.mark.parametrize("units", [LOCAL["units"], []])
def test_a_tap_is_said_with_its_undo_and_a_second_tap_in_the_same_place_does_nothing(shift, warning, units):
    def buttons(page):
        return [each.attributes for each in parse(page.encode()).walk() if each.tag == "button"]

    def tap(button):
        if "data-writes" in button:
            shift.tap(BoardMove(json.loads(button["data-writes"])))
        else:
            taken.do(button["data-tap"], **json.loads(button["data-with"]))

    shift.local = LOCAL | {"units": units}
    other, taken = (shift.take(ARREST, place=place).close() for place in ("first", "second"))
    before = warning(other, taken)
    assert len(buttons(before)) >= 7
    for at, button in enumerate(buttons(before)[:-2]):
        tap(button)
        page = warning(other, taken, acted=taken)
        after = buttons(page)
        assert ("second" in page, "first" in page, "Also waiting: 1" in page) == (True, False, True)
        assert (len(after), "disabled" in after[at]) == (len(buttons(before)), True)
        assert ("Recorded: Cancelled" in page) == (button.get("data-unsent-why") == "cancelled")
        tap(after[-2])
        assert ["disabled" in each for each in buttons(warning(other, taken, acted=taken))] == [
            "disabled" in each for each in buttons(before)
        ]
        assert (shift.entry(taken).state, shift.entry(taken).trips) == ("waiting", [])


def test_a_reason_for_the_casualty_of_a_fire_cannot_be_tapped_again_to_end_the_fire(shift, warning):
    fire = shift.take(STROKE).do("classified", incident="fire").close("fire")
    press(shift, warning(fire), 'data-unsent-why="cancelled"')
    page = warning(fire, acted=fire)
    assert all("disabled" in each.attributes for each in parse(page.encode()).having("data-unsent-why"))
    assert ("Recorded: Cancelled" in page, re.findall('data-unsent-send="(.*?)"', page)) == (True, ["ポンプ1"])


def test_it_leads_to_the_board_while_someone_more_urgent_waits_for_that_kind_of_unit(shift, warning):
    equal, taken = (shift.take(MINOR).close() for _ in range(2))
    assert "data-unsent-send" in warning(equal, taken)
    arrest = shift.take(ARREST).close()
    assert ("data-unsent-send" in warning(taken), f'data-ahead="{arrest.id}"' in warning(taken)) == (False, True)
    arrest.send("救急1")
    assert 'data-unsent-send="救急2"' in warning(taken)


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
