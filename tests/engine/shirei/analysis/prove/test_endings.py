from shirei._triage import step
from support.drafts import ask, card, failures, rule, the_failure, write


def test_a_sound_pack_has_no_failure(protocols):
    assert failures(protocols.pack()) == []


def test_a_call_that_ends_in_cpr_with_no_level_fails(protocols):
    pack = write(protocols, {"a": card(ask("a.1"), ask("a.2", {"script": "cpr"}))})
    failure, result = the_failure(pack, "result")
    assert failure.message == "a call ends on card a (word) with no level"
    assert failure.examples[0].case == {"pack": "small", "cards": ["a"], "answers": {"a.2": "yes"}, "rest": "normal"}
    assert (result["level"], result["next"]) == (None, None)


def test_it_fails_even_if_only_the_published_pack_does_so_for_one_age(protocols):
    yes = [{"script": "cpr", "when": {"age": "5..5"}}, {"floor": "amber", "safeguard": "guard"}]
    rows = [ask("a.1", yes, when={"not": {"age": "6.."}})]
    failure, result = the_failure(write(protocols, {"a": card(*rows)}), "result")
    assert failure.examples[0].case["options"] == {"safeguards": False}
    assert result["level"] is None


def test_a_floor_on_every_call_is_a_result(protocols):
    assert failures(write(protocols, {"a": card(ask("a.1", {"script": "cpr"}))}, always={"floor": "green"})) == []


def test_an_engine_that_goes_round_for_ever_fails(protocols, monkeypatch):
    answer = step.answer

    def stuck(rules, state, given):
        return step.Transition(state, [], []) if (state.card, given) == ("fall", "yes") else answer(rules, state, given)

    pack = protocols.pack()
    monkeypatch.setattr(step, "answer", stuck)
    [failure] = failures(pack)
    assert (failure.kind, failure.card) == ("result", "fall")
    assert "need never end" in failure.message


def test_a_call_that_sudden_collapse_ends_in_cpr_with_no_level_fails(protocols):
    pack = write(protocols, {"a": card()}, collapse=[{"use": "first"}, ask("gasping", {"script": "cpr"})])
    failure, result = the_failure(pack, "result")
    assert (failure.card, result["level"], result["scripts"]) == ("collapse", None, ["cpr"])


def test_the_card_that_is_named_is_the_one_that_the_call_ends_on_though_it_asks_nothing(protocols):
    pack = write(
        protocols, {"a": card(ask("a.1", {"go": "b"})), "b": card(rule("b.1", {"script": "cpr"}))}, index=["a"]
    )
    assert the_failure(pack, "result")[0].card == "b"
