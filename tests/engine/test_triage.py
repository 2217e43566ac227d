import pytest


def offered(call):
    return [p.visit.row["question"] for p in call.now.offers]


def test_an_arrest_found_by_a_script_gives_the_packs_response_and_ends_the_questions(fdma):
    fdma.open("cpr").choose("none", "abnormal")
    assert (fdma.level, fdma.now.phase, fdma.now.result.scripts) == ("R1", "ended", ["cpr"])


def test_recovery_brings_the_questions_back_and_withdraws_nothing(fdma):
    fdma.age(60).open("cpr").choose("none", "abnormal", "trained", "started", "pushing", "life")
    assert (fdma.level, fdma.asking) == ("R1", "arrest_words")


def test_the_scene_is_offered_once_there_is_no_response_and_delays_nothing(aichi):
    assert offered(aichi) == []
    assert offered(aichi.answer("no")) == ["scene"]
    assert aichi.answer("no").step == "cpr.begin"


def test_a_hazard_comes_before_cpr_which_then_goes_on_where_it_was(aichi):
    aichi.answer("no", "no").choose("trained").do("answered", question="scene", answer="water")
    assert (aichi.step, "rescue" in aichi.actions) == ("safety.hazard_water", True)
    assert aichi.choose("safe").step == "cpr.push_now"


def test_a_script_that_handles_a_hazard_is_not_held_up_by_it_but_any_other_is(aichi):
    aichi.answer("no").do("answered", question="scene", answer="current")
    assert aichi.step == "live_current.source"
    assert aichi.answer("no").step == "safety.hazard_current"


@pytest.fixture
def electrocuted(aichi):
    return aichi.answer("yes").pick("22").normally(until="22.3").answer("yes")


def test_a_hazard_outlasts_a_sudden_collapse(electrocuted):
    assert electrocuted.collapse().answer("no", "no").step == "safety.hazard_current"


def test_a_hazard_outlasts_a_correction_that_cuts_off_its_card(electrocuted):
    assert electrocuted.correct("responds", "no").answer("no").step == "safety.hazard_current"


def test_a_hazard_goes_when_its_own_answer_is_corrected(electrocuted):
    assert electrocuted.correct("22.3", "no").open("cpr").step == "cpr.response"


def test_a_hazard_made_safe_is_not_raised_again_by_a_sudden_collapse(aichi):
    aichi.answer("no").do("answered", question="scene", answer="water").choose("out").collapse()
    assert (aichi.step, aichi.asking) == (None, "responds")
    assert aichi.answer("no", "no").step == "cpr.begin"


@pytest.fixture
def doubted(seattle):
    """An arrest that the dispatcher suspects is an obvious death."""
    return seattle.answer("no", "no", "no").do("overridden", card="36")


def convince(call):
    return call.answer(*["yes"] * 6)


def test_cpr_keeps_its_step_while_an_override_card_is_asked(doubted):
    assert (doubted.level, doubted.step, doubted.asking) == ("MED7", "cpr.begin", "36.established")


def test_an_override_card_that_does_not_convince_leaves_the_arrest_standing(doubted):
    doubted.answer("yes").normally()
    assert (doubted.level, doubted.step) == ("MED7", "cpr.begin")


def test_withdraw_takes_back_the_arrest_and_stops_cpr_that_has_begun(doubted):
    convince(doubted.choose("trained", "started"))
    assert (doubted.level, doubted.step, doubted.now.result.scripts) == ("AID", None, [])


@pytest.mark.parametrize(
    "undo", [("override_cleared", {}), ("corrected", {"question": "36.convincing", "answer": "no"})]
)
def test_undoing_a_withdrawal_brings_cpr_back(doubted, undo):
    convince(doubted).do(undo[0], **undo[1])
    assert (doubted.level, doubted.step) == ("MED7", "cpr.begin")


def test_cpr_can_be_opened_by_hand_after_a_withdrawal(doubted):
    convince(doubted).open("cpr")
    assert (doubted.level, doubted.step) == ("MED7", "cpr.begin")


def test_an_arrest_after_a_withdrawal_counts(doubted):
    convince(doubted).collapse().answer("no", "no")
    assert (doubted.level, doubted.step) == ("MED7", "cpr.begin")
