"""What an answer gives, in the order that a person must act on it: findings first, and turning the page last."""

from collections.abc import Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from typing import Final, NamedTuple

from shirei._protocol.pack import ASIDE, COLLAPSE, CPR, HAZARD_PREFIX, INDEX, OPENING, SAFETY, Effect
from shirei._protocol.reports import BREATHES_ABNORMALLY, IN_ARREST
from shirei._protocol.rules import FINISH_CARD
from shirei._triage.following import priority
from shirei._triage.result import rank
from shirei_build._render.book import dispatch
from shirei_build._render.book.conditions import Checklist, KnownFacts, checklist_of, checklist_paras
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.lines import LineStyle
from shirei_build._render.book.model import SAFEGUARD_MARK, Paragraph, TextSpan, bold, fine, page_of, para
from shirei_build._render.book.routes import coach_at, cpr_by_age, script_section
from shirei_build._render.book.ticks import ticks
from shirei_view._outline.card import EffectOutline
from shirei_view._words.describe import answer_label, card_name, setting_label

MOVES: Final = {"go", "skip_to"}
_WORDS_ALONE: Final = {"instruct", "note", "when", "source", "reading", "safeguard"}
_OWN_CELL: Final = {"level", "go", "withdraw"}


class RowContext(NamedTuple):
    """The row that an outcome is printed in."""

    facts: KnownFacts
    legend: list[Paragraph]
    safeguard: str | None = None
    signs: AbstractSet[str] = frozenset()
    """The signs that are certain to be ticked by now."""
    position: int = 0
    numbers: Mapping[int, str] = {}
    """The numbers of the card's printed lines, by position."""
    section: str = ""
    """Where those lines are printed."""
    style: LineStyle = LineStyle()

    def line_at(self, position: int) -> str:
        """The number of the first printed line at or after this position."""
        return next((number for at, number in self.numbers.items() if at >= position), "")


class _Box(NamedTuple):
    """What an answer gives under one condition and safeguard."""

    checks: Checklist
    safeguard: str | None
    effects: list[Effect]
    found: list[Paragraph]
    moves: list[Paragraph]
    ended: bool


def outcome(edition: BookEdition, items: Iterable[EffectOutline], context: RowContext) -> list[list[Paragraph]]:
    """One group of paragraphs for each condition and safeguard. It is empty where the answer gives nothing."""
    groups: dict[tuple[str, str | None], tuple[Checklist, list[EffectOutline]]] = {}
    for item in items:
        checks = checklist_of(edition, item.guard.condition, context.facts)
        if not checks.never:
            groups.setdefault((repr(checks), item.guard.safeguard or context.safeguard), (checks, []))[1].append(item)
    certain = [item.effect for checks, some in groups.values() if checks.always for item in some]
    context = context._replace(signs=context.signs | {sign for effect in certain for sign in effect.get("sign", ())})
    to_cpr = any(effect.get("script") == CPR for effect in certain)
    stops_anyway = any(item.ends_questions for checks, some in groups.values() if checks.always for item in some)
    boxes = []
    for (_, safeguard), (checks, some) in groups.items():
        effects, ended = [item.effect for item in some], any(item.ends_questions for item in some)
        stops = ended and (checks.always or not stops_anyway)
        found = _findings(edition, effects, context)
        ticked = context._replace(signs=context.signs | {sign for effect in effects for sign in effect.get("sign", ())})
        moves = _moves(edition, effects, ticked, ended=ended or stops_anyway, stops=stops)
        found += [] if to_cpr or edition.brief else _to_cpr_if_unresponsive(edition, effects, context)
        if found or moves:
            boxes.append(_Box(checks, safeguard, effects, found, moves, ended))
    # What is only said changes nothing, so it can come before a box that turns the page.
    acting = [box for box in boxes if not all(only_words(effect) for effect in box.effects)]
    if len(acting) == 1 and acting[0].ended:
        boxes = [*(box for box in boxes if box not in acting), *acting]
    last = []
    for n, box in enumerate(boxes[:-1]):
        if box.ended or any("go" in effect for effect in box.effects):
            boxes[n] = box._replace(moves=[])
            last.append(box._replace(found=[], effects=[effect for effect in box.effects if "go" in effect]))
    printed: list[list[Paragraph]] = []
    open_to_all = coached = False
    for box in (box for box in (*boxes, *last) if box.found or box.moves):
        first, *rest = *box.found, *box.moves
        if printed and box.checks.always and not open_to_all and not context.style.terse:
            first = first._replace(spans=(TextSpan(edition.ui("either_way"), "whole"), *first.spans))
        elif coached and not box.found and any("go" in effect for effect in box.effects):
            first = first._replace(spans=(TextSpan(edition.ui("then")), *first.spans))
        coached |= any("script" in effect for effect in box.effects)
        group = _group(edition, box.checks, box.safeguard, [first, *rest], context)
        # A level or a jump starts a cell, since a ※ at the head of its cell decides which box it is ticked in.
        if open_to_all and box.checks.always and not any(effect.keys() & _OWN_CELL for effect in box.effects):
            printed[-1] = sorted([*printed[-1], *group], key=lambda each: each.spans[0].text.startswith("↓"))
        else:
            printed.append(group)
        open_to_all = box.checks.always
    return printed


def only_words(effect: Effect) -> bool:
    return effect.keys() <= _WORDS_ALONE


def jump(edition: BookEdition, target: str) -> Paragraph:
    cards = edition.pack["cards"]
    name = edition.ui("index_title") if target == INDEX else card_name(cards[target], edition.translator)
    return para("plain", bold(f"▶\xa0{name}"), page_of(target))


def skip_down(edition: BookEdition, context: RowContext, position: int, *, named: bool = False) -> Paragraph:
    """An arrow to a later row of the card. It has the row's number, unless that is the next row and not `named`."""
    if (number := context.line_at(position)) == context.line_at(context.position + 1) and not named:
        return para("plain", "↓")
    page = (
        []
        if edition.brief or context.style.one_page
        else [page_of(context.section, number)._replace(only_elsewhere=True)]
    )
    return para("plain", bold(f"↓\xa0{edition.ui('line_n', n=number)}"), *page)


def turn_to(edition: BookEdition, section: str, number: str) -> Paragraph:
    """An arrow to a line that is printed under another title."""
    return para("plain", bold(f"▶\xa0{edition.ui('line_n', n=number)}"), page_of(section, number))


def safeguard_legend(edition: BookEdition, safeguard: str) -> Paragraph:
    """`legends.explained` joins those of one card."""
    return para("note", SAFEGUARD_MARK, setting_label(edition.pack, safeguard, edition.translator))


def _group(
    edition: BookEdition, checks: Checklist, safeguard: str | None, paras: list[Paragraph], context: RowContext
) -> list[Paragraph]:
    first, *rest = [*checklist_paras(edition, checks), *paras]
    if safeguard:
        context.legend.append(safeguard_legend(edition, safeguard))
        first = first._replace(spans=(TextSpan(SAFEGUARD_MARK), *first.spans))
    return [first, *rest]


def _findings(edition: BookEdition, effects: Sequence[Effect], context: RowContext) -> list[Paragraph]:
    pack, ui, legend = edition.pack, edition.ui, context.legend
    paras = [para("plain", bold(ui("withdraw"))) for effect in effects if effect.get("withdraw")]
    shown_levels = set()
    for effect in effects:
        if "level" in effect and not any(_outranks(edition, other, effect) for other in effects):
            shown_levels.add(effect["level"])
            paras += dispatch.level_paras(edition, effect, legend, tight=context.style.tight)
        if "floor" in effect:
            shown = dispatch.chip(edition, effect["floor"])
            paras.append(para("plain", ui("floor"), *shown))
            paras += dispatch.units_paras(edition, effect["floor"], shown[0], legend)
        if "suffix" in effect:
            card, letter = effect["suffix"].rsplit("-", 1)
            words = edition.text(pack["cards"][card]["suffixes"][letter])
            paras.append(para("plain", bold(ui("suffix", card=card, letter=letter)), TextSpan(words, "fine")))
    found = {action for effect in effects for action in effect.get("actions", ())}
    found -= {level for level in found & shown_levels if dispatch.comes_with_its_level(edition, level)}
    found -= set(pack["always"].get("actions", ())) & shown_levels
    actions = [name for name in pack["actions"] if name in found]
    if actions:
        paras.append(para("plain", *(span for name in actions for span in dispatch.action_span(edition, name, legend))))
    signs = [sign for effect in effects for sign in effect.get("sign", ())]
    paras += ticks(edition, signs)
    if any(sign.startswith(HAZARD_PREFIX) for sign in signs) and not edition.brief:
        paras.append(para("note", ui("safety_first"), page_of(script_section(SAFETY))))
    for effect in effects:
        for question, answer in effect.get("carry", {}).items():
            label = answer_label(pack["questions"][question], answer, edition.translator)
            paras.append(para("small", f"□{ui('answered', name=edition.slip_names[question], answers=label)}"))
        if "instruct" in effect:
            paras.append(para("note", bold(ui("tell", words=edition.text(effect["instruct"])))))
        if "note" in effect:
            paras.append(para("note", edition.text(effect["note"])))
    return list(dict.fromkeys(paras))


def _to_cpr_if_unresponsive(edition: BookEdition, effects: Sequence[Effect], context: RowContext) -> list[Paragraph]:
    """Abnormal breathing is an arrest if a script has found no response. No script is open before the first card."""
    abnormal = any(BREATHES_ABNORMALLY in effect.get("sign", ()) for effect in effects)
    if not abnormal or context.section in (OPENING, COLLAPSE):
        return []
    return [para("small", "▷" + edition.aid.wording.ui("aid_if_unresponsive"), *coach_at(edition, CPR, IN_ARREST))]


def _outranks(edition: BookEdition, one: Effect, other: Effect) -> bool:
    """Whether the first effect's level is more urgent than the other's and replaces it."""
    if "level" not in one or any(edition.pack["levels"][effect["level"]]["beside"] for effect in (one, other)):
        return False
    return rank(edition.pack, one["level"]) < rank(edition.pack, other["level"])


def _coach(edition: BookEdition, name: str, context: RowContext, *, ended: bool) -> list[TextSpan]:
    """A script, its page, and when to come back. As on the screen, only an urgent one goes before the questions."""
    ui, script = edition.ui, edition.pack["scripts"][name]
    title = TextSpan(ui("coach", title=edition.text(script["title"])), "item")
    if edition.brief:
        return [title]
    if name == CPR:
        signs = [*context.signs, CPR]
        return [title, *(coach_at(edition, CPR, signs) if context.style.terse else cpr_by_age(edition, signs))]
    spans = [title, *coach_at(edition, name, context.signs)]
    if context.section == ASIDE:
        return [TextSpan(ui("unless_in_cpr"), "whole"), *spans]
    if ended or script["resuscitation"] or not context.numbers or context.style.terse:
        return spans
    return [*spans, fine(ui("coach_to_its_end" if priority(script) > 0 else "coach_one_step"))]


def _moves(
    edition: BookEdition, effects: Sequence[Effect], context: RowContext, *, ended: bool, stops: bool
) -> list[Paragraph]:
    """`stops` is whether this box is the one to say that the questions have `ended`."""
    ui = edition.ui
    paras = []
    stop = [TextSpan(ui("stop"), "stop")] if stops else []
    for script in dict.fromkeys(effect["script"] for effect in effects if "script" in effect):
        paras.append(para("plain", *stop, *_coach(edition, script, context, ended=ended)))
        stop = []
    paras += [para("plain", *stop)] if stop else []
    after = max([context.position + 1, *(effect.get("skip_to", 0) for effect in effects)])
    target = next((effect["go"] for effect in effects if "go" in effect), None)
    card = context.facts.card or ""
    if target and not ended:
        if card not in (OPENING, COLLAPSE) and edition.rules.on(FINISH_CARD) and not edition.brief:
            line = context.line_at(after)
            context.legend.append(safeguard_legend(edition, FINISH_CARD))
            place = page_of(card, line), ui("line_n", n=line)
            paras.append(para("small", f"⤴{ui('note_return')}", *place, SAFEGUARD_MARK))
        paras.append(jump(edition, target))
    elif context.line_at(after) != context.line_at(context.position + 1) and not ended:
        paras.append(skip_down(edition, context, after))
    return paras
