"""After its replacement pages are filed, a binder says what a new book would, and every cross-reference holds."""

import json
import re
from itertools import groupby

import pytest

from shirei._local.parts import as_local
from shirei_build._load.compiler.library import compile_sources
from shirei_build._render.book import typst
from shirei_build._render.book.documents import page_map
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import MILLIMETRE
from shirei_build._render.replacement.revision import PrintedBook, revise
from support.book.calls import lay_out, translator_of

pytestmark = pytest.mark.slow
PACK = "aichi-2009"


def words(text):
    return {"ja": text, "en": text}


def question(n):
    answers = {"yes": words("Was"), "no": words("Was not")}
    said = {"label": words(f"Heat {n}"), "say": words(f"Were they in the heat on day {n}?"), "answers": answers}
    return {"ask": f"hq.{n}", **said, "normal": "no", "then": {"yes": {"actions": "pre_control"}, "no": "next"}}


def draft_of(*changes, cards=(), **options):
    file = {"changes": [each | {"why": "Local"} for each in changes], "cards": [it | {"why": "Local"} for it in cards]}
    return {"changes": {PACK: file}, "options": {PACK: {k: {"value": v, "why": "Local"} for k, v in options.items()}}}


YOUNGER = {"row": "16.2", "set": {"when": {"age": "40.."}}}
HEAT = {"id": "25", "title": words("Heat illness"), "rows": [question(0)], "default": {"level": "ambulance"}}


@pytest.fixture(scope="module")
def book(library):
    return lay_out(library, library.packs[PACK], "en")


@pytest.fixture(scope="module")
def printed(book, library):
    return json.loads(json.dumps(page_map(book, library)))


@pytest.fixture(scope="module")
def revised(library, printed):
    """Typst stands in for the browser's measuring."""

    def run(draft, filed=None, pages=printed):
        new = compile_sources(library.inputs, draft, [PACK]).library if draft else library
        edition = BookEdition(new.packs[PACK], new.hq, translator_of(new.packs[PACK], "en", new.hq["options"][PACK]))
        work = revise(edition, new.phrases, new.clinical[PACK], PrintedBook(pages, as_local(new.local), filed or {}))
        try:
            rows = next(work)
            while True:
                sizes = typst._sizes(rows, "en")
                rows = work.send([sizes[row] / MILLIMETRE for row in rows])
        except StopIteration as end:
            return end.value | {"library": new}

    return run


def text_of(value):
    """Every string in a page or a call, in order."""
    if isinstance(value, str):
        return text_of(json.loads(value)) if value.startswith(("[[", '["')) else value
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()
    return "".join(map(text_of, parts))


def by_number(revision):
    return {re.search(r"p\.(\S+) /", text_of(leaf.footer))[1]: text_of(leaf) for leaf in revision["leaves"]}


def pages_of(printed, section):
    return [str(number) for number in printed["sections"][section]["pages"]]


def test_the_rules_that_the_book_was_printed_with_need_no_page(revised):
    revision = revised(None)
    assert (revision["steps"], revision["leaves"], revision["others"]) == ([], [], [])


def test_a_change_is_filed_once_and_taken_out_again_when_it_is_undone(revised, printed):
    first = revised(draft_of(YOUNGER, cards=[HEAT]))
    (card,), (last_card,) = pages_of(printed, "16"), pages_of(printed, "24")
    pages, stamp = by_number(first), f"Revised #{first['library'].clinical[PACK][:12]}"
    assert {"title": "16 Back pain", "out": f"p.{card}", "into": f"p.{card}"} in first["steps"]
    assert {"title": "25 Heat illness", "out": "None", "into": f"p.{last_card}-1"} in first["steps"]
    assert "40" in pages[card]
    assert all(stamp in text for text in pages.values())
    assert all(f"p.{last_card}-1" in pages[number] for number in ("0", "1", pages_of(printed, "index")[0]))

    second = revised(draft_of(YOUNGER, cards=[HEAT], stroke_minutes=270), first["filed"])
    assert [step["title"] for step in second["steps"]] == ["8 Stroke", first["steps"][-1]["title"]]
    assert stamp in by_number(second)["0"], "the filing sheet says which pages keep the earlier hash"

    undone = revised(None, second["filed"])
    assert {"title": "No longer used", "out": f"p.{last_card}-1", "into": "None"} in undone["steps"]
    assert {"1", card, *pages_of(printed, "8")} <= by_number(undone).keys()
    assert "Heat illness" not in by_number(undone)["1"]


def test_every_section_that_a_new_book_would_change_is_replaced_and_no_page_is_renumbered(revised, printed, book):
    longer = {"card": "11", "add": [question(n) for n in range(1, 12)]}
    revision = revised(draft_of(longer, nitroglycerine=True, flag_heat=False))
    new = revision["library"]
    fresh = lay_out(new, new.packs[PACK], "en", new.hq["options"][PACK])

    def rows(layout):
        return {name: [it.rows for it in some] for name, some in groupby(layout.pages, lambda it: it.section.id)}

    before, after = rows(book), rows(fresh)
    assert {name for name in after if after[name] != before.get(name)} == revision["filed"].keys()
    last = pages_of(printed, "11")[-1]
    assert revision["filed"]["11"]["pages"] == [*pages_of(printed, "11"), f"{last}a"]
    assert f"p.{last}a" in by_number(revision)[last]
    in_binder = {each for name in printed["sections"] for each in pages_of(printed, name)} | by_number(revision).keys()
    cited = {number for text in by_number(revision).values() for number in re.findall(r"p\.(\d+(?:-\d)?a?\b)", text)}
    assert len(cited) > 10
    assert cited <= in_binder


def test_a_page_that_cites_a_step_which_has_moved_is_replaced_too(revised, printed, book):
    """Here the printed book has an adult's step 3 on another page than the new one will."""
    cpr, moved = book.pages[1].section.id, json.loads(json.dumps(printed))
    moved["sections"][cpr] |= {"digest": "older", "keys": {"3": 9}}
    filed = revised(None, pages=moved)["filed"]
    assert {cpr, "opening"} <= filed.keys()
    assert "16" not in filed
