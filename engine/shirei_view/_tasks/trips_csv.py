"""Units' trips as CSV, one row to a trip, with the times of the national record."""

from collections.abc import Iterator
from typing import Any, Final

from shirei._calls import events as fields
from shirei._calls.runs import DIVERTED, STEPS, carried
from shirei._desk.incident_rules import agreed_hospital
from shirei_view._call.render import Renderer
from shirei_view._tasks.csv_export import Cells, CsvCall, CsvExport, CsvTable, headed
from shirei_view._words.translator import Translator

COLUMNS: Final = {
    **headed("csv_", "label", "incident_label", "unit", "unit_kind", "aid"),
    **headed("time_", "received", "recognised", *STEPS),
    **headed("csv_", "hospital", "incident", "category", fields.PLACE, "destination", "corrected", "paper", "id"),
    **headed("time_", "mistaken"),
}


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], _data: bytes) -> dict[str, object]:
    return CsvExport(renderer.hq, translator, request).write(CsvTable(COLUMNS, (fields.PLACE, "destination"), _rows))


def _rows(call: CsvCall) -> Iterator[Cells]:
    export, log = call.export, call.log
    shared = [call.events[0]["id"], *(event["id"] for event in log.events if event["type"] == "recognised")]
    for trip in log.runs:
        events = (*shared, *(names[0] for names in trip["steps"].values()))
        yield {
            **call.identity(),
            "unit": trip["unit"],
            "unit_kind": export.translator.kind(trip["kind"]),
            "aid": export.yes(trip["aid"]),
            "received": call.time(call.events[0]["occurred"]),
            "recognised": call.time(log.recognised),
            **{step: call.time(time) for step, time in trip["times"].items()},
            **({DIVERTED: None, "mistaken": call.time(trip["times"].get(DIVERTED))} if trip.get("mistaken") else {}),
            "hospital": call.hospital if carried(trip) else None,
            "destination": agreed_hospital(log.incident, call.noted),
            fields.PLACE: call.noted.get(fields.PLACE),
            "corrected": export.yes(any(name in log.retimed for name in events)),
        }
