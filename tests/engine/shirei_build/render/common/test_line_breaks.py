import pytest

from shirei_build._render.book.line_breaking import pieces
from shirei_build._render.common.line_breaks import split_letters, split_phrases
from shirei_build._render.reference.svg_text import wrap
from support.dictionary import broken, japanese_texts

CPR = "今すぐあお向けに寝かせて、胸の真ん中を押してください。"


def split(text, longest=10):
    return split_phrases(text, lambda phrase: len(phrase) <= longest)


def test_fewer_than_one_in_200_breaks_in_the_packs_is_within_a_word(library):
    """Most of the rest are the dictionary's own mistakes, or come before a compound particle such as に従って."""
    texts = japanese_texts(library.packs)
    splits = [split(text) for text in texts]
    assert ["".join(each) for each in splits] == texts
    breaks, faults = sum(len(each) - 1 for each in splits), [fault for each in splits for fault in broken(each)]
    assert breaks > 5000
    assert len(faults) < breaks / 200, faults


def test_a_phrase_is_split_into_words_only_if_it_does_not_fit():
    assert split("胸を押してください。") == ["胸を", "押してください。"]
    assert split("胸を押してください。", longest=5) == ["胸を", "押して", "ください。"]


@pytest.mark.parametrize("word", ["あお向けに", "けが人を", "冷や汗が", "くも膜下出血", "手の甲に", "3か月"])
def test_a_kana_that_only_looks_like_a_particle_ends_no_line(word):
    assert split(f"まず、{word}", longest=1) == ["まず、", word]


def test_the_last_resort_keeps_punctuation_small_kana_and_latin_words_attached():
    assert split_letters("「ショック」とAED。") == ["「ショッ", "ク」", "と", "AED。"]


@pytest.mark.parametrize("line", range(8, 16))
def test_the_first_words_of_cpr_stay_whole_in_the_book_and_in_a_diagram(line):
    assert any("あお向け" in piece[0] for piece in pieces(CPR, line) if isinstance(piece, tuple))
    assert any("あお向け" in each for each in wrap(CPR, line))


def test_a_name_too_long_to_keep_whole_in_the_book_still_breaks_between_phrases():
    assert pieces("妊娠後期の出血", 7, whole=True) == (("妊娠後期の出血",),)
    assert pieces("妊娠後期の出血", 6, whole=True) == (("妊娠後期の",), ("出血",))
