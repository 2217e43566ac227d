"""A name is hidden where it means the person, and nowhere else. Each hidden stretch is written in ⟦brackets⟧."""

import re

import pytest

from shirei_view._desk.hiding import hide

ADDRESSES = {
    "中村": [
        *(
            "名古屋市中村区中村町1-2",
            "名古屋市 中村区 中村町",
            "中村",
            "中村3-1",
            "中村三丁目",
            "四万十市中村",
            "中村公園前",
        ),
        *(
            "地下鉄中村日赤駅 2番出口",
            "中村本町4",
            "国道1号 中村 交差点",
            "国道1号を中村方面へ",
            "栄3-1 コーポ中村 201",
        ),
        *("栄3-1 中村ビル2階", "栄3-1 中村医院", "栄3-1 ハイツ 中村 201", "大字中村字前田5", "上中村12"),
        *("中村区中村町1-2 ⟦中村⟧さん宅", "中村区中村町1-2⟦中村⟧方", "本町⟦中村⟧様方", "栄3-1-2 ⟦中村⟧", "⟦中村⟧宅"),
        *("栄3-1-2（⟦中村⟧）", "中村町の⟦中村⟧邸", "中村町 表札は⟦中村⟧", "栄3-1 201号室⟦中村⟧", "⟦中村⟧ さんの家"),
    ],
    "中村 花子": ["中村区中村町1 ⟦中村花子⟧方", "中村区 ⟦中村　花子⟧", "中村区花子町 ⟦花子⟧さん宅"],
    "中村花子": ["中村区中村町1 ⟦中村⟧さん宅", "中村区1 ⟦中村花子⟧", "中村区中村町"],
    "中村さん": ["中村区1 ⟦中村⟧方"],
    "森": ["青森県青森市大森1 ⟦森⟧方", "森町 森林公園", "森の里2-1", "栄1 大森さん宅の隣", "本町⟦森⟧さん宅"],
    "森一郎": ["森町1 ⟦森⟧さん宅"],
    "東": ["東区東桜1-1 東", "駅の東方200m", "東京都台東区 ⟦東⟧様方"],
    "北 一": ["北方町一丁目", "北区北一条1 ⟦北⟧方"],
    "千葉 港": ["千葉県千葉市中央区 千葉港駅"],
    "山口": ["山口県山口市1 ⟦山口⟧家", "登山口の駐車場"],
    "さくら": ["さくら市さくら通り1 サクラマンション", "さくら台2 ⟦サクラ⟧ちゃんの家"],
    "Nakamura": ["1-2 Nakamura-cho, Nakamura-ku, c/o ⟦Nakamura⟧", "Nakamura 3-1 ⟦Nakamura⟧-san", "Nakamura Park"],
    "Ann Hill": ["12 Hill Street, Annandale (⟦Hill⟧)", "Capitol Hill, Mrs ⟦Hill⟧", "3 Hill Rd, ⟦Ann Hill⟧", "St Ann's"],
    "George Washington": ["George Washington Bridge", "4 Pine St, Seattle, Washington", "the ⟦Washington⟧ residence"],
    "Park": ["5 Park Avenue, by the car park", "Park Lane 2, ⟦Park⟧'s flat"],
}
OTHER_TEXT = {
    "中村 花子": [
        *("⟦中村⟧が倒れた", "妻⟦花子⟧の意識がない", "⟦中村花子⟧72歳", "中村区役所の前で⟦中村⟧さんが転倒"),
        *("かかりつけは中村医院", "中村3丁目の路上", "⟦中村⟧意識なし"),
    ],
    "高 健": ["高熱と高血圧、健康診断のあと", "夫の⟦健⟧が転落", "⟦高⟧さん"],
    "森 元気": ["森で倒れて元気がない", "⟦元気⟧くんがけいれん", "⟦森元気⟧ 5歳"],
    "けい": ["けいれんしている", "とけいを飲んだ", "娘の⟦けい⟧が吐いた", "⟦ケイ⟧ちゃん"],
    "はな": ["はなぢが出て、はなせない", "⟦はな⟧ちゃん"],
    "アイ": ["アイロンでやけど", "⟦アイ⟧がやけど"],
    "Will Burns": ["Will not wake, burns to the arm", "Burns on both hands", "⟦Will⟧ fell", "her son ⟦Will⟧ choked"],
    "May Brown": ["brown vomit, may be blood", "Mrs ⟦Brown⟧ is pale", "⟦may brown⟧, 72", "⟦BROWN, May⟧"],
    "Al Smith": ["alcohol, a fall", "found ⟦smith⟧ on the floor", "⟦Smith⟧'s wife rang", "⟦Ｓｍｉｔｈ⟧さん"],
    "J. O'Neil": ["⟦O'Neil⟧ collapsed", "J tube is out"],
    "(.*": ["anything (.* at all"],
    "": ["中村さん"],
}


def cases(table, address):
    return [(name, marked, address) for name, texts in table.items() for marked in texts]


@pytest.mark.parametrize(("name", "marked", "address"), cases(ADDRESSES, True) + cases(OTHER_TEXT, False))
def test_a_name_is_hidden_only_where_it_means_the_person(name, marked, address):
    assert hide(re.sub("[⟦⟧]", "", marked), [name], [], address=address) == re.sub("⟦.*?⟧", "***", marked)


def test_a_number_is_hidden_but_not_the_house_number_that_a_half_typed_one_matches():
    assert hide("栄3-10-12 090-0000-1234 00-1234", [], ["00-1234", "3", "10-12"], address=True) == "栄3-10-12 *** ***"
