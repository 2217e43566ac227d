"""The book's pages on pre-control, other calls and disasters say what the screen says."""

import re
from datetime import UTC

import pypdfium2 as pdfium
import pytest

from shirei._desk.colouring import colouring
from shirei._desk.conditions import condition_of, table_of_pack
from shirei._desk.hospitals import FITS, HospitalDirectory, wanted_kinds
from shirei._local import CONDITIONS
from shirei._local.parts import as_local
from shirei._protocol.pack import LANGUAGES, SPECIAL_CARDS
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.library import load_library, pack_folders
from shirei_build._render.book import typst
from shirei_build._render.book.contents import A4
from shirei_build._render.book.disaster_pages import disaster_pages
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.header_footer import header_footer_of
from shirei_build._render.book.incident_pages import incident_pages
from shirei_build._render.book.pages import paginate, rows_to_measure
from shirei_build._render.book.precontrol_pages import precontrol_pages, words_to_hospital
from shirei_view._desk.hospital_words import to_hospital
from support.book.calls import translator_of
from support.book.paper import squeezed
from support.precontrol import take

AICHI = "aichi-2009"


@pytest.fixture(scope="module")
def example():
    return load_library(PROTOCOLS / "example-hq", only=[AICHI])


def edition_of(library, name=AICHI, language="en"):
    return BookEdition(library.packs[name], library.hq, translator_of(library.packs[name], language))


def table(section):
    """For each row, each cell's paragraphs as text."""
    return [
        [[" ".join(span.text for span in each.spans) for each in cell.paras] for cell in row.cells]
        for row in section.rows
    ]


def condition_rows(edition, local):
    """By condition: when it applies, and whom to ask."""
    titles = {edition.ui(f"precontrol_{name}"): name for name in CONDITIONS}
    rows = (row for row in table(precontrol_pages(edition, local)) if len(row) == 3 and row[0][0] in titles)
    return {titles[title[0]]: (when, ask) for title, when, ask in rows}


@pytest.mark.parametrize("name", pack_folders())
def test_each_card_that_a_rule_of_precontrol_reads_is_named_under_its_condition(library, name):
    edition = edition_of(library, name)
    rows, cards = condition_rows(edition, as_local(library.local)), edition.pack["cards"]
    assert tuple(rows) == tuple(CONDITIONS)
    for rule in table_of_pack(library.hq, name)["rules"]:
        when = " ".join(rows[rule["condition"]][0])
        numbers = {each for found in re.findall(r"\[(.+?)\]", when) for each in found.split(", ")}
        for evidence in (*rule["needs"], *filter(None, [rule.get("unless")])):
            assert {cards[card]["number"] for card in evidence["cards"]} <= numbers
            for question in (each for each in evidence["answers"] if not each.startswith("flag.")):
                asked_on = edition.asked_on[question]
                if set(asked_on).isdisjoint(SPECIAL_CARDS) and edition.label("questions", question) not in when:
                    assert {cards[card]["number"] for card in asked_on} <= numbers, question


@pytest.mark.parametrize(
    ("card", "answers", "age", "clue"),
    [
        (None, "responds=no breathing=no", "70", "An arrest was suspected"),
        ("8", "", "70", "[8] Stroke"),
        ("16", "16.2=yes", "70", "[16]"),
        ("9", "9.5=yes", "40", "[9]"),
        ("14", "14.6=yes", "30", "Pregnant"),
        ("11", "11.2=yes", "15", "Under 16"),
    ],
)
def test_the_book_offers_hospitals_that_the_screen_offers(example, shift, card, answers, age, clue):
    local, calls = as_local(example.local), [take(shift, example.packs[AICHI], card, answers, age=age).call]
    condition = condition_of(calls, example.hq)
    fits = HospitalDirectory(local["hospitals"]).ranked(wanted_kinds(condition, calls, local), None, ())[FITS]
    when, ask = condition_rows(edition_of(example), local)[condition.name]
    assert clue in " ".join(when)
    assert fits
    assert sorted(ask) == sorted(f"{each.hospital['name']} {each.hospital['phone']}" for each in fits)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_words_for_a_hospital_are_the_screens_with_blanks_in_its_order(example, shift, language):
    edition = edition_of(example, language=language)
    call = take(shift, edition.pack, "19", "11.2=yes", age="72", sex="male").call
    said = to_hospital([call], example.hq, edition.text(example.hq["name"]), edition.translator, UTC, 0)
    printed = re.findall(r"[^。？.?／/]+[。？.?]", " ".join(words_to_hospital(edition, as_local(example.local))))
    patterns = [".+".join(map(re.escape, re.split(r"[\[［].+?[\]］]", each.strip()))) for each in printed]
    found = [next((n for n, each in enumerate(patterns) if re.fullmatch(each, words)), None) for words in said]
    found = [n for n in found if n is not None]
    assert len(set(found)) >= 6
    assert found == sorted(found)
    assert (found[0], found[-1]) == (0, len(printed) - 1)


def test_the_rota_is_printed_with_each_hospitals_number_unless_it_is_too_long(example):
    edition, local = edition_of(example), as_local(example.local)
    phones = {each["name"]: each["phone"] for each in local["hospitals"]}
    duties = [row[3][0] for row in table(precontrol_pages(edition, local)) if len(row) == 4 and row[3]][1:]
    assert duties == [f"{each['hospital']} {phones[each['hospital']]}" for each in local["rota"]] != []
    long = table(precontrol_pages(edition, local | {"rota": local["rota"] * 100}))
    assert [[edition.ui("precontrol_rota_long")]] in long


@pytest.mark.slow
@pytest.mark.parametrize("text", ["W" * 300, "院" * 300, "0" * 300, "#panic() 🚑\u200d\x00𠮷", "０５２－" * 30])
def test_no_name_or_number_from_local_data_fails_the_build(example, text):
    edition, local = edition_of(example), as_local(example.local)
    local |= {
        "hospitals": [each | {"name": f"{n}{text}", "phone": text} for n, each in enumerate(local["hospitals"])],
        "rota": [each | {"hospital": f"0{text}"} for each in local["rota"]],
        "stations": [each | {"name": text} for each in local["stations"]],
        "contacts": [each | {"name": text, "phone": text} for each in local["contacts"]],
    }
    sections = [precontrol_pages(edition, local), incident_pages(edition, local)]
    header_footer = header_footer_of(edition)
    height = typst.measure(rows_to_measure(sections, header_footer), A4.body, "en")
    assert all(paginate(section, A4, header_footer, height) for section in sections)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_other_type_and_situation_has_the_screens_words_in_order(example, language):
    edition, incidents = edition_of(example, language=language), example.hq["incidents"]
    rest = "\n".join(text for row in table(incident_pages(edition, as_local(example.local))) for c in row for text in c)
    guides = [guide for name, guide in incidents["types"].items() if name != "medical"]
    for guide in (*guides, *incidents["situations"].values()):
        lines = [guide["label"], *(line["words"] for line in guide["say"])]
        lines += (question["say"] for question in guide["questions"].values())
        for words in (*lines, *(line["words"] for line in guide["notes"])):
            assert words[language] in rest
            rest = rest.partition(words[language])[2]


def test_a_types_units_follow_the_headquarters_plan_and_its_answers(example):
    plan = {"incidents": [{"code": "fire", "units": ["engine"] * 3, "hospitals": []}]}
    rows = table(incident_pages(edition_of(example, language="ja"), as_local(example.local) | {"plan": plan}))
    assert [["火災", "出動： 消防隊×3"]] in rows
    assert [["逃げ遅れた人はいますか？"], ["あり → 救助隊、救急隊", "なし／不明"]] in rows


@pytest.mark.parametrize(
    ("name", "card", "answers"),
    [(AICHI, None, "responds=no breathing=no"), (AICHI, "23", "23.2=no"), ("fdma-v3", None, "arrest_words=yes")],
)
def test_a_level_stands_under_the_colour_that_the_screen_proposes(library, shift, name, card, answers):
    edition, taken = edition_of(library, name), take(shift, library.packs[name], card, answers, age="40")
    while row := taken.call.triage().row:
        taken.do("answered", question=row["question"], answer=edition.pack["questions"][row["question"]]["normal"])
    level = edition.label("levels", taken.call.triage().result.level)
    rows = table(disaster_pages(edition, as_local(library.local)))
    (title,) = (row[0][0] for row in rows if len(row) == 2 and level.split()[0] in " ".join(row[0][1:2]))
    assert title.startswith(edition.ui(f"colour_{colouring(taken.call, taken.events)['proposed']}"))


def test_a_headquarters_own_words_for_a_caller_who_must_wait_are_printed(library):
    own = library._replace(hq=library.hq | {"hold_words": {"yellow": [{"ja": "待機", "en": "Go to the school."}]}})
    rows = table(disaster_pages(edition_of(own), as_local(library.local)))
    assert [words for title, words in (row for row in rows if len(row) == 2) if title[0].startswith("Yellow")] == [
        ["Go to the school."]
    ]


@pytest.mark.slow
@pytest.mark.parametrize("name", pack_folders())
def test_every_book_has_these_pages(library, printed, name):
    document, ui = pdfium.PdfDocument(printed(name, "ja")), edition_of(library, name, "ja").ui
    pages = {mark.get_title(): mark.get_dest().get_index() for mark in document.get_toc()}
    wanted = {"precontrol": "受入れをお願いできますか？", "incidents": "何が燃えていますか？", "disaster": "折り返し"}
    for section, words in wanted.items():
        assert words in squeezed(document[pages[ui(f"{section}_title")]].get_textpage().get_text_bounded())
