"""The call slip: all that a call must remember is ticked or written here, and never in the book."""

from typing import Final

from shirei._protocol.pack import ASIDE, OPENING, answer_ids
from shirei._triage.coaching import YOUNGEST_MOTHER
from shirei_build._render.book import dispatch
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import (
    BookSection,
    GridRow,
    Paragraph,
    TextSpan,
    bold,
    heading,
    in_columns,
    para,
    table_row,
)
from shirei_view._words.describe import answer_label

SLIP: Final = "slip"
_MANY_LEVELS: Final = 8
_CAUSES_NAMED: Final = 2
_LOG: Final = (1, 5, 2.4)


def slip_pages(edition: BookEdition) -> BookSection:
    ui = edition.ui
    rows = [
        _fields(edition, [3, 2, 3], "slip_received", "slip_number", "slip_dispatcher"),
        _fields(edition, [5, 3], "slip_place", "slip_phone"),
        _fields(edition, [1.4, 2.4, 4.2], "slip_age", "slip_sex", "slip_complaint"),
        heading(ui("slip_levels")),
        *level_rows(edition, boxes=True),
        *_actions(edition),
        heading(ui("slip_marks")),
        *marks_rows(edition, boxes=True),
        *_shared_answers(edition),
        heading(ui("slip_cards")),
        table_row(_LOG, *([para("note", ui(key))] for key in ("slip_card", "slip_answers", "slip_return"))),
        *[table_row(_LOG, [para("note", "\xa0")], room=1)] * 4,
        _fields(edition, [2, 2.6, 3], "slip_compressions", "slip_newborn", "slip_override"),
    ]
    return BookSection(SLIP, ui("slip_tab"), ui("slip_title"), ui("slip_subtitle"), rows, ui("back_tab"))


def level_rows(edition: BookEdition, *, boxes: bool, across: int | None = None) -> list[GridRow]:
    """Every level, the most urgent first, with what is sent for it."""
    ui, levels = edition.ui, edition.pack["levels"]
    determinants = any(card["determinants"] for card in edition.pack["cards"].values())
    entries = []
    for n, (name, level) in enumerate(levels.items(), 1):
        extra = [ui("beside_level")] if level["beside"] else []
        extra.append(ui("write_code") if determinants and boxes else dispatch.units(edition, name))
        lead = [f"{n}.", "□ ※□"] if boxes else []
        entries.append(para("small", *lead, *dispatch.chip(edition, name), *(TextSpan(e, "fine") for e in extra if e)))
    rule = [ui("slip_levels_how")] if boxes else []
    rule += [ui("beside_how")] if any(level["beside"] for level in levels.values()) else []
    rule += [ui("determinant_how")] if determinants else []
    rule += [edition.text(edition.pack["derived_levels"])] if "derived_levels" in edition.pack and not boxes else []
    wordy = any(dispatch.units(edition, name) for name in levels) or determinants
    rows = in_columns(entries, across or (2 if len(levels) > _MANY_LEVELS else 1 if wordy else min(3, len(levels))))
    return [*([table_row([1], [para("note", *rule)], keep=True)] if rule else []), *rows]


def marks_rows(edition: BookEdition, *, boxes: bool) -> list[GridRow]:
    box = "□" if boxes else "✓"
    marks, words = edition.marks.items(), edition.translator.interface
    named = {sign: TextSpan(box + name, "whole") for sign, name in marks if f"mark_{sign}" in words}
    own = [para("note", bold(box + name), _causes(edition, sign)) for sign, name in marks if sign not in named]
    told = [named.pop(sign) for sign in edition.for_crew if sign in named]
    lists = [para("note", *named.values()), *([para("note", bold(edition.ui("slip_crew")), *told)] if told else [])]
    lists.append(para("note", edition.ui("slip_mother", n=YOUNGEST_MOTHER)))
    rows = in_columns(own, min(3, len(own))) if own else []
    return [*rows, table_row([1], lists)] if boxes else rows


def _fields(edition: BookEdition, columns: list[float], *keys: str) -> GridRow:
    return table_row(columns, *([para("note", edition.ui(key))] for key in keys), room=1.4)


def _actions(edition: BookEdition) -> list[GridRow]:
    pack, ui = edition.pack, edition.ui
    entries: list[Paragraph] = []
    notes: list[Paragraph] = []
    for name, action in pack["actions"].items():
        always = name in pack["always"].get("actions", ())
        fine = [ui("every_call")] if always else []
        fine += [ui("with_its_level")] if dispatch.comes_with_its_level(edition, name) else []
        fine += [ui("only_up_to", level=action["up_to"])] if "up_to" in action else []
        label = edition.text(action["label"])
        entries.append(para("small", f"□\xa0{label}", *(TextSpan(words, "fine") for words in fine)))
        notes += [para("note", bold(label), edition.hours(name))] if name in edition.hq["hours"] else []
    if "floor" in pack["always"]:
        notes.append(para("small", ui("every_call"), ui("floor"), *dispatch.chip(edition, pack["always"]["floor"])))
    rows = [heading(ui("slip_actions")), *in_columns(entries, min(3, len(entries)))] if entries else []
    return [*rows, *([table_row([1], notes)] if notes else [])]


def _shared_answers(edition: BookEdition) -> list[GridRow]:
    """The answers that another page needs, ready to be circled."""
    rows = []
    first = [row.get("question") for row in edition.pack["cards"][OPENING]["rows"]]
    for question, name in sorted(edition.slip_names.items(), key=lambda item: [*first, item[0]].index(item[0])):
        cards = {*edition.asked_on[question], *edition.read_on.get(question, ())}
        if len(cards - {ASIDE}) > 1:
            asked = edition.pack["questions"][question]
            labels = (answer_label(asked, answer, edition.translator) for answer in answer_ids(asked))
            answers = edition.ui("slash").join(labels)
            rows.append(table_row([1, 3], [para("note", bold(name))], [para("note", answers)], room=-0.3))
    return [heading(edition.ui("slip_shared")), *rows] if rows else []


def _causes(edition: BookEdition, sign: str) -> str:
    """A pack's own sign has no name, so it is described by the answers that set it."""
    causes: dict[str, list[str]] = {}
    for _, entry in sorted(edition.rows(), key=lambda each: each[0] != OPENING):
        for branch in entry.branches:
            if any(sign in item.effect.get("sign", ()) and not item.assumed for item in branch.effects):
                causes.setdefault(entry.label, []).extend([branch.label] if entry.question else [])
    named = [
        edition.ui("answer_is", label=label, answer=answers[0]) if len(set(answers)) == 1 else label
        for label, answers in causes.items()
    ]
    words = edition.translator.listing(named[:_CAUSES_NAMED])
    return edition.ui("and_others", words=words) if len(named) > _CAUSES_NAMED else words
