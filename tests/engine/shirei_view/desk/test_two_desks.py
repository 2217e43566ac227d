"""Two desks that were cut off come to say the same of a patient's hospital and unit, and hide nothing."""

import json
from itertools import product
from types import SimpleNamespace

import pytest

from shirei._desk import moves
from shirei._desk.help import help_status
from shirei._desk.listing import MINUTE
from shirei._desk.patient_index import flags_of
from shirei_build._render.site.screens import make_renderer
from support.board_screen import BoardScreen, flags, words
from support.shifts import ARREST, LOCAL
from support.two_desks import RecordingDesk

NEAR, FAR = "近隣救命センター", "遠方救命センター"
SKEWS = (-4 * MINUTE, 0, 4 * MINUTE)


@pytest.fixture(scope="module")
def renderer(library):
    return make_renderer(library)


@pytest.fixture
def desks(library, renderer):
    class ScreenDesk(RecordingDesk):
        def shows(self, name, call, **shows):
            screen = BoardScreen(self.as_shift(), library, renderer)
            record = screen.record(SimpleNamespace(id=call, events=self.records[call]))
            screen.chosen["patient"] = call
            sheet = {"dispatch-log": None, "board-rows": "board", "board-patient": "board"}.get(name, name)
            return screen.part(name, sheet=sheet, subject=record, current=record, shows=shows)

        def press(self, call, button):
            if "data-tap" in button.attributes:
                return self.record(call, button.attributes["data-tap"], **json.loads(button.attributes["data-with"]))
            return self.tap(moves.BoardMove(json.loads(button.attributes["data-writes"])))

        def ask(self, call, hospital, reply="accepted", **shows):
            row = self.shows("hospitals", call, **shows).one("data-hospital", hospital)
            self.press(call, row.one("data-inquire", reply))

        def tell(self, call):
            self.press(call, self.shows("handover", call).one("data-tell"))

        def arrest(self):
            call = self.open()
            for question, answer in ARREST.items():
                self.record(call, "answered", question=question, answer=answer, assessment=0)
            return call

    pack = library.packs["aichi-2009"]
    return [ScreenDesk(name, pack, library.hq, LOCAL) for name in "AB"]


def meet(one, two):
    one.take_in(two.records)
    two.take_in(one.records)


@pytest.mark.parametrize(("skew", "busier", "chosen"), [*product(SKEWS[::2], (0, 1), (NEAR, FAR))])
def test_two_acceptances_are_flagged_until_one_is_chosen_and_a_crew_told_the_other_is_not_told(
    desks, skew, busier, chosen
):
    one, two = desks
    call = one.arrest()
    meet(one, two)
    two.now += skew
    for _ in range(3):  # This decides whose events come first in the merged record.
        desks[busier].record(call, "noted", field="phone", text="1")
    one.ask(call, NEAR)
    one.tell(call)
    two.ask(call, FAR)
    meet(one, two)
    for desk in desks:
        assert {"two_beds", "untold"} <= set(flags(desk.shows("board-rows", call)))
        beside = desk.shows("dispatch-log", call)
        assert ("two_beds" in flags(beside), beside.having("data-bed")) == (True, [])
        said = words(desk.shows("handover", call).one("data-line", "hospital"))
        assert all(each in said for each in ("not settled", NEAR, FAR))
    two.press(call, two.shows("board-patient", call).one("data-choose-bed", chosen))
    meet(one, two)
    for desk in desks:
        raised, handover = flags_of(desk.board.entry(call)), desk.shows("handover", call)
        assert ("two_beds" in raised, "untold" in raised) == (False, chosen == FAR)
        assert words(handover.one("data-line", "hospital")) == chosen
        assert [FAR in words(each) for each in handover.having("data-update-line")] == [True] * (chosen == FAR)
    rung_off = one.shows("hospitals", call).one("data-rung-off")
    assert ({NEAR, FAR} - {chosen}).pop() in words(rung_off)
    one.press(call, rung_off.one("data-keep-beds"))
    assert "two_beds" in flags_of(one.board.entry(call))


def test_each_desks_hand_over_counts_until_one_that_knew_of_both(desks):
    one, two = desks
    call = one.arrest()
    meet(one, two)
    for desk, hospital in ((one, NEAR), (two, FAR)):
        desk.ask(call, hospital)
        desk.tell(call)
    meet(one, two)
    for desk, chosen in ((one, NEAR), (two, FAR)):
        desk.tap(moves.choose_hospital(desk.board.entry(call), chosen))
        assert "untold" in flags_of(desk.board.entry(call))
        desk.tell(call)
        assert "untold" not in flags_of(desk.board.entry(call))
    meet(one, two)  # Each has rung the other's hospital off.
    assert (one.board.entry(call).bed.hospital, "untold" in flags_of(one.board.entry(call))) == (None, True)


@pytest.mark.parametrize("skew", SKEWS)
def test_a_reply_that_knew_of_the_last_replaces_it_by_any_clock_and_one_hospital_twice_is_no_conflict(desks, skew):
    one, two = desks
    call = one.arrest()
    meet(one, two)
    two.now += skew
    for askers, hospital, reply, stands in (
        (desks, NEAR, "accepted", NEAR),
        ([two], FAR, "accepted", FAR),
        ([one], FAR, "refused", NEAR),
        ([two], NEAR, "refused", None),
    ):
        for desk in askers:
            desk.ask(call, hospital, reply)
        meet(one, two)
        assert [desk.board.entry(call).bed for desk in desks] == [(stands, None, ())] * 2


def test_a_refusal_stands_at_the_first_tap_and_its_reason_adds_no_inquiry(desks):
    desk, _ = desks
    call = desk.arrest()
    desk.ask(call, NEAR)
    desk.ask(call, NEAR, "refused")
    assert desk.board.entry(call).bed.hospital is None
    desk.ask(call, NEAR, "no_bed", refusing=NEAR)
    replies = [(each["reply"], each["reason"]) for each in desk.board.entry(call).inquiries]
    assert replies == [("accepted", None), ("refused", "no_bed")]
    desk.press(call, desk.shows("hospitals", call).one("data-undo"))
    assert desk.board.entry(call).bed.hospital == NEAR


def test_another_patients_reply_says_so_and_never_hides_this_patients(desks):
    desk, _ = desks
    ours, theirs = desk.arrest(), desk.arrest()
    desk.ask(ours, NEAR, "refused")
    for hospital in (NEAR, FAR):
        desk.ask(theirs, hospital)
    sheet = desk.shows("hospitals", ours)
    assert sheet.having("data-inquiry", "accepted") == []
    assert [words(each).split(":")[0] for each in sheet.having("data-others-reply")] == ["Another patient"] * 2
    assert sheet.one("data-hospital", NEAR).having("data-inquiry", "refused")
    assert desk.shows("hospitals", theirs).having("data-others-reply") == []


@pytest.mark.parametrize(("skew", "then"), [*product(SKEWS, (None, "on_scene", "free", "diverted"))])
def test_a_desk_with_no_units_agrees_on_who_is_waiting(desks, skew, then):
    one, two = desks
    wall = RecordingDesk("C", one.pack, one.hq, LOCAL | {"units": []})
    two.now += skew
    calls = [desk.arrest() for desk in desks]

    def agree():
        meet(one, two)
        wall.take_in(one.records)
        said = [[(d.board.entry(c).state, help_status(d.board, c).state) for c in calls] for d in (one, wall)]
        assert (said[0], one.board.waiting) == (said[1], wall.board.waiting)
        return wall.board.waiting

    one.record(calls[0], "ticked", item="code_blue", done=True, sends=False)
    assert "code_blue" in one.board.listings[calls[0]]["summary"]["needs"]
    assert agree() == 2
    for desk, call in zip(desks, calls, strict=True):
        desk.tap(moves.send(desk.board, call, "救急1", "ambulance"))
    assert agree() == 1
    if then:
        one.tap(moves.move(one.board, one.board.entry(calls[0]).trips[0], then))
        agree()
