"""The cards and scripts that are followed by eye say what the engine does."""

import pytest

from shirei._protocol.rules import settle_options
from shirei_build._render.common.catalog import load_words
from shirei_view._outline.card import printed_card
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


def card(pack, name, **chosen):
    return printed_card(pack, pack["cards"][name], translator(pack, **chosen))


def test_the_red_flags_that_are_on_share_the_position_after_the_default(pack):
    printed = card(pack, "abdominal_pain", flag_labour=False)
    assert printed.lines[-1].row["kind"] == "default"
    assert [line.row["id"] for line in printed.flags] == ["flag.tearing", "flag.faint", "flag.pregnancy"]
    assert {line.position for line in printed.flags} == {len(printed.lines) + 1}
    assert card(pack, "abdominal_pain", red_flags=False).flags == []


def test_a_flag_says_which_answer_on_its_card_or_which_age_meets_it_unasked(pack):
    def remarks(name, flag):
        return " ".join(next(line for line in card(pack, name).flags if line.row["id"] == flag).remarks)

    assert remarks("abdominal_pain", "flag.faint").startswith("Already met, so not asked, after Nearly fainted")
    assert remarks("back_pain", "flag.faint") == ""
    assert remarks("fever_child", "flag.young_infant").startswith("A known age decides")


def test_a_default_is_a_floor_and_waiting_ends_the_card_only_under_their_safeguards(pack):
    on, off = card(pack, "chest_pain"), card(pack, "chest_pain", safeguards=False)
    assert "Safeguard, not in the source: Lowest levels" in on.lines[-1].remarks[0]
    assert (off.lines[-1].remarks, off.waiting) == ([], None)
    assert (on.waiting.script, card(pack, "opening").waiting) == ("waiting", None)


def test_a_row_that_only_sets_a_sign_is_left_out_unless_it_defines_one(library, pack):
    assert "chest_pain.sign.chest_pain" in [row["id"] for row in pack["cards"]["chest_pain"]["rows"]]
    assert "chest_pain.sign.chest_pain" not in [line.row["id"] for line in card(pack, "chest_pain").lines]
    assert "16.by_mouth" in [line.row["id"] for line in card(library.packs["seattle-2007"], "16").lines]
