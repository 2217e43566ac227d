import pytest

from shirei._analysis.explorer.state_reduction import Scope
from shirei._analysis.prove.proof import prove
from support.drafts import CPR, ask, card, failures, rule, the_failure, write

DEAD_ROWS = {
    "is always skipped": [ask("a.1", *[{"skip_to": "end"}] * 3), ask("dead")],
    "comes after the end of the questions": [rule("a.1", CPR), ask("dead")],
    "needs two answers to one question": [
        ask("a.1"),
        ask("dead", when={"answer": {"a.1": "yes"}, "not": {"answer": {"a.1": "yes"}}}),
    ],
    "reads an answer that comes later": [ask("dead", when={"answer": {"a.1": "yes"}}), ask("a.1")],
    "needs signs that exclude each other": [
        ask("a.1", {"sign": "hot"}, {"sign": "cold"}),
        rule("dead", {"level": "amber"}, when={"sign": ["hot", "cold"]}),
    ],
}


@pytest.mark.parametrize("why", DEAD_ROWS)
def test_a_row_is_unreachable_if_it(protocols, why):
    failure, result = the_failure(write(protocols, {"a": card(*DEAD_ROWS[why])}), "unreachable")
    assert failure.message == "no call, in any setting, reaches dead on card a (word)"
    assert result["cards"] == ["a"]
    assert "dead" not in result["asked"]


def test_a_card_that_is_neither_listed_nor_jumped_to_is_unreachable(protocols):
    cards = {"a": card(ask("a.1", {"go": "b"})), "b": card(ask("b.1")), "c": card(ask("c.1"))}
    failure, _ = the_failure(write(protocols, cards, index=["a"]), "unreachable")
    assert failure.message == "neither the index nor a jump leads to card c (word)"


def test_a_twin_is_reached_through_the_card_that_is_listed(protocols):
    cards = {"a": card(ask("a.1"), ages="16..", otherwise="b"), "b": card(ask("b.1"))}
    assert failures(write(protocols, cards, index=["a"])) == []


@pytest.mark.parametrize(
    "when",
    [{"option": "night"}, {"option": "night", "not": {"any": [{"option": "guard"}, {"not": {"option": "rural"}}]}}],
)
def test_a_row_that_some_other_setting_reaches_is_reachable(protocols, when):
    assert failures(write(protocols, {"a": card(ask("a.1", when=when))})) == []


def test_a_row_that_only_a_further_card_reaches_is_reachable(protocols):
    cards = {"a": card(ask("a.1", {"sign": "hot"})), "b": card(ask("b.1", when={"sign": "hot"}))}
    assert failures(write(protocols, cards)) == []


def test_a_row_beside_the_call_may_wait_for_a_sign_from_a_script(protocols):
    aside = [rule("seen", {"actions": "doctor"}, when={"sign": "drowning"})]
    the_failure(write(protocols, {"a": card()}, aside=aside), "unreachable")
    protocols.edit("scripts/cpr.yaml", "id: push,", "id: push, sign: drowning,")
    assert failures(protocols.pack()) == []


def test_an_override_card_is_reached_with_what_the_call_has_found(protocols):
    cards = {"a": card(ask("a.1", {"sign": "hot"})), "z": card(ask("z.1", when={"sign": "hot"}), override=True)}
    assert failures(write(protocols, cards)) == []


def test_a_search_that_is_cut_short_still_fails_and_claims_no_more_than_it_knows(protocols):
    pack = write(protocols, {"a": card(*DEAD_ROWS["is always skipped"])})
    enough = Scope(most_steps=prove(pack, {}, advise=False).steps)
    [failure] = prove(pack, {}, advise=False, scope=enough).failures
    assert failure.message == "no call was found that reaches dead on card a (word)"
