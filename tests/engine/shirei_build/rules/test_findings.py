"""Every kind of failure is put into words in both languages, with no id in them."""

from typing import get_args

import pytest

from shirei._analysis.prove.report import Diagnostic, Example, Property
from shirei_build._rules.findings import finding_of

ON_CARDS = {
    "result": (),
    "unreachable": ("16.2", "16.default"),
    "loop": ("16", "18"),
    "collapse": (),
    "arrest": ("responds", "breathing"),
    "safeguard": ("arrest_check",),
    "compressions": (),
    "cpr first": (),
    "signs": ("chest_pain",),
    "too large": (),
}
IN_SCRIPTS = ("unreachable", "age", "compressions", "cpr first", "first compression", "signs")
FAILURES = [
    *((kind, "16", places) for kind, places in ON_CARDS.items()),
    ("unreachable", "16", ("16",)),
    *((kind, None, ("cpr.hands_adult",)) for kind in IN_SCRIPTS),
]


def described(library, *found):
    return finding_of(library.packs["aichi-2009"], library.hq["options"]["aichi-2009"], Diagnostic(*found))


def test_each_failure_has_words_of_its_own(library):
    assert {kind for kind, _, _ in FAILURES} == set(get_args(Property))
    said = [(described(library, kind, card, "", (), places)["words"], places) for kind, card, places in FAILURES]
    assert len({words["ja"] for words, _ in said}) == len({words["en"] for words, _ in said}) == len(FAILURES)
    assert [place for words, places in said for place in places if not place.isdigit() and place in words["ja"]] == []


@pytest.mark.parametrize(("language", "then"), [("ja", "口頭指導を閉じる"), ("en", "close the first aid")])
def test_a_call_within_the_scripts_is_told_tap_by_tap(library, language, then):
    steps = [{"age": 3}, {"script": "choking"}, {"collapse": True}, {"script": "aed"}, {"close": True}]
    example = Example("", {"pack": "aichi-2009", "steps": steps})
    [call] = described(library, "age", None, "", (example,), ("cpr.hands_adult",))["calls"]
    taps = call["call"][language].split(" → ")
    assert (len(taps), taps[-1]) == (5, then)
    assert library.packs["aichi-2009"]["scripts"]["choking"]["title"][language] in taps[1]
    assert [event["type"] for event in call["events"]] == [
        "noted",
        "script_opened",
        "collapsed",
        "script_opened",
        "script_closed",
    ]


def test_a_tap_on_the_plain_next_is_told_too(library):
    case = {"pack": "aichi-2009", "age": 40, "answers": {"responds": "no", "breathing": "no"}}
    example = Example("", case | {"steps": [{"choose": ["untrained", "next"]}]})
    [call] = described(library, "age", None, "", (example,), ("cpr.push_adult",))["calls"]
    assert call["call"]["ja"].endswith("「次へ」")
