"""What a newcomer needs where they stand: how far a condition reaches, what comes first, and the way back."""

import pytest

from shirei._protocol.pack import LANGUAGES, SPECIAL_CARDS
from shirei_build._load.library import pack_folders
from support.book.aid_reading import word
from support.book.calls import Caller, take_call, translator_of
from support.book.first_aid import sheet_of
from support.book.paper import GATE, NOTE, squeezed, words
from support.book.reading import refs

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("language", LANGUAGES)]

AICHI = "aichi-2009"
every_pack = pytest.mark.parametrize("name", pack_folders())


def caller_of(library, language, name=AICHI):
    return Caller(library.packs[name], translator_of(library.packs[name], language))


def line_of(leaf, number):
    return next(line for line in leaf.lines if line.number == number)


def whole(paper, page):
    return words(paper.page(page).runs)


def test_the_phrases_for_cpr_stand_between_their_condition_and_its_end(library, binder, language):
    paper, phrases = binder(AICHI, language).paper, library.phrases["phrases"]
    assert sum("for_cpr" in phrase for phrase in phrases) == 3
    pages = [whole(paper, n) for n in range(1, len(paper.pages) + 1)]
    pages = [page for page in pages if paper.word("phrases_unchecked") in page]
    for code, page in zip(library.phrases["languages"], pages, strict=True):
        headed = page.split(paper.word("phrases_for_cpr"))[1].split(paper.word("phrases_for_all"))[0]
        assert [squeezed(it["said"][code][1]) in headed for it in phrases] == ["for_cpr" in it for it in phrases]
        assert paper.word("continues") not in page


def test_what_follows_a_condition_says_that_it_holds_either_way(binder, language):
    book = binder(AICHI, language)
    _, (_, conditional, last) = line_of(book.look_up("13"), "5").branches[0]
    assert conditional.words(GATE)
    assert book.paper.word("stop") not in conditional.words()
    assert last.words().startswith(book.paper.word("either_way") + book.paper.word("stop"))
    assert word("aid_from_check", language) in last.words()


def test_a_yes_that_leads_to_the_next_part_is_printed(library, binder, language):
    book, yes = binder(AICHI, language), binder(AICHI, language).paper.word("part_yes")
    cards = (card for card in library.packs[AICHI]["cards"].values() if card["id"] not in SPECIAL_CARDS)
    parts = [part for card in cards for line in book.look_up(card["number"]).lines for part in line.parts]
    assert len(parts) > 10
    assert [asked for asked, replies in parts if not any(yes in label for label, _ in replies)] == []


def test_a_card_says_when_to_come_back_from_first_aid_and_so_does_its_page(library, binder, language):
    book, caller = binder(AICHI, language), caller_of(library, language)
    paper = book.paper
    assert paper.word("coach_one_step") in line_of(book.look_up("21"), "1").branches[0][1][0].words()
    assert paper.word("coach_to_its_end") in line_of(book.look_up("14"), "3").branches[0][1][0].words()
    assert line_of(book.opening, "2").branches[-1][1][-1].words().startswith(paper.word("then") + "▶")
    for script, waits in (("burn", True), ("seizure", True), ("bleeding", False)):
        printed = whole(paper, book.page_of(caller.said(caller.pack["scripts"][script]["title"])))
        assert word("aid_return", language) in printed
        assert (paper.word("questions_first") in printed) == waits
    assert not any(word("aid_return", language) in whole(paper, page) for page in range(2, 7))


@every_pack
def test_the_aside_opens_no_script_during_cpr(binder, name, language):
    book = binder(name, language)
    boxes = book.paper.boxes(book.aside) if book.aside else ()
    for kinds in ([kind for kind, _ in book.grammar.read(box)] for box in boxes if "⟦" in box.words() and box.left):
        assert all(kinds[n - 1] == "lead" for n, kind in enumerate(kinds) if kind == "coach")
    assert not book.aside or book.paper.word("aside_during_cpr") in whole(book.paper, book.aside.page)


def test_an_arrest_turns_from_page_1_straight_to_the_page_for_the_age(library, binder, language):
    book, caller = binder(AICHI, language), caller_of(library, language)
    for age, page in ((40, 2), (5, 3), (0.5, 4)):
        case = {"pack": AICHI, "age": age, "answers": {"responds": "no", "breathing": "no"}}
        reader = take_call(book, caller, case).first_aid.reader
        assert (reader.sheet.number, reader.step.number, reader.turns) == (page, "3", 0)
        (hazard,) = reader.step.before
        assert hazard.places == reader.sheet.first[0].places


def test_page_1_leads_to_fires_the_meanings_the_guide_and_the_hospitals(library, binder, language):
    book, caller = binder(AICHI, language), caller_of(library, language)
    paper = book.paper
    (fire,) = refs(book.opening.lines[0].head.words())
    _, meanings, guide = refs(line_of(book.opening, "4").head.words(NOTE))
    hospital = refs(whole(paper, 1).split(paper.word("key_hospital").rpartition("}")[2])[1])[0]
    titles = [paper.word(f"{key}_title") for key in ("incidents", "meanings", "how", "precontrol")]
    assert [paper.leaf(page).title for page in (fire, meanings, guide, hospital)] == titles
    printed = "".join(box.words() for box in paper.boxes(paper.leaf(meanings)))
    for each in (*caller.pack["levels"].values(), *caller.pack["actions"].values()):
        assert all(caller.said(each[key]) in printed for key in ("label", "about") if key in each)


def test_a_caller_who_will_give_no_breaths_is_led_past_the_step_that_has_them(library, binder, language):
    paper, caller = binder(AICHI, language).paper, caller_of(library, language)
    steps = caller.pack["scripts"]["cpr"]["steps"]
    causes = (arrow for step in sheet_of(paper, 2).top for arrow in step.before)
    ((_, page, _),) = next(it.places for it in causes if it.when.lower() == word("fact_asphyxia", language).lower())
    sheet = sheet_of(paper, page)
    first = next(step for step in sheet.top if step.say == caller.said(steps["cycle"]["say"])).before[0]
    assert first.when.lower() == word("fact_pushing_only", language).lower()
    assert sheet.steps[first.places[0][2]].say == caller.said(steps["keep"]["say"])
