"""The card that is followed by eye."""

import pytest

from shirei._protocol.rules import settle_options
from shirei_build._render.common.catalog import load_words
from shirei_view._outline.numbered_card import NumberedCard
from shirei_view._words.translator import Translator


@pytest.fixture(scope="module")
def pack(library):
    return library.packs["fdma-v3"]


def translator(pack, **chosen):
    return Translator("en", load_words("interface"), settle_options(pack, chosen))


def card(pack, name, **chosen):
    return NumberedCard(pack, pack["cards"][name], translator(pack, **chosen))


def test_the_red_flags_that_are_on_share_the_position_after_the_default(pack):
    printed = card(pack, "abdominal_pain", flag_labour=False)
    assert printed.rows[-1].row["kind"] == "default"
    assert [line.row["id"] for line in printed.flags] == ["flag.tearing", "flag.faint", "flag.pregnancy"]
    assert {printed.number(line) for line in printed.flags} == {len(printed.rows) + 1}
    assert card(pack, "abdominal_pain", red_flags=False).flags == []


def test_a_flag_says_which_answer_on_its_card_or_which_age_meets_it_unasked(pack):
    def remarks(name, flag):
        printed = card(pack, name)
        return " ".join(printed.remarks(next(line for line in printed.flags if line.row["id"] == flag)))

    assert remarks("abdominal_pain", "flag.faint").startswith("Already met, so not asked, after Nearly fainted")
    assert remarks("back_pain", "flag.faint") == ""
    assert remarks("fever_child", "flag.young_infant").startswith("A known age decides")


def test_a_default_is_a_floor_and_waiting_ends_the_card_only_under_their_safeguards(pack):
    on, off = card(pack, "chest_pain"), card(pack, "chest_pain", safeguards=False)
    assert "Safeguard, not in the source: Lowest levels" in next(on.remarks(on.rows[-1]))
    assert (list(off.remarks(off.rows[-1])), off.waiting) == ([], None)
    assert (on.waiting.effect["script"], card(pack, "opening").waiting) == ("waiting", None)


def test_a_row_that_only_sets_a_sign_is_left_out_unless_it_defines_one(library, pack):
    assert "chest_pain.sign.chest_pain" in [row["id"] for row in pack["cards"]["chest_pain"]["rows"]]
    assert "chest_pain.sign.chest_pain" not in [line.row["id"] for line in card(pack, "chest_pain").rows]
    assert "16.by_mouth" in [line.row["id"] for line in card(library.packs["seattle-2007"], "16").rows]


def test_an_answer_that_withdraws_the_findings_says_so(library):
    printed = card(library.packs["seattle-2007"], "36")
    effects = [item for line in printed.rows for branch in line.branches for item in branch.effects]
    said = [item for item in effects if "withdraws what was found before" in printed.words(item)]
    assert said == [item for item in effects if item.effect.get("withdraw")] != []


def test_an_override_card_ends_with_the_waiting_script_unless_it_withdraws_what_was_found(library):
    pack = library.packs["seattle-2007"]
    waiting = card(pack, "36").waiting
    assert waiting.effect["script"] == "waiting"
    assert waiting.guard.words.endswith(", Death is convincing: Convincing)")
    assert "convincing" not in card(pack, "1").waiting.guard.words
