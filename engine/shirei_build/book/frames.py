"""The rows above and below a card's own: how it is entered, and where the call goes after it."""

from shirei.pack import ARREST, ASIDE, COLLAPSE, INDEX, OPENING, Card
from shirei_build.book.conditions import ages_words, other_ages
from shirei_build.book.edition import Edition
from shirei_build.book.lines import Branch, line
from shirei_build.book.model import ROW_RULE, Cell, Para, Row, Span, bold, page_of, para
from shirei_build.book.outcomes import jump, ticks
from shirei_view.describe import card_name


def first_rows(edition: Edition, card: Card) -> list[Row]:
    ui, pack = edition.ui, edition.pack
    rows: list[Row] = []
    if "ages" in card:
        outside = ui("twin", ages=ages_words(edition, other_ages(card["ages"])))
        rows += line("", [para("heading", outside)], [Branch("", [[jump(edition, card["otherwise"])]])])
    paras = [para("note", edition.of(note)) for note in card["notes"]]
    if card["id"] == OPENING:
        at_once = [other for other in pack["cards"].values() if other["at_once"]]
        names: list[Span] = [
            span
            for other in at_once
            for span in (bold(f"▶\xa0{card_name(other, edition.voice)}"), page_of(other["id"]))
        ]
        paras += [para("small", ui("at_once"), *names)] if at_once else []
    if card["id"] == COLLAPSE:
        paras += _afresh(edition, "collapse_first", signs=True)
        paras.append(para("note", ui("collapse_during_cpr")))
    if card["id"] == ASIDE:
        paras.append(para("note", ui("aside_marks")))
    if card["override"]:
        paras += _afresh(edition, "override_first", signs=False)
    if card["suffixes"]:
        paras.append(para("small", ui("suffix_order", letters=" > ".join(card["suffixes"]))))
    return [*rows, *([Row([1], [Cell(paras, top=ROW_RULE, look="shaded")], keep=True)] if paras else [])]


def last_rows(edition: Edition, card: Card, numbers: dict[int, str]) -> list[Row]:
    ui, name = edition.ui, card["id"]
    aside: list[str | Span] = [ui("end_aside"), page_of(ASIDE)] if ASIDE in edition.pack["cards"] else []
    if name == OPENING:
        paras = [para("plain", bold(ui("end_opening")), *jump(edition, INDEX).spans), para("note", *aside)]
    elif name == COLLAPSE:
        paras = [para("plain", bold(ui("end_collapse")))]
        again = [OPENING, *(other for other in edition.pack["reassess"]["cards"] if other != COLLAPSE)]
        for other in again:
            title = edition.of(edition.pack["cards"][other]["title"])
            paras.append(para("small", ui("end_collapse_again", card=title), page_of(other)))
    elif name == ASIDE:
        paras = [para("plain", bold(ui("end_aside_page")))]
    else:
        paras = [
            para("plain", bold(ui("end_card"))),
            para("note", ui("end_other_complaint"), page_of(INDEX), *aside),
            para("note", ui("end_closing", words=ui("closing_words"))),
        ]
    rows = line(numbers[len(card["rows"])], [each for each in paras if each.spans], [])
    return [row._replace(cells=[cell._replace(look="shaded") for cell in row.cells]) for row in rows]


def _afresh(edition: Edition, lead: str, *, signs: bool) -> list[Para]:
    """What a new assessment asks again. It is crossed out on the slip as the call goes on, never first."""
    pack, ui = edition.pack, edition.ui
    stale = pack["reassess"]
    answers = [f"×{ui('answer_named', name=edition.noted[q])}" for q in stale["questions"] if q in edition.noted]
    marks = [span for each in ticks(edition, [], [*stale["signs"], ARREST] if signs else []) for span in each.spans]
    cards = [f"×{ui('card_n', n=pack['cards'][name]['number'])}" for name in stale["cards"] if name != COLLAPSE]
    return [para("plain", bold(ui(lead))), para("small", ui("void"), *answers, *marks, *cards)]
