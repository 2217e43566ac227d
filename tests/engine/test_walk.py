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
    assert fdma.answer("focal").asking == "sweat"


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
    assert (fdma.asking, fdma.call.walk.cards) == ("breath_check", ["dyspnea"])


def test_a_default_waits_for_a_newly_opened_question_on_its_card(fdma):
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
