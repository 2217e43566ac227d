"""Renders an incident's log, for the screen and for print."""

from typing import NamedTuple

from shirei._desk.incident_log import LogEntry, call_entries
from shirei_view._desk.page import CallPanel, Printable
from shirei_view._words.incidents import category_label, purpose_label, type_label


class LogRow(NamedTuple):
    entry: LogEntry
    label: str
    """That of its call."""
    words: str


def sheet(panel: CallPanel) -> Printable:
    rows = [
        LogRow(entry, each.row["label"], _words(entry, each))
        for each in panel.incident_panels
        for entry in call_entries(each.row["id"], each.record["events"], each.call.dispatch_log)
    ]
    rows.sort(key=lambda row: row.entry.at)
    return Printable(panel.part("log", rows=rows), panel.part("log-print", rows=rows, hq=panel.page.hq_name()))


def _words(entry: LogEntry, panel: CallPanel) -> str:
    ui, data = panel.translator.ui, entry.data

    def named(prefix: str, key: str, otherwise: str = "") -> str:
        """A value from a later version is its own name."""
        value = str(data.get(key) or otherwise)
        return ui(prefix + value) if prefix + value in panel.translator.interface else value

    def detailed(words: str, detail: str) -> str:
        return words + ui("then_bracket", words=detail) if detail else words

    match entry.kind:
        case "line":
            return data["text"] or ui("log_erased")
        case "opened":
            name = data.get("operator")
            return detailed(ui("log_opened"), ui("log_taken_by", name=name) if name else "")
        case "level":
            level = panel.call.rules.pack["levels"].get(data["level"])
            return ui("log_level", what=panel.translator.text(level["label"]) if level else data["level"])
        case "unit":
            return f"{detailed(data['unit'], ui('aid') if data['aid'] else '')} {named('time_', 'status')}"
        case "inquiry":
            reply = detailed(named("reply_", "reply"), named("reason_", "reason"))
            return ui("log_inquiry", what=f"{data['hospital']} {reply}")
        case "bed_released":
            return ui("log_bed_released", what=data.get("hospital", ""))
        case "classified" if "category" in data:
            return ui("log_category", what=category_label(data["category"], panel.translator) or ui("nothing"))
        case "classified":
            return ui("log_classified", what=type_label(panel.hq, data["incident"], panel.translator))
        case "counted":
            return ui("log_counted", what=named("casualty_", "colour"), n=data["count"])
        case "notified":
            return ui("log_notified", what=purpose_label(data["who"], panel.translator))
        case "coloured":
            return ui("log_coloured", what=named("colour_", "colour", "none"))
        case "called_back":
            return ui("log_called_back", what=named("callback_", "reply", "answered"))
        case "joined":
            into = panel.board.listings.get(data["into"])
            return detailed(named("join_", "how"), into["label"] if into else "")
        case "closed":
            return detailed(ui("log_closed"), named("outcome_", "outcome"))
        case "finished":
            return detailed(
                ui("outcome_proposed" if entry.data.get("proposed") else "log_finished"), named("why_", "why")
            )
        case kind:
            return ui(f"log_{kind}")
