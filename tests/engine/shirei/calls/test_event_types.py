"""Everything that describes an event agrees with the one table of events."""

import inspect
import json
import re

import pytest

from shirei._calls import call, dispatch_log
from shirei._calls.event_types import (
    EVENT_TYPES,
    EventScope,
    EventType,
    Handlers,
    NoData,
    data_key_types,
    key_types,
    required_keys,
    types_in,
)
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.site.review import review_assets
from tools.write_event_types import COMMAND, derived_files


@pytest.mark.parametrize("path", derived_files(), ids=lambda path: path.name)
def test_a_derived_file_is_up_to_date(path):
    assert path.read_text("utf-8") == derived_files()[path], f"run `{COMMAND}`"


def test_each_type_has_one_handler_in_the_module_of_its_scope():
    remedy = "add a handler named after the type, under @_HANDLERS.add"
    assert call._HANDLERS.keys() == types_in(EventScope.TRIAGE) | types_in(EventScope.NOTES), remedy
    assert dispatch_log._HANDLERS.keys() == types_in(EventScope.DISPATCH_LOG), remedy


def test_a_handler_reads_only_the_keys_of_its_type():
    """mypy refuses `data["misspelt"]`, but not `data.get("misspelt")`."""
    read = {
        (name, key)
        for name, handler in (call._HANDLERS | dispatch_log._HANDLERS).items()
        for key in re.findall(r'\bdata\.get\("(\w+)"', inspect.getsource(handler))
    }
    assert len(read) > 10
    assert {(name, key) for name, key in read if key not in key_types(EVENT_TYPES[name].data)} == set()


def test_the_fallback_follows_every_event_that_changes_the_triage():
    source = (
        (SITE_SRC / "shell/fallback/call.js").read_text("utf-8").partition("const HANDLERS")[2].partition("\n};")[0]
    )
    assert types_in(EventScope.TRIAGE) - set(re.findall(r"(?m)^  (\w+)", source)) == {"opened"}


def test_the_shell_names_the_assessment_in_each_event_that_can_be_stale():
    [listed] = re.findall(r"OF_ONE_ASSESSMENT = (.*);", (SITE_SRC / "shell/model/call.js").read_text("utf-8"))
    assert set(json.loads(listed)) == {
        "answered",
        *(n for n, each in EVENT_TYPES.items() if each.latest_assessment_only),
    }


def test_a_handler_must_take_the_data_of_its_own_type():
    def _picked(state: int, data: NoData, time: int): ...

    with pytest.raises(TypeError, match="the handler of `picked` must take CardData"):
        Handlers().add(_picked)
    _picked.__name__ = "_pick"
    with pytest.raises(TypeError, match="there is no type of event `pick`"):
        Handlers().add(_picked)


def test_each_type_says_what_it_means():
    assert [name for name, each in EVENT_TYPES.items() if not each.data.__doc__] == ["distinguished"]  # Not a class.


def test_each_type_has_a_label_in_the_replay_of_a_call():
    assert {f"step_{name}" for name in EVENT_TYPES.keys() - types_in(EventScope.DESK)} - review_assets()[
        "words"
    ].keys() == set()


def test_each_button_records_a_known_type_with_its_own_keys():
    markup = "\n".join(file.read_text("utf-8") for file in (SITE_SRC / "templates").rglob("*.html"))
    taps = re.findall(r'\btap\("(\w+)"(.*?)\) }}', markup)
    assert len(taps) == len(re.findall(r'\btap\("', markup)) > 0
    for name, data in taps:
        keys = {"question" if key == "questions" else key for key in re.findall(r'"(\w+)": ', data)}
        assert keys <= key_types(EVENT_TYPES[name].data).keys(), name
        assert set(required_keys(name)) <= keys, name


def test_a_key_cannot_have_two_types(monkeypatch):
    class Clashing:
        card: int

    monkeypatch.setitem(EVENT_TYPES, "clashing", EventType(Clashing, EventScope.HISTORY, False))
    with pytest.raises(TypeError, match="`card` is <class 'int'> in `clashing`"):
        data_key_types()
