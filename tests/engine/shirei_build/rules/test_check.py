"""Drafts of the small pack, as the page asks about them."""

import json

import pytest

from shirei._calls.call import apply, begin
from shirei._calls.events import new_event
from shirei_build._rules import proofs
from shirei_build._rules.context import RulesContext
from shirei_build._rules.worker import answer
from support.random_edits import WHY, draft_of

ID = "small"
OLDER = draft_of(ID, {"row": "pain.2", "set": {"when": {"age": "40.."}}})
W = {"ja": "熱", "en": "Heat"}


def context_of(protocols):
    library = protocols.load()
    return RulesContext(library.inputs, library.draft)


def ask(context, name, draft, **more):
    return json.loads(answer(context, name, "en", json.dumps({"draft": draft, **more})))["value"]


def problems(context, draft):
    return [
        (it["entry"] and tuple(it["entry"].values()), it["words"]) for it in ask(context, "compile", draft)["problems"]
    ]


@pytest.fixture(scope="module")
def shipped(library):
    return RulesContext(library.inputs, library.draft)


def test_a_problem_names_its_entry_in_both_languages(protocols):
    draft = draft_of(
        ID, {"remove": "pain.2"}, {"remove": "pain.9"}, actions={"police": {"label": W, "kind": "send", "why": WHY}}
    )
    found = dict(problems(context_of(protocols), draft))
    assert found.keys() == {(ID, "changes", 1), (ID, "actions", "police")}
    assert "「pain.9」はありません" in found[ID, "changes", 1]["ja"]
    assert "has no row `pain.9`" in found[ID, "changes", 1]["en"]


@pytest.mark.parametrize(
    ("draft", "said"),
    [
        ({"options": {ID: {"unknown_age": {"value": 3, "why": "x"}}}}, "must be true or false"),
        ({"options": {ID: {"unknown_age": {"value": False, "why": ""}}}}, "is empty"),
        ({"options": {"other": {"unknown_age": {"value": False, "why": "x"}}}}, "does not offer other"),
        ({"changes": {ID: {"changes": [{"remove": "pain.2"}]}}}, "lacks the key `why`"),
        ({"changes": {ID: {"changes": [{"remove": "pain.2", "why": "a\x07"}]}}}, "invisible character U+0007"),
        ({"changes": {ID: {"changes": [{"remove": "pain.2", "why": "\ud83d!"}]}}}, "invisible character U+D83D"),
    ],
)
def test_a_draft_is_held_to_the_rules_of_a_folder(protocols, draft, said):
    [(_, words)] = problems(context_of(protocols), {"changes": {}, "options": {}} | draft)
    assert said in words["en"]
    assert words["ja"] != words["en"]


@pytest.mark.parametrize(
    "draft",
    [
        [1],
        {"changes": []},
        {"changes": {ID: []}, "options": {}},
        {"changes": {ID: {"changes": {"a": 1}}}, "options": {}},
        {"changes": {ID: {"rows": [1]}}, "options": {}},
        {"changes": {}, "options": {ID: {"unknown_age": False}}},
        {"changes": {}, "options": {}, "locks": {ID: 1}},
    ],
)
def test_what_is_no_draft_is_refused(protocols, draft):
    reply = json.loads(answer(context_of(protocols), "compile", "en", json.dumps({"draft": draft})))
    assert reply["refused"].startswith("these are not changes that the editor made")


def test_a_revised_target_is_reported_until_the_change_is_made_anew(protocols):
    locked = ask(context_of(protocols), "compile", OLDER)["draft"]
    protocols.edit("small/cards/pain.yaml", "yes: {actions: helicopter}", "yes: {actions: police}")
    context = context_of(protocols)
    [(entry, words)] = problems(context, locked)
    assert entry == (ID, "changes", 0)
    assert "take the change back" in words["en"]
    taken_back = ask(context, "compile", locked | {"changes": {}})["draft"]
    assert problems(context, taken_back | {"changes": OLDER["changes"]}) == []


def test_removing_a_question_that_a_rule_reads_names_that_rule_s_card(shipped):
    [(entry, words)] = problems(shipped, draft_of("seattle-2007", {"remove": "29.11"}))
    assert entry is None
    assert words["en"].startswith(shipped.compile(None).library.packs["seattle-2007"]["cards"]["29"]["title"]["en"])
    assert "still reads the question 29.11, which has been removed" in words["en"]


@pytest.mark.slow
def test_only_new_logic_is_proved_and_rules_in_use_are_not_taken_on_trust(shipped, monkeypatch):
    proved, prove_cards = [], proofs.prove_cards
    monkeypatch.setattr(
        proofs, "prove_cards", lambda pack, *a, **k: proved.append(pack["id"]) or prove_cards(pack, *a, **k)
    )
    monkeypatch.setattr(proofs, "prove_scripts", lambda _: pytest.fail("the scripts' logic has not changed"))
    worded = draft_of("first-aid", {"step": "cpr.hands_adult", "set": {"say": W}})
    worded["changes"] |= draft_of("aichi-2009", {"row": "16.2", "set": {"say": W}})["changes"]
    assert len(ask(shipped, "check", worded, against=None, advise=True)["changed"]) == 4
    assert proved == []
    broken = draft_of("aichi-2009", {"row": "breathing", "set": {"when": {"age": "40.."}}})
    for advise, proofs_made in ((False, 1), (False, 1), (True, 2), (False, 2), (True, 2)):
        checked = ask(shipped, "check", broken, against=broken, advise=advise)
        assert not checked["proved"]
        assert proved == ["aichi-2009"] * proofs_made, "a verdict without the warnings must not stand in for them"

    [failure, *_] = (each for each in checked["changed"][0]["failures"] if each["kind"] == "arrest")
    assert "心停止" in failure["words"]["ja"]
    call = begin(shipped.compile(broken).library.packs["aichi-2009"], failure["calls"][0]["options"])
    for event in failure["calls"][0]["events"]:
        call = apply(call, new_event(event["type"], event["data"]))
    assert call.rules.patient.age < 40
    assert call.triage().asked
    assert "cpr" not in call.triage().result.scripts
