import json

import pytest

from shirei._errors import InputError
from shirei._triage.coaching import Coaching
from shirei._triage.following import end_recheck, follow_findings, hear
from support.exports import frozen
from support.packs import rule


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
    assert pushing.ignores("script_stepped", script="cpr", step="witness", choice="not_seen")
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
    fdma.age(60).answer("yes").choose("none", "trained", "started").collapse().answer("unknown", "unknown")
    assert (fdma.step, fdma.now.phase) == ("cpr.fetch", "ended")


def test_rescue_breaths_stay_ruled_out_by_fumes_after_a_sudden_collapse(aichi):
    aichi.age(5).answer("no", "yes").do("answered", question="scene", answer="fumes").choose("toxic")
    assert aichi.collapse().answer("no", "no").choose("trained", "started").step == "cpr.no_breaths"


def test_back_does_not_move_a_script_that_is_hidden_behind_a_safety_step(pushing):
    assert pushing.do("answered", question="scene", answer="current").ignores("script_back")


def test_any_other_script_also_opens_where_it_was_left(aichi):
    assert aichi.open("bleeding").choose("pressing").open("seizure").open("bleeding").step == "bleeding.check"


def test_opening_the_script_that_is_open_changes_nothing(aichi):
    assert aichi.open("cpr").ignores("script_opened", script="cpr")
    assert aichi.choose("none", "abnormal").ignores("script_opened", script="cpr")


def test_cpr_keeps_its_place_while_steps_of_the_aed_are_taken(pushing):
    assert pushing.open("aed").choose("switched_on").open("cpr").step == "cpr.keep"


def test_a_place_is_not_kept_once_the_script_has_gone_on_from_it(aichi):
    aichi.age(60).answer("no", "no").choose("trained").do("script_closed").open("cpr").choose("started", "aed")
    assert aichi.open("cpr").step == "cpr.begin"


def test_a_script_reached_by_another_ones_route_keeps_its_own_place_and_its_arrest(fdma):
    fdma.collapse().answer("no", "choking")
    assert {"choked", "arrest"} <= fdma.now.shown.signs
    assert fdma.do("script_closed").now.arrested
    assert fdma.open("cpr").step == "cpr.begin"


def test_a_route_reads_the_sign_of_its_own_step(small, protocols):
    protocols.edit(
        "scripts/cpr.yaml", "{id: kneel,", "{id: kneel, sign: arrest, route: [{when: {sign: arrest}, go: push}],"
    )
    assert small().open("cpr").step == "cpr.push"


def test_the_aed_opened_from_cpr_after_a_drowning_does_not_lead_back_to_cpr(aichi):
    aichi.answer("no", "no").do("answered", question="scene", answer="water").choose("safe")
    assert aichi.open("aed").step == "aed.power"


def test_a_second_tap_at_a_step_that_routes_on_by_its_own_answer_is_ignored(aichi):
    aichi.answer("no", "no").choose("trained", "started", "adult")
    assert aichi.ignores("script_stepped", script="cpr", step="needs_breaths", choice="infant")


def test_back_does_not_cross_a_change_of_script(aichi):
    assert aichi.open("bleeding").choose("pressing").open("seizure").ignores("script_back")


def test_back_does_not_cross_the_start_or_the_end_of_a_sudden_collapse(pushing):
    assert pushing.collapse().ignores("script_back")
    assert pushing.choose("aed").answer("no", "no").ignores("script_back")


def test_a_step_or_back_with_no_script_open_is_ignored(aichi):
    assert aichi.ignores("script_stepped", script="cpr", step="response", choice="none")
    assert aichi.ignores("script_back")


def test_the_clock_of_compressions_runs_on_through_the_aed(pushing):
    assert pushing.choose("aed", "attached", "push", "started").call.coaching.since == 5000


def test_the_record_of_first_aid_outlasts_a_recovery(pushing):
    coaching = pushing.choose("aed", "switched_on").collapse().answer("yes").call.coaching
    assert (coaching.script, coaching.given, coaching.began) == (None, ("cpr", "aed"), 5000)


def test_an_arrest_stays_found_when_the_script_is_closed_after_a_recovery(fdma):
    fdma.age(60).open("cpr").choose("none", "abnormal", "trained", "started", "pushing", "life")
    assert fdma.do("script_closed").level == "R1"


@pytest.mark.parametrize(
    ("found", "opened"),
    [(["seizure", "bleeding"], "bleeding"), (["bleeding", "cpr"], "cpr"), (["waiting", "burn"], "burn")],
)
def test_of_scripts_found_together_the_most_urgent_opens(library, found, opened):
    assert follow_findings(library.packs["aichi-2009"], Coaching(), None, [], found, ended=False).script == opened


def test_a_finding_starts_its_script_afresh_unless_it_is_open(desk):
    def seizing():
        return desk("aichi-2009").answer("yes").open("seizure").choose("continuing")

    assert seizing().pick("12").step == "seizure.wait"
    assert seizing().do("script_closed").pick("12").step == "seizure.protect"


@pytest.mark.parametrize("away", [("script_closed", {}), ("script_opened", {"script": "heat"})])
@pytest.mark.parametrize("answer", ["yes", "choking"])
def test_in_an_arrest_a_finding_can_bring_back_cpr_but_opens_nothing_else(fdma, away, answer):
    before = fdma.open("cpr").choose("none", "abnormal").do(away[0], **away[1]).step
    fdma.do("answered", question="arrest_words", answer=answer)
    assert fdma.step == (before or ("cpr.begin" if answer == "yes" else None))


def test_a_finding_of_arrest_leaves_alone_the_cpr_that_has_just_found_it(fdma):
    before = fdma.open("cpr").choose("none", "abnormal").call.coaching._replace(before=None)
    assert fdma.do("answered", question="arrest_words", answer="yes").call.coaching == before


def test_a_correction_withdraws_an_arrest_that_cpr_only_repeated(aichi):
    assert aichi.answer("no", "no").open("heat").correct("breathing", "yes").level == "pre_control"


def test_the_size_of_the_patient_is_no_reason_to_keep_cpr_after_a_correction(aichi):
    assert aichi.answer("no", "no").choose("untrained", "adult").correct("breathing", "yes").step == "position.roll"


def test_a_correction_closes_the_script_of_its_finding_though_reopened_but_no_other(desk):
    def corrected(script):
        call = desk("aichi-2009").answer("no", "yes").do("script_closed").open(script)
        return call.correct("responds", "yes").step

    assert (corrected("position"), corrected("bleeding")) == (None, "bleeding.press")


def test_a_correction_leaves_a_script_in_which_the_caller_has_reported_on_response(fdma):
    assert fdma.answer("yes").choose("awake").correct("arrest_words", "no").step == "cpr.awake"


def test_a_correction_to_responds_takes_cpr_that_another_script_led_to_back_to_its_check(aichi):
    assert aichi.answer("no", "yes").choose("abnormal").correct("responds", "yes").step == "cpr.response"


def test_sudden_collapse_does_not_interrupt_cpr_that_is_about_to_begin(aichi):
    assert aichi.answer("no", "no").choose("trained").collapse().step == "cpr.push_now"


def test_making_the_scene_safe_is_not_a_step_of_cpr_that_sudden_collapse_must_keep(aichi):
    aichi.answer("no", "no").do("answered", question="scene", answer="trapped").choose("safe")
    assert aichi.collapse().step is None


def test_another_script_opened_in_an_arrest_leads_back_to_cpr_and_sudden_collapse_keeps_it(pushing):
    assert (pushing.open("bleeding").step, pushing.collapse().step) == ("cpr.resume", "cpr.resume")


def test_one_unsure_answer_after_sudden_collapse_is_enough_for_cpr_to_go_on(pushing):
    assert pushing.collapse().answer("unknown", "yes").step == "cpr.keep"


def test_a_correction_does_not_stop_compressions_that_a_sudden_collapse_has_confirmed(pushing):
    assert pushing.collapse().answer("no", "no").correct("responds", "yes").step == "cpr.keep"


def test_a_script_opened_after_a_sudden_collapse_keeps_its_step_through_later_answers(aichi):
    assert aichi.collapse().answer("yes").pick("12").choose("continuing").answer("no").step == "seizure.wait"


def test_a_script_that_the_collapse_card_opens_at_once_is_opened_again_each_time(small, protocols):
    protocols.write("scripts/stay.yaml", "id: stay\ntitle: W\nsteps: [{id: by, say: W, basis: procedure, end: true}]")
    protocols.edit("small/collapse.yaml", "rows: [", f"rows: [{rule('collapse.1', '{script: stay}')}, ")
    assert small().collapse().answer("yes").collapse().step == "stay.by"


def test_a_place_kept_from_before_an_arrest_is_not_returned_to(aichi):
    aichi.open("bleeding").choose("pressing").answer("no", "no").choose("trained")
    assert aichi.open("bleeding").step == "cpr.resume"


def test_a_tap_at_a_step_that_was_shown_again_is_not_taken_for_a_second_tap(aichi):
    aichi.open("bleeding").choose("pressing").do("script_opened", script="bleeding", restart=True).answer("no")
    assert aichi.do("script_stepped", script="bleeding", step="press", choice="embedded").step == "bleeding.embedded"


def test_an_answer_that_says_nothing_of_response_or_breathing_leaves_back_working(aichi):
    aichi.answer("yes").pick("8").open("bleeding").choose("pressing").answer("no")
    assert aichi.do("script_back").step == "bleeding.press"


def test_compressions_stop_as_soon_as_the_patient_responds_though_the_collapse_has_more_to_ask(fdma):
    fdma.age(60).answer("yes").choose("none", "trained", "started").collapse().answer("yes")
    assert (fdma.asking, fdma.step, fdma.call.coaching.since) == ("breathing", None, None)


def test_an_answer_that_the_patient_responds_overturns_a_script_that_found_no_response(aichi):
    assert aichi.open("cpr").choose("none").answer("yes").open("choking").step == "choking.cough"


def test_breathing_corrected_to_normal_is_checked_again_before_compressions(fdma):
    fdma.answer("no", "labored").open("cpr").choose("none", "abnormal")
    assert fdma.correct("breathing", "normal").step == "cpr.breathing"


def test_an_answer_about_response_does_not_forget_that_a_script_found_normal_breathing(aichi):
    assert aichi.open("cpr").choose("none", "normal").answer("no").open("choking").step == "cpr.breathing"


def test_a_caller_who_gives_up_stops_the_clock_and_begins_afresh_if_they_try_again(pushing):
    assert pushing.open("no_cpr").choose("afraid", "declines").call.coaching.since is None
    assert pushing.open("cpr").step == "cpr.begin"


def test_a_correction_does_not_stop_compressions_after_a_tap_on_back(aichi):
    aichi.answer("no", "no").choose("under_way").do("script_back").correct("responds", "yes")
    assert (aichi.level, aichi.step) == ("code_blue", "cpr.begin")


def test_withdrawing_a_second_start_keeps_the_time_of_the_first_compression(pushing):
    began = pushing.call.coaching.began
    again = pushing.choose("life", "abnormal", "started").call.coaching.since
    coaching = pushing.do("began_corrected", since=again).call.coaching
    assert (coaching.began, coaching.since) == (began, None)


@pytest.fixture(scope="module")
def release_1():
    """Aichi's pack as release 1 stored it. The steps expected of it are those that release 1 showed."""
    packs = map(json.loads, json.loads(frozen("export-1"))["packs"].values())
    return next(pack for pack in packs if pack["id"] == "aichi-2009")


def test_doubt_after_a_collapse_keeps_cpr_that_has_not_begun_only_in_a_call_of_release_1(desk, release_1):
    def doubted(pack):
        return desk(pack).answer("no", "no").choose("trained").collapse().answer("unknown", "yes").step

    assert (doubted(release_1), doubted("aichi-2009")) == ("cpr.push_now", "position.roll")


def test_in_a_call_of_release_1_an_answer_does_not_move_a_script_and_a_correction_closes_its_own(desk, release_1):
    assert desk(release_1).open("cpr").choose("none").answer("yes").step == "cpr.breathing"
    assert desk(release_1).answer("no", "no").correct("responds", "yes").step is None


def test_the_words_for_waiting_give_way_at_once_to_any_first_aid(fdma):
    assert fdma.normally().pick("unwell").normally().now.shown.script["id"] == "waiting"
    assert fdma.pick("seizure").answer("general", "yes").now.shown.script["id"] == "seizure"


def test_a_caller_who_gave_up_and_tries_again_is_not_taken_to_be_following_the_earlier_words(aichi):
    aichi.answer("no", "no").choose("untrained", "adult", "next", "started").open("no_cpr")
    aichi.choose("afraid", "declines", "will_try", "trained").age("8か月")
    assert aichi.step == "cpr.push_now"


@pytest.mark.parametrize(
    ("in_a_script", "answered_before", "answered_now", "stands"),
    [
        ("", "unresponsive", "responsive", "responsive"),
        ("unresponsive", "", "responsive unresponsive", "responsive unresponsive"),
        ("breathes_normally", "", "breathes_abnormally", "breathes_abnormally"),
        ("breathes_normally", "", "cpr", "cpr"),
    ],
)
def test_the_latest_answer_overturns_an_earlier_report_but_one_that_says_both_does_not_reassure(
    pack, in_a_script, answered_before, answered_now, stands
):
    had = frozenset(answered_before.split())
    has = had.union(answered_now.split())
    assert hear(pack, Coaching(added=frozenset(in_a_script.split())), had, has).standing(has) == set(stands.split())


@pytest.mark.parametrize("sign", ["seizing", "cpr"])
def test_pressure_on_a_wound_is_not_begun_again_by_a_report_that_is_no_collapse(pack, sign):
    assert hear(pack, Coaching("bleeding", "check"), frozenset(), frozenset({sign})).step == "check"


def test_compressions_go_on_when_a_finding_that_only_brought_cpr_back_is_corrected(fdma):
    since = fdma.open("cpr").choose("none", "abnormal", "under_way").do("script_closed").call.coaching.since
    fdma.do("answered", question="arrest_words", answer="yes").correct("arrest_words", "no")
    assert (fdma.step, fdma.call.coaching.since) == ("cpr.begin", since)


@pytest.mark.parametrize(
    ("choices", "step"), [(["awake"], "cpr.response"), (["none", "abnormal", "unable"], "cpr.begin")]
)
def test_words_of_an_arrest_bring_back_cpr_that_had_been_put_aside(fdma, choices, step):
    assert fdma.open("cpr").choose(*choices).do("answered", question="arrest_words", answer="yes").step == step


def test_words_of_an_arrest_during_the_babys_cpr_ask_who_it_is_and_keep_the_babys_clock(fdma):
    since = fdma.open("childbirth").choose("born", "none", "none", "none", "started").call.coaching.newborn_since
    fdma.do("answered", question="arrest_words", answer="yes")
    assert (fdma.step, fdma.call.coaching.newborn_since) == ("cpr.who", since)


def test_back_in_the_babys_cpr_keeps_its_clock_and_does_not_put_the_mother_in_arrest(aichi):
    since = aichi.open("childbirth").choose("born", "none", "none", "none", "started").call.coaching.newborn_since
    assert (aichi.do("script_back").step, aichi.call.coaching.newborn_since) == ("cpr.newborn_push", since)
    assert aichi.choose("mother").step == "cpr.mother"


def test_someone_who_has_woken_is_not_taken_for_unresponsive_by_the_next_script(aichi):
    assert aichi.answer("no", "yes").choose("rolled", "settled", "awake").pick("12").step == "seizure.protect"


@pytest.mark.parametrize(
    ("since", "step"), [([], "position.roll"), (["rolled", "settled", "awake"], "position.response")]
)
def test_taking_back_a_card_leaves_the_last_report_made_before_its_script_opened(aichi, since, step):
    aichi.answer("yes").open("position").choose("none", "normal", *since).do("script_closed")
    assert aichi.pick("12").do("unpicked", card="12").open("position").step == step


@pytest.mark.parametrize(("report", "step"), [("awake", "position.response"), ("normal", "position.roll")])
def test_a_recovery_told_between_the_questions_of_a_collapse_decides_who_is_rolled_over(pushing, report, step):
    assert pushing.collapse().answer("no").choose("life", report).answer("yes").step == step


def test_sudden_collapse_asks_afresh_where_the_caller_could_not_begin_cpr(aichi):
    assert (aichi.answer("no", "no").choose("unable").collapse().step, aichi.asking) == (None, "responds")


def test_an_arrest_stands_during_the_questions_of_a_collapse_though_pushing_has_not_begun(aichi):
    assert aichi.answer("no", "no").choose("trained").collapse().open("position").step == "cpr.resume"


def test_a_place_kept_from_before_a_birth_is_not_returned_to(aichi):
    aichi.open("bleeding").choose("pressing").open("childbirth").choose("born")
    assert aichi.open("bleeding").step == "bleeding.press"


def test_a_tap_that_was_taken_back_does_not_keep_cpr_open_after_a_correction(aichi):
    aichi.answer("no", "no").choose("untrained").do("script_back").correct("breathing", "yes")
    assert (aichi.level, aichi.step) == ("pre_control", "position.roll")


def test_a_mistaken_pushing_can_be_withdrawn_after_the_script_was_closed(pushing):
    coaching = pushing.do("script_closed").do("began_corrected", since=pushing.call.coaching.since).call.coaching
    assert (coaching.began, coaching.since) == (None, None)


def test_a_correction_to_the_same_answer_is_no_new_report_and_does_not_stop_cpr(aichi):
    assert aichi.answer("no", "yes").choose("abnormal").ignores("corrected", question="breathing", answer="yes")


def test_in_a_call_of_release_1_a_scripts_report_does_not_outlast_a_finding_a_correction_or_a_collapse(release_1):
    """The expected signs are those that release 1's rules give."""
    awake, limp = Coaching(forgotten=frozenset({"unresponsive"})), frozenset({"unresponsive"})
    assert follow_findings(release_1, awake, None, [], ["seizure"], ended=False).standing(limp) == limp
    assert end_recheck(release_1, awake, settled=False, unsure=False).standing(limp) == limp
    opened = Coaching("seizure", "protect", opened_by="seizure", added=limp, found_before=limp)
    assert follow_findings(release_1, opened, None, ["seizure"], [], ended=False).standing(frozenset()) == set()


def test_in_a_call_of_release_1_a_collapse_stops_the_clock_unless_cpr_is_open(desk, release_1):
    def clock(pack):
        return (
            desk(pack)
            .answer("no", "no")
            .choose("trained", "started")
            .do("script_closed")
            .collapse()
            .call.coaching.since
        )

    assert (clock(release_1), clock("aichi-2009")) == (None, 4000)
