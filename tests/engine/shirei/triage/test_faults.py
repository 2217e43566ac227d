"""Calls in which a patient was once given the wrong words."""

import pytest

ARRESTS = {
    "aichi-2009": ("no", "no"),
    "fdma-v3": ("no", "labored", "silent", "no"),
    "fdma-2014": ("no", "snoring", "groans", "unknown"),
    "seattle-2007": ("no", "no", "no"),
}
RESPONSES = {"aichi-2009": "code_blue", "fdma-v3": "R1", "fdma-2014": "R1", "seattle-2007": "MED7"}


@pytest.fixture(params=ARRESTS)
def pack(request):
    return request.param


@pytest.fixture
def arrest(desk, pack):
    call = desk(pack).answer(*ARRESTS[pack])
    assert (call.step, call.level) == ("cpr.begin", RESPONSES[pack])
    return call


@pytest.fixture
def born(desk, pack):
    """The mother is 31, and the baby has not been revived by breaths."""
    call = desk(pack).age(31).open("childbirth").choose("born", "none", "none", "none")
    assert (call.step, call.level) == ("cpr.newborn_push", RESPONSES[pack])
    return call


@pytest.mark.parametrize("size", ["adult", "child"])
@pytest.mark.parametrize("further", [(), ("next",), ("next", "started")])
def test_an_age_typed_late_gives_the_infants_words_at_once(arrest, size, further):
    assert arrest.choose("untrained", size, *further).age("8か月").step == "cpr.hands_infant"
    assert arrest.choose("next", "started").step == "cpr.breaths_infant"


def test_an_age_typed_at_the_last_step_returns_to_the_hands_and_a_slip_of_the_finger_costs_nothing(arrest):
    assert arrest.choose("untrained", "infant", "next", "started", "next", "pushing", "seen").step == "cpr.cycle_infant"
    assert (arrest.age(72).step, arrest.age("").step) == ("cpr.hands_adult", "cpr.cycle_infant")


@pytest.mark.parametrize(("choice", "age", "step"), [("older", "8か月", "child_pads"), ("preschool", 40, "pads")])
def test_the_pads_follow_a_late_age(arrest, choice, age, step):
    assert arrest.open("aed").choose("switched_on", choice).age(age).step == f"aed.{step}"


@pytest.mark.parametrize(("size", "age", "step"), [("adult", "8か月", "infant_blows"), ("infant", 40, "blows")])
@pytest.mark.parametrize("further", [(), ("stuck",)])
def test_choking_follows_a_late_age(desk, pack, size, age, step, further):
    assert desk(pack).open("choking").choose("blocked", size, *further).age(age).step == f"choking.{step}"


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("script_opened", {"script": "cpr"}),
        ("script_opened", {"script": "aed"}),
        ("script_opened", {"script": "cpr", "restart": True}),
        ("script_opened", {"script": "childbirth", "restart": True}),
        ("collapsed", {}),
    ],
)
def test_after_a_birth_every_way_to_cpr_asks_who_it_is_for(born, kind, data):
    assert born.do(kind, **data).step in ("cpr.who", "aed.who")
    assert born.choose("baby").step == "cpr.newborn_push"


@pytest.mark.parametrize("age", [31, "0日", ""])
def test_mother_and_baby_are_both_coached_each_with_a_clock(born, age):
    baby = born.age(age).choose("started").call.coaching.newborn_since
    assert born.collapse().choose("mother", "none", "abnormal", "untrained").step == "cpr.hands_adult"
    mother = born.choose("next", "started", "pushing").call.coaching.since
    assert born.collapse().choose("baby", "started", "life").step == "cpr.resume"
    coaching = born.call.coaching
    assert (coaching.newborn_began, coaching.newborn_since, coaching.first_compression) == (baby, None, baby)
    assert baby < mother == coaching.began == coaching.since


def test_an_overdose_who_is_breathing_gets_a_fresh_check_and_the_recovery_position(aichi):
    aichi.answer("no", "yes", "yes", "no")
    assert (aichi.level, aichi.step) == ("pre_control", "cpr.breathing")
    assert (aichi.choose("normal").step, aichi.level) == ("position.roll", "pre_control")


def test_someone_who_chokes_and_then_collapses_is_not_checked_again(fdma):
    assert fdma.answer("no", "normal").open("choking").choose("blocked", "adult", "collapsed").step == "cpr.begin"


@pytest.mark.parametrize("responds", ["no", "unknown"])
@pytest.mark.parametrize("breathing", ["snoring", "labored", "unknown"])
def test_a_collapse_with_breathing_that_is_not_normal_is_an_arrest(fdma, responds, breathing):
    assert (fdma.collapse().answer(responds, breathing).step, fdma.level) == ("cpr.begin", "R1")


def test_laboured_breathing_in_someone_whom_a_script_found_unresponsive_is_an_arrest(fdma):
    fdma.open("position").choose("none", "normal").answer("no", "labored")
    assert (fdma.step, fdma.level) == ("cpr.begin", "R1")


def test_a_child_who_is_convulsing_is_protected_and_checked_as_it_stops(arrest, pack):
    assert arrest.age(2).choose("seizing", "next", "continuing").step == "seizure.wait"
    assert (arrest.level, arrest.now.shown.step["again"]) == (RESPONSES[pack], 30)
    assert arrest.choose("stopped").step == "seizure.breathing"
    assert arrest.choose("abnormal", "untrained").step == "cpr.hands_child"


def test_still_going_on_holds_back_compressions_but_never_after_a_collapse(fdma):
    fdma.pick("seizure").answer("no", "general", "yes", "snoring", "silent", "no")
    assert (fdma.level, fdma.step) == ("R1", "seizure.hands_off")
    assert fdma.collapse().answer("no", "agonal").step == "cpr.begin"


@pytest.mark.parametrize(("scene", "step", "then"), [("hanging", "neck", "offer_breaths"), ("bath", "bath", "breaths")])
def test_a_hanging_and_a_bath_have_their_own_first_step(arrest, scene, step, then):
    assert arrest.age(80).do("answered", question="scene", answer=scene).step == f"safety.hazard_{step}"
    assert arrest.choose("safe", "trained", "started").step == f"cpr.{then}"


def test_back_keeps_the_time_of_the_first_compression_and_does_not_leave_cpr(desk, pack):
    call = desk(pack).age(60).open("cpr").choose("none", "abnormal", "untrained", "next", "started")
    began = call.call.coaching.began
    steps = [call.do("script_back").step for _ in range(4)]
    assert steps == ["cpr.push_adult", "cpr.hands_adult", "cpr.begin", "cpr.begin"]
    assert (call.call.coaching.began, call.call.coaching.since, call.level) == (began, began, RESPONSES[pack])


def test_a_mistaken_pushing_is_corrected_and_back_then_leads_out(aichi):
    since = aichi.answer("yes").open("aed").choose("under_way").call.coaching.since
    assert (aichi.level, aichi.ignores("script_back")) == ("code_blue", True)
    assert aichi.ignores("began_corrected", since=since + 1)
    assert aichi.do("began_corrected", since=since).call.coaching.first_compression is None
    assert (aichi.do("script_back").step, aichi.level) == ("aed.start", None)


def test_a_dnar_wish_does_not_stop_the_offer_and_a_refusal_keeps_the_response(arrest, pack):
    assert "will_try" in arrest.choose("unable", "dnar").now.shown.step["choices"]
    assert (arrest.choose("declines").level, "dnar" in arrest.call.coaching.added) == (RESPONSES[pack], True)
    assert arrest.choose("will_try").step == "cpr.begin"


def test_a_trapped_patient_out_of_reach_keeps_the_response_and_cpr_one_tap_away(desk, pack):
    call = desk(pack).open("cpr").choose("none", "abnormal").do("answered", question="scene", answer="trapped")
    assert (call.choose("unreachable").step, call.now.arrested) == ("no_cpr.reach", True)
    assert call.choose("reached").step == "cpr.begin"


def test_a_poison_reported_late_stops_the_breaths(arrest):
    assert arrest.age(4).choose("trained", "started", "next", "pushing", "seen").step == "cpr.cycle"
    assert arrest.do("answered", question="scene", answer="fumes").choose("toxic").step == "cpr.no_breaths"
    assert arrest.choose("pushing").step == "cpr.keep"


def test_an_answer_that_a_correction_cut_off_does_not_stand_in_for_the_breathing_check_after_a_collapse(fdma):
    fdma.answer("no", "labored", "silent", "no").correct("breathing", "normal").collapse().answer("no")
    assert (fdma.asking, fdma.step) == ("breathing", None)


def test_the_mouth_is_checked_when_sudden_collapse_follows_back_blows(aichi):
    aichi.age(80).answer("yes").open("choking").choose("blocked").collapse().answer("no", "no")
    assert aichi.choose("trained", "started").step == "cpr.mouth"


def test_someone_who_pushed_the_caller_away_is_not_still_taken_to_be_unresponsive(arrest):
    assert arrest.choose("trained", "started", "life").open("choking").step == "choking.cough"


def test_doubt_about_breathing_that_is_reported_a_second_time_counts_again(aichi):
    aichi.answer("yes").pick("13").answer("no", "unknown").open("position").choose("none", "normal")
    assert aichi.answer("unknown").step == "cpr.begin"


def test_a_late_age_waits_for_the_aed_and_then_returns_to_the_hands(arrest):
    arrest.choose("untrained", "adult", "next", "started").open("aed")
    assert arrest.age("8か月").step == "aed.power"
    assert arrest.age("").choose("attached", "push", "started", "seen").step == "aed.keep"
    assert arrest.age("8か月").step == "cpr.hands_infant"


def test_a_late_age_does_not_skip_the_opening_of_cpr_that_was_started_again(arrest):
    arrest.choose("untrained", "adult", "next").do("script_opened", script="cpr", restart=True)
    assert arrest.age("8か月").step == "cpr.begin"


def coach_the_mother(born):
    return born.collapse().choose("mother", "none", "abnormal", "untrained")


def test_a_very_young_mother_is_coached_by_her_age_and_correcting_it_leaves_the_babys_cpr_alone(born):
    assert coach_the_mother(born.age(10)).step == "cpr.hands_child"
    assert born.choose("next", "started").collapse().choose("baby", "started").age(31).step == "cpr.newborn_cycle"


def test_cpr_opened_again_while_the_mother_is_in_arrest_still_asks_who_it_is_for(born):
    assert coach_the_mother(born).do("script_closed").open("cpr").step == "cpr.who"


def test_an_answer_about_the_mother_does_not_move_the_babys_first_aid(aichi):
    assert aichi.age(31).open("childbirth").choose("born", "none").answer("no").step == "childbirth.rub"


def test_the_babys_clock_runs_while_the_mother_is_coached_and_only_its_own_time_withdraws_it(born):
    first = born.choose("started").call.coaching.newborn_since
    assert born.choose("mother", "awake").call.coaching.newborn_since == first
    assert born.ignores("began_corrected", since=first + 1)
    assert born.ignores("began_corrected")
    again = born.choose("life", "baby", "none", "none", "started").call.coaching.newborn_since
    coaching = born.do("began_corrected", since=again).call.coaching
    assert (coaching.newborn_began, coaching.newborn_since) == (first, None)
