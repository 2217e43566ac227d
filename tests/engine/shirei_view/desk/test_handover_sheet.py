"""The hand-over is about the patient, whichever of their calls it is opened from."""

import html
import re
from itertools import permutations

import pytest

from shirei._desk import moves
from shirei._desk.briefing import untold
from shirei_view._desk import handover_sheet
from support.desk_panels import Panels, attribute
from support.shifts import ARREST, MINOR, STROKE


@pytest.fixture(scope="module")
def panel(library):
    return Panels(library)


@pytest.fixture
def lines(panel):
    def read(taken, language="en"):
        found = re.findall(r'data-line="(\w+)">(.*?)</dd>', handover_sheet.sheet(panel(taken, language)).html)
        return {key: html.unescape(text) for key, text in found}

    return read


@pytest.fixture
def update(panel):
    return lambda taken: handover_sheet.update(panel(taken))


@pytest.fixture
def tell(panel):
    def tap(taken):
        button = re.search(r"<button [^>]*data-tell", handover_sheet.sheet(panel(taken)).html)[0]
        if "data-writes" in button:
            taken.shift.tap(moves.BoardMove(attribute(button, "data-writes")))
        else:
            taken.do("handed_over")

    return tap


def send(taken, unit, kind="ambulance"):
    taken.shift.tap(moves.send(taken.shift.board(), taken.id, unit, kind))
    return taken


def test_what_was_sent_is_told_apart_from_what_was_only_indicated(shift, lines):
    def response():
        return lines(taken)["sent"], lines(taken)["not_sent"]

    taken = send(shift.take(STROKE), "救急1")
    assert response() == ("救急1", "Support unit, Helicopter")
    taken.do("ticked", item="helicopter")
    assert response() == ("救急1, Helicopter", "Support unit")
    taken.move("救急1", "diverted")
    assert response() == ("Helicopter", "Ambulance, Support unit")


def test_a_kind_of_unit_that_the_plan_still_lacks_is_named(shift, lines):
    taken = send(shift.take(ARREST), "救急1")
    assert "Fire engine" in lines(taken)["not_sent"]
    assert "Fire engine" not in lines(send(taken, "ポンプ1", "engine")).get("not_sent", "")


def test_an_ambulance_that_had_left_is_not_told_as_sent_to_a_later_call(shift, lines):
    first = send(shift.take(STROKE), "救急1").close().move("救急1", "at_hospital", "free")
    shift.wait(30)
    told = lines(shift.take(ARREST).join(first, "same"))
    assert (told["sent"], "Ambulance" in told["not_sent"]) == ("none", True)


@pytest.mark.parametrize("how", ["same", "worse"])
@pytest.mark.parametrize("told", [True, False])
def test_a_stroke_that_becomes_an_arrest_in_a_linked_call_is_an_update(shift, panel, lines, update, tell, how, told):
    first = send(shift.take(STROKE, place="栄3-1", age="72"), "救急1")
    if told:
        tell(first)
    second = shift.take(ARREST, place="栄三丁目1").join(first, how)
    assert lines(first) == lines(second)
    assert (lines(first)["patient"][:2], "other_place" in lines(first)) == ("72", False)
    for taken in (first, second):
        assert "Level: Code Blue" in update(taken)
        assert update(taken).startswith("Update on call-0.")
        assert ("Findings: in arrest" in update(taken), "sudden onset" in update(taken)) == (True, False)
        assert handover_sheet.sheet(panel(taken)).qr.splitlines()[-1].startswith("#shirei1 aichi-2009 code_blue")
    tell(second)
    assert update(first) == update(second) == ""
    assert "nothing has changed" in handover_sheet.sheet(panel(first)).html
    second.do("separated")
    assert "Level: Pre-control" in update(first)


def test_a_later_call_that_is_less_urgent_lowers_nothing(shift, lines):
    first = shift.take(ARREST)
    assert lines(shift.take(MINOR).join(first, "same"))["level"] == "Code Blue"


def test_a_corrected_place_is_an_update_for_each_unit_that_had_the_old_one(shift, panel, update, tell):
    first = send(send(shift.take(STROKE, place="栄3"), "救急1"), "ポンプ1", "engine")
    second = send(shift.take(MINOR, place="栄3").join(first, "patient"), "救急2")
    third = shift.take(MINOR, place="栄3").join(first, "patient")
    for taken in shift.calls:
        taken.note(place="錦2")
    send(third, "救急3")
    assert update(first) == "Update on call-0 (救急1, ポンプ1). Place: 錦2 (not confirmed)"
    assert handover_sheet.sheet(panel(third)).html.count("data-other-update") == 2
    tell(first)
    assert [update(each) for each in (first, third)] == ["Update on call-1 (救急2). Place: 錦2"] * 2
    tell(second)
    assert [update(each) for each in shift.calls] == [""] * 3


@pytest.mark.parametrize("order", list(permutations(("send", "tell", "join", "move"))), ids="-".join)
def test_in_any_order_a_crew_hears_of_what_came_after_it_was_last_told(shift, update, tell, order):
    first, second = shift.take(STROKE, place="栄3"), shift.take(ARREST, place="栄3")
    steps = {
        "send": lambda: send(first, "救急1"),
        "tell": lambda: tell(first),
        "join": lambda: second.join(first, "same"),
        "move": lambda: [each.note(place="錦2") for each in (first, second)],
    }
    for name in order:
        steps[name]()
    after = order[order.index("tell") :]
    assert ("Code Blue" in update(first), "Place: 錦2" in update(first)) == ("join" in after, "move" in after)
    assert untold(shift.entry(first).calls) == ("join" in after or "move" in after)


def test_a_fire_has_its_answers_and_no_empty_lines_about_a_patient(shift, library, lines):
    key, question = next(
        each for each in library.hq["incidents"]["types"]["fire"]["questions"].items() if each[1]["answers"]
    )
    value, answer = next(iter(question["answers"].items()))
    fire = shift.take(place="栄3").do("classified", incident="fire").do("detailed", name=key, value=value)
    assert list(lines(fire)) == ["place", "incident", "sent", "not_sent"]
    send(fire.do("counted", colour="red", count=2), "ポンプ1", "engine")
    injured = lines(shift.take(ARREST).join(fire, "patient"), "ja")
    assert injured["incident"] == f"火災、{question['label']['ja']}（{answer['label']['ja']}）、傷病者 赤2"
    assert (injured["sent"], injured["hospital"]) == ("ポンプ1", "未定")


def test_the_onset_and_the_usual_doctor_come_from_any_call_about_the_patient(shift, lines):
    first = shift.take(STROKE).do("detailed", name="onset", value=f"began:{shift.now - 1_800_000}")
    shift.take(**{"answer:usual_doctor": "見本医院"}).join(first, "same")
    assert (lines(first)["onset"], lines(first)["usual_doctor"]) == ("about 16:30", "見本医院")


def test_a_transfers_ambulance_is_not_both_sent_and_not_sent(shift, lines):
    transfer = shift.take(age="80").do("classified", incident="transfer")
    assert lines(transfer, "ja")["not_sent"] == "救急隊"
    assert "not_sent" not in lines(send(transfer, "救急2"))


def test_each_kind_of_unit_is_named_once_and_not_after_it_was_ticked(shift, lines):
    taken = shift.take(ARREST)
    assert lines(taken, "ja")["not_sent"] == "救急隊、消防隊、事前管制、支援出動、ヘリ要請"
    told = lines(taken.do("ticked", item="ambulance"), "ja")
    assert (told["sent"], told["not_sent"]) == ("救急隊出動", "消防隊、事前管制、支援出動、ヘリ要請")


def test_a_unit_that_an_answer_adds_after_the_types_tick_is_not_sent_until_it_is_ticked_again(shift, library, lines):
    fire = shift.take().do("classified", incident="fire").do("ticked", item="incident:fire")
    key, value = next(
        (key, value)
        for key, question in library.hq["incidents"]["types"]["fire"]["questions"].items()
        for value, answer in question["answers"].items()
        if "rescue" in answer["units"]
    )
    assert "not_sent" not in lines(fire)
    assert "救助隊" in lines(fire.do("detailed", name=key, value=value), "ja")["not_sent"]
    assert "消防隊" not in lines(fire, "ja")["not_sent"]
    assert "rescue" in fire.listing["summary"]["added"]["incident:fire"]
    assert "not_sent" not in lines(fire.do("ticked", item="incident:fire", done=True))


def test_the_crew_is_not_told_an_answer_that_the_time_of_onset_contradicts(shift, lines):
    told = lines(shift.take(STROKE).do("detailed", name="onset", value=f"began:{shift.now - 36_000_000}"))
    assert ("90 minutes" in told["findings"], "to be checked" in told["onset"]) == (False, True)
