"""The two indexes of the cards: by complaint, and by what the caller says."""

from typing import Final

from shirei._protocol.pack import CPR, INDEX, NO_CARD, SAFETY, Card
from shirei_build._render.book.disaster_pages import DISASTER
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.incident_pages import INCIDENTS
from shirei_build._render.book.model import (
    THIN_RULE,
    BookSection,
    Cell,
    GridRow,
    Paragraph,
    bold,
    heading,
    page_of,
    para,
    table_row,
)
from shirei_build._render.book.precontrol_pages import PRECONTROL
from shirei_build._render.book.routes import script_section
from shirei_build._render.book.scripts import stars

WORDS: Final = "words"
BEYOND_CARDS: Final = {INCIDENTS: "not_medical", PRECONTROL: "to_hospital_pages", DISASTER: "to_disaster_pages"}
"""The sections that page 1 and the index lead to besides the cards, each with the key of its name."""
_WORDS_IN_A_BLOCK: Final = 3 * 12
_KANA_ROWS: Final = "あかさたなはまやらわ"

_IndexLine = tuple[str, str, str]
"""A card's number, a title, and the section that it leads to."""


def index_pages(edition: BookEdition) -> BookSection:
    ui = edition.ui
    rows = _complaints(edition, 1 if edition.brief else 2)
    if not edition.brief:
        rows.insert(0, table_row([1], [para("say", ui("ask_main_problem"))]))
        rows.append(table_row([1], [para("plain", ui("see_words"), page_of(WORDS))]))
        beyond = [[para("plain", ui(key), "▶", page_of(name))] for name, key in BEYOND_CARDS.items()]
        rows.append(table_row([1] * len(beyond), *beyond))
        rows += [heading(ui("first_aid")), *_listed(_scripts(edition), 3, "small")]
    return BookSection(
        INDEX, ui("index_tab"), ui("index_title"), ui("index_subtitle"), rows, ui("index_tab"), facing=True
    )


def _complaints(edition: BookEdition, across: int) -> list[GridRow]:
    pack, ui = edition.pack, edition.ui
    rows: list[GridRow] = []
    for group in pack["index"]:
        entries = [(pack["cards"][e["card"]]["number"], edition.text(e["title"]), e["card"]) for e in group["cards"]]
        rows += [heading(edition.text(group["title"])), *_listed(entries, across, "plain")]
    overrides = [card for card in pack["cards"].values() if card["override"]]
    last: list[_IndexLine] = [("", ui("no_card_entry"), NO_CARD)]
    last += [(c["number"], ui("override_entry", title=edition.text(c["title"])), c["id"]) for c in overrides]
    return [*rows, heading(ui("other_cards")), *_listed(last, across, "plain")]


def words_pages(edition: BookEdition) -> BookSection:
    """Callers' words in dictionary order. Each letter's block is read down its columns."""
    cards: dict[tuple[str, str], list[Card]] = {}
    for card in edition.pack["cards"].values():
        japanese = edition.translator.language == "ja"
        said = card["phrases"]["ja"] if japanese else {words: words.lower() for words in card["phrases"]["en"]}
        for words, reading in said.items():
            cards.setdefault((reading, words), []).append(card)
    by_letter: dict[str, list[Paragraph]] = {}
    for (reading, words), found in sorted(cards.items()):
        leads = [span for card in found for span in (f"[{card['number']}]", page_of(card["id"]))]
        by_letter.setdefault(_letter(edition, reading), []).append(para("small", words, *leads))
    rows: list[GridRow] = []
    for letter, entries in by_letter.items():
        for start in range(0, len(entries), _WORDS_IN_A_BLOCK):
            some = entries[start : start + _WORDS_IN_A_BLOCK]
            down = -(-len(some) // 3)
            cells = [Cell(some[n * down : (n + 1) * down], top=THIN_RULE, left=THIN_RULE) for n in range(3)]
            lead = Cell([para("heading", letter)], top=THIN_RULE, align="center")
            rows.append(GridRow([9, 54, 54, 54], [lead, *cells]))
    ui = edition.ui
    return BookSection(WORDS, ui("words_tab"), ui("words_title"), ui("words_subtitle"), rows, ui("words_tab"))


def _letter(edition: BookEdition, reading: str) -> str:
    if edition.translator.language != "ja":
        return reading[0].upper()
    small = {"ゃ": "や", "ゎ": "わ"}.get(reading[0], reading[0])
    return max((kana for kana in _KANA_ROWS if kana <= small), default=_KANA_ROWS[0])


def _scripts(edition: BookEdition) -> list[_IndexLine]:
    scripts = sorted(edition.pack["scripts"].values(), key=lambda script: (script["id"] != CPR, script["id"] == SAFETY))
    return [("", f"{edition.text(s['title'])} {stars(s)}".strip(), script_section(s["id"])) for s in scripts]


def _listed(entries: list[_IndexLine], across: int, style: str) -> list[GridRow]:
    down = -(-len(entries) // across)
    numbered = max(len(number) for number, _, _ in entries)
    number_share = min(30, 7 + 3 * max(3, numbered))
    columns = [number_share, 69 - number_share, 16] if numbered else [120 / across, 15]
    rows = []
    for n in range(down):
        cells: list[Cell] = []
        for number, title, section in entries[n::down]:
            parts = [Cell([para(style, bold(number))], align="center")] if numbered else []
            parts += [Cell([para(style, title)]), Cell([para("small", page_of(section))], align="right")]
            cells += (
                cell._replace(top=THIN_RULE, left=THIN_RULE * (bool(cells) and not m)) for m, cell in enumerate(parts)
            )
        cells += [Cell([], top=THIN_RULE)] * (across * len(columns) - len(cells))
        rows.append(GridRow(columns * across, cells))
    return rows
