"""Kinds of words that must be understood. test_accuracy.py measures the model on words that it has never met."""

import pytest

from shirei._suggest.model import pack_weights
from shirei._suggest.suggester import Suggester
from shirei._suggest.text import TextReader


@pytest.fixture(scope="module")
def offers(library, suggestions):
    suggester = Suggester(suggestions)
    return lambda text, pack="aichi-2009", age=None: suggester.offers(library.packs[pack], text, age)


@pytest.mark.parametrize(
    ("text", "pack", "card"),
    [
        ("首をつった", "seattle-2007", "29"),
        ("冷たくなっている", "seattle-2007", "36"),
        ("口が曲がっている", "aichi-2009", "8"),
        ("意識あり→なし", "seattle-2007", "35"),
        ("陣痛", "seattle-2007", "28"),
        ("I can't catch my breath", "fdma-v3", "dyspnea"),
        ("80男 自宅転倒 右大腿部痛", "seattle-2007", "22"),
        ("ﾑﾈｶﾞｲﾀｲ", "fdma-2014", "chest_pain"),
        ("おなかが痛い 頭は打ってない 胸痛なし", "aichi-2009", "17"),
        ("dizzy, no chest pain or headache", "aichi-2009", "20"),
    ],
)
def test_the_first_card(offers, text, pack, card):
    assert offers(text, pack).cards[0] == card


@pytest.mark.parametrize(
    "text",
    [
        *(
            "息をしていない",
            "いきしてない",
            "息はしてません",
            "呼吸(-)",
            "脈が触れない",
            "首をつった",
            "冷たくなっている",
        ),
        *(
            "息してるかわからない",
            "意識あり 呼吸あり 会話可 と思ったら呼吸が止まった",
            "not breathing",
            "He ISN’T breathing!",
        ),
        *("息はしてます、あ、やっぱりしてない", "呼吸あり→なし", "呼吸あり 訂正 なし", "いきしてる いや してない"),
        *("he's breathing, no wait, he's not", "she was breathing but now she isn't"),
        *("I don't think he is breathing", "あ" * 1000 + " 息をしていない"),
    ],
    ids=lambda text: text[-20:],
)
def test_words_of_an_arrest_offer_sudden_collapse(offers, text):
    assert offers(text).arrest


@pytest.mark.parametrize(
    "text",
    [
        *(
            "息はしてます",
            "転んだ 意識あり 呼吸あり",
            "息が苦しい",
            "喘息なし 腹痛",
            "不整脈なし 胸痛",
            "鼻血が止まらない",
        ),
        *("転んだ 呼吸あり 内服なし", "he's breathing but not moving his leg, it hurts"),
        *("he fell, he is breathing normally", "she can't breathe, asthma", ""),
    ],
)
def test_other_words_about_breathing_do_not(offers, text):
    assert not offers(text).arrest


def test_a_denial_is_taken_out_and_an_inability_or_a_doubt_is_not(suggestions):
    read = TextReader(suggestions["vocabulary"]).read
    for denied in (
        "頭は打ってない",
        "あたまはうってません",
        "熱はない",
        "出血なし",
        "息はしてます",
        "didn't hit his head",
    ):
        assert read(f"転倒 {denied}").text == "転倒", denied
    for kept in ("血が止まらない", "手が動かない", "息してるかどうか", "意識ありません", "not sure he is breathing"):
        assert read(kept).text == kept


def test_scripts_and_a_type_are_offered_where_they_fit(offers):
    assert "childbirth" in offers("破水して頭が見えている").scripts
    assert offers("家が燃えている").type == "fire"
    assert offers("車同士の事故").type == "traffic"
    assert offers("腰が痛い")[1:] == ([], None, False)


@pytest.mark.parametrize("text", ["", " \n", "。", "救急車をお願いします", "80歳男性"])
def test_words_that_name_no_complaint_offer_nothing(offers, text):
    assert offers(text) == ([], [], None, False)


@pytest.mark.parametrize(
    ("text", "age", "card"),
    [
        ("けいれん", None, "12"),
        ("1歳 けいれん", None, "12A"),
        ("赤ちゃんがけいれん", None, "12A"),
        ("赤ちゃんがけいれん", 4, "12"),
    ],
)
def test_one_of_two_twins_is_offered_by_the_typed_age_or_else_by_the_words(offers, text, age, card):
    cards = offers(text, age=age).cards
    assert (cards[0], {"12", "12A"} <= set(cards)) == (card, False)


def test_a_pack_with_no_map_of_complaints_is_searched_by_its_phrases(offers, library):
    phrase = next(iter(library.packs["determinant-demo"]["cards"]["91"]["phrases"]["ja"]))
    assert offers(f"さっきから{phrase}んです", "determinant-demo").cards == ["91"]


def untaught(pack, text, *, phrases=None, cards=(), scripts=()):
    """With a model that knows no word and never suspects an arrest. Given cards, it takes any text for a fall."""
    model = {"complaints": ["nothing", "fall"], "weights": pack_weights([]), "biases": [0, 99 if cards else -99, -99]}
    data = {
        "vocabulary": {"readings": {}, "pattern": "(?P<arrest>not breathing)", "corrections": [], "ages": []},
        "model": model,
        "complaints": {"nothing": {"scripts": []}, "fall": {"scripts": list(scripts)}},
        "packs": {pack["id"]: {"cards": {"fall": list(cards)}, "phrases": phrases or {}}},
    }
    return Suggester(data).offers(pack, text)


def test_plain_words_of_an_arrest_offer_it_whatever_the_model_says_at_either_end_of_a_long_text(pack):
    more = " well" * 100
    texts = ("not breathing", f"not breathing{more}", f"{more} not breathing", "breathing")
    assert [untaught(pack, text).arrest for text in texts] == [True, True, True, False]


def test_a_card_or_a_script_that_the_calls_pack_lacks_is_not_offered(pack):
    found = untaught(pack, "fell", cards=["gone", "8", "17"], scripts=["gone", "childbirth"])
    assert (found.cards, found.scripts) == (["8", "17"], ["childbirth"])


@pytest.mark.parametrize(
    ("phrase", "found", "missed"),
    [
        ("sting", "bee stings", "resting"),
        ("ハチ", "庭 はち", "はちみつ"),
        ("マムシ", "まむしにかまれた", "まむ"),
        ("蜂", "蜂に刺された", "虫"),
        ("目やに", "目やにが出る", "目や鼻"),
        ("刺される", "蜂に刺された", "刺さった"),
        ("除草剤散布", "除草剤散布中", "除草剤散乱"),
        ("蜂に", "蜂にやられた", "蜂が"),
        ("x線", "x線室", "x"),
    ],
)
def test_a_headquarters_phrase_offers_its_card_and_a_chance_likeness_does_not(pack, phrase, found, missed):
    phrases = {"8": [phrase], "17": ["!"]}
    assert [untaught(pack, text, phrases=phrases).cards for text in (found, missed)] == [["8"], []]


def test_the_longest_phrase_comes_first_and_any_phrase_before_the_model(pack):
    phrases = {"17": ["wasp"], "8": ["a", "wasp sting"]}
    assert untaught(pack, "a wasp sting", phrases=phrases, cards=["20"]).cards == ["8", "17", "20"]
