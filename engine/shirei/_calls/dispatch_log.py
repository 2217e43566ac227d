"""A call's dispatch log: its type, the units sent, the hospitals asked, and the incident that it belongs to.

These events are part of the call's own record, so they are exported and imported with it. `undone` and `retimed`
name an earlier event by its id. The log is then worked out again, as if that event had been absent or at another time.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final, NamedTuple, NotRequired, TypedDict

from shirei._calls import event_types as types
from shirei._calls.crew_reports import CREW_REPLIES, OUTCOME, REPORTED, CrewLog, CrewMerge, with_stand_ins
from shirei._calls.event_types import Handlers
from shirei._calls.events import EARLIEST, LATEST, Event, from_different_devices, is_old
from shirei._calls.inquiries import ACCEPTED, NO_ANSWER, REFUSAL_REASONS, REFUSED, REPLIES, Inquiry
from shirei._calls.replay import replay_tolerantly
from shirei._calls.runs import DISPATCHED, DIVERTED, FREE, STEPS, UnitRun, is_out, reached, status, status_at
from shirei._errors import InputError, one_of

SAME_PATIENT: Final = ("same", "worse")
JOINS: Final = (*SAME_PATIENT, "patient")
"""How a call joins another: the same patient, the same patient now worse, or another patient of the incident."""

MEDICAL: Final = "medical"
ANSWERED: Final = "answered"
"""A call-back's reply, if it is not `no_answer`."""
DELIVERED: Final = "delivered"
DONE: Final = "done"
REASONS_TO_FINISH: Final = (DELIVERED, "not_transported", "cancelled", "referred", DONE)
"""`done` is for the scene, and not for a patient. Release 1 gave no reason."""
PATIENT: Final = "patient"
SCENE: Final = "scene"
"""The two needs that a call can have: an ambulance for its patient, and other units for a fire or the like."""
COLOURS: Final = ("red", "yellow", "green")
CASUALTY_COLOURS: Final = (*COLOURS, "black")

_ID_IF_NONE: Final = "#"
"""An event from the Python interface may have no id. It then goes by this and its place in the log."""
_DOUBLE_TAP_MS: Final = 5000


class Link(TypedDict):
    into: str
    how: str


class CallBack(TypedDict):
    id: str
    reply: str
    at: int


class Notice(TypedDict):
    """Another service, such as the police, was told."""

    id: str
    who: str
    at: int


class Finish(TypedDict):
    """A person took the call off the board."""

    id: str
    why: str | None
    at: int
    covers: dict[str, str] | None
    """As in a UnitRun."""
    part: NotRequired[str]
    """PATIENT or SCENE, if it ends only that need."""


class ProposedFinish(TypedDict):
    """A reason to finish, given while another desk had the call. It ends nothing until it is given again."""

    id: str
    why: str
    device: str | None


class DispatchLog(NamedTuple):
    paper: bool = False
    closed_as: str | None = None
    """`fire` or `rescue`, if the call was ever closed with that outcome."""
    events: tuple[Event, ...] = ()
    """Those that had an effect, each with an id. A handler finds its own event last."""
    undone: frozenset[str] = frozenset()
    retimed: Mapping[str, int] = {}
    """The corrected time of any event of the call, by its id."""
    classified: str | None = None
    category: str | None = None
    """The fire agency's 事故種別, if a person has set it."""
    details: Mapping[str, str] = {}
    casualties: Mapping[str, int] = {}
    colour: str | None = None
    recognised: int | None = None
    runs: tuple[UnitRun, ...] = ()
    no_unit: int | None = None
    """When it was first recorded that no unit was free."""
    inquiries: tuple[Inquiry, ...] = ()
    call_backs: tuple[CallBack, ...] = ()
    notices: tuple[Notice, ...] = ()
    link: Link | None = None
    distinct: tuple[str, ...] = ()
    """The calls that looked like this one, and are other incidents."""
    finish: Finish | None = None
    proposed: ProposedFinish | None = None
    crew: CrewLog = CrewLog()
    declined: frozenset[tuple[str, str]] = frozenset()
    """The items of crews' reports against which a person has kept the record, each with the crew's value."""

    @property
    def entries(self) -> list[Event]:
        """`events`, with those that the items of crews' reports stand in for."""
        return with_stand_ins(self.events, self.crew)

    @property
    def incident(self) -> str | None:
        """Its type. None until a person has given one."""
        return self.classified or self.closed_as

    @property
    def called_back(self) -> int | None:
        """When the caller last answered a call-back."""
        return max((each["at"] for each in self.call_backs if each["reply"] == ANSWERED), default=None)

    @property
    def finished(self) -> int | None:
        return self.finish["at"] if self.finish else None


_HANDLERS: Final = Handlers[DispatchLog]()


def apply_to_log(log: DispatchLog, event: Event) -> DispatchLog:
    """Returns the same log for a stale event."""
    named: Event = event if "id" in event else {**event, "id": f"{_ID_IF_NONE}{len(log.events)}"}
    before = log._replace(events=(*log.events, named))
    after = _HANDLERS[event["type"]](before, event["data"], log.retimed.get(named["id"], event["occurred"]))
    if log.crew.reports and event["type"] not in ("undone", "retimed", REPORTED):
        after = before if _repeats_inquiry(log.events[-1], named) else _again(before)
    return log if after == before else after


def _repeats_inquiry(last: Event, event: Event) -> bool:
    """Crews' inquiries are counted in `after` and are in no replay, so that alone cannot show a double tap."""
    same = (last["type"], last["data"], last.get("device")) == ("inquired", event["data"], event.get("device"))
    return same and abs(event["occurred"] - last["occurred"]) < _DOUBLE_TAP_MS


def after_closing(log: DispatchLog, outcome: str) -> DispatchLog:
    """Closing a call as a fire or a rescue gives it that type, and reopening it does not take that away."""
    return log._replace(closed_as=outcome) if outcome in ("fire", "rescue") else log


def read_log(events: Iterable[Event]) -> DispatchLog:
    """A call's dispatch log alone. This needs no pack, and is much faster than replaying the call."""
    return replay_tolerantly(_read, DispatchLog(), [e for e in events if e["type"] in _READ])[0]


def _read(log: DispatchLog, event: Event) -> DispatchLog:
    if event["type"] == "closed":
        return after_closing(log, event["data"].get("outcome", ""))
    return apply_to_log(log, event)


def _again(log: DispatchLog) -> DispatchLog:
    """The log as its events give it, without those that are undone, and at their corrected times."""
    standing = [event for event in log.events if event["id"] not in log.undone and event["type"] != "undone"]
    retimed = {e["data"]["event"]: e["data"]["time"] for e in standing if e["type"] == "retimed"}
    empty = DispatchLog(log.paper, log.closed_as, undone=log.undone, retimed=retimed)
    crews = CrewMerge(standing, log.undone, retimed)
    crews.add_trips()
    own = again = _replayed(empty, with_stand_ins(standing, crews.log))
    if crews.reports:
        crews.add_steps(own.runs, finished=own.finish is not None)
        again = _replayed(empty, with_stand_ins(_naming_trips(standing, own.runs), crews.log))
        again = again._replace(inquiries=crews.inquiries(own.inquiries), crew=crews.log)
    return again._replace(events=log.events)


def _replayed(empty: DispatchLog, events: Iterable[Event]) -> DispatchLog:
    return replay_tolerantly(apply_to_log, empty, [e for e in events if e["type"] not in ("retimed", REPORTED)])[0]


def _naming_trips(events: Sequence[Event], runs: Sequence[UnitRun]) -> list[Event]:
    """A step that does not name its trip could not be filled in behind a crew's later one."""
    trip = {name: run["id"] for run in runs for names in run["steps"].values() for name in names}
    unnamed = (e for e in events if e["type"] == "unit_moved" and "run" not in e["data"] and e["id"] in trip)
    named: dict[str, Event] = {e["id"]: {**e, "data": {**e["data"], "run": trip[e["id"]]}} for e in unnamed}
    return [named.get(event["id"], event) for event in events]


def _name(data: Mapping[str, object], key: str) -> str:
    value = data.get(key)
    if not isinstance(value, str) or not value.strip():
        raise InputError(f"this event needs a name under `{key}`")
    return value


def _own_id(log: DispatchLog) -> str:
    return log.events[-1]["id"]


def _is_from_elsewhere(log: DispatchLog, earlier: str) -> bool:
    """Whether the event being applied is from another device than the earlier one."""
    device = next((event.get("device") for event in log.events if event["id"] == earlier), None)
    return from_different_devices(device, log.events[-1].get("device"))


@_HANDLERS.add
def _undone(log: DispatchLog, data: types.UndoneData, _time: int) -> DispatchLog:
    name = _name(data, "event")
    if name in log.undone or not any(event["id"] == name and event["type"] != "undone" for event in log.entries):
        return log
    return _again(log._replace(undone=log.undone | {name}))


@_HANDLERS.add
def _retimed(log: DispatchLog, data: types.RetimedData, _time: int) -> DispatchLog:
    if type(data.get("time")) is not int:
        raise InputError("a corrected `time` must be in milliseconds since 1970")
    return log if log.retimed.get(_name(data, "event")) == data["time"] else _again(log)


def _find_run(log: DispatchLog, data: Mapping[str, object]) -> int | None:
    """The trip that the event names, or else the unit's last."""
    unit, named = _name(data, "unit"), data.get("run")
    fits = (n for n, run in enumerate(log.runs) if run["unit"] == unit and named in (None, *run["steps"][DISPATCHED]))
    return max(fits, default=None)


def _with_run(log: DispatchLog, number: int, *runs: UnitRun) -> DispatchLog:
    return log._replace(runs=(*log.runs[:number], *runs, *log.runs[number + 1 :]))


def _recorded_twice(log: DispatchLog, number: int, step: str) -> DispatchLog:
    """A second tap on one device is stale. From another it is kept, so that the step outlasts the first's undo."""
    run = log.runs[number]
    if not all(_is_from_elsewhere(log, earlier) for earlier in run["steps"][step]):
        return log
    return _with_run(log, number, {**run, "steps": run["steps"] | {step: [*run["steps"][step], _own_id(log)]}})


@_HANDLERS.add
def _unit_sent(log: DispatchLog, data: types.UnitSentData, time: int) -> DispatchLog:
    number, items = _find_run(log, data), data.get("items", [])
    if not isinstance(items, list) or not all(isinstance(item, str) for item in items):
        raise InputError("a unit's `items` must be a list of codes and actions")
    # The trip that it follows can be out again, if its end was undone by a late tap or on another desk.
    if number is not None and is_out(log.runs[number]) and log.runs[number]["id"] not in data.get("follows", ()):
        return _recorded_twice(log, number, DISPATCHED)
    run: UnitRun = {
        "id": _own_id(log),
        "unit": data["unit"],
        "kind": str(data.get("kind", "")),
        "aid": bool(data.get("aid")),
        "items": items,
        "times": {DISPATCHED: time},
        "steps": {DISPATCHED: [_own_id(log)]},
        "device": log.events[-1].get("device"),
        "diverts": data.get("diverts"),
        "covers": None,
        "closes": False,
    }
    if "follows" in data:
        run["follows"] = data["follows"]
    return log._replace(runs=(*log.runs, run), finish=None)


@_HANDLERS.add
def _unit_moved(log: DispatchLog, data: types.UnitMovedData, time: int) -> DispatchLog:
    """A step may be skipped. Only an event that names its trip can fill one in later, and a trip ends only once."""
    number, step = _find_run(log, data), one_of(data.get("status"), STEPS[1:], "a unit's status")
    if number is None:
        return log
    run = log.runs[number]
    if step in run["times"]:
        return _recorded_twice(log, number, step)
    onward = is_out(run) and STEPS.index(step) > STEPS.index(next(reversed(run["times"])))
    ends_again = not is_out(run) and status_at(step) in (FREE, DIVERTED) and status_at(step) != status(run)
    if ends_again or not (onward or "run" in data):
        return log
    times = run["times"] | {step: time}
    moved: UnitRun = {
        **run,
        "times": {each: times[each] for each in STEPS if each in times},
        "steps": run["steps"] | {step: [_own_id(log)]},
        "covers": (run["covers"] or {}) | data["covers"] if "covers" in data else run["covers"],
        "closes": run["closes"] or (step == FREE and is_old(log.events[-1]) and reached(run)),
    }
    if data.get("mistaken"):
        moved["mistaken"] = True
    return _with_run(log, number, moved)


@_HANDLERS.add
def _unit_undone(log: DispatchLog, data: types.UnitStatusData, _time: int) -> DispatchLog:
    """Release 1's undo, which names a status and not an event."""
    number, step = _find_run(log, data), data.get("status")
    if number is None or next(reversed(log.runs[number]["times"])) != step:
        return log
    if step == DISPATCHED:
        return _with_run(log, number)
    run = log.runs[number]
    times = {each: time for each, time in run["times"].items() if each != step}
    steps = {each: ids for each, ids in run["steps"].items() if each != step}
    return _with_run(log, number, {**run, "times": times, "steps": steps, "closes": False})


@_HANDLERS.add
def _no_unit(log: DispatchLog, _data: types.NoData, time: int) -> DispatchLog:
    return log._replace(no_unit=log.no_unit or time)


@_HANDLERS.add
def _inquired(log: DispatchLog, data: types.InquiredData, time: int) -> DispatchLog:
    reply = one_of(data.get("reply"), REPLIES, "a hospital's reply")
    reason = one_of(data.get("reason"), REFUSAL_REASONS, "a reason for refusal") if reply == REFUSED else None
    inquiry = Inquiry(id=_own_id(log), hospital=_name(data, "hospital"), reply=reply, reason=reason, at=time)
    if "arrest" in data:
        inquiry["arrest"] = bool(data["arrest"])
    if "follows" in data:
        inquiry["follows"] = data["follows"]
    # `after` is the number of inquiries on the screen at the tap. It tells a double tap from a second inquiry.
    if log.inquiries and data.get("after") == len(log.inquiries) - 1:
        last = log.inquiries[-1]
        same = all(last.get(key) == inquiry.get(key) for key in ("hospital", "reply", "reason", "arrest"))
        if same and not _is_from_elsewhere(log, last["id"]):
            return log
    if "follows" in data:
        inquiry["device"] = log.events[-1].get("device")
    return log._replace(inquiries=(*log.inquiries, inquiry))


def _find_inquiry(log: DispatchLog, data: Mapping[str, object], reply: str) -> Inquiry | None:
    name = _name(data, "event")
    return next((each for each in log.inquiries if (each["id"], each["reply"]) == (name, reply)), None)


def _with_inquiry(log: DispatchLog, changed: Inquiry) -> DispatchLog:
    return log._replace(inquiries=tuple(changed if each["id"] == changed["id"] else each for each in log.inquiries))


@_HANDLERS.add
def _refusal_explained(log: DispatchLog, data: types.RefusalExplainedData, _time: int) -> DispatchLog:
    reason = one_of(data.get("reason"), REFUSAL_REASONS, "a reason for refusal")
    refusal = _find_inquiry(log, data, REFUSED)
    return _with_inquiry(log, {**refusal, "reason": reason}) if refusal else log


@_HANDLERS.add
def _bed_released(log: DispatchLog, data: types.BedReleasedData, _time: int) -> DispatchLog:
    """As with a step, another desk's is kept, so that it outlasts the first's undo."""
    bed = _find_inquiry(log, data, ACCEPTED)
    if bed is None or not all(_is_from_elsewhere(log, earlier) for earlier in bed.get("released", ())):
        return log
    return _with_inquiry(log, {**bed, "released": [*bed.get("released", ()), _own_id(log)]})


@_HANDLERS.add
def _inquiry_undone(log: DispatchLog, data: types.InquiryUndoneData, _time: int) -> DispatchLog:
    """Release 1's undo, which gives a count. Where another desk's inquiries have been merged in, it meant its own."""
    own = [inquiry for inquiry in log.inquiries if not _is_from_elsewhere(log, inquiry["id"])]
    if data.get("after") == len(log.inquiries):
        return log._replace(inquiries=log.inquiries[:-1])
    if own and len(own) <= data.get("after", 0) < len(log.inquiries):
        return log._replace(inquiries=tuple(inquiry for inquiry in log.inquiries if inquiry is not own[-1]))
    return log


@_HANDLERS.add
def _called_back(log: DispatchLog, data: types.CalledBackData, time: int) -> DispatchLog:
    reply = one_of(data.get("reply", ANSWERED), (ANSWERED, NO_ANSWER), "a call-back's reply")
    return log._replace(call_backs=(*log.call_backs, CallBack(id=_own_id(log), reply=reply, at=time)))


@_HANDLERS.add
def _notified(log: DispatchLog, data: types.NotifiedData, time: int) -> DispatchLog:
    who = _name(data, "who")
    if any(notice["who"] == who and not _is_from_elsewhere(log, notice["id"]) for notice in log.notices):
        return log
    return log._replace(notices=(*log.notices, Notice(id=_own_id(log), who=who, at=time)))


@_HANDLERS.add
def _recognised(log: DispatchLog, _data: types.NoData, time: int) -> DispatchLog:
    return log._replace(recognised=log.recognised or time)


@_HANDLERS.add
def _classified(log: DispatchLog, data: types.ClassifiedData, _time: int) -> DispatchLog:
    """An empty `category` clears it."""
    if "category" in data:
        return log._replace(category=str(data["category"]) or None)
    return log._replace(classified=_name(data, "incident"))


@_HANDLERS.add
def _detailed(log: DispatchLog, data: types.DetailedData, _time: int) -> DispatchLog:
    details = {**log.details, _name(data, "name"): str(data.get("value", ""))}
    return log._replace(details={name: value for name, value in details.items() if value})


@_HANDLERS.add
def _counted(log: DispatchLog, data: types.CountedData, _time: int) -> DispatchLog:
    """More casualties put a finished call back on the board."""
    colour, count = one_of(data.get("colour"), CASUALTY_COLOURS, "a casualty's colour"), data.get("count")
    if type(count) is not int or count < 0:
        raise InputError("a `count` of casualties must be a whole number, and not negative")
    counts = {**log.casualties, colour: count}
    casualties = {each: counts[each] for each in CASUALTY_COLOURS if counts.get(each)}
    return log._replace(casualties=casualties, finish=None if count > log.casualties.get(colour, 0) else log.finish)


@_HANDLERS.add
def _coloured(log: DispatchLog, data: types.ColouredData, _time: int) -> DispatchLog:
    """An empty `colour` clears it."""
    return log._replace(colour=one_of(data.get("colour"), (*COLOURS, ""), "an incident's colour") or None)


@_HANDLERS.add
def _joined(log: DispatchLog, data: types.JoinedData, _time: int) -> DispatchLog:
    return log._replace(link={"into": _name(data, "into"), "how": one_of(data.get("how"), JOINS, "a way to join")})


@_HANDLERS.add
def _separated(log: DispatchLog, _data: types.NoData, _time: int) -> DispatchLog:
    """A reason to finish was given for the patient whom the call was taken to be about, so it no longer holds."""
    stands = log.link is None or is_old(log.events[-1])
    return log._replace(link=None) if stands else log._replace(link=None, finish=None, proposed=None)


@_HANDLERS.add
def _distinguished(log: DispatchLog, data: types.DistinguishedData, _time: int) -> DispatchLog:
    return log._replace(distinct=tuple(dict.fromkeys((*log.distinct, _name(data, "from")))))


@_HANDLERS.add
def _finished(log: DispatchLog, data: types.FinishedData, time: int) -> DispatchLog:
    why = one_of(data["why"], REASONS_TO_FINISH, "a reason to finish") if "why" in data else None
    # `after` is the number of events that the patient's calls had at the tap, so only a double tap repeats it.
    last = log.proposed or log.finish
    stale = last and any(e["id"] == last["id"] and e["data"] == data for e in log.events)
    if data.get("proposed"):
        if why is None:
            raise InputError("a proposed outcome needs its reason under `why`")
        proposed = ProposedFinish(id=_own_id(log), why=why, device=log.events[-1].get("device"))
        return log if stale else log._replace(proposed=proposed)
    finish = Finish(id=_own_id(log), why=why, at=time, covers=data.get("covers"))
    if "part" in data:
        finish["part"] = one_of(data["part"], (PATIENT, SCENE), "a part to finish")
    return log if stale else log._replace(finish=finish, proposed=None)


@_HANDLERS.add
def _unfinished(log: DispatchLog, _data: types.NoData, _time: int) -> DispatchLog:
    return log._replace(finish=None)


@_HANDLERS.add
def _crew_reported(log: DispatchLog, data: types.CrewReportedData, _time: int) -> DispatchLog:
    """As with a step, another desk's scan of the same code is kept, so that it outlasts the first's undo."""
    _check_report(data)
    scans = (e for e in log.events[:-1] if e["type"] == REPORTED and e["id"] not in log.undone)
    same = [e for e in scans if (e["data"]["job"], e["data"]["revision"]) == (data["job"], data["revision"])]
    return _again(log) if all(_is_from_elsewhere(log, each["id"]) for each in same) else log


def _check_report(data: types.CrewReportedData) -> None:
    _name(data, "job")
    _name(data, "unit")
    times, replies = data.get("times"), data.get("replies", {})
    if type(data.get("revision")) is not int or not isinstance(times, dict) or not isinstance(replies, dict):
        raise InputError("a crew's report needs a `revision` and its `times`")
    for item, reply in replies.items():
        one_of(reply, CREW_REPLIES, "a hospital's reply")
        _name(data.get("hospitals", {}), item)
    if OUTCOME in times or "why" in data:
        one_of(data.get("why"), REASONS_TO_FINISH, "a reason to finish")
    for item in (*times, *replies, *([] if "run" in data else [DISPATCHED])):
        if type(times.get(item)) is not int or not EARLIEST <= times[item] <= LATEST:
            raise InputError("each time of a crew's report must be in milliseconds since 1970")


@_HANDLERS.add
def _crew_declined(log: DispatchLog, data: types.CrewDeclinedData, _time: int) -> DispatchLog:
    return log._replace(declined=log.declined | {(_name(data, "event"), str(data.get("value", "")))})


_READ: Final = frozenset((*_HANDLERS, "closed"))
