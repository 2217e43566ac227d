"""What holds for any call under any shipped pack. Hypothesis seeds a dispatcher who taps at random."""

import json

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from shirei._calls.call import apply
from shirei._protocol.pack import CPR, NO_CARD
from shirei._triage.result import rank
from shirei_build._load.library import pack_folders
from support.random_taps import ADDING, AGES, ANY, COACHING, any_answer, pickable, taps
from support.replay import replay

pytestmark = pytest.mark.parametrize("pack", list(pack_folders()))


def seeded(test):
    seeds = given(random=st.randoms(use_true_random=True))
    return settings(
        max_examples=25,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
    )(seeds(test))


def open_call(desk, pack, random):
    shipped = desk(pack).call.rules.options
    flipped = {name: not on for name, on in shipped.items() if isinstance(on, bool) and random.random() < 0.2}
    return (
        desk(pack, **flipped)
        .age(random.choice(AGES))
        .do("noted", field="sex", text=random.choice(["", "male", "female"]))
    )


def dispatch(desk, kinds, random, count=30):
    """Taps at random, pausing after each tap."""
    for _ in range(count):
        offered = [("reopened", {})] if desk.call.closed else taps(desk, random.choice(kinds), random)
        if offered:
            kind, data = random.choice(offered)
            yield desk.do(kind, **data)


def finish(desk, answer):
    """Answers to the end, with "no card fits" wherever the index is waiting."""
    for _ in range(len(desk.call.rules.pack["questions"])):
        if row := desk.call.walk.row:
            desk.do("answered", question=row["question"], answer=answer(row["question"]))
        elif desk.call.walk.state.phase == "index":
            desk.pick(NO_CARD)
        else:
            break
    return desk


@seeded
def test_findings_only_add(desk, pack, random):
    call = open_call(desk, pack, random)
    compiled, before = call.call.rules.pack, call.now.result
    lasting = {name for name, action in compiled["actions"].items() if "up_to" not in action}
    for _ in dispatch(call, (*ADDING, *COACHING), random):
        after = call.now.result
        assert before.level is None or (after.level and rank(compiled, after.level) <= rank(compiled, before.level))
        assert set(before.actions) & lasting <= set(after.actions)
        assert {code for code in before.codes if compiled["levels"].get(code, {}).get("beside")} <= set(after.codes)
        assert set(before.scripts) - {"waiting"} <= set(after.scripts)
        before = after


@seeded
def test_a_correction_equals_answering_so_from_the_start(desk, pack, random):
    corrected = open_call(desk, pack, random)
    compiled = corrected.call.rules.pack
    cards = random.sample(pickable(compiled), random.choice([1, 1, 2]))
    answers = {name: any_answer(question, random) for name, question in compiled["questions"].items()}
    for card in cards:
        corrected.pick(card)
    finish(corrected, answers.get)
    for _ in dispatch(corrected, ("correct", "correct", "age", "sex"), random, count=3):
        answers |= {question: given.answer for question, given in corrected.call.assessments[0].answers.items()}
        finish(corrected, answers.get)

    fresh = desk(pack, **corrected.call.rules.options)
    for field, text in corrected.call.fields.items():
        fresh.do("noted", field=field, text=text)
    for card in cards:
        fresh.pick(card)
    finish(fresh, answers.get)
    if any(pick.card == NO_CARD for pick in corrected.call.picks):
        fresh.pick(NO_CARD)
    for asked in fresh.now.asked if corrected.now.phase == "ended" else ():  # CPR did not wait for these.
        corrected.do("answered", question=asked.visit.row["question"], answer=asked.visit.answer)
    assert (corrected.now.result, corrected.now.phase) == (fresh.now.result, fresh.now.phase)
    assert {p.key for p in corrected.now.passed} == {p.key for p in fresh.now.passed}


@seeded
def test_every_call_ends_with_a_result(desk, pack, random):
    call = open_call(desk, pack, random)
    list(dispatch(call, [kind for kind in ANY if kind not in ("override", "reopen")], random))
    finish(call, lambda question: any_answer(call.call.rules.pack["questions"][question], random))
    assert call.now.phase in ("done", "ended")
    assert call.level is not None


@seeded
def test_replaying_the_stored_events_gives_the_same_call(desk, pack, random):
    call = open_call(desk, pack, random)
    list(dispatch(call, ANY, random))
    stored = json.loads(json.dumps({"pack": call.call.rules.pack, "events": call.record}))
    replayed = replay(stored["pack"], stored["events"])
    assert replayed.triage().result == call.now.result
    assert [p.key for p in replayed.triage().passed] == [p.key for p in call.now.passed]
    assert (replayed.coaching, replayed.walk.state, replayed.order) == (
        call.call.coaching,
        call.call.walk.state,
        call.call.order,
    )


def asked_again(desk, event):
    """Whether a choice led back to its own repeated step ("still jerking"), where a second tap is a second answer."""
    shown, at = desk.now.shown, (event["data"].get("script"), event["data"].get("step"))
    return event["type"] == "script_stepped" and shown is not None and shown.at == at and "again" in shown.step


@seeded
def test_a_doubled_event_changes_nothing(desk, pack, random):
    call = open_call(desk, pack, random)
    for _ in dispatch(call, ANY, random):
        event, doubled = call.record[-1], apply(call.call, call.record[-1])
        if asked_again(call, event):
            assert doubled.coaching._replace(before=None) == call.call.coaching._replace(before=None), event
            assert doubled.triage() == call.now, event
        else:
            assert doubled is call.call, event


@seeded
def test_no_pick_correction_or_tap_on_sudden_collapse_stops_compressions(desk, pack, random):
    call = open_call(desk, pack, random).open("cpr").choose("none", "abnormal", "trained", "started")
    arrest = call.call.rules.pack["arrest"]["row"]["effects"][0]["level"]
    for _ in dispatch(call, ("offer", "pick", "correct", "age", "sex", "unpick", "collapse"), random, count=10):
        assert call.now.shown.script["resuscitation"]
        assert rank(call.call.rules.pack, call.level) <= rank(call.call.rules.pack, arrest)


@seeded
def test_a_late_age_or_sex_never_closes_cpr(desk, pack, random):
    call = open_call(desk, pack, random)
    for _ in dispatch(call, ADDING, random):
        if CPR in call.now.scripts_now:
            for _ in dispatch(call, ("age", "sex"), random, count=2):
                assert (CPR in call.now.scripts_now, call.now.shown.script["id"]) == (True, CPR)
