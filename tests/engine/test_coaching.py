import pytest

from shirei.errors import InputError


def test_cpr_starts_at_compressions_only_if_lack_of_response_is_known(aichi, fdma):
    assert (aichi.answer("no", "no").step, fdma.answer("yes").step) == ("cpr.begin", "cpr.response")


def test_choking_opened_for_someone_unresponsive_is_cpr(aichi):
    aichi.answer("no").open("choking")
    assert (aichi.step, aichi.level) == ("cpr.begin", "code_blue")


def test_a_late_age_chooses_the_branch_even_after_another_script_was_looked_at(aichi):
    aichi.age(30).answer("no", "no").choose("untrained")
    assert aichi.step == "cpr.hands_adult"
    assert aichi.open("aed").age("3か月").open("cpr").step == "cpr.hands_infant"


def test_a_tap_at_a_step_that_a_late_age_has_routed_past_still_counts(aichi):
    aichi.answer("no", "no").choose("untrained").age(5).do("script_stepped", script="cpr", step="size", choice="child")
    assert "size_child" in aichi.call.coaching.added


def test_a_tap_at_a_step_left_behind_is_ignored(pushing):
    assert pushing.ignores("script_stepped", script="cpr", step="fetch", choice="pushing")
    assert pushing.ignores("script_stepped", script="cpr", step="response", choice="awake")


def test_a_choice_that_the_step_lacks_is_an_error(pushing):
    with pytest.raises(InputError, match=r"there is no choice 'stop' at step cpr\.keep"):
        pushing.choose("stop")


def test_the_first_compressions_are_recorded_once_and_the_clock_restarts_after_a_recovery(pushing):
    began = pushing.call.coaching.began
    assert began == pushing.call.coaching.since == 5000
    assert pushing.choose("life").call.coaching.since is None
    pushing.choose("abnormal", "started")
    assert (pushing.call.coaching.began, pushing.call.coaching.since) == (began, pushing.record[-1]["occurred"])


def test_back_undoes_one_step_with_what_it_found(fdma):
    fdma.open("cpr").choose("none", "abnormal").do("script_back", script="cpr", step="begin")
    assert (fdma.step, fdma.level) == ("cpr.breathing", None)
    assert fdma.ignores("script_back", script="cpr", step="begin")
    assert fdma.do("script_back").step == "cpr.response"
    assert fdma.ignores("script_back")


@pytest.mark.parametrize(
    ("kind", "data"),
    [("script_closed", {}), ("script_opened", {"script": "bleeding"}), ("collapsed", {})],
)
def test_an_arrest_that_a_script_found_stays_when_the_script_is_left(aichi, kind, data):
    assert aichi.open("cpr").choose("none", "abnormal").do(kind, **data).level == "code_blue"


def test_the_aed_opened_from_cpr_does_not_check_breathing_again(aichi):
    assert aichi.answer("no", "no").open("aed").step == "aed.power"


def test_a_script_opens_where_it_was_left_unless_restarted(pushing):
    assert pushing.do("script_closed").step is None
    assert pushing.open("cpr").step == "cpr.keep"
    assert pushing.do("script_opened", script="cpr", restart=True).step == "cpr.begin"


def test_cpr_opened_again_for_someone_who_was_awake_checks_afresh(aichi):
    assert aichi.open("cpr").choose("awake").open("bleeding").open("cpr").step == "cpr.response"


def test_choking_does_not_resume_at_thrusts_once_there_is_no_response(aichi):
    aichi.age(40).open("choking").choose("blocked", "stuck", "not_pregnant", "placed")
    assert aichi.step == "choking.thrusts"
    assert aichi.open("cpr").choose("none").open("choking").step == "cpr.begin"


def test_an_urgent_script_displaces_one_that_is_not(aichi):
    aichi.answer("yes").pick("12")
    assert aichi.step == "seizure.protect"
    assert aichi.pick("14").normally(until="14.4").answer("yes").now.shown.script["id"] == "bleeding"


def test_a_script_that_is_not_urgent_does_not_displace_back_blows(aichi):
    aichi.age(40).answer("yes").open("choking").choose("blocked", "stuck", "possible").pick("12")
    assert (aichi.step, aichi.now.scripts_now) == ("choking.blows_only", ["seizure"])


def test_a_script_gives_way_to_its_equal_only_at_its_end(desk):
    def bleeds(*choices):
        call = desk("aichi-2009").answer("yes").open("choking").choose(*choices)
        return call.pick("14").normally(until="14.4").answer("yes").now.shown.script["id"]

    assert (bleeds(), bleeds("coughing", "out")) == ("choking", "bleeding")


def test_a_finding_that_ends_the_questions_takes_over_from_an_equal_script(fdma):
    assert fdma.open("bleeding").answer("choking").step == "choking.cough"


def test_a_finding_of_arrest_restarts_cpr_that_had_found_the_patient_awake(aichi):
    assert aichi.open("cpr").choose("awake").answer("no", "no").step == "cpr.begin"


def test_correcting_the_finding_closes_cpr_that_has_not_begun(aichi):
    aichi.answer("no", "no").choose("untrained").correct("breathing", "yes")
    assert (aichi.level, aichi.step, aichi.asking) == ("pre_control", "position.roll", "13.2")


def test_a_correction_does_not_stop_compressions_that_have_begun(pushing):
    pushing.correct("responds", "yes")
    assert (pushing.level, pushing.step) == ("code_blue", "cpr.keep")


def test_correcting_what_opened_another_script_does_not_close_the_cpr_that_it_led_to(fdma):
    fdma.answer("no", "snoring", "normal").choose("none", "abnormal").correct("breathing", "labored")
    assert (fdma.level, fdma.step) == ("R1", "cpr.begin")


def test_correcting_a_script_away_keeps_an_arrest_found_before_it(aichi):
    aichi.open("cpr").choose("none", "abnormal").collapse().answer("no", "yes").correct("responds", "yes")
    assert (aichi.level, aichi.step) == ("code_blue", None)


def test_sudden_collapse_closes_any_script_but_cpr(aichi):
    assert aichi.answer("yes").pick("12").collapse().step is None


def test_cpr_goes_on_beside_the_questions_of_a_sudden_collapse(pushing):
    since = pushing.call.coaching.since
    assert (pushing.collapse().step, pushing.asking) == ("cpr.keep", "responds")
    assert (pushing.answer("no").step, pushing.asking) == ("cpr.keep", "breathing")
    assert (pushing.answer("no").step, pushing.now.phase, pushing.call.coaching.since) == ("cpr.keep", "ended", since)


@pytest.mark.parametrize(("answers", "step"), [(["yes"], None), (["no", "yes"], "position.roll")])
def test_a_sure_sign_of_life_after_sudden_collapse_stops_cpr(pushing, answers, step):
    pushing.collapse().answer(*answers)
    assert (pushing.level, pushing.step, pushing.call.coaching.since) == ("code_blue", step, None)


def test_doubt_after_sudden_collapse_does_not_stop_cpr(fdma):
    fdma.answer("yes").choose("none", "trained", "started").collapse().answer("unknown", "unknown", "unknown")
    assert (fdma.step, fdma.now.phase) == ("cpr.fetch", "ended")


def test_rescue_breaths_stay_ruled_out_by_fumes_after_a_sudden_collapse(aichi):
    aichi.age(5).answer("no", "yes").do("answered", question="scene", answer="fumes").choose("safe")
    assert aichi.collapse().answer("no", "no").choose("trained", "started").step == "cpr.no_breaths"


def test_back_does_not_move_a_script_that_is_hidden_behind_a_safety_step(pushing):
    assert pushing.do("answered", question="scene", answer="current").ignores("script_back")
