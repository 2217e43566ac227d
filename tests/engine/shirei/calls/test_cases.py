import pytest

from shirei._calls.cases import answer_case

CASE = {"name": "a fall", "pack": "small", "cards": ["pain"], "answers": {"pain.1": "yes", "fall.1": "yes"}}


@pytest.fixture
def answer(protocols):
    packs = protocols.load().packs
    return lambda **changes: answer_case(packs, CASE | {"rest": "normal"} | changes)


def test_a_case_is_answered_with_its_whole_result(answer):
    assert answer(answers={**CASE["answers"], "pain.2": "unknown"}) == {
        "name": "a fall",
        "level": "amber",
        "actions": ["police"],
        "scripts": [],
        "cards": ["pain", "fall"],
        "codes": ["amber"],
        "asked": ["breathing", "pain.1", "fall.1", "pain.2"],
        "unconfirmed": ["pain.2"],
        "next": None,
        "step": None,
    }


def test_without_rest_a_case_stops_at_the_first_unlisted_question(answer):
    assert answer(rest=None)["next"] == "breathing"


def test_steps_happen_in_order_and_a_collapse_forgets_the_listed_answers(answer):
    steps = [{"correct": {"fall.1": "no"}}, {"collapse": True, "rest": None}]
    found = answer(answers={**CASE["answers"], "breathing": "yes"}, steps=steps)
    assert (found["level"], found["next"]) == ("green", "breathing")


def test_every_kind_of_expectation_can_be_missed(answer):
    expect = {"level": "red", "actions": [], "scripts": ["cpr"], "not_asked": ["fall.1"], "not_codes": ["amber"]}
    assert answer(expect=expect)["missed"] == [
        "level is 'amber', not 'red'",
        "actions are ['police'], not []",
        "scripts lacks 'cpr'",
        "asked has 'fall.1'",
        "codes has 'amber'",
    ]


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"pack": "big"}, "there is no pack 'big'; there are small"),
        ({"age": "70"}, "`age` must be a number of years from 0 to 130, or null, not '70'"),
        ({"sex": "f"}, '`sex` must be "male", "female" or null, not \'f\''),
        ({"age": True}, "`age` must be a number of years from 0 to 130, or null, not True"),
        ({"age": -1}, "`age` must be a number of years from 0 to 130, or null, not -1"),
        ({"lenient": 1}, "`lenient` must be true or false, not 1"),
        ({"rest": "no"}, "`rest` must be \"normal\" or absent, not 'no'"),
        ({"answers": []}, "`answers` must be a JSON object, not []"),
        ({"steps": ["collapse"]}, "a step must be a JSON object"),
        ({"cards": "pain"}, "`cards` must be a JSON list, not 'pain'"),
        ({"answers": {"pain.9": "yes"}}, "small has no question 'pain.9'"),
        ({"answers": {"pain.1": True}}, "True is not an answer to pain.1; use one of yes, no, unknown"),
        ({"expect": {"not_asked": ["pain.9"]}}, "small has no question 'pain.9'"),
        ({"expect": {"not_scripts": ["cqr"]}}, "there is no script 'cqr'; there are cpr, safety"),
        ({"steps": [{"collapse": "no"}]}, "`collapse` must be true or false, not 'no'"),
        ({"steps": [{"choose": ["next"]}]}, "cannot choose 'next': no script is open"),
        ({"steps": [{"override": {}}]}, "an override has exactly one of level, add, drop, line, card"),
        ({"cards": ["fall"], "steps": [{"correct": {"pain.1": "no"}}]}, "pain.1 cannot be corrected: it was not asked"),
    ],
)
def test_an_invalid_case_says_what_is_wrong(answer, changes, error):
    assert answer(**changes) == {"name": "a fall", "error": error}


def test_no_value_of_the_wrong_type_gives_a_traceback(answer):
    wrong = [None, True, -1, 1.5, float("nan"), 10**400, "", "x", [], [None], [[]], [{}], {}, {"x": []}, {"pain.1": {}}]
    steps = ("collapse", "correct", "age", "sex", "pick", "unpick", "script", "choose", "override", "answers", "rest")
    for value in wrong:
        changes = [
            {key: value} for key in ("pack", "age", "sex", "cards", "answers", "rest", "options", "steps", "expect")
        ]
        changes += [{"steps": [{"script": "cpr", key: value}]} for key in steps]
        changes += [{"steps": [{"override": {key: value}}]} for key in ("level", "add", "drop", "line", "card")]
        changes += [{"expect": {key: value}} for key in ("level", "cards", "actions", "asked", "not_scripts")]
        changes += [{"options": {key: value}} for key in ("safeguards", "minutes")]
        assert all(len({"error", "level"} & set(answer(**change))) == 1 for change in changes)


@pytest.mark.parametrize("changes", [{"levle": 1}, {"expect": {"levle": "red"}}, {"steps": [{"levle": 1}]}])
def test_a_misspelt_key_is_named_and_not_passed_over(answer, changes):
    assert "has no key 'levle'" in answer(**changes)["error"]


@pytest.mark.parametrize("age", [0, 130])
def test_a_case_that_meets_its_expectations_misses_none(answer, age):
    expect = {"level": "amber", "actions": ["police"], "codes": ["amber"], "not_scripts": ["cpr"]}
    assert answer(age=age, expect=expect).keys() & {"missed", "error"} == set()


def test_a_lenient_case_from_another_version_drops_only_what_this_pack_lacks(answer):
    found = answer(lenient=True, answers={"pain.1": "yes", "fall.1": "badly", "gone.1": "yes"})
    assert (found["cards"], found["unconfirmed"]) == (["pain", "fall"], ["fall.1"])
    assert answer(lenient=True, cards=["gone"])["level"] == "amber"
    steps = [{"pick": "fall", "override": {"card": "gone"}}, {"pick": "gone"}]
    found = answer(lenient=True, answers={}, steps=steps)
    assert (found["cards"], found["level"]) == (["pain", "fall"], "amber")


def test_a_case_can_go_back_in_a_script_and_close_it(answer):
    pushing = {"script": "cpr", "choose": ["next"]}
    steps = [answer(steps=[pushing | more])["step"] for more in ({}, {"back": True}, {"close": True})]
    assert steps == ["cpr.push", "cpr.kneel", None]


def test_a_line_that_is_no_case_is_an_error_with_no_name():
    assert answer_case({}, ["a fall"]) == {"name": None, "error": "a case must be a JSON object"}


def test_an_answer_listed_at_the_start_is_given_when_a_later_step_leads_to_its_question(answer):
    assert answer(answers={"fall.1": "yes"}, steps=[{"pick": "fall"}])["level"] == "amber"


@pytest.mark.parametrize(("cards", "entered"), [([], ["fall"]), (["pain"], ["pain"])])
def test_a_card_for_the_index_is_picked_only_if_the_call_is_there(answer, cards, entered):
    assert answer(cards=cards, answers={}, steps=[{}, {"at_index": "fall"}])["cards"] == entered


@pytest.mark.parametrize("typed", [{"3.2": "はち"}, {}])
def test_a_question_that_is_answered_by_typing_counts_as_asked_only_if_the_case_types_it(library, typed):
    case = {"pack": "aichi-2009", "cards": ["3"], "answers": typed | {"responds": "unknown"}, "rest": "normal"}
    found = answer_case(library.packs, case | {"steps": [{"correct": {"responds": "yes"}}]})
    assert ("3.2" in found["asked"]) == bool(typed)
