"""What stands when two desks went on with one call, what is flagged, and how it is settled."""

import pytest

from shirei._calls.replay import closing
from shirei._protocol.pack import answer_ids
from shirei._triage.urgency import answer_urgency
from support.desks import DeskCopy
from support.packs import ask

PUSH = ("untrained", "adult", "next", "started")
RESPONDS = ("answer", "responds", ("no", "yes"))


@pytest.fixture
def begun(library):
    return DeskCopy(library.packs["aichi-2009"])


def arrest(desk):
    return desk.answer("responds=no", "breathing=no")


def stroke(desk):
    return desk.answer("responds=yes").do("picked", card="8").answer("8.2=yes", "8.3=yes")


@pytest.mark.parametrize("old", [False, True])
@pytest.mark.parametrize("devices", ["ab", "ba"])
def test_an_arrest_stands_over_responds_at_its_own_step_and_clock(library, devices, old):
    begun = DeskCopy(library.packs["aichi-2009"], old=old)
    one, other = stroke(begun.on(devices[0])), arrest(begun.on(devices[1])).choose(*PUSH)
    merged = one.merged(other)
    assert (merged.level, merged.step, merged.disputes) == ("code_blue", other.step, [RESPONDS])
    assert merged.call.coaching.since == other.call.coaching.since is not None
    choice = next(iter(other.now.shown.step["choices"]))
    assert merged.choose(choice).step == other.choose(choice).step


@pytest.mark.parametrize("old", [False, True])
@pytest.mark.parametrize("device", "abc")
def test_a_later_correction_wins_over_both(library, device, old):
    begun = DeskCopy(library.packs["aichi-2009"], old=old)
    one, other = stroke(begun.on("a")), arrest(begun.on("b"))
    settled = one.merged(other).on(device).correct("responds=yes")
    for desk in (settled, other.merged(settled, one)):
        assert (desk.now.result, desk.now.row, desk.disputes) == (one.now.result, one.now.row, [])


def test_agreeing_with_the_answer_that_stands_changes_only_the_flag(begun):
    merged = begun.on("a").answer("responds=yes").merged(arrest(begun.on("b")).choose("untrained"))
    before = (merged.now.result, merged.call.coaching)
    merged.correct("responds=no")
    assert (merged.now.result, merged.call.coaching, merged.disputes) == (*before, [])


def test_a_correction_that_had_not_seen_the_arrest_does_not_win_however_late_it_sorts(begun):
    begun.answer("responds=no")
    other = begun.on("b").answer("breathing=no")
    one = begun.on("a").note(place="1").note(place="12").note(place="123").correct("responds=yes")
    assert (one.merged(other).level, one.merged(other).disputes) == ("code_blue", [RESPONDS])


def test_a_desk_that_goes_on_without_seeing_the_settlement_is_flagged_again(begun):
    other = arrest(begun.on("b"))
    settled = begun.on("a").answer("responds=yes").merged(other).correct("responds=yes")
    assert settled.merged(other.on("b").do("held")).level is None
    again = settled.merged(other.choose("untrained"))
    assert (again.step, again.disputes) == (other.step, [RESPONDS])


def test_a_second_answer_on_one_device_changes_nothing(begun):
    one = begun.on("a").answer("responds=yes", "responds=no")
    merged = one.merged(begun.on("b").note(phone="1"))
    assert (merged.now.phase, merged.disputes) == ("index", [])
    assert merged.answer("responds=no").now.phase == "index"


def test_a_correction_finds_its_answer_by_id_whatever_the_count(begun):
    begun.answer("responds=yes").collapse().answer("responds=yes")
    begun.do("corrected", question="responds", answer="no", assessment=0, event=begun.events[-1]["id"])
    assert [each.answers["responds"].answer for each in begun.call.assessments] == ["yes", "no"]


def test_a_collapse_stands_beside_the_other_desks_answers(begun):
    begun.answer("responds=yes")
    one = begun.on("a").do("picked", card="8").answer("8.2=yes", "8.3=yes")
    merged = one.merged(begun.on("b").collapse())
    assert (merged.level, merged.now.row["question"], merged.disputes) == (one.level, "responds", [])
    assert arrest(merged).level == "code_blue"


def test_a_collapse_on_each_desk_is_one_collapse(begun):
    begun.answer("responds=yes")
    merged = begun.on("a").collapse().answer("responds=yes").merged(arrest(begun.on("b").collapse()))
    assert (merged.call.assessment, merged.level, merged.disputes) == (1, "code_blue", [RESPONDS])


def test_a_collapse_does_not_interrupt_the_other_desks_cpr(begun):
    other = arrest(begun.on("b"))
    merged = begun.on("a").collapse().answer("responds=yes").merged(other)
    assert (merged.step, merged.disputes) == (other.step, [("course", "", ())])
    assert merged.do("settled", kind="course").disputes == []


def test_an_arrest_found_by_a_script_is_flagged_against_responds(begun):
    other = begun.on("b").do("script_opened", script="cpr").choose("none", "abnormal")
    merged = begun.on("a").answer("responds=yes").merged(other)
    assert (merged.level, merged.step, merged.disputes) == ("code_blue", other.step, [("course", "", ())])


def test_of_two_clocks_the_earlier_runs(begun):
    arrest(begun)
    first, second = begun.on("b").choose(*PUSH), begun.on("a").choose(*PUSH)
    assert second.merged(first).call.coaching.since == first.call.coaching.since < second.call.coaching.since


def test_an_override_lowers_nothing_that_the_other_desk_had_until_a_person_chooses_it(begun):
    level, lowest = stroke(begun).level, list(begun.pack["levels"])[-1]
    merged = begun.on("a").do("overridden", level=lowest).merged(begun.on("b").note(phone="1"))
    assert (merged.level, merged.disputes) == (level, [("level", "", (level, lowest))])
    for chosen in (level, lowest):
        settled = merged.on("a").do("settled", kind="level", level=chosen)
        assert (settled.level, settled.disputes) == (chosen, [])
    assert merged.on("b").do("overridden", level=lowest).level == lowest


def test_of_two_ages_that_of_the_desk_giving_cpr_stands_with_its_unit(begun):
    other = arrest(begun.on("b").note(age="60"))
    merged = begun.on("a").note(phone="1").note(age_unit="months", age="8").merged(other)
    assert (merged.call.rules.patient.age, merged.disputes) == (60, [("field", "age", ("60y", "8m"))])
    assert [(e["data"]["field"], e["data"]["text"]) for e in merged.events if not e["device"]] == [
        ("age", "60"),
        ("age_unit", ""),
    ]
    assert (merged.note(age="8m").call.rules.patient.age, merged.disputes) == (8 / 12, [])


def test_only_the_place_that_was_read_back_is_confirmed(begun):
    one = begun.on("a").note(place="港町1", place_confirmed="yes")
    merged = one.merged(begun.on("b").note(phone="1").note(place="本町2"))
    assert (merged.call.fields["place"], merged.call.fields.get("place_confirmed")) == ("本町2", None)
    assert merged.disputes == [("field", "place", ("本町2", "港町1"))]


def test_a_call_stays_open_while_a_desk_is_on_it_and_then_ends_with_the_more_urgent_outcome(begun):
    other = arrest(begun.on("b"))
    one = begun.on("a").note(place="1").note(place="12").note(place="123").do("closed", outcome="no_dispatch")
    merged = one.merged(other)
    assert (merged.call.closed, closing(merged.events), merged.step) == (None, None, other.step)
    ended = merged.merged(other.do("closed", outcome="ambulance"))
    assert (ended.call.outcome, closing(ended.events)["data"]["outcome"]) == ("ambulance", "ambulance")
    assert ended.do("reopened").disputes == [("outcome", "", ("ambulance", "no_dispatch"))]
    assert ended.do("closed", outcome="ambulance").disputes == []


def test_a_hand_over_is_what_its_own_desk_knew(begun):
    other = arrest(begun.on("b"))
    one = stroke(begun.on("a")).do("handed_over")
    assert one.merged(other).call.handed.triage().result == one.now.result


def test_the_worst_answer_is_the_most_urgent_and_the_normal_one_the_least(library):
    for pack in library.packs.values():
        rules = DeskCopy(pack).call.rules
        for name, question in pack["questions"].items():
            ranked = sorted(answer_ids(question), key=lambda answer: answer_urgency(rules, name, answer))
            assert question["worst"] in (None, ranked[-1])
            assert question["normal"] in (None, ranked[0], question["worst"])


def test_a_dispute_after_a_collapse_or_beside_the_call_is_settled_by_its_own_correction(begun):
    begun.answer("responds=no").collapse()
    one = begun.on("a").answer("responds=yes", "scene=water")
    merged = one.merged(begun.on("b").answer("responds=no", "scene=fumes"))
    assert [name for _, name, _ in merged.disputes] == ["responds", "scene"]
    assert [name for _, name, _ in merged.correct("responds=no", assessment=1).disputes] == ["scene"]
    assert merged.correct("scene=water", assessment=1).disputes == []


def test_a_level_kept_from_the_other_desk_goes_when_its_finding_or_the_age_is_corrected(protocols):
    protocols.card("pain", ask("pain.1", "{level: amber, when: {age: ..5}}"))
    begun = DeskCopy(protocols.pack()).answer("breathing=yes").do("picked", card="pain").answer("pain.1=yes")
    merged = begun.on("a").do("overridden", level="green").merged(begun.on("b").note(phone="1"))
    assert [merged.on("a").note(age=age).level for age in ("3", "30")] == ["amber", "green"]
    assert merged.on("a").note(place="港町").level == "amber"
    assert merged.on("a").correct("pain.1=no").level == "green"
    assert merged.on("a").do("unpicked", card="pain").level == "green"


def test_an_obvious_death_confirmed_after_a_merge_withdraws_what_either_desk_had_found(library):
    begun = DeskCopy(library.packs["seattle-2007"]).answer("awake=no", "responds=no", "breathing=no")
    merged = begun.on("a").do("overridden", level="AID").merged(begun.on("b").note(phone="1"))
    assert merged.do("overridden", card="36").level == "MED7"
    while merged.now.row:
        merged.answer(f"{merged.now.row['question']}=yes")
    assert (merged.level, merged.step) == ("AID", None)


def test_a_call_of_two_desks_that_ends_as_a_fire_is_a_fire(begun):
    merged = begun.on("a").note(place="港町").merged(begun.on("b").note(phone="1"))
    assert merged.do("closed", outcome="fire").call.dispatch_log.incident == "fire"


def test_a_hand_over_has_the_answer_given_just_before_it_and_no_other_desks(begun):
    one = stroke(begun.on("a")).note(place="港町").do("handed_over")
    handed = one.merged(begun.on("b").note(phone="1").note(phone="12")).call.handed
    assert handed.fields == {"place": "港町"}


def test_the_more_urgent_of_two_answers_stands_though_the_other_desk_leads(begun):
    begun.answer("responds=yes").do("picked", card="8")
    leading = begun.on("a").answer("8.2=no").do("script_opened", script="bleeding")
    merged = leading.merged(begun.on("b").answer("8.2=yes"))
    assert (merged.step, merged.disputes) == (leading.step, [("answer", "8.2", ("yes", "no"))])


def test_a_card_picked_on_the_other_desk_is_asked_too_and_one_picked_on_both_once(begun):
    begun.answer("responds=yes")
    merged = begun.on("a").do("picked", card="8").merged(begun.on("b").do("picked", card="8").do("picked", card="15"))
    assert sorted(pick.card for pick in merged.call.picks) == ["15", "8"]


def test_first_aid_opens_for_what_the_other_desk_found(begun):
    begun.answer("responds=yes")
    found = begun.on("b").do("picked", card="12").do("script_closed")
    assert begun.on("a").do("overridden", level="pre_control").merged(found).step == ("seizure", "protect")


def test_an_age_that_only_the_other_desk_knows_chooses_the_hands(begun):
    coaching, aged = arrest(begun.on("a")).choose("untrained"), begun.on("b").note(age="8か月")
    for lead in (coaching, coaching.on("a").note(age="不明")):
        assert (lead.merged(aged).step, lead.merged(aged).disputes) == (("cpr", "hands_infant"), [])


def test_of_two_desks_in_cpr_the_one_that_has_got_further_leads(begun):
    arrest(begun)
    behind = begun.on("a").choose("untrained").note(phone="1").note(phone="12").note(phone="123")
    assert behind.merged(begun.on("b").choose("untrained", "adult", "next")).step == ("cpr", "push_adult")


@pytest.mark.parametrize("longer", ["mother", "baby"])
def test_mother_and_baby_each_keep_the_clock_and_the_arrest_that_one_desk_had(begun, longer):
    begun.note(age="31").do("script_opened", script="childbirth").choose("born")
    baby = begun.on("a").choose("none", "none", "none", "started")
    mother = begun.on("b").choose("mother", "none", "abnormal", "under_way")
    if longer == "mother":
        mother.choose("pushing")
    else:
        baby.choose("mother", "awake", "started")
    merged = baby.merged(mother)
    coaching = merged.call.coaching
    assert (coaching.since, coaching.newborn_since) == (mother.call.coaching.since, baby.call.coaching.newborn_since)
    assert {"arrest", "newborn_arrest"} <= merged.now.shown.signs
    assert merged.do("script_back").call.coaching == coaching


def test_an_arrest_that_the_other_desk_saw_recover_is_still_on_record(begun):
    recovered = begun.on("b").do("script_opened", script="cpr").choose("none", "abnormal", "under_way", "life", "awake")
    leading = begun.on("a").do("script_opened", script="bleeding")
    assert "arrest" in leading.merged(recovered).call.coaching.found


def test_a_dispute_outlasts_the_next_merge_unless_one_desk_has_settled_it(begun):
    disputed = begun.on("a").note(place="港町1").merged(begun.on("b").note(place="本町2"))
    one, other = disputed.on("a").note(phone="1"), disputed.on("b").note(name="山田")
    assert one.merged(other).disputes == disputed.disputes != []
    assert one.merged(begun.on("c").note(name="山田")).disputes == disputed.disputes
    assert one.merged(other.note(place="本町2")).disputes == []


def test_a_level_that_one_desk_has_agreed_to_is_not_asked_about_again(begun):
    level = stroke(begun).level
    merged = begun.on("a").do("overridden", level="ambulance").merged(begun.on("b").note(phone="1"))
    agreed = merged.on("a").do("settled", kind="level", level=level)
    for other in (merged.on("b").note(phone="2"), merged.on("b").do("script_opened", script="bleeding")):
        assert (agreed.merged(other).level, agreed.merged(other).disputes) == (level, [])


def test_only_a_bare_age_is_given_a_unit_in_a_dispute(begun):
    merged = begun.on("a").note(age="1歳半", place="1").merged(begun.on("b").note(age="1.5", place="2"))
    assert merged.disputes == [("field", "place", ("2", "1"))]
    assert set(begun.on("a").note(age="70代").merged(begun.on("b").note(age="1.5")).disputes[0][2]) == {"70代", "1.5y"}


def test_an_answer_that_one_desk_only_made_more_urgent_is_no_dispute(begun):
    begun.answer("responds=yes")
    merged = begun.on("a").note(phone="1").merged(begun.on("b").correct("responds=no"))
    assert (merged.now.row["question"], merged.disputes) == ("breathing", [])


def test_a_recovery_that_one_desk_heard_of_does_not_stop_the_others_cpr_but_is_flagged(begun):
    arrest(begun).choose("under_way")
    recovered, pushing = begun.on("a").choose("life"), begun.on("b").choose("pushing")
    assert (recovered.merged(pushing).step, recovered.merged(pushing).disputes) == (pushing.step, [("course", "", ())])
    assert begun.on("a").note(phone="1").merged(pushing).disputes == []


def test_a_unit_that_one_desk_dropped_is_still_sent_and_that_is_flagged(begun):
    arrest(begun)
    merged = begun.on("a").do("overridden", drop="helicopter").merged(begun.on("b").note(phone="1"))
    assert ("helicopter" in merged.now.result.actions, merged.disputes) == (True, [("course", "", ())])


def test_each_answer_is_named_by_its_own_event_for_a_correction(begun):
    ids = [begun.answer(said).events[-1]["id"] for said in ("responds=no", "scene=water")]
    ids.append(begun.collapse().answer("responds=yes").events[-1]["id"])
    asked = [("responds", 0), ("scene", 0), ("responds", 1), ("responds", 2)]
    assert [begun.call.answer_event(*each) for each in asked] == [*ids, ""]


@pytest.mark.parametrize(
    ("choices", "said"),
    [(["none"], ["responds=yes"]), ([], ["responds=no", "breathing=yes"])],
    ids=["awake", "breathes"],
)
def test_what_the_other_desk_heard_does_not_move_a_check_for_cpr_that_is_under_way(begun, choices, said):
    checking, other = begun.on("a").do("script_opened", script="cpr").choose(*choices), begun.on("b").answer(*said)
    assert (checking.merged(other).step, checking.merged(other).level) == (checking.step, other.level)


def test_an_arrest_whose_script_was_closed_is_not_ended_by_the_other_desks_responds(begun):
    found = begun.on("a").do("script_opened", script="cpr").choose("none", "abnormal").do("script_closed")
    assert found.merged(begun.on("b").answer("responds=yes")).now.arrested


def test_the_clock_of_compressions_that_one_desk_stopped_for_an_obvious_death_does_not_run_on_the_other(library):
    begun = DeskCopy(library.packs["seattle-2007"]).answer("awake=no", "responds=no", "breathing=no")
    stopped = begun.on("a").choose("under_way").do("overridden", card="36")
    while stopped.now.row:
        stopped.answer(f"{stopped.now.row['question']}=yes")
    merged = stopped.merged(begun.on("b").choose("trained"))
    assert (merged.level, merged.step, merged.call.coaching.since) == ("MED7", ("cpr", "push_now"), None)


def test_cpr_goes_on_from_the_further_step_though_that_desk_had_lowered_the_level(begun):
    further = arrest(begun).on("b").choose("untrained", "adult").do("overridden", level="pre_control")
    merged = begun.on("a").choose("untrained").merged(further)
    assert (merged.level, merged.step) == ("code_blue", further.step)


def test_back_works_after_a_merge_and_is_not_undone_by_a_desk_that_only_typed(begun):
    begun.do("script_opened", script="bleeding").choose("pressing")
    typed = begun.on("b").note(phone="1").note(phone="12")
    assert begun.on("a").do("script_back").merged(typed).step == ("bleeding", "press")
    assert begun.on("a").note(place="港町").merged(typed).do("script_back").step == ("bleeding", "press")


def test_an_age_that_the_other_desk_corrected_changes_the_hands(begun):
    arrest(begun.note(age="60"))
    merged = begun.on("a").choose("untrained").merged(begun.on("b").note(age="8か月"))
    assert (merged.step, merged.disputes) == (("cpr", "hands_infant"), [])


def test_each_desks_override_is_kept_and_one_that_both_made_once(begun):
    one = begun.on("a").do("overridden", add="rescue")
    other = begun.on("b").answer("responds=yes").do("overridden", add="dmat").do("overridden", add="rescue")
    merged = one.do("overridden", add="support").merged(other)
    assert sorted(each.add for each in merged.call.overrides) == ["dmat", "rescue", "support"]


def test_taking_back_a_card_after_a_merge_leaves_the_arrest_that_the_other_desk_saw_recover(begun):
    begun.answer("responds=yes")
    recovered = begun.on("b").do("script_opened", script="cpr").choose("none", "abnormal", "under_way", "life", "awake")
    merged = begun.on("a").do("picked", card="12").merged(recovered.do("script_closed"))
    assert merged.do("unpicked", card="12").level == "code_blue"


def test_a_call_stays_open_when_both_desks_have_only_sent_a_unit(begun):
    merged = begun.on("a").do("unit_sent", unit="救急1").merged(begun.on("b").do("unit_sent", unit="救急2"))
    assert (merged.call.closed, len(merged.call.dispatch_log.runs)) == (None, 2)


@pytest.mark.parametrize(
    ("was", "now", "disputed"),
    [("no_dispatch", "ambulance", False), ("ambulance", "ambulance", False), ("ambulance", "no_dispatch", True)],
)
def test_an_outcome_that_one_desk_changed_is_asked_about_only_if_it_sends_less(begun, was, now, disputed):
    begun.do("closed", outcome=was)
    merged = begun.on("a").do("reopened").do("closed", outcome=now).merged(begun.on("b").note(phone="1"))
    assert (merged.call.outcome, bool(merged.disputes)) == ("ambulance", disputed)


def test_two_desks_that_end_a_call_alike_have_nothing_to_settle(begun):
    one, other = (begun.on(device).do("closed", outcome="ambulance") for device in "ab")
    assert one.merged(other).disputes == []


def test_a_place_that_one_desk_cleared_is_still_offered(begun):
    begun.note(place="港")
    merged = begun.on("a").note(place="港町1").merged(begun.on("b").note(phone="1").note(place=""))
    assert merged.disputes == [("field", "place", ("", "港町1"))]


def test_a_start_of_compressions_that_only_one_desk_withdrew_stands_and_is_flagged(begun):
    since = arrest(begun).choose("under_way").call.coaching.since
    merged = begun.on("a").do("began_corrected", since=since).merged(begun.on("b").note(phone="1"))
    assert (merged.call.coaching.since, merged.disputes) == (since, [("course", "", ())])


def test_signs_of_life_that_one_desk_heard_of_as_the_other_began_compressions_are_flagged(begun):
    arrest(begun).choose("trained")
    assert begun.on("a").choose("life").merged(begun.on("b").choose("started")).disputes == [("course", "", ())]


def test_a_patient_who_responded_before_collapsing_is_no_disagreement(begun):
    merged = begun.on("a").answer("responds=yes").merged(arrest(begun.on("b").collapse()))
    assert (merged.level, merged.disputes) == ("code_blue", [])


def test_a_level_can_be_settled_while_something_else_is_still_flagged(begun):
    lowered = arrest(begun).on("a").do("overridden", drop="helicopter").do("overridden", level="pre_control")
    merged = lowered.merged(begun.on("b").note(phone="1"))
    assert [kind for kind, _, _ in merged.disputes] == ["course", "level"]
    assert merged.do("settled", kind="level", level="pre_control").level == "pre_control"


def test_a_level_kept_from_the_other_desk_goes_when_the_sex_rules_it_out(protocols):
    protocols.card("pain", ask("pain.1", "{level: amber, when: {sex: female}}"))
    begun = DeskCopy(protocols.pack()).answer("breathing=yes").do("picked", card="pain").answer("pain.1=yes")
    merged = begun.on("a").do("overridden", level="green").merged(begun.on("b").note(phone="1"))
    assert [merged.on("a").note(sex=sex).level for sex in ("female", "male")] == ["amber", "green"]


def test_a_double_tap_on_an_override_after_a_merge_acts_once(begun):
    stroke(begun).do("overridden", add="dmat")
    merged = begun.on("a").do("overridden", level="ambulance").merged(begun.on("b").note(phone="1"))
    once = merged.do("overridden", add="rescue").call
    assert merged.do("overridden", add="rescue").call == once


def test_clearing_an_override_card_drops_the_disputes_about_its_own_answers_and_no_others(library):
    begun = DeskCopy(library.packs["seattle-2007"])
    one, other = (
        begun.on(device).answer(f"awake={said}").do("overridden", card="36").answer(f"36.established={said}")
        for device, said in (("a", "yes"), ("b", "no"))
    )
    merged = one.merged(other)
    assert [name for _, name, _ in merged.disputes] == ["36.established", "awake"]
    assert [name for _, name, _ in merged.do("override_cleared").disputes] == ["awake"]


def test_the_clock_of_a_babys_cpr_on_one_desk_does_not_put_the_mother_in_arrest(begun):
    begun.do("script_opened", script="childbirth").choose("born")
    merged = begun.on("a").choose("none", "none", "none", "started").merged(begun.on("b").choose("mother", "none"))
    assert (merged.call.coaching.since, merged.choose("mother").step) == (None, ("cpr", "mother"))
