"""Renders the board: its filters, the rows that are in view, the roster, and the details of one patient."""

from collections.abc import Collection
from typing import Final, NamedTuple, TypedDict

from shirei._calls.dispatch_log import CASUALTY_COLOURS, COLOURS, DONE, MEDICAL, REASONS_TO_FINISH
from shirei._calls.runs import delivered
from shirei._desk.patient_index import FINISHED, GROUPS, BoardQuery, PatientIndex
from shirei._desk.patients import urgency
from shirei_view._desk import disaster
from shirei_view._desk.board_rows import PatientRow, counted_call, patient_row
from shirei_view._desk.page import BoardRequest, DeskPage
from shirei_view._words.incidents import type_label

_STATE_FLAGS: Final = ("conflict", "no_unit", "unaccounted")
"""These stand where the unit would."""


class BoardWindow(TypedDict):
    """Where the rendered rows stand in the whole list."""

    first: int
    total: int
    unsorted: bool
    """The order is being held, and is no longer that of urgency."""


class _Slot(NamedTuple):
    position: int
    name: str
    row: PatientRow | None
    """None if the call has been joined to another patient's since the order was taken."""


class _RowGroup(NamedTuple):
    """Rows of one incident that stand together."""

    incident: str | None
    hook: bool
    """It is the one element of its incident that has `data-incident`."""
    slots: list[_Slot]


class _FilterOption(NamedTuple):
    tag: str
    label: str
    patients: int


def render(page: DeskPage, asked: BoardRequest, sheets: Collection[str]) -> tuple[dict[str, str], BoardWindow]:
    """`sheets` are those that open from a patient's details."""
    index, query = page.live.index, BoardQuery(asked["search"], asked["group"], asked["level"], asked["type"])
    order = page.live.order(query, asked["sorting"])
    total = len(order.rows)
    first = max(0, min(asked["first"], total - asked["count"]))
    slots = [
        _Slot(position, name, patient_row(page, index.patients[name]) if name in index.patients else None)
        for position, name in enumerate(order.rows[first : first + asked["count"]], first + 1)
    ]
    counts = {group: index.count(group) for group in GROUPS}
    options = {"level": _levels(page, index, query.level), "type": _types(page, index, query.type)}
    opened = page.board.entry(asked["patient"]).id if asked["patient"] in page.listings else None
    listed = {"total": total, "narrowed": any(query), "open": opened}
    parts = {
        "board-filters": page.part("board-filters", query=query, counts=counts, options=options, order=order),
        "board-rows": page.part("board", groups=_grouped(slots, query), state_flags=_STATE_FLAGS, **listed),
        "board-news": _news(page, page.live.news(asked["reading"]).unseen(order.rows[slice(*asked["in_view"])])),
        "board-roster": page.part("roster"),
        "board-patient": _details(page, opened, sheets) if opened else "",
    }
    return parts, BoardWindow(first=first, total=total, unsorted=order.unsorted)


def _grouped(slots: list[_Slot], query: BoardQuery) -> list[_RowGroup]:
    groups: list[_RowGroup] = []
    for slot in slots:
        row = slot.row
        incident = row.incident if row and (row.patient.on_board or query.group == FINISHED) else None
        if incident and groups and groups[-1].incident == incident:
            groups[-1].slots.append(slot)
        else:
            groups.append(_RowGroup(incident, all(each.incident != incident for each in groups), [slot]))
    return groups


def _news(page: DeskPage, unseen: list[str]) -> str:
    if not unseen:
        return ""
    return page.part("board-news", row=patient_row(page, page.live.index.patients[unseen[0]]), others=len(unseen) - 1)


def _details(page: DeskPage, call: str, sheets: Collection[str]) -> str:
    patient = page.board.entry(call)
    row = patient_row(page, page.live.index.patients[patient.id])
    counted, typed = counted_call(patient), patient.incident not in (None, MEDICAL)
    many = counted["summary"]["casualties"] or any("casualties" in c["summary"]["details"] for c in patient.calls)
    duplicates = page.live.duplicates(patient.calls[0]) if row.duplicate else []
    return page.part(
        "patient",
        view=row,
        patient=patient,
        incident=page.board.incident(call),
        reasons=[why for why in REASONS_TO_FINISH if why != DONE or typed],
        sheets=sheets,
        disaster=disaster.details(page, patient),
        numbers=disaster.numbers(page, patient),
        repeats=page.part("repeats", found=duplicates, prefix="duplicate") if duplicates else "",
        counted=counted,
        colours=CASUALTY_COLOURS if many or patient.incident in ("fire", "rescue", "traffic") else (),
        hospital_unknown=not row.hospital and any(delivered(trip.run) for trip in patient.trips),
    )


def _levels(page: DeskPage, index: PatientIndex, chosen: str) -> list[_FilterOption]:
    """The colours in a disaster, and then the levels that someone on the board has."""
    translator, examples = page.translator, {}
    for tag, names in index.tagged.items():
        if tag.startswith("level:"):
            examples[tag] = index.patients[next(iter(names))].patient.lead
    colours = COLOURS if page.board.disaster else ()
    labels = {f"colour:{colour}": translator.ui(f"casualty_{colour}") for colour in colours}
    for tag in sorted(examples, key=lambda each: (urgency(examples[each], one_pack=True), each)):
        level = examples[tag]["summary"]["level"]
        labels[tag] = translator.text(level) if level else translator.ui("no_level")
    return _options(index, labels, chosen)


def _types(page: DeskPage, index: PatientIndex, chosen: str) -> list[_FilterOption]:
    hq = page.renderer.hq
    present = sorted(tag.removeprefix("type:") for tag in index.tagged if tag.startswith("type:"))
    names = (*hq["incidents"]["types"], *present)
    return _options(index, {f"type:{name}": type_label(hq, name, page.translator) for name in names}, chosen)


def _options(index: PatientIndex, labels: dict[str, str], chosen: str) -> list[_FilterOption]:
    """The chosen one stays, even when its last patient has left."""
    kept = {chosen: chosen.partition(":")[2]} if chosen and chosen not in labels else {}
    return [_FilterOption(tag, label, index.count(tag)) for tag, label in (labels | kept).items()]
