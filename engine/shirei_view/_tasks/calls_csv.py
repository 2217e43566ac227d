"""Calls as CSV, one row to a call. The columns here are release 1's, and keep their order and meaning."""

from collections.abc import Sequence
from typing import Any, Final

from shirei._calls import events as fields
from shirei._calls.call import CallState
from shirei._calls.event_types import ShownData
from shirei._calls.inquiries import Inquiry, accepting_hospital
from shirei._calls.replay import closing
from shirei._calls.runs import DIVERTED, FREE, STATUSES, UnitRun, is_out
from shirei._errors import InputError
from shirei._protocol.patient import SEXES
from shirei_view._call.render import Renderer
from shirei_view._tasks.calls_csv_additions import ADDED_COLUMNS, ADDED_PERSONAL, added_cells
from shirei_view._tasks.calls_csv_response import RESPONSE_COLUMNS, response_cells
from shirei_view._tasks.csv_export import Cells, CsvCall, CsvExport, CsvTable, headed
from shirei_view._words.age import decade_words
from shirei_view._words.describe import card_name
from shirei_view._words.spreadsheet import Cell
from shirei_view._words.translator import Translator

PERSONAL: Final = (fields.PLACE, fields.PHONE, fields.NAME, fields.COMPLAINT, fields.OVERRIDE_REASON)
COLUMNS: Final = (
    *("label", "received", "ended", "outcome", "level", "codes", "actions", "cards", "overridden", "age", "sex"),
    *PERSONAL,
    *("units", *STATUSES, "no_unit", "hospital", "inquiry_count", "inquiries"),
    *("paper", "joined", "pack", "version", "id"),
)


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], _data: bytes) -> dict[str, object]:
    table = CsvTable(headed("csv_", *COLUMNS) | ADDED_COLUMNS | RESPONSE_COLUMNS, (*PERSONAL, *ADDED_PERSONAL), _row)
    return CsvExport(renderer.hq, translator, request).write(table)


def _row(call: CsvCall) -> list[Cells]:
    translator = call.export.translator
    triaged = _triaged(call.state, translator) if call.state else {}
    return [call.identity() | _recorded(call, translator) | triaged | added_cells(call) | response_cells(call)]


def _triaged(call: CallState, translator: Translator) -> Cells:
    pack, result = call.rules.pack, call.triage().result
    translator = translator._replace(options=call.rules.options)
    return {
        "level": translator.text(pack["levels"][result.level]["label"]) if result.level else None,
        "codes": None if "derived_levels" in pack else translator.listing(result.codes),
        "actions": translator.listing([translator.text(pack["actions"][name]["label"]) for name in result.actions]),
        "cards": translator.listing([card_name(pack["cards"][name], translator) for name in call.walk.cards]),
        "overridden": translator.ui("csv_yes") if call.overridden else None,
        "version": f"{pack['version']} ({pack['hash'][:8]})",
    }


def _recorded(call: CsvCall, translator: Translator) -> Cells:
    """The cells that need no pack. The result is the one last shown, which `_triaged` replaces if there is a pack."""
    events, noted, log, closed = call.events, call.noted, call.log, closing(call.events)
    shown = next((event["data"] for event in reversed(events) if event["type"] == "shown"), ShownData())
    sex, link = noted.get(fields.SEX), log.link
    return {
        "received": call.time(events[0]["occurred"]),
        "ended": call.time(closed["occurred"] if closed else None),
        "outcome": translator.ui(f"outcome_{closed['data']['outcome']}" if closed else "in_progress"),
        "level": shown.get("level"),
        "codes": translator.listing(shown.get("codes", [])),
        "actions": translator.listing(shown.get("actions", [])),
        "age": _age(noted, translator),
        "sex": translator.ui(sex if sex in SEXES else "sex_unknown") if sex else None,
        **{name: noted.get(name) for name in PERSONAL},
        "units": translator.listing([_unit(each, translator) for each in log.runs]),
        **{status: call.time(_time(log.runs, status)) for status in STATUSES},
        "no_unit": call.time(log.no_unit),
        "hospital": accepting_hospital(log.inquiries),
        "inquiry_count": len(log.inquiries),
        "inquiries": translator.listing([_inquiry(each, translator) for each in log.inquiries]),
        "joined": f"{translator.ui('join_' + link['how'])} {link['into']}" if link else None,
        "pack": call.opened["pack"],
    }


def _age(noted: dict[str, str], translator: Translator) -> Cell:
    try:
        age = fields.typed_age(noted)
    except InputError:
        return noted[fields.AGE]
    if age.decade:
        return decade_words(age.decade, translator)
    return None if age.years is None else int(age.years)


def _time(runs: Sequence[UnitRun], status: str) -> int | None:
    """When the first unit reached this status. For `free`, it is when the last unit did."""
    times = [each["times"][status] for each in runs if status in each["times"]]
    if status != FREE:
        return min(times, default=None)
    return None if any(map(is_out, runs)) else max(times, default=None)


def _unit(trip: UnitRun, translator: Translator) -> str:
    notes = {"aid": trip["aid"], "status_diverted": DIVERTED in trip["times"]}
    return trip["unit"] + "".join(f" ({translator.ui(key)})" for key, applies in notes.items() if applies)


def _inquiry(inquiry: Inquiry, translator: Translator) -> str:
    reason = f" ({translator.ui('reason_' + inquiry['reason'])})" if inquiry["reason"] else ""
    return f"{inquiry['hospital']} {translator.ui('reply_' + inquiry['reply'])}{reason}"
