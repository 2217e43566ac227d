"""The columns of the calls' CSV that say what was really done, and when. Release 1's say what was indicated."""

from typing import Final

from shirei._calls.call import CallState
from shirei._calls.inquiries import ACCEPTED
from shirei._calls.runs import AMBULANCE, DISPATCHED, DIVERTED, TRIP_TIMES
from shirei._desk.incident_rules import incident_needs
from shirei._desk.plan import Needs, units_needed
from shirei._desk.response import ambulances, sent_by_hand, serving_ambulance, tick_events
from shirei._local import empty_local
from shirei_view._tasks.csv_export import Cells, CsvCall, headed
from shirei_view._words.response import step_label, tick_label

RESPONSE_COLUMNS: Final = headed(
    "csv_", "done", "not_done", "ambulance", *(f"ambulance_{step}" for step in TRIP_TIMES), "taken_to"
)


def response_cells(call: CsvCall) -> Cells:
    state, hq, translator = call.state, call.export.hq, call.export.translator
    translator = translator._replace(options=state.rules.options) if state else translator
    pack, needs = (state.rules.pack, _needs(call, state)) if state else (None, {})
    done = _done(call, state) if state else {item: tap["occurred"] for item, tap in tick_events(call.events).items()}
    indicated = dict.fromkeys((*(state.triage().result.actions if state else ()), *needs))
    sent = []
    for run in call.log.runs:
        ended = step_label(run, DIVERTED, translator) if DIVERTED in run["times"] else ""
        sent.append((run["times"][DISPATCHED], run["unit"] + (ended and translator.ui("then_bracket", words=ended))))
    ambulance = serving_ambulance(call.log)
    times = ambulance["times"] if ambulance else {}
    if state and not ambulances(call.log) and (ticked := sent_by_hand(state, needs, any_kind=False).get(AMBULANCE)):
        times = {DISPATCHED: ticked}
    return {
        "done": call.timed([*sent, *((time, tick_label(item, pack, hq, translator)) for item, time in done.items())]),
        "not_done": translator.listing([tick_label(it, pack, hq, translator) for it in indicated if it not in done]),
        "ambulance": ambulance["unit"] if ambulance else None,
        **{f"ambulance_{step}": call.time(time) for step, time in times.items()},
        "taken_to": call.hospital,
    }


def _needs(call: CsvCall, state: CallState) -> Needs:
    """By the pack's own plan, since the local one may have changed since the call."""
    local, result, log = empty_local(), state.triage().result, call.log
    for_type = incident_needs(call.export.hq, local, log.incident, log.details)
    return for_type | (units_needed(state.rules.pack, local, result) if result.level or not for_type else {})


def _done(call: CsvCall, state: CallState) -> dict[str, int]:
    """As in the hand-over, a hospital's acceptance does for a tick of finding one."""
    actions, found = state.rules.pack["actions"], [it["at"] for it in call.log.inquiries if it["reply"] == ACCEPTED]
    beds = (name for name in state.triage().result.actions if found and actions[name]["kind"] == "hospital")
    return {name: min(found) for name in beds} | dict(state.ticks)
