import pytest

from shirei._calls.cases import answer_case

QUESTION = {
    "label.ja": "足のしびれ",
    "say.ja": "足がしびれますか？",
    "answers.yes.ja": "しびれる",
    "answers.no.ja": "しびれない",
}


def run(editor, **case):
    pack = editor.pack
    return answer_case({pack["id"]: pack}, {"pack": pack["id"], "rest": "normal", **case})


def add_question(editor, card="16", **more):
    editor.go(page="cards", item=card, form="new-row ask").save({**QUESTION, **more})
    return editor.changes[-1]["add"][0]["ask"]


@pytest.mark.parametrize("typed", ["40", "４０", " 40歳 ", "四十", "40歳以上", "040"])
def test_an_age_is_read_as_a_doctor_types_it(editor, typed):
    editor.find("16.2").save({"for.0.from": typed})
    assert editor.changes == [{"row": "16.2", "set": {"when": {"age": "40.."}}, "why": "理由"}]


def test_the_changed_age_is_what_a_call_then_gets(editor):
    case = {"age": 45, "cards": ["16"], "answers": {"16.2": "yes"}}
    assert "helicopter" not in run(editor, **case)["actions"]
    editor.find("16.2").save({"for.0.from": "40"})
    assert "helicopter" in run(editor, **case)["actions"]
    assert "50歳以上 → 40歳以上" in editor.go(page="changes").page.words


@pytest.mark.parametrize(
    ("low", "high", "field", "says"),
    [
        ("よんじゅう", "", "from", "年齢として読めません"),
        ("40代", "", "from", "年齢として読めません"),
        ("40.5", "", "from", "年齢として読めません"),
        ("-1", "", "from", "年齢として読めません"),
        ("", "400", "to", "年齢として読めません"),
        ("", "50未満", "to", "年齢として読めません"),
        ("60", "４０", "from", "小さい年齢を先に"),
        ("3か月", "", "from", "月齢は"),
    ],
)
def test_a_wrong_age_is_named_at_its_box_and_stays_typed(editor, low, high, field, says):
    faults = editor.find("16.2").mistake({"for.0.from": low, "for.0.to": high})
    assert list(faults) == [f"for.0.{field}"]
    assert says in faults[f"for.0.{field}"]
    assert (editor.page.values["for.0.from"], editor.page.values["why"]) == (low, "理由")


def test_limits_can_be_months_several_ranges_or_none(editor):
    editor.find("16.3").save({"for.0.from": "", "for.0.to": "２か月", "for.sex": ""})
    assert editor.rows("16")["16.3"]["when"] == {"age": [(0, 0.25)]}
    editor.find("16.3").press("add for.ages").save({"for.new1.from": "65", "for.sex": "male"})
    assert editor.changes[0]["set"] == {"when": {"sex": "male", "age": ["..2m", "65.."]}}
    editor.find("16.3").press("drop for.ages 1").save({"for.0.to": "", "for.sex": ""})
    assert "when" not in editor.rows("16")["16.3"]


def test_a_criterion_that_is_age_alone_has_its_ages_changed(editor):
    editor.find("4.5").save({"for.1.from": "65"})
    assert editor.changes[0]["set"] == {"computed": {"age": ["..12", "65.."]}}


@pytest.mark.parametrize("why", ["", "　 \n"])
def test_a_change_needs_its_reason(editor, why):
    assert list(editor.find("16.2").mistake({"for.0.from": "40"}, why=why)) == ["why"]
    assert list(editor.fill({"for.0.from": "50"}).do("remove").faults) == ["why"]


def test_a_row_that_is_changed_twice_is_one_change_and_none_once_it_is_as_before(editor):
    editor.find("16.2").save({"for.0.from": "40"}, why="一度目")
    assert editor.find("16.2").page.values["why"] == "一度目"
    editor.save({"for.0.from": "45"}, why="二度目")
    assert editor.changes == [{"row": "16.2", "set": {"when": {"age": "45.."}}, "why": "二度目"}]
    assert editor.find("16.2").save({"for.0.from": "50"}, why="").state["draft"] is None


def test_words_changed_in_one_language_leave_no_old_words_in_the_other(editor):
    editor.find("16.4").save({"say.ja": "<b>落ちましたか</b>？"})
    assert editor.pack["questions"]["16.4"]["say"] == dict.fromkeys(("ja", "en"), "<b>落ちましたか</b>？")
    assert "<b>落ちましたか</b>？" in editor.page.words
    editor.find("16.4").save({"both": "yes", "say.en": "Did they fall?"})
    assert editor.pack["questions"]["16.4"]["say"] == {"ja": "<b>落ちましたか</b>？", "en": "Did they fall?"}


def test_an_option_in_a_question_is_shown_by_its_name_and_keeps_working(editor):
    name = next(key for key, value in editor.find("8.2").page.values.items() if "{脳卒中の発症時間（分）}" in value)
    assert "という設定はありません" in editor.mistake({name: "{ぷん}以内"})[name]
    editor.save({name: "発症から{脳卒中の発症時間（分）}分以内"})
    assert "発症から90分以内" in editor.page.words


def test_new_words_are_the_ones_that_the_call_screen_asks(editor):
    editor.find("16.2").save({"parts.2.ja": "裂けますか？", "say.ja": "どれかですか？"})
    assert editor.pack["questions"]["16.2"]["parts"][1]["say"]["ja"] == "裂けますか？"
    editor.find("16.2").press("drop points 0").save()
    assert ("parts" in (question := editor.pack["questions"]["16.2"]), len(question["points"])) == (False, 3)


def test_an_answer_gains_and_loses_actions_and_keeps_its_sign(editor):
    editor.find("16.4").press("drop then.yes.0.actions orthopedics").fill({"then.yes.0.add": "support"}).do("draw")
    editor.save({"then.yes.0.add": "pre_control", "then.unknown.new.script": "position", "then.no.new.jump": "go 17"})
    assert editor.changes[0]["set"]["then"] == {
        "yes": {"actions": ["support", "pre_control"], "sign": "injured"},
        "no": {"go": "17"},
        "unknown": {"script": "position"},
    }


def test_an_answer_keeps_what_a_safeguard_adds(editor):
    editor.find("9.4").save({"then.yes.1.jump": ""})
    assert editor.changes[0]["set"] == {"then": {"yes": {"script": "bleeding", "safeguard": "first_aid"}}}


def test_an_answer_can_give_more_to_some_ages(editor):
    editor.find("16.4").press("add then.yes.effects").save(
        {"then.yes.new1.add": "pre_control", "then.yes.new1.0.from": "75"}
    )
    levels = [run(editor, age=age, cards=["16"], answers={"16.4": "yes"})["level"] for age in (74, 75)]
    assert levels == ["ambulance", "pre_control"]


def test_answers_are_added_and_removed(editor):
    editor.find("16.4").press("add answers")
    assert list(editor.mistake({})) == ["answers.answer1.ja"]
    editor.save({"answers.answer1.ja": "高所から", "then.answer1.new.add": "helicopter"})
    assert "helicopter" in run(editor, cards=["16"], answers={"16.4": "answer1"})["actions"]
    editor.find("16.4").press("drop answers yes").save()
    assert list(editor.pack["questions"]["16.4"]["answers"]) == ["no", "answer1"]


def test_an_optional_question_cannot_jump(editor):
    assert (
        "任意の質問では" in editor.find("16.4").mistake({"optional": "yes", "then.yes.0.add": "code_blue"})["optional"]
    )


def test_a_new_row_is_added_changed_moved_and_removed_as_one_change(editor):
    editor.go(item="16", form="new-row ask")
    assert [editor.page.values[f"answers.{key}.ja"] for key in ("yes", "no")] == ["はい", "いいえ"]
    assert '<label for="edit-say.ja">質問<' in editor.reply["html"]
    assert list(editor.mistake({})) == ["label.ja", "say.ja"]
    name = add_question(editor.cancel(), **{"then.yes.new.add": "secondary"})
    editor.find(name).save({"label.ja": "しびれ", "position": "before 16.3"})
    assert len(editor.changes) == 1
    assert list(editor.rows("16")) == ["16.1", "16.2", name, "16.3", "16.4", "16.default"]
    assert "secondary" in run(editor, cards=["16"], answers={name: "yes"})["actions"]
    assert editor.remove(name, why="").state["draft"] is None


def test_a_row_that_another_was_put_next_to_can_still_be_removed(editor):
    first = add_question(editor)
    second = add_question(editor, position=f"before {first}")
    assert list(editor.remove(first).rows("16"))[-3:] == ["16.4", second, "16.default"]


def test_a_rule_needs_a_result(editor):
    editor.go(item="16", form="new-row rule")
    assert list(editor.mistake({"label.ja": "高齢", "for.0.from": "85"})) == ["then.new.add"]
    editor.save({"then.new.add": "support"})
    assert "support" in run(editor, age=90, cards=["16"])["actions"]


def test_a_row_is_moved_and_moved_back(editor):
    editor.find("16.4").save({"position": "before 16.2"})
    assert list(editor.rows("16"))[:4] == ["16.1", "16.4", "16.2", "16.3"]
    assert "の次 → 「年齢と性別」の次" in editor.go(page="changes").page.words
    assert editor.find("16.4").save({"position": "card 16"}).state["draft"] is None


def test_a_row_that_another_reads_is_not_removed_and_that_one_is_named(editor):
    editor.remove("breathing")
    assert (editor.reply["fault"], editor.state["draft"]) == (True, None)
    assert "「反応と呼吸の確認 › 胸の動き」が、これを使っています" in editor.page.words


def test_without_an_arrests_question_the_proof_must_find_arrest_from_the_other_answers(editor):
    doubt = {"responds": "no", "breathing": "unknown"}
    assert doubt not in [means["answers"] for means in editor.pack["arrest"]["means"]]
    assert doubt in [means["answers"] for means in editor.remove("chest_moves").pack["arrest"]["means"]]


def test_the_form_of_a_row_that_shares_its_question_opens_on_that_questions_words(editor):
    form = editor.find("18.3").reply["html"].partition("<form")[2].partition("<fieldset")[0]
    question = editor.pack["questions"][editor.pack["question_ids"]["18.3"]]
    assert question.get("parts", [question])[0]["say"]["ja"] in form
