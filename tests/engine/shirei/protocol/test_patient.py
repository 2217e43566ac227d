import pytest

from shirei._errors import InputError
from shirei._protocol.patient import read_age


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
    ],
)
def test_an_age_is_read_as_dispatchers_type_it(text, years):
    assert read_age(text) == years


@pytest.mark.parametrize("text", ["", "　", "不明", "ふめい", "Unknown", "?"])
def test_a_blank_or_unknown_age_is_none(text):
    assert read_age(text) is None


def test_the_unit_applies_only_to_a_bare_number():
    assert (read_age("18", months=True), read_age("18歳", months=True)) == (1.5, 18)


@pytest.mark.parametrize("text", ["1 6", "-3", "2,3歳", "60-70", "1歳6", "old", "131", "5kg"])
def test_an_age_that_could_be_misread_is_refused(text):
    with pytest.raises(InputError, match=repr(text)):
        read_age(text)
