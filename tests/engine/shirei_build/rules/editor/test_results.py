"""The page that follows the one button, for drafts that a doctor made."""

import json
import re

import pytest

from shirei_build._rules.context import RulesContext
from shirei_build._rules.worker import answer
from support.editor import Editor

QUESTION = {
    "label.ja": "抗凝固薬",
    "say.ja": "血液をさらさらにする薬を飲んでいますか？",
    "then.yes.new.add": "pre_control",
}


def checked(editor):
    def ask(name):
        request = {"draft": editor.state["draft"], "against": None, "advise": True}
        return json.loads(answer(editor.context, name, "ja", json.dumps(request)))["value"]

    found = ask("check")
    for name, compared in (ask("compare") if found["proved"] else {}).items():
        next(part for part in found["changed"] if part["id"] == name).update(compared)
    editor.state["checked"] = found
    return editor.go(page="changes", item="").reply["html"]


@pytest.mark.slow
def test_one_mistake_among_several_changes_is_named_and_can_be_taken_back_there(editor):
    editor.find("16.2").save({"for.0.from": "40"})
    editor.find(option="stroke_minutes").save({"value": "270"})
    editor.find("13.4").save({"then.yes.0.script": ""})
    shown, folded = checked(editor).split("<details data-other-failures>")
    kinds = re.findall(r'data-finding="([a-z ]+)"', shown)
    assert kinds[0] == "arrest"
    assert sorted(kinds) == sorted({each["kind"] for each in editor.state["checked"]["changed"][0]["failures"]})
    assert 'data-editor="play"' in folded
    assert "CPRが指導されない。" in shown
    assert re.findall("この通報が通る変更</dt><dd><b>(.*?)</b>", shown) == ["13 呼吸困難 › あえぎ呼吸"] * len(kinds)
    editor.do("take-back", key=re.findall('data-key="(.*?)"', shown)[0])
    assert ([change["row"] for change in editor.changes], editor.reply["count"]) == (["16.2"], 2)


@pytest.mark.slow
def test_what_a_doctor_must_weigh_comes_before_the_way_to_approval(editor):
    editor.go(item="15", form="new-row ask").save(QUESTION)
    editor.find(option="stroke_minutes").save({"value": "270"})
    above, below = checked(editor).split('data-editor="approve"')
    for words in ("原因1件", "<del>90</del> → <ins>270</ins>", QUESTION["say.ja"], "この比較では分かりません"):
        assert words in above
    assert re.search(
        "なくなるわけ</dt><dd>変更後は先に「事前管制」になるため、危険徴候「.+」を聞かなくなり.*二次情報検索", below
    )


def test_the_desks_protocol_comes_first_under_the_downgrades_of_all(library):
    def part(name, down, warnings=()):
        diff = {"summary": [["down", "", down]], "sections": [], "structure": [], "wording": [], "call_counts": None}
        empty = {"failures": [], "uncompared": "", "past": None}
        return {"id": name, "title": {"ja": name}, "diff": diff, "warnings": list(warnings), **empty}

    editor = Editor(RulesContext(library.inputs, library.draft))
    words = {"ja": "注意"}
    call = {"call": words, "result": words, "options": library.hq["options"]["aichi-2009"] | {"scene": False}}
    warning = {"kind": "unknown", "where": words, "words": words, "calls": [call], "configured": False, "fresh": True}
    changed = [part("seattle-2007", "原因2件"), part("aichi-2009", "なし", [warning])]
    editor.state["checked"] = {"proved": True, "problems": [], "changed": changed, "desk": "aichi-2009"}
    above, below = editor.go(page="changes").reply["html"].split('data-editor="approve"')
    assert re.findall('data-result="(.*?)"( open)?', below) == [("aichi-2009", " open"), ("seattle-2007", "")]
    assert re.findall('data-direction="down">(.*?)<', above) == ["seattle-2007：原因2件"]
    assert f"「{library.packs['aichi-2009']['safeguards']['scene']['label']['ja']}」が無効" in above


def test_a_trial_offers_a_free_call_and_then_the_changed_cards(editor):
    editor.find("16.2").save({"for.0.from": "40"})
    editor.find(option="stroke_minutes").save({"value": "270"})
    offered = [(each["editor"], each.get("item")) for each in editor.go(page="try", item="").page.buttons]
    assert offered == [("try-call", None), ("try-call", "8"), ("try-call", "16"), ("try-list", None)]
