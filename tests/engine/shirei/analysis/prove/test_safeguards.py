from itertools import combinations

import pytest

from support.drafts import CPR, again, ask, card, failures, gives_less, rule, the_failure, write

SAFEGUARDS = ("finish_card", "unknown_age", "guard")
GUARD = {"safeguard": "guard"}
UNGUARDED = {"when": {"not": {"option": "guard"}}}
SKIP = rule("skip", {"skip_to": "end"}, **GUARD)

LOSSES = {
    "skips a question that raises the level": [SKIP, ask("a.1", {"level": "amber"})],
    "skips a question that adds an action": [SKIP, ask("a.1", {"actions": "police"})],
    "turns a finding off": [ask("a.1", {"level": "amber", **UNGUARDED})],
    "turns a floor off": [rule("a.1", {"floor": "amber", **UNGUARDED})],
    "sets a sign that lets a lower level stop the default": [
        rule("mark", {"sign": "mild"}, **GUARD),
        rule("a.1", {"level": "green"}, when={"sign": "mild"}),
    ],
    "answers a question for the caller": [
        rule("carry", {"carry": {"a.1": "no"}}, **GUARD),
        ask("a.1", {"level": "amber"}),
    ],
    "ends the questions without opening CPR": [
        rule("end", {"level": "red"}, **GUARD),
        ask("a.1", {"actions": "police"}),
    ],
    "opens CPR, but drops an action of the same answer": [
        ask("a.1", [{"actions": "police", **UNGUARDED}, {**CPR, **GUARD}])
    ],
    "opens CPR, but leaves the level low": [
        ask("a.0", {"script": "cpr", "level": "green"}, **GUARD),
        ask("a.1", {"level": "amber"}),
    ],
    "sets the sign of CPR without opening it, and skips a question": [
        rule("mark", {"sign": "cpr", "skip_to": "end"}, **GUARD),
        ask("a.1", {"actions": "police"}),
    ],
    "asks early, and so skips later": [
        again("a.2", "early", {"sign": "seen"}, **GUARD),
        ask("a.1"),
        ask("a.2", {"actions": "police", "when": {"not": {"sign": "seen"}}}),
    ],
}


@pytest.mark.parametrize("how", LOSSES)
def test_a_safeguard_fails_if_it(protocols, how):
    pack = write(protocols, {"a": card(*LOSSES[how], default="yellow")})
    failure, guarded, bare = the_failure(pack, "safeguard")
    assert failure.message == "the safeguard guard takes away something that card a (word) gives"
    assert gives_less(pack, guarded, bare)


def test_a_code_that_is_sent_beside_the_others_must_stay(protocols):
    pack = write(protocols, {"a": card(ask("a.1", [{"level": "rescue", **UNGUARDED}, {"level": "red"}]))})
    _, guarded, bare = the_failure(pack, "safeguard")
    assert (guarded["codes"], bare["codes"]) == (["red"], ["red", "rescue"])


def test_a_script_must_stay(protocols):
    pack = write(protocols, {"a": card(ask("a.1", [{"script": "cpr", **UNGUARDED}, {"level": "red"}]))})
    _, guarded, bare = the_failure(pack, "safeguard")
    assert (guarded["scripts"], bare["scripts"]) == ([], ["cpr"])


def test_a_loss_that_another_safeguard_hides_is_found(protocols):
    cards = {"a": card(rule("away", {"go": "b"}, **GUARD), ask("a.1", {"level": "amber"})), "b": card()}
    pack = write(protocols, cards)
    failure, guarded, bare = the_failure(pack, "safeguard")
    assert failure.settings == ("with only guard",)
    assert gives_less(pack, guarded, bare)


def test_a_loss_that_takes_two_safeguards_names_both(protocols):
    rows = [rule("skip", {"skip_to": "end"}, when={"option": "unknown_age"}, **GUARD), ask("a.1", {"level": "amber"})]
    assert {failure.places for failure in failures(write(protocols, {"a": card(*rows)}))} == {
        ("guard",),
        ("unknown_age",),
    }


def test_a_loss_that_any_two_safeguards_bring_about_is_found(protocols):
    two = [{"option": a, "not": {"not": {"option": b}}} for a, b in combinations(SAFEGUARDS, 2)]
    rows = [rule("skip", {"skip_to": "end"}, when={"any": two}), ask("a.1", {"level": "amber"})]
    found = failures(write(protocols, {"a": card(*rows)}))
    assert {failure.message for failure in found} == {
        "the safeguards together take away something that card a (word) gives"
    }


def test_a_safeguard_that_takes_away_what_another_adds_fails(protocols):
    rows = [rule("a.1", {"level": "amber", **UNGUARDED}, safeguard="unknown_age")]
    pack = write(protocols, {"a": card(*rows)})
    failure, guarded, other = the_failure(pack, "safeguard")
    assert failure.places == ("guard",)
    assert (guarded["level"], other["level"]) == ("green", "amber")


def test_a_loss_under_the_headquarters_options_is_found_only_with_them(protocols):
    rows = [rule("skip", {"skip_to": "end"}, when={"option": "night"}, **GUARD), ask("a.1", {"level": "amber"})]
    pack = write(protocols, {"a": card(*rows)})
    assert failures(pack) == []
    assert gives_less(pack, *the_failure(pack, "safeguard", night=True)[1:])


def test_a_loss_on_the_second_card_picked_is_found(protocols):
    first = card(ask("a.1", [{"sign": "seen", **GUARD}, {"go": "index"}]))
    second = card(ask("b.1", {"actions": "police"}, when={"not": {"sign": "seen"}}))
    pack = write(protocols, {"a": first, "b": second})
    failure, guarded, bare = the_failure(pack, "safeguard")
    assert failure.examples[0].case["cards"] == ["a", "b"]
    assert gives_less(pack, guarded, bare)


def test_a_loss_beside_the_call_is_found_even_after_cpr(protocols):
    aside = [ask("armed", {"actions": "police"}, optional=True, when={"not": {"sign": "cpr"}})]
    pack = write(protocols, {"a": card(ask("a.1", CPR, **GUARD))}, aside=aside)
    assert gives_less(pack, *the_failure(pack, "safeguard")[1:])


def test_a_loss_after_sudden_collapse_is_found(protocols):
    collapse = [{"use": "first"}, SKIP, ask("pale", {"level": "amber"})]
    pack = write(protocols, {"a": card()}, collapse=collapse)
    assert gives_less(pack, *the_failure(pack, "safeguard")[1:])


def test_a_safeguard_that_withdraws_findings_fails(protocols):
    rows = [ask("z.1", {"level": "green", "withdraw": True, **GUARD})]
    failure, *_ = the_failure(write(protocols, {"a": card(), "z": card(*rows, override=True)}), "safeguard")
    assert failure.card == "z"


def test_one_that_opens_cpr_may_end_the_questions(protocols):
    rows = [ask("a.0", CPR, **GUARD), rule("tell", {"actions": "doctor"}), ask("a.1", {"actions": "police"})]
    assert failures(write(protocols, {"a": card(*rows)})) == []


def test_one_that_raises_the_level_may_end_a_transfer_to_the_nurse_line(protocols):
    rows = [ask("a.1", {"level": "amber", **GUARD}), rule("transfer", {"actions": "nurse_line"})]
    assert failures(write(protocols, {"a": card(*rows)})) == []


def test_one_that_does_not_raise_the_level_may_not(protocols):
    pack = write(protocols, {"a": card(rule("transfer", {"actions": "nurse_line", **UNGUARDED}))})
    _, guarded, bare = the_failure(pack, "safeguard")
    assert (guarded["actions"], bare["actions"]) == ([], ["nurse_line"])


def test_asking_a_question_earlier_loses_nothing(protocols):
    rows = [again("a.2", "early", **GUARD), ask("a.1", {"actions": "doctor"}), ask("a.2", {"actions": "police"})]
    assert failures(write(protocols, {"a": card(*rows)})) == []


def test_a_safeguard_that_skips_a_question_of_an_override_card_fails(protocols):
    cards = {"a": card(), "z": card(SKIP, ask("z.1", {"level": "amber"}), override=True)}
    pack = write(protocols, cards)
    failure, guarded, bare = the_failure(pack, "safeguard")
    assert failure.card == "z"
    assert gives_less(pack, guarded, bare)
