"""An acceptance holds for what the hospital was told, and the sheet says how it read a time of onset."""

import re
from dataclasses import replace

import pytest

from shirei._desk.listing import MINUTE
from shirei._desk.patient_index import flags_of
from shirei_view._desk import beside, handover_sheet, hospitals
from support.desk_panels import Panels, attribute
from support.precontrol import collapse
from support.shifts import ARREST, STROKE

TOWN, CENTRE = "町立病院", "近隣救命センター"


@pytest.fixture(scope="module")
def panel(library):
    return Panels(library)


@pytest.fixture
def tap(panel):
    def reply(taken, hospital, reply="accepted"):
        row = hospitals.sheet(panel(taken)).split(f'data-hospital="{hospital}"')[1]
        button = re.search(f'<button [^>]*data-inquire="{reply}"', row)[0]
        return taken.do("inquired", **attribute(button, "data-with"))

    return reply


@pytest.fixture
def warned(panel):
    def everywhere(taken):
        log = beside.dispatch_log(panel(taken))
        said = {
            "data-ring-again" in log,
            "data-bed" not in log,
            "data-ring-again" in hospitals.sheet(panel(taken)),
            "must be rung again" in handover_sheet.sheet(panel(taken)).print,
            "ring_again" in flags_of(taken.shift.entry(taken)),
        }
        assert len(said) == 1
        return said.pop()

    return everywhere


@pytest.mark.parametrize("recorded", [True, False], ids=["with its condition", "as release 1 did"])
@pytest.mark.parametrize("how", ["collapse", "same", "worse", "chosen"])
@pytest.mark.parametrize("then", [TOWN, CENTRE])
def test_an_acceptance_before_an_arrest_must_be_asked_again(shift, panel, tap, warned, recorded, how, then):
    first = latest = shift.take(STROKE)
    tap(first, TOWN) if recorded else first.ask(TOWN, "accepted")
    assert not warned(first)
    shift.wait(-60)  # No clock decides it.
    if how == "collapse":
        collapse(first)
    elif how == "chosen":
        first.do("detailed", name="condition", value="arrest")
    else:
        latest = shift.take(ARREST).join(first, how)
    assert (warned(first), warned(latest)) == (True, True)
    assert CENTRE in beside.dispatch_log(panel(latest))
    assert 'data-inquiry="accepted"' not in hospitals.sheet(panel(latest))
    assert warned(tap(latest, TOWN, "no_answer"))
    tap(first, then) if recorded else latest.ask(then, "accepted")
    assert (warned(latest), shift.entry(first).bed.hospital) == (False, then)


def test_another_patients_arrest_or_a_separated_calls_changes_no_acceptance(shift, tap, warned):
    first = tap(shift.take(STROKE), TOWN)
    other = shift.take(ARREST).join(first, "patient")
    assert not warned(first)
    other.join(first, "worse")
    assert warned(first)
    other.do("separated")
    assert not warned(first)


def test_a_repeat_call_shows_the_ambulance_that_is_out_to_its_patient_and_the_update_before_hospitals(shift, panel):
    first = shift.take(STROKE).send("救急1").close()
    again = shift.take(ARREST).join(first, "worse")
    log = beside.dispatch_log(panel(again))
    assert attribute(log, "data-already") == {"ambulance": "救急1 already out"}
    assert log.index("data-update-line") < log.index("data-unit=") < log.index("nearest")
    assert beside.already_sent(panel(shift.take(ARREST).join(first, "patient"))) == {}
    first.move("救急1", "diverted")
    assert beside.already_sent(panel(again)) == {}


def test_on_a_desk_with_no_units_a_repeat_call_shows_the_first_calls_tick(shift, panel):
    shift.local = shift.local | {"units": []}
    first = shift.take(STROKE).do("ticked", item="ambulance").close()
    assert beside.already_sent(panel(shift.take(ARREST).join(first, "worse"))) == {"ambulance": "Sent on another call"}


def test_on_a_call_from_paper_ago_counts_from_the_slips_time(shift, panel):
    taken = shift.take(STROKE)
    taken.call = replace(taken.call, dispatch_log=taken.call.dispatch_log._replace(paper=True))
    slip = (shift.now // MINUTE + 15) * MINUTE
    shift.wait(600)
    shown = panel(taken, adding="onset", onset="30 min")
    shown.page.request["slipTime"] = slip
    assert hospitals.sheet(shown).count(f"began:{slip - 30 * MINUTE}") == 2


def test_a_time_that_is_read_as_yesterday_or_contradicts_an_answer_is_a_warning(shift, panel):
    def reading(typed):
        sheet = hospitals.sheet(panel(taken, adding="onset", onset=typed))
        return re.search(r'class="(\w+)" id="onset-reading"[^>]*>(.*?)</p>', sheet).groups()

    taken = shift.take(STROKE)
    assert reading("16:30") == ("small", "16:30 (30 min ago)")
    style, words = reading("17:30")
    assert (style, "This is yesterday" in words, "within 90 minutes" in words) == ("banner", True, True)
    taken.do("detailed", name="onset", value=f"began:{shift.now - 200 * MINUTE}")
    assert "data-onset-contradicts" in hospitals.sheet(panel(taken))
