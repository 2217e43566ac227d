"""The quick test of a file's shape agrees with jsonschema."""

import copy
import json
import random

import pytest
from jsonschema import Draft202012Validator

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.fitting import Fitting
from shirei_build._load.problems import Problems
from shirei_build._load.yaml_file import read_yaml

SCHEMAS = ("definitions", "drill")
ODD = (None, True, 0, -1, 1, 999, 1.5, "", "a", "A b", "1..2", "next", [], [[]], ["a"], {}, {"a": "b"}, {"ja": "語"})
FILES = {
    "pack": "determinant-demo/pack.yaml",
    "card": "*/cards/*.yaml",
    "block": "*/blocks/*.yaml",
    "changes": "*/changes.yaml",
    "script": "scripts/*.yaml",
    "hq": "example-hq/hq.yaml",
    "drill": "drills/scenarios/*.yaml",
}


def definitions(schema):
    return json.loads((PROTOCOLS / "schema" / f"{schema}.schema.json").read_bytes())["$defs"]


def judge(defined, name):
    return Draft202012Validator({"$defs": defined, "$ref": f"#/$defs/{name}"}).is_valid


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


@pytest.mark.parametrize("schema", SCHEMAS)
def test_every_definition_takes_the_same_odd_values(schema):
    defined = definitions(schema)
    fitting = Fitting(defined)
    for name in defined:
        assert [fitting.fits(name, value) for value in ODD] == list(map(judge(defined, name), ODD)), name


@pytest.mark.parametrize("kind", FILES)
def test_a_damaged_file_fits_only_if_jsonschema_takes_it(kind):
    defined = definitions("drill" if kind == "drill" else "definitions")
    fitting, valid, chance = Fitting(defined), judge(defined, kind), random.Random(119)
    files, seen = sorted(PROTOCOLS.glob(FILES[kind])), set()
    for file in chance.choices(files, k=10):
        written = read_yaml(file, Problems()).plain()
        assert fitting.fits(kind, written)
        for value in (damaged(written, chance) for _ in range(8)):
            seen.add(fits := fitting.fits(kind, value))
            assert fits == valid(value), value
    assert seen == {True, False}


def test_a_keyword_that_is_not_known_is_never_passed_over():
    with pytest.raises(NotImplementedError, match="uniqueItems"):
        Fitting({"ids": {"uniqueItems": True}}).fits("ids", [])
