"""What the docs of release 1 promised still holds. public-1.json.gz was written from them, and by that release."""

import doctest
import json
import shlex
from dataclasses import fields, is_dataclass

import shirei
from shirei_build._cli import parse
from support.tablets import kept

PUBLIC = json.loads(kept("public-1"))


def test_its_python_examples_give_what_they_showed():
    examples = doctest.DocTestParser().get_doctest(PUBLIC["page"], {}, "python.md", None, 0)
    failed, tried = doctest.DocTestRunner().run(examples)
    assert (failed, tried > 5) == (0, True)


def test_its_names_are_still_public():
    today = set(shirei.__all__)
    for name in shirei.__all__:
        kind = getattr(shirei, name)
        own = fields(kind) if is_dataclass(kind) else ()
        today |= {f"{name}.{each}" for each in (*dir(kind), *(it.name for it in own))}
    assert set(PUBLIC["names"]) - today == set()


def test_a_protocol_and_a_call_that_it_saved_are_resumed():
    result = shirei.Protocol.from_json(PUBLIC["protocol"]).resume(PUBLIC["events"]).result
    assert (result.level, list(result.codes)) == (PUBLIC["level"], PUBLIC["codes"])


def test_its_command_lines_are_understood():
    commands = [shlex.split(line) for line in PUBLIC["commands"]]
    assert [parse(words).command for words in commands] == [words[0] for words in commands]
