"""Calls as CSV, one row to a call. The page sends them a few at a time, and each pack once."""

from collections.abc import Sequence
from typing import Any, Final

from shirei._calls import events as fields
from shirei._calls.call import CallState
from shirei._calls.dispatch_log import read_log
from shirei._calls.event_types import ShownData
from shirei._calls.events import Event
from shirei._calls.inquiries import Inquiry, accepting_hospital
from shirei._calls.runs import DIVERTED, FREE, STATUSES, UnitRun, is_out
from shirei._errors import InputError
from shirei._protocol.pack import Pack
from shirei._protocol.patient import SEXES
from shirei._records.reader import read_pack
from shirei._records.replaying import replay_record
from shirei_view._call.render import Renderer
from shirei_view._words.describe import card_name
from shirei_view._words.spreadsheet import BOM, Cell, line, local_time
from shirei_view._words.translator import Translator

PERSONAL: Final = (fields.PLACE, fields.PHONE, fields.NAME, fields.COMPLAINT, fields.OVERRIDE_REASON)
COLUMNS: Final = (
    *("label", "received", "ended", "outcome", "level", "codes", "actions", "cards", "overridden", "age", "sex"),
    *PERSONAL,
    *("units", *STATUSES, "no_unit", "hospital", "inquiry_count", "inquiries"),
    *("paper", "joined", "pack", "version", "id"),
)

_packs: dict[str, Pack] = {}


def run(_renderer: Renderer, translator: Translator, request: dict[str, Any], _data: bytes) -> dict[str, object]:
    _packs.update({name: pack for name, text in request["packs"].items() if (pack := read_pack(name, text))})
    columns = [name for name in COLUMNS if request["personal"] or name not in PERSONAL]
    lines = [BOM + line(translator.ui(f"csv_{name}") for name in columns)] if request["heading"] else []
    problems: list[str] = []
    for record in request["calls"]:
        events: list[Event] = record["events"]
        cells = _recorded(events, request["utcOffset"], translator)
        try:
            if pack := _packs.get(events[0]["data"]["hash"]):
                cells |= _triaged(replay_record(pack, events)[0], translator)
        except InputError as error:
            problems.append(translator.message(error.message))
        lines.append(line(cells.get(name) for name in columns))
    return {"text": "".join(lines), "problems": problems}


def _triaged(call: CallState, translator: Translator) -> dict[str, Cell]:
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


def _recorded(events: Sequence[Event], utc_offset: int, translator: Translator) -> dict[str, Cell]:
    """The cells that need no pack. The result is the one last shown, which `_triaged` replaces if there is a pack."""
    opened = events[0]["data"]
    offset = opened.get("utcOffset", utc_offset)
    noted = {event["data"]["field"]: event["data"]["text"] for event in events if event["type"] == "noted"}
    shown = next((event["data"] for event in reversed(events) if event["type"] == "shown"), ShownData())
    log, closed = read_log(events), None
    for event in events:
        if event["type"] in ("closed", "reopened"):
            closed = (closed or event) if event["type"] == "closed" else None
    sex, link = noted.get(fields.SEX), log.link
    return {
        "label": opened["label"],
        "received": local_time(events[0]["occurred"], offset),
        "ended": local_time(closed["occurred"] if closed else None, offset),
        "outcome": translator.ui(f"outcome_{closed['data']['outcome']}" if closed else "in_progress"),
        "level": shown.get("level"),
        "codes": translator.listing(shown.get("codes", [])),
        "actions": translator.listing(shown.get("actions", [])),
        "age": _whole_years(noted),
        "sex": translator.ui(sex if sex in SEXES else "sex_unknown") if sex else None,
        **{name: noted.get(name) for name in PERSONAL},
        "units": translator.listing([_unit(each, translator) for each in log.runs]),
        **{status: local_time(_time(log.runs, status), offset) for status in STATUSES},
        "no_unit": local_time(log.no_unit, offset),
        "hospital": accepting_hospital(log.inquiries),
        "inquiry_count": len(log.inquiries),
        "inquiries": translator.listing([_inquiry(each, translator) for each in log.inquiries]),
        "paper": translator.ui("csv_yes") if opened.get("paper") else None,
        "joined": f"{translator.ui('join_' + link['how'])} {link['into']}" if link else None,
        "pack": opened["pack"],
        "id": events[0]["call"],
    }


def _whole_years(noted: dict[str, str]) -> Cell:
    try:
        age = fields.typed_age(noted)
    except InputError:
        return noted[fields.AGE]
    return None if age is None else int(age)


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
