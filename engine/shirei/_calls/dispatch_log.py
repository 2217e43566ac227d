"""What the desk did about a call: the units it sent, the hospitals it asked, the incident it belongs to.

These events are part of the call's own record, so a call that is exported or imported travels whole.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Final, NamedTuple, TypedDict

from shirei._errors import InputError, one_of

DISPATCHED: Final = "dispatched"
FREE: Final = "free"
DIVERTED: Final = "diverted"
WITH_PATIENT: Final = ("on_scene", "transporting", "at_hospital")
STATUSES: Final = (DISPATCHED, *WITH_PATIENT, FREE)
_MOVES: Final = (*STATUSES[1:], DIVERTED)
_PLACES: Final = {each: place for place, each in enumerate((DISPATCHED, *_MOVES))}

ACCEPTED: Final = "accepted"
REFUSED: Final = "refused"
REPLIES: Final = (ACCEPTED, "no_answer", REFUSED)
REFUSAL_REASONS: Final = ("busy", "no_bed", "cannot_treat", "no_specialty", "no_doctor", "new_patient", "other")
"""The seven of the Aichi report, in its order."""
MOST_INQUIRIES: Final = 3

JOINS: Final = ("same", "worse", "patient")
"""Another call about the same patient, who may be worse, or another patient of the same incident."""


class UnitRun(TypedDict):
    """One unit's trip."""

    unit: str
    kind: str
    aid: bool
    """It belongs to another headquarters."""
    items: list[str]
    """The codes and actions that sending it completed."""
    times: dict[str, int]
    """By status, in the order in which they were reported."""


class Inquiry(TypedDict):
    hospital: str
    reply: str
    reason: str | None
    at: int


class Link(TypedDict):
    into: str
    how: str


class DispatchLog(NamedTuple):
    paper: bool = False
    runs: tuple[UnitRun, ...] = ()
    no_unit: int | None = None
    """When it was first recorded that no unit was free."""
    inquiries: tuple[Inquiry, ...] = ()
    called_back: int | None = None
    link: Link | None = None
    distinct: tuple[str, ...] = ()
    """The calls that looked like this one, and are other incidents."""
    finished: int | None = None
    """When the dispatcher took it off the board."""


def status(run: UnitRun) -> str:
    return next(reversed(run["times"]))


def is_out(run: UnitRun) -> bool:
    return status(run) not in (FREE, DIVERTED)


def reached(run: UnitRun) -> bool:
    return any(each in run["times"] for each in WITH_PATIENT)


def accepting_hospital(inquiries: Sequence[Inquiry]) -> str | None:
    """The hospital that last accepted, unless it has refused since."""
    accepted: list[str] = []
    for inquiry in inquiries:
        if inquiry["reply"] == ACCEPTED:
            accepted.append(inquiry["hospital"])
        elif inquiry["reply"] == REFUSED:
            accepted = [name for name in accepted if name != inquiry["hospital"]]
    return accepted[-1] if accepted else None


def no_bed(inquiries: Sequence[Inquiry]) -> bool:
    return len(inquiries) >= MOST_INQUIRIES and accepting_hospital(inquiries) is None


Data = Mapping[str, Any]


def _name(data: Data, key: str) -> str:
    value = data.get(key)
    if not isinstance(value, str) or not value.strip():
        raise InputError(f"this event needs a name under `{key}`")
    return value


def _last_run(log: DispatchLog, data: Data) -> int | None:
    unit = _name(data, "unit")
    last = None
    for number, run in enumerate(log.runs):
        if run["unit"] == unit:
            last = number
    return last


def _with_times(log: DispatchLog, number: int, times: dict[str, int]) -> DispatchLog:
    runs = list(log.runs)
    runs[number : number + 1] = [{**runs[number], "times": times}] if times else []
    return log._replace(runs=tuple(runs))


def _unit_sent(log: DispatchLog, data: Data, time: int) -> DispatchLog:
    number, items = _last_run(log, data), data.get("items", [])
    if not isinstance(items, list) or not all(isinstance(item, str) for item in items):
        raise InputError("a unit's `items` must be a list of codes and actions")
    if number is not None and is_out(log.runs[number]):
        return log
    kind, aid = str(data.get("kind", "")), bool(data.get("aid"))
    run: UnitRun = {"unit": data["unit"], "kind": kind, "aid": aid, "items": items, "times": {DISPATCHED: time}}
    return log._replace(runs=(*log.runs, run), finished=None)


def _unit_moved(log: DispatchLog, data: Data, time: int) -> DispatchLog:
    """A status may be skipped, but a unit never goes back to an earlier one."""
    number, to = _last_run(log, data), one_of(data.get("status"), _MOVES, "a unit's status")
    if number is None:
        return log
    run = log.runs[number]
    if _PLACES[to] <= _PLACES[status(run)] or not is_out(run):
        return log
    return _with_times(log, number, {**run["times"], to: time})


def _unit_undone(log: DispatchLog, data: Data, _time: int) -> DispatchLog:
    number = _last_run(log, data)
    if number is None or status(log.runs[number]) != data.get("status"):
        return log
    return _with_times(log, number, dict(list(log.runs[number]["times"].items())[:-1]))


def _inquired(log: DispatchLog, data: Data, time: int) -> DispatchLog:
    reply = one_of(data.get("reply"), REPLIES, "a hospital's reply")
    reason = one_of(data.get("reason"), REFUSAL_REASONS, "a reason for refusal") if reply == REFUSED else None
    inquiry: Inquiry = {"hospital": _name(data, "hospital"), "reply": reply, "reason": reason, "at": time}
    # A tap names how many inquiries it saw, so the same one twice is told from a second try.
    stale = data.get("after") == len(log.inquiries) - 1 and log.inquiries
    if stale and {**log.inquiries[-1], "at": time} == inquiry:
        return log
    return log._replace(inquiries=(*log.inquiries, inquiry))


def _inquiry_undone(log: DispatchLog, data: Data, _time: int) -> DispatchLog:
    fresh = data.get("after") == len(log.inquiries)
    return log._replace(inquiries=log.inquiries[:-1]) if fresh else log


def _joined(log: DispatchLog, data: Data, _time: int) -> DispatchLog:
    return log._replace(link={"into": _name(data, "into"), "how": one_of(data.get("how"), JOINS, "a way to join")})


def _distinguished(log: DispatchLog, data: Data, _time: int) -> DispatchLog:
    return log._replace(distinct=tuple(dict.fromkeys((*log.distinct, _name(data, "from")))))


HANDLERS: Final[dict[str, Callable[[DispatchLog, Data, int], DispatchLog]]] = {
    "unit_sent": _unit_sent,
    "unit_moved": _unit_moved,
    "unit_undone": _unit_undone,
    "no_unit": lambda log, _, time: log._replace(no_unit=log.no_unit or time),
    "inquired": _inquired,
    "inquiry_undone": _inquiry_undone,
    "called_back": lambda log, _, time: log._replace(called_back=time),
    "joined": _joined,
    "separated": lambda log, _data, _time: log._replace(link=None),
    "distinguished": _distinguished,
    "finished": lambda log, _, time: log._replace(finished=log.finished or time),
    "unfinished": lambda log, _data, _time: log._replace(finished=None),
    "held": lambda log, _data, _time: log,
    "resumed": lambda log, _data, _time: log,
}
