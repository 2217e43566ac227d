"""The summary of a shift, or of any period. The page sends the stored listings a few at a time."""

import json
from datetime import datetime, timedelta, timezone
from typing import Any, Final

from shirei._desk.board import Board
from shirei._desk.listing import SUMMARY_FORMAT, Listing
from shirei._desk.patients import LEFT, SERVED, PatientEntry
from shirei._desk.period import PeriodTotals, disasters
from shirei._errors import InputError
from shirei._local import empty_local
from shirei._messages import Message
from shirei_view._call.render import Renderer
from shirei_view._desk.board_rows import patient_facts
from shirei_view._words.hq_name import hq_name
from shirei_view._words.incidents import type_label
from shirei_view._words.translator import Translator

_MOST_ON_SCREEN: Final = 30


class _ShiftReport:
    def __init__(self, request: dict[str, Any], language: str) -> None:
        self.totals = PeriodTotals(request["start"], request["end"], language)
        self.on_board: dict[str, Listing] = {}
        self.lines: dict[str, dict[str, Any]] = {}
        """By call, the time and text of the last line of its log."""

    def render(self, renderer: Renderer, translator: Translator, request: dict[str, Any]) -> dict[str, str]:
        local = json.loads(request["local"]) if request["local"] else empty_local()
        read = {name: call for name, call in self.on_board.items() if _is_read(call)}
        board = Board(read, request["watched"], local, (), request["now"])
        board.disaster = request["disaster"]
        zone = timezone(timedelta(minutes=request["utcOffset"]))

        def clock(time: int, form: str = "%H:%M") -> str:
            return datetime.fromtimestamp(time / 1000, zone).strftime(form)

        def last_line(patient: PatientEntry) -> dict[str, Any] | None:
            lines = (line for call in board.incident(patient.id).calls if (line := self.lines.get(call["id"])))
            return max(lines, key=lambda line: line["at"], default=None)

        values = {
            "facts_of": lambda patient: patient_facts(board, patient, renderer.hq, translator, longest=None),
            "last_line": last_line,
            "translator": translator,
            "hq": hq_name(renderer.hq, local, translator),
            "clock": clock,
            "type_label": lambda kind: type_label(renderer.hq, kind, translator),
            "totals": self.totals,
            "disasters": disasters(request["declarations"], self.totals.start, self.totals.end),
            "board": board,
            "waiting": [each for each in board.patients if each.state not in (SERVED, LEFT)],
            "served": [each for each in board.patients if each.state in (SERVED, LEFT)],
            "unread": [call for name, call in self.on_board.items() if name not in read and name in board.watched],
        }
        template = renderer.templates.get_template("desk/shift.html")
        return {"screen": template.render(values, most=_MOST_ON_SCREEN), "print": template.render(values, most=None)}


_under_way: list[_ShiftReport] = []


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], _data: bytes) -> dict[str, str] | None:
    if request["step"] == "open":
        _under_way[:] = [_ShiftReport(request, translator.language)]
    elif not _under_way:
        raise InputError(Message("the summary was interrupted; ask for it again"))
    elif request["step"] == "period":
        _under_way[0].totals.add(request["rows"])
    elif request["step"] == "board":
        _under_way[0].on_board |= {row["id"]: row for row in request["rows"]}
        _under_way[0].lines |= request["lines"]
    else:
        return _under_way.pop().render(renderer, translator, request)
    return None


def _is_read(call: Listing) -> bool:
    return bool(call["summary"]) and call["summary"].get("format") == SUMMARY_FORMAT
