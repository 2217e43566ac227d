import random

import pytest

from shirei._desk.repeats import RepeatIndex, repeats
from support.shifts import MINOR


def pointed_out(shift, taken):
    index, board = RepeatIndex(), shift.board()
    for listing in board.listings.values():
        index.put(listing)
    found = repeats(taken.listing, [board.listings[name] for name in index.similar(taken.listing)], board)
    return [each.call["id"] for each in found]


@pytest.mark.parametrize(
    ("field", "first", "second", "same"),
    [
        ("phone", "090-0000-1234", "０９０ ００００ １２３４", True),
        ("phone", "090-0000-1234", "+81 90 0000 1234", True),
        ("phone", "090-0000-1234", "090-0000-1235", False),
        ("phone", "非通知", "非通知", False),
        ("place", "中区栄三丁目1番2号", "栄３－１－２", True),
        ("place", "栄3-1-2", "栄3の1の2 見本荘201", True),
        ("place", "緑ヶ丘十二丁目4", "緑ケ丘12-4", True),
        ("place", "見本駅前交差点", "見本駅前交差点の北", True),
        ("place", "栄3-1-2", "栄3-1-23", False),
        ("place", "名古屋市中区栄3-1-2", "名古屋市中区", False),
        ("place", "", "", False),
        ("phone", "00-1234", "001234", True),
        ("phone", "01234", "01234", False),
        ("place", "北二十丁目4", "北20-4", True),
        ("place", "港町", "港町", True),
        ("place", "港", "港", False),
        ("place", "見本公園", "見本公園の池", True),
        ("place", "見本駅", "見本駅の北", False),
        ("place", "見本公園", "若葉市民体育館", False),
        ("place", "3-1-2", "栄13-1-2", False),
        ("place", "3-1-2", "3-1-2 見本荘", True),
        ("place", "3-1-2", "若葉市栄3-1-2", True),
        ("place", "栄3-1-2", "栄3-1-23見本荘", False),
        ("place", "見本市緑が丘1-2", "見本市緑ケ丘1-2", True),
        ("place", "見本市北3条西2-4", "見本市北三条西2-4", True),
        ("place", "北3西2-4", "〒000-0001 見本市北三条西二丁目四番", True),
        ("place", "見本市若葉町字東山35", "見本市若葉町東山35", True),
        ("place", "見本市髙﨑町1-2", "見本市高崎町1-2", True),
        ("place", "港町3-1-2 あおばビル", "見本市港町3-1-2", True),
        ("place", "港町3 あおばビル", "見本市港町3", True),
        ("place", "港町3 あおばビル", "港町3 見本荘", True),
        ("place", "見本市若葉3 あおばビル", "見本市若葉3 見本荘", True),
        ("place", "栄3-1 あおばビル", "栄3-1 見本荘", True),
        ("place", "県営住宅3 集会所", "県営住宅3 駐車場", False),
        ("place", "見本市立若葉小学校", "若葉小学校", True),
        ("place", "東港町1-2-3", "港町1-2-3", False),
        ("place", "若葉市港町1-2-3", "見本市港町1-2-3", False),
        ("place", "見本市港町3丁目 あおばビル", "見本市港町3丁目 見本公園", False),
        ("place", "見本市国道1号 港交差点", "見本市国道1号 若葉橋", False),
        ("phone", "000-000-1234", "000-000-1234 内線12", True),
        ("phone", "000-000-1234", "000-000-1234(12)", True),
        ("phone", "000-000-1234", "000-000-1234 / 090-0000-5678", True),
        ("phone", "携帯 09000005678", "000-000-1234 090-0000-5678", True),
        ("phone", "000-000-1234 内線123456", "000-000-5678 内線123456", False),
    ],
)
def test_a_number_or_place_is_known_however_it_is_typed(shift, field, first, second, same):
    earlier = shift.take(MINOR, **{field: first})
    assert pointed_out(shift, shift.take(**{field: second})) == ([earlier.id] if same else [])


def test_open_incidents_count_at_any_age_and_finished_ones_for_a_day(shift):
    finished = shift.take(phone="0900001234").close("other")
    waiting = shift.take(MINOR, phone="0900001234").close()
    shift.wait(23 * 60)
    taken = shift.take(phone="0900001234").close("other")
    assert pointed_out(shift, taken) == [waiting.id, finished.id]
    shift.calls.pop()
    shift.wait(2 * 60)
    assert pointed_out(shift, shift.take(phone="0900001234")) == [waiting.id]


def test_an_incident_is_pointed_out_once_and_not_again_after_the_dispatcher_has_decided(shift):
    first = shift.take(MINOR, place="栄3-1-2")
    second = shift.take(place="栄3-1-2").join(first, "same")
    third = shift.take(place="栄3-1-2")
    assert (pointed_out(shift, second), pointed_out(shift, third)) == ([], [second.id])
    third.do("distinguished", **{"from": second.id})
    assert (pointed_out(shift, third), pointed_out(shift, first)) == ([], [])


def test_a_day_is_counted_to_the_second_and_either_way(shift):
    first = shift.take(phone="0900001234").close("other")
    shift.now += 86_400_000 - 1000
    in_time, late = (shift.take(phone="0900001234").close("other") for _ in range(2))
    assert (pointed_out(shift, first), pointed_out(shift, late)) == ([in_time.id], [in_time.id])


def test_the_closest_match_comes_first_and_then_the_latest(shift):
    number, place = {"phone": "0900001234"}, {"place": "栄3-1-2"}
    both, by_number, by_place, later = (shift.take(**fields) for fields in (number | place, number, place, place))
    shift.calls.reverse()
    assert pointed_out(shift, shift.take(**number, **place)) == [both.id, by_number.id, later.id, by_place.id]


def test_the_index_finds_all_that_reading_every_call_would_after_places_change_and_calls_go(shift):
    chance, index = random.Random(1), RepeatIndex()
    parts = ["見本市", "南区", "栄", "三丁目", "3-", "1", "-2", "見本荘", "公園"]
    calls = [shift.take() for _ in range(60)]
    for taken in calls * 2:
        taken.note(place="".join(chance.choices(parts, k=chance.randint(0, 4))), phone=f"00000{chance.randint(0, 30)}")
        index.put(taken.listing)
    for taken in calls[40:]:
        index.drop(taken.id)
    shift.calls = calls[:40]
    board, matches = shift.board(), 0
    for call in board.listings.values():
        found = repeats(call, [board.listings[name] for name in index.similar(call)], board)
        assert found == repeats(call, board.listings.values(), board)
        matches += len(found)
    assert matches > 40


def test_the_index_leaves_out_the_other_calls_of_a_town(shift):
    index, calls = RepeatIndex(), [shift.take(place=f"見本市南区港町{n}-1") for n in range(100, 140)]
    for taken in calls:
        index.put(taken.listing)
    assert index.similar(calls[0].listing) == {calls[0].id}
    assert index.similar(shift.take(place="見本市南区").listing) == set()
