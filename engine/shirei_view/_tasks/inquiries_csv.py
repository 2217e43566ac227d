"""Inquiries of hospitals as CSV, one row to an inquiry, with its time."""

from collections.abc import Iterator
from typing import Any, Final

from shirei_view._call.render import Renderer
from shirei_view._tasks.csv_export import Cells, CsvCall, CsvExport, CsvTable, headed
from shirei_view._words.translator import Translator

COLUMNS: Final = {
    **headed("csv_", "label", "incident_label"),
    **headed("time_", "received"),
    **headed("csv_", "inquiry_number", "asked_at", "asked", "reply", "reason", "corrected", "paper", "id"),
}


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], _data: bytes) -> dict[str, object]:
    return CsvExport(renderer.hq, translator, request).write(CsvTable(COLUMNS, (), _rows))


def _rows(call: CsvCall) -> Iterator[Cells]:
    ui = call.export.translator.ui
    for number, inquiry in enumerate(sorted(call.log.inquiries, key=lambda each: each["at"]), 1):
        yield {
            **call.identity(),
            "received": call.time(call.events[0]["occurred"]),
            "inquiry_number": number,
            "asked_at": call.time(inquiry["at"]),
            "asked": inquiry["hospital"],
            "reply": ui(f"reply_{inquiry['reply']}"),
            "reason": inquiry["reason"] and ui(f"reason_{inquiry['reason']}"),
            "corrected": call.export.yes(inquiry["id"] in call.log.retimed),
        }
