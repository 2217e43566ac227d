"""A headquarters' own settings, and what the printing refuses."""

import hashlib
import os
import subprocess
import sys

import pypdfium2 as pdfium
import pytest

from shirei._errors import InputError
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.library import load_library
from shirei_build._render.book import typst
from shirei_build._render.book.cache import cached_book_files
from shirei_build._render.book.contents import A4
from shirei_build._render.book.documents import book_files
from shirei_build._render.book.enlarging import enlarged
from shirei_build._render.book.model import BookSection, Cell, GridRow, para, table_row
from shirei_build._render.book.pages import BookPage
from shirei_build._render.book.placing import PageColumn, PrintPage
from support.book.calls import lay_out, open_binder, print_book
from support.book.paper import squeezed

pytestmark = pytest.mark.slow

DEMO = "determinant-demo"


def whole(pdf):
    return squeezed("".join(page.get_textpage().get_text_bounded() for page in pdfium.PdfDocument(pdf)))


def with_contact(library, name):
    return library._replace(hq=library.hq | {"contacts": [{"name": {"ja": name, "en": name}, "phone": "000"}]})


@pytest.fixture(scope="module")
def demo():
    return load_library(only=[DEMO])


def test_a_headquarters_name_numbers_options_hours_and_responses_are_printed():
    library = load_library(PROTOCOLS / "example-hq")
    library.hq["responses"]["fdma-2014"] = [
        {"code": "Y*", "units": {"ja": "第2救急隊", "en": "Crew 2"}, "mode": "cold"}
    ]
    book = open_binder(
        print_book(library, library.packs["aichi-2009"], "ja", library.hq["options"]["aichi-2009"]), "ja"
    )
    pages = ["".join(run.text for run in page.runs) for page in book.paper.pages]
    assert all("見本消防本部（架空）" in page for page in pages)
    stroke = squeezed(pages[book.look_up("8").page - 1])
    assert "270" in stroke
    assert "•ヘリ要請（08:30〜17:00）" in stroke
    assert "ドクターカーを要請する" in stroke
    contacts = squeezed(pages[book.paper.titled("contacts_title").page - 1])
    assert "通訳の電話番号000-0000-0001通信指令室000-0000-0002MC指示医000-0000-0003" in contacts
    fdma = book_files(library.packs["fdma-2014"], library, ("en",))
    assert "Y1Semi-urgent,higherCrew2(Nolightsorsiren)" in whole(fdma["print/fdma-2014-en.pdf"])
    assert "•Transferto#7119" in whole(fdma["print/fdma-2014-en-pocket.pdf"])


def test_a_safeguard_is_marked_as_not_from_the_source_and_leaves_with_its_option(library, binder):
    def dizziness(book):
        return squeezed("".join(run.text for run in book.paper.page(book.look_up("11").page).runs))

    assert "※R2緊急" in dizziness(binder("fdma-v3", "ja"))
    assert "※安全策（原典外）" in dizziness(binder("fdma-v3", "ja"))
    published = dizziness(open_binder(print_book(library, library.packs["fdma-v3"], "ja", {"safeguards": False}), "ja"))
    assert "※" not in published
    assert "R2" not in published


def test_the_example_headquarters_books_keep_every_promise_of_the_layout():
    library = load_library(PROTOCOLS / "example-hq")
    for name in library.hq["packs"]:
        assert lay_out(library, library.packs[name], "en", library.hq["options"].get(name)).warnings == []


def test_words_are_never_read_as_markup(demo):
    name = '#panic("x") *a* _b_ $c$ <d> @e \\ ] {page} // f'
    assert squeezed(name) in whole(print_book(with_contact(demo, name), demo.packs[DEMO], "en"))


def test_a_character_that_no_font_has_fails_the_build(demo):
    with pytest.raises(InputError, match=r"cannot be printed: .*🚑"):
        print_book(with_contact(demo, "Crew 🚑"), demo.packs[DEMO], "en")


def test_a_word_wider_than_its_column_fails_the_build(demo):
    with pytest.raises(InputError, match=f"“{'W' * 30}” is too wide for its column"):
        print_book(with_contact(demo, "W" * 30), demo.packs[DEMO], "en")


def test_a_line_taller_than_a_page_fails_the_build(demo):
    with pytest.raises(InputError, match=r"a line of “Contacts and levels” is taller than a page.*long long"):
        print_book(with_contact(demo, "long " * 900), demo.packs[DEMO], "en")


def test_a_page_that_overflows_its_plan_fails_the_build():
    row = table_row([1], [para("plain", "word")])
    leaf = PrintPage([PageColumn(0, 0, A4.body, [(row, 0)] * 80)], row)
    with pytest.raises(InputError, match="a page of “Too long” runs into its footer"):
        typst.pdf(typst.PdfDocument("Too long", "en", A4, [leaf], {}))


def test_an_outcome_too_wide_to_enlarge_keeps_its_size_and_fails_nothing():
    def printed_in(words):
        row = GridRow([1, 2], [Cell([para("plain", words)], grows=True), Cell([])])
        (page,) = enlarged(
            [BookPage(BookSection("card", "", "", "", []), [row], [], [], spare=100)],
            A4.body,
            typst.tentative_measure("en"),
        )
        return page.rows[0].cells[0].paras[0].style

    assert printed_in("W" * 5) == "largest"
    assert printed_in("W" * 14) == "plain"


def test_another_process_prints_the_same_bytes(demo):
    program = (
        "import hashlib; from shirei_build._render.book.documents import book_files;"
        "from shirei_build._load.library import load_library;"
        f"library = load_library(only=['{DEMO}']);"
        f"files = book_files(library.packs['{DEMO}'], library, ('ja',));"
        "print(*(f'{name} {hashlib.sha256(data).hexdigest()}' for name, data in sorted(files.items())))"
    )
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    theirs = subprocess.run(
        [sys.executable, "-P", "-c", program], env=elsewhere, capture_output=True, text=True, check=True
    )
    ours = cached_book_files(demo.packs[DEMO], demo, "ja")
    assert len(ours) == 6
    assert theirs.stdout.split() == [
        part for name, data in sorted(ours.items()) for part in (name, hashlib.sha256(data).hexdigest())
    ]


def test_a_kept_book_is_printed_again_when_the_headquarters_changes(demo):
    path = f"print/{DEMO}-ja.pdf"
    assert "Harbourmaster" not in whole(cached_book_files(demo.packs[DEMO], demo, "ja")[path])
    assert "Harbourmaster" in whole(
        cached_book_files(demo.packs[DEMO], with_contact(demo, "Harbour master"), "ja")[path]
    )
