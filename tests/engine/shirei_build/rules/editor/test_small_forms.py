import re

import pytest

from shirei._analysis.diff.versions import Version
from shirei_build._render.common.aid.pages import AidPages
from shirei_build._render.diff.edits import wording
from shirei_build._render.diff.report import diff_words


@pytest.mark.parametrize("typed", ["270", "２７０", "270分"])
def test_the_stroke_window_is_changed_and_the_card_reads_so(editor, typed):
    editor.find(option="stroke_minutes").save({"value": typed})
    assert editor.state["draft"]["options"] == {"aichi-2009": {"stroke_minutes": {"value": 270, "why": "理由"}}}
    assert "270分" in editor.go(page="cards", item="8").page.words


@pytest.mark.parametrize("typed", ["", "0", "4.5", "4時間半", "-90", "1e3", "9" * 5000])
def test_a_window_that_is_no_count_of_minutes_is_refused(editor, typed):
    assert list(editor.find(option="stroke_minutes").mistake({"value": typed})) == ["value"]


def test_a_safeguard_and_a_red_flag_are_turned_off_and_on_again(editor):
    editor.find(option="scene").save({"value": "off"})
    assert editor.find("flag.tearing").state["place"]["page"] == "flags"
    options = editor.save({"value": "off"}).library.hq["options"]["aichi-2009"]
    assert (options["scene"], options["flag_tearing"]) == (False, False)
    assert editor.find(option="scene").save({"value": "on"}, why="").reply["count"] == 1


def test_a_new_action_is_offered_to_rows_and_stays_while_one_gives_it(editor):
    assert list(editor.go(page="actions", form="action").mistake({"label.ja": "ヘリ要請"})) == ["label.ja"]
    editor.save({"label.ja": "ドクターカー要請"})
    name = list(editor.pack["actions"])[-1]
    assert editor.pack["actions"][name]["level"] == "ambulance"
    editor.find("16.2").save({"then.yes.0.add": name})
    assert (editor.take_back(0).reply["fault"], editor.reply["count"]) == (True, 2)
    assert "「16 背部痛 › 危険な背部痛」が" in editor.page.words
    assert editor.take_back(1).take_back(0).state["draft"] is None


def test_a_steps_words_are_changed_for_every_pack(editor):
    editor.go(page="scripts", item="cpr", form="step cpr.response")
    assert list(editor.mistake({"say.ja": " "})) == ["say.ja"]
    editor.save({"say.ja": "呼びかけてください。", "note.ja": ""})
    step = editor.pack["scripts"]["cpr"]["steps"]["response"]
    assert (step["say"]["ja"], "note" in step, step["own"]) == ("呼びかけてください。", False, True)
    assert list(editor.state["draft"]["changes"]) == ["first-aid"]


@pytest.mark.parametrize("typed", ["2700", "27"])
def test_a_window_far_from_the_shipped_one_is_saved_only_once_confirmed(editor, typed):
    assert "もとの値（90）" in editor.find(option="stroke_minutes").mistake({"value": typed})["value"]
    assert list(editor.mistake({"value": "900", f"sure.{typed}": "yes"})) == ["value"]
    editor.mistake({"value": typed})
    editor.save({f"sure.{typed}": "yes"})
    assert editor.library.hq["options"]["aichi-2009"]["stroke_minutes"] == int(typed)


def test_steps_have_the_numbers_that_the_book_gives_them(editor):
    translator = editor.context.translator()._replace(options=editor.library.hq["options"]["aichi-2009"])
    [page] = AidPages(editor.pack, translator).of_script("burn")
    html = editor.go(page="scripts", item="burn").reply["html"]
    numbers = dict(zip(editor.pack["scripts"]["burn"]["steps"], re.findall('"number">(.*?)<', html), strict=True))
    printed = {step.at[1]: step.number for step in page.steps() if step.at[0] == "burn"}
    assert printed == {step: number for step, number in numbers.items() if "*" not in number} != {}
    editor.go(form=f"step burn.{(last := list(printed)[-1])}").save({"say.ja": "冷やしてください。"})
    versions = tuple(
        Version(it.packs["aichi-2009"], it.hq) for it in (editor.context.compile(None).library, editor.library)
    )
    [edit] = wording(versions, translator._replace(interface=diff_words()))
    assert f"手順{printed[last]}：" in edit.where
