"""What a hospital is told, and the same findings as a crew gets them."""

from datetime import timedelta, timezone

import pytest

from shirei_build._render.site.screens import make_renderer
from shirei_view._desk.findings import finding_words, onset_and_doctor
from shirei_view._desk.hospital_words import to_hospital
from support.precontrol import answer, collapse, take

JAPAN = timezone(timedelta(hours=9))
MINUTE = 60_000


@pytest.fixture
def translator(library):
    return lambda language="ja": make_renderer(library).translator(language, {})


@pytest.fixture
def told(shift, translator):
    def sentences(*calls, language="ja"):
        return to_hospital([each.call for each in calls], shift.hq, "HQ", translator(language), JAPAN, shift.now)

    return sentences


@pytest.fixture
def chest_pain(shift):
    return take(shift, shift.pack, "11", "11.2=yes", age="72", sex="male")


def detail(taken, name, value):
    return taken.do("detailed", name=name, value=value)


def test_a_heart_attack_is_told_with_its_signs_onset_and_doctor(shift, told, chest_pain):
    detail(detail(chest_pain, "parts:11.2", "yes,no,no,yes"), "sign:heart_history", "yes")
    detail(chest_pain, "onset", f"began:{shift.now - 85 * MINUTE}").note(**{"answer:usual_doctor": " 港内科。"})
    assert "".join(told(chest_pain)) == (
        "こちらHQです。傷病者は72歳の男性です。急性冠症候群の疑いです。胸痛・胸部不快ということで通報がありました。"
        "呼びかけへの反応はあります。胸部周辺の痛みや不快感、吐き気、心臓病の既往があります。"
        "発症は15:36ごろ、約1時間25分前です。かかりつけは、港内科です。受入れをお願いできますか？"
    )
    assert told(chest_pain, language="en")[1:3] == [
        "The patient is male, 72 years old.",
        "We suspect an acute coronary syndrome.",
    ]


@pytest.mark.parametrize(
    ("details", "expected"),
    [
        ({}, "のいずれか"),
        ({"parts:11.2": "yes,unknown,yes"}, "呼吸困難"),
        ({"parts:11.2": "yes,yes", "sign:sweat_or_cold": "no"}, "のいずれか"),
        ({"parts:11.2": "yes,yes", "sign:sweat_or_cold": "no", "sign:nausea": "yes"}, "吐き気"),
        ({"parts:11.2": "yes,no"}, "のいずれか"),
        ({"parts:11.2": "yes,yes,yes,maybe", "sign:fever": "yes"}, "のいずれか"),
    ],
)
def test_only_a_sign_that_was_reported_is_said_to_be_present(shift, translator, chest_pain, details, expected):
    for name, value in details.items():
        detail(chest_pain, name, value)
    pain, sign = finding_words(chest_pain.call, shift.hq, translator())
    assert (pain, sign if sign == expected else sign[-5:]) == ("胸部周辺の痛みや不快感", expected)


def test_a_correction_takes_the_signs_away_but_a_part_of_a_normal_answer_is_kept(shift, translator, chest_pain):
    detail(detail(chest_pain, "parts:11.2", "yes,yes"), "sign:nausea", "yes")
    chest_pain.do("corrected", question="11.2", answer="no", assessment=0)
    assert finding_words(chest_pain.call, shift.hq, translator()) == []
    detail(chest_pain, "parts:11.2", "yes,no,no,no,no,no,no")
    assert finding_words(chest_pain.call, shift.hq, translator()) == ["胸部周辺の痛みや不快感"]


@pytest.mark.parametrize("linked", [False, True])
def test_a_stroke_that_becomes_an_arrest_is_told_as_one(shift, told, linked):
    calls = [detail(take(shift, shift.pack, "8", "8.2=yes", age="70代"), "sign:face_droop", "yes")]
    if linked:
        calls.append(take(shift, shift.pack, None, "responds=no breathing=no").join(calls[0], "same"))
    else:
        collapse(calls[0])
    said = told(*calls)
    assert said[1:4] == ["傷病者は70代で、性別は不明です。", "心肺停止の疑いです。", "脳卒中も疑われます。"]
    assert "急変の前は、顔のゆがみがありました。" in said
    assert "呼びかけへの反応はあります。" not in said
    assert "心肺停止も疑われます。" in told(detail(calls[0], "condition_in_arrest", "trauma"), *calls[1:])


def test_an_alert_is_told_and_a_red_flag_has_signs_to_mark(shift, told):
    taken = answer(take(shift, shift.pack, "17", age="30", sex="female"), "flag.labour=yes")
    said = told(detail(taken, "sign:waters_broken", "yes"))
    assert {"産科救急の疑いです。", "破水があります。", "特記事項は、陣痛・破水です。"} <= set(said)


def test_a_pack_with_no_table_is_told_in_its_own_words(shift, told):
    taken = take(shift, shift.pack | {"id": "private"}, None, "responds=yes").do("picked", card="11")
    detail(answer(taken, "11.2=yes"), "parts:11.2", "yes,no,yes")
    assert any("「息が苦しそうですか？」に「はい」" in sentence for sentence in told(taken))


@pytest.mark.parametrize("pack", ["aichi-2009", "seattle-2007", "fdma-v3", "fdma-2014", "determinant-demo"])
def test_every_english_sentence_starts_with_a_capital_and_ends(shift, library, told, pack):
    for card in (None, *(entry["card"] for group in library.packs[pack]["index"] for entry in group["cards"])):
        taken = take(shift, library.packs[pack], card)
        while row := taken.call.triage().row:
            question = taken.call.rules.pack["questions"][row["question"]]
            taken.do("answered", question=row["question"], answer=question["worst"] or "unknown")
        assert all(sentence[0].isupper() and sentence[-1] in ".?" for sentence in told(taken, language="en"))


def test_the_crews_lines_name_the_day_before_and_do_not_change_with_time(shift, translator, chest_pain):
    assert onset_and_doctor([chest_pain.call], shift.hq, translator(), JAPAN) == {}
    detail(chest_pain, "onset", f"last_well:{shift.now - 18 * 60 * MINUTE}").note(**{"answer:usual_doctor": "港内科"})
    lines = onset_and_doctor([chest_pain.call], shift.hq, translator(), JAPAN)
    assert lines == {"onset": "最終健常 1月14日 23:01ごろ", "usual_doctor": "港内科"}


def step(taken, *choices):
    for choice in choices:
        shown = taken.call.triage().shown
        taken.do("script_stepped", script=shown.script["id"], step=shown.step["id"], choice=choice)
    return taken


def test_compressions_are_told_and_so_is_a_sign_of_life_but_the_patient_is_still_an_arrest(shift, told):
    taken = step(take(shift, shift.pack, None, "responds=no breathing=no", age="60"), "trained", "started")
    assert told(taken)[2:4] == ["心肺停止の疑いです。", "17:01に胸骨圧迫を始めました。"]
    changed = "その後、心肺蘇生を中断する変化があったとのことです。"
    assert changed not in told(taken)
    assert told(step(taken, "life"))[2:5] == ["心肺停止の疑いです。", "17:01に胸骨圧迫を始めました。", changed]


def test_a_newborns_arrest_is_an_alert_and_not_the_mothers_condition(shift, told):
    taken = take(shift, shift.pack, "17", age="30", sex="female").do("script_opened", script="childbirth")
    said = told(step(taken, "born", "none", "none", "none", "started"))
    assert (said[2], [each for each in said if "心肺停止" in each]) == ("産科救急の疑いです。", [])
    assert any("新生児が呼吸していない" in each for each in said)


def test_a_wish_against_resuscitation_is_told(shift, told):
    taken = step(take(shift, shift.pack, None, "responds=no breathing=no"), "unable", "dnar")
    assert any("A DNAR wish was reported" in each for each in told(taken, language="en"))


def test_a_stroke_is_told_in_sentences_that_can_be_said_aloud(shift, told):
    first = take(shift, shift.pack, "8", "8.2=yes", complaint="ろれつ")
    assert told(first)[2:-1] == [
        "脳卒中の疑いです。",
        "呼びかけへの反応はあります。",
        "しゃべりにくさ、片側の脱力などのどれかに当てはまるそうですが、詳しくは未確認です。",
        "突然の発症で、発症から90分以内です。",
    ]
    again = take(shift, shift.pack, None, "responds=no breathing=no", complaint="息してないです。").join(first, "worse")
    assert [each for each in told(first, again) if "通報" in each] == ["「息してないです」との通報です。"]


@pytest.mark.parametrize(
    ("pack", "card", "answers", "said", "agrees", "contradicts"),
    [
        ("aichi-2009", "8", "8.2=yes", "90分以内", 90, 100),
        ("fdma-v3", "numbness", "numbness.onset=within_3h", "3時間以内", 10, 200),
        ("fdma-v3", "numbness", "numbness.onset=longer", "24時間以上", 1500, 600),
    ],
)
def test_a_time_and_an_answer_that_contradict_are_never_both_told(
    shift, library, told, pack, card, answers, said, agrees, contradicts
):
    taken = take(shift, library.packs[pack], card, answers)
    for minutes in (agrees, contradicts):
        words = "".join(told(detail(taken, "onset", f"began:{shift.now - minutes * MINUTE}")))
        assert (said in words, "この時刻は確認中" in words) == (minutes == agrees, minutes == contradicts)
