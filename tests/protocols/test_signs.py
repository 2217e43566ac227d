"""What the table of signs, the floors and the waiting script give in the shipped packs."""

import pytest

from shirei._analysis.prove.coaching.assumptions import unopened
from shirei._calls.cases import answer_case, take_case
from shirei._protocol.pack import effects_of
from shirei._protocol.reports import ARREST_KEYWORD, BREATHES_ABNORMALLY

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")


@pytest.fixture
def run(library):
    def answer(pack, *cards, answers=None, **more):
        case = {"pack": pack, "age": 40, "cards": list(cards), "answers": answers or {}, "rest": "normal", **more}
        return answer_case(library.packs, case)

    return answer


@pytest.mark.parametrize("pack", PACKS)
def test_findings_open_the_scripts_that_the_first_aid_safeguard_names(library, pack):
    named = {"position", "bleeding", "choking", "seizure", "adrenaline", "childbirth", "live_current", "burn"}
    assert named.union(["amputation", "poisoning", "heat", "waiting"]).isdisjoint(unopened(library.packs[pack]))
    assert "aed" in unopened(library.packs[pack])


@pytest.mark.parametrize("pack", PACKS)
def test_every_answer_that_opens_cpr_is_declared_as_abnormal_breathing_or_a_keyword(library, pack):
    signs, cards = library.packs[pack]["signs"], library.packs[pack]["cards"]
    declared = {*signs[BREATHES_ABNORMALLY]["answers"], *signs[ARREST_KEYWORD]["answers"], "responds"}
    rows = (row for card in cards.values() for row in card["rows"] if "question" in row)
    assert {row["question"] for row in rows if any(e.get("script") == "cpr" for e in effects_of(row))} <= declared


@pytest.mark.parametrize(
    ("pack", "card", "answers", "script"),
    [
        ("aichi-2009", "21", {"21.5": "yes"}, "burn"),
        ("aichi-2009", "9", {"9.5": "yes"}, "amputation"),
        ("aichi-2009", "1", {"1.2": "yes"}, "anaphylaxis"),
        ("fdma-v3", "trauma", {"trauma.2": "q", "sign.burn": "yes"}, "burn"),
        ("fdma-v3", "trauma", {"trauma.2": "n"}, "burn"),
        ("fdma-v3", "trauma", {"trauma.2": "g"}, "amputation"),
        ("seattle-2007", "13", {}, "burn"),
        ("seattle-2007", "3", {"3.4": "yes"}, "amputation"),
        ("seattle-2007", "24", {"24.8": "yes"}, "amputation"),
        ("seattle-2007", "19", {"19.2": "heat"}, "heat"),
        ("seattle-2007", "29", {"29.7": "yes"}, "hanging"),
        ("seattle-2007", "29", {"29.12": "yes"}, "suicidal"),
        ("seattle-2007", "28", {"28.3": "yes"}, "childbirth"),
        ("seattle-2007", "10", {"10.5": "yes"}, "snake_bite"),
        ("fdma-v3", "poisoning", {"speech": "groans", "poisoning.1": "no"}, "position"),
    ],
)
def test_a_sign_shows_its_script_only_under_the_safeguard(run, pack, card, answers, script):
    found = run(pack, card, answers=answers)
    assert (found["scripts"], found["step"].partition(".")[0]) == ([script], script)
    assert run(pack, card, answers=answers, options={"first_aid": False})["scripts"] == []


@pytest.mark.parametrize("pack", PACKS)
def test_every_card_ends_with_some_first_aid_unless_nothing_is_sent(library, run, pack):
    for card in {entry["card"] for group in library.packs[pack]["index"] for entry in group["cards"]}:
        found = run(pack, card)
        unsent = found["codes"] == ["SPD"] or (pack, found["level"]) == ("fdma-2014", "G")
        assert bool(found["scripts"]) != unsent or found["scripts"] not in ([], ["waiting"]), card
        assert "waiting" not in found["scripts"] or found["scripts"] == ["waiting"]


@pytest.mark.parametrize(
    ("pack", "card", "answers", "step"),
    [
        ("aichi-2009", "11", {}, "chest_pain"),
        ("aichi-2009", "8", {}, "stroke"),
        ("fdma-v3", "dyspnea", {}, "breathless"),
        ("fdma-v3", "dizziness", {"flag.stroke": "yes"}, "stroke"),
        ("seattle-2007", "14", {}, "chest_pain"),
        ("seattle-2007", "9", {}, "start"),
    ],
)
def test_waiting_begins_with_the_position_for_the_complaint(run, pack, card, answers, step):
    assert run(pack, card, answers=answers)["step"] == f"waiting.{step}"


@pytest.mark.parametrize("card", ["chest_pain", "dyspnea", "fever_adult"])
def test_a_caller_who_is_alone_is_one_tap_from_their_own_words(run, card):
    assert run("fdma-v3", card, steps=[{"choose": ["alone"]}])["step"] == "waiting.alone_door"


def test_waiting_gives_way_to_a_fitter_script_and_to_a_further_card_but_not_the_reverse(run):
    assert run("fdma-v3", "dizziness", steps=[{"answers": {"flag.heat": "yes"}}])["scripts"] == ["heat"]
    assert run("fdma-v3", "dizziness", steps=[{"pick": "headache", "rest": None}])["step"] is None
    by_hand = [{"script": "burn"}, {"rest": "normal"}]
    assert run("fdma-v3", "dizziness", rest=None, steps=by_hand)["step"].startswith("burn.")


def test_police_alone_is_not_told_to_wait_for_a_crew(run):
    assert run("seattle-2007", "8", answers={"8.6": "yes"})["scripts"] == []


@pytest.mark.parametrize(
    ("pack", "cards", "answers", "published", "guarded"),
    [
        ("fdma-v3", ["fever_adult", "chest_pain"], {}, "G", "Y2"),
        ("fdma-v3", ["fever_adult", "trauma"], {"trauma.2": "p"}, "G", "G"),
        ("fdma-v3", ["seizure"], {}, "Y2", "Y1"),
        ("seattle-2007", ["22", "21"], {"22.7": "yes"}, "AIDYEL", "AID"),
    ],
)
def test_a_card_with_nothing_found_keeps_its_default_as_a_floor(run, pack, cards, answers, published, guarded):
    levels = [run(pack, *cards, answers=answers, age=25, options={"floors": on})["level"] for on in (False, True)]
    assert levels == [published, guarded]


@pytest.mark.parametrize(
    ("card", "question", "code"),
    [("2", "2.2", "RESEXT"), ("3", "3.2", "RESHVY"), ("17", "17.2", "RESWA"), ("29", "29.4", "RESROP")],
)
def test_a_rescue_code_has_a_medical_code_beside_it(run, card, question, code):
    assert run("seattle-2007", card, answers={question: "yes"})["codes"] == [code, "AID"]


@pytest.mark.parametrize(
    ("pack", "card", "level"),
    [("fdma-v3", "abdominal_pain", "R2"), ("aichi-2009", "17", "pre_control"), ("seattle-2007", "28", "MED")],
)
@pytest.mark.parametrize(
    ("choices", "step"),
    [
        (["other_part", "cord"], "hips_up"),
        (["born", "breathing", "covered", "next", "bleeding", "lying"], "womb"),
    ],
)
def test_a_prolapsed_cord_and_heavy_bleeding_are_treated_and_are_an_emergency(
    library, run, pack, card, level, choices, step
):
    steps = [{"script": "childbirth", "choose": choices}]
    found = run(pack, card, age=31, sex="female", steps=steps)
    assert (found["level"], found["step"]) == (level, f"childbirth.{step}")
    published = {"pack": pack, "cards": [card], "rest": "normal", "options": {"safeguards": False}, "steps": steps}
    assert take_case(library.packs, published).triage().result.level != level
