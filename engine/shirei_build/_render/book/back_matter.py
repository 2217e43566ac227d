"""The back of the book: phrases for foreign callers, contacts, how to use it, and the settings it was printed with."""

from itertools import groupby
from typing import Final

from shirei._protocol.pack import INDEX, OPENING
from shirei_build._render.book import dispatch
from shirei_build._render.book.disaster_pages import DISASTER
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.incident_pages import INCIDENTS
from shirei_build._render.book.level_table import level_rows, marks_rows
from shirei_build._render.book.model import (
    BookSection,
    GridRow,
    TextSpan,
    band,
    bold,
    heading,
    in_columns,
    kept_together,
    page_of,
    para,
    table_row,
)
from shirei_build._render.book.precontrol_pages import PRECONTROL
from shirei_build._render.book.slip import SLIP
from shirei_view._words.phrases import Phrasebook

PHRASES: Final = "phrases"
CONTACTS: Final = "contacts"
HOW_TO: Final = "how_to"
_BLANK_CONTACTS: Final = 4
_STEPS: Final = {"slip": SLIP, "opening": OPENING, "index": INDEX, "lines": None, "send": None, "end": None}
_OTHER_PAGES: Final = {"precontrol": PRECONTROL, "incidents": INCIDENTS, "disaster": DISASTER}
_SIGNS: Final = (
    "if",
    "level",
    "action",
    "tick",
    "note",
    "part",
    "line",
    "jump",
    "return",
    "later",
    "script",
    "aid",
    "stop",
    "guard",
)
_EVENTS: Final = ("unknown", "optional", "another", "collapse", "report", "correction", "override")


def phrases_pages(edition: BookEdition, book: Phrasebook) -> list[BookSection]:
    """A section for each language, so that none leads on to the next. The first lists them all."""
    ui, tab = edition.ui, edition.ui("phrases_tab")
    ids = {code: f"{PHRASES}:{code}" if n else PHRASES for n, code in enumerate(book["languages"])}
    interpreter = para("body", bold(ui("interpreter")), edition.hq["interpreter"] or ui("blank_number"))
    pages = [para("plain", edition.text(name), " ", page_of(ids[code])) for code, name in book["languages"].items()]
    sections = []
    for language, name in book["languages"].items():
        romanised = any(language in phrase["latin"] for phrase in book["phrases"])
        title = ui("phrases_latin", name=edition.text(name)) if romanised else edition.text(name)
        rows = [table_row([1], [interpreter], room=1), *(in_columns(pages, 3) if ids[language] == PHRASES else [])]
        rows.append(band([para("heading", title), para("plain", ui("phrases_unchecked"))]))
        rows += _phrase_rows(edition, book, language)
        whole = f"{ui('phrases_title')} ({edition.text(name)})"
        sections.append(BookSection(ids[language], tab, whole, ui("not_native"), rows, tab))
    return sections


def _phrase_rows(edition: BookEdition, book: Phrasebook, language: str) -> list[GridRow]:
    """Those that coach CPR are shaded, between a band that says when and one that ends them."""
    rows: list[GridRow] = []
    for for_cpr, phrases in groupby(book["phrases"], lambda phrase: "for_cpr" in phrase):
        if for_cpr:
            rows.append(band([para("say", edition.ui("phrases_for_cpr"))], "alarm"))
        elif rows:
            rows.append(band([para("heading", edition.ui("phrases_for_all"))], look=""))
        for phrase in phrases:
            words, kana = phrase["said"][language]
            said = [para("point", TextSpan(phrase["latin"].get(language, words), "foreign")), para("plain", bold(kana))]
            row = table_row([1, 2], [para("plain", edition.text(phrase["meaning"]))], said, keep=for_cpr)
            rows.append(row._replace(cells=[cell._replace(look="shaded" * for_cpr) for cell in row.cells]))
    return rows


def contacts_pages(edition: BookEdition) -> BookSection:
    ui, hq = edition.ui, edition.hq
    known = [(edition.text(contact["name"]), contact["phone"]) for contact in hq["contacts"]]
    known.insert(0, (ui("interpreter"), hq["interpreter"]))
    known += [("\xa0", "")] * _BLANK_CONTACTS
    rows = [table_row([1, 1], [para("point", name)], [para("say", phone)], room=0.6) for name, phone in known]
    hours = [name for name in edition.pack["actions"] if name in hq["hours"]]
    rows += [heading(ui("hours_title"))] if hours else []
    for name in hours:
        label = edition.label("actions", name)
        rows.append(table_row([1, 2], [para("plain", bold(label))], [para("plain", edition.hours(name))]))
    rows += [heading(ui("levels_title")), *level_rows(edition, across=1 if edition.brief else None)]
    always = [edition.label("actions", name) for name in edition.pack["always"].get("actions", ())]
    rows += [table_row([1], [para("small", ui("every_call"), *map(bold, always))])] if always else []
    if edition.brief and (marks := marks_rows(edition)):
        rows += [heading(ui("marks_title")), *marks]
    name = edition.text(hq["name"]) if "name" in hq else ""
    return BookSection(CONTACTS, ui("contacts_tab"), ui("contacts_title"), name, rows, ui("contacts_tab"))


def how_to_pages(edition: BookEdition) -> BookSection:
    ui = edition.ui
    rows = [heading(ui("how_steps"))]
    for n, (key, section) in enumerate(_STEPS.items(), 1):
        words = para("plain", ui(f"how_{key}"), *([page_of(section)] if section else []))
        rows.append(table_row([9, 162], [para("heading", str(n))], [words]))
    rows += (table_row([1], [para("plain", ui(f"how_{key}"), page_of(name))]) for key, name in _OTHER_PAGES.items())
    for title, keys in (("how_signs", _SIGNS), ("how_events", _EVENTS)):
        rows.append(heading(ui(title)))
        rows += (
            table_row([34, 137], [para("small", bold(ui(f"sign_for_{k}")))], [para("small", ui(f"about_{k}"))])
            for k in keys
        )
    rows += _override_lines(edition)
    return BookSection(HOW_TO, ui("how_tab"), ui("how_title"), ui("how_subtitle"), rows, ui("back_tab"))


def settings_pages(edition: BookEdition) -> BookSection:
    pack, ui, options = edition.pack, edition.ui, edition.translator.options
    rows = [table_row([1], [para("plain", bold(edition.text(pack["title"])), edition.text(pack["publisher"]))])]
    rows.append(table_row([1], [para("small", edition.approval.long)]))
    rows += [heading(ui("own_changes"))] if edition.own_changes else []
    rows += (table_row([60, 24, 87], *([para("small", words)] for words in each)) for each in edition.own_changes)
    changed = [limit for limit in edition.limits if limit.changes]
    rows += [heading(ui("limits_changed"))] if changed else []
    for limit in changed:
        since = ui("limit_changed_by", changes=edition.translator.listing(limit.changes))
        rows.append(table_row([1], [para("small", bold(since)), para("note", limit.words)]))
    for title, settings in (("safeguards", pack["safeguards"]), ("options", pack["options"])):
        rows += [heading(ui(title))] if settings else []
        for name, setting in settings.items():
            value = options[name]
            state = ui("is_on" if value else "is_off") if isinstance(value, bool) else str(value)
            about = [para("note", edition.text(setting["about"]))] if "about" in setting else []
            label = para("small", edition.text(setting["label"]))
            rows.append(table_row([44, 16, 111], [label], [para("small", bold(state))], about))
    rows += [heading(ui("terms_title"))] if pack["terms"] else []
    for term in pack["terms"]:
        word, meaning = edition.text(term["term"]), edition.text(term["meaning"])
        rows.append(table_row([42, 129], [para("small", word)], [para("note", meaning)]))
    return BookSection("settings", ui("settings_tab"), ui("settings_title"), "", rows, ui("back_tab"))


def _override_lines(edition: BookEdition) -> list[GridRow]:
    pack, ui = edition.pack, edition.ui
    rows = []
    for override in pack["overrides"].values():
        limits = (("only_cards", override.get("cards")), ("except_cards", override.get("except_cards")))
        where = [
            ui(key, cards=edition.translator.listing([pack["cards"][c]["number"] for c in cards]))
            for key, cards in limits
            if cards
        ]
        where += [ui("raise_only")] if override["raise_only"] else []
        label = [para("small", edition.text(override["label"])), *(para("note", words) for words in where)]
        rows.append(table_row([3, 2], label, [para("plain", *dispatch.chip(edition, override["level"]))]))
    return [heading(ui("override_lines")), *kept_together(rows)] if rows else []
