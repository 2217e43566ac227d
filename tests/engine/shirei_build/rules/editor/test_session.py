"""A draft among other things that change: the rules in use, and where the director is."""

from support.editor import Editor


def live_after(context, edit):
    other = Editor(context)
    edit(other)
    return other.state["draft"]


def from_40(editor):
    return editor.find("16.2").save({"for.0.from": "40"})


def test_a_draft_that_has_gone_live_is_no_longer_a_draft(editor):
    editor.state["live"] = from_40(editor).state["draft"]
    assert (editor.do("draw").state["draft"], editor.reply["edited"]) == (None, False)
    editor.find("16.2").save({"for.0.from": "45"})
    assert [change["set"]["when"]["age"] for change in editor.changes] == ["40..", "45.."]
    assert "40歳以上 → 45歳以上" in editor.go(page="changes").page.words


def test_a_draft_goes_on_top_of_rules_that_went_live_meanwhile_and_not_of_those_gone_back_from(editor, context):
    from_40(editor).state["live"] = live_after(context, lambda other: other.remove("16.4"))
    assert (editor.do("draw").reply["count"], "16.4" in editor.rows("16")) == (1, False)
    editor.state["live"] = None
    assert (editor.do("draw").reply["count"], "16.4" in editor.rows("16")) == (1, True)


def test_a_change_whose_row_is_gone_is_kept_and_named_until_it_is_taken_back(editor, context):
    from_40(editor).find(option="stroke_minutes").save({"value": "270"})
    editor.state["live"] = live_after(context, lambda other: other.remove("16.2"))
    assert (editor.do("draw").state["place"]["page"], editor.reply["count"]) == ("changes", 2)
    assert "当てはまらなくなりました" in editor.page.words
    assert "当てはまらなくなりました" not in editor.take_back(0).page.words
    assert editor.library.hq["options"]["aichi-2009"]["stroke_minutes"] == 270


def test_what_was_typed_for_a_row_that_has_since_changed_is_not_saved_over_it(editor, context):
    editor.find("16.2").fill({"label.ja": "背中", "why": "理由"})
    editor.state["live"] = live_after(context, from_40)
    assert (editor.go().state["draft"], editor.page.values["for.0.from"]) == (None, "40")
    assert "入力し直してください" in editor.page.words


def test_leaving_a_form_saves_it_and_a_link_to_the_same_row_keeps_what_is_typed(editor):
    editor.find("16.2").fill({"for.0.from": "40"})
    assert editor.find("16.2").page.values["for.0.from"] == "40"
    assert editor.go(page="options").state["place"]["form"] == "row 16.2"
    assert editor.fill({"why": "理由"}).go(page="options").reply["count"] == 1


def test_a_link_to_no_row_says_so(editor):
    assert "「<i>99」は、このプロトコルにありません" in editor.find("<i>99").page.words
