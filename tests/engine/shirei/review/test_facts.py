"""The report reads most calls without the engine. Here the engine replays them, and the two must agree."""

import json
import random

import pytest

from shirei._calls.call import apply, begin
from shirei._calls.dispatch_log import JOINS
from shirei._calls.event_types import EVENT_TYPES, EventScope, types_in
from shirei._protocol.pack import ARREST, LANGUAGES
from shirei._records.merging import merge
from shirei._review.facts import facts_of
from shirei._review.milestones import MilestoneFinder
from shirei._review.study import as_patient
from shirei._review.timing import time_of
from shirei_build._render.common.catalog import load_words
from shirei_build._render.site.review import review_assets
from shirei_view._review.timeline import timeline
from shirei_view._review.words import with_words
from shirei_view._words.translator import Translator
from support.drafts import card, write
from support.exports import START, Taken, frozen
from support.taken_calls import Live, random_call


@pytest.fixture(scope="module")
def words():
    return with_words(Translator("ja", load_words("interface"), {}), review_assets())


def facts(taken):
    pack = taken.call.rules.pack
    return facts_of(pack, MilestoneFinder(pack), taken.events, personal=False)


def first_arrest(pack, events):
    """The first that was not corrected away before compressions began."""
    call, first = begin(pack), None
    for event in events:
        call = apply(call, event)
        if any(passed.visit.card == ARREST for passed in call.triage().passed):
            first = first or event["occurred"]
        elif call.coaching.first_compression is None and not call.triage().withdrawn:
            first = None
    return first


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007", "determinant-demo"])
def test_random_calls_read_as_the_engine_has_them_and_can_be_replayed(library, words, name):
    pack, chance, arrests = library.packs[name], random.Random(name), 0
    finder = MilestoneFinder(pack)
    for number in range(60):
        taken = random_call(pack, chance, trouble=0.4)
        read, call = facts_of(pack, finder, taken.events, personal=False), taken.call
        now = call.triage()
        assert (read.level, read.outcome, read.age) == (now.result.level, call.outcome, call.rules.patient.age)
        assert (set(read.ticked), read.override is not None) == (set(call.ticks), call.overridden)
        assert read.milestones.began == call.coaching.first_compression
        if any(passed.visit.card == ARREST for passed in now.passed):
            arrests += 1
            assert read.milestones.recognised == first_arrest(pack, taken.events)
        elif call.coaching.first_compression is None:
            assert read.milestones.recognised is None
        if number < 20:
            steps = timeline(pack, taken.events, words._replace(language=LANGUAGES[number % 2]), personal=False).steps
            assert "090-" not in str(steps)
            assert not any("{" in step.words for step in steps)
    assert arrests


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_kind_of_event_has_words_in_a_replay(pack, words, language):
    taken = Live(pack).note(name="x", age="?", age_unit="months", sex="unknown", place_confirmed="").do("held")
    taken.do("resumed").answer("responds=yes", "responds=no").do("picked", card="8").do("unpicked", card="8")
    taken.do("overridden", add="rescue").do("overridden", drop="rescue").do("override_cleared").do("no_unit")
    taken.do("script_opened", script="cpr").step("none").do("script_back").do("script_closed").do("collapsed")
    taken.do("script_opened", script="aed").step("under_way").do("began_corrected", since=taken.time)
    taken.do("corrected", question="responds", answer="unknown", assessment=0).do("ticked", item="rescue")
    taken.send().do("unit_moved", unit="救急1", status="diverted").do("unit_undone", unit="救急1", status="diverted")
    taken.do("unit_undone", unit="救急1", status="dispatched").ask("other").do("inquiry_undone", after=1)
    refusal = taken.do("inquired", hospital="東", reply="refused", reason="other").events[-1]["id"]
    taken.do("refusal_explained", event=refusal, hospital="東", reason="busy")
    bed = taken.do("inquired", hospital="西", reply="accepted").events[-1]["id"]
    taken.do("bed_released", event=bed, hospital="西")
    for how in JOINS:
        taken.do("joined", into="b", how=how).do("separated")
    taken.do("distinguished", **{"from": "b"}).do("called_back").do("handed_over").close().do("reopened")
    taken.do("finished").do("unfinished").do("classified", incident="fire").do("detailed", name="spread", value="yes")
    taken.do("counted", colour="red", count=2).do("coloured", colour="red").do("notified", who="police")
    recognised = taken.do("recognised").events[-1]["id"]
    taken.do("retimed", event=recognised, time=taken.start).do("undone", event=recognised)
    taken.do("crew_reported", job="j", revision=1, unit="救急2", times={"dispatched": taken.time, "free": taken.time})
    taken.do("crew_declined", event="free-j", value="0")
    taken.do("caught_up", positions={}).do("settled", kind="course")
    assert {event["type"] for event in taken.events} == EVENT_TYPES.keys() - types_in(EventScope.DESK)
    steps = timeline(pack, taken.events, words._replace(language=language), personal=True).steps
    assert len([step for step in steps if step.kind != "result"]) == sum(e["type"] != "shown" for e in taken.events)
    assert [step.kind for step in steps].count("stale") == 2  # A second answer, and settling what nobody disputes.


def test_an_arrest_that_was_a_slip_of_the_finger_is_not_counted(pack):
    taken = Live(pack).answer("responds=no").at(5).answer("breathing=no")
    assert facts(taken).milestones.recognised == taken.start + 5000
    assert facts(taken.do("corrected", question="breathing", answer="yes")).milestones.recognised is None


def test_a_clock_that_went_back_gives_no_time(pack):
    call = facts(Live(pack).at(60).answer("responds=yes").at(20).send().close())
    assert time_of(as_patient([call], call, pack), "dispatch") == "impossible"


def test_a_units_moves_count_where_a_later_tap_depends_on_them(pack):
    def moved(status):
        return Live(pack).at(10).send().do("unit_moved", unit="救急1", status=status)

    late = moved("on_scene").do("unit_undone", unit="救急1", status="dispatched")
    assert facts(late).dispatched == late.start + 10_000
    again = {"unit": "救急1", "items": ["rescue"]}
    assert "rescue" in facts(moved("free").do("unit_sent", **again)).ticked
    assert "rescue" not in facts(moved("on_scene").do("unit_sent", **again)).ticked


def pushing(pack, start=START):
    """Compressions are recorded as begun at 40 seconds."""
    taken = Live(pack, time=start).note(age="70").at(5).answer("responds=no", "breathing=no")
    return taken.step("untrained", "next").at(40).step("started")


def test_back_keeps_the_time_of_the_first_compression(pack):
    taken = pushing(pack).at(45).do("script_back")
    assert facts(taken).milestones.began == taken.start + 40_000
    assert facts(taken.at(70).step("started")).milestones.began == taken.start + 40_000


def test_in_a_call_stored_by_release_1_back_withdrew_the_start_and_still_does():
    packs = json.loads(frozen("export-1"))["packs"].values()
    stored = next(pack for pack in map(json.loads, packs) if pack["id"] == "aichi-2009")
    taken = pushing(stored).at(45).do("script_back").at(70).step("started")
    assert facts(taken).milestones.began == taken.start + 70_000


def test_a_withdrawn_start_is_not_counted_and_the_next_one_is(pack):
    finder = MilestoneFinder(pack)
    for start in (START, START + 3_600_000):  # The second call passes through the states that the first left.
        taken = pushing(pack, start).at(45).do("script_back").do("began_corrected", since=start + 39_000)
        assert finder.find(taken.events).began == start + 40_000
        withdrawn = finder.find(taken.do("began_corrected", since=start + 40_000).events)
        assert (withdrawn.recognised, withdrawn.began) == (start + 5000, None)
        assert finder.find(taken.at(70).step("started").events).began == start + 70_000


def test_a_replay_says_which_start_was_withdrawn(pack, words):
    taken = pushing(pack).at(45).do("began_corrected", since=START + 40_000).do("began_corrected", since=START + 40_000)
    *_, began, withdrawn, again = timeline(pack, taken.events, words._replace(language="en"), personal=False).steps
    assert (began.milestone, again.kind) == ("Compressions began", "stale")
    assert withdrawn.words == f"The start recorded at {began.clock} was a mistake"


def test_after_a_birth_the_first_compression_is_the_earlier_patients(pack, words):
    taken = Live(pack).note(age="31").answer("responds=yes").do("script_opened", script="childbirth").step("born")
    taken.at(20).step("none", "none", "none").at(50).step("started")
    taken.at(90).step("mother", "none", "abnormal", "trained", "started")
    assert facts(taken).milestones[1:3] == (START + 20_000, START + 50_000)
    steps = timeline(pack, taken.events, words._replace(language="en"), personal=False).steps
    assert [(step.elapsed, step.milestone) for step in steps if step.milestone] == [
        ("0:20", "Arrest recognised"),
        ("0:50", "Compressions began on the newborn"),
        ("1:30", "Compressions began"),
    ]
    assert facts(taken.do("began_corrected", since=START + 50_000)).milestones.began == START + 90_000


def test_red_flags_that_find_nothing_and_the_waiting_script_change_no_other_figure(pack):
    taken = headache(pack).send().answer("flag.stroke=no", "flag.septic=unknown", "flag.several_ill=unknown")
    taken.do("corrected", question="flag.several_ill", answer="no").step("understood")
    assert taken.call.coaching.given == ("waiting",)
    assert dict(facts(taken).red_flags) == {"stroke": "no", "septic": "unknown", "several_ill": "no"}
    assert facts(taken.close())._replace(red_flags=()) == facts(headache(pack).send().close())
    assert facts(headache(pack).send().answer("flag.septic=yes")).level == "pre_control"


def test_an_arrest_that_one_of_two_desks_found_is_counted(pack):
    first = Live(pack)
    second = first.on("other").at(5).answer("responds=no").at(9).answer("breathing=no").at(20).step("under_way")
    first.at(2).answer("responds=yes").at(30).do("picked", card="8").answer("8.2=no", "8.3=no").note(age="70").close()
    merged = facts_of(pack, MilestoneFinder(pack), merge(first.events, second.events).events, personal=False)
    assert (merged.level, merged.milestones[1:]) == ("code_blue", facts(second).milestones[1:])
    assert merged.milestones.began == first.start + 20_000


def headache(pack):
    return Live(pack).answer("responds=yes").do("picked", card="15").answer("15.3=no", "15.4=no", "15.5=no")


@pytest.mark.parametrize(
    ("levels", "did"),
    [
        (["ambulance"], "same"),
        (["pre_control"], "raised"),
        (["code_blue", "pre_control"], "lowered"),
    ],
)
def test_an_override_is_judged_by_what_it_did_to_the_level_and_any_lowering_counts(pack, levels, did):
    taken = headache(pack)
    for level in levels:
        taken.do("overridden", level=level)
    assert facts(taken).override == did
    assert facts(taken.do("override_cleared")).override is None


def test_a_level_given_before_the_questions_gave_any_is_raised(protocols):
    assert facts(Live(protocols.pack()).do("overridden", level="green")).override == "raised"


def test_an_override_card_is_counted_as_that(protocols):
    pack = write(protocols, {"a": card(), "z": card(override=True)})
    assert facts(Live(pack).answer("stopped=no").do("picked", card="a").do("overridden", card="z")).override == "card"


def test_a_reason_that_was_left_out_of_the_export_was_still_given(pack):
    taken = headache(pack).do("overridden", level="pre_control")
    assert facts(taken).unexplained
    assert not facts(taken.do("noted", field="override_reason", text="", redacted=True)).unexplained


def test_the_place_counts_as_confirmed_from_the_first_time_since_it_was_last_in_doubt(pack):
    taken = Live(pack).at(5).note(place_confirmed="yes").at(9).note(place_confirmed="yes")
    assert facts(taken).confirmed == START + 5000
    assert facts(taken.note(place_confirmed="")).confirmed is None
    assert facts(taken.at(30).note(place_confirmed="yes")).confirmed == START + 30_000


def test_a_correction_changes_only_the_answer_that_it_names(pack):
    taken = Live(pack).answer("responds=yes").do("picked", card="15").answer("15.3=unknown", "15.4=unknown")
    taken.do("corrected", question="15.3", answer="no", assessment=0).do("corrected", question="15.4", answer="unknown")
    read = facts(taken)
    assert (read.unknown, read.corrected) == ((pack["question_ids"]["15.4"],), (pack["question_ids"]["15.3"],))


def test_a_call_that_shows_a_level_or_an_action_which_its_pack_lacks_is_refused(pack):
    for shown in ({"level": "purple"}, {"actions": ["submarine"]}):
        with pytest.raises(LookupError):
            facts_of(pack, MilestoneFinder(pack), Taken(pack).do("shown", **shown).events, personal=False)


def test_an_arrest_counts_as_after_a_collapse_only_if_a_question_was_answered_first(pack):
    def after_collapse(*said):
        taken = Live(pack).answer(*said).do("collapsed", assessment=0).answer("responds=no", "breathing=no")
        return facts(taken).milestones.after_collapse

    assert (after_collapse("responds=yes"), after_collapse()) == (True, False)
