"""The events that each button of the board records. They name their call and trip, so a late tap hits nothing else."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple, NotRequired, TypedDict

from shirei._calls.crew_reports import plain_name
from shirei._calls.dispatch_log import DONE, PATIENT, SCENE
from shirei._calls.inquiries import acceptances
from shirei._calls.runs import DISPATCHED, DIVERTED, EN_ROUTE, ON_SCENE, UnitRun, is_out, status, status_at
from shirei._desk.board import Board
from shirei._desk.need import stamps
from shirei._desk.patients import PatientEntry, serves
from shirei._desk.plan import completes
from shirei._desk.roster import Trip


class Write(TypedDict):
    call: str
    type: str
    data: Mapping[str, object]
    occurred: NotRequired[int]
    """If it is not the time of the tap."""


class UnitSeen(TypedDict):
    """Where a button saw its unit. `run` and `status` are None if it was free."""

    unit: str
    run: str | None
    status: str | None


class BoardMove(NamedTuple):
    """The shell records all of `writes` or none, and none if the unit is no longer as it was seen."""

    writes: list[Write]
    unit_was: UnitSeen | None = None


def send(board: Board, call: str, unit: str, kind: str, *, aid: bool = False) -> BoardMove:
    """A call from paper may have used a unit that is out again by now."""
    paper = board.listings[call]["summary"]["paper"]
    return BoardMove([_sent(board, call, unit, kind, aid=aid)], None if paper else seen(unit, None))


def divert(board: Board, trip: Trip, to: str) -> BoardMove:
    """In a conflict the other call may have this unit already. It then keeps it."""
    run = trip.run
    if claim := next((t for t in board.roster.rivals(trip) if t.call["id"] == to and is_out(t.run)), None):
        return keep(board, claim)
    sent = _sent(board, to, run["unit"], run["kind"], aid=run["aid"], diverts=run["id"])
    return BoardMove([_moved(board, trip, DIVERTED, to=to), sent], seen(run["unit"], run))


def move(board: Board, trip: Trip, step: str) -> BoardMove:
    """Records a step of the trip: the next, or one that was skipped."""
    return BoardMove([_moved(board, trip, step)], seen(trip.run["unit"], trip.run) if is_out(trip.run) else None)


def keep(board: Board, trip: Trip) -> BoardMove:
    """Settles a conflict: the unit is on this trip, and the patients of the others wait."""
    rivals = board.roster.rivals(trip)
    writes = [
        _moved(board, rival, DIVERTED, to=trip.call["id"], mistaken=True) for rival in rivals if is_out(rival.run)
    ]
    doubted = len(writes) < len(rivals) or board.roster.is_overtaken(trip)
    confirmed = [_moved(board, trip, EN_ROUTE)] if doubted else []
    return BoardMove([*writes, *confirmed], seen(trip.run["unit"], trip.run))


def undo(board: Board, trip: Trip) -> BoardMove | None:
    """Takes back the step that was recorded last: both halves, if it was a divert.

    None if that would put the unit on two trips, or back on one that it has done other work since.
    """
    run, unit = trip.run, trip.run["unit"]
    step = next(reversed(run["steps"]))
    if step == DISPATCHED:
        sources = (each for each in board.roster.trips(unit) if each.run["id"] == run["diverts"])
        source = next((each for each in sources if DIVERTED in each.run["steps"]), None)
        back = undone(source.call["id"], source.run["steps"][DIVERTED]) if source else []
        return BoardMove([*undone(trip.call["id"], run["steps"][step]), *back], seen(unit, run))
    writes, now = undone(trip.call["id"], run["steps"][step]), board.out.get(unit)
    if is_out(run) or not is_out({**run, "times": {each: 0 for each in run["times"] if each != step}}):
        return BoardMove(writes, seen(unit, run) if is_out(run) else None)
    if run.get("mistaken") and now and not is_followed(board, run):  # Back to the conflict that was settled.
        return BoardMove(writes, seen(unit, now.run))
    if now is None:
        return None if unit in board.off or is_followed(board, run) else BoardMove(writes, seen(unit, None))
    return undo(board, now) if now.run["diverts"] == run["id"] and list(now.run["steps"]) == [DISPATCHED] else None


def finish(patient: PatientEntry, why: str, elsewhere: Collection[str] = ()) -> BoardMove:
    """Each of the patient's calls records the reason. Where someone is hurt at a fire, each need has its own.

    `elsewhere` names the calls that another desk is on. There the reason is only proposed, and the patient stays.
    """
    data = {"why": why, "after": sum(call["summary"]["events"] for call in patient.calls)}
    part, other = (SCENE, PATIENT) if why == DONE else (PATIENT, SCENE)
    earlier = patient.lead["summary"]["finish"]
    if patient.has_casualty and other in patient.open_needs:
        data["part"] = part
    elif why == DONE and earlier and earlier.get("part") == PATIENT:
        data["why"] = earlier["why"]
    own = {c["id"]: {"proposed": True} if c["id"] in elsewhere else {"covers": stamps([c])} for c in patient.calls}
    return BoardMove([Write(call=call, type="finished", data={**data, **each}) for call, each in own.items()])


def withdraw(patient: PatientEntry, why: str) -> BoardMove:
    """Undoes a proposed outcome, also on those of the patient's calls where it took effect at once."""
    given = ((call["id"], call["summary"].get("proposed") or call["summary"]["finish"]) for call in patient.calls)
    return BoardMove([w for call, each in given if each and each["why"] == why for w in undone(call, [each["id"]])])


def put_back(patient: PatientEntry) -> BoardMove | None:
    """Undoes `finish`, or puts on hold a call that was ended with no dispatch. None if neither took it off."""
    finishes = ((call["id"], call["summary"]["finish"]) for call in patient.calls)
    writes = [write for call, each in finishes if each for write in undone(call, [each["id"]])]
    last = patient.calls[-1]
    if not (writes or patient.on_board) and last["outcome"] in ("other", "no_dispatch"):
        writes = [Write(call=last["id"], type="reopened", data={})]
    return BoardMove(writes) if writes else None


def is_followed(board: Board, run: UnitRun) -> bool:
    """Whether the unit has had a later trip. Between two that do not say what they follow, the clock decides."""
    others = [trip.run for trip in board.roster.trips(run["unit"]) if not trip.call["summary"]["paper"]]
    unordered = (each for each in others if "follows" not in each and "follows" not in run)
    later = any(each["times"][DISPATCHED] > max(run["times"].values()) for each in unordered)
    return later or any(run["id"] in each.get("follows", ()) for each in others)


def colour(patient: PatientEntry, chosen: str) -> BoardMove:
    """Each of the patient's calls records the colour, with how bad things were when it was chosen."""
    states = {call["id"]: call["summary"]["colouring"] for call in patient.calls}
    data = ({"colour": chosen, "severity": each["severity"], "replaces": each["choices"]} for each in states.values())
    return BoardMove([Write(call=call, type="coloured", data=each) for call, each in zip(states, data, strict=True)])


def choose_hospital(patient: PatientEntry, hospital: str) -> BoardMove:
    """Settles two acceptances: every other hospital's bed is given up."""
    others = {
        each["id"] for each in acceptances(patient.inquiries) if plain_name(each["hospital"]) != plain_name(hospital)
    }
    asked = ((call["id"], each) for call in patient.calls for each in call["summary"]["inquiries"])
    return BoardMove(
        [
            Write(call=call, type="bed_released", data={"event": each["id"], "hospital": each["hospital"]})
            for call, each in asked
            if each["id"] in others
        ]
    )


def keep_beds(patient: PatientEntry) -> BoardMove:
    """Undoes `choose_hospital`."""
    asked = ((call["id"], each) for call in patient.calls for each in call["summary"]["inquiries"])
    return BoardMove([write for call, each in asked for write in undone(call, each.get("released", ()))])


def hand_over(patient: PatientEntry) -> BoardMove:
    """Each of the patient's calls records that the crew was told, and of which hospital."""
    told = {"calls": [call["id"] for call in patient.calls], "hospital": patient.bed.hospital or ""}
    earlier = {call["id"]: list(call["summary"]["news"].get("told_hospitals", ())) for call in patient.calls}
    return BoardMove(
        [Write(call=call, type="handed_over", data=told | {"follows": ids}) for call, ids in earlier.items()]
    )


def seen(unit: str, run: UnitRun | None) -> UnitSeen:
    return UnitSeen(unit=unit, run=run["id"] if run else None, status=status(run) if run else None)


def _sent(board: Board, call: str, unit: str, kind: str, **more: object) -> Write:
    items = completes(board.listings[call]["summary"]["needs"], board.kinds_sent(call), kind)
    data = {"unit": unit, "kind": kind, "items": items, **{key: value for key, value in more.items() if value}}
    if not board.listings[call]["summary"]["paper"]:
        runs = [trip.run for trip in board.roster.trips(unit)]
        followed = {name for run in runs for name in run.get("follows", ())}
        data["follows"] = sorted(run["id"] for run in runs if run["id"] not in followed)
    return Write(call=call, type="unit_sent", data=data)


def _moved(board: Board, trip: Trip, step: str, **more: object) -> Write:
    """A unit that leaves the scene names the calls that it was serving. A later one will need a unit of its own."""
    data = {"unit": trip.run["unit"], "run": trip.run["id"], "status": step, **more}
    if status_at(step) not in (DISPATCHED, ON_SCENE):
        data["covers"] = stamps(call for call in board.incident(trip.call["id"]).calls if serves(trip, call))
    return Write(call=trip.call["id"], type="unit_moved", data=data)


def undone(call: str, events: Iterable[str]) -> list[Write]:
    return [Write(call=call, type="undone", data={"event": event}) for event in events]
