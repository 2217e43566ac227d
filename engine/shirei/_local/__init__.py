"""What a desk knows of its own area: units, hospitals, contacts and the response plan (docs/headquarters.md)."""

from typing import Final, NotRequired, TypedDict

from shirei._protocol.pack import PlanRule

LOCAL_FORMAT: Final = 2

UNIT_KINDS: Final = ("ambulance", "engine", "rescue", "helicopter", "doctor_car", "command")
"""The built-in kinds, which have a name in each language. A headquarters may type kinds of its own."""

HOSPITAL_KINDS: Final = (
    "tertiary",
    "secondary",
    "cardiology",
    "obstetrics",
    "orthopedics",
    "neurosurgery",
    "pediatrics",
    "psychiatry",
    "ophthalmology",
)

CONDITION_KINDS: Final = {
    "arrest": ("tertiary",),
    "trauma": ("tertiary",),
    "birth": ("obstetrics",),
    "aortic": ("cardiology", "tertiary"),
    "coronary": ("cardiology", "tertiary"),
    "stroke": ("neurosurgery", "tertiary"),
    "amputation": ("tertiary", "orthopedics"),
    "burn": ("tertiary",),
    "eye": ("ophthalmology",),
    "psychiatric": ("psychiatry",),
    "child": ("pediatrics",),
    "general": ("secondary", "tertiary"),
}
"""The conditions by which a hospital is chosen, with the kinds that each calls for by default.

Where a patient has several, the first decides. docs/medical-control.md gives the basis.
"""
CONDITIONS: Final = tuple(CONDITION_KINDS)

TARGETS: Final = tuple(
    f"{time}_{point}" for time in ("dispatch", "arrest", "compression") for point in ("median", "p90")
)
"""The times for which a headquarters can set targets in the review report (docs/review.md)."""


class Unit(TypedDict):
    name: str
    """Its call sign, which no other unit has. Records name a unit by it."""
    kind: str
    station: str


class Station(TypedDict):
    name: str
    """As the units' `station` gives it."""
    address: str
    lat: float | None
    lon: float | None


class Hospital(TypedDict):
    name: str
    """Unique among the hospitals. Records name a hospital by it."""
    phone: str
    kinds: list[str]
    address: str
    lat: float | None
    lon: float | None
    kana: NotRequired[str]
    """Its reading, where a list gives one."""


class Duty(TypedDict):
    """A line of the duty rota. rota.py says how days and hours are written."""

    hospital: str
    kinds: list[str]
    """What it is on duty for."""
    days: list[str]
    unless: list[str]
    """Days on which it is not on duty, although `days` has them."""
    hours: str


class LocalContact(TypedDict):
    name: str
    phone: str
    purpose: NotRequired[str]
    """What it is for (contacts.py). Where none was entered, `Local` has any that the name suggests."""


class LocalSettings(TypedDict):
    """What the desk uses just as it was entered."""

    name: str
    interpreter: str
    demonstration: bool
    """The data is invented, and the screen says so."""
    units: list[Unit]
    """In the order in which they are suggested."""
    stations: list[Station]
    contacts: list[LocalContact]
    rota: list[Duty]
    conditions: dict[str, list[str]]
    """The kinds of hospital for those of CONDITIONS that the headquarters has changed."""
    plan: dict[str, list[PlanRule]]
    """By pack. A rule here takes precedence over the pack's own."""
    callback_minutes: int
    """How long a caller with no unit on scene waits before a call-back is due."""
    keep_days: int | None
    """How long personal fields are kept. None keeps them for ever."""
    targets: dict[str, int]
    """Seconds, for any of TARGETS."""


class Local(LocalSettings):
    format: int
    hospitals: list[Hospital]
    """Imported hospitals with the user's edits applied, and hospitals that the user entered."""


def empty_local() -> Local:
    """The local data of a desk that has not been set up."""
    return {
        "format": LOCAL_FORMAT,
        "name": "",
        "interpreter": "",
        "demonstration": False,
        "units": [],
        "stations": [],
        "contacts": [],
        "hospitals": [],
        "rota": [],
        "conditions": {},
        "plan": {},
        "callback_minutes": 10,
        "keep_days": None,
        "targets": {},
    }
