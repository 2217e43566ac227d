"""The board as a supervisor reads and taps it."""

import pytest

from shirei._desk import board as board_module
from shirei._desk.listing import MINUTE
from shirei_view._desk.board_rows import wait_words
from support.board_screen import BoardScreen, flags, words
from support.crowd import EQUIPPED
from support.shifts import ARREST, LOCAL, MINOR, STROKE


@pytest.fixture
def screen(shift, library):
    return BoardScreen(shift, library)


def buttons(row):
    """The next thing to do, and the undo."""
    return [each for each in row.walk() if each.tag == "button"][1:]


def test_a_row_says_what_happened_to_whom_where_and_for_how_long(shift, screen):
    taken = shift.take(STROKE, place="港町1 <b>", age="72", sex="female", complaint="ろれつが回らない").close()
    shift.wait(65)
    said = words(screen.row(taken))
    for each in ("Pre-control", "72 y F", "ろれつが回らない / Stroke", "港町1 <b>", "1 h 5 m", "No unit", "Call back"):
        assert each in said
    baby = shift.take(ARREST, age="8か月")
    assert all(each in words(screen.row(baby)) for each in ("Code Blue", "8 mo", "Suspected arrest", "On the line"))


@pytest.mark.parametrize(
    ("minutes", "said"), [(-5, "0 min"), (59.9, "59 min"), (60, "1 h 0 m"), (599, "9 h 59 m"), (3000, "50 h")]
)
def test_a_long_wait_reads_in_hours(screen, minutes, said):
    assert wait_words(round(minutes * MINUTE), screen.desk.renderer.translator("en", {})) == said


def test_a_fire_has_a_row_with_its_casualties_and_its_engine_goes_back_from_the_scene(shift, screen):
    fire = shift.take(place="港町1").do("classified", incident="fire").close("fire")
    fire.do("detailed", name="incident.fire.burning", value="building")
    assert words(screen.row(fire)).startswith("Fire Burning: Building")
    for step in ("Send ポンプ1", "On scene", "Free"):
        button = buttons(screen.row(fire))[0]
        assert words(button).startswith(step)
        screen.press(button)
    assert screen.row(fire).attributes["data-state"] == "gone"
    fire.do("counted", colour="red", count=2).do("counted", colour="green", count=5)
    assert words(screen.row(fire).one("data-casualties")) == "Red 2, Green 5"


def test_the_colour_shows_in_a_disaster_and_can_be_filtered_by(shift, screen):
    shift.take(MINOR).close()
    arrest = shift.take(ARREST).close()
    assert screen.row(arrest).having("data-colour") == []
    declared = {"disaster": {"since": shift.now, "operator": ""}}
    assert screen.row(arrest, **declared).having("data-colour", "red")
    rows = screen.choose(level="colour:red").part("board-rows", **declared)
    assert [row.attributes["data-patient"] for row in rows.having("data-patient")] == [arrest.id]


def test_one_button_takes_a_patient_to_hospital_and_the_other_takes_each_step_back(shift, screen):
    taken = shift.take(STROKE).close()
    screen.order()
    before = []
    for step in ("Send 救急1", "On scene", "Left scene", "At hospital", "Free"):
        button = buttons(screen.row(taken))[0]
        assert words(button).startswith(step)
        before.append(taken.call.dispatch_log.runs)
        screen.press(button)
        shift.wait(-10)  # The order of steps does not rest on the clock.
    assert (screen.row(taken).attributes["data-state"], screen.view["settled"]) == ("gone", [taken.id])
    for runs in reversed(before):
        screen.press(screen.row(taken).one("data-undo"))
        assert taken.call.dispatch_log.runs == runs
    assert "disabled" in buttons(screen.row(taken))[1].attributes


def test_a_unit_that_is_free_with_no_outcome_leaves_its_patient_to_be_accounted_for(shift, screen):
    taken = shift.take(STROKE).close().send("救急1", "on_scene", "free")
    row = screen.row(taken)
    assert (flags(row), buttons(row)[0].attributes["data-next"]) == (["unaccounted"], "outcome")
    screen.press(screen.details(taken).one("data-finish", "not_transported"))
    assert "Not transported" in words(screen.row(taken))
    screen.press(screen.row(taken).one("data-undo", "finished"))
    assert flags(screen.row(taken)) == ["unaccounted"]


def test_a_unit_that_is_no_longer_wanted_is_sent_back(shift, screen):
    taken = shift.take(STROKE).close().send("救急1")
    screen.press(screen.details(taken).one("data-finish", "cancelled"))
    assert buttons(screen.row(taken))[0].attributes["data-move"] == "free"


def test_with_no_units_a_patient_stays_until_a_person_says_why_and_can_be_put_back(shift, screen):
    shift.local = LOCAL | {"units": []}
    taken = shift.take(STROKE).close()
    assert buttons(screen.row(taken))[0].attributes["data-next"] == "outcome"
    screen.press(screen.details(taken).one("data-finish", "delivered"))
    assert screen.choose().order() == []
    screen.press(screen.choose(group="finished").row(taken).one("data-put-back"))
    assert screen.choose(group="").order() == [taken.id]


def test_a_divert_says_who_loses_the_unit_and_either_row_undoes_it(shift, screen):
    carried = shift.take(MINOR, place="搬送中").close().send("救急1", "on_scene", "transporting")
    shift.take(STROKE, place="脳卒中").close().send("救急2")
    shift.take(MINOR, place="軽症").close().send("救急3")
    arrest = shift.take(ARREST).close()
    offered = screen.sheet("units", arrest).having("data-divert")
    assert [each.attributes["data-divert"] for each in offered] == ["救急3", "救急2", "救急1"]
    assert words(offered[0]).endswith("軽症This patient will be waiting again")
    assert words(offered[2]).endswith("搬送中It is carrying them. They will be waiting again")
    for undone_from in (arrest, carried):
        before = carried.call.dispatch_log.runs
        screen.press(screen.sheet("units", arrest).one("data-divert", "救急1"))
        assert (flags(screen.row(carried)), flags(screen.row(arrest))) == (["no_unit", "callback"], [])
        screen.press(screen.row(undone_from).one("data-undo"))
        assert (carried.call.dispatch_log.runs, arrest.call.dispatch_log.runs) == (before, ())


def test_an_arrest_with_no_ambulance_is_offered_the_pump_and_still_says_what_it_lacks(shift, screen):
    for unit in ("救急1", "救急2", "救急3"):
        shift.take(MINOR).close().send(unit)
    arrest = shift.take(ARREST).close()
    button = buttons(screen.row(arrest))[0]
    assert words(button) == "Send ポンプ1 Ambulance: none free"
    screen.press(button)
    assert words(screen.row(arrest).one("data-flag", "no_unit")) == "Not sent: Ambulance"


def test_the_kind_that_a_patient_is_waiting_for_is_the_first_to_divert(shift, screen):
    shift.take().do("classified", incident="fire").close("fire").send("ポンプ1", kind="engine")
    shift.take(ARREST).close().send("救急1", "on_scene")
    offered = screen.sheet("units", shift.take(ARREST)).having("data-divert")
    assert [each.attributes["data-divert"] for each in offered] == ["救急1", "ポンプ1"]


def test_a_live_call_keeps_its_unit_and_is_told_who_is_more_urgent(shift, screen):
    arrest, taken = shift.take(ARREST).close(), shift.take(MINOR)
    record = {"call": taken.id, "hash": shift.pack["hash"], "events": taken.events, "clock": "12:00"}
    part = screen.part("dispatch-log", sheet=None, current=record)
    assert (len(part.having("data-send")), len(part.having("data-ahead", arrest.id))) == (1, 1)


def test_a_row_counts_the_casualties_who_are_left_and_its_details_change_them(shift, screen):
    bus = shift.take().do("classified", incident="traffic").do("counted", colour="red", count=3).close()
    bus.send("救急1", "on_scene", "transporting").send("救急2").send("救急3", "transporting", "diverted")
    assert words(screen.row(bus).one("data-remaining")) == "2 of 3 left"
    assert words(screen.row(bus).one("data-flag", "no_unit")) == "More needed: Ambulance"
    screen.press(screen.details(bus).one("data-casualties", "green").one("data-count", "more"))
    assert "3 of 4 left Red 3, Green 1" in words(screen.row(bus))


def test_ending_the_work_at_a_fire_says_that_its_patient_stays(shift, screen):
    fire = shift.take(STROKE).do("classified", incident="fire").close("fire")
    button = screen.details(fire).one("data-finish", "done")
    assert words(button) == "Scene done"
    screen.press(button)
    assert (flags(screen.row(fire)), words(screen.row(fire).one("data-part-ended"))) == (["no_unit"], "Scene done")
    empty = shift.take().do("classified", incident="fire").close("fire")
    assert words(screen.details(empty).one("data-finish", "done")) == "Done"


def test_an_arrival_at_no_recorded_hospital_is_hinted_at(shift, screen):
    taken = shift.take(STROKE).close().send("救急1", "at_hospital")
    assert screen.details(taken).having("data-hospital-unknown")
    assert not screen.details(taken.ask("町立病院", "accepted")).having("data-hospital-unknown")


def test_a_patient_who_was_sent_help_by_a_tick_counts_as_having_a_unit_out(shift, screen):
    shift.local = LOCAL | {"units": []}
    taken = shift.take(STROKE).do("ticked", item="ambulance", done=True).close()
    assert screen.choose(group="out").order() == [taken.id]


def test_a_unit_on_two_trips_is_flagged_until_a_person_says_which_is_true(shift, screen):
    first, second = (shift.take(STROKE, place=place).close().send("救急1") for place in ("北", "南"))
    assert (flags(screen.row(first)), flags(screen.row(second))) == (["conflict", "no_unit"], ["conflict"])
    assert flags(screen.part("board-roster").one("data-roster", "救急1")) == ["conflict"]
    assert screen.choose(group="check").order() == [first.id, second.id]
    screen.press(screen.details(second).one("data-keep", first.id))
    assert (flags(screen.row(first)), flags(screen.row(second))) == ([], ["no_unit", "callback"])


def test_the_unit_whose_station_is_nearest_is_suggested_with_its_distance(shift, screen):
    shift.local = EQUIPPED
    places = ("見本市北区本町一丁目2", "港町2", "どこか")
    north, south, unknown = (shift.take(STROKE, place=place).close() for place in places)
    said = [words(buttons(screen.row(taken))[0]) for taken in (north, south, unknown)]
    assert said == ["Send 救急3 about 1.1 km", "Send 救急1 about 1.4 km", "Send 救急1 本署"]
    assert screen.row(north, off=["救急3"]).having("data-send", "救急6")
    shift.local = EQUIPPED | {"stations": [{"name": "北分署", "address": "港町9", "lat": None, "lon": None}]}
    assert screen.row(south).having("data-send", "救急3")


def test_the_patients_of_one_incident_stand_together_under_one_hook(shift, screen):
    first = shift.take(MINOR, place="港町1").close()
    other = shift.take(STROKE).close()
    second = shift.take(ARREST).join(first, "patient").close()
    assert screen.order() == [second.id, first.id, other.id]
    hooks = screen.part("board-rows").having("data-incident")
    assert [(each.attributes["data-incident"], len(each.having("data-patient"))) for each in hooks] == [
        (first.id, 2),
        (other.id, 1),
    ]
    assert "2 of 2 港町1" in words(screen.row(second))
    assert screen.details(second).one("data-corrected-place").attributes["value"] == "港町1"


def test_rows_keep_their_places_until_they_are_sorted(shift, screen):
    first, second, third = (shift.take(MINOR).close() for _ in range(3))
    screen.choose(group="waiting").order()
    first.send("救急1")
    second.join(third, "same")
    arrest = shift.take(ARREST).close()
    assert screen.order() == [first.id, second.id, None, arrest.id]
    assert screen.view["window"]["unsorted"]
    assert words(screen.part("board-filters").one("data-do", "sort-board")).startswith("+1")
    assert screen.choose().order() == [arrest.id, second.id]
    assert not screen.view["window"]["unsorted"]


def test_an_undo_leaves_nothing_to_sort(shift, screen):
    taken = shift.take(MINOR).close()
    screen.press(screen.choose(group="waiting").row(taken).one("data-send"))
    assert screen.ask()["window"]["unsorted"]
    screen.press(screen.row(taken).one("data-undo"))
    assert not screen.ask()["window"]["unsorted"]


def test_a_call_back_that_falls_due_joins_its_filter(shift, screen):
    taken = shift.take(MINOR).close()
    assert screen.choose(group="callback").order() == []
    shift.wait(10)
    assert screen.order() == [taken.id]
    taken.do("called_back")
    assert flags(screen.row(taken)) == ["no_unit"]
    screen.press(screen.row(taken).one("data-undo", "called_back"))
    assert flags(screen.row(taken)) == ["no_unit", "callback"]


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("ｻｸﾗ", [0]),
        ("さくら荘", [0]),
        ("栄３－１", [0]),
        ("栄三丁目", [0]),
        ("09000001234", [0]),
        ("０９０－００００", [0]),
        ("1234", [0]),
        ("HEIGHTS", [1]),
        ("green heights", [1]),
        ("頭が", [1]),
        ("救急２", [1]),
        ("call-1", [1]),
        ("火災", [2]),
        ("さくら 頭", []),
        ("(.*", []),
        ("-", [0, 1, 2]),
        ("  ", [0, 1, 2]),
    ],
)
def test_a_search_finds_a_patient_however_it_is_typed(shift, screen, typed, found):
    shift.take(MINOR, place="栄3丁目1番 サクラ荘", phone="090-0000-1234")
    shift.take(MINOR, place="Green Heights", complaint="頭が痛い").send("救急2")
    shift.take().do("classified", incident="fire")
    assert sorted(screen.choose(search=typed).order()) == [f"call-{number}" for number in found]


def test_each_filter_has_its_count(shift, screen):
    waiting, served = shift.take(STROKE).close(), shift.take(MINOR).close().send("救急1")
    fire = shift.take().do("classified", incident="fire").close("fire")
    shift.take(MINOR).close().do("finished", why="referred")
    filters = screen.part("board-filters")
    counts = ["3All", "2Waiting", "1Unit out", "0Call back", "0To check", "1Finished"]
    assert [words(each) for each in filters.having("data-group")] == counts
    options = {words(each): each.attributes["value"] for each in filters.walk() if each.tag == "option"}
    assert screen.choose(group="out").order() == [served.id]
    assert screen.choose(group="waiting", type=options["Fire 1"]).order() == [fire.id]
    assert screen.choose(type=options["Medical 2"], level=options["Pre-control 1"]).order() == [waiting.id]


def test_a_tap_works_out_one_incident_and_renders_only_the_rows_in_view(shift, screen, monkeypatch):
    calls = [shift.take(MINOR).close() for _ in range(60)]
    screen.choose(first=30, count=10).order()
    worked_out, patients_of = [], board_module.patients_of
    monkeypatch.setattr(board_module, "patients_of", lambda *given: worked_out.append(1) or patients_of(*given))
    calls[35].send("救急1")
    assert screen.order() == [taken.id for taken in calls[30:40]]
    assert (len(worked_out), screen.view["came"]) == (1, [calls[35].id])
    assert screen.view["window"] == {"first": 30, "total": 60, "unsorted": False}
    assert screen.choose(first=500).order() == [taken.id for taken in calls[50:]]


def test_nobody_is_taken_off_the_board_while_listings_are_still_coming(shift, screen):
    taken = shift.take(MINOR).close().do("finished", why="cancelled")
    assert screen.ask(loading=True)["settled"] == []
    assert screen.ask()["settled"] == [taken.id]
