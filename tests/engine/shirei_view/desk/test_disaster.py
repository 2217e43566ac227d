"""What the desk renders for disaster mode, call-backs and an incident's log."""

import pytest

from support.board_screen import BoardScreen, words
from support.shifts import ARREST, MINOR, STROKE

DECLARED = {"since": 0, "operator": ""}


@pytest.fixture
def screen(shift, library):
    return BoardScreen(shift, library)


def record(taken):
    return {"call": taken.id, "hash": taken.shift.pack["hash"], "events": taken.events, "clock": "12:00"}


def beside(screen, name, taken, disaster=DECLARED):
    return screen.part(name, sheet=None, current=record(taken), disaster=disaster)


def callbacks(screen, **shows):
    return screen.part("callbacks", sheet="callbacks", disaster=DECLARED, shows=shows)


def due(screen):
    return [
        each.attributes["data-value"] for each in callbacks(screen).one("id", "callbacks-due").having("aria-pressed")
    ]


def test_each_colour_has_its_words_and_all_say_to_ring_again_and_that_we_ring_back(shift, screen):
    taken, said = shift.take(), []
    for colour in (None, "red", "yellow", "green"):
        if colour:
            screen.press(beside(screen, "colours", taken).one("data-colour", colour))
        said.append(words(beside(screen, "hold-words", taken)))
    said.append(words(beside(screen, "hold-words", shift.take().do("classified", incident="fire"))))
    assert len(set(said)) == 5
    assert all("call 119 again" in each and "We will ring you back" in each for each in said)
    assert ["first-aid post" in each for each in said] == [False, False, False, True, False]


def test_a_headquarters_words_replace_those_of_their_colour(shift, screen):
    screen.desk.renderer.hq = screen.desk.renderer.hq | {
        "hold_words": {"yellow": [{"ja": "語", "en": "Our {own} words"}]}
    }
    assert words(beside(screen, "hold-words", shift.take(MINOR))).endswith("Our {own} words")
    assert "top priority" in words(beside(screen, "hold-words", shift.take(ARREST)))


def test_the_words_for_waiting_and_the_colours_are_only_for_a_disaster(shift, screen):
    taken = shift.take(MINOR)
    assert [words(beside(screen, name, taken, None)) for name in ("hold-words", "colours")] == ["", ""]
    assert "shirei's reading, not a national rule" in words(beside(screen, "colours", taken))
    assert words(beside(screen, "hold-words", taken.send("救急1"))) == ""


@pytest.mark.parametrize(("language", "promise"), [("ja", "救急車が向かっています"), ("en", "ambulance is on its way")])
@pytest.mark.parametrize("disaster", [None, DECLARED])
def test_the_line_promises_an_ambulance_only_between_sending_and_arrival(shift, screen, language, promise, disaster):
    screen.language, taken = language, shift.take(ARREST)
    steps = (
        lambda: taken.send("ポンプ1", kind="engine"),
        lambda: taken.send("救急1"),
        lambda: taken.move("救急1", "diverted"),
        lambda: taken.send("救急2"),
        lambda: taken.move("救急2", "on_scene"),
        lambda: taken.move("救急2", "transporting"),
    )
    assert [promise in words(beside(screen, "help", step(), disaster)) for step in steps] == [0, 1, 0, 1, 0, 0]


def test_a_script_of_an_older_pack_loses_its_promise_on_the_screen(shift, screen):
    shown = shift.take(ARREST).call.triage().shown
    renderer, pack = screen.desk.renderer, shift.pack

    def rendered(say):
        step = shown.step | {"say": {"ja": say}}
        translator = renderer.translator("ja", {})
        return renderer.part("call/script", pack, translator, script=shown.script, owner="cpr", step=step)

    assert ">仰向けにしてください。</h2>" in rendered("救急車は向かっています。仰向けにしてください。")
    assert "data-promise" in rendered("救急車が向かっているので、仰向けにしてください。")


def test_call_backs_come_by_colour_and_an_unanswered_one_stays_due(shift, screen):
    first, second = (shift.take(MINOR, phone=f"090-{n}").close() for n in (1, 2))
    red = shift.take(STROKE).close()
    assert due(screen) == []
    shift.wait(11)
    assert due(screen) == [red.id, first.id, second.id]
    ringing = callbacks(screen, ringing=first.id).one("id", f"ringing-{first.id}")
    assert all(each in words(ringing) for each in ("090-1", "Has anything changed?", "No ambulance can come yet."))
    screen.press(ringing.one("data-called-back", "no_answer"))
    assert due(screen) == [red.id, second.id, first.id]
    screen.press(ringing.one("data-called-back", "answered"))
    assert due(screen) == [red.id, second.id]
    screen.press(callbacks(screen, ringing=first.id).having("data-undo")[0])
    assert due(screen) == [red.id, second.id, first.id]


def test_call_backs_go_by_urgency_on_any_night_and_no_arrest_is_folded_away(shift, screen):
    def listed(name, **shows):
        sheet = screen.part("callbacks", sheet="callbacks", shows=shows).one("id", f"callbacks-{name}")
        return [each.attributes["data-value"] for each in sheet.having("aria-pressed")], words(sheet)

    minor, *arrests = (shift.take(answers).close() for answers in (MINOR, *[ARREST] * 9))
    shift.wait(11)
    later = shift.take(STROKE).close()
    arrests[0].do("called_back", reply="no_answer")
    in_order = [each.id for each in (*arrests[1:], arrests[0], minor)]
    assert (listed("due")[0], listed("due", most="32")[0]) == (in_order[:-1], in_order)
    assert screen.choose(group="callback").order() == in_order
    assert listed("later")[0] == [later.id]
    assert all(each in listed("later")[1] for each in ("Due at 17:21", "10 minutes after"))


def test_the_first_callers_number_leads_and_a_neighbours_is_shown_too(shift, screen):
    first = shift.take(STROKE, phone="090-1").close()
    shift.take(phone="090-2").join(first, "same").close()
    for part in (callbacks(screen, ringing=first.id).one("id", f"ringing-{first.id}"), screen.details(first)):
        assert words(part).index("090-1") < words(part).index("090-2")
        assert words(part.one("data-other-number")).endswith("090-2")


def test_a_call_back_says_only_what_is_true_of_that_call(shift, screen):
    def said(taken):
        part = screen.part(
            "callbacks", sheet="callbacks", disaster=DECLARED, shows={"ringing": taken.id}, related=[record(taken)]
        )
        return words(part.one("data-callback-words"))

    silent = shift.take().do("detailed", name="line", value="silent").close()
    assert ("from this number" in said(silent), "changed" in said(silent)) == (True, False)
    diverted, arrest = shift.take(STROKE).close().send("救急1").move("救急1", "diverted"), shift.take(ARREST)
    arrest.do("script_stepped", script="cpr", step="begin", choice="under_way").close()
    assert ["first aid" in said(each) for each in (diverted, arrest)] == [False, True]
    assert "The ambulance was sent elsewhere. I am arranging another." in said(diverted)
    for unit in ("救急1", "救急2", "救急3"):
        arrest.send(unit)
    assert "The ambulance was sent elsewhere. No other can come yet." in said(diverted)


def test_a_repeat_caller_is_told_of_the_help_and_the_danger_of_the_incident(shift, screen):
    fire = shift.take(STROKE).do("classified", incident="fire").close("fire").send("ポンプ1", "on_scene", kind="engine")
    repeat = shift.take()
    assert beside(screen, "help", repeat, None).having("data-repeat-words") == []
    said = words(beside(screen, "help", repeat.join(fire, "same"), None))
    assert all(each in said for each in ("No ambulance has been sent", "unit is at the scene", "get out now"))


def test_a_colour_is_set_from_a_patients_details_on_the_board(shift, screen):
    taken = shift.take(MINOR).close()
    screen.chosen["patient"] = taken.id
    screen.press(screen.part("board-patient", disaster=DECLARED).one("data-colour", "green"))
    assert shift.entry(taken).colour == "green"


def test_the_log_words_every_kind_of_entry_for_all_the_incidents_calls(shift, screen):
    first = shift.take(STROKE).do("shown", level="pre_control").do("recognised").do("classified", incident="traffic")
    first.do("classified", category="work").do("counted", colour="red", count=2).do("coloured", colour="yellow")
    first.do("no_unit").send("救急1", "en_route").ask("町立病院", "refused", "no_bed").do("notified", who="police")
    first.do("collapsed").do("handed_over").close().do("called_back").do("finished", why="referred")
    second = shift.take().join(first, "patient").do("separated").join(first, "same").note(**{"log:a": "<b>陥没"})
    log = screen.part("log", sheet="log", subject=record(first), related=[record(second)])
    said = [words(each)[len("01/15 17:00:00 ") :] for each in log.having("data-entry")]
    assert sorted(each.removesuffix(" Correct").rpartition(" call-")[0] for each in said) == sorted(
        [
            *("Call received", "Level: Pre-control", "Recognised", "Type: Traffic", "Accident category: Work accident"),
            *("Casualties: Red 2", "Disaster colour: Yellow", "No unit free", "救急1 Dispatched", "救急1 En route"),
            *("Inquiry: 町立病院 Refused (No bed)", "Notified: Police", "Sudden collapse", "Told the crew"),
            *("Call ended (Ambulance)", "Call-back: Answered", "Finished (Referred)"),
            *("Call received", "Another patient (call-0)", "Merge undone", "Same incident (call-0)", "<b>陥没"),
        ]
    )
    assert "&lt;b&gt;陥没" in screen.view["parts"]["print"]
