"""The quick check of a file's shape passes nothing that jsonschema would refuse."""

import copy
import random

import pytest
from jsonschema import Draft202012Validator

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import fits, schema_of
from shirei_build._load.compiler.source.yaml_file import read_yaml

ODD = (
    None,
    True,
    0,
    -1,
    1,
    999,
    1.5,
    "",
    "a",
    "A b",
    "1..2",
    "１..２",
    "a\n",
    "\u3000",
    "\ud800",
    "next",
    [],
    [[]],
    ["a"],
    {},
    {"a": "b"},
    {"ja": "語"},
)
FILES = {
    "pack": "determinant-demo/pack.yaml",
    "card": "*/cards/*.yaml",
    "block": "*/blocks/*.yaml",
    "changes": "*/changes.yaml",
    "script": "scripts/*.yaml",
    "hq": "example-hq/hq.yaml",
    "drill": "drills/scenarios/*.yaml",
}


def places(value):
    for key in list(value) if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def damaged(value, chance):
    value = copy.deepcopy(value)
    (owner, key), (donor, other) = chance.choices(list(places(value)), k=2)
    kind = chance.choice(["lose", "odd", "odd", "swap", "add"])
    if kind == "lose":
        del owner[key]
    elif kind == "odd":
        owner[key] = chance.choice(ODD)
    else:
        owner[str(other) if kind == "add" and isinstance(owner, dict) else key] = copy.deepcopy(donor[other])
    return value


@pytest.mark.parametrize("kind", FILES)
def test_a_damaged_file_fits_only_if_jsonschema_takes_it(kind):
    valid, chance = Draft202012Validator(schema_of(kind)).is_valid, random.Random(119)
    files, seen = sorted(PROTOCOLS.glob(FILES[kind])), set()
    for file in chance.choices(files, k=10):
        written = read_yaml(file, Problems()).plain()
        assert fits(kind, written)
        for value in (damaged(written, chance) for _ in range(8)):
            seen.add(fitted := fits(kind, value))
            assert not fitted or valid(value), value
    assert seen == {True, False}
