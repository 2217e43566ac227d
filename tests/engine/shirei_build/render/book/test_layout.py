"""What the layout promises a dispatcher: one turn to the card, one opening for it, and nothing small or unexplained."""

import random
import re
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from itertools import pairwise

import pypdfium2 as pdfium
import pytest

from shirei._protocol.pack import LANGUAGES, OPENING, SPECIAL_CARDS
from shirei_build._load.library import pack_folders
from shirei_build._render.book.cache import print_books
from shirei_view._outline.numbered_card import NumberedCard
from support.book.calls import Caller, disagreements, open_binder, translator_of
from support.book.effort import lines_read, to_the_card, turns
from support.book.made_up import random_call
from support.book.paper import squeezed
from support.book.reading import PLAIN, SAY, refs

pytestmark = pytest.mark.slow

every_book = pytest.mark.parametrize(("name", "language"), [(n, each) for n in pack_folders() for each in LANGUAGES])
FOOTER = 60
"""Points from the foot of the page."""


def complaints(pack):
    return [card for card in pack["cards"].values() if card["id"] not in SPECIAL_CARDS]


def pages_of(leaf):
    return list(dict.fromkeys(line.page for line in leaf.lines))


def words_on(paper, pages):
    return squeezed("".join(run.text for page in pages for run in paper.page(page).runs))


def triage_leaves(pack, book):
    """The opening, its full form if it has one, sudden collapse, and every card."""
    paper = book.paper
    titles = {squeezed(card["title"][paper.language]) for card in pack["cards"].values()}
    titles.add(paper.word("opening_in_full_title"))
    # The pages of first aid, of which some have a card's title, come before sudden collapse and after the cards.
    collapse = refs(paper.page(1).head.words())[0]
    last = max(book.look_up(card["number"]).page for card in complaints(pack))
    return [paper.leaf(n) for n in (1, *range(collapse, last + 1)) if paper.page(n).head.words(16) in titles]


@every_book
def test_an_ordinary_call_turns_once_from_page_1_to_its_card(library, binder, name, language):
    pack, book = library.packs[name], binder(name, language)
    caller = Caller(pack, translator_of(pack, language))
    assert pages_of(book.opening) == [1]
    listed = {box.runs[0].text: box for box in book.tabs}
    in_index = {box.runs[0].text: refs(box.words()) for box in book.paper.boxes(book.index)}
    for entry in (entry for group in pack["index"] for entry in group["cards"]):
        number = pack["cards"][entry["card"]]["number"]
        assert caller.said(entry["title"]) in listed[number].words()
        assert refs(listed[number].words()) == in_index[number]
        lines = to_the_card(lines_read(book, caller, {"pack": name, "cards": [entry["card"]], "rest": "normal"}))
        assert turns(book, lines) == 1, number


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", ["fdma-v3", "fdma-2014"])
def test_page_1_finds_an_arrest_by_the_breathing_without_a_turn(library, binder, name, language):
    pack, book = library.packs[name], binder(name, language)
    case = {"pack": name, "answers": {"breathing": "agonal"}, "rest": "normal"}
    assert {page for page, _ in lines_read(book, Caller(pack, translator_of(pack, language)), case)} == {1, 2}


@every_book
def test_no_card_outruns_two_facing_pages(library, binder, name, language):
    book = binder(name, language)
    leaves = triage_leaves(library.packs[name], book)
    assert len(leaves) >= len(library.packs[name]["cards"])
    for leaf in leaves:
        first, *second = pages_of(leaf)
        assert second in ([], [first + 1]), leaf.title
        filing = book.paper.word("file_facing") in "".join(box.words() for box in book.paper.page(first).tabs)
        assert filing == bool(second), leaf.title


@every_book
def test_every_page_has_a_named_tab_and_a_cards_is_level_with_its_entry_on_page_1(library, binder, name, language):
    pack, book = library.packs[name], binder(name, language)
    assert all(any(map(str.isalpha, page.tabs[0].words())) for page in book.paper.pages)
    entries = [(box.runs[0].text, box.top) for box in book.tabs]
    spans = {number: (below, top) for (number, top), (_, below) in pairwise(entries)}
    for card in complaints(pack):
        for page in pages_of(book.look_up(card["number"])):
            runs = [run for box in book.paper.page(page).tabs for run in box.runs]
            assert squeezed(card["number"] + card["title"][language]) in squeezed("".join(run.text for run in runs))
            low, high = spans.get(card["number"], (0, 842))
            assert low < runs[0].y < high, card["number"]


@every_book
def test_only_the_footer_and_the_slip_are_smaller_than_10_points(binder, printed, name, language):
    paper = binder(name, language).paper
    for number, page in enumerate(paper.pages, 1):
        runs = [*page.runs, *(run for box in page.tabs for run in box.runs)]
        small = [run.text for run in runs if run.size < 10 and run.y > FOOTER]
        assert not small or page.head.words(16) == paper.word("slip_title"), (number, small)


@every_book
def test_every_mark_on_a_card_is_explained(library, binder, name, language):
    book = binder(name, language)
    paper = book.paper
    guide, slip = (words_on(paper, pages_of(paper.titled(key))) for key in ("how_title", "slip_title"))
    for leaf in triage_leaves(library.packs[name], book):
        printed = words_on(paper, pages_of(leaf))
        assert set(re.findall("[※✓×□⤴▶↓▷★•]", printed)) <= set(guide), leaf.title
        assert "※" not in printed or re.search("※" + paper.pattern("key_safeguards"), printed), leaf.title
        assert "✓" not in printed or paper.word("key_tick") in printed, leaf.title
        for line in leaf.lines:
            for _, boxes in (*line.branches, *(branch for _, branches in line.parts for branch in branches)):
                marks = [it["mark"] for box in boxes for kind, it in book.grammar.read(box) if kind == "tick"]
                assert all(len(mark) > 1 and f"□{mark}" in slip for mark in marks), (leaf.title, marks)


@every_book
def test_the_pocket_edition_prints_every_list_that_an_answer_refers_to(library, printed, name, language):
    """An answer such as "one or more" refers to the question's points, its parts, or a list within its words."""
    pack, document = library.packs[name], pdfium.PdfDocument(printed(name, language, "-pocket"))
    whole = squeezed("".join(page.get_textpage().get_text_range() for page in document)).replace("\ufffe", "-")
    rows = (row for card in pack["cards"].values() for row in card["rows"] if "option" not in row.get("when", {}))
    questions = [question for row in rows if "say" in (question := pack["questions"].get(row.get("question"), {}))]
    assert questions
    said = Caller(pack, translator_of(pack, language)).said
    for question in questions:
        listed = question["points"] or [part["say"] for part in question.get("parts", ())] or [question["say"]]
        assert [words[language] for words in listed if said(words) not in whole] == []


@every_book
def test_each_page_of_the_pocket_edition_explains_its_marks(binder, printed, name, language):
    word = binder(name, language).paper.word
    keys = {"✓": word("key_tick_brief"), "※": word("key_safeguards").partition("{")[0]}
    pages = [
        squeezed(it.get_textpage().get_text_range()) for it in pdfium.PdfDocument(printed(name, language, "-pocket"))
    ]
    cards = [(number, page) for number, page in enumerate(pages, 1) if word("marks_title") not in page]
    assert [
        (number, mark) for number, page in cards for mark, key in keys.items() if mark in page and key not in page
    ] == []


def test_a_pack_that_cannot_fit_is_printed_whole_with_warnings_and_its_own_marks_explained(library, capsys):
    pack = deepcopy(library.packs["determinant-demo"])
    for card, count in ((OPENING, 16), ("92", 36)):
        rows = pack["cards"][card]["rows"]
        model = next(row for row in rows if "then" in row and not pack["questions"][row["question"]]["free_text"])
        for n in range(count):
            name, words = f"{card}.extra{n}", dict.fromkeys(LANGUAGES, f"Is scale {card}-{n} loose?")
            pack["questions"][name] = pack["questions"][model["question"]] | {"say": words, "label": words}
            pack["question_ids"][name] = name
            row = {
                "kind": "ask",
                "id": name,
                "ask": name,
                "question": name,
                "then": {each: [] for each in model["then"]},
            }
            row["then"]["unknown"] = [{"sign": ["loose"]}]
            row |= {"when": {"not": {"sign": ["loose"]}}} if n == count - 1 else {}
            rows.insert(len(rows) - (rows[-1]["kind"] == "default"), row)
    with ThreadPoolExecutor(1) as pool:
        files = {name: data for book in print_books(pool, [pack], library) for name, data in book.items()}
    assert all(name.endswith((".pdf", ".json")) for name in files)
    warned = capsys.readouterr().err
    assert "warning: print/determinant-demo-en.pdf: the opening does not fit page 1" in warned
    assert re.search(
        "“Swallowed treasure” takes [34] pages, more than lie open at once\n +警告.*見開きに収まりません", warned
    )
    book, chance = open_binder(files["print/determinant-demo-en.pdf"], "en"), random.Random(119)
    assert book.paper.page(2).head.words(16).startswith("CPR")
    for page in pages_of(book.look_up("92")):
        printed = words_on(book.paper, [page])
        assert ("✓A" in printed) == ("✓AIsscale" in printed)
    assert "✓A" in words_on(book.paper, pages_of(book.look_up("92")))
    calls = [random_call(pack, chance) for _ in range(10)]
    assert disagreements(book, Caller(pack, translator_of(pack, "en")), calls) == []


@pytest.mark.parametrize("name", pack_folders())
def test_a_question_has_the_same_number_as_in_the_reference(library, binder, name):
    pack, book, translator = library.packs[name], binder(name, "ja"), translator_of(library.packs[name], "ja")
    caller, compared = Caller(pack, translator), 0
    for card in complaints(pack):
        listed = NumberedCard(pack, card, translator)
        asked = {str(listed.number(each)): each.question for each in listed.rows if "say" in (each.question or {})}
        for line in (line for line in book.look_up(card["number"]).lines if line.number in asked):
            if not book.paper.match("borrowed", line.head.words(PLAIN)):
                assert line.head.words(SAY) == caller.asked(asked[line.number]), (card["number"], line.number)
                compared += 1
    assert compared > len(complaints(pack))
