"""What crews' phones have reported of a call, and how it joins the desk's own entries (docs/crew.md).

A `crew_reported` event is a whole job at one revision, and only the highest revision of each job counts. Each of its
items stands in for the event that a dispatcher would have recorded, and has the same id in every revision and on every
desk. So `undone` and `retimed` can name it. An item gives way to the desk's own entry, whichever came first.
"""

import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls.events import Event, new_event
from shirei._calls.inquiries import ACCEPTED, NO_ANSWER, REFUSAL_REASONS, REFUSED, Inquiry
from shirei._calls.runs import (
    DISPATCHED,
    DIVERTED,
    FREE,
    ON_SCENE,
    TRIP_TIMES,
    WITH_PATIENT,
    UnitRun,
    reached,
    status_at,
)

REPORTED: Final = "crew_reported"
CREW_STEPS: Final = TRIP_TIMES[1:]
CREW_REPLIES: Final = (ACCEPTED, NO_ANSWER, *REFUSAL_REASONS)
OUTCOME: Final = "outcome"
"""An item is a step of the trip, this, or an inquiry."""

SAME_TIME: Final = 60_000
"""A dispatcher hears of a step by radio, so two times this close agree."""
SAME_INQUIRY: Final = 15 * 60_000
"""One hospital's same reply, entered at both ends this close together, is one inquiry."""

_DEVICE: Final = "crew"


class CrewLog(NamedTuple):
    reports: tuple[Event, ...] = ()
    """The latest of each job, in the order of the jobs' ids."""
    scans: tuple[str, ...] = ()
    """The ids of all that stand. An earlier code counts again if a later one is undone."""
    stand_ins: Mapping[str, Sequence[Event]] = {}
    """The items that have been taken, by the id of the event that they follow."""
    twins: Mapping[str, str] = {}
    """For a crew's inquiry that the record had already, the id of that one."""


def plain_name(name: str) -> str:
    """A typed name may differ from the list's in width, case or spaces."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def item_id(report: Event, item: str) -> str:
    return f"{item}-{report['data']['job']}"


def latest_reports(events: Sequence[Event]) -> tuple[Event, ...]:
    """Of one revision that two desks scanned, the first in the record counts."""
    latest: dict[str, Event] = {}
    for event in (each for each in events if each["type"] == REPORTED):
        job, revision = event["data"]["job"], event["data"]["revision"]
        if job not in latest or revision > latest[job]["data"]["revision"]:
            latest[job] = event
    return tuple(latest[job] for job in sorted(latest))


def run_of(report: Event, runs: Sequence[UnitRun]) -> UnitRun | None:
    """None if the order that sent the unit has been undone."""
    data = report["data"]
    own = [run for run in runs if run["unit"] == data["unit"]]
    named = (run for run in own if data.get("run", item_id(report, DISPATCHED)) in run["steps"][DISPATCHED])
    return next(named, own[0] if own and "run" not in data else None)


def inquiries_in(report: Event) -> dict[str, Inquiry]:
    """By item, as the crew has them."""
    data = report["data"]
    return {
        item: Inquiry(
            id=item_id(report, item),
            hospital=data["hospitals"][item],
            reply=REFUSED if reply in REFUSAL_REASONS else reply,
            reason=reply if reply in REFUSAL_REASONS else None,
            at=data["times"][item],
            arrest=item in data.get("for_arrest", ()),
        )
        for item, reply in data.get("replies", {}).items()
    }


def pair_inquiries(theirs: Collection[Inquiry], ours: Collection[Inquiry]) -> dict[str, str]:
    """Each of theirs that is one of ours, by id. Taking both in order of time pairs as many as can be."""
    pairs: dict[str, str] = {}
    left = sorted(ours, key=lambda each: each["at"])
    for one in sorted(theirs, key=lambda each: each["at"]):
        same = (plain_name(one["hospital"]), one["reply"])
        near = (each for each in left if abs(each["at"] - one["at"]) <= SAME_INQUIRY)
        if twin := next((each for each in near if (plain_name(each["hospital"]), each["reply"]) == same), None):
            pairs[one["id"]] = twin["id"]
            left.remove(twin)
    return pairs


def fits_trip(step: str, time: int, run: UnitRun) -> bool:
    """A crew that was sent elsewhere may go on stamping the old job. That must not deliver this patient."""
    if DIVERTED in run["times"]:
        return status_at(step) in (DISPATCHED, ON_SCENE) and time <= run["times"][DIVERTED] + SAME_TIME
    ends = [at for each, at in run["times"].items() if status_at(each) == FREE]
    return status_at(step) == FREE or not ends or time <= min(ends) + SAME_TIME


class CrewMerge:
    """Works the stand-ins into a call's standing events: first `add_trips`, and then the others."""

    def __init__(self, standing: Sequence[Event], undone: Collection[str], retimed: Mapping[str, int]) -> None:
        self._standing, self._undone, self._retimed = standing, undone, retimed
        self._places = {event["id"]: at for at, event in enumerate(standing)}
        self._stand_ins: dict[str, list[Event]] = {}
        self._twins: dict[str, str] = {}
        self.reports = latest_reports(standing)

    @property
    def log(self) -> CrewLog:
        scans = tuple(event["id"] for event in self._standing if event["type"] == REPORTED)
        return CrewLog(self.reports, scans, self._stand_ins, self._twins)

    def add_trips(self) -> None:
        """A report with no `run` is of a trip that the desk had not recorded. If it has since, they are one."""
        for report in self.reports:
            data, name = report["data"], item_id(report, DISPATCHED)
            if "run" not in data and name not in self._undone:
                orders = (e for e in self._standing if e["type"] == "unit_sent" and e["data"]["unit"] == data["unit"])
                own = next((e["id"] for e in orders if name not in e["data"].get("follows", ())), "")
                sent = {"unit": data["unit"], "kind": data.get("kind", "")}
                self._add(own, report, DISPATCHED, "unit_sent", sent)

    def add_steps(self, runs: Sequence[UnitRun], *, finished: bool) -> None:
        """`runs` and `finished` are as the desk's own entries give them."""
        taken: set[tuple[str, str]] = set()
        for report in self.reports:
            data, run = report["data"], run_of(report, runs)
            if run is None:
                continue
            # The crew's hand-over may be older than what the desk knew when it recorded the unit leaving.
            covers = {"covers": data["covers"] | (run["covers"] or {})} if "covers" in data else {}
            for step in self._offered(report, CREW_STEPS):
                if (
                    step not in run["times"]
                    and (run["id"], step) not in taken
                    and fits_trip(step, self._time(report, step), run)
                ):
                    taken.add((run["id"], step))
                    left = covers if status_at(step) not in (DISPATCHED, ON_SCENE) else {}
                    moved = {"unit": run["unit"], "run": run["id"], "status": step, **left}
                    self._add(self._anchor(report, step, run), report, step, "unit_moved", moved)
            # A crew that never came, or was sent elsewhere, speaks only of its own trip.
            came = reached(run) or any(of == run["id"] and status_at(step) in WITH_PATIENT for of, step in taken)
            if came and not finished and DIVERTED not in run["times"] and any(self._offered(report, [OUTCOME])):
                finished = True
                why = {"why": data["why"], **covers, **({"part": data["part"]} if "part" in data else {})}
                self._add(self._anchor(report, OUTCOME, run), report, OUTCOME, "finished", why)

    def inquiries(self, own: Sequence[Inquiry]) -> tuple[Inquiry, ...]:
        merged = list(own)
        for report in self.reports:
            theirs = inquiries_in(report)
            new = {item: theirs[item] for item in theirs if item not in report["data"].get("elsewhere", ())}
            self._twins |= pair_inquiries(new.values(), merged)
            for item in self._offered(report, new):
                if new[item]["id"] not in self._twins:
                    merged.append({**new[item], "at": self._time(report, item)})
                    asked = {"hospital": new[item]["hospital"], "reply": new[item]["reply"]}
                    self._add(report["id"], report, item, "inquired", asked)
        return tuple(sorted(merged, key=lambda each: each["at"]))

    def _offered(self, report: Event, items: Collection[str]) -> Iterator[str]:
        return (item for item in items if _offers(report, item) and item_id(report, item) not in self._undone)

    def _time(self, report: Event, item: str) -> int:
        return self._retimed.get(item_id(report, item), report["data"]["times"][item])

    def _anchor(self, report: Event, item: str, run: UnitRun) -> str:
        """An item keeps its place among the desk's entries, however many later codes repeat it."""
        data = report["data"]
        codes = (e for e in self._standing if e["type"] == REPORTED and e["data"]["job"] == data["job"])
        first = next(e for e in codes if _offers(e, item) and (item != OUTCOME or e["data"]["why"] == data["why"]))
        return max(first["id"], run["id"], key=lambda name: self._places.get(name, -1))

    def _add(self, after: str, report: Event, item: str, kind: str, data: Mapping[str, object]) -> None:
        event = new_event(kind, data, report["data"]["times"][item])
        followed = self._standing[self._places[after]] if after else report
        event["id"], event["device"] = item_id(report, item), _DEVICE
        event["recorded"] = followed.get("recorded", followed["occurred"])
        self._stand_ins.setdefault(after, []).append(event)


def with_stand_ins(events: Sequence[Event], crew: CrewLog) -> list[Event]:
    """Those that follow no event come first."""
    followed = (each for event in events for each in (event, *crew.stand_ins.get(event.get("id", "?"), ())))
    return [*crew.stand_ins.get("", ()), *followed]


def _offers(report: Event, item: str) -> bool:
    return item in report["data"]["times"] and item not in report["data"].get("held", ())
