from shirei._calls.cases import answer_case
from shirei._triage import step
from support.drafts import CPR, again, ask, card, failures, the_failure, write

OWN_QUESTION = [ask("gasping", CPR)]


def test_a_collapse_card_that_never_opens_cpr_fails(protocols):
    pack = write(protocols, {"a": card()}, collapse=[ask("gasping", {"level": "red"})])
    failure, _ = the_failure(pack, "collapse")
    assert failure.examples[0].case == {"pack": "small", "steps": [{"collapse": True}]}


def test_it_fails_if_one_earlier_answer_shuts_cpr_out(protocols):
    collapse = [ask("gasping", CPR, when={"not": {"answer": {"b.2": "yes"}}})]
    pack = write(protocols, {"a": card(), "b": card(ask("b.1"), ask("b.2"))}, collapse=collapse)
    case = the_failure(pack, "collapse")[0].examples[0].case
    assert case["answers"] == {"stopped": "no", "b.1": "no", "b.2": "yes"}
    case["steps"][0]["answers"] = {"gasping": "yes"}
    assert answer_case({"small": pack}, case)["scripts"] == []


def test_it_fails_if_cpr_needs_a_safeguard(protocols):
    pack = write(protocols, {"a": card()}, collapse=[ask("gasping", {**CPR, "safeguard": "guard"})])
    failure, _ = the_failure(pack, "collapse")
    assert "as published" in failure.settings
    assert "as configured" not in failure.settings


def test_it_fails_if_cpr_is_only_for_some_ages(protocols):
    pack = write(protocols, {"a": card()}, collapse=[ask("gasping", CPR, when={"age": "1.."})])
    assert the_failure(pack, "collapse")[0].examples[0].case["age"] == 0


def test_cpr_on_a_card_that_the_collapse_jumps_to_is_enough(protocols):
    cards = {"a": card(again("stopped", "a.1", CPR))}
    assert failures(write(protocols, cards, collapse=[ask("down", {"go": "a"}, {"go": "a"}, {"go": "a"})])) == []


def test_it_fails_if_an_old_answer_is_not_asked_afresh(protocols):
    pack = protocols.pack()
    pack["reassess"]["questions"].clear()
    assert [failure.kind for failure in failures(pack)] == ["collapse"]


def test_it_fails_if_the_engine_does_not_start_again_once_the_questions_have_ended(protocols, monkeypatch):
    reassess = step.reassess

    def stays_ended(rules, state, card):
        return step.Transition(state, [], []) if state.ended else reassess(rules, state, card)

    pack = write(protocols, {"a": card()}, collapse=OWN_QUESTION)
    monkeypatch.setattr(step, "reassess", stays_ended)
    assert [failure.kind for failure in failures(pack)] == ["collapse"]
