"""Lays a comparison out for the terminal, and as lines of JSON."""

import json
import re
import unicodedata
from collections.abc import Iterator, Sequence

from shirei._analysis.diff.changes import Comparison, ListedChange
from shirei_build._render.diff.edits import Edit
from shirei_build._render.diff.report import CallCount, PairReport
from shirei_view._words.translator import Translator

_Line = tuple[int, str, str]
"""An indent, a label, and the words, which wrap with a hanging indent after the label."""


def json_lines(comparison: Comparison) -> Iterator[str]:
    """`old` and `new` are what `run` prints for the case. Its name says which change it stands for."""
    old, new = (version.pack["id"] for version in comparison.versions)
    for change in comparison.changes:
        name = f"{old} → {new}: {_name(change)}"
        before, after = ({**answer, "name": name} for answer in change.results)
        yield json.dumps({"case": {"name": name, **change.case}, "old": before, "new": after}, ensure_ascii=False)


def _name(change: ListedChange) -> str:
    kind, cause = change.kind, change.kind.cause
    old, new = ("+".join(dict.fromkeys(value)) or "none" for value in (kind.old, kind.new))
    why = f"{cause.kind} {cause.name}".strip() + (f"={cause.answer}" if cause.answer else "")
    return f"{change.direction}, {kind.aspect.kind} {old} → {new}, by {why}, card {kind.card or 'none'}"


def text_lines(parts: list[PairReport], notices: list[str], translator: Translator, width: int) -> Iterator[str]:
    return _laid_out([line for part in parts for line in _part(part, translator)], notices, width)


def backtest_lines(parts: list[PairReport], notices: list[str], translator: Translator, width: int) -> Iterator[str]:
    """The counts of exported calls and the notices, which go to standard error beside the JSON."""
    lines: list[_Line] = []
    for part in parts:
        if part.call_counts:
            lines.append((0, "", translator.ui("diff_from_to", old=part.old.name, new=part.new.name)))
            lines += _call_counts(part.call_counts, translator)
    return _laid_out(lines, notices, width)


def _laid_out(lines: list[_Line], notices: list[str], width: int) -> Iterator[str]:
    for indent, label, words in (*lines, *((0, "", notice) for notice in notices)):
        yield from _wrapped(" " * indent + label, words, width)


def _call_counts(counts: Sequence[CallCount], translator: Translator) -> Iterator[_Line]:
    ui = translator.ui
    for each in counts:
        yield 2 + 2 * each.inner, "", ui("diff_tally", words=each.words, n=each.calls)
        for words, count, labels in each.parts:
            yield 4 + 2 * each.inner, "- ", ui("diff_tally", words=words, n=count) + ui("diff_aside", words=labels)


def _part(part: PairReport, translator: Translator) -> Iterator[_Line]:
    ui = translator.ui

    def heading(words: str) -> list[_Line]:
        return [(0, "", ""), (0, "== ", words)]

    def noted(indent: int, *notes: tuple[str, str]) -> list[_Line]:
        return [(indent, ui("diff_label", label=label), words) for label, words in notes]

    def edits(name: str, listed: list[Edit]) -> Iterator[_Line]:
        yield from [*heading(ui(f"diff_{name}")), (0, "", ui(f"diff_{name}_how"))] if listed else []
        for edit in listed:
            yield 2, "- ", edit.where
            absent = ui("diff_absent")
            yield from noted(6, (ui("diff_old"), edit.old or absent), (ui("diff_new"), edit.new or absent))

    for key, version in (("diff_old", part.old), ("diff_new", part.new)):
        yield from noted(0, (ui(key), f"{version.name} #{version.hash}"))
    yield from [(0, "", ui("demonstration"))] * part.demonstration
    yield 0, "", ""
    yield from ((2, "", ui("answer_is", label=words, answer=count)) for _, words, count in part.summary)
    if part.call_counts:
        yield from heading(ui("diff_past"))
        yield from _call_counts(part.call_counts, translator)
    for section in part.sections:
        yield from heading(ui(f"diff_{section.direction}")) if section.groups else ()
        for group in section.groups:
            yield from [(0, "", ""), (0, f"{group.number}. ", group.title), *noted(3, *group.notes)]
            for line in group.lines:
                yield from [(0, "", ""), (3, "* ", line.what), *noted(5, *line.notes), *noted(7, *line.results)]
    yield from edits("arrangements", part.structure)
    yield from edits("wording", part.wording)
    yield 0, "", ""


def _wrapped(head: str, words: str, width: int) -> Iterator[str]:
    """Japanese takes two columns a letter and breaks anywhere but before a stop. Control characters are not printed."""
    line, empty = head, True
    for piece in re.findall(r"[!-~]+ *|.[、。）」]* *", "".join(c if c.isprintable() else " " for c in words)):
        if not empty and _columns(line + piece.rstrip()) > width:
            yield line.rstrip()
            line = " " * _columns(head)
        line, empty = line + piece, False
    yield line.rstrip()


def _columns(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(letter) in ("W", "F")) for letter in text)
