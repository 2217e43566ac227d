"""The comparison against brute force: whole calls through the engine, on random small packs.

Edits that the random packs seldom make are then tried one by one.
"""

import json
from random import Random

import pytest

from shirei._analysis.diff.changes import CompareError, compare, run_on
from shirei._calls.cases import answer_case
from shirei_build._render.diff.printing import json_lines
from support.drafts import CPR, ask, card, rule, write
from support.version_pairs import differences, every_call, listed, random_versions, version


def found_by(calls):
    return {(first, *difference) for first, _, pair in calls for difference in differences(pair)}


@pytest.mark.parametrize("seed", [0, 7, 8, 12, 17])
def test_it_lists_exactly_what_every_call_shows_each_with_its_shortest(protocols, seed):
    versions = random_versions(protocols, seed)
    comparison = compare(*versions)
    patient = comparison.changes[0].patient
    calls = list(every_call(versions, patient))
    assert found_by(calls) == listed(comparison, patient)

    fewest = {}
    for first, taps, pair in calls:
        for difference in differences(pair):
            fewest[first, *difference] = min(taps, fewest.get((first, *difference), taps))
    for (first, *difference), taps in fewest.items():
        examples = [
            [move for move in change.moves if move.kind != "finish" and (move.kind != "answer" or move.answer)]
            for change in comparison.changes
            if [change.kind.card, change.kind.aspect.kind, change.kind.old, change.kind.new] == [first, *difference]
        ]
        assert min(map(len, examples)) <= taps


@pytest.mark.parametrize("seed", [1, 5, 6, 10, 14, 21])
def test_no_random_call_of_a_larger_pair_is_missed_and_every_line_replays(protocols, seed):
    versions, random = random_versions(protocols, seed), Random(seed)
    comparison = compare(*versions)

    def one_way(ways):
        return ways and random.choices(ways, [0.15 if taps > 1 else 1 for *_, taps in ways])

    met = 0
    for patient in random.choices(comparison.patients, k=80):
        found = found_by(every_call(versions, patient, one_way))
        assert found <= listed(comparison, patient)
        met += len(found)
    assert met
    for line in map(json.loads, json_lines(comparison)):
        for each, side in zip(versions, ("old", "new"), strict=True):
            case = line["case"] | {"pack": "small", "options": each.options}
            assert answer_case({"small": each.pack}, case) == line[side]


AMBER, POLICE = {"level": "amber"}, {"actions": "police"}
LOWER, NO_POLICE = ("level", ("amber", "amber"), ("green", "green")), ("action", ("police",), ())
WHEN_WET = [rule("tell", POLICE, when={"sign": "drowning"})]
RESCUE = "id: rescue\ntitle: W\nsteps: [{id: reach, say: W, sign: drowning, basis: procedure, end: true}]"


def on_a(*rows, **more):
    return {"cards": {"a": card(*rows)}, **more}


def overriding(*rows, a=(), **cards):
    return {"cards": {"a": card(*a), "z": card(*rows, override=True), **cards}, "index": ["a"]}


LOSSES = {
    "the last row of a card gives less": (
        on_a(ask("a.1"), ask("a.2"), ask("a.3", AMBER)),
        on_a(ask("a.1"), ask("a.2"), ask("a.3")),
        LOWER,
    ),
    "a question that the age answers has another limit": (
        on_a(ask("a.1"), ask("old", AMBER, computed={"age": "40.."})),
        on_a(ask("a.1"), ask("old", AMBER, computed={"age": "50.."})),
        LOWER,
    ),
    "a code is no longer sent beside a higher level": (
        on_a(ask("a.1", [{"level": "rescue"}, {"level": "red"}])),
        on_a(ask("a.1", {"level": "red"})),
        ("code", ("rescue",), ()),
    ),
    "an arrest in the opening no longer sets a sign": (
        on_a(opening=[ask("bath", {**CPR, "sign": "drowning"})], aside=WHEN_WET),
        on_a(opening=[ask("bath", CPR), rule("wet", {"sign": "drowning"}, when={"option": "night"})], aside=WHEN_WET),
        NO_POLICE,
    ),
    "the script that set a sign is no longer opened": (
        on_a(ask("a.1", {"script": "rescue"}), ask("a.2"), aside=WHEN_WET),
        on_a(ask("a.1"), ask("a.2"), aside=WHEN_WET),
        NO_POLICE,
    ),
    "a question beside the call is dropped": (
        on_a(aside=[ask("armed", POLICE, optional=True), *WHEN_WET]),
        on_a(aside=WHEN_WET),
        NO_POLICE,
    ),
    "an override card withdraws what was found": (
        overriding(ask("z.1", {"level": "green"}), a=[rule("tell", POLICE)]),
        overriding(ask("z.1", {"level": "green", "withdraw": True}), a=[rule("tell", POLICE)]),
        NO_POLICE,
    ),
    "an override card is removed": (overriding(ask("z.1", POLICE)), on_a(), NO_POLICE),
    "a card that only an override leads to gives less": (
        overriding(
            ask("z.1", {"go": "b"}),
            a=[ask("a.1", {"sign": "injured"})],
            b=card(rule("b.1", POLICE, when={"sign": "injured"})),
        ),
        overriding(
            ask("z.1", {"go": "b"}),
            a=[ask("a.1", {"sign": "injured"})],
            b=card(rule("b.1", {"sign": "seen"}, when={"sign": "injured"})),
        ),
        NO_POLICE,
    ),
    "an override card no longer acts on a report of no response": (
        overriding(rule("z.1", POLICE, when={"sign": "unresponsive"}), a=[ask("a.1", {"sign": "unresponsive"})]),
        overriding(rule("z.1", {"sign": "seen"}), a=[ask("a.1", {"sign": "unresponsive"})]),
        NO_POLICE,
    ),
}


def changes_between(protocols, old, new):
    """Each as its direction, its kind, and what the call gets under each version."""
    versions = [version(write(protocols, **draft)) for draft in (old, new)]
    return [
        {(each.direction, each.kind.aspect.kind, each.kind.old, each.kind.new) for each in compare(*pair).changes}
        for pair in (versions, versions[::-1])
    ]


@pytest.mark.parametrize("how", LOSSES)
def test_a_downgrade_is_listed_and_undoing_it_is_an_upgrade_if(protocols, how):
    protocols.write("scripts/rescue.yaml", RESCUE)
    old, new, (kind, had, has) = LOSSES[how]
    done, undone = changes_between(protocols, old, new)
    assert ("down", kind, had, has) in done
    assert ("up", kind, has, had) in undone


def test_nothing_is_listed_if_an_example_does_not_replay_as_predicted(protocols, monkeypatch):
    old, new = (version(write(protocols, **on_a(ask("a.1", then)))) for then in (AMBER, "next"))
    monkeypatch.setattr("shirei._analysis.diff.changes.run_on", lambda _, case: run_on((old, old), case))
    with pytest.raises(CompareError, match="no list can be vouched for"):
        compare(old, new)


def test_of_two_determinants_at_one_level_the_comparison_follows_the_one_that_is_sent(library):
    old = library.packs["determinant-demo"]
    new = json.loads(json.dumps(old).replace('"determinant": "90-C-1"', '"determinant": "90-C-2"')) | {"hash": "new"}
    changes = compare(version(old), version(new)).changes
    assert (("C", "90-C-1"), ("C", "90-C-2")) in {(change.kind.old, change.kind.new) for change in changes}
