"""The comparison against brute force: whole calls through the engine, on random small packs."""

import json
from random import Random

import pytest

from shirei._analysis.diff.changes import compare
from shirei._calls.cases import answer_case
from shirei_build._render.diff.printing import json_lines
from support.version_pairs import differences, every_call, listed, random_versions


def found_by(calls):
    return {(card, *difference) for card, _, pair in calls for difference in differences(pair)}


@pytest.mark.parametrize("seed", [0, 7, 8, 12, 17])
def test_it_lists_exactly_what_every_call_shows_each_with_its_shortest(protocols, seed):
    versions = random_versions(protocols, seed)
    comparison = compare(*versions)
    patient = comparison.changes[0].patient
    calls = list(every_call(versions, patient))
    assert found_by(calls) == listed(comparison, patient)

    fewest = {}
    for card, taps, pair in calls:
        for difference in differences(pair):
            fewest[card, *difference] = min(taps, fewest.get((card, *difference), taps))
    for (card, *difference), taps in fewest.items():
        examples = [
            [move for move in change.moves if move.kind != "finish" and (move.kind != "answer" or move.answer)]
            for change in comparison.changes
            if [change.kind.card, change.kind.aspect.kind, change.kind.old, change.kind.new] == [card, *difference]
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
        for version, side in zip(versions, ("old", "new"), strict=True):
            case = line["case"] | {"pack": "small", "options": version.options}
            assert answer_case({"small": version.pack}, case) == line[side]
