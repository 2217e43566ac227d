from shirei._analysis.prove.proof import prove
from support.drafts import CPR, again, ask, card, failures, results, the_failure, write

ON_CARD = [{"cards": "a", "answers": {"a.2": "yes"}}]
CHOKING = "id: choking\ntitle: W\nsteps: [{id: hit, say: W, basis: procedure, end: true}]"


def test_answers_that_give_the_response_without_cpr_fail(protocols):
    pack = write(protocols, {"a": card(ask("a.2", {"level": "red"}))}, means=ON_CARD)
    failure, result = the_failure(pack, "arrest")
    assert failure.message == "a.2 yes means arrest, but does not give CPR"
    assert (result["level"], result["scripts"]) == ("red", [])


def test_answers_that_give_cpr_without_the_response_fail(protocols):
    pack = write(protocols, {"a": card(ask("a.2", {"level": "amber", "script": "cpr"}))}, means=ON_CARD)
    failure, result = the_failure(pack, "arrest")
    assert failure.message == "a.2 yes means arrest, but does not give its response"
    assert result["level"] == "amber"


def test_an_action_of_the_response_is_needed_too(protocols):
    arrest = {"then": {"level": "red", "actions": "doctor"}, "means": [{"answers": {"stopped": "yes"}}]}
    pack = write(protocols, {"a": card()}, collapse=[ask("gasping", CPR)], arrest=arrest)
    assert the_failure(pack, "arrest")[1]["actions"] == []


def test_another_answer_that_spoils_it_is_found(protocols):
    rows = [ask("a.1"), ask("a.2", {**CPR, "when": {"not": {"answer": {"a.1": "unknown"}}}})]
    failure, result = the_failure(write(protocols, {"a": card(*rows)}, means=ON_CARD), "arrest")
    assert failure.examples[0].case["answers"] == {"a.1": "unknown", "a.2": "yes"}
    assert result["scripts"] == []


def test_another_answer_that_skips_the_question_is_found(protocols):
    rows = [ask("a.1", {"skip_to": "end"}), ask("a.2", CPR)]
    failure, result = the_failure(write(protocols, {"a": card(*rows)}, means=ON_CARD), "arrest")
    assert failure.message.endswith("the call never asks a.2")
    assert failure.examples[0].case["answers"] == {"a.1": "yes", "a.2": "yes"}
    assert result["level"] == "green"


def test_answers_that_need_a_safeguard_must_say_so(protocols):
    cards = {"a": card(ask("a.2", {**CPR, "safeguard": "guard"}))}
    assert the_failure(write(protocols, cards, means=ON_CARD), "arrest")[0].settings == ("as published",)
    assert failures(write(protocols, cards, means=[{**ON_CARD[0], "safeguard": "guard"}])) == []


def test_answers_that_sudden_collapse_asks_afresh_mean_arrest_there_too(protocols):
    collapse = [again("stopped", "again", {"level": "amber"}), ask("gasping", CPR)]
    failure, result = the_failure(write(protocols, {"a": card()}, collapse=collapse), "arrest")
    assert failure.examples[0].case["steps"] == [{"collapse": True, "answers": {"stopped": "yes", "gasping": "no"}}]
    assert result["scripts"] == []


def test_they_do_so_with_an_answer_from_before_the_collapse(protocols):
    def pack(after_collapse):
        return write(
            protocols,
            {"a": card()},
            opening=[ask("asleep"), ask("gasping", {**CPR, "when": {"answer": {"asleep": "yes"}}})],
            collapse=[again("gasping", "again", after_collapse, CPR)],
            means=[{"answers": {"asleep": "yes", "gasping": "yes"}}],
        )

    assert failures(pack(CPR)) == []
    failure, result = the_failure(pack({"level": "red"}), "arrest")
    assert failure.message == "asleep yes, gasping yes means arrest, but does not give CPR after sudden collapse"
    assert failure.examples[0].case["answers"]["asleep"] == "yes"
    assert (result["level"], result["scripts"]) == ("red", [])


def test_an_answer_from_before_the_collapse_gives_way_to_a_question_of_its_own(protocols):
    opening = [ask("asleep"), ask("gasping", {**CPR, "when": {"answer": {"asleep": "yes"}}})]
    collapse = [ask("limp"), again("gasping", "again", {**CPR, "when": {"answer": {"limp": "yes"}}})]
    means = [{"answers": {"asleep": "yes", "gasping": "yes"}}]
    assert failures(write(protocols, {"a": card()}, opening=opening, collapse=collapse, means=means)) == []


def test_answers_to_a_question_that_only_sudden_collapse_asks_are_proved_there(protocols):
    def pack(then):
        collapse = [{"use": "first"}, ask("limp", then)]
        return write(protocols, {"a": card()}, collapse=collapse, means=[{"answers": {"limp": "yes"}}])

    assert failures(pack(CPR)) == []
    assert the_failure(pack({"level": "red"}), "arrest")[1]["scripts"] == []


def test_a_finding_that_ends_the_questions_first_with_no_script_fails(protocols):
    pack = write(protocols, {"a": card(ask("a.1", {"level": "red"}), ask("a.2", CPR))}, means=ON_CARD)
    assert the_failure(pack, "arrest")[1]["scripts"] == []


def test_one_that_gives_the_response_and_its_own_script_is_a_warning(protocols):
    protocols.write("scripts/choking.yaml", CHOKING)
    rows = [ask("a.1", {"level": "red", "script": "choking"}), ask("a.2", CPR)]
    pack = write(protocols, {"a": card(*rows)}, means=ON_CARD)
    report = prove(pack, {})
    assert (report.failures, [warning.kind for warning in report.warnings]) == ([], ["arrest not asked"])
    assert results(pack, report.warnings[0])[0]["scripts"] == ["choking"]


def test_a_card_that_takes_the_place_of_the_opening_is_a_warning(protocols):
    pack = write(protocols, {"a": card(ask("a.1"), at_once=True)})
    report = prove(pack, {})
    [warning] = report.warnings
    assert (report.failures, warning.card, warning.settings) == ([], "a", ("as configured", "as published"))
    assert results(pack, warning)[0]["level"] == "green"


def test_such_a_card_fails_if_it_asks_the_question_and_then_does_nothing(protocols):
    the_failure(write(protocols, {"a": card(again("stopped", "a.1"), at_once=True)}), "arrest")


def test_sets_that_one_call_spoils_are_one_failure(protocols):
    rows = [ask("a.1", {"skip_to": "end"}), ask("a.2", CPR), ask("a.3", CPR)]
    means = [*ON_CARD, {"cards": "a", "answers": {"a.3": "yes"}}]
    failure, _ = the_failure(write(protocols, {"a": card(*rows)}, means=means), "arrest")
    assert failure.message.endswith("never asks a.2 (and so for 1 more of the declared sets)")


def test_an_opening_that_misses_an_arrest_fails_even_though_sudden_collapse_finds_it(protocols):
    def pack(**means):
        opening, collapse = [ask("gasping", {"level": "amber"})], [again("gasping", "again", CPR)]
        means = [{"answers": {"gasping": "yes"}, **means}]
        return write(protocols, {"a": card()}, opening=opening, collapse=collapse, means=means)

    failure, result = the_failure(pack(), "arrest")
    assert (failure.card, result["level"], result["scripts"]) == ("opening", "amber", [])
    assert failures(pack(after_collapse=True)) == []


def test_an_optional_question_after_the_collapse_does_not_outdate_an_earlier_answer(protocols):
    opening = [ask("asleep"), ask("gasping", {**CPR, "when": {"answer": {"asleep": "yes"}}})]
    collapse = [ask("seen", {"actions": "police"}, optional=True), again("gasping", "again", {"level": "red"}, CPR)]
    means = [{"answers": {"asleep": "yes", "gasping": "yes"}}]
    pack = write(protocols, {"a": card()}, opening=opening, collapse=collapse, means=means)
    assert the_failure(pack, "arrest")[1]["scripts"] == []


def test_an_earlier_answer_counts_even_if_its_card_has_the_same_id(protocols):
    collapse = [ask("gasping", {"level": "red"}, CPR)]
    means = [{"answers": {"asleep": "yes", "gasping": "yes"}}]
    pack = write(protocols, {"asleep": card(ask("asleep"))}, collapse=collapse, means=means)
    assert the_failure(pack, "arrest")[1]["scripts"] == []


def test_another_script_is_no_excuse_for_skipping_the_question_if_the_questions_go_on(protocols):
    protocols.write("scripts/choking.yaml", CHOKING)
    rows = [ask("a.1", {"level": "amber", "script": "choking", "skip_to": "end"}), ask("a.2", CPR)]
    pack = write(protocols, {"a": card(*rows)}, arrest={"then": {"level": "amber"}, "means": ON_CARD})
    assert the_failure(pack, "arrest")[1]["scripts"] == ["choking"]


def test_a_set_that_names_a_card_is_not_held_against_a_call_that_has_yet_to_pick_it(protocols):
    cards = {"a": card(ask("a.2", CPR)), "b": card()}
    assert failures(write(protocols, cards, opening=[ask("fell", {"go": "b"})], means=ON_CARD)) == []
