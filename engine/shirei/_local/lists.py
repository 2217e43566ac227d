"""Takes imported lists into local data, and makes one list of AEDs and one of places from several."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Final

from shirei._local.data import ENTRIES, LISTS, Entry, ImportedList, LocalData
from shirei._places.areas import area_of, split_address
from shirei._places.geo import GeoPosition, distance_m
from shirei._places.spelling import fold

_SAME_SITE_M: Final = 100


def as_imported(kind: str, source: str, entries: Iterable[Mapping[str, Any]]) -> ImportedList:
    """Takes entries from `read_list`. They are checked as an HQ file's are, so that a saved HQ file always loads."""
    keys = ENTRIES[kind].schema["properties"]

    def kept(entry: Mapping[str, Any]) -> Entry:
        filled = {key: entry[key] for key in keys if entry.get(key)}
        return filled | ({"exact": bool(entry.get("exact"))} if "lat" in filled else {})

    imported: ImportedList = LISTS[kind].read([{"source": source, "entries": list(map(kept, entries))}])[0]
    return imported


def with_list(data: LocalData, kind: str, imported: ImportedList, *, beside: bool) -> LocalData:
    """Adds a list. It replaces every list of its kind, or with `beside` only one from a file of the same name."""
    others = [each for each in data["lists"][kind] if beside and each["source"] != imported["source"]]
    lists = LISTS[kind].read([*others, imported]) if others else [imported]
    return {**data, "lists": data["lists"] | {kind: lists}}


def without_list(data: LocalData, kind: str, source: str) -> LocalData:
    return {**data, "lists": data["lists"] | {kind: [each for each in data["lists"][kind] if each["source"] != source]}}


def all_aeds(data: LocalData) -> list[Entry]:
    return _merge_lists([each["entries"] for each in data["lists"]["aed"]], _same_aed)


def all_places(data: LocalData) -> list[Entry]:
    typed = [
        {**landmark, "kind": "landmark", **({"exact": True} if landmark.get("lat") else {})}
        for landmark in data["landmarks"]
    ]
    return _merge_lists([*(each["entries"] for each in data["lists"]["places"]), typed], _same_place)


def _merge_lists(lists: Sequence[Sequence[Entry]], same: Callable[[Entry, Entry], bool]) -> list[Entry]:
    """An entry that an earlier list has too is given once, with the later list's fields over the earlier's."""
    entries: list[Entry] = []
    for listed in filter(None, lists):
        if not entries:
            entries = list(listed)
            continue
        earlier: dict[str, list[int]] = {}
        for position, entry in enumerate(entries):
            earlier.setdefault(fold(entry["name"]), []).append(position)
        for entry in listed:
            namesakes = earlier.get(fold(entry["name"]), [])
            matches = [position for position in namesakes if same(entries[position], entry)]
            if len(matches) == 1:
                namesakes.remove(matches[0])
                entries[matches[0]] = entries[matches[0]] | _overriding_fields(entry, entries[matches[0]])
            elif not matches or any(entry.get(key) for key in ("lat", "address", "municipality")):
                entries.append(entry)
    return entries


def _overriding_fields(new: Entry, old: Entry) -> Entry:
    """The fields of `new` that replace those of `old`: not an estimate for an exact position, nor empty hours."""
    skipped = ["lat", "lon", "exact"] if not new.get("lat") or (old.get("exact") and not new.get("exact")) else []
    if "hours" in new and not (new["hours"]["week"] or new["hours"]["words"]):
        skipped.append("hours")
    return {key: value for key, value in new.items() if key not in skipped and value != ""}


def _same_place(a: Entry, b: Entry) -> bool:
    if a.get("kind") != b.get("kind"):
        return False
    if a.get("kind") != "town":
        return _same_site(a, b)
    one, other = (area_of(each.get("prefecture", ""), each.get("municipality", "")) for each in (a, b))
    return one.agrees(other)


def _same_aed(a: Entry, b: Entry) -> bool:
    spots = {fold(each.get("spot", "")) for each in (a, b)} - {""}
    return len(spots) < 2 and _same_site(a, b)


def _same_site(a: Entry, b: Entry) -> bool:
    (area, street), (other_area, other_street) = (split_address(each.get("address", "")) for each in (a, b))
    if street and fold(street).rstrip("-") == fold(other_street).rstrip("-") and area.agrees(other_area):
        return True
    if not (a.get("lat") and b.get("lat")):
        return False
    return distance_m(GeoPosition(a["lat"], a["lon"]), GeoPosition(b["lat"], b["lon"])) <= _SAME_SITE_M
