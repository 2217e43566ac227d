import pytest

from shirei._drill.intake import address_of, is_right_age, is_right_place, place_words
from shirei._protocol.patient import parse_age

PLACES = {
    "sudden-headache": (
        "本町2-3-5|本町２－３－５|本町2ー3ー5|本町二丁目三番五号|本町2丁目3番地の5|本町2の3の5|本町 2 3 5"
        "|ほんまち2ちょうめ3ばん5ごう|ホンマチ2-3-5"
        "|〒491-0859 一宮市本町2丁目3-5 郵便局前|honmachi 2-3-5|Hon-machi 2-chome, 3-5|2-3-5 HOMMACHI",
        "本町|2-3-5|本町2-3|本町2-3-6|本町2-5-3|本町2-35|本町12-3-5|本町2-3-5-1|栄町2-3-5|東本町2-3-5"
        "|郵便局の向かい|2-3-6 Honmachi",
    ),
    "caller-cannot-see": ("緑町5-12-3|みどり町五丁目十二番三号|Midori-cho 5-12-3", "緑町5-1-23|緑町5-12|本町2-3-5"),
    "child-in-the-river": (
        "大橋下流の公園側|公園側の岸、大橋の川下|park side, downstream of Big Bridge",
        "大橋の上流 公園側|大橋|川",
    ),
    "driver-trapped": ("東小の角|県道東小学校前|Higashi primary school", "西小学校の角|県道"),
    "finger-in-a-press": (
        "港町3 第2工場|港町三丁目第二工場|Minatomachi 3, plant two",
        "港町3丁目 第一工場|港町3丁目|港町4丁目 第二工場",
    ),
    "man-on-the-pavement": ("駅前通のコンビニ|Station Rd convenience store", "駅前通り|コンビニ"),
    "pedestrian-thrown": ("市役所前|city hall crossing", "県庁前交差点|横断歩道"),
    "seizure-that-is-an-arrest": (
        "栄町1-8 みなとビル4F|栄町一丁目八番 ミナトビル四階|4th floor, Minato Bldg, 1-8 Sakae-machi",
        "栄町1-8 みなとビル|栄町1-8 みなとビル5階|栄町8-1 みなとビル4階|みなとビル4階",
    ),
    "station-with-aed": (
        "中央駅 二番ホーム|中央駅2番線|Central stn platform two",
        "中央駅|中央駅3番ホーム|東駅2番ホーム",
    ),
}
"""Right ways to write each place, and wrong ones."""


def test_each_shipped_place_is_right_in_every_usual_spelling_and_wrong_by_one_detail(books):
    book = books["aichi-2009"]
    drills = {drill["id"]: drill for drill in book["drills"]}
    assert {name for name, drill in drills.items() if "place" in drill} == PLACES.keys() - {"sudden-headache"}
    for name, (right, wrong) in PLACES.items():
        said, address = place_words(book, drills[name]), address_of(book, drills[name])
        spellings = [*right.split("|"), *said.values(), *address["write"].values()]
        assert [text for text in spellings if not is_right_place(text, said, address)] == []
        assert [text for text in wrong.split("|") if is_right_place(text, said, address)] == []


def test_a_place_with_no_address_needs_some_of_the_callers_words_and_no_other_number(books):
    said = {"ja": "桜台4丁目1番です。", "en": "4-1 Sakuradai."}
    address = address_of(books["aichi-2009"], {"place": said})
    typed = ("桜台4-1", "sakuradai 4-1", "桜台4-2", "本町4-1", "4-1")
    assert [is_right_place(text, said, address) for text in typed] == [True, True, False, False, False]


@pytest.mark.parametrize(
    ("age", "right", "wrong"),
    [
        (
            74,
            "74|７４|七十四歳|74才 女性|74F|seventy-four|約74歳|70代|70代前半|mid 70s",
            "47|7|75|74か月|60代|70代後半|不明",
        ),
        (75, "70代後半|mid 70s", "70代前半"),
        (1.5, "18か月|1歳半|1歳6か月|1.5|1歳|18 months", "18|2|6か月|1歳8か月"),
        (0.67, "8か月|生後8ヶ月|0歳|8m", "8|1|3か月"),
        (0.12, "1か月|6週|6 weeks", "1|6か月"),
    ],
)
def test_an_age_is_right_as_far_as_it_is_typed(age, right, wrong):
    assert [text for text in right.split("|") if not is_right_age(parse_age(text), age)] == []
    assert [text for text in wrong.split("|") if is_right_age(parse_age(text), age)] == []
