import pytest


def misses(found):
    """Less the note on waiting, which has a test of its own."""
    marked = (miss for miss in found.misses if miss.kind != "waiting")
    return [(miss.kind, miss.about or (miss.move and miss.move.event["data"].get("question"))) for miss in marked]


def stroke(trainee, card="20"):
    return trainee("stroke-as-dizziness").intake().answer("responds=yes").do("picked", card=card)


def arrest(trainee):
    return trainee("gasping-as-snoring").intake().answer("responds=no")


def test_taking_gasps_for_breathing_is_under_triage_with_no_compressions(trainee):
    found = arrest(trainee).answer("breathing=yes").send().end()
    assert misses(found) == [
        ("no_compressions", None),
        ("under", None),
        ("action_lacking", "code_blue"),
        ("misread", "breathing"),
    ]
    ours, theirs = found.rows[1]
    assert (ours.event["data"]["answer"], theirs.event["data"]["answer"]) == ("yes", "no")
    assert (found.times["recognised"], found.times["compressions"]) == (None, None)


def test_times_count_from_the_start_and_an_arrests_from_the_collapse(trainee):
    taken = trainee("collapse-in-mid-call").intake().answer("responds=yes").do("picked", card="11")  # 6 s
    taken.answer("11.2=yes").do("ticked", item="ambulance").do("collapsed")  # The collapse is at 7 s.
    taken.answer("responds=no", "breathing=no").choose("untrained", "next", "started", "pushing", "seen")
    taken.send().clock = 60
    found = taken.end()
    assert found.times == {"dispatch": 8, "recognised": 4, "compressions": 7, "whole": 60}
    assert found.passed


def test_asking_on_after_a_collapse_fails_even_if_cpr_follows(trainee):
    taken = trainee("collapse-in-mid-call").intake().answer("responds=yes").do("picked", card="11")
    taken.answer("11.2=yes", "11.3=no").do("collapsed").answer("responds=no", "breathing=no")
    assert misses(taken.choose("untrained", "next", "started", "pushing", "seen").send().end()) == [("collapse", None)]


def test_a_wrong_card_is_named_and_the_two_paths_part(trainee):
    found = stroke(trainee, "17").answer("17.2=no", "17.3=no", "17.4=no").send().end()
    assert {("under", None), ("card", "20")} <= {*misses(found)}
    assert [(bool(ours), bool(theirs)) for ours, theirs in found.rows[2:]] == [(True, False)] * 3 + [(False, True)] * 5


def test_another_good_first_card_passes(trainee):
    assert stroke(trainee, "8").answer("8.2=yes", "8.3=no").send().end().passed


def test_a_corrected_answer_is_noted_and_passes(trainee):
    taken = stroke(trainee, "8").answer("8.2=no", "8.3=no").do("corrected", question="8.2", answer="yes", assessment=0)
    found = taken.send().end()
    assert (misses(found), found.passed) == ([("corrected", "8.2")], True)


def test_over_triage_and_a_question_left_unasked_are_named(trainee):
    taken = trainee("racing-heart-with-implant").intake().answer("responds=yes").do("picked", card="11")
    found = misses(taken.answer("11.2=yes", "11.3=yes").send().end())
    assert {("over", None), ("action_needless", "helicopter"), ("misread", "11.2"), ("unasked", "11.4")} <= {*found}


def test_a_guess_is_not_an_answer(trainee):
    taken = trainee("caller-cannot-see").intake().answer("responds=yes").do("picked", card="19")
    taken.answer("19.2=no", *(f"19.{n}=unknown" for n in range(3, 7)))
    assert misses(taken.send().end()) == [("misread", "19.2")]


def test_what_is_shown_must_be_sent_unless_it_is_outside_its_hours(trainee):
    taken = trainee("tearing-back-pain").faultlessly().do("ticked", item="ambulance").do("ticked", item="support")
    assert misses(taken.end(unavailable=["helicopter"])) == [("action_unsent", "pre_control")]
    assert misses(trainee("tearing-back-pain", "fdma-v3").faultlessly().end()) == [("code_unsent", "R2")]


def test_the_place_must_be_entered_and_help_sent_but_a_missing_age_is_only_noted(trainee):
    taken = trainee("stroke-as-dizziness").answer("responds=yes").do("picked", card="8").answer("8.2=yes", "8.3=no")
    assert misses(taken.send().end("no_dispatch")) == [
        ("age", None),
        ("sex", None),
        ("no_dispatch", None),
        ("place_empty", None),
    ]


def test_a_script_must_be_given_and_given_to_its_end(trainee):
    def bleeding():
        taken = trainee("arm-through-glass").intake().answer("responds=yes").do("picked", card="14")
        return taken.answer("14.3=no", "14.4=yes", "14.5=no").send()

    assert misses(bleeding().end()) == [("script", "bleeding")]
    assert misses(bleeding().choose("pressing").end()) == [("script_unfinished", "bleeding")]


def test_a_wrong_step_that_is_gone_back_on_passes(trainee):
    taken = arrest(trainee).answer("breathing=no").choose("trained").do("script_back")
    found = taken.choose("untrained", "next", "started", "pushing", "not_seen").send().end()
    assert (misses(found), found.passed) == ([("corrected", None)], True)


def test_a_drill_is_marked_by_the_options_that_it_ran_with(trainee):
    found = trainee("caller-cannot-see", options={"unknown_is_worse": True}).end()
    assert found.reference.call.triage().result.level == "pre_control"


def test_a_collapse_that_is_met_inside_the_choking_script_passes(trainee):
    taken = trainee("mochi-then-collapse").intake().answer("responds=yes").do("picked", card="2").answer("2.2=no")
    assert taken.run.collapse_pending
    assert (
        taken.choose("collapsed", "untrained", "next", "started", "next", "unable", "pushing", "seen")
        .send()
        .end()
        .misses
        == []
    )


def headache(trainee):
    taken = trainee("family-with-headaches").intake().answer("responds=yes").do("picked", card="15")
    return taken.answer("15.3=no", "15.4=no", "15.5=no")


@pytest.mark.parametrize("panel", [(), ("flag.stroke=no", "flag.septic=no", "flag.several_ill=no")])
def test_a_red_flag_is_missed_by_passing_it_over_and_by_none_of_these(trainee, panel):
    found = headache(trainee).answer(*panel).send().end()
    assert not found.passed
    assert [miss for miss in misses(found) if "flag." in str(miss[1])] == [("red_flag", "flag.several_ill")]


def test_flags_rightly_left_unticked_are_no_part_of_the_debrief(trainee):
    taken = headache(trainee).answer("flag.stroke=no", "flag.several_ill=yes").choose("safe")
    found = taken.send().end()
    assert found.misses == []
    assert all(ours and theirs for ours, theirs in found.rows)


def test_a_flag_that_is_ticked_and_not_so_is_misread(trainee):
    found = headache(trainee).answer("flag.septic=yes", "flag.several_ill=yes").choose("safe").send().end()
    assert misses(found) == [("misread", "flag.septic")]


def test_none_of_these_is_right_where_the_caller_cannot_tell(trainee):
    taken = trainee("caller-cannot-see").intake().answer("responds=yes").do("picked", card="19")
    taken.answer(*(f"19.{n}=unknown" for n in range(2, 7)), "flag.septic=no", "flag.drooling=no")
    assert misses(taken.send().end()) == []


def test_waiting_never_fails_a_drill_and_is_noted_only_if_it_was_never_begun(trainee):
    def done():
        return stroke(trainee, "8").answer("8.2=yes", "8.3=no").send()

    skipped, begun = done().end(), done().choose("lying").end()
    assert ([miss[:2] for miss in skipped.misses], skipped.passed) == ([("waiting", "waiting")], True)
    assert begun.misses == []


def test_an_age_that_comes_late_must_be_entered(trainee):
    def pushing():
        taken = trainee("age-comes-late").intake().answer("responds=no", "breathing=no").choose("untrained", "child")
        assert not taken.run.age_pending
        return taken.choose("next", "started")

    found = pushing().choose("next", "pushing", "not_seen").send().end()
    assert misses(found) == [("late_age", None)]
    taken = pushing().do("noted", field="age", text="8")
    assert taken.run.age_pending
    taken.do("noted", field="age_unit", text="months").choose("next", "started", "next", "pushing", "not_seen")
    assert taken.send().end().misses == []


def birth(trainee):
    taken = trainee("birth-two-patients").intake().answer("responds=yes").do("script_opened", script="childbirth")
    return taken.choose("born", "none", "none", "none")


def test_each_patient_of_a_birth_needs_compressions_and_the_clock_is_the_babys(trainee):
    assert {"no_newborn_compressions", "no_compressions"} <= {kind for kind, _ in misses(birth(trainee).send().end())}
    baby_only = birth(trainee).choose("started").send().end()
    assert misses(baby_only) == [("collapse", None), ("no_compressions", None)]
    taken = birth(trainee).choose("started", "mother", "none", "abnormal", "untrained", "next", "started")
    found = taken.choose("pushing", "seen").send().end()
    assert (found.misses, found.from_collapse, found.times["compressions"]) == ([], False, 11)


def test_a_withdrawn_start_is_no_start(trainee):
    taken = arrest(trainee).answer("breathing=no").choose("untrained", "next", "started")
    found = taken.do("began_corrected", since=taken.run.call.coaching.since).send().end()
    assert (misses(found), found.times["compressions"]) == ([("no_compressions", None)], None)


def test_a_script_that_no_finding_opens_must_be_opened_by_hand(trainee):
    taken = trainee("blocked-tracheostomy").intake().answer("responds=yes").do("picked", card="13")
    taken.answer("13.2=no", "13.3=yes", "13.4=no", "13.5=yes")
    assert misses(taken.send().end()) == [("script", "tracheostomy")]


def test_an_unticked_flag_is_no_difference_from_the_model_whichever_way_it_was_left(trainee):
    taken = headache(trainee).answer("flag.stroke=unknown", "flag.several_ill=yes").choose("safe")
    assert all(ours and theirs for ours, theirs in taken.send().end().rows)


def test_cpr_that_is_left_soon_after_compressions_begin_is_unfinished(trainee):
    found = arrest(trainee).answer("breathing=no").choose("untrained", "next", "started").send().end()
    assert (misses(found), found.passed) == ([("script_unfinished", "cpr")], False)


def test_any_help_that_the_result_does_not_call_for_is_named_once(trainee):
    def done():
        return stroke(trainee, "8").answer("8.2=yes", "8.3=no")

    assert misses(done().send().do("ticked", item="rescue").end()) == [("sent_needlessly", "rescue")]
    assert misses(done().do("overridden", add="rescue").send().end()) == [("action_needless", "rescue")]


def test_the_two_paths_meet_again_after_a_step_that_was_left_out(trainee):
    found = arrest(trainee).answer("breathing=no").choose("trained", "started", "pushing", "seen").send().end()
    assert [theirs for _, theirs in found.rows if theirs] == list(found.reference.moves)
    assert [(bool(ours), bool(theirs)) for ours, theirs in found.rows[3:]] == [
        (True, False),
        (False, True),
        (False, True),
        (True, True),
        (True, True),
    ]


def test_going_on_with_the_babys_cpr_does_not_see_to_the_mother(trainee):
    taken = birth(trainee).choose("started")
    assert taken.do("script_back").run.collapse_pending
    assert not taken.choose("mother").run.collapse_pending


def test_giving_first_aid_just_after_a_collapse_is_not_asking_on(trainee):
    taken = trainee("collapse-in-mid-call").intake().answer("responds=yes").do("picked", card="11").answer("11.2=yes")
    taken.do("script_opened", script="position").do("collapsed").answer("responds=no", "breathing=no")
    assert "collapse" not in [miss.kind for miss in taken.send().end().misses]


@pytest.mark.parametrize(("typed", "miss"), [("2", "late_age"), ("3", "age_wrong"), ("2o", "age_unreadable")])
def test_an_age_passes_for_the_callers_guess_only_within_a_year_of_it(trainee, typed, miss):
    taken = trainee("age-comes-late").faultlessly().do("noted", field="age", text=typed)
    assert miss in [each.kind for each in taken.send().end().misses]
