"""A call's dispatch log: the units sent, the hospitals asked, and the incident that it belongs to.

These events are part of the call's own record, so they are exported and imported with it.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final, NamedTuple, TypedDict

from shirei._calls import event_types as types
from shirei._calls.event_types import Handlers
from shirei._calls.events import Event
from shirei._calls.replay import replay_tolerantly
from shirei._errors import InputError, one_of

DISPATCHED: Final = "dispatched"
FREE: Final = "free"
DIVERTED: Final = "diverted"
WITH_PATIENT: Final = ("on_scene", "transporting", "at_hospital")
STATUSES: Final = (DISPATCHED, *WITH_PATIENT, FREE)
_LATER_STATUSES: Final = (*STATUSES[1:], DIVERTED)
_STATUS_ORDER: Final = {each: place for place, each in enumerate((DISPATCHED, *_LATER_STATUSES))}

ACCEPTED: Final = "accepted"
REFUSED: Final = "refused"
REPLIES: Final = (ACCEPTED, "no_answer", REFUSED)
REFUSAL_REASONS: Final = ("busy", "no_bed", "cannot_treat", "no_specialty", "no_doctor", "new_patient", "other")
"""The seven reasons of the Aichi report, in its order."""
MOST_INQUIRIES: Final = 3
"""After this many with no acceptance, the patient is flagged as having no bed."""

SAME_PATIENT: Final = ("same", "worse")
JOINS: Final = (*SAME_PATIENT, "patient")
"""How a call joins another: the same patient, the same patient now worse, or another patient of the incident."""


class UnitRun(TypedDict):
    """One unit's trip."""

    unit: str
    kind: str
    aid: bool
    """Mutual aid: the unit belongs to another headquarters."""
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
    """When the dispatcher took the call off the board."""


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


_HANDLERS: Final = Handlers[DispatchLog]()


def apply_to_log(log: DispatchLog, event: Event) -> DispatchLog:
    return _HANDLERS[event["type"]](log, event["data"], event["occurred"])


def read_log(events: Iterable[Event]) -> DispatchLog:
    """A call's dispatch log alone. This needs no pack, and is much faster than replaying the call."""
    return replay_tolerantly(apply_to_log, DispatchLog(), [each for each in events if each["type"] in _HANDLERS])[0]


def _name(data: Mapping[str, object], key: str) -> str:
    value = data.get(key)
    if not isinstance(value, str) or not value.strip():
        raise InputError(f"this event needs a name under `{key}`")
    return value


def _last_run(log: DispatchLog, data: Mapping[str, object]) -> int | None:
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


@_HANDLERS.add
def _unit_sent(log: DispatchLog, data: types.UnitSentData, time: int) -> DispatchLog:
    number, items = _last_run(log, data), data.get("items", [])
    if not isinstance(items, list) or not all(isinstance(item, str) for item in items):
        raise InputError("a unit's `items` must be a list of codes and actions")
    if number is not None and is_out(log.runs[number]):
        return log
    kind, aid = str(data.get("kind", "")), bool(data.get("aid"))
    run: UnitRun = {"unit": data["unit"], "kind": kind, "aid": aid, "items": items, "times": {DISPATCHED: time}}
    return log._replace(runs=(*log.runs, run), finished=None)


@_HANDLERS.add
def _unit_moved(log: DispatchLog, data: types.UnitStatusData, time: int) -> DispatchLog:
    """A status may be skipped, but a unit never goes back to an earlier one."""
    number, to = _last_run(log, data), one_of(data.get("status"), _LATER_STATUSES, "a unit's status")
    if number is None:
        return log
    run = log.runs[number]
    if _STATUS_ORDER[to] <= _STATUS_ORDER[status(run)] or not is_out(run):
        return log
    return _with_times(log, number, {**run["times"], to: time})


@_HANDLERS.add
def _unit_undone(log: DispatchLog, data: types.UnitStatusData, _time: int) -> DispatchLog:
    number = _last_run(log, data)
    if number is None or status(log.runs[number]) != data.get("status"):
        return log
    return _with_times(log, number, dict(list(log.runs[number]["times"].items())[:-1]))


@_HANDLERS.add
def _no_unit(log: DispatchLog, _data: types.NoData, time: int) -> DispatchLog:
    return log._replace(no_unit=log.no_unit or time)


@_HANDLERS.add
def _inquired(log: DispatchLog, data: types.InquiredData, time: int) -> DispatchLog:
    reply = one_of(data.get("reply"), REPLIES, "a hospital's reply")
    reason = one_of(data.get("reason"), REFUSAL_REASONS, "a reason for refusal") if reply == REFUSED else None
    inquiry: Inquiry = {"hospital": _name(data, "hospital"), "reply": reply, "reason": reason, "at": time}
    # `after` is the number of inquiries on the screen at the tap. It tells a double tap from a second inquiry.
    stale = data.get("after") == len(log.inquiries) - 1 and log.inquiries
    if stale and {**log.inquiries[-1], "at": time} == inquiry:
        return log
    return log._replace(inquiries=(*log.inquiries, inquiry))


@_HANDLERS.add
def _inquiry_undone(log: DispatchLog, data: types.InquiryUndoneData, _time: int) -> DispatchLog:
    fresh = data.get("after") == len(log.inquiries)
    return log._replace(inquiries=log.inquiries[:-1]) if fresh else log


@_HANDLERS.add
def _called_back(log: DispatchLog, _data: types.NoData, time: int) -> DispatchLog:
    return log._replace(called_back=time)


@_HANDLERS.add
def _joined(log: DispatchLog, data: types.JoinedData, _time: int) -> DispatchLog:
    return log._replace(link={"into": _name(data, "into"), "how": one_of(data.get("how"), JOINS, "a way to join")})


@_HANDLERS.add
def _separated(log: DispatchLog, _data: types.NoData, _time: int) -> DispatchLog:
    return log._replace(link=None)


@_HANDLERS.add
def _distinguished(log: DispatchLog, data: types.DistinguishedData, _time: int) -> DispatchLog:
    return log._replace(distinct=tuple(dict.fromkeys((*log.distinct, _name(data, "from")))))


@_HANDLERS.add
def _finished(log: DispatchLog, _data: types.NoData, time: int) -> DispatchLog:
    return log._replace(finished=log.finished or time)


@_HANDLERS.add
def _unfinished(log: DispatchLog, _data: types.NoData, _time: int) -> DispatchLog:
    return log._replace(finished=None)
