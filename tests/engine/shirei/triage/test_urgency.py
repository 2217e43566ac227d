"""Which of two desks' answers stands, and what two desks' results come to."""

import pytest

from shirei._protocol.pack import answer_ids
from shirei._triage.result import TriageResult
from shirei._triage.urgency import answer_urgency, at_least, raised_to

GRADED = """{ask: pain.1, source: "A:1", label: W, say: W, normal: none, worst: grave,
  answers: {none: W, slight: W, mild: W, told: W, bad: W, stops: W, grave: W},
  then: {none: next, slight: {level: green}, mild: [{level: green}, {level: amber, safeguard: unknown_age}],
    told: {level: green, actions: police}, bad: [{level: green}, {level: amber, actions: police}],
    stops: [{level: green}, {script: cpr}], grave: {level: red}}}"""


@pytest.mark.parametrize(
    ("options", "order"),
    [
        ({}, "grave stops bad mild told slight unknown none"),
        ({"unknown_age": False}, "grave stops bad told slight mild unknown none"),
        ({"unknown_is_worse": True}, "grave unknown stops bad mild told slight none"),
    ],
)
def test_an_answer_ranks_by_the_most_that_it_sends_under_the_calls_options(small, protocols, options, order):
    protocols.card("pain", GRADED)
    rules = small(**options).call.rules
    answers = answer_ids(rules.pack["questions"]["pain.1"])
    assert sorted(answers, key=lambda answer: answer_urgency(rules, "pain.1", answer), reverse=True) == order.split()


def result(*codes, actions=(), scripts=()):
    return TriageResult(codes[0] if codes else None, list(codes), list(actions), list(scripts))


def test_two_results_send_one_medical_code_and_every_code_that_goes_beside_it(library):
    pack, one, other = library.packs["seattle-2007"], result("AID", "SPD"), result("RESCAR", "MED")
    assert at_least(pack, one, other) == at_least(pack, other, one) == result("RESCAR", "MED", "SPD")


def test_the_nurse_line_is_dropped_only_where_the_other_desk_found_more(library):
    pack = library.packs["fdma-2014"]
    limit, nurse = pack["actions"]["nurse_line"]["up_to"], result(actions=["nurse_line"])
    found = [at_least(pack, nurse, other).actions for other in (result(), result(limit), result("R1"))]
    assert found == [["nurse_line"], ["nurse_line"], []]


def test_the_other_desks_first_aid_is_added_but_not_its_words_for_waiting(library):
    both = at_least(library.packs["fdma-v3"], result(scripts=["burn"]), result(scripts=["waiting", "bleeding"]))
    assert both.scripts == ["burn", "bleeding"]


def test_a_raised_call_gives_the_other_desks_findings_and_new_answers_as_its_reasons(desk, pack):
    def reasons(own, other):
        added = raised_to(pack, own.now, [other.now]).passed[len(own.now.passed) :]
        return [(item.visit.row["ask"], item.visit.answer) for item in added]

    def stroke(*answers):
        return desk(pack).answer("yes").pick("8").answer(*answers)

    assert reasons(stroke("no"), stroke("yes", "no")) == [("8.2", "yes"), ("8.3", "no")]
    assert reasons(stroke("yes"), stroke("no")) == reasons(stroke("yes"), stroke("yes")) == []


def test_an_optional_question_that_only_the_other_desk_asked_is_not_offered_again(desk):
    pack, own = desk("fdma-v3").call.rules.pack, desk("fdma-v3")
    other = desk(pack).do("answered", question="can_see", answer="yes")
    assert [item.visit.row["question"] for item in raised_to(pack, own.now, [other.now]).offers] == [
        "patients",
        "caller",
    ]
