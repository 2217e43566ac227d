import copy
import json
import random

import pytest
from jsonschema import Draft202012Validator

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_file import parse_yaml
from shirei_build._load.compiler.source.yaml_node import as_node
from shirei_build._load.reading import read_sources, read_yaml

TREE = SourceTree(read_sources())
ODD = (
    None,
    True,
    0,
    -1,
    1,
    999,
    False,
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
    {"a.b": 1, "a": {"b": 2}, "{c}": 3},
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


def schema_file(kind):
    return json.loads(
        (PROTOCOLS / "schema" / f"{'drill' if kind == 'drill' else 'definitions'}.schema.json").read_bytes()
    )


def problems_in(node, kind):
    problems = Problems()
    validate(TREE, node, kind, problems)
    return [f"{each.line}: {each.message}" for each in sorted(problems.found)]


@pytest.mark.parametrize("kind", FILES)
def test_a_damaged_file_gets_a_message_exactly_if_it_breaks_its_schema(kind):
    oracle = Draft202012Validator({"$defs": schema_file(kind)["$defs"], "$ref": f"#/$defs/{kind}"})
    chance = random.Random(119)
    files, seen = sorted(PROTOCOLS.glob(FILES[kind])), set()
    for file in chance.choices(files, k=10):
        written = read_yaml(file, Problems())
        assert problems_in(written, kind) == []
        for value in (damaged(written.plain(), chance) for _ in range(8)):
            seen.add(valid := not problems_in(as_node(value, written.file), kind))
            ends_in_line_break = any(owner[key] == "a\n" for owner, key in places(value))  # jsonschema lets it pass.
            assert valid == oracle.is_valid(value) or (ends_in_line_break and not valid), value
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("step", "id: a\nagain: 0", ["2: `again`: 0 is less than the minimum of 1"]),
        ("step", "id: a\nagain: false", ["2: `again` must be a whole number"]),
        ("step", "id: a\nsay: {ja: 語, en: word}", ["2: `say` needs `basis` beside it; add it"]),
        ("ages", "|\n 40..\n", ["1: `40..\n` will not do: write ages as 40.., ..12 or 12..50, or in months as ..2m"]),
        ("condition", "answer:\n 16.1: yes\n 16.2: []", ["3: `16.2` is empty; fill it in or remove it"]),
        (
            "card",
            "id: a\nrows: []\nsuffixes: {AB: {ja: 語, en: word}}",
            ["1: this file lacks the key `title`; add it", "3: `AB` will not do: a suffix is one letter"],
        ),
    ],
)
def test_each_error_is_explained_at_its_own_line(kind, text, expected):
    assert problems_in(parse_yaml(text, TREE.protocols, Problems()), kind) == expected


def test_a_keyword_beside_a_reference_is_checked_as_well_as_the_reference():
    definitions = {"whole": {"type": "integer"}, "few": {"items": {"$ref": "#/$defs/whole", "maximum": 3}}}
    tree = SourceTree({"protocols/schema/definitions.schema.json": json.dumps({"$defs": definitions})})
    problems = Problems()
    validate(tree, parse_yaml("- 3\n- 4\n- x", tree.protocols, problems), "few", problems)
    assert [(each.line, each.message) for each in sorted(problems.found)] == [
        (2, "this file: 4 is greater than the maximum of 3"),
        (3, "this file must be a whole number"),
    ]
