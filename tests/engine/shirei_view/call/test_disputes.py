"""A disagreement is on the screen and in the replay, and each of its buttons settles it."""

import html
import json
import re

import pytest

from shirei_build._render.site.review import review_assets
from shirei_build._render.site.screens import make_renderer
from shirei_view._call.replay_cache import ReplayCache
from shirei_view._review.timeline import timeline
from support.desks import DeskCopy

SETTLES = re.compile(r'data-tap="(\w+)" data-with="([^"]*)" data-settle')


@pytest.fixture(scope="module")
def renderer(library):
    return make_renderer(library)


@pytest.fixture
def begun(library):
    return DeskCopy(library.packs["aichi-2009"])


def at_odds(begun):
    one = begun.on("a").note(age="8", sex="male", place="<b>港町").answer("responds=yes").do("closed", outcome="other")
    other = begun.on("b").note(age="60", sex="female", place="本町").answer("responds=no", "breathing=no")
    return one.merged(other.do("closed", outcome="ambulance"))


@pytest.mark.parametrize("language", ["ja", "en"])
def test_each_button_settles_one_dispute(renderer, begun, language):
    stroke = begun.on("a").answer("responds=yes").do("picked", card="8").answer("8.2=yes", "8.3=yes")
    lowered = stroke.on("b").do("overridden", level=list(begun.pack["levels"])[-1]).merged(stroke.do("no_unit"))
    collapsed = begun.on("a").collapse().merged(begun.on("b").answer("responds=no", "breathing=no"))
    assert "data-disputed" in renderer.view(at_odds(begun).call, language)["summary"]
    for desk, count in ((at_odds(begun).do("reopened"), 9), (lowered, 2), (collapsed, 1)):
        result = renderer.view(desk.call, language)["parts"]["result"]
        assert (len(SETTLES.findall(result)), "<b>港町" in result) == (count, False)
        for kind, data in SETTLES.findall(result):
            assert len(desk.on("a").do(kind, **json.loads(html.unescape(data))).disputes) == len(desk.disputes) - 1


def test_the_replay_names_each_desk_and_what_they_disagree_on(renderer, begun):
    words = renderer.translator("en", {})._replace(interface={**renderer.interface, **review_assets()["words"]})
    desk = at_odds(begun).do("reopened").correct("responds=no")
    steps = timeline(desk.pack, desk.events, words, personal=False).steps
    disputed = [step.words for step in steps if step.what == "The desks disagree"]
    assert (len(disputed), [step for step in steps if step.kind == "stale"]) == (5, [])
    assert "(In use)" in disputed[0]
    assert {step.what[-8:] for step in steps} >= {"(desk 1)", "(desk 2)"}
    assert "港町" not in str(steps)


def test_a_call_that_release_1_merged_and_left_closed_stays_closed(library):
    begun = DeskCopy(library.packs["aichi-2009"], old=True)
    events = begun.on("b").answer("responds=no").events
    events += begun.on("a").note(phone="1").do("closed", outcome="other").events[1:]
    replays = ReplayCache()
    replays.packs["h"] = begun.pack
    assert replays.replay({"call": "c", "hash": "h", "events": events, "clock": ""}).call.outcome == "other"
