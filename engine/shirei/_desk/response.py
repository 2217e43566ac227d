"""What was really sent or done for one call, for those who copy its record afterwards."""

from collections.abc import Sequence

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import DispatchLog
from shirei._calls.events import Event
from shirei._calls.runs import AMBULANCE, DIVERTED, UnitRun, carried, delivered, is_out, reached
from shirei._desk.plan import Needs
from shirei._local import UNIT_KINDS


def tick_events(events: Sequence[Event]) -> dict[str, Event]:
    """By item, the tap that ticked it, unless it has been unticked since."""
    ticks: dict[str, Event] = {}
    for event in events:
        if event["type"] == "ticked" and (item := event["data"].get("item")):
            if event["data"].get("done", True):
                ticks.setdefault(item, event)
            else:
                ticks.pop(item, None)
    return ticks


def sent_by_hand(call: CallState, needs: Needs, *, any_kind: bool) -> dict[str, int]:
    """When each kind of unit was sent, as far as ticks by hand say.

    With `any_kind`, a tick that has no rule in the plan stands for every other kind, so that a person can choose.
    """
    actions, planned, unplanned = call.rules.pack["actions"], dict[str, int](), dict[str, int]()
    for item, time in sorted(call.by_hand.made.items(), key=lambda tick: tick[1]):
        if kinds := needs.get(item) or ([item] if item in UNIT_KINDS else []):
            planned |= {kind: time for kind in kinds if kind not in planned}
        elif any_kind and (item not in actions or actions[item]["kind"] == "send"):
            unplanned = unplanned or dict.fromkeys(UNIT_KINDS, time)
    return planned | {kind: time for kind, time in unplanned.items() if kind not in planned}


def ambulances(log: DispatchLog) -> list[UnitRun]:
    """A headquarters may have its own name for the kind."""
    return [run for run in log.runs if run["kind"] == AMBULANCE or run["kind"] not in UNIT_KINDS]


def serving_ambulance(log: DispatchLog) -> UnitRun | None:
    """The one that got furthest with the patient, and of those the first. Not one that was taken from them."""

    def stayed(run: UnitRun) -> bool:
        had_finished = delivered(run) or (reached(run) and log.finish is not None)
        return not run.get("mistaken") and (DIVERTED not in run["times"] or had_finished)

    def progress(run: UnitRun) -> tuple[bool, ...]:
        return delivered(run), DIVERTED not in run["times"], carried(run), reached(run), is_out(run)

    return max(filter(stayed, ambulances(log)), key=progress, default=None)
