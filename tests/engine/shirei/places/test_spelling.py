import pytest

from shirei._places.areas import split_address
from shirei._places.spelling import fold


@pytest.mark.parametrize(
    "spellings",
    [
        ("栄三丁目1番2号", "栄３丁目１−２-", "栄3ー1ー2号", "栄 3の1の2号", "栄3 1 2号"),
        ("さかえじゅうさんちょうめ", "ｻｶｴ13ﾁｮｳﾒ", "サカエ十三丁目", "サカエ１３チヨウメ"),
        ("自由ケ丘", "自由ヶ丘", "自由が丘"),
        ("さつきケ丘", "さつきが丘"),
        ("丸の内", "丸ノ内", "丸之内"),
        ("大字髙澤", "高沢"),
        ("北二十四条", "北24条"),
        ("十番町", "10番町"),
        ("北二十条", "北20条"),
    ],
)
def test_spellings_of_one_place_fold_alike(spellings):
    assert len({fold(spelling) for spelling in spellings}) == 1


def test_different_places_stay_apart():
    names = ["栄1丁目1", "栄11丁目", "栄11", "北二十条", "北十二条", "北二条", "八丁堀", "8-堀"]
    assert len({fold(name) for name in names}) == len(names)


@pytest.mark.parametrize(
    ("address", "parts"),
    [
        ("〒460-0001 愛知県名古屋市中区三の丸", ("愛知県", "", "名古屋市", "中区", "三の丸")),
        ("四日市市市場町", ("", "", "四日市市", "", "市場町")),
        ("市川市八幡", ("", "", "市川市", "", "八幡")),
        ("蒲郡市旭町", ("", "", "蒲郡市", "", "旭町")),
        ("郡山市朝日", ("", "", "郡山市", "", "朝日")),
        ("東村山市本町", ("", "", "東村山市", "", "本町")),
        ("中新川郡上市町法音寺", ("", "中新川郡", "上市町", "", "法音寺")),
        ("東京都新宿区市谷", ("東京都", "", "", "新宿区", "市谷")),
        ("姫路市飾磨区中島", ("", "", "姫路市", "", "飾磨区中島")),
        ("本町1-2", ("", "", "", "", "本町1-2")),
    ],
)
def test_an_address_is_split_after_its_area(address, parts):
    area, rest = split_address(address)
    assert (*area, rest) == parts


def test_every_spoken_chome_is_its_number():
    spoken = ["いっ", "に", "さん", "よん", "ご", "ろく", "なな", "はっ", "きゅう", "じゅっ", "じゅういち"]
    assert [fold(f"栄{each}ちょうめ") for each in spoken] == [fold(f"栄{number}丁目") for number in range(1, 12)]


@pytest.mark.parametrize(
    ("one", "other", "agree"),
    [
        ("名古屋市", "中区", True),
        ("若葉市", "中区", False),
        ("名古屋市北区", "中区", False),
        ("茅ヶ崎市", "茅ケ崎市", True),
    ],
)
def test_two_areas_agree_if_one_place_could_lie_in_both(one, other, agree):
    a, b = (split_address(each)[0] for each in (one, other))
    assert a.agrees(b) == b.agrees(a) == agree
