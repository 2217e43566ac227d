"""The call slip: the record of one incident, in the order in which it is entered on the screen afterwards.

What only the book needs, such as its marks, is kept to one box at the foot.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Final

from shirei._calls.dispatch_log import CASUALTY_COLOURS, COLOURS, REASONS_TO_FINISH
from shirei._calls.inquiries import ACCEPTED, MOST_INQUIRIES, NO_ANSWER, REFUSAL_REASONS
from shirei._incident_types import SITUATION_DETAILS
from shirei_build._render.book import dispatch
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.forms import (
    TEMPLATE,
    BlankLines,
    FieldLine,
    FormField,
    tick_boxes,
    time_columns,
)
from shirei_build._render.book.model import BookSection, GridRow, Paragraph, bold, page_of
from shirei_build._render.book.pages import PaperSize
from shirei_build._render.book.templates import template_row, words
from shirei_build._render.common.slip_parts import SLIP_PARTS

SLIP: Final = "slip"
SLIP_GUIDE: Final = "slip_guide"
SLIP_PAPER: Final = PaperSize(210, 297, left=17, body=185, margin=7)
"""The loose slip has no thumb tabs to leave room for."""
_LABEL_SIZES: Final = (10, 9, 8)
_UNITS: Final = 3
_ONE_LINE: Final = 7
"""The height of a line of handwriting, in millimetres."""

_Lines = Sequence[FieldLine | BlankLines]


def slip_forms(edition: BookEdition) -> list[BookSection]:
    """One for each size of label, the largest first. The rest of the page goes to the answers and the notes."""
    parts, book, ui = {name: _PARTS[name](edition) for name in SLIP_PARTS}, _for_the_book(edition), edition.ui
    return [
        BookSection(SLIP, ui("slip_tab"), ui("slip_title"), "", _rows(parts, book, size), ui("back_tab"))
        for size in _LABEL_SIZES
    ]


def _rows(parts: Mapping[str, _Lines], book: _Lines, size: float) -> list[GridRow]:
    def row(number: int | None, lines: _Lines, *, fills: bool = False, goes_on: bool = False) -> GridRow:
        data = {"number": number, "lines": lines, "fills": fills, "goes_on": goes_on, "last": lines is book}
        return template_row(TEMPLATE, "part", data | {"size": size}, fills=fills)

    rows = []
    for number, (name, lines) in enumerate(parts.items(), 1):
        if name == "triage":
            rows += [row(number, lines[:1], fills=True), row(None, lines[1:], goes_on=True)]
        else:
            rows.append(row(number, lines, fills=name == "log"))
    return [*rows, row(None, book)]


def _received(edition: BookEdition) -> _Lines:
    ui = edition.ui
    when = FormField(ui("time_received"), 2, [each for unit in ui("form_date").split() for each in (7, unit)])
    return [FieldLine([when, FormField(ui("slip_serial")), FormField(ui("slip_taken_by"))], _ONE_LINE)]


def _caller(edition: BookEdition) -> _Lines:
    ui = edition.ui
    age = FormField(ui("age"), 4.9, [11, *tick_boxes([ui("form_years"), ui("months").lower()])])
    sex = FormField(ui("sex"), 4.2, tick_boxes(map(ui, ("male", "female", "sex_unknown"))), below=True)
    return [
        FieldLine([FormField(ui("place"), 1, tick_boxes([ui("confirm_place")]))], 14),
        FieldLine([FormField(ui("phone"), 4.9), age, sex], 10),
        FieldLine([FormField(ui("complaint"), 9.8), FormField(ui("name"), 4.2)], 10),
    ]


def _incident(edition: BookEdition) -> _Lines:
    ui, guides = edition.ui, edition.hq["incidents"]
    types = tick_boxes(edition.text(guide["label"]) for guide in guides["types"].values())
    situations = tick_boxes(edition.text(guides["situations"][name]["label"]) for name in SITUATION_DETAILS)
    counts = [each for colour in CASUALTY_COLOURS for each in (ui(f"casualty_{colour}"), 7)]
    return [
        FieldLine([FormField(ui("incident_type"), 1, types)]),
        FieldLine([FormField(ui("situation"), 1, situations)]),
        FieldLine([FormField(ui("casualties_counted"), 3, counts), FormField(ui("category"), 2)], _ONE_LINE),
    ]


def _triage(edition: BookEdition) -> _Lines:
    pack, ui = edition.pack, edition.ui
    actions = [_action(edition, name) for name in pack["actions"]]
    if "floor" in pack["always"]:
        actions.append(words(ui("every_call"), ui("floor"), bold(edition.label("levels", pack["always"]["floor"]))))
    told = tick_boxes(
        ui(f"mark_{sign}")
        if f"mark_{sign}" in edition.translator.interface
        else edition.text(pack["signs"][sign]["label"])
        for sign in edition.for_crew
    )
    colours = FormField(ui("colour"), 4.2, tick_boxes(ui(f"colour_{name}") for name in COLOURS), below=True)
    times = [FormField(ui("form_compressions"), 3.1), FormField(ui("form_newborn"), 2.5)]
    return [
        FieldLine([FormField(ui("form_answers"))], 12),
        FieldLine(
            [FormField(ui("form_levels"), 1, [_level(edition, name, n) for n, name in enumerate(pack["levels"], 1)])]
        ),
        *([FieldLine([FormField(ui("form_actions"), 1, actions)])] if actions else []),
        *([FieldLine([FormField(ui("form_crew"), 1, told)])] if told else []),
        FieldLine([*times, FormField(ui("form_override"), 4.2), colours], 9.5),
    ]


def _level(edition: BookEdition, name: str, rank: int) -> Paragraph:
    ui = edition.ui
    extra = [ui("beside_level")] if edition.pack["levels"][name]["beside"] else []
    extra += [ui("write_code") + "\u3000" * 8] if edition.has_determinants else []
    code, *label = (span.text for span in dispatch.chip(edition, name))
    return words(f"{rank}.□※□", bold(code), *label, *extra)


def _action(edition: BookEdition, name: str) -> str | Paragraph:
    pack, ui = edition.pack, edition.ui
    notes = [ui("every_call")] if name in pack["always"].get("actions", ()) else []
    notes += [ui("with_its_level")] if dispatch.comes_with_its_level(edition, name) else []
    notes += [ui("only_up_to", level=pack["actions"][name]["up_to"])] if "up_to" in pack["actions"][name] else []
    return " ".join([*tick_boxes([edition.label("actions", name)]), *notes])


def _units(edition: BookEdition) -> _Lines:
    columns = [FormField(edition.ui("form_unit"), 22), *time_columns(edition, _LABEL_SIZES[0])]
    return [BlankLines(columns, _UNITS, _ONE_LINE)]


def _hospitals(edition: BookEdition) -> _Lines:
    """There is a line for one inquiry more than those after which a patient is flagged."""
    ui = edition.ui
    numbers = [str(n) for n, _ in enumerate(REFUSAL_REASONS, 1)]
    columns = [
        FormField(ui("form_inquiry_time"), 21),
        FormField(ui("form_hospital"), 54),
        FormField(ui("form_reply"), 46, tick_boxes(ui(f"reply_{name}") for name in (ACCEPTED, NO_ANSWER))),
        FormField(ui("form_refused"), 45, numbers),
    ]
    reasons = [f"{n} {ui(f'reason_{name}')}" for n, name in zip(numbers, REFUSAL_REASONS, strict=True)]
    about = [FormField(ui("condition"), 5), FormField(ui("onset_time"), 4), FormField(ui("line_usual_doctor"), 6)]
    return [
        FieldLine(about, _ONE_LINE),
        BlankLines(columns, MOST_INQUIRIES + 1, _ONE_LINE),
        FieldLine([FormField("", 1, reasons)]),
    ]


def _times(edition: BookEdition) -> _Lines:
    ui = edition.ui
    own = [FormField(ui(f"time_{name}"), 2) for name in ("recognised", "ended")]
    rung = [FormField(ui("time_called_back"), 2.6), FormField(ui("time_no_answer"), 3.6)]
    return [FieldLine([*own, *rung, FormField(ui("time_notified", who=ui("purpose_police")), 2.4)], 9)]


def _log(edition: BookEdition) -> _Lines:
    ui = edition.ui
    outcomes = [*(ui(f"why_{name}").replace("\u200b", "") for name in REASONS_TO_FINISH), ui("outcome_no_dispatch")]
    return [
        FieldLine([FormField(ui("form_outcome"), 1, tick_boxes(outcomes))]),
        FieldLine([FormField(ui("form_notes"))], _ONE_LINE),
    ]


def _for_the_book(edition: BookEdition) -> _Lines:
    ui = edition.ui
    beside = [ui("form_beside")] if edition.has_levels_beside else []
    rules = words(ui("form_levels_how"), *beside, ui("form_guide"), page_of(SLIP_GUIDE))
    marks = tick_boxes(name for sign, name in edition.marks.items() if sign not in edition.for_crew)
    return [
        FieldLine([FormField(ui("form_book"), note=rules)]),
        *([FieldLine([FormField(ui("form_marks"), 1, marks)])] if marks else []),
        FieldLine([FormField(ui("form_kept"), 3), FormField(ui("slip_return"), 2)], 10),
    ]


_PARTS: Final[Mapping[str, Callable[[BookEdition], _Lines]]] = {
    "received": _received,
    "caller": _caller,
    "incident": _incident,
    "triage": _triage,
    "units": _units,
    "hospitals": _hospitals,
    "times": _times,
    "log": _log,
}
