"""The replay and the report go by corrected times, and count nothing that was undone."""

import json

import pytest

from shirei._review.batches import BatchBuilder, unpack
from shirei_build._render.site.review import review_assets
from shirei_build._render.site.screens import make_renderer
from shirei_view._review.timeline import timeline
from shirei_view._review.words import with_words
from support.exports import START, frozen
from support.taken_calls import Live


@pytest.fixture(scope="module")
def replay(library, pack):
    translator = with_words(make_renderer(library).translator("en", {}), review_assets())

    def steps(taken):
        every = timeline(pack, taken.events, translator, personal=False, hq=lambda: library.hq).steps
        return [step for step in every if step.kind != "result"]

    return steps


def last(taken, kind):
    return next(event["id"] for event in reversed(taken.events) if event["type"] == kind)


def facts(pack, taken):
    builder = BatchBuilder(personal=False)
    builder.add(pack, taken.events)
    return builder.take().facts[0]


def test_the_figures_use_corrected_times_and_leave_out_what_was_undone(pack):
    taken = Live(pack).answer("responds=no", "breathing=no").at(20).send("救急9")
    taken.do("undone", event=last(taken, "unit_sent")).ask("no_bed").do("undone", event=last(taken, "inquired"))
    taken.at(50).send().at(200).step("trained", "started").do("retimed", event=last(taken, "opened"), time=START - 5000)
    taken.do("retimed", event=last(taken, "script_stepped"), time=START + 90_000)
    taken.do("retimed", event=last(taken, "unit_sent"), time=START + 1).do("undone", event=last(taken, "retimed"))
    found = facts(pack, taken.close())
    assert (found.opened, found.dispatched, found.milestones.began) == (START - 5000, START + 50_000, START + 90_000)
    assert (found.inquiries, found.clock_back) == ((), False)


def test_at_a_fire_the_engine_is_neither_the_patient_s_dispatch_nor_the_ambulance_s_arrival(pack, replay):
    taken = Live(pack).do("classified", incident="fire").at(10).do("unit_sent", unit="ポンプ1", kind="engine")
    taken.at(200).do("unit_moved", unit="ポンプ1", status="on_scene").at(300).send()
    taken.at(600).do("unit_moved", unit="救急1", status="on_scene")
    assert facts(pack, taken).dispatched == START + 300_000
    assert [(step.elapsed, step.milestone) for step in replay(taken) if step.milestone] == [
        ("10:00", "Ambulance on scene")
    ]


def test_a_corrected_step_takes_its_place_and_keeps_its_first_time(pack, replay):
    taken = Live(pack).send().at(100).ask("accepted").at(900).do("unit_moved", unit="救急1", status="at_patient")
    taken.do("retimed", event=last(taken, "unit_moved"), time=START + 60_000).do(
        "undone", event=last(taken, "inquired")
    )
    assert [(step.elapsed, step.words, step.kind) for step in replay(taken)[2:]] == [
        ("1:00", "救急1: At patient (First: 23:28:20)", ""),
        ("1:40", "見本第1病院: Accepted (undone)", "undone"),
        ("15:00", "Unit 救急1: At patient → 23:14:20", "doubt"),
        ("15:00", "Inquiry 見本第1病院: Accepted", "doubt"),
    ]


def test_each_new_type_of_event_has_words_and_a_log_line_is_withheld(library, pack, replay):
    key, question = next(e for e in library.hq["incidents"]["types"]["fire"]["questions"].items() if e[1]["answers"])
    value, answer = next(iter(question["answers"].items()))
    taken = Live(pack).do("classified", incident="fire").do("detailed", name=key, value=value)
    taken.do("detailed", name="utstein:witness", value="family").do("detailed", name="onset", value=f"began:{START}")
    taken.do("counted", colour="red", count=2).do("coloured", colour="yellow").do("notified", who="police")
    taken.do("called_back", reply="no_answer").do("finished", why="referred").note(**{"log:1": "SECRET"})
    *words, line = (step.words for step in replay(taken)[1:])
    assert words == [
        *("Fire", f"{question['label']['en']}: {answer['label']['en']}", "Witness: family", "Onset: about 23:13"),
        *("Red 2", "Yellow", "Police", "No answer", "Referred"),
    ]
    assert (line.startswith("Log"), "SECRET" in line) == (True, False)


def test_a_call_that_is_kept_for_its_replay_keeps_its_format_and_devices():
    export = json.loads(frozen("export-1"))
    call, builder = export["calls"][0], BatchBuilder(personal=False)
    builder.add(json.loads(export["packs"][call["events"][0]["data"]["hash"]]), call["events"])
    expected = [{key: value for key, value in event.items() if key != "seq"} for event in call["events"]]
    assert unpack(builder.take().events, 0, call["id"]) == expected
