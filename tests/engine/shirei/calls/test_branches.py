"""Merging two desks' records never gives less urgency than either had, nor a fact that neither had."""

from random import Random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from shirei._calls.events import OUTCOMES
from shirei._calls.replay import closing
from shirei._triage.urgency import level_urgency
from shirei_build._load.library import pack_folders
from support.desks import DeskCopy
from support.random_taps import ADDING, ANY, taps
from support.replay import replay

EXAMPLES = 15
_HELD = ("held", {})
every_pack = pytest.mark.parametrize("name", list(pack_folders()))


def seeded(test):
    chosen = settings(max_examples=EXAMPLES, derandomize=True, database=None, deadline=None, phases=[Phase.generate])
    return every_pack(chosen(given(random=st.randoms(use_true_random=True))(test)))


def work(desk, random, most, kinds=ANY):
    """Taps at random. It leans to arrests, to closing and to what an import is followed by."""
    for _ in range(random.randint(0, most)):
        luck = random.random()
        if desk.call.closed is not None:
            offered = [("reopened", {})] if luck < 0.3 else [("no_unit", {})]
        elif luck < 0.06:
            offered = [("closed", {"outcome": outcome}) for outcome in OUTCOMES]
        elif luck < 0.12:
            offered = [("shown", {}), ("noted", {"field": "place", "text": f"{luck:.3f}"}), ("handed_over", {})]
        elif luck < 0.25 and desk.now.row and (worst := desk.pack["questions"][desk.now.row["question"]]["worst"]):
            asked = {"question": desk.now.row["question"], "assessment": desk.call.assessment}
            offered = [("answered", {**asked, "answer": worst})]
        else:
            offered = taps(desk, "choose" if desk.now.arrested and luck < 0.7 else random.choice(kinds), random)
        if offered:
            kind, data = random.choice(offered)
            desk.do(kind, **data)
    return desk


def forked(pack, random, devices="ab", *, old=False):
    """Desks that each went on from one call. Each records something, so none is merely behind."""
    begun = work(DeskCopy(pack, old=old), random, random.choice([0, 3, 8]))
    return [work(begun.on(device).do("called_back"), random, 10) for device in devices]


def answers(call):
    rounds = (call.aside, *(assessment.answers for assessment in call.assessments))
    return {(question, given.answer) for each in rounds for question, given in each.items()}


def clocks(call):
    return {call.coaching.since, call.coaching.newborn_since} - {None} if not call.triage().withdrawn else set()


def assert_no_less_urgent(merged, calls):
    pack, now = merged.rules.pack, merged.triage()
    for call in calls:
        then = call.triage()
        assert level_urgency(pack, now.result.level) >= level_urgency(pack, then.result.level)
        assert {a for a in then.result.actions if "up_to" not in pack["actions"][a]} <= set(now.result.actions)
        assert {c for c in then.result.codes if pack["levels"].get(c, {}).get("beside")} <= set(now.result.codes)
        assert now.arrested or clocks(merged) or not then.arrested
        assert not clocks(call) or min(clocks(merged), default=float("inf")) <= min(clocks(call))


def assert_nothing_invented(merged, calls):
    assert answers(merged) <= set().union(*map(answers, calls))
    assert {pick.card for pick in merged.picks} <= {pick.card for call in calls for pick in call.picks}
    assert set(merged.fields.items()) <= {item for call in calls for item in call.fields.items()}
    assert merged.rules.patient.age in {call.rules.patient.age for call in calls}
    assert merged.outcome in {call.outcome for call in calls}
    assert merged.coaching.began in {call.coaching.began for call in calls}
    assert merged.coaching.found <= set().union(*(call.coaching.found | call.triage().signs for call in calls)) | {
        sign for call in calls if (shown := call.triage().shown) for sign in shown.arrived
    }


def assert_read_alike(desk):
    """The page reads the record with no engine."""
    closed = closing(desk.events)
    assert (closed["data"]["outcome"] if closed else None) == desk.call.outcome
    typed = {e["data"]["field"]: e["data"]["text"] for e in desk.events if e["type"] == "noted"}
    assert {name: text for name, text in typed.items() if text} == {k: v for k, v in desk.call.fields.items() if v}


def seen(desk):
    now = desk.now
    return (now.result, now.phase, now.row, desk.step, desk.call.coaching, desk.call.disputes, desk.call.outcome)


@seeded
def test_two_desks_merge_to_no_less_than_either_and_nothing_new(library, name, random):
    one, other = forked(library.packs[name], random)
    merged = one.merged(other)
    assert_no_less_urgent(merged.call, [one.call, other.call])
    assert_nothing_invented(merged.call, [one.call, other.call])
    assert_read_alike(merged)
    assert merged.events == other.merged(one).events == merged.merged(one, other).events
    pushing = [desk for desk in (one, other) if clocks(desk.call)]
    if len(pushing) == 1 and merged.call.rules.patient == pushing[0].call.rules.patient and pushing[0].now.shown:
        assert merged.now.shown.step is pushing[0].now.shown.step
    if one.call.outcome and other.call.outcome:
        assert merged.call.outcome == min(one.call.outcome, other.call.outcome, key=OUTCOMES.index)


@seeded
def test_three_desks_merge_alike_in_any_order(library, name, random):
    desks = forked(library.packs[name], random, "abc")
    first, *rest = random.sample(desks, 3)
    merged, again = desks[0].merged(*desks[1:]), first.merged(*rest, *desks)
    assert_no_less_urgent(merged.call, [desk.call for desk in desks])
    assert_nothing_invented(merged.call, [desk.call for desk in desks])
    assert seen(merged) == seen(again) == seen(merged.merged(again))
    assert_read_alike(merged.merged(again))


@seeded
def test_the_promise_holds_again_for_desks_that_went_on_after_a_merge(library, name, random):
    desks = forked(library.packs[name], random, "abc")
    for _ in range(3):
        one, other = random.sample(range(3), 2)
        before = [desks[one].call, desks[other].call]
        desks[one] = desks[one].merged(desks[other])
        assert_no_less_urgent(desks[one].call, before)
        assert_read_alike(desks[one])
        for desk in desks:
            work(desk.do("called_back"), random, 3)


@seeded
def test_findings_only_add_after_a_merge(library, name, random):
    one, other = forked(library.packs[name], random)
    desk = one.merged(other)
    for _ in range(6):
        before = desk.level
        offered = [("reopened", {})] if desk.call.closed else taps(desk, random.choice(ADDING), random)
        if offered and not desk.call.overridden:
            kind, data = random.choice(offered)
            assert level_urgency(desk.pack, desk.do(kind, **data).level) >= level_urgency(desk.pack, before)
    assert seen(desk) == seen(one.merged(desk))


@seeded
def test_a_call_that_is_only_handed_on_is_as_if_one_desk_took_it(library, name, random):
    desk = DeskCopy(library.packs[name])
    for device in "bac":
        desk = work(desk.on(device), random, 8)
    alone = desk.on("a")
    alone.call = replay(desk.pack, [{**event, "device": "a"} for event in desk.events])
    assert (seen(desk), desk.disputes) == (seen(alone), [])


@every_pack
def test_reading_the_record_in_order_as_release_1_did_breaks_the_promise(library, name):
    def in_one_line(seed):
        one, other = forked(library.packs[name], Random(seed))
        events = [{**event, "device": "a"} for event in one.merged(other).events]
        assert_no_less_urgent(replay(one.pack, events), [one.call, other.call])

    with pytest.raises(AssertionError):
        list(map(in_one_line, range(EXAMPLES)))


@seeded
def test_a_host_that_gives_only_each_events_device_gets_the_more_urgent_call(library, name, random):
    pack = library.packs[name]
    begun = work(DeskCopy(pack, "", old=True), random, random.choice([0, 3]), ADDING)
    desks = [begun.on(device) for device in "ab"]
    for desk in desks:
        for _ in range(8):
            if desk.now.row or desk.now.arrested or desk.now.phase == "index":
                kind, data = random.choice(taps(desk, "choose" if desk.now.arrested else "answer", random) or [_HELD])
                desk.do(kind, **data)
    left, events = [desk.events[len(begun.events) :] for desk in desks], list(begun.events)
    chance = random.choice([0, 0.5, 1])
    while any(left):
        events.append((left[random.random() < chance] or left[0] or left[1]).pop(0))
    record = [{key: event[key] for key in ("type", "data", "occurred", "device")} for event in events]
    assert_no_less_urgent(replay(pack, record), [desk.call for desk in desks])
