"""What can be checked mechanically of the rule that a caller can answer each thing said with one yes or no."""

import re
from itertools import product

import pytest

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")

OPEN = {
    "scene": "the caller names the danger",
    "patients": "a number",
    "caller": "who is calling",
    "numbness.onset": "a time",
    "unwell.2": "a part of the body",
    "trauma.2": "the caller tells what happened, and the dispatcher chooses among 17 kinds",
    "consciousness.1": "the caller reports each breath, and the dispatcher times them",
    "36.5": "the source forbids prompting",
}
"""Questions that a yes or a no would not serve, and what answers them."""

FAULTS = {
    "ja": {
        "not one question": r"^[^？]*$|？.",
        "either/or": r"ですか、|ますか、|または",
        "open": r"何(?!か|度|回)|どこ(?!か)|どれ(?!か)|どんな|どのよう|どちら|いつ(?!も)|なぜ",
        "two facts": r"ていて、|(?<!意識)があ(り|って)、|しかも|そのうえ|両方|ものの、|おらず、|はなく、|お産で、",
        "long list": r"(、[^。]*){4}",
    },
    "en": {
        "not one question": r"^[^?]*$|\?.",
        "open": r"(^|\. )(What|Where|When did|Which|Who|Why|How)\b",
        "two facts": r"\bboth\b|, and (is|are|do|does|has|have)\b|, with (?!the body)",
        "long list": r"(,[^.]*){4}",
    },
}


def faults(words):
    return [
        name for language, kinds in FAULTS.items() for name, sign in kinds.items() if re.search(sign, words[language])
    ]


def spoken(pack):
    return {name: each for name, each in pack["questions"].items() if "say" in each and not each["observe"]}


def closed(pack):
    return {name: each for name, each in spoken(pack).items() if name not in OPEN and not each["free_text"]}


def answer_to(question, replies):
    at = 0
    while isinstance(at, int):
        at = question["parts"][at]["leads"][replies[at]]
    return at


@pytest.mark.parametrize(
    ("ja", "en", "fault"),
    [
        ("吸入薬はありますか？もう使いましたか？", "Any inhaler? Used?", "not one question"),
        ("体全体ですか、一部だけですか？", "All over?", "either/or"),
        ("原因は、何だと思いますか？", "Why?", "open"),
        ("すすが付いていて、息も苦しそうですか？", "Is there soot, and are they breathless?", "two facts"),
        ("頭、胸、背中、お腹、腰は痛みますか？", "Any pain?", "long list"),
    ],
)
def test_each_kind_of_fault_is_recognised(ja, en, fault):
    assert set(faults({"ja": ja, "en": en})) == {fault}


@pytest.mark.parametrize("name", PACKS)
def test_each_thing_said_takes_one_yes_or_no(library, name):
    said = [
        (key, part["say"]) for key, each in closed(library.packs[name]).items() for part in each.get("parts", [each])
    ]
    assert [(key, words, faults(words)) for key, words in said if faults(words)] == []


@pytest.mark.parametrize("name", PACKS)
def test_a_list_or_more_than_two_answers_is_asked_in_parts(library, name):
    whole = {key: each for key, each in closed(library.packs[name]).items() if "parts" not in each}
    assert [key for key, each in whole.items() if each["points"] or len(each["answers"]) > 2] == []


@pytest.mark.parametrize("name", PACKS)
def test_open_and_typed_questions_too_are_asked_one_at_a_time(library, name):
    said = [
        (key, words) for key, each in spoken(library.packs[name]).items() for words in (each["say"], *each["points"])
    ]
    assert [key for key, words in said if words["ja"].count("？") > 1 or words["en"].count("?") > 1] == []


def test_every_question_excused_as_open_is_asked_somewhere(library):
    assert OPEN.keys() <= {key for name in PACKS for key in spoken(library.packs[name])}


@pytest.mark.parametrize(
    ("name", "key", "criterion"),
    [
        ("seattle-2007", "33.3", lambda *said: any(said[:4]) and said[4]),
        ("aichi-2009", "11.2", lambda pain, *others: pain and any(others)),
        ("aichi-2009", "12.4", lambda diabetes, headache: diabetes or headache),
        ("aichi-2009", "13.5", lambda breathing, colour, sweat: breathing and colour and sweat),
        ("fdma-v3", "palpitations.1b", lambda fitted, fired: fitted and fired),
        ("fdma-v3", "headache.3", lambda odd, lately, soon_after: odd and (lately or soon_after)),
        ("fdma-v3", "head_injury_child.6", lambda bleeds, hit: bleeds and not hit),
        ("seattle-2007", "7.5", lambda rash, airway: rash and not airway),
        ("seattle-2007", "14.3", lambda disease, treated, *symptoms: (disease or treated) and any(symptoms)),
        ("seattle-2007", "28.5", lambda first, close: first and close),
        ("seattle-2007", "28.6", lambda first, close: not first and close),
    ],
)
def test_the_parts_give_the_criterion_for_every_set_of_replies(library, name, key, criterion):
    question = library.packs[name]["questions"][key]
    for said in product([True, False], repeat=len(question["parts"])):
        assert answer_to(question, ["yes" if each else "no" for each in said]) == ("yes" if criterion(*said) else "no")


@pytest.mark.parametrize("key", ["breathing", "speech"])
def test_a_normal_vital_sign_takes_one_reply(library, key):
    assert answer_to(library.packs["fdma-v3"]["questions"][key], ["yes"]) == "normal"
