"""Editable local data. What was typed is kept apart from what was imported, so that neither overwrites the other."""

from collections.abc import Callable, Mapping
from typing import Any, Final, NotRequired, TypedDict, cast

from shirei._local import CONDITIONS, HOSPITAL_KINDS, LOCAL_FORMAT, TARGETS, UNIT_KINDS, LocalSettings, empty_local
from shirei._local.rota import read_day, read_hours
from shirei._messages import Message
from shirei._places.geo import JAPAN_BOUNDS
from shirei._places.spelling import plain
from shirei._shapes import FieldError, Read, Shape, by_name, choice, flag, number, quoted, record, several, text

MAX_ENTRIES: Final = {"hospital": 3_000, "aed": 20_000, "places": 100_000}
"""The most entries in all the lists of one kind together."""
LIST_KINDS: Final = tuple(MAX_ENTRIES)
MAX_UNITS_OF_A_KIND: Final = 9
"""The most units of one kind that a rule of the response plan can call for."""

Entry = dict[str, Any]
"""A row of a list, as shirei_lists reads it, without its empty fields."""


class ImportedList(TypedDict):
    source: str
    """The name of the file that it came from."""
    entries: list[Entry]


class TypedHospital(TypedDict):
    """A hospital, or edits to one, as the user typed it. An absent key takes its value from the imported lists."""

    name: str
    phone: NotRequired[str]
    kinds: NotRequired[list[str]]
    address: NotRequired[str]
    lat: NotRequired[float | None]
    lon: NotRequired[float | None]
    removed: NotRequired[bool]
    listed: NotRequired[Entry]
    """The imported entry that was edited. It identifies the hospital in a later list, and is used if that lacks it."""


class LocalData(LocalSettings):
    hospitals: list[TypedHospital]
    landmarks: list[Entry]
    lists: dict[str, list[ImportedList]]
    """By kind, the latest last."""


def empty_data() -> LocalData:
    defaults = {**empty_local(), "landmarks": [], "lists": {kind: [] for kind in LIST_KINDS}}
    return cast(LocalData, {key: defaults[key] for key in FIELDS})


def _from_format_1(keys: Entry) -> Entry:
    """Format 2 only adds keys. They stay absent, since one part's source must not overwrite another part's keys."""
    return keys


UPGRADES: Final[Mapping[int, Callable[[Entry], Entry]]] = {1: _from_format_1}
"""By format, the migration of an HQ file or a stored source to the next format. A released one is never changed."""


def upgraded(keys: Entry, written: int) -> Entry:
    for old in range(written, LOCAL_FORMAT):
        keys = UPGRADES[old](keys)
    return keys


IDENTITY: Final[Mapping[str, Callable[[Any], str]]] = {
    "units": lambda unit: unit["name"],
    "stations": lambda station: station["name"],
    "contacts": lambda contact: f"{contact['name']} {contact['phone']}",
    "hospitals": lambda hospital: hospital["name"],
    "rota": lambda duty: " ".join([duty["hospital"], *duty["kinds"], *duty["days"], duty["hours"]]).strip(),
    "landmarks": lambda landmark: f"{landmark['name']} {landmark.get('address', '')}".strip(),
}
"""By kind, the unique key of a typed item."""

_UNIT_KIND_SYNONYMS: Final = {
    "ambulance": ("救急", "救急隊", "救急車"),
    "engine": ("消防隊", "消防車", "ポンプ隊", "ポンプ車", "fire engine"),
    "rescue": ("救助", "救助隊", "救助工作車"),
    "helicopter": ("ヘリ", "ヘリコプター"),
    "doctor_car": ("ドクターカー", "doctor car"),
    "command": ("指揮", "指揮隊", "指揮車"),
}


def _unit_kind(kind: str) -> str:
    """A unit typed in as 救急隊 must be found by a plan that calls for `ambulance`."""
    said = plain(kind).lower()
    return next((known for known in UNIT_KINDS if said in (known, *_UNIT_KIND_SYNONYMS.get(known, ()))), kind)


def _distinct(identity: Callable[[Any], str], key: str = "name") -> Read:
    def check(items: list[Any]) -> list[Any]:
        seen: set[str] = set()
        for position, item in enumerate(items):
            if (name := plain(identity(item))) in seen:
                raise FieldError(Message("there is a `{shown}` already", shown=quoted(identity(item))), position, key)
            seen.add(name)
        return items

    return check


def _has_both_coordinates(item: Entry) -> Entry:
    if ("lat" in item) != ("lon" in item) or (item.get("lat") is None) != (item.get("lon") is None):
        raise FieldError(Message("give both `lat` and `lon`, or neither"))
    return item


def _whole_weeks(hours: Entry) -> Entry:
    weeks = (len(hours["week"]), len(hours["holidays"]))
    if weeks not in ((0, 0), (7, 7)) or any(len(day["nth"] or day["dates"]) != 2 for day in hours["special"]):
        raise FieldError(Message("these hours are damaged; import the list again"))
    return hours


def _at_most_entries(most: int) -> Read:
    def check(lists: list[ImportedList]) -> list[ImportedList]:
        if (count := sum(len(each["entries"]) for each in lists)) > most:
            message = Message(
                "that makes {count:,} entries, and a desk holds {most:,}; keep only your own area",
                count=count,
                most=most,
            )
            raise FieldError(message)
        return lists

    return check


def _with_defaults(**defaults: Callable[[], object]) -> Read:
    return lambda item: item | {key: make() for key, make in defaults.items() if key not in item}


def _at_least_one(items: list[str]) -> list[str]:
    if not items:
        raise FieldError(Message("give at least one"))
    return list(dict.fromkeys(items))


def _not_too_many(rule: Entry) -> Entry:
    if any(rule["units"].count(kind) > MAX_UNITS_OF_A_KIND for kind in rule["units"]):
        raise FieldError(Message("a rule takes at most {most} of a kind", most=MAX_UNITS_OF_A_KIND), "units")
    return rule


def _median_before_p90(targets: dict[str, int]) -> dict[str, int]:
    for median, p90 in zip(TARGETS[::2], TARGETS[1::2], strict=True):
        if p90 in targets and targets[p90] < targets.get(median, 0):
            raise FieldError(Message("the 90th percentile's target cannot be shorter than the median's"), p90)
    return targets


_NAME: Final = text(100, needed=True)
_PHONE: Final = text(100)
_CELL: Final = text(5000)
_POINT: Final = {axis: number(*bounds, whole=False).or_null() for axis, bounds in JAPAN_BOUNDS.items()}
_KINDS: Final = several(choice(HOSPITAL_KINDS), 20)
_DAYS: Final = several(text(40, needed=True).then(read_day), 400)
_UNIT_KIND: Final = text(40, needed=True).then(_unit_kind)
_WEEK: Final = several(several(record({"start": number(0, 2880), "end": number(0, 2880), "sure": flag()}), 100), 7)
_SPECIAL: Final = record(
    {
        "dates": several(number(0, 1299), 2),
        "nth": several(number(0, 9), 2),
        "effect": choice(("closed", "may_close", "unknown")),
    }
)
_HOURS: Final = record({"words": _CELL, "week": _WEEK, "holidays": _WEEK, "special": several(_SPECIAL, 500)})
_LISTED: Final = dict.fromkeys(("kana", "prefecture", "municipality", "address"), _CELL) | _POINT | {"exact": flag()}

ENTRIES: Final = {
    kind: record({"name": text(5000, needed=True)}, _LISTED | own).then(_has_both_coordinates)
    for kind, own in {
        "hospital": {"phone": _CELL, "kinds": _KINDS},
        "aed": {"spot": _CELL, "phone": _CELL, "hours": _HOURS.then(_whole_weeks)},
        "places": {"kind": choice(("town", "landmark"))},
    }.items()
}
LISTS: Final = {
    kind: several(record({"source": _CELL, "entries": several(ENTRIES[kind], 1_000_000)}), 30).then(
        _at_most_entries(most)
    )
    for kind, most in MAX_ENTRIES.items()
}
RULE: Final = (
    record({"code": _NAME}, {"units": several(_UNIT_KIND, 100), "hospitals": _KINDS})
    .then(_with_defaults(units=list, hospitals=list))
    .then(_not_too_many)
)
ITEMS: Final = {
    "units": record({"name": text(40, needed=True), "kind": _UNIT_KIND}, {"station": text(100)}).then(
        _with_defaults(station=str)
    ),
    "stations": record({"name": _NAME}, {"address": text(200)} | _POINT)
    .then(_has_both_coordinates)
    .then(_with_defaults(address=str, lat=lambda: None, lon=lambda: None)),
    "contacts": record({"name": _NAME, "phone": text(100, needed=True)}, {"purpose": _NAME}),
    "hospitals": record(
        {"name": text(5000, needed=True)},
        {"phone": _PHONE, "kinds": _KINDS, "address": _CELL}
        | _POINT
        | {"removed": flag(), "listed": ENTRIES["hospital"].about("The imported entry that this was typed over.")},
    ).then(_has_both_coordinates),
    "rota": record(
        {
            "hospital": text(5000, needed=True),
            "kinds": _KINDS.then(_at_least_one),
            "days": _DAYS.then(_at_least_one).about("Such as mon, holiday, sun#2, 2027-01-04 or 12-29..01-03."),
        },
        {
            "unless": _DAYS.about("Days that are left out."),
            "hours": text(40).then(read_hours).about("Such as 18:00-08:00. Empty for the whole day."),
        },
    ).then(_with_defaults(unless=list, hours=str)),
    "landmarks": record({"name": _NAME}, {"kana": text(100), "address": text(200)} | _POINT).then(
        _has_both_coordinates
    ),
}


def _items(key: str, most: int, named_by: str = "name") -> Shape:
    return several(ITEMS[key], most).then(_distinct(IDENTITY[key], named_by))


FIELDS: Final = {
    "demonstration": flag().about("The data is invented. A live desk refuses the file."),
    "name": text(100),
    "interpreter": _PHONE,
    "callback_minutes": number(1, 240).about("How long a caller with no unit on scene waits for a call-back."),
    "keep_days": number(1, 36500).or_null().about("How long personal fields are kept. Null keeps them."),
    "targets": record({}, dict.fromkeys(TARGETS, number(1, 3600)))
    .then(_median_before_p90)
    .about("For the review, in seconds."),
    "units": _items("units", 300).about("In the order in which they are suggested."),
    "stations": _items("stations", 300).about("Where the units start from."),
    "contacts": _items("contacts", 300),
    "hospitals": _items("hospitals", 3000).about("What was typed: whole hospitals, and changes to imported ones."),
    "rota": _items("rota", 3000, "hospital").about("Which hospital is on duty for which kinds, and when."),
    "conditions": record({}, dict.fromkeys(CONDITIONS, _KINDS.then(_at_least_one))).about(
        "The kinds of hospital for a condition, in place of the default."
    ),
    "landmarks": _items("landmarks", 3000),
    "plan": by_name(several(RULE, 5000).then(_distinct(lambda rule: rule["code"], "code"))).about("By pack."),
    "lists": record({}, LISTS).then(lambda lists: empty_data()["lists"] | lists).about("As imported, the latest last."),
}
"""The shape of each key of LocalData, in the order in which they are written."""
