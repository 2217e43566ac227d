"""A question in parts: how it compiles, what is refused, and what a headquarters' change does to it."""

import pytest

from shirei_build import load_protocol
from support.packs import ask

TWO = "{yes: next, no: no, unknown: next}, {say: {ja: 次, en: second}, yes: yes, no: no}"


def in_parts(protocols, parts, *more):
    protocols.card("pain", ask("pain.1", "{level: amber}", f"parts: [{parts}]", *more))
    return protocols


def test_leads_become_positions_and_answers_and_the_first_part_takes_the_questions_words(protocols):
    questions = in_parts(protocols, TWO).pack()["questions"]
    assert questions["pain.1"]["parts"] == [
        {"say": {"ja": "語", "en": "word"}, "leads": {"yes": 1, "unknown": 1, "no": "no"}},
        {"say": {"ja": "次", "en": "second"}, "leads": {"yes": "yes", "unknown": "unknown", "no": "no"}},
    ]
    assert "parts" not in questions["fall.1"]


@pytest.mark.parametrize(
    ("parts", "problem"),
    [
        ("{yes: yes, no: no, unknown: next}", "the last part has no next; name an answer"),
        ("{yes: yes, no: no, unknown: yess}", "`yess` is neither an answer nor a later part; did you mean `yes`?"),
        ("{id: a, yes: yes, no: no, unknown: a}", "`a` is not a later part; parts only lead forward"),
        ("{id: no, yes: yes, no: no}", "`no` already means an answer or another part; change this id"),
        ("{yes: yes, no: unknown}", "no part leads to the answer `no`; lead to it"),
        ("{yes: yes, no: no}, {say: W, yes: yes, no: no}", "no part leads to this one; lead to it, or remove it"),
        (
            "{yes: next, no: no}, {yes: yes, no: no}",
            "this part lacks `say`; only the first may take the question's words",
        ),
        ("{yes: yes, unknown: no}", "`parts` lacks the key `no`; add it"),
    ],
)
def test_parts_that_do_not_lead_to_every_answer_are_refused(protocols, parts, problem):
    assert in_parts(protocols, parts).problems() == [f"small/cards/pain.yaml:5: {problem}"]


def test_a_computed_question_has_no_parts(protocols):
    problems = in_parts(protocols, TWO, "computed: {age: 40..}").problems()
    assert problems == ["small/cards/pain.yaml:5: a typed or computed question has no `parts`; remove them"]


@pytest.mark.parametrize(
    ("keys", "parts"),
    [
        ("then: {yes: {level: red}}", 2),
        ("answers: {yes: {ja: 別, en: other}}", 2),
        ("say: {ja: 別, en: other}", 0),
        ("answers: {maybe: W}, then: {maybe: next}", 0),
        ("say: {ja: 別, en: other}, parts: [{yes: yes, no: no}]", 1),
    ],
)
def test_a_headquarters_own_words_or_answers_are_not_hidden_by_the_shipped_parts(protocols, keys, parts):
    in_parts(protocols, TWO).write("hq/hq.yaml", "packs: [small]\n")
    protocols.write("hq/changes/small.yaml", f"changes:\n  - {{row: pain.1, set: {{{keys}}}, why: because}}\n")
    assert len(protocols.pack()["questions"]["pain.1"].get("parts", [])) == parts


def test_a_host_gets_the_parts_with_options_filled_in():
    call = load_protocol("aichi-2009").begin(at=0).answer("responds", "yes", at=1)
    question = call.pick("8", at=2).question
    assert (question.id, question.normal) == ("8.2", "no")
    assert question.parts[0].leads == {"yes": "yes", "unknown": 1, "no": 1}
    assert "90 minutes" in question.parts[0].say["en"]
