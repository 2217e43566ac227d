import pytest

from shirei._calls.call import begin
from shirei._triage import step
from support.packs import ask, rule

PAIN, FALL = "small/cards/pain.yaml", "small/cards/fall.yaml"


def on_pain(desk, protocols, **options):
    return desk(protocols.pack(), **options).answer("yes").pick("pain")


def test_paths_that_differ_only_in_what_they_sent_reach_one_state(library):
    rules = begin(library.packs["aichi-2009"]).rules
    state = step.pick(rules, step.answer(rules, step.start(rules).state, "yes").state, "12").state
    state = step.answer(rules, state, "yes").state
    assert len({step.answer(rules, state, given).state for given in ("yes", "no", "unknown")}) == 1


def test_a_finding_is_sent_at_once_and_the_questions_go_on(aichi):
    aichi.answer("yes").pick("12").answer("yes")
    assert (aichi.level, aichi.asking) == ("pre_control", "12.3")


def test_a_default_applies_only_after_the_last_question_and_with_nothing_found(desk, protocols):
    call = on_pain(desk, protocols).answer("no")
    assert call.level is None
    assert call.answer("no").level == "green"
    call.correct("pain.2", "yes")
    assert [p.visit.findings for p in call.now.passed if p.visit.row["kind"] == "default"] == [()]


def test_a_level_set_only_by_a_safeguard_does_not_stop_the_default(desk, protocols):
    protocols.edit(PAIN, "default: {level: green}", "default: {level: amber}")
    protocols.edit(PAIN, "{actions: helicopter}", "{level: green, safeguard: unknown_age}")
    assert on_pain(desk, protocols).answer("no", "yes").level == "amber"


@pytest.mark.parametrize(("own_card_only", "level"), [("false", "green"), ("true", "amber")])
def test_a_level_stops_the_default_of_another_card_unless_it_is_own_card_only(desk, protocols, own_card_only, level):
    protocols.edit("small/pack.yaml", "tone: low", f"tone: low, own_card_only: {own_card_only}")
    protocols.edit(FALL, "default: {level: green}", "default: {level: amber}")
    assert on_pain(desk, protocols).normally().pick("fall").normally().level == level


@pytest.mark.parametrize(("finish_card", "then"), [(True, "pain.2"), (False, None)])
def test_a_card_left_by_a_jump_is_finished_only_under_the_safeguard(desk, protocols, finish_card, then):
    call = on_pain(desk, protocols, finish_card=finish_card).answer("yes")
    assert call.asking == "fall.1"
    assert call.answer("no").asking == then


def test_a_jump_does_not_enter_a_card_twice(desk, protocols):
    protocols.edit(FALL, "{level: amber, actions: police}", "{go: pain}")
    call = on_pain(desk, protocols).answer("yes", "yes", "no")
    assert (call.now.phase, call.call.walk.cards) == ("done", ["pain", "fall"])


def test_a_jump_to_the_index_waits_for_a_card_and_then_returns(desk, protocols):
    protocols.edit(PAIN, "{go: fall}", "{go: index}")
    call = on_pain(desk, protocols).answer("yes")
    assert call.now.phase == "index"
    assert call.pick("fall").answer("no").asking == "pain.2"


def test_skip_to_end_passes_the_questions_but_not_the_default(desk, protocols):
    protocols.edit(PAIN, "{go: fall}", "{skip_to: end}")
    call = on_pain(desk, protocols).answer("yes")
    assert (call.now.phase, call.level) == ("done", "green")


def test_a_carried_answer_is_applied_without_being_asked(desk, protocols):
    protocols.edit(PAIN, "{go: fall}", "{go: fall, carry: {fall.1: yes}}")
    call = on_pain(desk, protocols).answer("yes")
    assert (call.asking, call.actions) == ("pain.2", {"police"})


@pytest.mark.parametrize(("worse", "then"), [(False, "pain.2"), (True, "fall.1")])
def test_unknown_moves_on_or_takes_the_worst_jump_and_is_unconfirmed_either_way(desk, protocols, worse, then):
    call = on_pain(desk, protocols, unknown_is_worse=worse).answer("unknown")
    assert call.asking == then
    assert [(p.visit.row["id"], p.visit.answer) for p in call.now.unconfirmed] == [("pain.1", "unknown")]


def test_unknown_is_worse_leaves_alone_an_unknown_that_the_source_defines(desk, protocols):
    protocols.edit(PAIN, "      no: next", "      no: next\n      unknown: next")
    assert on_pain(desk, protocols, unknown_is_worse=True).answer("unknown").asking == "pain.2"


@pytest.mark.parametrize(
    ("age", "safeguard", "level", "unconfirmed"),
    [(65, True, "amber", 0), (64, True, "green", 0), ("", True, "amber", 1), ("", False, "green", 1)],
)
def test_a_criterion_that_is_age_alone_is_computed(desk, protocols, age, safeguard, level, unconfirmed):
    protocols.edit(FALL, "say: W", "computed: {age: 65..}")
    call = desk(protocols.pack(), unknown_age=safeguard).age(age).answer("yes").pick("fall")
    assert (call.level, len(call.now.unconfirmed)) == (level, unconfirmed)


@pytest.mark.parametrize(
    ("age", "picked", "entered"), [(2.9, "12", "12A"), (3, "12A", "12"), ("", "12", "12"), ("", "12A", "12A")]
)
def test_twins_choose_by_age_and_with_no_age_the_pick_stands(aichi, age, picked, entered):
    assert aichi.age(age).answer("yes").pick(picked).call.walk.cards == [entered]


def test_a_collapse_that_finds_nothing_returns_to_the_open_question(aichi):
    assert aichi.answer("yes").pick("12").answer("no").collapse().answer("yes").asking == "12.3"


def test_a_collapse_on_the_breathing_card_returns_to_it_and_asks_it_afresh(aichi):
    aichi.answer("yes").pick("13").answer("no", "yes").collapse().answer("yes")
    assert aichi.asking == "13.2"
    assert aichi.normally().level == "ambulance"


def test_a_collapse_that_jumps_to_the_open_card_asks_it_once(aichi):
    aichi.answer("yes").pick("13").answer("no").collapse().answer("no", "yes").normally()
    assert [p.visit.row["id"] for p in aichi.now.passed].count("13.default") == 1


def test_a_collapse_in_the_opening_does_not_repeat_the_arrest_that_was_heard_before_it(fdma):
    fdma.answer("yes").collapse().answer("yes", "normal")
    assert (fdma.level, fdma.step, fdma.asking) == ("R1", None, "sweat")


def test_a_collapse_in_the_opening_counts_its_breathing_among_the_vital_signs(desk):
    call = desk("fdma-2014").answer("no", "normal", "yes").collapse().answer("yes", "labored", "ok", "normal")
    assert call.asking == "color"
    assert {"breathing_abnormal", "circulation_abnormal"} <= call.call.walk.state.signs


def test_a_card_picked_after_a_recovery_does_not_find_the_old_arrest_again(fdma):
    fdma.answer("yes").collapse().normally().pick("seizure")
    assert (fdma.step, fdma.asking) == (None, "arrest_words")


def test_a_collapse_asks_the_breathing_card_again_though_it_was_finished(aichi):
    assert aichi.answer("no", "yes").normally().collapse().answer("no", "yes").asking == "13.2"


def test_a_collapse_forgets_that_there_was_no_response(aichi):
    assert aichi.answer("no", "yes").collapse().answer("yes").open("cpr").step == "cpr.response"


def test_a_collapse_replaces_one_that_is_unfinished(aichi):
    aichi.answer("yes").collapse().answer("no").collapse().answer("yes")
    assert (aichi.rows.count("responds"), aichi.now.phase) == (3, "index")


def test_a_jump_from_the_opening_or_a_collapse_needs_no_card_from_the_index(desk):
    assert desk("aichi-2009").answer("no", "yes").normally().now.phase == "done"
    assert desk("aichi-2009").answer("yes").collapse().answer("no", "yes").normally().now.phase == "done"


def test_a_jump_chooses_between_twins_by_age(small, protocols):
    protocols.edit("small/pack.yaml", "[pain, fall]", "[pain, fall, tumble]")
    protocols.card("fall", ask("fall.1"), more="ages: 16..\notherwise: tumble")
    protocols.card("tumble", ask("tumble.1"), more="ages: ..15\notherwise: fall")
    call = small().pick("pain").answer("yes")
    assert [call.age(age).asking for age in (5, 30)] == ["tumble.1", "fall.1"]


def test_a_finding_that_ends_the_questions_does_not_also_jump(small, protocols):
    protocols.card("pain", ask("pain.1", "[{level: red}, {go: fall}]"))
    assert small().pick("pain").answer("yes").call.walk.cards == ["pain"]


def test_an_override_card_leaves_the_open_card_for_good_and_gives_its_own_default(small, protocols):
    protocols.card("pain", ask("pain.1", "{level: green}"), ask("pain.2"))
    protocols.card("doubt", ask("doubt.1"), default="{level: amber}", more="override: true")
    call = small().pick("pain").answer("yes").do("overridden", card="doubt").answer("no")
    assert (call.now.phase, call.level) == ("done", "amber")


def test_a_condition_on_the_card_reads_the_open_one_and_not_one_that_is_returned_to(small, protocols):
    protocols.card("fall", rule("fall.1", "{actions: police, when: {card: fall}}", "when: {card: fall}"))
    assert small().pick("pain").answer("yes").actions == {"police"}


def test_only_the_first_default_that_holds_applies(small, protocols):
    protocols.card("fall", default="[{level: green, when: {age: ..64}}, {level: amber}]")
    call = small().pick("fall")
    assert [call.age(age).level for age in (30, 70)] == ["green", "amber"]


def test_a_level_that_is_own_card_only_stops_the_default_of_its_own_card(small, protocols):
    protocols.edit("small/pack.yaml", "tone: low", "tone: low, own_card_only: true")
    protocols.card("fall", ask("fall.1", "{level: green}"), default="{level: amber}")
    assert small().pick("pain").answer("yes", "yes").level == "green"


def owed_to(call, row):
    """The safeguard and the option behind each of a row's findings."""
    return [(f.safeguard, f.option) for p in call.now.passed if p.visit.row["id"] == row for f in p.visit.findings]


def test_a_finding_names_the_safeguard_of_its_row(aichi):
    assert owed_to(aichi.answer("yes").pick("12"), "12.first_aid") == [("first_aid", None)]


def test_a_finding_names_the_option_that_took_unknown_for_the_worst(small):
    call = small(unknown_is_worse=True).pick("fall").answer("unknown")
    assert owed_to(call, "fall.1") == [(None, "unknown_is_worse")]


def test_an_unknown_age_finds_what_the_source_says_and_what_the_safeguard_adds(small, protocols):
    protocols.edit(FALL, "say: W", "computed: {age: 65..}")
    protocols.edit(FALL, "no: next", "no: next, unknown: {level: green}")
    assert owed_to(small().pick("fall"), "fall.1") == [(None, None), ("unknown_age", None)]


def test_a_finding_names_the_safeguard_without_which_its_card_would_not_be_open(small, protocols):
    assert owed_to(small().pick("pain").answer("yes", "no", "yes"), "pain.2") == [("finish_card", None)]
    protocols.card("pain", ask("pain.1", "{go: fall, safeguard: unknown_age}"))
    protocols.card("fall", ask("fall.1", "{go: index}"), ask("fall.2", "{actions: police}"))
    call = small().pick("pain").answer("yes", "yes").pick("no_card").answer("yes")
    assert owed_to(call, "fall.2") == [("unknown_age", None)]


def test_unknown_is_worse_adds_to_what_a_safeguard_gives_for_unknown(small, protocols):
    protocols.edit(FALL, "no: next", "no: next, unknown: {level: red, safeguard: unknown_age}")
    call = small(unknown_is_worse=True).pick("fall").answer("unknown")
    assert (call.level, call.actions) == ("red", {"police"})


def test_of_two_jumps_in_one_answer_the_first_is_taken(small, protocols):
    protocols.card("pain", ask("pain.1", "[{go: fall, when: {age: ..5}}, {go: index}]"))
    assert small().pick("pain").answer("yes").asking == "fall.1"


@pytest.mark.parametrize(
    ("floors", "answers", "level"),
    [(True, ["yes", "no"], "amber"), (True, ["no", "yes"], "green"), (False, ["yes", "no"], "green")],
)
def test_a_default_counts_as_a_floor_beside_another_cards_finding_but_not_beside_its_own(
    small, protocols, floors, answers, level
):
    protocols.edit(
        "small/pack.yaml",
        "safeguards:",
        "floors: {defaults: true, cards: {}}\nsafeguards:\n  floors: {label: W, about: W}",
    )
    protocols.card("pain", ask("pain.1", "[{level: green}, {go: fall}]"))
    protocols.card("fall", ask("fall.1", "{level: green}"), default="{level: amber}")
    call = small(floors=floors).pick("pain").answer(answers[0])
    assert call.pick("fall").answer(answers[1]).level == level
