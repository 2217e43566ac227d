"""Nothing that ships says that help is on its way, except the few sentences that the dispatch log guards."""

import re

import pytest

from shirei._protocol.pack import LANGUAGES
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.common.catalog import load_words
from shirei_view._words.promises import promises_help

SUSPECT = re.compile(
    r"向か(っています|っている|わせ|います|いました)|(救急車|隊|助け)が?(着く|来る|到着する)まで|隊に伝えました|(すぐ|もうすぐ|なく)(着|到着|参り|伺)"
    r"|on (its|the|our) way|(is|are) en route|(help|ambulance|crew|unit|engine)s? (is|are) coming|told the crew\."
    r"|until (the |an? )?(crew|ambulance|help|it) (comes(?! out)|arrives|gets)|will (arrive|be there|be with you)",
    re.IGNORECASE,
)
"""Wider than what the screen looks for, since a false alarm here only costs a rewording."""

EXPLAINS = ("reading", "readings", "safeguards")
GUARDED = {"help_say_coming", "help_say_other"}
"""tests/engine/shirei/desk/test_help.py tests when each is true."""


def texts(value):
    """Every text of two languages within a compiled value, but for what explains a rule to its reviewers."""
    if isinstance(value, dict) and all(isinstance(value.get(each), str) for each in LANGUAGES):
        yield from (value[each] for each in LANGUAGES)
    elif isinstance(value, dict):
        yield from (text for key, each in value.items() if key not in EXPLAINS for text in texts(each))
    elif isinstance(value, list):
        yield from (text for each in value for text in texts(each))


def promises(value):
    return sorted({text for text in texts(value) if promises_help(text) or SUSPECT.search(text)})


@pytest.mark.parametrize(
    "words",
    [
        "救急隊が着くまで、そばにいてください。",
        "Help is on the way.",
        "Wait until the crew arrives.",
        "まもなく着きます。",
    ],
)
def test_a_promise_would_be_found(words):
    assert promises({"steps": [{"say": {"ja": words, "en": "x"}}]}) == [words]


def test_no_pack_or_script_promises_help(library):
    assert {name: promises(pack) for name, pack in library.packs.items()} == {name: [] for name in library.packs}


def test_a_foreign_phrase_that_promises_help_is_shown_only_while_that_is_true(library):
    phrases = library.phrases["phrases"]
    assert [each.get("when") for each in phrases if promises(each) or promises_help(each["said"]["en"][0])] == [
        "coming"
    ]


@pytest.mark.parametrize("name", ["interface", "book", "reference"])
def test_the_catalogue_promises_help_only_in_the_guarded_line(name):
    found = {key for key, words in load_words(name).items() if promises(words)}
    assert found == (GUARDED if name == "interface" else set())


def test_only_the_guarded_line_uses_those_words():
    files = [
        file for folder in ("templates", "shell", "reference") for file in (SITE_SRC / folder).rglob("*.[hj][ts]*")
    ]
    using = {file.name for file in files if "help_say_" in file.read_text("utf-8")}
    assert using == {"help.html"}


def test_no_type_of_incident_promises_help(library):
    assert list(texts(library.hq["incidents"]))
    assert promises(library.hq["incidents"]) == []
