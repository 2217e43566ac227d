"""Everything that describes an event agrees with the one table of events."""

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
from tools.write_event_types import CHECKOUT, COMMAND, derived_files


@pytest.mark.parametrize("path", derived_files(), ids=lambda path: path.name)
def test_a_derived_file_is_up_to_date(path):
    assert path.read_text("utf-8") == derived_files()[path], f"run `{COMMAND}`"


def test_each_type_has_one_handler_in_the_module_of_its_scope():
    assert call._HANDLERS.keys() == types_in(EventScope.TRIAGE) | types_in(EventScope.NOTES)
    assert dispatch_log._HANDLERS.keys() == types_in(EventScope.DISPATCH_LOG)


def test_a_handler_must_take_the_data_of_its_own_type():
    def _picked(state: int, data: NoData, time: int): ...

    with pytest.raises(TypeError, match="the handler of `picked` must take CardData"):
        Handlers().add(_picked)


def test_the_docs_give_each_type_with_its_keys():
    table = (CHECKOUT / "docs/records.md").read_text("utf-8").partition("| type | data | meaning |")[2].split("\n\n")[0]
    rows = [line.split("|")[1:3] for line in table.splitlines()[2:]]
    documented = {name: keys.strip() for names, keys in rows for name in re.findall(r"`(\w+)`", names)}
    assert documented == {
        name: ", ".join(f"**`{key}`**" if key in required_keys(name) else f"`{key}`" for key in key_types(each.data))
        for name, each in EVENT_TYPES.items()
    }


def test_each_type_has_a_label_in_the_replay_of_a_call():
    assert {f"step_{name}" for name in EVENT_TYPES} - review_assets()["words"].keys() == set()


def test_each_button_records_a_known_type_with_its_own_keys():
    markup = "\n".join(file.read_text("utf-8") for file in (SITE_SRC / "templates").rglob("*.html"))
    taps = re.findall(r'\btap\("(\w+)"(.*?)\) }}', markup)
    assert len(taps) == len(re.findall(r'\btap\("', markup)) > 0
    for name, data in taps:
        keys = {"question" if key == "questions" else key for key in re.findall(r'"(\w+)": ', data)}
        assert keys <= key_types(EVENT_TYPES[name].data).keys(), name


def test_a_key_cannot_have_two_types(monkeypatch):
    class Clashing:
        card: int

    monkeypatch.setitem(EVENT_TYPES, "clashing", EventType(Clashing, EventScope.HISTORY, False))
    with pytest.raises(TypeError, match="`card` is <class 'int'> in `clashing`"):
        data_key_types()
