"""Damage for the tests named `fuzz`. SHIREI_FUZZ multiplies their rounds, and SHIREI_SEED gives other damage."""

import copy
import os
import random
import re

SCALE = int(os.environ.get("SHIREI_FUZZ", "1"))
ODD = [None, True, 0, -1, 1.5, 10**30, 1e308, 35.1, "", " ", "x" * 5001, "\ud800", "救急1", [], [[]], {}, {"name": "a"}]

_ODD_YAML = (
    "",
    "null",
    "true",
    "0",
    "-1",
    "1.5",
    "999999999",
    "[]",
    "{}",
    "[[]]",
    "[a, a]",
    "{a: b}",
    "..",
    "9..1",
    "語",
)
_WORD = re.compile(r"[A-Za-z0-9_.]+")
_SCALAR = re.compile(r"(?<=: )[A-Za-z0-9_.]+|\[[^][]*\]|\{[^{}]*\}")


def seeded(round_=0):
    return random.Random(118 + int(os.environ.get("SHIREI_SEED", "1")) + 1000 * round_)


def places_in(value):
    """Each list or dict within a value, with each of its keys."""
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(inner, dict | list):
            yield from places_in(inner)


def damaged_value(value, chance):
    """A copy in which one part is lost, is of another type, or belongs elsewhere."""
    value = copy.deepcopy(value)
    (owner, key), (donor, other) = chance.choices(list(places_in(value)), k=2)
    if chance.random() < 0.2:
        del owner[key]
    else:
        owner[key] = copy.deepcopy(chance.choice(ODD) if chance.random() < 0.6 else donor[other])
    return value


def damaged_bytes(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(data))
        data[at : at + chance.choice([0, 1, 1, 1, 9])] = chance.randbytes(chance.choice([0, 1, 1, 1]))
    return bytes(data)


def yaml_words(texts):
    whole = "\n".join(texts)
    return {"word": sorted(set(_WORD.findall(whole))), "value": sorted(set(_SCALAR.findall(whole)))}


def damaged_yaml(text, words, chance):
    """One slip of an author's: a line lost, doubled or moved, or a word or a value that belongs elsewhere."""
    lines = text.splitlines(keepends=True)
    at, to = chance.randrange(len(lines)), chance.randrange(len(lines))
    kind = chance.choice(["lose", "double", "move", "word", "word", "value", "value", "odd", "odd", "cut"])
    if kind in ("lose", "double", "move"):
        line = lines[at] if kind == "double" else lines.pop(at)
        return "".join(lines if kind == "lose" else [*lines[:to], line, *lines[to:]])
    if kind == "cut":
        return text[: chance.randrange(len(text))]
    old = chance.choice([*(_WORD if kind == "word" else _SCALAR).finditer(text), re.match("", text)])
    new = chance.choice(_ODD_YAML if kind == "odd" else words[kind])
    return text[: old.start()] + new + text[old.end() :]
