import pytest

from shirei._errors import InputError
from shirei._protocol.patient import Patient
from shirei._protocol.rules import ConditionContext, Rules, settle_options

ADULT = {"age": [(16, None)]}
KNOWN = ConditionContext({"pale", "sweaty"}, {"pain.1": "yes", "pain.2": "unknown"}, "pain")


def holds(pack, condition, patient=None, **options):
    return Rules(pack, settle_options(pack, options), patient or Patient()).holds(condition, KNOWN)


def test_safeguards_are_on_as_shipped_and_one_can_stay_on_when_the_rest_are_off(protocols):
    pack = protocols.pack()
    shipped = {"unknown_is_worse": False, "minutes": 90, "finish_card": True, "unknown_age": True}
    assert settle_options(pack, {}) == shipped
    assert settle_options(pack, {"unknown_age": True, "safeguards": False}) == shipped | {"finish_card": False}


@pytest.mark.parametrize(
    ("chosen", "message"),
    [
        ({"colour": True}, "small has no option 'colour'; it has safeguards, unknown_is_worse, minutes, "),
        ({"safeguards": "no"}, "option 'safeguards' must be true or false, not 'no'"),
        ({"finish_card": 0}, "option 'finish_card' must be true or false, not 0"),
        ({"minutes": True}, "option 'minutes' must be a whole number above 0, not True"),
        ({"minutes": "90"}, "option 'minutes' must be a whole number above 0, not '90'"),
        ({"minutes": 0}, "option 'minutes' must be a whole number above 0, not 0"),
    ],
)
def test_a_wrong_option_is_refused(protocols, chosen, message):
    with pytest.raises(InputError, match=message):
        settle_options(protocols.pack(), chosen)


@pytest.mark.parametrize(
    ("condition", "value"),
    [
        (ADULT, None),
        ({"sex": "female"}, None),
        ({"not": ADULT}, None),
        ({**ADULT, "sign": ["pale"]}, None),
        ({**ADULT, "sign": ["pale", "blue"]}, False),
        ({"any": [ADULT, {"sign": ["pale"]}]}, True),
        ({"any": [ADULT, {"sign": ["blue"]}]}, None),
        ({"all": [{"card": ["pain"]}, {"option": "finish_card"}]}, True),
        ({"card": ["fall"]}, False),
        ({"count": {"signs": ["pale", "sweaty", "blue"], "at_least": 2}}, True),
        ({"count": {"signs": ["pale", "sweaty", "blue"], "at_least": 3}}, False),
        ({"answer": {"pain.1": ["yes"]}}, True),
        ({"answer": {"pain.2": ["yes", "no"]}}, False),
        ({"answer": {"fall.1": ["yes", "no", "unknown"]}}, False),
    ],
)
def test_a_condition_is_undecided_only_where_age_or_sex_would_decide_it(protocols, condition, value):
    assert holds(protocols.pack(), condition) is value


def test_ages_are_completed_years_with_both_ends_included(protocols):
    protocols.edit("small/cards/fall.yaml", "    source:", "    when: {age: 12..50}\n    source:")
    pack = protocols.pack()
    condition = pack["cards"]["fall"]["rows"][0]["when"]
    assert [holds(pack, condition, Patient(age)) for age in (11.99, 12, 50.99, 51)] == [False, True, True, False]


def test_unknown_is_worse_makes_an_unknown_match_the_worst_answer(protocols):
    assert holds(protocols.pack(), {"answer": {"pain.2": ["yes"]}}, unknown_is_worse=True)


def test_unknown_is_worse_leaves_alone_an_optional_question(desk):
    call = desk("aichi-2009", unknown_is_worse=True).answer("no")
    assert "rescue" not in call.do("answered", question="scene", answer="unknown").actions


def test_a_number_can_be_as_low_as_one(library):
    assert settle_options(library.packs["aichi-2009"], {"stroke_minutes": 1})["stroke_minutes"] == 1


def test_a_known_age_or_sex_decides_a_condition(protocols):
    pack, either_end = protocols.pack(), {"age": [(0, 3), (65, None)]}
    assert [holds(pack, either_end, Patient(age)) for age in (2, 30, 70)] == [True, False, True]
    assert [holds(pack, {"sex": "female"}, Patient(sex=sex)) for sex in ("female", "male")] == [True, False]


def test_what_a_safeguard_adds_is_gone_when_it_is_off(desk):
    steps = [desk("aichi-2009", first_aid=on).answer("no", "yes").step for on in (True, False)]
    assert steps == ["position.roll", None]


def test_any_of_several_is_false_only_when_each_is_known_to_be(protocols):
    pack, either = protocols.pack(), {"any": [ADULT, {"sign": ["blue"]}]}
    assert [holds(pack, either, Patient(age)) for age in (3, None, 30)] == [False, None, True]


def test_turning_the_red_flags_off_turns_off_each_of_them(library):
    pack = library.packs["fdma-v3"]
    rules = (Rules(pack, settle_options(pack, chosen), Patient()) for chosen in ({}, {"red_flags": False}))
    assert [each.flag_is_on("stroke") for each in rules] == [True, False]
