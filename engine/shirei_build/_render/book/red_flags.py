"""A card's red flags, as one question at its foot with a row for each flag."""

from collections.abc import Sequence
from typing import Final

from shirei._protocol.pack import RED_FLAGS, Card
from shirei_build._render.book.conditions import checklist_paras
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.implied import facts_on, row_checklist
from shirei_build._render.book.lines import AnswerBox, LineStyle, numbered_line
from shirei_build._render.book.model import SAFEGUARD_MARK, THIN_RULE, GridRow, bold, fine, kept_together, para
from shirei_build._render.book.outcomes import RowContext, outcome, safeguard_legend
from shirei_build._render.book.questions import as_asked
from shirei_view._outline.card import RowOutline

_COLUMNS: Final = (9, 93, 12, 57)
_POCKET_COLUMNS: Final = (9, 89, 16, 57)


def flag_rows(
    edition: BookEdition, card: Card, flags: Sequence[RowOutline], number: str, style: LineStyle
) -> list[GridRow]:
    ui = edition.ui
    how = [] if edition.brief else [fine(ui("flags_how"))]
    title = para("plain", SAFEGUARD_MARK, bold(ui("flags_title")), *how)
    (head,) = numbered_line(number, [title], [], [safeguard_legend(edition, RED_FLAGS)], _COLUMNS, style=style)
    return kept_together([head, *(row for flag in flags for row in _flag(edition, card, flag, style))])


def _flag(edition: BookEdition, card: Card, flag: RowOutline, style: LineStyle) -> list[GridRow]:
    question, facts = edition.pack["questions"][flag.row["question"]], facts_on(edition, card)
    head = checklist_paras(edition, row_checklist(edition, card, flag))
    head += [para("small", bold(edition.ui("age_decides")))] if "age_decides" in question else []
    head.append(para("say", edition.text(question["label" if edition.brief else "say"])))
    head += [as_asked(edition, question)] if edition.brief else []
    head += [para("note", edition.text(question["note"]))] if "note" in question and not edition.brief else []
    context = RowContext(facts, [], flag.guard.safeguard, style=style)
    groups = outcome(edition, next(each.effects for each in flag.branches if each.answer == "yes"), context)
    columns = _POCKET_COLUMNS if edition.brief else _COLUMNS
    rows = numbered_line("", head, [AnswerBox(edition.ui("flag_fits"), groups)], context.legend, columns, style=style)
    return [row._replace(cells=[cell._replace(top=min(cell.top, THIN_RULE)) for cell in row.cells]) for row in rows]
