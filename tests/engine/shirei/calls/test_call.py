import pytest

from shirei._calls.call import apply, begin
from shirei._calls.event_types import EventScope, types_in
from shirei._errors import InputError
from support.packs import ask, rule
from support.replay import replay


def test_fault_12_a_double_tap_stores_one_answer_and_leaves_the_next_question_open(aichi):
    assert aichi.answer("no").ignores("answered", question="responds", answer="no", assessment=0)
    assert aichi.ignores("answered", question="responds", answer="yes", assessment=0)
    assert (aichi.asking, list(aichi.call.assessments[0].answers)) == ("breathing", ["responds"])


def test_fault_12_a_double_tap_on_end_call_keeps_the_first_time_and_outcome(aichi):
    assert aichi.do("closed", outcome="fire").ignores("closed", outcome="other")
    assert (aichi.call.closed, aichi.call.outcome) == (1000, "fire")


def test_fault_16_a_closed_call_stays_closed_whatever_is_saved_after_it(aichi):
    aichi.answer("yes").do("closed", outcome="ambulance")
    aichi.do("noted", field="place", text="栄3丁目").do("ticked", item="ambulance").do("opened").do("shown")
    assert aichi.ignores("collapsed")
    assert aichi.ignores("picked", card="12")
    call = replay(aichi.call.rules.pack, aichi.record)
    assert (call.closed, call.fields["place"], list(call.ticks)) == (2000, "栄3丁目", ["ambulance"])


def test_a_reopened_call_goes_on_where_it_was(pushing):
    pushing.do("closed", outcome="ambulance").do("reopened")
    assert (pushing.call.closed, pushing.call.outcome, pushing.step) == (None, None, "cpr.keep")
    assert pushing.choose("aed").step == "aed.power"


def test_a_tap_from_before_a_sudden_collapse_does_not_answer_its_question(aichi):
    assert aichi.collapse().ignores("answered", question="responds", answer="yes", assessment=0)


@pytest.mark.parametrize("data", [{}, {"assessment": 0}, {"assessment": 1}])
def test_a_second_tap_on_sudden_collapse_is_ignored(aichi, data):
    assert aichi.collapse().ignores("collapsed", **data)


def test_each_sudden_collapse_asks_afresh_and_keeps_the_earlier_answers(aichi):
    aichi.answer("yes").collapse().answer("no").collapse().answer("yes")
    assert [(p.assessment, p.visit.answer) for p in aichi.now.asked] == [(0, "yes"), (1, "no"), (2, "yes")]
    assert aichi.level == "pre_control"


def test_a_correction_names_its_assessment_and_leaves_a_later_arrest_alone(aichi):
    aichi.answer("no", "yes").collapse().answer("no", "no").correct("responds", "yes", assessment=0)
    assert (aichi.now.asked[0].visit.answer, aichi.level, aichi.step) == ("yes", "code_blue", "cpr.begin")


def test_a_correction_of_what_was_never_answered_is_ignored(aichi):
    assert aichi.ignores("corrected", question="responds", answer="no")


@pytest.mark.parametrize("assessment", [0, 1])
@pytest.mark.parametrize("question", ["dyspnea.asthma", "can_see"])
def test_an_optional_question_can_still_be_answered_after_a_sudden_collapse(fdma, question, assessment):
    fdma.normally().pick("dyspnea").collapse().do("answered", question=question, answer="yes", assessment=assessment)
    assert question in [p.visit.row["question"] for p in fdma.now.asked]


def test_an_age_that_cannot_be_read_is_kept_as_text_and_counts_as_unknown(aichi):
    aichi.age(70).age("おじいさん")
    assert (aichi.call.fields["age"], aichi.call.rules.patient.age) == ("おじいさん", None)


def test_changing_the_unit_changes_the_age(aichi):
    assert aichi.age(18).do("noted", field="age_unit", text="months").call.rules.patient.age == 1.5


def test_a_tick_keeps_its_first_time_and_outlasts_a_correction_until_it_is_unticked(aichi):
    aichi.answer("no").do("ticked", item="helicopter").do("ticked", item="helicopter").correct("responds", "yes")
    assert aichi.call.ticks == {"helicopter": 2000}
    assert aichi.do("ticked", item="helicopter", done=False).call.ticks == {}


def test_an_override_does_not_cover_what_a_correction_newly_finds_at_an_old_row(desk, protocols):
    effects = "[{level: amber}, {level: red, when: {sex: female, not: {age: 51..}}}]"
    protocols.edit("small/cards/fall.yaml", "{level: amber, actions: police}", effects)
    call = desk(protocols.pack()).age(60).answer("yes").pick("fall").answer("yes").do("overridden", level="green")
    assert call.level == "green"
    assert call.age(30).level == "red"


def test_an_override_does_not_cover_a_second_arrest(pushing):
    assert pushing.choose("life").do("overridden", level="pre_control").level == "pre_control"
    assert pushing.choose("abnormal").level == "code_blue"


def test_an_overridden_arrest_does_not_return_with_the_tap_on_sudden_collapse(pushing):
    assert pushing.choose("life").do("overridden", level="pre_control").collapse().level == "pre_control"


def test_an_override_line_gives_its_level(seattle):
    seattle.answer("yes").pick("12").do("overridden", line="88")
    assert (seattle.level, seattle.call.overrides[0].line) == ("MED", "88")


@pytest.mark.parametrize(("raise_only", "level"), [("true", "amber"), ("false", "green")])
def test_an_override_line_lowers_the_level_unless_it_only_raises(desk, protocols, raise_only, level):
    line = f"{{label: {{ja: 低, en: Low}}, level: green, raise_only: {raise_only}}}"
    protocols.edit("small/pack.yaml", "\nindex:", f"\noverrides: {{low: {line}}}\nindex:")
    call = desk(protocols.pack()).answer("yes").pick("fall").answer("yes")
    assert call.do("overridden", line="low").level == level


@pytest.mark.parametrize(
    ("cards", "line", "allowed"),
    [([], "77_med", "77, 88, 99"), (["1", "14"], "77", "77_med, 88, 99"), (["37"], "88", "99")],
)
def test_an_override_line_is_refused_on_a_card_that_does_not_print_it(seattle, cards, line, allowed):
    seattle.answer("yes")
    for card in cards:
        seattle.pick(card)
    with pytest.raises(InputError, match=f"'{line}' is not an override line of this card; use one of {allowed}$"):
        seattle.do("overridden", line=line)


def test_clearing_the_overrides_restores_the_findings(aichi):
    aichi.answer("no").do("overridden", level="ambulance").do("overridden", drop="support").do("override_cleared")
    assert (aichi.level, "support" in aichi.actions, aichi.call.overridden) == ("pre_control", True, False)


def test_clearing_the_overrides_removes_an_override_card_from_before_a_sudden_collapse(seattle):
    seattle.answer("no", "no", "yes").do("overridden", card="36").answer(*["yes"] * 6).collapse().answer("yes")
    assert seattle.level == "AID"
    assert (seattle.do("override_cleared").level, seattle.call.overridden) == ("MED", False)


def test_clearing_an_override_card_keeps_what_another_card_found_meanwhile(seattle):
    seattle.answer("yes").do("overridden", card="36").pick("30").answer("yes").do("override_cleared")
    assert (seattle.level, seattle.asking) == ("MED", "30.3")


@pytest.mark.parametrize(
    ("kind", "data", "message"),
    [
        ("waved", {}, "there is no event of type 'waved'"),
        ("answered", {"question": "99.9", "answer": "yes"}, "aichi-2009 has no question '99.9'"),
        ("answered", {"question": "responds"}, "None is not an answer to responds; use one of yes, no, unknown"),
        ("answered", {"question": ["responds"], "answer": "yes"}, "aichi-2009 has no question"),
        ("picked", {"card": "opening"}, "'opening' is not a card of aichi-2009"),
        ("overridden", {"level": "R1"}, "'R1' is not a level"),
        ("script_opened", {"script": "safety"}, "'safety' is not a script"),
        ("noted", {"field": "age", "text": 3}, "a note needs a `field` and its `text`"),
        ("noted", {"text": "3"}, "a note needs a `field` and its `text`"),
        ("ticked", {}, "a tick needs the `item` that was sent"),
        ("closed", {"outcome": "done"}, "'done' is not an outcome"),
    ],
)
def test_an_event_that_does_not_fit_the_pack_is_an_error(aichi, kind, data, message):
    with pytest.raises(InputError, match=message):
        aichi.do(kind, **data)


def test_an_override_card_cannot_be_picked(seattle):
    with pytest.raises(InputError, match="'36' is not a card of seattle-2007"):
        seattle.pick("36")


def test_a_record_from_a_newer_version_is_refused(aichi):
    with pytest.raises(InputError, match="this record has format 3, from a newer version of shirei"):
        apply(aichi.call, {"type": "shown", "occurred": 0, "data": {}, "format": 3})


def test_a_call_can_begin_with_options(library):
    assert begin(library.packs["aichi-2009"], {"stroke_minutes": 270}).rules.options["stroke_minutes"] == 270


@pytest.mark.parametrize(("said", "kept"), [*((s, s) for s in ("approved", "changed", "none")), ("maybe", None)])
def test_a_call_keeps_how_it_was_first_opened(library, said, kept):
    first = {"type": "opened", "occurred": 5, "data": {"approval": said, "paper": True}}
    call = replay(library.packs["aichi-2009"], [first, {"type": "opened", "occurred": 9, "data": {}}])
    assert (call.opened, call.approval, call.dispatch_log.paper) == (5, kept, True)


@pytest.mark.parametrize(("text", "sex"), [("male", "male"), ("female", "female"), ("unknown", None)])
def test_only_male_or_female_is_a_known_sex(aichi, text, sex):
    assert aichi.do("noted", field="sex", text=text).call.rules.patient.sex == sex


@pytest.mark.parametrize("assessment", [1, -1, "0", 0.0])
def test_a_correction_in_an_assessment_that_there_is_not_is_ignored(aichi, assessment):
    assert aichi.answer("yes").ignores("corrected", question="responds", answer="no", assessment=assessment)


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("collapsed", {}),
        ("script_stepped", {"script": "cpr", "step": "breathing", "choice": "normal"}),
        ("script_back", {}),
    ],
)
def test_a_tap_from_an_earlier_assessment_does_not_move_the_script(aichi, kind, data):
    assert aichi.collapse().open("cpr").choose("none").ignores(kind, assessment=0, **data)


def test_sudden_collapse_starts_no_new_assessment_while_the_last_one_is_blank(aichi):
    aichi.collapse().open("bleeding").collapse()
    assert (aichi.call.assessment, aichi.step) == (1, None)


def test_a_card_that_is_open_waiting_or_finished_is_not_picked_again(aichi):
    assert aichi.pick("8").age(60).ignores("picked", card="8")
    assert aichi.answer("yes").ignores("picked", card="8")
    assert aichi.normally().ignores("picked", card="8")


def test_a_finished_card_can_be_picked_again_after_a_sudden_collapse(aichi):
    aichi.answer("yes").pick("8").normally().collapse().answer("yes")
    assert aichi.pick("8").asking == "8.2"


def test_a_second_tap_on_a_card_that_jumps_at_once_does_not_return_to_it(small, protocols):
    protocols.card("pain", rule("pain.1", "{go: fall}"), ask("pain.2"))
    call = small().pick("pain")
    assert call.ignores("picked", card="pain")
    assert call.age(60).pick("pain").asking == "pain.2"


def test_a_second_tap_on_a_card_that_returns_to_the_index_is_ignored_but_a_later_one_is_not(small, protocols):
    protocols.card("pain", rule("pain.1", "{go: index}"), rule("pain.2", "{go: index}"), ask("pain.3"))
    call = small().pick("pain")
    assert call.ignores("picked", card="pain")
    assert call.age(60).pick("pain").ignores("picked", card="pain")
    assert call.age(61).pick("pain").asking == "pain.3"


def test_taking_back_a_pick_leaves_the_others(aichi):
    aichi.age(2).pick("12").pick("8").do("unpicked", card="12")
    assert aichi.call.walk.waiting == ["8"]


def test_unticking_leaves_the_other_ticks(aichi):
    aichi.do("ticked", item="ambulance").do("ticked", item="support").do("ticked", item="support", done=False)
    assert list(aichi.call.ticks) == ["ambulance"]


def test_a_hand_over_keeps_the_call_as_it_last_stood_even_after_it_has_ended(aichi):
    aichi.do("handed_over").answer("no").do("closed", outcome="ambulance").do("handed_over")
    handed = aichi.call.handed
    assert (handed.triage().result.level, handed.handed) == ("pre_control", None)


@pytest.mark.parametrize("data", [{"level": "MED"}, {"card": "36"}])
def test_the_same_override_twice_acts_once(seattle, data):
    assert seattle.do("overridden", add="police").do("overridden", **data).ignores("overridden", **data)


@pytest.mark.parametrize(("data", "what"), [({"card": "12"}, "an override card"), ({"drop": "MED"}, "an action")])
def test_an_override_cannot_enter_an_ordinary_card_or_drop_the_medical_code(seattle, data, what):
    with pytest.raises(InputError, match=f"is not {what}"):
        seattle.do("overridden", **data)


def test_an_override_made_during_an_arrest_stands_as_cpr_goes_on(pushing):
    assert pushing.do("overridden", level="pre_control").choose("aed").level == "pre_control"


def test_a_second_arrest_does_not_bring_back_what_was_dropped_from_another_row(pushing):
    pushing.do("answered", question="scene", answer="trapped").choose("safe", "life").do("overridden", drop="rescue")
    assert "rescue" not in pushing.choose("abnormal").actions


def test_an_override_does_not_cover_an_answer_corrected_after_it(aichi):
    assert aichi.answer("unknown").do("overridden", level="ambulance").correct("responds", "no").level == "pre_control"


def test_clearing_an_override_card_keeps_a_sudden_collapse_and_the_answers_of_each_assessment(seattle):
    seattle.answer("yes").collapse().answer("yes").do("overridden", card="36").answer("yes").pick("30").answer("yes")
    kept = [(each.card, list(each.answers)) for each in seattle.do("override_cleared").call.assessments]
    assert kept == [("opening", ["awake"]), ("collapse", ["responds", "30.2"])]


def test_an_optional_answer_belongs_to_the_assessment_that_offered_it(fdma):
    fdma.normally().pick("dyspnea").collapse().normally().do("answered", question="dyspnea.asthma", answer="yes")
    assert "dyspnea.asthma" in fdma.call.assessments[0].answers


def test_a_card_that_waits_from_before_a_sudden_collapse_is_not_picked_again(aichi):
    assert aichi.pick("8").collapse().ignores("picked", card="8")


def test_a_finished_card_is_not_picked_again_from_another(aichi):
    assert aichi.answer("yes").pick("8").normally().pick("12").ignores("picked", card="8")


def test_no_card_fits_counts_twice_running_where_the_index_returns_at_once(small, protocols):
    protocols.card("pain", rule("pain.1", "{go: index}"), rule("pain.2", "{go: index}"))
    assert small().pick("pain").pick("no_card").pick("no_card").now.phase == "done"


def test_a_collapse_that_ends_with_no_question_is_repeated_by_a_later_tap_but_not_by_a_double_one(small, protocols):
    protocols.edit("small/collapse.yaml", "rows: [", f"rows: [{rule('collapse.1', '{level: red}')}, ")
    call = small().collapse()
    assert call.ignores("collapsed")
    assert call.age(60).collapse().call.assessment == 2


def test_an_override_does_not_cover_a_shared_rule_on_a_card_entered_after_it(small, protocols):
    protocols.write("small/blocks/shared.yaml", f"id: shared\nrows: [{rule('shared.1', '{level: amber}')}]")
    for card in ("pain", "fall"):
        protocols.card(card, "{use: shared}")
    assert small().pick("pain").do("overridden", level="green").pick("fall").level == "amber"


def test_an_override_does_not_cover_what_an_arrest_newly_finds_at_an_old_row(small, protocols):
    protocols.edit("scripts/cpr.yaml", "{id: kneel,", "{id: kneel, sign: arrest,")
    row = rule("aside.1", "{actions: police, when: {sign: arrest}}")
    protocols.write("small/aside.yaml", f"id: aside\ntitle: W\nrows: [{row}]")
    assert small().do("overridden", drop="police").open("cpr").actions == {"police"}


@pytest.mark.parametrize("assessment", [1, -1, 0.0, "0"])
def test_an_optional_answer_in_an_assessment_that_there_is_not_is_ignored(fdma, assessment):
    assert fdma.ignores("answered", question="can_see", answer="yes", assessment=assessment)


def test_an_event_of_the_desk_is_refused_in_a_call(aichi):
    with pytest.raises(InputError, match="belongs to the desk, not to a call"):
        aichi.do(min(types_in(EventScope.DESK)))


def test_first_aid_that_a_red_flag_opened_does_not_cover_the_questions_of_a_sudden_collapse(fdma):
    fdma.normally().pick("unwell").normally().do("answered", question="flag.heat", answer="yes")
    assert fdma.now.shown.script["id"] == "heat"
    assert (fdma.collapse().step, fdma.asking) == (None, "responds")


def test_correcting_an_answer_from_before_a_collapse_is_no_report_on_the_patient_now(aichi):
    aichi.answer("no", "yes").collapse().answer("no", "yes").choose("abnormal")
    assert aichi.correct("responds", "yes", assessment=0).step == "cpr.begin"


def test_a_reassuring_answer_does_not_repeat_an_earlier_doubt_about_breathing(aichi):
    aichi.answer("yes").pick("13").answer("no", "unknown").open("position").choose("none", "normal")
    assert aichi.answer("no").step == "position.roll"


@pytest.mark.parametrize("data", [{"level": "AID"}, {"card": "36"}])
def test_a_call_says_that_it_is_overridden_until_that_is_cleared(seattle, data):
    assert seattle.do("overridden", **data).call.overridden
    assert not seattle.do("override_cleared").call.overridden


def test_what_can_wait_is_asked_and_said_only_once_help_is_sent_and_not_in_an_arrest(small, protocols):
    optional = (ask("now", "next", "optional: true"), ask("later", "next", "optional: true", "after_dispatch: true"))
    protocols.card("pain", *optional, rule("pain.0", "{instruct: W}"), ask("pain.1", "{level: amber}"), ask("pain.2"))

    def due(call):
        return [row["question"] for row in call.call.offers_due()], len(call.call.instructions_due())

    call = small().pick("pain")
    assert due(call) == (["now"], 0)
    assert due(call.answer("yes")) == (["now", "later"], 1)
    assert due(call.collapse().answer("no"))[1] == 0
