"""A card as numbered lines, to be followed with the call slip and no engine."""

from collections.abc import Mapping, Sequence
from typing import Final

from shirei._protocol.pack import COLLAPSE, NO_CARD, OPENING, SPECIAL_CARDS, Card, Condition
from shirei_build._render.book.card_frame import first_rows, last_rows
from shirei_build._render.book.conditions import checklist_paras
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.implied import facts_on, implied_signs, row_checklist, shortened
from shirei_build._render.book.legends import explained
from shirei_build._render.book.lines import CARD_COLUMNS, WORDS_COLUMNS, AnswerBox, LineStyle, in_style, numbered_line
from shirei_build._render.book.model import SAFEGUARD_MARK, BookSection, GridRow, Paragraph, fine, para
from shirei_build._render.book.outcomes import MOVES, RowContext, only_words, outcome, safeguard_legend
from shirei_build._render.book.questions import Detour, question_line
from shirei_build._render.book.red_flags import flag_rows
from shirei_view._outline.card import RowOutline
from shirei_view._outline.numbered_card import NumberedCard

ROOMY: Final = LineStyle()
_PHRASES_IN_HEAD: Final = 3


def card_pages(
    edition: BookEdition, card: Card, style: LineStyle = ROOMY, end: Sequence[Paragraph] = ()
) -> BookSection:
    printed = printed_rows(edition, card)
    numbers = line_numbers(edition, card, printed)
    rows = card_lines(edition, card, printed, numbers, style)
    if not edition.brief:
        rows = [*first_rows(edition, card, style), *rows, *last_rows(edition, card, numbers, style, end)]
    elif "ages" in card:
        rows.insert(0, first_rows(edition, card, style)[0])
    return card_section(edition, card, rows, style)


def card_section(edition: BookEdition, card: Card, rows: Sequence[GridRow], style: LineStyle) -> BookSection:
    ui, name, title = edition.ui, card["id"], edition.text(card["title"])
    special = name in SPECIAL_CARDS
    phrases = list(card["phrases"]["ja"] if edition.translator.language == "ja" else card["phrases"]["en"])
    said = [ui("quoted", words=words) for words in phrases if words != title]
    subtitle = ui(f"{name}_subtitle") if special else " ".join(said[:_PHRASES_IN_HEAD])
    if edition.brief and name in (OPENING, COLLAPSE):
        subtitle = ui("brief_subtitle")
    badge = ui(f"{name}_tab") if special else card["number"]
    tab = badge if special and name != NO_CARD else title
    return BookSection(
        name, badge, title, subtitle, explained(edition, in_style(rows, style)), tab, facing=not edition.brief
    )


def printed_rows(edition: BookEdition, card: Card) -> list[RowOutline]:
    """The red flags are asked after dispatch, so they follow the default."""

    def is_printed(entry: RowOutline) -> bool:
        if row_checklist(edition, card, entry).never:
            return False
        context = RowContext(facts_on(edition, card), [])
        return entry.row["kind"] != "rule" or bool(outcome(edition, entry.effects, context))

    printed: list[RowOutline] = []
    for entry in filter(is_printed, edition.outlines[card["id"]]):
        if printed and _same_but_for_condition(printed[-1], entry):
            either: Condition = {"any": [printed[-1].guard.condition, entry.guard.condition]}
            entry = printed.pop()._replace(guard=entry.guard._replace(condition=either))
        printed.append(entry)
    return sorted(printed, key=lambda entry: entry.is_flag)


def _same_but_for_condition(one: RowOutline, other: RowOutline) -> bool:
    """Whether two rows ask one question for the same outcomes, so that one line can stand for both."""
    same = one.question is other.question and one.branches == other.branches and "own" not in {*one.row, *other.row}
    moves = any(item.effect.keys() & MOVES for item in one.effects)
    return bool(one.question) and same and not moves and one.guard.safeguard == other.guard.safeguard


def line_numbers(edition: BookEdition, card: Card, printed: Sequence[RowOutline]) -> dict[int, str]:
    """By position and in printed order, the number of each row and of the card's end. The red flags share one.

    They are the reference's numbers. It leaves out a rule that only sets a mark, which needs a number here only if an
    arrow could lead to it.
    """
    listed = NumberedCard(edition.pack, card, edition.translator)
    known = {entry.position: listed.number(entry) for entry in (*listed.rows, *listed.flags[:1])}
    numbers: dict[int, str] = {}
    last, reachable = "0", False
    for entry in printed:
        if entry.position in known or entry.is_flag:
            last = str(listed.number(entry))
            numbers |= {} if last in numbers.values() else {entry.position: last}
        else:
            last += "a" if reachable else ""
            numbers[entry.position] = last if reachable else ""
        reachable |= entry.row["kind"] != "rule" or any(item.effect.keys() & MOVES for item in entry.effects)
    return numbers | {len(card["rows"]): str(max(known.values(), default=0) + 1)}


def card_lines(
    edition: BookEdition,
    card: Card,
    printed: Sequence[RowOutline],
    numbers: Mapping[int, str],
    style: LineStyle,
    *,
    section: str = "",
    detours: Mapping[int, Detour] | None = None,
) -> list[GridRow]:
    """`section` is where they are printed, if not under the card's own id. `detours` are by position."""
    rows: list[GridRow] = []
    for entry in (each for each in printed if not each.is_flag):
        safeguard, checks = entry.guard.safeguard, row_checklist(edition, card, entry)
        legend = [safeguard_legend(edition, safeguard)] if safeguard else []
        facts, signs = facts_on(edition, card), implied_signs(edition, card, checks)
        context = RowContext(facts, legend, safeguard, signs, entry.position, numbers, section or card["id"], style)
        if not edition.brief or entry.row["kind"] != "patient":
            rows += _line(edition, card, entry, context, (detours or {}).get(entry.position))
    flags = [each for each in printed if each.is_flag]
    return rows + (flag_rows(edition, card, flags, numbers[flags[0].position], style) if flags else [])


def _line(
    edition: BookEdition, card: Card, entry: RowOutline, context: RowContext, detour: Detour | None
) -> list[GridRow]:
    ui, row, number, style = edition.ui, entry.row, context.numbers[entry.position], context.style
    checks = row_checklist(edition, card, entry)
    head = checklist_paras(edition, shortened(edition, card, checks))
    head += [para("plain", ui("own"))] if "own" in row else []
    if row["kind"] == "patient":
        return numbered_line(number, [*head, para("say", ui("ask_patient"), fine(ui("unless_known")))], [], style=style)
    if entry.question:
        return question_line(edition, card, entry, head, context, detour)
    if row["kind"] == "default":
        return _default(edition, card, entry, context)
    groups = outcome(edition, entry.effects, context)
    just_said = all(only_words(item.effect) for item in entry.effects)
    paras = [each for group in groups for each in group]
    if just_said and "own" not in row and checks.always and all(each.style != "condition" for each in paras):
        return numbered_line(number, [para("body", *each.spans) for each in paras], [], context.legend, style=style)
    head.append(para("note", entry.label))
    columns = WORDS_COLUMNS if just_said else CARD_COLUMNS
    return numbered_line(number, head, [AnswerBox("", groups)], context.legend, columns, style=style)


def _default(edition: BookEdition, card: Card, entry: RowOutline, context: RowContext) -> list[GridRow]:
    ui = edition.ui
    groups = [group for item in entry.effects for group in outcome(edition, [item], context)]
    key = "default_always" if card["id"] == NO_CARD else "default_here" if card["override"] else "default"
    head = [para("heading", ui("default_brief" if edition.brief and key == "default" else key))]
    head += [para("note", ui("own"))] if "own" in entry.row else []
    own = [name for name, level in edition.pack["levels"].items() if level["own_card_only"]]
    if own and key == "default" and not edition.brief:
        head.append(para("plain", ui("default_but", levels=edition.translator.listing(own))))
    for floor in entry.floors[:1]:
        head.append(para("plain", SAFEGUARD_MARK, ui("default_floor_brief" if edition.brief else "default_floor")))
        context.legend.append(safeguard_legend(edition, floor.effect["safeguard"]))
    if len(groups) > 1:
        head.append(para("plain", ui("first_that_fits")))
    boxes = [AnswerBox("", groups)] if groups else []
    return numbered_line(context.numbers[entry.position], head, boxes, context.legend, style=context.style)
