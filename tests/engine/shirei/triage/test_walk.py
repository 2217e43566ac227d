import pytest

from support.packs import ask, rule
from support.replay import replay


def test_cards_picked_in_the_opening_wait_for_it_and_for_each_other(aichi):
    aichi.pick("12").pick("8")
    assert (aichi.asking, aichi.call.walk.waiting) == ("responds", ["12", "8"])
    assert aichi.answer("yes").asking == "12.2"
    assert aichi.answer("no", "no", "no", "no").asking == "8.2"


def test_a_waiting_card_finds_nothing_until_it_is_entered(fdma):
    assert fdma.pick("dyspnea").answer("no").level is None
    assert fdma.normally().level == "R2"


def test_a_waiting_card_does_not_put_off_the_search_for_an_arrest(aichi):
    assert aichi.pick("12").answer("no", "yes").asking == "13.2"


def test_a_card_picked_during_cpr_does_not_put_off_the_next_search_for_an_arrest(aichi):
    aichi.answer("no", "yes", "no", "no").pick("12").collapse().answer("no", "yes")
    assert aichi.asking == "13.2"


def test_a_seizure_card_replaces_the_opening_and_keeps_its_answers(fdma):
    fdma.answer("no", "labored").pick("seizure")
    assert (fdma.asking, fdma.level) == ("seizure.1", "R2")
    assert fdma.answer("focal").asking == "speech"


def test_a_card_picked_mid_card_is_asked_at_once_and_the_first_is_returned_to(aichi):
    aichi.answer("yes").pick("12").answer("yes").pick("8")
    assert (aichi.asking, aichi.level) == ("8.2", "pre_control")
    aichi.normally(until="12.3")
    assert aichi.call.walk.cards == ["12", "8"]


def test_picking_an_unfinished_card_again_goes_back_to_its_open_question(aichi):
    assert aichi.answer("yes").pick("12").answer("no").pick("8").pick("12").asking == "12.3"


def test_no_card_fits_sends_help_even_during_the_opening(fdma):
    fdma.pick("no_card")
    assert (fdma.level, fdma.asking) == ("R3", "arrest_words")


def test_a_late_age_moves_to_the_twin_and_the_answers_return_with_the_old_age(aichi):
    aichi.answer("yes").pick("12").answer("yes").age(2)
    assert (aichi.asking, aichi.level) == ("12A.2", None)
    assert (aichi.age(25).asking, aichi.level) == ("12.3", "pre_control")


def test_a_late_age_does_not_pull_the_call_off_a_card_picked_on_the_twin(aichi):
    assert aichi.answer("yes").pick("12").pick("8").age(2).asking == "8.2"


def test_a_late_age_that_changes_the_twin_does_not_close_cpr(seattle):
    seattle.pick("30").normally(until="breathing").answer("no")
    before = (seattle.level, seattle.step)
    seattle.age(1)
    assert (seattle.level, seattle.step) == before == ("MED7", "cpr.response")
    assert (seattle.now.phase, seattle.call.walk.cards) == ("ended", ["30A"])


def test_a_correction_that_opens_an_earlier_question_does_not_close_cpr(fdma):
    fdma.pick("seizure").answer("no", "focal", "none").correct("seizure.1", "general")
    assert (fdma.level, fdma.step, fdma.now.phase) == ("R1", "cpr.response", "ended")


def test_later_findings_stand_while_a_newly_opened_question_waits(fdma):
    fdma.pick("seizure").answer("no", "focal", "normal", "yes").correct("seizure.1", "general")
    assert (fdma.asking, fdma.level) == ("seizure.2", "R2")
    assert "seizure.2" not in [p.visit.row["question"] for p in fdma.now.offers]
    assert fdma.answer("no").asking == "color"


def test_later_findings_stand_while_a_correction_waits_at_the_index(aichi):
    aichi.answer("yes").pick("19").answer("no", "yes")
    found = aichi.actions
    aichi.correct("19.2", "yes")
    assert (aichi.now.phase, aichi.actions) == ("index", found)
    assert "pre_control" in found


def test_a_card_with_no_questions_stands_while_a_correction_reopens_the_opening(fdma):
    fdma.answer("no", "normal", "no", "normal", "groans").pick("dyspnea").correct("breathing", "unknown")
    assert (fdma.asking, fdma.call.walk.cards) == ("responds", ["dyspnea"])


def test_a_default_waits_for_a_newly_opened_question_on_its_card(desk):
    fdma = desk("fdma-v3", floors=False)
    fdma.age(70).pick("seizure").normally()
    assert fdma.level == "Y2"
    fdma.age(30)
    assert (fdma.asking, fdma.level) == ("seizure.4", None)
    assert fdma.answer("no").level == "Y2"


def test_answers_behind_a_question_opened_before_a_collapse_are_not_asked_again(fdma):
    fdma.age(70).pick("seizure").normally(until="seizure.5").answer("yes", "no").collapse().normally().age(30)
    assert (fdma.asking, fdma.level) == ("seizure.4", "R2")
    fdma.answer("no")
    assert (fdma.now.phase, fdma.level) == ("done", "R2")
    assert [p.assessment for p in fdma.now.asked if p.visit.row["id"] == "seizure.5"] == [0]


def test_taking_back_a_pick_withdraws_what_its_card_found(aichi):
    aichi.answer("yes").pick("12").answer("yes").do("unpicked", card="12")
    assert (aichi.now.phase, aichi.actions) == ("index", {"ambulance"})


def test_a_pick_can_be_taken_back_under_the_name_of_the_twin_that_is_shown(aichi):
    assert aichi.age(2).answer("yes").pick("12").do("unpicked", card="12A").now.phase == "index"


def test_a_question_that_is_looked_past_is_not_taken_for_unknown(aichi):
    aichi.answer("yes").pick("12").answer("yes").correct("responds", "no").answer("yes")
    assert (aichi.asking, aichi.level, aichi.now.unconfirmed) == ("13.2", "pre_control", [])


def test_no_card_fits_leads_out_of_the_index_however_often_the_call_returns_there(aichi):
    aichi.answer("yes").pick("18").answer("yes").pick("no_card").normally(until="18.4").answer("yes")
    assert aichi.now.phase == "index"
    assert aichi.pick("no_card").now.phase != "index"


def test_answers_stand_in_the_order_in_which_they_were_given_around_a_pick(aichi):
    aichi.answer("yes").pick("12").answer("no").pick("8").normally(until="12.3").answer("no")
    order = ["responds", "12.2", "8.2", "8.3", "12.3"]
    assert aichi.asked == order
    assert aichi.correct("12.2", "yes").asked == order


def test_a_card_picked_again_does_not_pass_its_rows_twice(aichi):
    assert aichi.answer("yes").pick("12").answer("no").pick("8").pick("12").rows.count("12.2") == 1


def test_a_card_picked_during_a_collapse_waits_for_it_and_finds_nothing_meanwhile(fdma):
    fdma.normally().collapse().pick("dyspnea")
    assert (fdma.asking, fdma.level, fdma.call.walk.waiting) == ("responds", None, ["dyspnea"])
    assert fdma.normally().level == "R2"


def test_a_seizure_card_replaces_the_opening_only_if_it_was_picked_there(fdma):
    fdma.collapse().pick("seizure").answer("yes", "normal")
    assert (fdma.call.walk.state.card, fdma.call.walk.waiting) == ("opening", ["seizure"])


def test_a_seizure_card_replaces_the_opening_when_it_is_the_very_first_event(library):
    call = replay(library.packs["fdma-v3"], [{"type": "picked", "occurred": 0, "data": {"card": "seizure"}}])
    assert call.walk.cards == ["seizure"]


def test_the_cards_entered_before_a_collapse_are_still_listed(aichi):
    assert aichi.answer("yes").pick("12").collapse().answer("no", "yes").call.walk.cards == ["12", "13"]


def test_a_collapse_does_not_take_up_an_answer_about_breathing_that_a_correction_cut_off(aichi):
    aichi.answer("no", "yes").correct("responds", "yes").collapse().answer("no")
    assert aichi.asking == "breathing"


def test_no_card_fits_gives_the_first_default_that_holds_once_and_keeps_its_other_rows(small, protocols):
    default = "[{level: green, when: {age: ..64}}, {level: amber}]"
    rows = ask("no_card.1", "{actions: police}")
    protocols.write("small/no-card.yaml", f"id: no_card\ntitle: W\nrows: [{rows}]\ndefault: {default}\n")
    call = small().pick("no_card").answer("yes")
    assert (call.rows, call.asked) == (["breathing", "no_card.1", "no_card.default"], ["breathing", "no_card.1"])
    assert [call.age(age).level for age in (30, 70)] == ["green", "amber"]


def test_an_answer_that_is_cut_off_does_not_make_the_rules_below_the_open_question_apply(small, protocols):
    protocols.card("pain", ask("pain.1"), rule("pain.2", "{actions: police}"), ask("pain.3"))
    call = small().pick("fall").answer("no").do("unpicked", card="fall").pick("pain")
    assert (call.asking, call.actions) == ("pain.1", set())


@pytest.fixture
def reopened(small, protocols):
    """A late age opens two questions above these rows, once every other question has been answered `yes`."""

    def take(*rows):
        protocols.card("pain", *(ask(name, "next", "when: {age: ..64}") for name in ("pain.1", "pain.2")), *rows)
        call = small().age(70).pick("pain")
        while call.asking:
            call.answer("yes")
        return call.age(30)

    return take


def test_a_question_that_may_follow_from_any_that_is_looked_past_keeps_its_finding(reopened):
    call = reopened(ask("pain.3", "{actions: police}", "when: {any: [{age: 65..}, {answer: {pain.1: yes}}]}"))
    assert (call.asking, call.actions) == ("pain.1", {"police"})


def test_a_rule_that_reads_a_question_looked_past_waits_for_its_answer(reopened):
    call = reopened(rule("pain.3", "{actions: police}", "when: {answer: {pain.1: yes}}"), ask("pain.4"))
    assert (call.asking, call.actions) == ("pain.1", set())
    assert call.answer("yes").actions == {"police"}


def test_a_sign_found_below_a_question_looked_past_still_reaches_the_script(reopened):
    assert "pregnant" in reopened(ask("pain.3", "{sign: pregnant}")).open("cpr").now.shown.signs


def test_a_default_waits_for_a_question_looked_past_though_the_last_one_is_answered(reopened):
    call = reopened(ask("pain.3"))
    assert call.level is None
    assert call.normally().level == "green"


def test_an_answer_that_is_never_reached_does_not_make_the_rules_of_the_opening_apply(desk, protocols):
    protocols.edit("small/opening.yaml", "breathing}", f"breathing}}, {rule('opened', '{actions: police}')}")
    assert desk(protocols.pack()).do("answered", question="fall.1", answer="no").actions == set()
