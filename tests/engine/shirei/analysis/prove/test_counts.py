from shirei._analysis.prove.proof import prove
from support.drafts import ask, card, rule, write


def test_questions_are_counted_from_the_start_of_the_call_to_its_first_level(protocols):
    cards = {
        "a": card(ask("a.1"), ask("a.2", {"level": "amber"}), ask("extra", optional=True), ask("a.3", {"go": "b"})),
        "b": card(rule("floor", {"floor": "amber"}), ask("b.1", safeguard="guard"), ask("b.2", when={"age": "40.."})),
    }
    questions = prove(write(protocols, cards), {}).questions
    assert questions["as configured"] == {"opening": (1, 1), "a": (3, 6), "b": (2, 3), "no_card": (1, 1)}
    assert questions["as published"] == {"opening": (1, 1), "a": (3, 5), "b": (1, 2), "no_card": (1, 1)}


def test_a_card_that_only_a_jump_leads_to_is_counted_too(protocols):
    cards = {"a": card(ask("a.1", {"go": "b"})), "b": card(ask("b.1", {"level": "amber"}), ask("b.2"))}
    questions = prove(write(protocols, cards, index=["a"]), {}).questions["as configured"]
    assert (questions["a"], questions["b"]) == ((2, 4), (3, 4))
