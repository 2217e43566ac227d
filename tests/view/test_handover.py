from datetime import timedelta, timezone

import pytest

from shirei_build._site.screens import make_renderer
from shirei_view._desk import handover
from support.shifts import ARREST, STROKE

TOKYO = timezone(timedelta(hours=9))


@pytest.fixture
def voice(library):
    return make_renderer(library).voice("en", library.hq["options"]["aichi-2009"])


@pytest.fixture
def lines(library, voice):
    return lambda call: handover.handover(call, library.hq, voice, TOKYO)


def test_the_lines_come_in_the_fixed_order(shift, lines):
    taken = shift.take({**STROKE, "8.3": "unknown"}, place="Sakae\n3-1", age="72", sex="male", complaint="slurring")
    assert list(lines(taken.ask("A", "no_answer").call).items()) == [
        ("place", "Sakae 3-1 (not confirmed)"),
        ("level", "Pre-control (Ambulance, Support unit, Helicopter)"),
        ("patient", "72 years, Male"),
        ("complaint", "8 Stroke, slurring"),
        ("findings", "Sudden stroke signs (Sudden, within 90 min)"),
        ("unconfirmed", "Severe headache, vomiting (Could mean: Search tertiary hospitals, Helicopter)"),
        ("first_aid", "none"),
        ("hospital", "not yet secured (1 asked)"),
    ]


def test_after_a_collapse_the_present_state_comes_first_with_the_time_of_compressions(shift, lines):
    taken = shift.take(STROKE).do("collapsed")
    for question, answer in ARREST.items():
        taken.do("answered", question=question, answer=answer)
    told = lines(taken.do("script_stepped", script="cpr", step="begin", choice="under_way").call)
    assert told["findings"].startswith("in arrest, Response (No response)")
    assert told["findings"].endswith("before the collapse: Sudden stroke signs (Sudden, within 90 min)")
    assert told["first_aid"] == "CPR, compressions from 17:00"


def test_an_update_is_one_line_with_only_what_has_changed(shift, lines, voice):
    taken = shift.take(STROKE).do("handed_over")
    assert handover.update("A", lines(taken.call.handed), lines(taken.call), voice) == ""
    taken.ask("North", "accepted").note(sex="female")
    update = handover.update("A", lines(taken.call.handed), lines(taken.call), voice)
    assert update == "Update on A. Age and sex: age unknown, Female. Hospital: North"


def test_the_name_and_phone_numbers_are_left_out_wherever_they_were_typed(shift, lines):
    typed = {"name": "見本 花子", "phone": "00-1234", "place": "栄3-10-12 見本方", "place_confirmed": "yes"}
    call = shift.take(complaint="見本花子 00-1234 娘は０９０（００００）１２３４", **typed).call
    plain = handover.without_person(lines(call), call)
    assert (plain["place"], plain["complaint"]) == ("栄3-10-12 ***方", "*** *** 娘は***")
    assert list(handover.with_person(lines(call), call).items())[-2:] == [("name", "見本 花子"), ("phone", "00-1234")]


def test_a_long_hand_over_is_cut_visibly_to_fit_a_code_and_keeps_every_line(shift, lines, voice):
    call = shift.take(STROKE, place="栄3-1-2", complaint="長い" * 3000).call
    text = handover.qr_text("A", lines(call), call, voice)
    assert len(text.encode()) <= handover.QR_BYTES
    assert [line.endswith("…") for line in text.splitlines()] == [False] * 4 + [True] + [False] * 5
    assert text.endswith("\n#shirei1 aichi-2009 pre_control 8")
