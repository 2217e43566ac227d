"""Local data as a device stores it and a site ships it: three parts, each in an editable and a compiled form.

The editable form is the part's source. The two always change together, part by part, so a device
can have its own AEDs and the site's hospitals.
"""

import json
from collections.abc import Iterable, Mapping
from typing import Any, Final, cast

from shirei._errors import InputError
from shirei._local import LOCAL_FORMAT, Local, empty_local
from shirei._local.contacts import with_purpose
from shirei._local.data import FIELDS, Entry, LocalData, empty_data, upgraded
from shirei._local.file import DEEPEST, compact_json
from shirei._local.hospitals import known_hospitals
from shirei._local.lists import all_aeds, all_places
from shirei._messages import Message
from shirei._nesting import too_deep
from shirei._places.aeds import pack_aeds
from shirei._places.place_index import pack_places
from shirei._shapes import FieldError, number, record

PARTS: Final = ("local", "places", "aed")
SOURCE: Final = "-source"
"""The suffix of the name under which a part's source is stored."""

_FORMAT: Final = number(1, 999_999)
_SOURCE: Final = record({}, FIELDS)


def as_local(data: LocalData) -> Local:
    hospitals = [each.hospital for each in known_hospitals(data) if not each.removed]
    contacts = [*map(with_purpose, data["contacts"])]
    values = {**data, "format": LOCAL_FORMAT, "hospitals": hospitals, "contacts": contacts}
    return cast(Local, {key: values[key] for key in empty_local()})


def changed_parts(before: LocalData, after: LocalData) -> list[str]:
    return [part for part in PARTS if _source(before, part) != _source(after, part)]


def texts_of(data: LocalData, parts: Iterable[str]) -> dict[str, str]:
    """These parts and their sources, by name. A list with no entries is an empty text."""
    texts = {}
    for part in parts:
        texts[part + SOURCE] = compact_json({"format": LOCAL_FORMAT, **_source(data, part)})
        if part == "local":
            texts[part] = compact_json(as_local(data))
        elif part == "places":
            texts[part] = pack_places(places) if (places := all_places(data)) else ""
        else:
            texts[part] = pack_aeds(aeds) if (aeds := all_aeds(data)) else ""
    return texts


def from_sources(sources: Mapping[str, str | None]) -> tuple[LocalData, list[str]]:
    """The data, and the parts that are damaged. Those are empty, as is a part that is not given."""
    data: dict[str, Any] = dict(empty_data())
    damaged = []
    for part, text in sources.items():
        try:
            source = _read_source(text) if text else {}
        except (FieldError, ValueError):
            damaged.append(part)
            continue
        lists = {kind: held for kind, held in source.get("lists", {}).items() if held}
        data |= source | {"lists": data["lists"] | lists}
    return cast(LocalData, data), damaged


def _read_source(text: object) -> Entry:
    source = json.loads(text) if isinstance(text, str) and not too_deep(text, DEEPEST) else None
    written = _FORMAT.read(source.get("format") if isinstance(source, dict) else None)
    if written > LOCAL_FORMAT:
        raise InputError(Message("this device's local data is from a newer version of shirei; update shirei first"))
    keys = {key: value for key, value in cast(Entry, source).items() if key != "format"}
    return cast(Entry, _SOURCE.read(upgraded(keys, written)))


def _source(data: LocalData, part: str) -> dict[str, object]:
    lists = data["lists"]
    if part == "aed":
        return {"lists": {"aed": lists["aed"]}}
    if part == "places":
        return {"landmarks": data["landmarks"], "lists": {"places": lists["places"]}}
    typed = {key: value for key, value in data.items() if key != "landmarks"}
    return typed | {"lists": {"hospital": lists["hospital"]}}
