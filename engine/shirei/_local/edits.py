"""Turns a form of the settings screen into changed local data, or a FieldError that names the form's field."""

import re
from collections.abc import Mapping
from typing import Any, Final, cast

from shirei._local import CONDITION_KINDS, HOSPITAL_KINDS, TARGETS
from shirei._local.data import FIELDS, IDENTITY, ITEMS, MAX_UNITS_OF_A_KIND, RULE, Entry, LocalData
from shirei._local.hospitals import KnownHospital, as_hospital, known_hospitals, listed_name
from shirei._local.rota import NAMED_DAYS, split_days
from shirei._messages import Message
from shirei._places.geo import is_in_japan
from shirei._places.spelling import plain
from shirei._shapes import FieldError, number, quoted

Values = Mapping[str, str]
"""A form's fields as typed. Ticks are `hospital:KIND` and `day:DAY`, and a count of units is `unit:KIND`."""

_DEGREES: Final = r"([0-9]{1,3}\.[0-9]{1,20})"
_POSITION: Final = re.compile(rf"\(? ?{_DEGREES}(?: ?[,、/] ?| ){_DEGREES} ?\)?")


def save(data: LocalData, page: str, key: str, values: Values) -> LocalData:
    """Saves a form. `key` identifies the item that it was opened on; if there is no such item, one is added."""
    if page == "general":
        return _with_checked(
            data,
            name=values["name"],
            interpreter=_phone(values, "interpreter"),
            callback_minutes=_whole_number(values["callback_minutes"], "分"),
            keep_days=_whole_number(values["keep_days"], "日") if values["keep_days"].strip() else None,
            targets={name: _whole_number(values[name], "秒|s") for name in TARGETS if values.get(name, "").strip()},
        )
    if page == "plan":
        return _save_rule(data, key, values)
    if page == "hospitals":
        return _renamed(_save_hospital(data, key, values), "rota", "hospital", key, values["name"])
    if page == "rota":
        return _save_duty(data, key, values)
    if page == "conditions":
        return _save_condition(data, key, _kinds(values))
    if page == "stations":
        station = {"name": values["name"], "address": values["address"]} | _position(values["position"])
        return _renamed(_put(data, page, key, station), "units", "station", key, values["name"])
    if page == "units":
        item: Entry = {"name": values["name"], "kind": values["own_kind"].strip() or values["kind"]}
        item["station"] = values["station"]
    elif page == "contacts":
        item = {"name": values["name"], "phone": _phone(values, "phone")}
        item |= {"purpose": values["purpose"]} if values.get("purpose") else {}
    else:
        item = {field: values[field] for field in ("name", "kana", "address")} | _position(values["position"])
    return _put(data, page, key, item)


def remove(data: LocalData, page: str, key: str) -> LocalData:
    """Removes an item. An imported hospital is only marked as removed, so that it stays out after the next import."""
    known = _hospital(data, key) if page == "hospitals" else None
    if known and known.listed:
        return _put(data, page, key, {**(known.typed or {"name": key}), "listed": known.listed, "removed": True})
    return _put(data, page, key, None)


def restore(data: LocalData, page: str, key: str) -> LocalData:
    """Drops what was typed over a default or a listed hospital, or brings back a removed hospital."""
    if page == "conditions":
        return _save_condition(data, key, list(CONDITION_KINDS[key]))
    if page == "plan":
        return _save_rule(data, key, None)
    known = _hospital(data, key)
    if known and known.typed and known.removed:
        rest = {field: value for field, value in known.typed.items() if field != "removed"}
        return _put(data, page, key, None if _changes_nothing(rest, known.listed) else rest)
    return _put(data, page, key, None)


def move(data: LocalData, page: str, key: str, by: int) -> LocalData:
    items = _items(data, page)
    if (position := _find(items, page, key)) is not None:
        items.insert(max(0, position + by), items.pop(position))
    return _with_checked(data, **{page: items})


def position_text(item: Mapping[str, Any]) -> str:
    return "" if item.get("lat") is None else f"{float(item['lat'])}, {float(item['lon'])}"


def _with_checked(data: LocalData, **changes: object) -> LocalData:
    return cast(LocalData, {**data, **{key: FIELDS[key].at(key, value) for key, value in changes.items()}})


def _items(data: LocalData, page: str) -> list[Entry]:
    return list(cast(Mapping[str, list[Entry]], data)[page])


def _find(items: list[Entry], page: str, key: str) -> int | None:
    return next((position for position, item in enumerate(items) if IDENTITY[page](item) == key), None)


def _put(data: LocalData, page: str, key: str, item: Entry | None) -> LocalData:
    items = _items(data, page)
    position = _find(items, page, key)
    place = slice(len(items), None) if position is None else slice(position, position + 1)
    items[place] = [] if item is None else [ITEMS[page].read(item)]
    return _with_checked(data, **{page: items})


def _renamed(data: LocalData, page: str, field: str, old: str, new: str) -> LocalData:
    """The items that named a station or a hospital follow it to its new name."""
    items = [item | {field: new} if old and item[field] == old else item for item in _items(data, page)]
    return _with_checked(data, **{page: items})


def _save_duty(data: LocalData, key: str, values: Values) -> LocalData:
    duty = {
        "hospital": values["hospital"].strip() and listed_name(data, values["hospital"].strip()),
        "kinds": _kinds(values),
        "days": [*(day for day in NAMED_DAYS if values.get(f"day:{day}")), *split_days(values["days"])],
        "unless": split_days(values["unless"]),
        "hours": values["hours"],
    }
    return _put(data, "rota", key, duty)


def _save_condition(data: LocalData, condition: str, kinds: list[str]) -> LocalData:
    """Only what differs from the default is kept."""
    others = {name: each for name, each in data["conditions"].items() if name != condition}
    changed = {} if set(kinds) == set(CONDITION_KINDS[condition]) else {condition: kinds}
    return _with_checked(data, conditions=others | changed)


def _hospital(data: LocalData, name: str) -> KnownHospital | None:
    return next((each for each in known_hospitals(data) if each.hospital["name"] == name), None)


def _changes_nothing(typed: Entry, listed: Entry | None) -> bool:
    return listed is not None and typed.keys() <= {"name", "listed"} and typed["name"] == listed["name"]


def _save_hospital(data: LocalData, key: str, values: Values) -> LocalData:
    """Only what differs from the list is kept as typed, so that a new list still corrects the rest."""
    everyone = known_hospitals(data)
    known = next((each for each in everyone if each.hospital["name"] == key), None)
    name = plain(values["name"])
    if any(each is not known and plain(each.hospital["name"]) == name for each in everyone):
        raise FieldError(Message("there is a `{shown}` already; search for it", shown=quoted(values["name"])), "name")
    base = known.base if known else None
    listed, typed_keys = as_hospital(base or {}), set(known.typed or ()) if known else set()
    now: Entry = dict(known.hospital if known else listed)
    given: Entry = {"lat": now["lat"], "lon": now["lon"]}
    if values["position"] != position_text(now):
        given = {"lat": None, "lon": None} | _position(values["position"])
    given["phone"] = now["phone"] if values["phone"] == now["phone"] else _phone(values, "phone")
    given |= {"kinds": _kinds(values), "address": values["address"].strip()}
    typed: Entry = {"name": values["name"], **({"listed": base} if base else {})}
    for fields in (("phone",), ("kinds",), ("address",), ("lat", "lon")):
        typed_earlier = fields[0] in typed_keys and all(given[field] == now[field] for field in fields)
        if typed_earlier or any(given[field] != dict(listed)[field] for field in fields):
            typed |= {field: given[field] for field in fields}
    if known and known.removed:
        typed["removed"] = True
    return _put(data, "hospitals", key, None if _changes_nothing(typed, known.listed if known else None) else typed)


def _save_rule(data: LocalData, key: str, values: Values | None) -> LocalData:
    """`key` is PACK:CODE."""
    pack, _, code = key.partition(":")
    rules = list(data["plan"].get(pack, []))
    position = next((at for at, rule in enumerate(rules) if rule["code"] == code), len(rules))
    rules[position : position + 1] = []
    if values is not None:
        count = number(0, MAX_UNITS_OF_A_KIND)
        units = [
            field.removeprefix("unit:")
            for field, value in values.items()
            if field.startswith("unit:")
            for _ in range(count.at(field, _whole_number(value)))
        ]
        rules.insert(position, RULE.read({"code": code, "units": units, "hospitals": _kinds(values)}))
    return _with_checked(data, plan={name: each for name, each in (data["plan"] | {pack: rules}).items() if each})


def _kinds(values: Values) -> list[str]:
    return [kind for kind in HOSPITAL_KINDS if values.get(f"hospital:{kind}")]


def _whole_number(typed: str, unit: str = "") -> int | str:
    """Reads a whole number. Other text is returned as it is, for the field's check to refuse."""
    return int(found[1]) if (found := re.fullmatch(f"([0-9]{{1,9}}) ?(?:{unit})?", plain(typed))) else typed


def _phone(values: Values, field: str) -> str:
    phone = re.sub(r"(?<=[0-9])[‐‑–—―−ー](?=[0-9])", "-", plain(values[field]))
    if phone and not re.search("[0-9]", phone):
        raise FieldError(Message("`{phone}` has no digits", phone=quoted(phone)), field)
    return phone


def _position(typed: str) -> Entry:
    if not (words := plain(typed)):
        return {}
    if not (found := _POSITION.fullmatch(words)):
        message = Message("give latitude and longitude in decimal degrees, such as 35.1815, 136.9066")
        raise FieldError(message, "position")
    lat, lon = sorted(map(float, found.groups()))  # In Japan the longitude is always the greater.
    if not is_in_japan(lat, lon):
        raise FieldError(Message("{words} is not in Japan", words=words), "position")
    return {"lat": lat, "lon": lon}
