"""Merging two desks' records never gives less urgency than either had, nor a fact that neither had."""

from functools import reduce
from operator import is_
from random import Random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from shirei._calls.call import apply, at_its_desk, begin
from shirei._calls.events import OUTCOMES, new_event
from shirei._calls.replay import closing
from shirei._errors import InputError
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


def hosted(pack, *lines):
    """A record with only each event's device and time. A line is `DEVICE TYPE KEY=VALUE ...`, and `-` is no device."""
    events = []
    for device, kind, *data in map(str.split, ["a opened", *lines]):
        values = dict(each.split("=") for each in data)
        event = {"type": kind, "occurred": int(values.pop("at", 1000 * len(events))), "data": values}
        events.append(event if device == "-" else event | {"device": device})
    return reduce(apply, events, begin(pack))


def says(device, question, answer, kind="answered"):
    return f"{device} {kind} question={question} answer={answer}"


def taps_on(device, step, choice):
    return f"{device} script_stepped script=cpr step={step} choice={choice}"


DISPUTED = (says("a", "responds", "yes"), says("b", "responds", "no"))
IN_ARREST = (says("a", "responds", "no"), says("a", "breathing", "no"))


def test_an_arrest_that_contradicts_the_other_desk_is_a_branch_and_keeps_what_its_own_desk_typed(pack):
    typed = ("b noted field=age text=3", "b no_unit", "b noted field=place text=港町")
    call = hosted(pack, DISPUTED[0], "a noted field=age text=60", *typed, DISPUTED[1], says("b", "breathing", "no"))
    assert (call.triage().result.level, call.fields) == ("code_blue", {"age": "3", "place": "港町"})
    assert [each.name for each in call.disputes] == ["responds", "age"]


@pytest.mark.parametrize(("at", "phase", "disputes"), [(2000, "index", 0), (1999, "question", 1)])
def test_a_correction_settles_two_desks_answers_only_if_it_is_later_than_both(pack, at, phase, disputes):
    call = hosted(
        pack, says("a", "responds", "unknown"), DISPUTED[1], f"{says('a', 'responds', 'yes', 'corrected')} at={at}"
    )
    assert (call.triage().phase, len(call.disputes)) == (phase, disputes)


def test_a_desk_that_corrects_the_other_desks_answer_must_have_seen_it(pack):
    call = hosted(pack, IN_ARREST[0], says("b", "breathing", "yes"), says("a", "breathing", "no", "corrected"))
    assert (call.triage().result.level, call.disputes) == ("code_blue", ())


def test_a_tap_on_a_step_that_the_other_desk_had_left_is_a_branch_and_its_compressions_count(pack):
    ahead = (taps_on("a", "begin", "untrained"), taps_on("a", "size", "adult"))
    call = hosted(pack, *IN_ARREST, *ahead, taps_on("b", "begin", "trained"), taps_on("b", "push_now", "started"))
    assert (call.triage().shown.at, call.coaching.since) == (("cpr", "needs_breaths"), 6000)


def test_a_tap_for_an_adult_is_not_taken_for_a_step_of_the_desk_that_typed_a_babys_age(pack):
    begun = (*IN_ARREST, taps_on("a", "begin", "untrained"))
    taps = (taps_on("b", "size", "adult"), taps_on("b", "hands_adult", "next"), taps_on("b", "push_adult", "started"))
    assert hosted(pack, *begun, taps_on("a", "size", "infant"), *taps).coaching.since == 7000


def test_a_double_tap_on_the_second_desk_acts_once(pack):
    call = hosted(pack, says("a", "responds", "yes"), "b collapsed", "b collapsed", *[says("b", "responds", "no")] * 2)
    assert (call.assessment, call.triage().row["question"], call.disputes) == (1, "breathing", ())


@pytest.mark.parametrize(("device", "first"), [("-", ()), ("b", ("b caught_up",))])
def test_an_event_with_no_device_or_after_catching_up_has_seen_every_desk(pack, device, first):
    call = hosted(pack, *DISPUTED, "a picked card=8", *first, f"{device} unpicked card=8")
    assert call.picks == ()


def test_every_desk_has_seen_an_event_with_no_device(pack):
    call = hosted(pack, *DISPUTED, says("-", "responds", "yes", "corrected"), "b picked card=8")
    assert (call.triage().row["question"], call.disputes) == ("8.2", ())


def test_an_event_that_does_not_fit_the_pack_is_an_error_on_a_branch_too(pack):
    with pytest.raises(InputError, match=r"has no question '8\.99'"):
        hosted(pack, *DISPUTED, says("b", "8.99", "yes"))


def test_in_release_1_a_jump_in_a_desks_numbers_shows_that_it_had_the_others_events(pack):
    there = DeskCopy(pack, old=True).answer("responds=yes").on("b").do("picked", card="8").answer("8.2=yes")
    back = there.on("a").do("overridden", level="ambulance")
    assert (there.level, back.level, back.disputes) == ("pre_control", "ambulance", [])


@pytest.mark.parametrize("old", [False, True])
def test_a_desk_that_had_ended_the_call_can_go_on_once_an_import_has_reopened_it(pack, old):
    begun = DeskCopy(pack, old=old).answer("responds=no")
    ended = begun.on("a").note(place="1").note(place="12").do("closed", outcome="other")
    merged = ended.merged(begun.on("b").do("picked", card="8"))
    assert merged.answer("breathing=no").level == "code_blue"


def test_each_event_is_reviewed_as_its_own_desk_saw_it(pack):
    def seen_by_b(kind, **data):
        before, event = hosted(pack, "b noted field=phone text=1", *IN_ARREST), new_event(kind, data) | {"device": "b"}
        return at_its_desk(before, apply(before, event), event)

    assert [each.triage().result.level for each in seen_by_b("picked", card="8")] == [None, None]
    assert [list(each.ticks) for each in seen_by_b("ticked", item="ambulance")] == [[], ["ambulance"]]
    assert is_(*seen_by_b("noted", field="phone", text="1"))
    assert is_(*seen_by_b("unfinished"))


def test_a_hosts_correction_does_not_end_an_arrest_that_its_desk_may_not_have_seen(pack):
    call = hosted(pack, IN_ARREST[0], says("b", "breathing", "no"), says("a", "responds", "yes", "corrected"))
    assert (call.triage().result.level, [each.name for each in call.disputes]) == ("code_blue", ["responds"])


def test_back_on_a_desk_with_no_script_does_not_move_the_other_desks_cpr(pack):
    coaching = (says("b", "breathing", "no"), taps_on("b", "begin", "untrained"))
    assert hosted(pack, *DISPUTED, *coaching, "a script_back").triage().shown.at == ("cpr", "size")


def test_an_arrest_that_contradicts_the_other_desk_keeps_the_card_that_its_own_desk_picked(pack):
    call = hosted(pack, DISPUTED[0], "b picked card=8", DISPUTED[1], says("b", "breathing", "no"))
    assert (call.triage().result.level, [pick.card for pick in call.picks]) == ("code_blue", ["8"])


def test_a_late_tap_on_a_desk_that_has_caught_up_is_not_a_second_opinion(pack):
    call = hosted(pack, DISPUTED[0], "b caught_up", DISPUTED[1])
    assert (call.triage().phase, call.disputes) == ("index", ())


@pytest.mark.parametrize(("imported", "level"), [(["a reopened merged=yes"], "code_blue"), ([], "pre_control")])
def test_an_answer_on_the_desk_that_ended_the_call_counts_only_once_an_import_has_reopened_it(pack, imported, level):
    apart = (IN_ARREST[0], "b caught_up", "a closed outcome=other", "b picked card=8")
    call = hosted(pack, *apart, *imported, "- noted field=age text=60 merged=yes", IN_ARREST[1])
    assert call.triage().result.level == level


def test_a_hosts_correction_settles_its_own_dispute_and_leaves_another(pack):
    typed = ("a noted field=place text=港町", "b noted field=place text=本町")
    apart = (says("a", "responds", "unknown"), DISPUTED[1], *typed)
    call = hosted(pack, *apart, says("a", "responds", "yes", "corrected"))
    assert (call.triage().phase, [each.name for each in call.disputes]) == ("index", ["place"])
