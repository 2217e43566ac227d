"""A headquarters' new cards and moved rows, and labels written in place of ids."""

import pytest

from shirei._calls.cases import answer_case
from shirei_build._host.messages import in_japanese
from shirei_build._load.compiler.library import compile_library
from shirei_build._load.compiler.source.problems import ProblemsError
from support.packs import ask

ROW = ask("heat.1", "{level: red}").replace('source: "A:1", ', "")
CARD = f"id: heat, title: W, rows: [{ROW}], default: {{level: green}}, why: because"


def changed_by(protocols, text):
    protocols.write("hq/hq.yaml", "packs: [small]\n")
    protocols.write("hq/changes/small.yaml", text)
    return protocols


def test_a_new_card_is_in_the_index_is_marked_and_can_take_a_row_from_another(protocols):
    pack = changed_by(protocols, f"cards: [{{{CARD}}}]\nchanges: [{{move: pain.2, before: heat.1, why: x}}]").pack()
    assert pack["index"][-1]["cards"][-1]["card"] == "heat"
    rows = [(row["id"], row.get("own")) for row in pack["cards"]["heat"]["rows"]]
    assert rows[-3:] == [("pain.2", True), ("heat.1", True), ("heat.default", True)]
    assert "pain.2" not in [row["id"] for row in pack["cards"]["pain"]["rows"]]
    assert [(each["id"], each["how"]) for each in pack["changes"]] == [("heat", "added"), ("pain.2", "moved")]
    case = {"pack": "small", "cards": ["heat"], "answers": {"heat.1": "yes"}, "rest": "normal"}
    assert answer_case({"small": pack}, case)["level"] == "red"


@pytest.mark.parametrize("move", ["pain.1, after: pain.2", "pain.2, before: pain.1", "pain.1, card: pain"])
def test_a_row_moves_within_its_card(protocols, move):
    pack = changed_by(protocols, f"changes: [{{move: {move}, why: x}}]").pack()
    assert [row["id"] for row in pack["cards"]["pain"]["rows"]][-3:-1] == ["pain.2", "pain.1"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("changes: [{move: pain.1, after: pain.1, why: x}]", "cannot be moved beside itself"),
        ("changes: [{move: pain.1, after: pain.3, why: x}]", "has no row `pain.3`"),
        ("changes: [{move: pain.1, why: x}]", "with `add` or `move`"),
        (f"cards: [{{{CARD.replace('id: heat', 'id: pain')}}}]", "the id `pain` is taken"),
        (f"cards: [{{{CARD.replace('id: heat', 'id: index')}}}]", "the id `index` is taken"),
        (f"cards: [{{{CARD}, group: 9}}]", "the index has no group 9"),
        (f"cards: [{{{CARD.replace(', why: because', '')}}}]", "lacks the key `why`"),
    ],
)
def test_a_mistake_is_named(protocols, text, said):
    [problem] = changed_by(protocols, text).problems()
    assert said in problem


def test_a_label_is_answered_with_its_id_in_one_message(library):
    changes = """changes:
- {row: 16.2, set: {then: {yes: {actions: 事前管制}}}, why: x}
- {row: 16.3, set: {then: {yes: {actions: ヘリ}}}, why: x}
- {row: 危険な背部痛, set: {when: {age: 40..}}, why: x}
- {row: 16.4, set: {then: {転落した: next}}, why: x}
"""
    settings = "packs: [aichi-2009]\noptions: {aichi-2009: {止血帯: true}}\n"
    with pytest.raises(ProblemsError) as raised:
        compile_library({**library.inputs.files, "hq/hq.yaml": settings, "hq/changes/aichi-2009.yaml": changes})
    messages = [problem.message for problem in raised.value.problems]
    for message, name in zip(messages, ["pre_control", "helicopter", "16.2", "yes", "tourniquet"], strict=True):
        assert f"is the label of `{name}`" in message
        assert f"IDの {name}（" in in_japanese(message)
