"""The numbered line that cards and scripts share: what to say, the answers, and what each one gives."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from shirei_build._render.book.line_breaking import ems, unbreakable
from shirei_build._render.book.model import ROW_RULE, THIN_RULE, Cell, GridRow, Paragraph, para, spans_of

CARD_COLUMNS: Final = (9, 63, 33, 66)
POCKET_COLUMNS: Final = (12, 58, 42, 59)
CHART_COLUMNS: Final = (8, 59, 32, 72)
WORDS_COLUMNS: Final = (9, 40, 30, 92)
STEP_COLUMNS: Final = (9, 83, 31, 48)
MARKED_STEP_COLUMNS: Final = (9, 72, 31, 59)
WIDE_STEP_COLUMNS: Final = (9, 107, 22, 33)
_COMPACT_COLUMNS: Final = (9, 30, 16, 116)
_LONG_QUESTION: Final = 85
_LONG_LABEL: Final = 27
_LONG_WORD: Final = 12
_MANY_BRANCHES: Final = 6
_MANY_BOXES: Final = 7
_SPLIT_BRANCHES: Final = 10
"""With this many, the answers may run on to the next page."""


class AnswerBox(NamedTuple):
    label: str
    groups: Sequence[Sequence[Paragraph]]
    """What the answer gives. Each group has its own cell, and a condition applies to that cell alone."""


def numbered_line(
    number: str,
    head: Sequence[Paragraph],
    branches: Sequence[AnswerBox],
    legend: Sequence[Paragraph] = (),
    columns: Sequence[float] = CARD_COLUMNS,
    *,
    compact: bool = False,
) -> list[GridRow]:
    """The answers are printed beside the question. If they are long or many, each is a row below it.

    With `compact`, such a row gives its outcome most of the width, as one paragraph.
    """
    lead = Cell([para("heading", number)], top=ROW_RULE, align="center")
    said = spans_of(each for each in head if each.style in ("say", "point"))
    wordy = sum(ems(span.text) for span in said) > _LONG_QUESTION
    height = sum(len(branch.groups) for branch in branches)
    many = len(branches) >= _MANY_BRANCHES or height >= _MANY_BOXES
    if not branches or wordy or many or any(_is_long(branch.label) for branch in branches):
        rows = [GridRow(columns, [lead, Cell(head, across=3, top=ROW_RULE)], key=number, legend=legend, keep=True)]
        for branch in branches:
            groups = [_running(group) for group in branch.groups] if compact else branch.groups
            cells = [Cell([], down=len(groups)), *_cells(AnswerBox(branch.label, groups), THIN_RULE, across=2)]
            shares = _COMPACT_COLUMNS if compact else columns
            rows.append(GridRow(shares, cells, legend=legend, keep=len(branches) < _SPLIT_BRANCHES))
        return [*rows[:-1], rows[-1]._replace(keep=False)]
    labelled = any(branch.label for branch in branches)
    cells = [lead._replace(down=height), Cell(head, across=1 if labelled else 2, down=height, top=ROW_RULE)]
    for n, branch in enumerate(branches):
        cells += _cells(branch, THIN_RULE if n else ROW_RULE, across=1)[0 if labelled else 1 :]
    return [GridRow(columns, cells, key=number, legend=legend)]


def _cells(branch: AnswerBox, top: float, *, across: int) -> list[Cell]:
    lines = [para("plain", each) for each in branch.label.split("\n")]
    label = Cell(lines, across, len(branch.groups), top, left=THIN_RULE)
    tops = (THIN_RULE if n else top for n in range(len(branch.groups)))
    return [label, *(Cell(g, top=t, left=THIN_RULE, grows=True) for g, t in zip(branch.groups, tops, strict=True))]


def _running(group: Sequence[Paragraph]) -> list[Paragraph]:
    """Its conditions, and then the rest as one paragraph."""
    rest = (each for each in group if each.style != "condition")
    spans = (span._replace(style="fine") if each.style == "note" else span for each in rest for span in each.spans)
    return [*(each for each in group if each.style == "condition"), para("plain", *spans)]


def _is_long(label: str) -> bool:
    return ems(label) > _LONG_LABEL or any(len(word) > _LONG_WORD for word in unbreakable(label))
