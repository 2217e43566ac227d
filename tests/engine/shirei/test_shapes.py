"""A value from outside is stored clean, or is refused with its place and what to do about it."""

import pytest

from shirei._shapes import FieldError, by_name, choice, flag, number, record, several, text

UNIT = record(
    {"name": text(4, needed=True)},
    {
        "note": text(4),
        "crew": number(1, 5).or_null(),
        "km": number(0, 9, whole=False),
        "aid": flag(),
        "kind": choice(["ambulance", "pump"]),
        "phones": several(text(4), 2),
        "hours": by_name(number(0, 24)),
    },
)


@pytest.mark.parametrize(
    ("key", "given", "stored"),
    [
        ("name", " 救急\n1 ", "救急 1"),
        ("note", " ", ""),
        ("crew", 5.0, 5),
        ("crew", None, None),
        ("km", 1.5, 1.5),
        ("aid", False, False),
        ("kind", "pump", "pump"),
        ("phones", ["1", " 2"], ["1", "2"]),
        ("hours", {"mon ": 0}, {"mon": 0}),
    ],
)
def test_a_value_that_fits_is_stored_clean(key, given, stored):
    value = UNIT.read({"name": "救急1", key: given})[key]
    assert (value, type(value)) == (stored, type(stored))


@pytest.mark.parametrize(
    ("wrong", "path", "message"),
    [
        ({"name": 1}, ["name"], "it must be text, in quotes"),
        ({"name": "\n"}, ["name"], "it is empty; fill it in"),
        ({"name": "12345"}, ["name"], "it is over 4 characters long"),
        ({"crew": True}, ["crew"], "`True` is not a number; give a whole number from 1 to 5"),
        ({"crew": 1.5}, ["crew"], "1.5 will not do; give a whole number from 1 to 5"),
        ({"km": "3"}, ["km"], "`3` is not a number; give a number from 0 to 9"),
        ({"km": float("nan")}, ["km"], "nan will not do; give a number from 0 to 9"),
        ({"aid": "no"}, ["aid"], "it must be true or false"),
        ({"kind": "x" * 41}, ["kind"], f"`{'x' * 40}…` is not one of ambulance, pump"),
        ({"phones": "12"}, ["phones"], "it must be a list, in [ ]"),
        ({"phones": ["1", "2", "3"]}, ["phones"], "there can be at most 2"),
        ({"phones": ["1", 2]}, ["phones", 1], "it must be text, in quotes"),
        ({"hours": {"mon": 25}}, ["hours", "mon"], "25 will not do; give a whole number from 0 to 24"),
        ({"nmae": ""}, ["nmae"], "there is no such key; use name, note, crew, km, aid, kind, phones, hours"),
    ],
)
def test_a_value_that_does_not_fit_is_refused_with_its_place(wrong, path, message):
    with pytest.raises(FieldError) as refused:
        UNIT.read({"name": "救急1"} | wrong)
    assert (refused.value.path, refused.value.message) == (path, message)


def test_a_key_that_is_needed_is_asked_for():
    with pytest.raises(FieldError, match="it is missing") as refused:
        UNIT.read({})
    assert refused.value.path == ["name"]
