import json

import pytest

from shirei._calls.cases import answer_call, answer_case
from shirei._drill.playback import case_call, model_call
from shirei._errors import InputError
from shirei_build._host.paths import PROTOCOLS


def kinds(steps):
    return [step.kind for step in steps]


def model(library, books, name, pack="aichi-2009", language="ja", unavailable=()):
    drill = next(each for each in books[pack]["drills"] if each["id"] == name)
    return model_call(library.packs[pack], {}, books[pack], drill, language, unavailable)


def test_help_is_sent_as_soon_as_it_shows_and_the_number_waits_for_compressions(library, books):
    steps = model(library, books, "gasping-as-snoring")
    assert kinds(steps)[:6] == ["place", "ticked", "answered", "ticked", "answered", "ticked"]
    # The age is asked where the script needs it, to say where the hands go.
    assert kinds(steps)[6:] == ["script_stepped", "patient", *["script_stepped"] * 4, "complaint", "phone"]
    assert steps[-1].after.closed is None


@pytest.mark.parametrize("pack", ["aichi-2009", "fdma-v3", "seattle-2007"])
def test_a_caller_who_knows_cpr_is_pushing_before_the_age_is_asked(library, books, pack):
    [patient] = [step for step in model(library, books, "station-with-aed", pack) if step.kind == "patient"]
    assert patient.before.coaching.first_compression is not None


def test_the_complaint_is_typed_at_the_index_so_that_cards_are_suggested(library, books):
    steps = model(library, books, "asthma-at-night")
    picked = steps[kinds(steps).index("picked")]
    assert "ぜんそく" in picked.before.fields["complaint"]


def test_nothing_is_sent_outside_its_hours_or_between_a_collapse_and_its_button(library, books):
    steps = model(library, books, "collapse-in-mid-call", unavailable=["helicopter"])
    assert "helicopter" not in steps[-1].after.ticks
    assert kinds(steps)[kinds(steps).index("collapsed") - 1] == "answered"


def test_a_case_picks_its_card_when_the_index_comes_and_leaves_out_an_unknown_sex(pack):
    case = {"age": 70, "sex": None, "cards": ["8"], "answers": {"8.2": "yes"}, "rest": "normal"}
    steps = case_call(pack, {}, case)
    assert [[*step.events[0]["data"].values()] for step in steps] == [
        ["age", "70"],
        ["responds", "yes"],
        ["8"],
        ["8.2", "yes"],
        ["8.3", "no"],
    ]


def test_a_case_that_the_pack_cannot_take_is_refused_with_the_reason(pack):
    with pytest.raises(InputError, match=r"has no question '8\.99'"):
        case_call(pack, {}, {"answers": {"8.99": "yes"}})


def test_a_shipped_case_plays_to_the_answer_that_run_gives(library):
    lines = [line for file in sorted(PROTOCOLS.glob("cases/**/*.jsonl")) for line in file.read_bytes().splitlines()]
    cases = [json.loads(line) for line in lines if line.strip()]
    tried = [*cases[::20], *[case for case in cases if "steps" in case][::3]]
    assert len(tried) > 50
    for case in tried:
        steps = case_call(library.packs[case["pack"]], {}, case)
        assert not steps or answer_call(steps[-1].after, case) == answer_case(library.packs, case)


@pytest.mark.parametrize(("name", "answer"), [("stroke-as-dizziness", "no"), ("caller-cannot-see", "unknown")])
def test_the_model_leaves_the_red_flags_unknown_only_if_the_caller_cannot_tell(library, books, name, answer):
    [panel] = [step for step in model(library, books, name) if step.kind == "no_flags"]
    assert {event["data"]["answer"] for event in panel.events} == {answer}
