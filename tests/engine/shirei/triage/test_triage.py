import pytest

from shirei._triage.result import TriageResult, would_add
from shirei._triage.triage import waiting_script
from support.packs import ask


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


@pytest.mark.parametrize(("answers", "scripts"), [(["no"], ["waiting"]), (["yes"] * 6, [])])
def test_an_override_card_ends_with_the_waiting_script_unless_it_withdraws(seattle, answers, scripts):
    seattle.age(60).do("overridden", card="36").answer(*answers).normally()
    assert (seattle.now.phase, seattle.now.result.scripts) == ("done", scripts)


def test_cpr_can_be_opened_by_hand_after_a_withdrawal(doubted):
    convince(doubted).open("cpr")
    assert (doubted.level, doubted.step) == ("MED7", "cpr.begin")


def test_an_arrest_after_a_withdrawal_counts(doubted):
    convince(doubted).collapse().answer("no", "no")
    assert (doubted.level, doubted.step) == ("MED7", "cpr.begin")


def test_after_a_withdrawal_there_is_no_arrest_and_a_collapse_does_not_bring_back_the_old_cpr(doubted):
    convince(doubted.choose("trained", "started"))
    assert (doubted.now.arrested, doubted.now.scripts_now) == (False, [])
    assert (doubted.collapse().step, doubted.asking) == (None, "responds")


def test_a_second_withdrawal_stops_cpr_that_was_opened_by_hand_after_the_first(doubted):
    convince(doubted).open("cpr").do("override_cleared").do("overridden", card="36")
    assert convince(doubted).step is None


def test_an_override_card_does_not_stop_cpr_that_goes_on_beside_a_sudden_collapse(seattle):
    seattle.age(60).answer("no", "no", "no").choose("trained", "started").collapse()
    assert seattle.do("overridden", card="36").step == "cpr.fetch"


def test_no_question_is_asked_once_a_script_has_found_an_arrest(fdma):
    assert fdma.open("cpr").choose("none", "abnormal").asking is None


def test_cpr_is_listed_once_when_both_a_finding_and_its_script_have_found_the_arrest(aichi):
    assert aichi.answer("no", "no").now.result.scripts == ["cpr"]


def test_a_floor_gives_the_level_when_the_questions_end_with_none(small, protocols):
    protocols.card("pain", ask("pain.1", "{floor: green, script: cpr}"))
    protocols.card("fall", ask("fall.1", "{floor: green, level: amber}"))
    protocols.edit("small/pack.yaml", "tone: urgent", "tone: urgent, beside: true")
    assert small().pick("pain").answer("yes").level == "green"
    assert small().pick("fall").answer("yes").do("overridden", drop="amber").level == "green"


def test_an_unknown_is_unconfirmed_in_each_assessment_that_got_it(fdma):
    fdma.collapse().answer("unknown").collapse().answer("unknown")
    assert [p.assessment for p in fdma.now.unconfirmed] == [1, 2]


def test_every_optional_question_beside_the_call_is_offered_until_it_is_answered(fdma):
    assert offered(fdma) == ["patients", "caller", "can_see"]
    assert offered(fdma.do("answered", question="can_see", answer="yes")) == ["patients", "caller"]
    assert fdma.ignores("answered", question="can_see", answer="no")
    [answered] = fdma.now.asked
    assert fdma.correct("can_see", "no", assessment=answered.assessment).now.asked[0].visit.answer == "no"


def test_an_optional_question_offered_twice_is_answered_for_the_latest_assessment(small, protocols):
    protocols.edit("small/collapse.yaml", "rows: [", f"rows: [{ask('seen', 'next', 'optional: true')}, ")
    call = small().collapse().answer("yes").collapse().do("answered", question="seen", answer="yes")
    assert (offered(call), call.now.asked[-1].assessment) == ([], 2)
    call.answer("yes").collapse().correct("seen", "no", assessment=2)
    assert call.call.assessments[2].answers["seen"].answer == "no"


def test_the_scene_is_offered_when_a_script_finds_no_response(aichi):
    assert offered(aichi.open("cpr").choose("none")) == ["scene"]


def test_the_scene_stays_on_offer_after_a_sudden_collapse(aichi):
    assert offered(aichi.answer("no").collapse()) == ["scene"]


def test_a_question_beside_the_call_reads_the_sign_of_the_step_now_shown(small, protocols):
    protocols.edit("scripts/cpr.yaml", "{id: kneel,", "{id: kneel, sign: arrest,")
    row = ask("seen", "next", "optional: true", "when: {sign: arrest}")
    protocols.write("small/aside.yaml", f"id: aside\ntitle: W\nrows: [{row}]")
    assert offered(small().open("cpr")) == ["seen"]


def dangers(call):
    return [step["id"] for step in call.now.dangers]


def test_a_hazard_is_a_danger_while_no_script_is_open_and_until_it_is_made_safe(aichi):
    assert dangers(aichi.answer("no").do("answered", question="scene", answer="trapped")) == ["hazard_trapped"]
    assert dangers(aichi.open("cpr")) == []
    assert dangers(aichi.choose("safe").do("script_closed")) == []


def test_a_hazard_reported_beside_the_call_outlasts_the_correction_that_takes_its_question_away(aichi):
    aichi.answer("no").do("answered", question="scene", answer="trapped").correct("responds", "yes")
    assert dangers(aichi) == ["hazard_trapped"]


def test_an_answer_that_is_cut_off_raises_no_hazard_whose_safeguard_is_off(desk):
    call = desk("aichi-2009", scene=False).answer("yes").pick("22").normally(until="22.3").answer("yes")
    call.do("unpicked", card="22").do("answered", question="scene", answer="trapped")
    assert dangers(call) == []


def test_an_answer_raises_no_hazard_whose_condition_fails(small, protocols):
    protocols.card("fall", ask("fall.1", "{sign: hazard_water, when: {age: ..5}}"))
    call = small().pick("fall").answer("yes")
    assert [dangers(call.age(age)) for age in (3, 30)] == [["hazard_water"], []]


def test_a_hazard_found_in_one_collapse_outlasts_the_next(small, protocols):
    protocols.edit("small/collapse.yaml", "rows: [", f"rows: [{ask('wet', '{sign: hazard_water}')}, ")
    assert dangers(small().collapse().answer("yes").collapse()) == ["hazard_water"]


def test_a_hazard_that_a_script_found_is_a_danger_once_the_script_is_closed(small, protocols):
    protocols.edit("scripts/cpr.yaml", "{id: kneel,", "{id: kneel, sign: hazard_water,")
    assert dangers(small().open("cpr").do("script_closed")) == ["hazard_water"]


def test_a_question_on_a_card_that_is_entered_twice_is_listed_where_it_was_first_answered(small, protocols):
    protocols.card("pain", ask("pain.1", "{go: index}"))
    call = small().pick("fall").answer("no").pick("pain").answer("yes").pick("fall")
    assert call.asked == ["breathing", "fall.1", "pain.1"]


def flags(call):
    return [name.removeprefix("flag.") for name in offered(call) if name.startswith("flag.")]


def test_at_the_top_level_only_the_flags_for_a_script_or_a_hazard_are_offered_and_in_an_arrest_none(fdma):
    fdma.normally().pick("unwell").normally()
    assert "stroke" in flags(fdma)
    assert flags(fdma.do("overridden", level="R1")) == ["anaphylaxis", "several_ill", "heat"]
    assert flags(fdma.open("cpr").choose("none", "abnormal")) == []


def test_a_rescue_code_does_not_hide_a_flag_that_would_send_medics(seattle):
    seattle.normally().pick("23").normally()
    assert "septic" in flags(seattle.do("overridden", level="RESCAR"))


def test_first_aid_that_a_red_flag_called_for_is_still_called_for_after_a_collapse(fdma):
    fdma.normally().pick("unwell").normally().do("answered", question="flag.heat", answer="yes")
    assert "heat" in fdma.collapse().answer("yes").now.scripts_now


def test_no_red_flag_is_offered_once_an_override_card_has_withdrawn_the_response(seattle):
    assert flags(seattle.normally().pick("23").normally())
    assert flags(convince(seattle.do("overridden", card="36"))) == []


@pytest.mark.parametrize(
    ("level", "actions", "script"), [("Y2", [], "waiting"), ("Y2", ["nurse_line"], None), ("G", [], None)]
)
def test_only_a_caller_to_whom_a_crew_is_going_is_told_to_wait_for_it(desk, level, actions, script):
    assert waiting_script(desk("fdma-2014").call.rules, TriageResult(level, [level], actions, [])) == script


@pytest.mark.parametrize(
    ("sent", "effect", "adds"),
    [
        ("R2", {"level": "R1"}, True),
        ("R2", {"level": "R2", "actions": ["rescue"]}, True),
        ("R2", {"level": "Y1", "actions": ["rescue"]}, False),
        (None, {"actions": ["rescue"]}, True),
    ],
)
def test_a_red_flag_is_worth_asking_for_a_higher_level_or_for_more_help_at_the_same(library, sent, effect, adds):
    assert would_add(library.packs["fdma-v3"], TriageResult(sent, [sent] if sent else [], [], []), effect) is adds
