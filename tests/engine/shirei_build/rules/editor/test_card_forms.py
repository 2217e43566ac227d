from shirei._calls.cases import answer_case

FEVER = {
    "title.ja": "発熱",
    "reading": "ハツネツ",
    "phrases.ja": "熱がある（ねつがある）\n\nほてる",
    "default.new.add": "ambulance",
}


def test_a_new_card_is_in_the_index_takes_questions_and_is_taken_back_with_them(editor):
    editor.go(form="new-card").save({**FEVER, "number": "２５ａ", "group": "1"})
    name = editor.state["place"]["item"]
    card = editor.pack["cards"][name]
    assert (card["number"], editor.pack["index"][0]["cards"][-1]["card"]) == ("25A", name)
    assert card["phrases"]["ja"] == {"熱がある": "ねつがある", "ほてる": "ほてる", "発熱": "はつねつ"}
    words = {"label.ja": "高熱", "say.ja": "40度以上ですか？", "answers.yes.ja": "以上", "answers.no.ja": "未満"}
    editor.go(form="new-row ask").save({**words, "then.yes.new.add": "pre_control"})
    case = {"pack": "aichi-2009", "cards": [name], "answers": {list(editor.rows(name))[1]: "yes"}, "rest": "normal"}
    assert answer_case({"aichi-2009": editor.pack}, case)["level"] == "pre_control"
    assert editor.go(form="card").save({"number": "26"}).reply["count"] == 2
    assert editor.take_back(0).state["draft"] is None


def test_each_mistake_in_a_new_card_is_named(editor):
    faults = editor.go(form="new-card").mistake({"title.ja": "発熱", "number": "16", "phrases.ja": "熱がある"})
    assert list(faults) == ["number", "reading", "phrases.ja", "default.new.add"]
    assert "16 背部痛" in faults["number"]
    assert list(editor.mistake({**FEVER, "number": "発熱"})) == ["number"]


def test_a_new_title_needs_its_own_reading(editor):
    assert list(editor.go(item="16", form="card").mistake({"title.ja": "腰背部痛"})) == ["reading"]
    editor.save({"reading": "ようはいぶつう"})
    assert {"背部痛", "腰背部痛"} <= editor.pack["cards"]["16"]["phrases"]["ja"].keys()


def test_a_default_must_keep_a_level(editor):
    editor.find("16.default").press("drop default.0.actions ambulance")
    assert list(editor.mistake({})) == ["default.0.add"]
    editor.save({"default.0.add": "secondary"})
    assert editor.changes == [{"card": "16", "set": {"default": {"actions": ["secondary"]}}, "why": "理由"}]


def test_the_ages_of_twin_cards_change_together(editor):
    assert list(editor.go(item="12", form="card").mistake({"for.to": "9"})) == ["for.from"]
    editor.save({"for.from": "6", "for.to": ""})
    assert [editor.pack["cards"][name]["ages"] for name in ("12", "12A")] == [[(6, None)], [(0, 6)]]
