import pytest

from shirei._analysis.explorer.state_reduction import Scope
from shirei._analysis.prove.proof import prove
from support.drafts import ask, card, failures, rule, write


def test_every_shipped_pack_is_proved_with_its_warnings_complete(reports):
    assert [(name, failure.message) for name, report in reports.items() for failure in report.failures] == []
    assert not any(warning.kind == "incomplete" for report in reports.values() for warning in report.warnings)


def test_answers_that_nothing_reads_later_do_not_multiply_the_states(protocols):
    rows = [ask(f"a.{n}", {"level": "amber", "actions": "police"}, unknown={"level": "yellow"}) for n in range(40)]
    assert prove(write(protocols, {"a": card(*rows)}), {}).states < 100


@pytest.mark.parametrize("scope", [Scope(), Scope(most_states=500), Scope(most_steps=500)])
def test_a_card_too_large_to_explore_is_refused_by_name(protocols, scope):
    rows = [ask(f"big.{n}") for n in range(30)]
    last = rule("all", {"level": "amber"}, when={"answer": {row["ask"]: "yes" for row in rows}})
    pack = write(protocols, {"a": card(ask("a.1")), "big": card(*rows, last)})
    report = prove(pack, {}, scope=scope)
    [failure] = report.failures
    assert report.states < 2 * min(scope.most_states, scope.most_steps, scope.most_on_one_card) + 100
    assert (failure.kind, failure.card) == ("too large", "big")
    assert failure.message.startswith("card big is too large to explore, so nothing is proved")


def test_all_failures_are_reported_at_once(protocols):
    cards = {"a": card(ask("a.1", {"script": "cpr"})), "b": card(rule("b.1", {"go": "b"})), "c": card()}
    found = failures(write(protocols, cards, index=["a", "b"], collapse=[ask("gasping")]))
    assert {failure.kind for failure in found} == {"result", "loop", "collapse", "unreachable"}
