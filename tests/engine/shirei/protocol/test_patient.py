import pytest

from shirei._errors import InputError
from shirei._protocol.patient import parse_age


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("72", 72),
        ("７２歳", 72),
        (" 72 years old ", 72),
        ("約80才くらい", 80),
        ("70代", 75),
        ("70歳台", 75),
        ("70s", 75),
        ("0", 0),
        ("130", 130),
        ("1歳6か月", 1.5),
        ("1歳半", 1.5),
        ("1y 6m", 1.5),
        ("生後6ヶ月", 0.5),
        ("12 months", 1),
        ("26 weeks", 0.5),
        ("73日", 0.2),
        *(("七十二", 72), ("七二歳", 72), ("百二歳", 102), ("一歳半", 1.5), ("生後三か月", 0.25), ("満十歳", 10)),
        ("sixty-nine", 69),
        *(("seventy-two", 72), ("Eighteen", 18), ("six months", 0.5), ("72-year-old", 72), ("18M", 1.5), ("72m", 6)),
    ],
)
def test_an_age_is_read_as_dispatchers_type_it(text, years):
    assert parse_age(text).years == years


@pytest.mark.parametrize("text", ["", "　", "不明", "ふめい", "Unknown", "?"])
def test_a_blank_or_unknown_age_is_none(text):
    assert parse_age(text).years is None


def test_the_unit_applies_only_to_a_bare_number():
    assert (parse_age("18", months=True).years, parse_age("18歳", months=True).years) == (1.5, 18)


@pytest.mark.parametrize(
    "text",
    ["1 6", "-3", "2,3歳", "60-70", "1歳6", "old", "131", "5kg", "二三歳", "七八十", "7十", "30M", "男72女", "72代"],
)
def test_an_age_that_could_be_misread_is_refused(text):
    with pytest.raises(InputError, match=repr(text)):
        parse_age(text)


@pytest.mark.parametrize(
    ("texts", "years", "decade"),
    [
        (("80代", "八十代", "80代くらいの女性", "in his eighties"), 85, (80, "")),
        (("70代前半", "early 70s"), 72, (70, "early")),
        (("70代半ば", "mid-70s"), 75, (70, "mid")),
        (("70代後半", "七十歳代の後半", "late seventies"), 77, (70, "late")),
    ],
)
def test_a_decade_is_kept_and_counts_as_its_middle(texts, years, decade):
    assert {parse_age(text)[:2] for text in texts} == {(years, decade)}


@pytest.mark.parametrize(
    ("texts", "sex"),
    [
        (("72歳男性", "72男", "男性、72歳", "72歳（男）", "72M", "M72", "72 yo m", "72-year-old man"), "male"),
        (("72歳の女性", "七十二 女", "72F", "72 y/o female", "woman, 72"), "female"),
    ],
)
def test_a_sex_may_be_typed_with_the_age(texts, sex):
    assert {(age.years, age.sex) for age in map(parse_age, texts)} == {(72, sex)}


def test_a_number_with_m_is_a_baby_up_to_24_and_a_man_from_37_and_is_refused_between():
    assert (parse_age("24M").years, parse_age("37M").years, parse_age("30M", months=True).years) == (2, 37, 2.5)
    for text in ("25M", "36M"):
        with pytest.raises(InputError, match=text):
            parse_age(text)


@pytest.mark.parametrize(("text", "told"), [("2", False), ("2歳", False), ("1.5", True), ("1歳6か月", True)])
def test_whole_years_say_nothing_of_the_months(text, told):
    assert parse_age(text).tells_months is told
