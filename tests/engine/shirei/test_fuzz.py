"""Whatever is typed, scanned or given by a host has a sound result, or a clear error."""

import json
import math
from contextlib import suppress
from datetime import UTC, datetime

import pytest

import shirei
from shirei._calls.cases import answer_case
from shirei._desk.crew_code import CrewCodeError, read_code
from shirei._desk.onset import read_time
from shirei._places.aeds import Aeds
from shirei._places.coordinates import typed_position
from shirei._places.places import Places
from shirei._protocol.patient import OLDEST, parse_age
from shirei._suggest.suggester import Suggester
from support.crew import CrewPhone, packed
from support.fuzz import SCALE, damaged_bytes, damaged_value, seeded
from support.tablets import kept

NOW = 1_800_000_000_000
KEYS = [*" 　.,:-/()~?'°″\0\n\\*[0179７²٣〇一七十百千ｶﾞ゙İß𠮷", "\ud800", "00", "35.1", "136.9", "9" * 400, "9" * 5000]
WORDS = {
    "age": "歳 か月 週 日 半 代 後半 男性 女 約 生後 M f y mo old twenty seventies mid 不明",
    "place": "若葉市 本町 ほんまち 港町 若葉城 みどり会館 丁目 番地 号 の 字 前 N E 北緯 東経 度 分 秒",
    "time": "時 分 前 半 午後 昨日 12 24 59 pm ago min",
    "complaint": "胸が痛い 息 ない 倒れ 火事 歳 ヶ月 not breathing no chest pain baby",
}


def typed(kind, rounds):
    chance, words = seeded(), WORDS[kind].split()
    for _ in range(rounds * SCALE):
        yield "".join(chance.choice(chance.choice([KEYS, words])) for _ in range(chance.randint(1, 6)))


def test_an_age_is_a_possible_one_or_is_refused():
    seen = set()
    for number, text in enumerate(typed("age", 2000)):
        try:
            years = parse_age(text, months=number % 2 == 0).years
        except shirei.InputError:
            years = "refused"
        assert years in (None, "refused") or 0 <= years <= OLDEST, text
        seen.add(type(years))
    assert seen >= {str, float, type(None)}


def test_a_place_is_one_that_is_listed_or_none():
    store = json.loads(kept("store-2"))
    aeds = Aeds(store["aed"])
    places, found = Places(store["places"], aeds.landmarks), 0
    for text in typed("place", 500):
        assert len(places.suggest(text, 3)) <= 3
        assert {aed.name for aed in aeds.matching(text, datetime(2027, 4, 1))} <= {"みどり会館", "港プール"}
        for position in filter(None, [typed_position(text), (place := places.locate(text)) and place.position]):
            assert math.isfinite(position.lat + position.lon), text
            found += 1
        assert place is None or any(name in place.name for name in ("本町", "港", "若葉", "みどり")), text
    assert found


def test_a_key_that_is_held_down_in_the_place_box_does_not_hang_the_engine():
    places = Places(json.loads(kept("store-2"))["places"])
    assert places.locate("本町" + "9" * 500_000).name == "若葉市本町"


def test_an_onset_is_never_in_the_future():
    times = {read_time(text, NOW, NOW, UTC) for text in typed("time", 2000)}
    assert None in times
    assert max(times - {None}) <= NOW


def test_a_callers_words_suggest_only_cards_of_the_pack(library, suggestions):
    suggester, pack = Suggester(suggestions), library.packs["aichi-2009"]
    cards = {card for text in typed("complaint", 150) for card in suggester.offers(pack, text).cards}
    assert set() < cards <= pack["cards"].keys()


def test_a_misread_crew_code_is_refused_or_says_the_same():
    phone = CrewPhone("119 L1").later({1: ("港病院", "accepted", NOW - 9000)}, on_scene=NOW - 60_000)
    chance, code, faults = seeded(), json.loads(kept("links-1"))["crew"]["code"], set()
    whole = read_code(code)
    assert (whole.unit, whole.hospitals, whole.why) == ("救急1", {"inquiry1": "港病院"}, "delivered")
    assert whole.drawn - whole.times["on_scene"] == 180_000
    for _ in range(1000 * SCALE):
        try:
            assert read_code(damaged_bytes(code.encode(), chance).decode("latin-1")) == whole
        except CrewCodeError as error:
            faults.add(error.fault)
        with suppress(CrewCodeError):
            read = read_code(packed(damaged_value(phone.fields(NOW), chance)))
            assert json.dumps(read, ensure_ascii=False, allow_nan=False).encode()
    assert faults >= {"damaged", "not_ours"}


def test_a_case_is_answered_or_names_its_error(library):
    steps = [{"correct": {"8.2": "no"}}, {"age": 2}, {"sex": "male"}, {"pick": "11"}, {"unpick": "11"}]
    steps += [{"at_index": "11"}, {"override": {"add": "support"}}, {"script": "cpr"}, {"choose": ["none"]}]
    steps += [{"collapse": True, "answers": {"responds": "no"}}]
    case = {"name": "a", "pack": "aichi-2009", "age": 70, "sex": "female", "cards": ["8"], "answers": {"8.2": "yes"}}
    case |= {"rest": "normal", "options": {"safeguards": True}, "lenient": False, "steps": steps}
    case |= {"expect": {"level": "pre_control", "actions": ["ambulance"], "not_asked": ["8.3"]}}
    assert "error" not in answer_case(library.packs, case)
    chance = seeded()
    answers = [answer_case(library.packs, damaged_value(case, chance)) for _ in range(150 * SCALE)]
    assert {("level" in each, bool(each.get("error"))) for each in answers} == {(True, False), (False, True)}


@pytest.fixture
def protocol(library):
    return shirei.Protocol(library.packs["aichi-2009"], {})


def test_a_hosts_damaged_events_are_resumed_or_refused(protocol):
    call = protocol.begin(at=0).note("age", "70", at=1).answer("responds", "yes", at=2).pick("8", at=3)
    call = call.correct("responds", "no", at=4).collapse(at=5).open_script("cpr", at=6)
    call = call.choose(call.step, next(iter(call.step.choices)), at=7)
    chance, events, seen = seeded(), json.loads(json.dumps(call.events)), set()
    for _ in range(400 * SCALE):
        try:
            again = protocol.resume(damaged_value(events, chance))
            seen.add(again.phase)
            assert again.result.level in (None, *protocol.levels)
            assert again.step is None or again.step.script in protocol.scripts
        except shirei.InputError:
            seen.add("refused")
    assert seen > {"refused"}
