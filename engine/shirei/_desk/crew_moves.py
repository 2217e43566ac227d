"""The events that a crew's code, its undo and the settling of a difference record. They keep the board's promises."""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

from shirei._calls.crew_reports import (
    CREW_STEPS,
    OUTCOME,
    REPORTED,
    fits_trip,
    inquiries_in,
    pair_inquiries,
    plain_name,
    run_of,
)
from shirei._calls.dispatch_log import COLOURS, DONE, PATIENT, SCENE, DispatchLog, apply_to_log
from shirei._calls.events import Event, new_event
from shirei._calls.runs import AMBULANCE, DISPATCHED, FREE, UnitRun, carried, is_out, status_at
from shirei._desk import moves
from shirei._desk.board import Board
from shirei._desk.crew_code import CrewCode, short_id
from shirei._desk.crew_differences import CrewDifference
from shirei._desk.listing import MINUTE, Listing
from shirei._desk.moves import BoardMove, Write
from shirei._desk.patients import NEVER_CARRY, serves
from shirei._desk.roster import Trip

CLOCKS_AGREE: Final = 2 * MINUTE
"""The phone draws its code afresh twice a minute."""


class CrewTarget(NamedTuple):
    """The call that a code is recorded on, and its trip. With no `run`, the code adds one."""

    call: Listing
    run: UnitRun | None


def calls_named(board: Board, code: CrewCode) -> list[Listing]:
    """Two desks can have given one label."""
    if code.call:
        return [board.listings[code.call]] if code.call in board.listings else []
    return board.numbered(code.label)


def targets(board: Board, code: CrewCode, calls: Sequence[Listing]) -> tuple[list[CrewTarget], bool]:
    """What the code could be about, and whether that is certain. If not, a person chooses."""
    trips = [CrewTarget(*trip) for call in calls for trip in board.incident(call["id"]).trips]
    patient = {each["id"] for call in calls for each in board.patient(call["id"])}
    named = [each for each in trips if each.run and plain_name(each.run["unit"]) == plain_name(code.unit)]
    exact = [each for each in named if each.run and code.run in map(short_id, each.run["steps"][DISPATCHED])]
    # An ambulance's trip to another patient of the incident is another job.
    own = [e for e in exact or named if e.call["id"] in patient or (e.run and e.run["kind"] != AMBULANCE)]
    if len(own) == 1 and len(calls) == 1 and (exact or not code.run):
        return own, True
    ended = any(status_at(step) == FREE for step in CREW_STEPS if step in code.times)
    busy = plain_name(code.unit) in map(plain_name, board.out)
    added = [CrewTarget(call, None) for call in calls if not own and (ended or not busy)]
    return [*trips, *added], len(added) == 1 and not trips and not board.local["units"]


def earlier_report(log: DispatchLog, code: CrewCode) -> Event | None:
    return next((report for report in log.crew.reports if report["data"]["job"] == code.job), None)


def scans_of(log: DispatchLog, job: str) -> list[Event]:
    return [event for event in log.events if event["id"] in log.crew.scans and event["data"]["job"] == job]


def known_shift(code: CrewCode, earlier: Event | None, now: int) -> int | None:
    """What to add to the phone's times. None if a person must say: the clock is wrong, or the code is old."""
    if earlier and all(_kept_time(earlier, item, time) is not None for item, time in code.times.items()):
        return 0
    shifts = [*(earlier["data"].get("shifts", {}).values() if earlier else ()), 0]
    return next((shift for shift in shifts if not code.times or abs(now - code.drawn - shift) <= CLOCKS_AGREE), None)


def merge(board: Board, code: CrewCode, target: CrewTarget, log: DispatchLog, shift: int, now: int) -> BoardMove:
    """`log` is that of the target's call."""
    call, run, earlier = target.call, target.run, earlier_report(log, code)
    times = {item: _kept_time(earlier, item, time) or max(0, time + shift) for item, time in code.times.items()}
    shifts = {item: times[item] - time for item, time in code.times.items() if times[item] != time}
    received = min(each["opened"] for each in board.incident(call["id"]).calls)
    held = [item for item, time in times.items() if not received - CLOCKS_AGREE <= time <= now + CLOCKS_AGREE]
    listed = {plain_name(each["name"]): each["name"] for each in board.local["hospitals"]}
    data: dict[str, object] = {"job": code.job, "revision": code.revision}
    if earlier and "run" not in earlier["data"] and run_of(earlier, log.runs) == run:
        data |= {"unit": earlier["data"]["unit"], "kind": earlier["data"].get("kind", "")}
    elif run:
        data |= {"unit": run["unit"], "run": run["id"]}
    else:
        unit = next((each for each in board.local["units"] if plain_name(each["name"]) == plain_name(code.unit)), None)
        data |= {"unit": unit["name"] if unit else code.unit, "kind": unit["kind"] if unit else AMBULANCE}
    if "run" not in data:  # Nobody recorded the order, so its time is the earliest that is known.
        stamped = (time for item, time in times.items() if item not in held)
        times[DISPATCHED] = min((*call["summary"]["ticks"].values(), *stamped), default=now)
    if code.why:
        data["why"], needs = code.why, board.entry(call["id"]).open_needs
        data |= {"part": PATIENT} if SCENE in needs else {}
        if OUTCOME not in held and (code.why == DONE or not speaks_for_patient(board, target)):
            held.append(OUTCOME)
    if code.seen:
        served = (c for c in board.patient(call["id"]) if run is None or _may_serve(Trip(call, run), c, earlier))
        data["covers"] = {c["id"]: code.seen[name] for c in served if (name := short_id(c["id"])) in code.seen}
    hospitals = {item: listed.get(plain_name(name), name) for item, name in code.hospitals.items()}
    data |= {"times": times, "hospitals": hospitals, "replies": code.replies, "for_arrest": code.for_arrest}
    data |= {"shifts": shifts, "held": held, "elsewhere": _on_other_calls(board, call, data)}
    write = Write(call=call["id"], type=REPORTED, data=data)
    # A later code may withdraw the end of a trip whose unit has been sent out again. The desk's end then stands.
    after = _after(log, [write])
    return BoardMove([*(_ended(call, each) for each in log.runs if _is_put_on_two_trips(board, each, after)), write])


def _ended(call: Listing, run: UnitRun) -> Write:
    end = next(step for step in run["times"] if status_at(step) == FREE)
    moved = {"unit": run["unit"], "run": run["id"], "status": end, "covers": run["covers"] or {}}
    return Write(call=call["id"], type="unit_moved", data=moved, occurred=run["times"][end])


def speaks_for_patient(board: Board, target: CrewTarget) -> bool:
    """Whether this crew's outcome is the patient's: theirs is the one ambulance, and there is one casualty."""
    patient, run = board.entry(target.call["id"]), target.run
    others = [each for _, each in patient.trips if run is None or each["id"] != run["id"]]
    rivals = any(carried(each) or (is_out(each) and each["kind"] not in NEVER_CARRY) for each in others)
    summaries = [call["summary"] for call in patient.calls]
    counted = max(sum(each["casualties"].get(colour, 0) for colour in COLOURS) for each in summaries)
    wanted = max((kinds.count(AMBULANCE) for each in summaries for kinds in each["needs"].values()), default=0)
    carries = run is None or run["kind"] == AMBULANCE
    return patient.has_patient and carries and not rivals and max(counted, wanted) <= 1


def withdraw(board: Board, call: Listing, log: DispatchLog, report: Event) -> BoardMove | None:
    """Takes back a code, whichever desks scanned it. None if that would put its unit on two trips."""
    scans = (e for e in scans_of(log, report["data"]["job"]) if e["data"]["revision"] == report["data"]["revision"])
    writes = moves.undone(call["id"], (each["id"] for each in scans))
    after = _after(log, writes)
    if any(_is_put_on_two_trips(board, run, after) for run in log.runs):
        return None
    return BoardMove(writes, next((moves.seen(r["unit"], None) for r in log.runs if _is_out_again(r, after)), None))


def decline(call: Listing, difference: CrewDifference) -> BoardMove:
    data = {"event": difference.id, "value": difference.theirs}
    return BoardMove([Write(call=call["id"], type="crew_declined", data=data)])


def take(board: Board, call: Listing, log: DispatchLog, difference: CrewDifference) -> BoardMove | None:
    """Makes the record say what the crew does. None where that needs more than a tap."""
    report, item, run = difference.report, difference.item, run_of(difference.report, log.runs)
    impossible = item in report["data"].get("held", ())
    if difference.kind == "inquiry":
        asked = inquiries_in(report)[item]
        data = {key: value for key, value in asked.items() if key not in ("id", "at")}
        twin = log.crew.twins.get(asked["id"])
        entered = Write(call=call["id"], type="inquired", data=data)
        if impossible:  # It is entered at the present time, so it will not be paired with the crew's.
            return BoardMove([entered, *decline(call, difference).writes])
        return BoardMove([*moves.undone(call["id"], [twin] if twin else []), {**entered, "occurred": asked["at"]}])
    if difference.kind == "outcome" and speaks_for_patient(board, CrewTarget(call, run)):
        return moves.finish(board.entry(call["id"]), difference.theirs)
    if difference.kind != "time" or run is None or impossible:
        return None
    time = int(difference.theirs)
    if item in run["times"]:
        return BoardMove([Write(call=call["id"], type="retimed", data={"event": run["steps"][item][0], "time": time})])
    if not fits_trip(item, time, run):
        return None
    moved = moves.move(board, Trip(call, run), item)
    return moved._replace(writes=[{**moved.writes[0], "occurred": time}])


def _kept_time(earlier: Event | None, item: str, stamped: int) -> int | None:
    """A stamp that an earlier code had keeps the correction that it got then."""
    time = earlier["data"]["times"].get(item) if earlier else None
    return time if earlier and time == stamped + earlier["data"].get("shifts", {}).get(item, 0) else None


def _may_serve(trip: Trip, call: Listing, earlier: Event | None) -> bool:
    return serves(trip, call) or bool(earlier and call["id"] in earlier["data"].get("covers", ()))


def _on_other_calls(board: Board, call: Listing, data: Mapping[str, object]) -> list[str]:
    """The inquiries that the desk entered on another call about this patient, which this call's log cannot see."""
    theirs = inquiries_in(new_event(REPORTED, data))
    others = [i for each in board.patient(call["id"]) if each["id"] != call["id"] for i in each["summary"]["inquiries"]]
    paired = pair_inquiries(theirs.values(), others)
    return [item for item, inquiry in theirs.items() if inquiry["id"] in paired]


def _after(log: DispatchLog, writes: Sequence[Write]) -> DispatchLog:
    for write in writes:
        log = apply_to_log(log, new_event(write["type"], write["data"]))
    return log


def _is_out_again(run: UnitRun, log: DispatchLog) -> bool:
    return not is_out(run) and any(each["id"] == run["id"] and is_out(each) for each in log.runs)


def _is_put_on_two_trips(board: Board, run: UnitRun, log: DispatchLog) -> bool:
    busy = run["unit"] in board.out or run["unit"] in board.off or moves.is_followed(board, run)
    return busy and _is_out_again(run, log)
