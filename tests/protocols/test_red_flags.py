"""Every red flag on every card, against the table of the readings as it is restated here."""

import pytest

from shirei._calls.cases import answer_case, take_case
from shirei._triage.result import rank

FEVERS = "fever_adult fever_child"
PAINS = "back_pain low_back_pain abdominal_pain"
TABLE = {  # The FDMA cards, Aichi's, Seattle's, whether it is an emergency, and its script.
    "tearing": (f"chest_pain {PAINS}", "11 16 17", "1 9 14", True, None),
    "faint": (PAINS, "16 17", "1 9", True, None),
    "stroke": ("numbness dizziness unwell headache", "8 15 20", "", True, None),
    "septic": (f"{FEVERS} headache", "15 19", "23 32", True, None),
    "drooling": (FEVERS, "19", "32", True, None),
    "anaphylaxis": ("dyspnea consciousness unwell trauma poisoning", "1 3 13 20", "7 10 12 12A 21", True, "adrenaline"),
    "several_ill": ("headache dizziness vomiting_adult unwell poisoning", "7 15 19 20", "21 23 26 32", True, None),
    "pregnancy": ("abdominal_pain headache melena", "14 15 17", "1 23", True, None),
    "labour": ("abdominal_pain", "17", "1", False, "childbirth"),
    "battery": ("foreign_body poisoning", "2 7", "15 26", False, "poisoning"),
    "young_infant": ("fever_child", "19", "32", False, None),
    "heat": (f"{FEVERS} unwell dizziness", "19 20", "19 32", False, "heat"),
    "high_energy": ("head_injury_child", "", "", True, None),
    "blood_thinner": ("trauma", "23", "22 24", False, None),
    "no_sentence": ("", "13", "", True, None),
    "still_seizing": ("seizure", "12 12A", "", True, "seizure"),
}
PACKS = {"fdma-v3": 0, "fdma-2014": 0, "aichi-2009": 1, "seattle-2007": 2}
TIERS = [("Y1", "R2"), ("ambulance", "pre_control"), ("AID", "MED")]
ASKED = [(pack, flag, card) for pack, n in PACKS.items() for flag, row in TABLE.items() for card in row[n].split()]


def case(pack, card, answers=None, **more):
    """With no age or sex, which no limit shuts out."""
    return {"pack": pack, "cards": [card], "answers": answers or {}, "rest": "normal", **more}


def offered(library, *args, **more):
    call = take_case(library.packs, case(*args, **more))
    return [name[5:] for offer in call.triage().offers if (name := offer.visit.row["ask"]).startswith("flag.")]


@pytest.mark.parametrize("pack", PACKS)
def test_each_flag_is_on_exactly_its_cards(library, pack):
    rows = ((name, row["id"]) for name, card in library.packs[pack]["cards"].items() for row in card["rows"])
    found = {(pack, row[5:], card) for card, row in rows if row.startswith("flag.")}
    assert found == {each for each in ASKED if each[0] == pack}


@pytest.mark.parametrize(("pack", "flag", "card"), ASKED)
def test_yes_gives_the_tier_and_script_and_any_other_answer_gives_nothing(library, pack, flag, card):
    *_, emergency, script = TABLE[flag]
    compiled, tier, question = library.packs[pack], TIERS[PACKS[pack]][emergency], f"flag.{flag}"
    alone, yes, no, unknown = (
        answer_case(library.packs, case(pack, card, {question: given} if given else {}))
        for given in (None, "yes", "no", "unknown")
    )
    assert yes["level"] == min(alone["level"], tier, key=lambda level: rank(compiled, level))
    assert script is None or script in yes["scripts"]
    assert ("secondary" in yes["actions"]) == (pack == "aichi-2009" and not emergency)
    assert set(alone["actions"]) <= set(yes["actions"])
    found = [[each[key] for key in ("level", "codes", "actions", "scripts")] for each in (alone, no, unknown, yes)]
    assert found[0] == found[1] == found[2]
    adds = found[3] != found[0] or flag == "several_ill"
    assert (question in yes["asked"], question in unknown["unconfirmed"]) == (adds, adds)
    assert alone["next"] is None


@pytest.mark.parametrize(("pack", "flag", "card"), ASKED)
@pytest.mark.parametrize("off", ["safeguards", "red_flags", "its own option"])
def test_a_flag_that_is_turned_off_is_not_asked(library, pack, flag, card, off):
    options = {f"flag_{flag}" if " " in off else off: False}
    assert flag not in offered(library, pack, card, options=options)


@pytest.mark.parametrize(
    ("card", "question", "answer", "flag", "level"),
    [
        *(("abdominal_pain", "abdominal_pain.4", answer, "tearing", "R2") for answer in ("tearing", "moving")),
        ("abdominal_pain", "abdominal_pain.2", "yes", "faint", "R2"),
        *(("numbness", "numbness.1", answer, "stroke", "R2") for answer in ("speech", "weakness", "paralysis")),
        *(("unwell", question, "yes", "stroke", "R2") for question in ("unwell.3", "unwell.4")),
        ("fever_adult", "fever_adult.4", "yes", "septic", "R2"),
        ("fever_child", "fever_child.1", "yes", "septic", "R2"),
        ("fever_adult", "fever_adult.3", "yes", "heat", "Y1"),
    ],
)
def test_an_answer_that_says_the_same_counts_and_the_flag_is_not_asked(library, card, question, answer, flag, level):
    on, off = (
        answer_case(library.packs, case("fdma-v3", card, {question: answer}, options={f"flag_{flag}": each}))
        for each in (True, False)
    )
    assert (on["level"], "heat" in on["scripts"]) == (level, flag == "heat")
    assert (off["level"], "heat" in off["scripts"]) == ("Y1", False)
    assert flag not in offered(library, "fdma-v3", card, {question: answer})


@pytest.mark.parametrize(
    ("age", "sex", "flags"),
    [
        (30, "female", ["tearing", "faint", "pregnancy", "labour"]),
        (30, "male", ["tearing", "faint"]),
        (51, "female", ["tearing", "faint"]),
        (15, "female", ["faint", "pregnancy", "labour"]),
        (11, "female", ["faint"]),
    ],
)
def test_age_and_sex_limit_the_flags(library, age, sex, flags):
    assert offered(library, "aichi-2009", "17", age=age, sex=sex) == flags


@pytest.mark.parametrize(("age", "level", "asked"), [(0.24, "Y1", False), (0.25, "G", False), (None, "G", True)])
def test_on_the_fever_card_a_known_age_decides(library, age, level, asked):
    assert answer_case(library.packs, case("fdma-v3", "fever_child", age=age))["level"] == level
    assert ("young_infant" in offered(library, "fdma-v3", "fever_child", age=age)) == asked


def test_only_flags_that_could_still_add_are_offered(library):
    assert offered(library, "fdma-v3", "unwell", {"sweat": "yes"}) == ["anaphylaxis", "several_ill", "heat"]
    assert offered(library, "fdma-v3", "seizure", {"seizure.1": "general"}) == []
    assert offered(library, "fdma-v3", "unwell", steps=[{"collapse": True, "answers": {"breathing": "none"}}]) == []


def test_a_flag_on_two_cards_is_asked_once(library):
    assert offered(library, "fdma-v3", "unwell", {"unwell.1": "yes", "unwell.2": "head"}).count("stroke") == 1


def test_several_ill_at_once_has_the_safety_step_for_fumes(library):
    found = answer_case(library.packs, case("fdma-v3", "headache", {"flag.several_ill": "yes"}))
    assert found["step"] == "safety.hazard_fumes"


def test_a_flag_ends_a_transfer_to_the_nurse_line(library):
    before, after = (
        answer_case(library.packs, case("fdma-2014", "fever_adult", answers, options={"nurse_line": True}))
        for answers in ({}, {"flag.septic": "yes"})
    )
    assert (before["actions"], before["scripts"]) == (["nurse_line"], [])
    assert (after["actions"], after["scripts"]) == ([], ["waiting"])


def test_a_private_pack_has_no_flags_unless_it_says_so(library):
    assert "red_flags" not in library.packs["determinant-demo"]
