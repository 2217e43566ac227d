"""A question's line: its words, and the box for each answer or for each reply to one of its parts."""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from shirei._protocol.pack import UNKNOWN, Card, PackQuestion, only_sets_signs
from shirei_build._render.book.conditions import ages_words
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.implied import next_to_read
from shirei_build._render.book.lines import AnswerBox, PartRow, line_in_parts, numbered_line
from shirei_build._render.book.model import SAFEGUARD_MARK, GridRow, Paragraph, TextSpan, bold, fine, para
from shirei_build._render.book.outcomes import MOVES, RowContext, outcome, skip_down, turn_to
from shirei_build._render.common.aid.words import other_ages
from shirei_view._outline.card import Branch, RowOutline
from shirei_view._words.parts import reached_in_doubt

_MANY_ANSWERS: Final = 10


class Detour(NamedTuple):
    """The answers to one question that leave page 1 for the opening in full."""

    section: str
    lines: dict[str, str]
    """By answer, the number of the line to go on at."""
    cut: bool = False
    """Only the question's first part is printed here."""


def question_line(
    edition: BookEdition,
    card: Card,
    entry: RowOutline,
    head: list[Paragraph],
    context: RowContext,
    detour: Detour | None,
) -> list[GridRow]:
    """`head` has the row's conditions."""
    ui, name, number = edition.ui, entry.row["question"], context.numbers[entry.position]
    question = edition.pack["questions"][name]
    by_label = edition.brief or "computed" in question
    in_parts = "parts" in question and not by_label
    tags: list[str | TextSpan] = [SAFEGUARD_MARK] if entry.guard.safeguard else []
    if question["optional"]:
        tags.append(ui("after_dispatch" if question["after_dispatch"] else "if_time"))
    if "computed" in question or (question["observe"] and not by_label):
        tags.append(bold(ui("from_age" if "computed" in question else "judge")))
    noted = [ui("note_answer", name=edition.slip_names[name])] if name in edition.slip_names else []
    tags += [] if edition.brief else noted
    notes = [edition.text(question["note"])] if "note" in question else [ui("time_it")] if question["timer"] else []
    if in_parts:
        parts = list(_parts(edition, card, entry, context, detour))
        notes = [ui("in_parts"), *notes] if len(parts) > 1 and context.style.tight else notes
        head = [*head, para("plain", *tags, *map(fine, notes))]
        if len(head) == 1 and not notes:  # It needs no row of its own.
            head, parts[0] = [], parts[0]._replace(head=[*head, *parts[0].head])
        return line_in_parts(number, head, parts, context.legend, context.style)
    if by_label:
        label = edition.slip_names.get(name, edition.text(question["label"]))
        mark, tags = (tags, []) if tags == [SAFEGUARD_MARK] else ([], tags)  # It does not get a line to itself.
        words = [para("say", *mark, label), as_asked(edition, question)]
    else:
        points = [TextSpan(f"•{edition.text(point)}", "whole") for point in question["points"]]
        words = [para("say", edition.text(question["say"]))]
        words += [para("point", *points)] if context.style.tight else [para("point", point) for point in points]
    words = [*head, para("plain", *tags), *words, *([] if by_label else [para("note", *notes)])]
    answers = _answers(edition, card, entry, context, detour)
    return numbered_line(number, [each for each in words if each.spans], answers, context.legend, style=context.style)


def as_asked(edition: BookEdition, question: PackQuestion) -> Paragraph:
    """The words that a label stands for. They hold the list that an answer such as "one or more" refers to."""
    if "say" not in question:
        return para("note")
    points = [f"•{edition.text(point)}" for point in question["points"]]
    says = [question["say"]] if points or "parts" not in question else [part["say"] for part in question["parts"]]
    return para("note", *map(edition.text, says), *points)


def _answers(
    edition: BookEdition, card: Card, entry: RowOutline, context: RowContext, detour: Detour | None
) -> list[AnswerBox]:
    """Answers that give the same share a box. If there are many, each has its own line in the box."""
    question = edition.pack["questions"][entry.row["question"]]
    if question["free_text"]:
        return [] if edition.brief else [AnswerBox("", [[para("note", edition.ui("write_down"))]])]
    slash = edition.ui("slash") + ("\n" if len(question["answers"]) >= _MANY_ANSWERS and not edition.brief else "")
    boxes = [
        AnswerBox(_label(edition, question, branch), groups)
        for branch in entry.branches
        if (groups := _given(edition, card, entry, branch, context, detour))
    ]
    return _joined(boxes, slash)


def _parts(
    edition: BookEdition, card: Card, entry: RowOutline, context: RowContext, detour: Detour | None
) -> Iterator[PartRow]:
    """A tight page leaves out a no or an unsure that only leads to the next part, and a terse one a yes too."""
    ui, name, style = edition.ui, entry.row["question"], context.style
    question, branches = edition.pack["questions"][name], {branch.answer: branch for branch in entry.branches}
    parts = question["parts"][: 1 if detour and detour.cut else None]
    in_doubt = reached_in_doubt(question)
    for position, part in enumerate(parts):
        replies: dict[int | str, list[str]] = {}
        for reply in ("yes", "no", UNKNOWN):
            lead = part["leads"][reply]
            replies.setdefault(UNKNOWN if reply == UNKNOWN and lead == question["normal"] else lead, []).append(
                ui(f"part_{reply}")
            )
            if position in in_doubt and lead == question["normal"] and reply != UNKNOWN:
                replies.setdefault(UNKNOWN, []).append(ui("after_doubt", reply=ui(f"part_{reply}")))
        boxes = []
        for lead, said in replies.items():
            label = ui("slash").join(said)
            if isinstance(lead, str):
                if name in edition.slip_names and lead != UNKNOWN:
                    label = ui("reply_is", reply=label, answer=branches[lead].label)
                boxes.append(AnswerBox(label, _given(edition, card, entry, branches[lead], context, detour, lead=True)))
            elif detour and detour.cut:
                onward = turn_to(edition, detour.section, context.numbers[entry.position])
                boxes.append(AnswerBox(label, [[para("plain", *onward.spans, fine(f"({lead + 1})"))]]))
            elif lead != position + 1 or not style.tight or (ui("part_yes") in said and not style.terse):
                boxes.append(AnswerBox(label, [[para("plain", bold(f"↓\xa0({lead + 1})"))]]))
        boxes = boxes if name in edition.slip_names else _joined(boxes, ui("slash"))
        yield PartRow([para("say", fine(f"({position + 1})"), edition.text(part["say"]))], boxes)


def _given(
    edition: BookEdition,
    card: Card,
    entry: RowOutline,
    branch: Branch,
    context: RowContext,
    detour: Detour | None,
    *,
    lead: bool = False,
) -> list[list[Paragraph]]:
    """What an answer gives, and where to read on. With `lead`, the line is always named, since a part lies between."""
    groups = outcome(edition, branch.effects, context)
    certain = [item for item in branch.effects if not item.guard.condition]
    if edition.brief or (groups and any(item.ends_questions or item.effect.keys() & MOVES for item in certain)):
        return groups
    if detour and branch.answer in detour.lines:
        onward = turn_to(edition, detour.section, detour.lines[branch.answer])
    elif lead or not groups or all(only_sets_signs(item.effect) for item in branch.effects):
        onward = skip_down(edition, context, next_to_read(edition, card, entry, branch.answer), named=lead)
    else:
        return groups
    if groups and groups[-1][0].style != "condition":
        return [*groups[:-1], [*groups[-1], onward]]
    return [*groups, [onward]]


def _joined(boxes: Sequence[AnswerBox], slash: str) -> list[AnswerBox]:
    joined: list[AnswerBox] = []
    for box in boxes:
        if (n := next((n for n, other in enumerate(joined) if other.groups == box.groups), None)) is None:
            joined.append(box)
        else:
            joined[n] = AnswerBox(joined[n].label + slash + box.label, box.groups)
    return joined


def _label(edition: BookEdition, question: PackQuestion, branch: Branch) -> str:
    """An answer that is computed from the age is printed as the ages that give it."""
    if "computed" not in question:
        return branch.label
    if branch.answer == UNKNOWN:
        return edition.ui("age_unknown")
    ages = question["computed"]["age"]
    return ages_words(edition, ages if branch.answer == "yes" else other_ages(ages))
