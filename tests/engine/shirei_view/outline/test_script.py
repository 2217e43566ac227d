"""A script's outline has the steps that the options leave in use."""

import pytest

from shirei._protocol.rules import settle_options
from shirei_build._render.common.catalog import load_words
from shirei_view._outline.script import script_steps, steps_in_use
from shirei_view._words.translator import Translator


@pytest.fixture(scope="module")
def pack(library):
    return library.packs["fdma-v3"]


def translator(pack, **chosen):
    return Translator("en", load_words("interface"), settle_options(pack, chosen))


def steps(pack, script, *, every=False, **chosen):
    printed = script_steps(pack, pack["scripts"][script], translator(pack, **chosen), every=every)
    return {each.step["id"]: each for each in printed}


def test_a_tourniquet_and_nitroglycerine_are_out_of_use_until_each_is_turned_on(pack):
    def unused(**chosen):
        every = {(name, step) for name, script in pack["scripts"].items() for step in script["steps"]}
        return every - steps_in_use(pack, settle_options(pack, chosen))

    assert {("bleeding", "tourniquet"), ("waiting", "nitro_take")} <= unused()
    assert {script for script, _ in unused(tourniquet=True)} == {"waiting"}
    assert {script for script, _ in unused(nitroglycerine=True)} == {"bleeding"}
    assert unused(tourniquet=True, nitroglycerine=True) == set()


@pytest.mark.parametrize(("on", "target"), [(False, "hold"), (True, "limb")])
def test_steps_are_numbered_without_gaps_and_a_route_goes_where_the_option_sends_it(pack, on, target):
    printed = steps(pack, "bleeding", tourniquet=on)
    assert [each.number for each in printed.values()] == list(range(1, len(printed) + 1))
    assert ("tourniquet" in printed) == on
    assert [(way.words, way.number) for way in printed["pressure_failed"].routes] == [("Next", printed[target].number)]


def test_with_every_step_a_route_names_its_option_and_a_step_says_that_it_is_off(pack):
    printed = steps(pack, "bleeding", every=True)
    assert [way.words for way in printed["pressure_failed"].routes] == ["“Coach a tourniquet” is on", "otherwise"]
    assert (printed["tourniquet"].off, printed["hold"].off) == (True, False)


def test_a_step_says_whom_it_is_for_where_others_go_and_when_it_is_asked_again(pack):
    printed = steps(pack, "cpr")
    infants = [each for each in printed.values() if "For: under 1" in each.marks and "otherwise" in each.step]
    assert infants
    for each in infants:
        assert each.routes[-1].words == "not (under 1)"
        assert each.routes[-1].number == printed[each.step["otherwise"]["step"]].number
    assert any("For the baby just born" in each.marks for each in printed.values())
    assert any("Ask again every 30 seconds" in each.marks for each in steps(pack, "seizure").values())


def test_a_hazard_that_turns_out_to_be_another_leads_to_that_ones_step(pack):
    printed = steps(pack, "safety")
    bath, safe = printed["hazard_water"].choices
    assert (bath.script, bath.number, safe.script) == ("safety", printed["hazard_bath"].number, None)
