"""Recorded calls, taken again under both versions."""

from collections import Counter
from random import Random

import pytest

from shirei._protocol.pack import answer_ids
from shirei._protocol.patient import Patient
from shirei._records.merging import merge
from support.drafts import CPR, ask, card, write
from support.exports import Taken
from support.version_pairs import backtested, differences, do, opened, random_versions, version

AMBER = {"level": "amber"}
LOOK = """\
id: look
title: W
steps:
  - {id: FIRST, say: W, basis: procedure, choices: {limp: {label: W, go: push}, fine: {label: W, go: stay}}}
  - {id: push, say: W, sign: arrest, basis: procedure, end: true}
  - {id: stay, say: W, basis: procedure, end: true}
"""


@pytest.fixture
def verdict(protocols):
    """Of one call on card `a`, taken under the old rows."""

    def verdict(old, new, *said, then=lambda call: call):
        versions = [version(write(protocols, {"a": card(*rows)})) for rows in (old, new)]
        call = Taken(versions[0].pack).answer("stopped=no").do("picked", card="a").answer(*said)
        [(_, found)] = backtested(versions, then(call)).calls
        return found.way, found.lacks

    return verdict


def test_a_new_question_leaves_a_call_undecided_only_where_its_answer_matters(verdict):
    old, new = [ask("one", AMBER)], [ask("new", AMBER), ask("one", AMBER)]
    assert verdict(old, new, "one=no") == ("undecided", "new")
    assert verdict(old, new, "one=yes") == ("same", "")
    assert verdict(old, [ask("new"), ask("one")], "one=yes") == ("down", "")
    assert verdict(old, [*old, ask("new", AMBER, optional=True)], "one=no") == ("undecided", "new")


def test_an_optional_question_that_was_offered_and_left_alone_stays_so(verdict):
    assert verdict([ask("extra", optional=True)], [ask("extra", AMBER, optional=True)]) == ("same", "")


def test_a_question_that_the_old_version_cut_off_was_never_asked_either(verdict):
    assert verdict([ask("one", CPR), ask("two", CPR)], [ask("one"), ask("two", CPR)], "one=yes") == ("undecided", "two")


def test_a_call_that_stopped_early_is_compared_as_far_as_it_went(verdict):
    assert verdict([ask("one"), ask("two")], [ask("one", AMBER), ask("two", CPR)], "one=yes") == ("up", "")
    assert verdict([ask("one"), ask("two")], [ask("one", AMBER), ask("two", CPR)], "one=no") == ("same", "")


def test_a_correction_counts_and_an_override_of_the_level_does_not(verdict):
    def corrected(call):
        return call.do("corrected", question="one", answer="yes", assessment=0).do("overridden", level="red")

    assert verdict([ask("one", AMBER)], [ask("one")], "one=no", then=corrected) == ("down", "")


def test_a_new_question_before_a_collapse_is_not_forgotten(verdict):
    def collapsed(call):
        return call.do("collapsed", assessment=0).do("answered", question="stopped", answer="yes", assessment=1)

    new = [ask("new", {"actions": "police"}), ask("one")]
    assert verdict([ask("one")], new, "one=no", then=collapsed) == ("undecided", "new")


def test_a_return_to_the_index_that_never_happened_cannot_be_decided(verdict):
    assert verdict([ask("one")], [ask("one", {"go": "index"})], "one=yes") == ("undecided", "index")


def test_calls_with_nothing_asked_or_of_another_protocol_are_counted_apart(protocols, library):
    small, aichi = version(write(protocols, {"a": card(ask("one"))})), version(library.packs["aichi-2009"])
    assert backtested([small, small], Taken(small.pack).close("fire")) == ([], 0, 1, 0)
    assert backtested([small, small], Taken(aichi.pack).stroke(), pack=aichi.pack) == ([], 1, 0, 0)


def taken(each, patient, replies, first, record=None):
    """The call of someone who has a reply to everything, and whose complaint is on the card `first`."""
    call, picked = opened(each, patient), False
    while True:
        now = call.triage()
        if now.row:
            kind, data = "answered", {"question": now.row["question"], "answer": replies[now.row["question"]]}
        elif now.phase == "index" or (now.phase == "done" and not picked):
            kind, data, picked = "picked", {"card": "no_card" if picked else first}, True
        else:
            return call
        call = do(call, kind, **data)
        if record:
            record.do(kind, **data)


@pytest.mark.parametrize("seed", [5, 6, 10, 11, 14, 21])
def test_a_decided_call_ends_as_it_would_for_a_caller_who_could_have_answered_anything(protocols, seed):
    versions, random = random_versions(protocols, seed), Random(seed)
    old, new = (each.pack["questions"] for each in versions)
    records, truths = [], {}
    for number in range(60):
        patient = Patient(random.choice([None, 3, 30, 70]), random.choice([None, "female"]))
        replies = {
            name: "no" if name == "stopped" else random.choice(["no", *answer_ids(new.get(name, question))[:2]])
            for name, question in (new | old).items()
        }
        record = Taken(versions[0].pack, str(number)).note(age=str(patient.age or ""), sex=patient.sex or "")
        record.events[0]["data"]["options"] = versions[0].options
        first = random.choice("abc")
        calls = taken(versions[0], patient, replies, first, record), taken(versions[1], patient, replies, first)
        records.append(record)
        truths[record.id] = bool(differences(calls))
    ways = Counter()
    for facts, found in backtested(versions, *records).calls:
        ways[found.way] += 1
        assert found.way == "undecided" or (found.way != "same") == truths[facts.id], facts.id
    assert ways.total() == 60 > ways["undecided"]


def test_a_call_that_went_on_at_two_desks_is_counted_apart(protocols):
    versions = [version(write(protocols, {"a": card(*rows)})) for rows in ([ask("one", AMBER)], [ask("one")])]
    call = Taken(versions[0].pack)
    other = call.on("other").answer("stopped=yes")
    call.events = merge(call.answer("stopped=no").events, other.events).events
    replayed = backtested(versions, call)
    assert (replayed.calls, replayed.forked) == ([], 1)


def test_the_age_that_counts_is_the_last_one_typed_even_if_it_is_blank(verdict):
    old, new = [ask("one", AMBER)], [ask("one", {**AMBER, "when": {"not": {"age": "..15"}}})]
    assert verdict(old, new, "one=yes", then=lambda call: call.note(age="7")) == ("down", "")
    unknown = verdict(old, new, "one=yes")
    assert verdict(old, new, "one=yes", then=lambda call: call.note(age="7").note(age="")) == unknown == ("same", "")


def test_an_answer_that_came_later_in_the_call_decides_a_question_that_is_now_asked_sooner(protocols):
    old = write(protocols, {"a": card(ask("one", AMBER))})
    new = write(protocols, {"a": card()}, opening=[ask("one", {"level": "yellow"})])
    call = Taken(old).answer("stopped=no").do("picked", card="a").answer("one=yes")
    [(_, found)] = backtested([version(old), version(new)], call).calls
    assert (found.way, [part[1:] for part in found.parts]) == ("down", [(("amber", "amber"), ("yellow", "yellow"))])


def test_a_call_under_an_earlier_edition_is_replayed_though_most_of_its_questions_have_gone(protocols):
    earlier = write(protocols, {"a": card(ask("one", AMBER), ask("two"), ask("three"), ask("four"))})
    later = version(write(protocols, {"a": card(*(ask(f"new.{n}") for n in range(4)))}))
    replayed = backtested([later, later], Taken(earlier).answer("stopped=yes"), pack=earlier)
    assert ([found.way for _, found in replayed.calls], replayed.foreign) == (["same"], 0)


@pytest.mark.parametrize(("choice", "expected"), [("limp", ("undecided", "script:look")), ("fine", ("other", ""))])
def test_an_arrest_that_a_script_found_is_undecided_once_its_steps_no_longer_fit(protocols, choice, expected):
    def with_first_step(name):
        protocols.write("scripts/look.yaml", LOOK.replace("FIRST", name))
        return version(write(protocols, {"a": card(ask("one", {"script": "look"}))}))

    versions = [with_first_step("check"), with_first_step("listen")]
    call = Taken(versions[0].pack).answer("stopped=no").do("picked", card="a").answer("one=yes")
    [(_, found)] = backtested(versions, call.do("script_stepped", script="look", step="check", choice=choice)).calls
    assert (found.way, found.lacks) == expected
