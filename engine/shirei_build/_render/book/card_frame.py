"""The rows above and below a card's own: how it is entered, and where the call goes after it."""

from collections.abc import Mapping, Sequence
from typing import Final

from shirei._protocol.pack import ARREST, ASIDE, COLLAPSE, INDEX, NO_CARD, OPENING, Card
from shirei._protocol.reports import IN_ARREST
from shirei_build._render.book.back_matter import HOW_TO, PHRASES
from shirei_build._render.book.conditions import KnownFacts, ages_words, checklist_of
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.incident_pages import INCIDENTS
from shirei_build._render.book.lines import AnswerBox, LineStyle, numbered_line
from shirei_build._render.book.model import (
    MEANINGS,
    SAFEGUARD_MARK,
    GridRow,
    Paragraph,
    TextSpan,
    band,
    bold,
    fine,
    page_of,
    para,
    spans_of,
    table_row,
)
from shirei_build._render.book.outcomes import jump, safeguard_legend
from shirei_build._render.book.routes import script_section
from shirei_build._render.book.ticks import ticks
from shirei_build._render.common.aid.words import other_ages

FIRST_WORDS: Final = ("ask_place", "ask_phone", "ask_complaint")


def first_rows(edition: BookEdition, card: Card, style: LineStyle) -> list[GridRow]:
    ui, pack = edition.ui, edition.pack
    rows: list[GridRow] = []
    if "ages" in card:
        outside = ui("twin", ages=ages_words(edition, other_ages(card["ages"])))
        rows += numbered_line("", [para("heading", outside)], [AnswerBox("", [[jump(edition, card["otherwise"])]])])
    paras = [para("note", edition.text(note)) for note in card["notes"]]
    if card["id"] == OPENING:
        rows += [*([] if style.terse else [_fire_or_ambulance(edition)]), *_every_call(edition)]
        at_once = spans_of(jump(edition, name) for name, other in pack["cards"].items() if other["at_once"])
        leads = [fine(ui("cannot_say")), page_of(NO_CARD), fine(ui("no_japanese")), page_of(PHRASES)]
        notes = [fine(edition.text(note)) for note in card["notes"]]
        skips = [TextSpan(ui("at_once")), *at_once] if at_once else []
        paras = [para("plain", *notes, *skips, *leads)]
    if card["id"] == COLLAPSE:
        paras += [para("larger", bold(ui("collapse_first"))), para("plain", ui("collapse_meanwhile"))]
    if card["id"] == ASIDE:
        paras += [para("plain", bold(ui("aside_during_cpr"))), para("note", ui("aside_marks"))]
    if card["override"]:
        paras += [para("plain", bold(ui("override_first"))), _crossed_out(edition, signs=False)]
    if card["suffixes"]:
        paras.append(para("small", ui("suffix_order", letters=" > ".join(card["suffixes"]))))
    return [*rows, *([band(paras)] if paras else [])]


def last_rows(
    edition: BookEdition, card: Card, numbers: Mapping[int, str], style: LineStyle, end: Sequence[Paragraph] = ()
) -> list[GridRow]:
    """`end` is how the opening ends, if not by leading to the index."""
    ui, name = edition.ui, card["id"]
    aside = _pointer(ui(_aside_key(edition)), ASIDE) if ASIDE in edition.pack["cards"] else []
    legend: list[Paragraph] = []
    if name == OPENING:
        *paras, last = end or [para("plain", bold(ui("end_opening")), *jump(edition, INDEX).spans)]
        paras.append(para("plain", *last.spans, *aside))
        if style.one_page and not style.terse:
            paras.append(para("note", *_pointer(ui("see_meanings"), MEANINGS), *_pointer(ui("see_guide"), HOW_TO)))
    elif name == COLLAPSE:
        # The slip is corrected after the questions, because they cannot wait.
        paras = [_crossed_out(edition, signs=True), para("note", ui("collapse_during_cpr"))]
        paras.append(para("plain", bold(ui("end_collapse"))))
        again = [OPENING, *(other for other in edition.pack["reassess"]["cards"] if other != COLLAPSE)]
        for other in again:
            title = edition.text(edition.pack["cards"][other]["title"])
            paras.append(para("note", ui("end_collapse_again", card=title), page_of(other)))
    elif name == ASIDE:
        paras = [para("plain", bold(ui("end_aside_page")))]
    else:
        paras = [
            para("plain", bold(ui("end_card")), fine(ui("end_other_complaint")), page_of(INDEX), *aside),
            *_waiting(edition, card, legend),
            para("note", ui("end_closing", words=ui("closing_words"))),
        ]
    rows = numbered_line(numbers[len(card["rows"])], [each for each in paras if each.spans], [], legend)
    return [row._replace(cells=[cell._replace(look="shaded") for cell in row.cells]) for row in rows]


def _pointer(words: str, section: str) -> list[TextSpan]:
    return [fine(words), page_of(section)._replace(style="fine")]


def _aside_key(edition: BookEdition) -> str:
    """The words that lead to the aside. They say so if it has nothing for a patient who responds."""
    steps = (step for script in edition.pack["scripts"].values() for step in script["steps"].values())
    repeated = [{"sign": [sign]} for step in steps for sign in step["sign"]]  # See `script_dispatch.sent_at`.
    own = (entry for entry in edition.outlines[ASIDE] if entry.question or entry.guard.condition not in repeated)
    awake = KnownFacts(no_signs=IN_ARREST)
    unused = all(checklist_of(edition, entry.guard.condition, awake).never for entry in own)
    return "end_aside_unresponsive" if unused else "end_aside"


def _waiting(edition: BookEdition, card: Card, legend: list[Paragraph]) -> list[Paragraph]:
    """The script for a call that has opened no other."""
    if edition.outliner.waiting() is None:
        return []
    pack, ui, waiting = edition.pack, edition.ui, edition.pack["waiting"]
    legend.append(safeguard_legend(edition, waiting["safeguard"]))
    title = ui("coach", title=edition.text(pack["scripts"][waiting["script"]]["title"]))
    spans: list[str | TextSpan] = [ui("end_waiting"), bold(title), page_of(script_section(waiting["script"]))]
    for name in waiting["unless"]:
        if name in pack["actions"]:
            spans.append(ui("not_with", name=edition.label("actions", name)))
        else:
            spans.append(ui("not_for_only", name=edition.label("levels", name)))
    if edition.outliner.withdrawals(edition.outlines[card["id"]]):
        spans.append(ui("not_if_withdrawn"))
    return [para("note", SAFEGUARD_MARK, *spans)]


def _fire_or_ambulance(edition: BookEdition) -> GridRow:
    ui = edition.ui
    return band([para("point", bold(ui("ask_service")), fine(ui("to_incidents")), page_of(INCIDENTS))], look="")


def _every_call(edition: BookEdition) -> list[GridRow]:
    """The first words of a call, and what is sent before any question of the pack's."""
    ui, pack = edition.ui, edition.pack
    asks = [part for key in FIRST_WORDS for part in ("\u3000", TextSpan(ui(key), "item"))][1:]
    always = [edition.label("actions", name) for name in pack["always"].get("actions", ())]
    if always:
        words = [para("largest", bold(ui("send_always", actions=edition.translator.listing(always))))]
        send = band(words, "dark", "middle", room=0.8)
    else:
        send = table_row([1], [para("plain", bold(ui("send_first_level")))], keep=True)
    return [band([para("say", *asks)], look=""), send]


def _crossed_out(edition: BookEdition, *, signs: bool) -> Paragraph:
    """What to cross out on the slip, because a new assessment asks it again."""
    pack, ui = edition.pack, edition.ui
    stale = pack["reassess"]
    names = (edition.slip_names[question] for question in stale["questions"] if question in edition.slip_names)
    answers = [TextSpan(f"×{ui('answer_named', name=name)}", "whole") for name in names]
    marks = spans_of(ticks(edition, [], [*stale["signs"], ARREST] if signs else []))
    cards = [f"×{ui('card_n', n=pack['cards'][name]['number'])}" for name in stale["cards"] if name != COLLAPSE]
    return para("body", ui("void"), *answers, *marks, *(TextSpan(card, "whole") for card in cards))
