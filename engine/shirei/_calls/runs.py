"""A unit's trip to one call, and the statuses that it passes through."""

from typing import Final, NotRequired, TypedDict

AMBULANCE: Final = "ambulance"

DISPATCHED: Final = "dispatched"
EN_ROUTE: Final = "en_route"
ON_SCENE: Final = "on_scene"
TRANSPORTING: Final = "transporting"
AT_HOSPITAL: Final = "at_hospital"
FREE: Final = "free"
DIVERTED: Final = "diverted"

_STATUS_AT: Final = {
    DISPATCHED: DISPATCHED,
    EN_ROUTE: DISPATCHED,
    ON_SCENE: ON_SCENE,
    "at_patient": ON_SCENE,
    "loaded": ON_SCENE,
    TRANSPORTING: TRANSPORTING,
    AT_HOSPITAL: AT_HOSPITAL,
    "transferred": AT_HOSPITAL,
    FREE: FREE,
    "at_station": FREE,
    DIVERTED: DIVERTED,
}
"""Everything that a trip can record, in order, and the status that each puts the unit in."""

STEPS: Final = tuple(_STATUS_AT)
TRIP_TIMES: Final = STEPS[:-1]
"""The times of the national record: 指令, 出動, 現着, 接触, 車内収容, 現発, 病着, 医師引継ぎ, 引揚 and 帰署."""
WITH_PATIENT: Final = (ON_SCENE, TRANSPORTING, AT_HOSPITAL)
STATUSES: Final = (DISPATCHED, *WITH_PATIENT, FREE)
"""Those that the board has a button for."""


class UnitRun(TypedDict):
    """One unit's trip."""

    id: str
    """That of the event that sent it."""
    unit: str
    kind: str
    aid: bool
    """Mutual aid: the unit belongs to another headquarters."""
    items: list[str]
    """The codes and actions that sending it completed."""
    times: dict[str, int]
    """By step, in the order of STEPS."""
    steps: dict[str, list[str]]
    """The ids of the events that recorded each step, in the order of recording. Two desks can record the same one."""
    device: str | None
    diverts: str | None
    """The id of the trip that the unit was taken from."""
    follows: NotRequired[list[str]]
    """The ids of its trips just before this one. Release 1 and calls from paper do not say."""
    mistaken: NotRequired[bool]
    """It ended when a conflict was settled: the unit had been on another trip."""
    covers: dict[str, str] | None
    """The calls that the unit was serving when it left the scene, as _desk/need.py stamps them."""
    closes: bool
    """Release 1 freed it after it had reached the patient. There, that ended the incident."""


def status(run: UnitRun) -> str:
    return _STATUS_AT[next(reversed(run["times"]))]


def status_at(step: str) -> str:
    return _STATUS_AT[step]


def is_out(run: UnitRun) -> bool:
    return status(run) not in (FREE, DIVERTED)


def _has_been(run: UnitRun, *statuses: str) -> bool:
    return any(_STATUS_AT[step] in statuses for step in run["times"])


def reached(run: UnitRun) -> bool:
    return _has_been(run, *WITH_PATIENT)


def carried(run: UnitRun) -> bool:
    """Whether it left the scene with a patient."""
    return _has_been(run, TRANSPORTING, AT_HOSPITAL)


def delivered(run: UnitRun) -> bool:
    return _has_been(run, AT_HOSPITAL)


def left_scene_at(run: UnitRun) -> int | None:
    """None while it is on its way or on scene."""
    return next((time for step, time in run["times"].items() if _STATUS_AT[step] not in (DISPATCHED, ON_SCENE)), None)
