import pytest

from shirei_view._outline.conditions import simplified

PALE, ON, OFF = {"sign": ["pale"]}, {"option": "on"}, {"option": "off"}


@pytest.mark.parametrize(
    ("condition", "left"),
    [
        (ON | PALE, PALE),
        (OFF | PALE, None),
        ({"option": "unset"}, {"option": "unset"}),
        ({"card": ["fall", "pain"]}, {}),
        ({"card": ["fall"]} | PALE, None),
        ({"all": [ON, PALE]}, {"all": [PALE]}),
        ({"all": [PALE, OFF]}, None),
        ({"any": [OFF, PALE]}, {"any": [PALE]}),
        ({"any": [PALE, ON]}, {}),
        ({"any": [OFF]}, None),
        ({"not": OFF | PALE}, {}),
        ({"not": ON}, None),
        ({"not": ON | PALE}, {"not": PALE}),
    ],
)
def test_the_options_and_the_card_are_taken_out_of_a_condition(condition, left):
    assert simplified(condition, {"on": True, "off": False}, "pain") == left
