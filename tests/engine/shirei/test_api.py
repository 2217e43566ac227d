"""The public interface gives what the engine gives, and keeps its state to itself."""

import json
import os
import subprocess
import sys

import pytest

import shirei
from shirei._calls.cases import take_case
from shirei_build import load_protocol
from shirei_build._host.paths import ENGINE, PROTOCOLS
from support.packs import ask, rule

RELEASE_1_PROGRAM = """
from typing import Any, assert_type

import shirei


def host(protocol: shirei.Protocol, data: dict[str, Any], stored: list[shirei.Event]) -> None:
    built = shirei.Event(type="overridden", occurred=1, data=data, format=1, stream="call")
    written: shirei.Event = {"type": "noted", "occurred": 2, "data": {"field": "note", "text": "", "own_key": [1]}}
    call = protocol.resume(stored).apply([built, written, {"type": "closed", "occurred": 3, "data": data}])
    assert_type(call.events, list[shirei.Event])
    for event in call.events:
        assert_type(event["data"], dict[str, Any])
        assert_type(event["occurred"], int)
        call = call.answer(event["data"]["question"], event["data"].pop("own_key"), at=4)
"""


@pytest.fixture
def protocol(library):
    return shirei.Protocol(library.packs["aichi-2009"], {})


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007"])
def test_answering_what_it_asks_gives_the_result_of_each_conformance_case(library, name):
    pack, lines = library.packs[name], (PROTOCOLS / "cases" / "conformance" / f"{name}.jsonl").read_text("utf-8")
    cases = [case for case in map(json.loads, lines.splitlines()) if "steps" not in case]
    followed = 0
    for case in cases:
        taken = take_case(library.packs, case)
        if taken.overridden:
            continue
        given = {question: each.answer for question, each in (taken.assessments[0].answers | taken.aside).items()}
        call = shirei.Protocol(pack, case.get("options", {})).begin(at=0)
        for field in ("age", "sex"):
            call = call.note(field, taken.fields[field], at=1) if taken.fields.get(field) else call
        for pick in taken.picks:
            call = call.pick(pick.card, at=2)
        while asked := [q for q in (*call.offers, call.question) if q and pack["question_ids"][q.id] in given]:
            answer = given[pack["question_ids"][asked[0].id]]
            assert "{" not in asked[0].say["ja"] + asked[0].answers[answer]["en"]
            call = call.answer(asked[0].id, answer, at=3)
        result = call.result
        assert (result.level, list(result.codes), list(result.actions)) == taken.triage().result[:3], case["name"]
        assert result.reasons or result.level is None
        followed += 1
    assert followed > 20


def test_a_collapse_leads_through_cpr_to_the_beat_and_a_stale_choice_changes_nothing(protocol):
    call = protocol.begin(at=0).answer("responds", "yes", at=1).pick("11", at=2).collapse(at=3)
    call = call.answer(call.question.id, "no", at=4)
    call = call.answer(call.question.id, "unknown", at=5)
    [doubt] = call.result.unconfirmed
    call = call.correct(doubt, "no", at=5)
    assert (call.result.level, call.question, call.result.unconfirmed) == ("code_blue", None, ())
    first = call.step
    for _ in range(12):
        call = call if call.step.beat else call.choose(call.step, next(iter(call.step.choices)), at=6)
    assert call.step.beat
    assert call.choose(first, next(iter(first.choices)), at=7).step == call.step


def test_a_sex_that_is_typed_with_the_age_is_noted_too(protocol):
    noted = [event["data"] for event in protocol.begin(at=0).note("age", "72歳男性", at=1).events[1:]]
    assert noted == [{"field": "age", "text": "72歳男性"}, {"field": "sex", "text": "male"}]


def test_an_earlier_call_and_its_events_cannot_be_changed_from_outside(protocol):
    call = protocol.begin(at=0)
    call.answer("responds", "no", at=1).events.clear()
    call.events[0]["data"]["options"].clear()
    assert (call.question.id, len(call.events)) == ("responds", 1)
    assert call.events[0]["data"]["options"]


@pytest.mark.parametrize(
    ("misuse", "cause"),
    [
        (lambda call: call.answer("responds", "maybe", at=0), "'maybe' is not an answer to responds"),
        (lambda call: call.correct("responds", "no", at=0), "it was not asked"),
        (lambda call: call.pick("99", at=0), "'99' is not a card"),
        (lambda call: call.note("age", "old", at=0), "cannot read 'old' as an age"),
        (lambda call: call.note("sex", "F", at=0), "'F' is not a sex"),
        (lambda call: call.open_script("dance", at=0), "'dance' is not a script"),
    ],
)
def test_input_that_does_not_fit_is_refused_with_its_cause(protocol, misuse, cause):
    with pytest.raises(shirei.InputError, match=cause):
        misuse(protocol.begin(at=0))


def test_a_call_is_not_resumed_under_another_pack(protocol, library):
    with pytest.raises(shirei.InputError, match="must be resumed under that one"):
        shirei.Protocol(library.packs["fdma-v3"], {}).resume(protocol.begin(at=0).events)


def test_a_saved_protocol_that_is_damaged_or_newer_is_refused(protocol):
    with pytest.raises(shirei.InputError, match="not a protocol"):
        shirei.Protocol.from_json(protocol.to_json()[:-9])
    with pytest.raises(shirei.InputError, match="newer version"):
        shirei.Protocol.from_json(protocol.to_json().replace('"format": 1', '"format": 2'))


def test_the_faults_of_a_folder_are_raised_in_both_languages(tmp_path):
    (tmp_path / "hq.yaml").write_text("nmae: x\n", "utf-8")
    with pytest.raises(shirei.ShireiError, match=r"unknown key `nmae`.*\n    .*「nmae」"):
        load_protocol("aichi-2009", hq=tmp_path)


@pytest.mark.slow
def test_a_headquarters_options_come_with_its_protocol(tmp_path):
    (tmp_path / "hq.yaml").write_text("packs: [aichi-2009]\noptions: {aichi-2009: {safeguards: false}}")
    shipped, own = (load_protocol("aichi-2009", hq=hq).begin(at=0).events[0]["data"] for hq in (None, str(tmp_path)))
    assert (shipped["options"]["finish_card"], own["options"]["finish_card"]) == (True, False)


def test_a_program_that_was_typed_against_release_1_still_passes_its_type_check(tmp_path):
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "-c", RELEASE_1_PROGRAM]
    environment = os.environ | {"MYPYPATH": str(ENGINE)}
    checked = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout + checked.stderr


def on_two_desks(protocol, one, other):
    """The call in which each desk, knowing nothing of the other, recorded these events."""
    begun = protocol.begin(at=0).answer("responds", "yes", at=1).pick("8", at=2).answer("8.2", "yes", at=3)
    desks = (*(("a", each) for each in one), *(("b", each) for each in [("caught_up", {"positions": {}}), *other]))
    events = [{"type": kind, "occurred": 4, "data": data, "device": device} for device, (kind, data) in desks]
    return begun.apply(events)


def typed(place):
    return "noted", {"field": "place", "text": place}


def test_a_host_settles_a_place_or_a_level_by_choosing_a_value_or_by_agreeing(protocol):
    call = on_two_desks(protocol, [typed("港町"), ("overridden", {"level": "ambulance"})], [typed("本町")])
    [place] = call.disputes
    call = call.settle(place, "港町", at=5)
    assert call.events[-1]["data"] == {"field": "place", "text": "港町"}
    with pytest.raises(shirei.InputError, match="no dispute about place"):
        call.settle(place, at=6)
    [level] = call.disputes
    settled = [call.settle(level, value, at=6) for value in (None, "ambulance")]
    assert [(each.result.level, each.disputes) for each in settled] == [("pre_control", ()), ("ambulance", ())]


def test_a_host_cannot_settle_an_outcome_on_the_one_that_sends_less(protocol):
    call = on_two_desks(protocol, [("closed", {"outcome": "ambulance"})], [("closed", {"outcome": "no_dispatch"})])
    [outcome] = call.disputes
    assert call.settle(outcome, at=5).disputes == ()
    with pytest.raises(shirei.InputError, match="is not a value that can be chosen"):
        call.settle(outcome, "no_dispatch", at=5)


def test_a_correction_finds_its_answer_from_before_a_collapse(protocol):
    call = protocol.begin(at=0).answer("responds", "yes", at=1).pick("8", at=2).answer("8.2", "yes", at=3)
    call = call.collapse(at=4).answer("responds", "yes", at=5)
    assert (call.result.level, call.correct("8.2", "no", at=6).result.level) == ("pre_control", None)


def test_a_host_is_given_a_danger_to_tell_and_the_names_of_what_it_can_offer(protocol, pack):
    call = protocol.begin(at=0).answer("responds", "no", at=1).answer("scene", "trapped", at=2)
    assert (call.step, call.instructions) == (None, (pack["scripts"]["safety"]["steps"]["hazard_trapped"]["say"],))
    assert list(call.question.answers) == ["yes", "no", "unknown"]
    assert (protocol.id, list(protocol.levels), list(protocol.actions)) == (
        pack["id"],
        [*pack["levels"]],
        [*pack["actions"]],
    )
    assert ("8" in protocol.cards, "cpr" in protocol.scripts, "safety" in protocol.scripts) == (True, True, False)


def test_a_saved_protocol_goes_on_with_a_stored_call(protocol):
    call = protocol.begin(at=0).answer("responds", "no", at=1).answer("breathing", "no", at=2)
    again = shirei.Protocol.from_json(protocol.to_json()).resume(call.events)
    assert (again.phase, again.result, again.step) == ("ended", call.result, call.step)


def test_a_saved_protocol_that_could_not_take_a_call_is_refused_when_it_is_read(pack):
    with pytest.raises(shirei.InputError, match="not a protocol"):
        shirei.Protocol.from_json(json.dumps({"pack": pack | {"cards": {}}, "options": {}}))


@pytest.mark.parametrize("events", [[], [{"type": "collapsed", "occurred": 0, "data": {}}]])
def test_a_call_that_has_lost_its_first_event_is_refused(protocol, events):
    with pytest.raises(shirei.InputError, match="first event must be `opened`"):
        protocol.resume(events)


def test_a_host_is_offered_the_scene_and_says_its_danger_before_cpr(protocol, pack):
    call = protocol.begin(at=0).answer("responds", "no", at=1).answer("breathing", "no", at=2)
    assert [offer.id for offer in call.offers] == ["scene"]
    step = call.answer("scene", "current", at=3).step
    assert (step.say, list(step.choices)) == (pack["scripts"]["safety"]["steps"]["hazard_current"]["say"], ["safe"])


def test_a_host_is_given_every_note_for_the_dispatcher_and_no_buttons_for_a_typed_answer(protocol, pack):
    call = protocol.begin(at=0).answer("responds", "yes", at=1)
    assert call.pick("8", at=2).question.note.keys() == {"ja", "en"}
    assert [offer.answers for offer in call.pick("7", at=2).offers if offer.id == "7.2"] == [{}]
    steps = [call.open_script(script, at=2).step for script in protocol.scripts]
    notes = [pack["scripts"][step.script]["steps"][step.id].get("note") for step in steps]
    assert [step.note for step in steps] == notes
    assert 0 < notes.count(None) < len(notes)


def test_the_reasons_are_the_answers_that_found_something_with_any_safeguard_that_they_needed(protocols):
    protocols.card(
        "pain",
        ask("pain.1", "[{level: amber}, {sign: pale}, {actions: police, safeguard: unknown_age}]"),
        ask("pain.2", "{sign: pale}"),
        rule("pain.3", "{level: red}", "when: {not: {sign: pale}}"),
    )
    call = shirei.Protocol(protocols.pack(), {}).begin(at=0).answer("breathing", "yes", at=1).pick("pain", at=2)
    reasons = call.answer("pain.1", "yes", at=3).answer("pain.2", "yes", at=4).result.reasons
    assert [(each.row, each.answer, each.safeguards) for each in reasons] == [("pain.1", "yes", ("unknown_age",))]


def answered(question, answer):
    return "answered", {"question": question, "answer": answer}


def test_a_host_settles_two_desks_answers_on_the_one_that_it_chooses(protocol):
    call = on_two_desks(protocol, [answered("8.3", "yes")], [answered("8.3", "no")])
    for value in ("yes", "no"):
        settled = call.settle(call.disputes[0], value, at=5)
        alone = on_two_desks(protocol, [answered("8.3", value)], [])
        assert (settled.result, settled.disputes) == (alone.result, ())


def test_a_host_can_correct_a_disputed_answer_that_is_no_longer_on_the_calls_path(protocol):
    call = on_two_desks(protocol, [answered("8.3", "yes")], [answered("8.3", "no")])
    call = call.apply([{"type": "unpicked", "occurred": 5, "data": {"card": "8"}}])
    assert [each.name for each in call.disputes] == ["8.3"]
    assert call.correct("8.3", "no", at=6).disputes == ()
    with pytest.raises(shirei.InputError, match="it was not asked"):
        call.correct("breathing", "no", at=6)
