"""What the words around a name say of it. Every function takes folded text."""

import re
from typing import Final

from shirei._places.spelling import fold


def _any_of(words: str) -> str:
    return "|".join(sorted(map(fold, words.split()), key=len, reverse=True))


_PARTS: Final = _any_of(
    "体育館 武道場 武道館 プール 校庭 校舎 運動場 グラウンド グランド 講堂 食堂 売店 ホール ロビー 玄関 受付 窓口 "
    "正門 裏門 本館 別館 新館 分館 本庁舎 庁舎 管理棟 病棟 外来 事務所 駐車場 駐輪場 トイレ 階段 廊下 屋上 地下 "
    "浴場 テニスコート 改札 ホーム ロータリー エレベーター エスカレーター 入口 入り口 出口 出入口 敷地 構内 建物 "
    "中庭 広場"
)
"""Any site may have one of these."""
_KINDS: Final = _any_of(
    "公民館 集会所 集会場 会館 交番 駐在所 郵便局 学校 小学校 中学校 高校 大学 保育園 保育所 幼稚園 こども園 児童館 "
    "病院 医院 診療所 クリニック 駅 公園 神社 コンビニ スーパー 工場 センター 支所 出張所"
)
"""A town may have many of these."""
_BEARINGS: Final = _any_of(
    "の 前 裏 横 隣 脇 内 中 外 側 口 門 棟 東 西 南 北 正面 中央 向かい 手前 付近 近く そば 周辺 あたり 地内 地先 "
    "先 から へ 約 路上 道路 歩道 交差点 バス停 屋外 屋内 自宅 現場 場所 住所"
)
_NUMBER: Final = (
    r"[a-z]?[0-9][-0-9]*+(?:階|f|号室|号棟|号館|号|室|m|メートル)?|[a-z](?=棟)|[一二三四五六七八九十]+(?:階|番線)"
)
_ROOM: Final = r"[^0-9]{1,5}室"
_ORDINAL: Final = "第[一二三四五六七八九十]+"

_DETAIL: Final = re.compile(f"(?:{_PARTS}|{_BEARINGS}|{_NUMBER}|{_ORDINAL})*+(?:{_ROOM})?(?:{_BEARINGS})*+")
_GENERIC: Final = re.compile(f"(?:{_ORDINAL}|[東西南北])?(?:{_PARTS})|{_KINDS}|{_ROOM}")
_BUILDING: Final = re.compile(f"(?:{_PARTS}|{_KINDS}|[ア-ンーa-z]{{2}}|[館荘寮店宅方様園所場社院寺城]|団地|住宅)$")
_ADDRESS: Final = re.compile(r"[町村](?:$|[0-9])|[一-鿿][0-9]+-(?![一-鿿])")
_DISTANCE: Final = re.compile(r"(?<![0-9])([0-9]+(?:\.[0-9]+)?) ?(km|キロ|m|メートル)", re.IGNORECASE)


def is_detail(text: str) -> bool:
    """Whether it only says where in or beside a site, as 2階会議室 and 正門前 do."""
    return bool(_DETAIL.fullmatch(text))


def is_generic(name: str) -> bool:
    """Whether a name, such as 体育館, fails to say which one it is."""
    return bool(_GENERIC.fullmatch(name))


def is_building(word: str) -> bool:
    return bool(_BUILDING.search(re.sub(f"(?:{_NUMBER}|前|内)+$", "", word)))


def is_address(word: str) -> bool:
    return bool(_ADDRESS.search(word)) and not is_building(word)


def metres_away(typed: str) -> float:
    """The distance in "300 m north of", or 0. This one takes the text as it was typed, with its decimal point."""
    found = _DISTANCE.search(typed)
    return float(found[1]) * (1000 if found[2].lower() in ("km", "キロ") else 1) if found else 0
