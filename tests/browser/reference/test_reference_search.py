"""Search finds a page by what the radio or a caller says, whatever the page's language."""

import pytest
from playwright.sync_api import expect

from shirei_build._render.common.catalog import load_words

FIRST = {
    "aichi-2009": {
        "card-11.html": [
            *("11", "１１", "Code 11", "コード１１", "ｺｰﾄﾞ11", "カード11", "11番"),
            *("胸痛", "きょうつう", "ｷｮｳﾂｳ", "胸が痛いと言っている", "心筋梗塞", "heart attack", "ＣＨＥＳＴ pain"),
        ],
        "card-1.html": ["1"],
        "card-12A.html": ["12a", "１２Ａ"],
        "level-code_blue.html": ["code blue", "こーどぶるー"],
        "level-pre_control.html": ["事前管制", "じぜんかんせい"],
        "action-helicopter.html": ["ヘリ", "helicopter"],
        "script-cpr.html": ["CPR", "きょうこつあっぱく"],
        "script-bath.html": ["bathtub"],
        "script-no_cpr.html": ["DNAR", "蘇生拒否"],
        "script-tracheostomy.html": ["きかんせっかい", "stoma"],
        "glossary.html#term-8": ["ataxia"],
    },
    "fdma-v3": {
        "level-R2.html": ["R2", "ｒ２", "r 2", "code R2"],
        "level-G.html": ["g"],
        "card-chest_pain.html": ["6", "6 R2"],
        "card-hematemesis.html": ["14A", "14"],
    },
    "seattle-2007": {
        "level-MED.html": ["med"],
        "level-MED7.html": ["MED7", "med 7"],
        "level-AID~2fAMB.html": ["AID/AMB"],
        "level-MED1.html": ["77"],
        "card-16.html": ["とうにょうびょう", "diabetes"],
    },
}


def found(phone, typed):
    phone("#search").fill(typed)
    return phone("#results a").evaluate_all("links => links.map((link) => link.getAttribute('href'))")


def test_every_script_is_found_by_its_title_and_by_each_of_its_other_words(open_phone, host, library):
    phone, words = open_phone(f"{host.url}reference/aichi-2009/ja/"), load_words("reference")
    missed = [
        (name, typed)
        for name, script in library.packs["aichi-2009"]["scripts"].items()
        for typed in (*script["title"].values(), *"/".join(words[f"ref_find_{name}"].values()).split("/"))
        if f"script-{name}.html" not in found(phone, typed)
    ]
    assert missed == []


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("name", FIRST)
def test_the_page_that_was_meant_comes_first(open_phone, host, name, language):
    phone = open_phone(f"{host.url}reference/{name}/{language}/")
    wanted = {typed: [link] for link, queries in FIRST[name].items() for typed in queries}
    assert {typed: found(phone, typed)[:1] for typed in wanted} == wanted


def test_a_number_finds_only_its_own_cards_and_a_condition_finds_the_questions_about_it(open_phone, host):
    phone = open_phone(f"{host.url}reference/aichi-2009/ja/")
    assert found(phone, "1") == ["card-1.html"]
    assert found(phone, "12") == ["card-12.html", "card-12A.html"]
    assert "card-10.html#row-2" in found(phone, "とうにょう")
    phone.open(f"{host.url}reference/fdma-v3/ja/", ready=False)
    assert found(phone, "6 R2") == ["card-chest_pain.html", "level-R2.html"]
    assert "level-G.html" not in found(phone, "gas")


def test_no_match_is_said_and_the_numbers_stay(open_phone, host):
    phone = open_phone(f"{host.url}reference/aichi-2009/en/")
    for typed in ("99", "zzzz", "(["):
        assert found(phone, typed) == []
        expect(phone("#no-match")).to_be_visible()
    expect(phone('[data-card="1"]')).to_be_visible()
    phone.tap("[data-do=clear]")
    expect(phone("#no-match")).to_be_hidden()


def test_a_near_miss_is_offered_as_one_and_enter_does_not_open_it(open_phone, host):
    phone = open_phone(f"{host.url}reference/aichi-2009/en/")
    assert found(phone, "心筋こうそく")[0] == "card-11.html"
    expect(phone("#near-miss")).to_be_visible()
    phone.page.keyboard.press("Enter")
    assert found(phone, "心筋梗塞")[0] == "card-11.html"
    expect(phone("#near-miss")).to_be_hidden()


def test_the_search_tab_leads_to_the_box_and_enter_opens_the_first_result(open_phone, host):
    phone = open_phone(f"{host.url}reference/aichi-2009/ja/card-3.html")
    phone.tap('.tabs [href$="#search"]')
    expect(phone("#search")).to_be_focused()
    phone.page.keyboard.type("8")
    phone.page.keyboard.press("Enter")
    expect(phone("h1")).to_have_text("8 脳卒中")
