import pytest

from shirei.call import apply, replay
from shirei.errors import InputError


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
        ("picked", {"card": "opening"}, "'opening' is not a card of aichi-2009"),
        ("overridden", {"level": "R1"}, "'R1' is not a level"),
        ("script_opened", {"script": "safety"}, "'safety' is not a script"),
        ("noted", {"field": "age", "text": 3}, "a note needs a `field` and its `text`"),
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
    with pytest.raises(InputError, match="this record has format 2, from a newer version of shirei"):
        apply(aichi.call, {"type": "shown", "occurred": 0, "data": {}, "format": 2})
