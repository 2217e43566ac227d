"""What the caller says, on the right card and off it."""

import pytest

from shirei._drill.course import right_way
from shirei._triage.pack import LANGUAGES, answer_ids

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")
HARD = {
    "gasping-as-snoring",
    "seizure-that-is-an-arrest",
    "stroke-as-dizziness",
    "caller-cannot-see",
    "collapse-in-mid-call",
}


def heard(reply):
    return reply.answer, " ".join(words["en"] for words in reply.says)


@pytest.mark.parametrize("name", PACKS)
def test_each_pack_has_thirty_scenarios_with_the_hard_ones_among_them(books, name):
    ids = {drill["id"] for drill in books[name]["drills"]}
    assert len(ids) >= 30
    assert ids >= HARD


@pytest.mark.parametrize("name", PACKS)
def test_the_right_way_has_words_of_its_own_at_every_turn_and_ends_where_the_script_waits(library, books, name):
    pack, book = library.packs[name], books[name]
    for drill in book["drills"]:
        right = right_way(pack, {}, book, drill)
        for move in (move for move in right.moves if move.reply):
            question = pack["questions"].get(pack["question_ids"].get(move.event["data"].get("question")))
            assert move.reply.says, (drill["id"], move.event)
            if question and not question["observe"]:
                assert move.reply.says != [book["lines"]["nothing"]], (drill["id"], move.event)
        now = right.call.triage()
        assert now.phase in ("done", "ended")
        assert now.shown is None or now.shown.step["end"], drill["id"]


@pytest.mark.parametrize("name", PACKS)
def test_every_caller_can_answer_every_question_and_step_and_never_with_a_label(library, books, trainee, name):
    pack = library.packs[name]
    steps = [step for script in pack["scripts"].values() for step in script["steps"].values() if step["choices"]]
    for drill in books[name]["drills"]:
        caller = trainee(drill, name).course.caller
        for asked, question in pack["questions"].items():
            reply = caller.asked(asked)
            assert reply.says
            assert reply.answer in ([None] if question["free_text"] else answer_ids(question))
            labels = {label[language] for label in question["answers"].values() for language in LANGUAGES}
            assert not labels & {words[language].rstrip("。.") for words in reply.says for language in LANGUAGES}
        for step in steps:
            reply = caller.told(step)
            assert reply.answer in (None, *step["choices"])


def test_the_same_gasp_is_the_finding_that_each_pack_has_for_it(trainee):
    replies = [trainee("gasping-as-snoring", name).course.caller.asked("breathing") for name in PACKS]
    assert [reply.answer for reply in replies] == ["no", "agonal", "agonal", "no"]
    assert all(heard(reply)[1].startswith("Oh, he's breathing.") for reply in replies)


def test_on_a_wrong_card_the_caller_is_still_the_same_person(trainee):
    caller = trainee("stroke-as-dizziness").course.caller
    assert heard(caller.asked("19.6"))[0] == "yes"
    assert "slid straight out of her left hand" in heard(caller.asked("19.6"))[1]
    assert heard(caller.asked("3.5")) == ("no", "It wasn't a snake.")


def test_a_question_of_two_parts_needs_both(trainee):
    assert trainee("heart-attack-as-indigestion").course.caller.asked("11.2").answer == "yes"
    sweating_only = trainee("asthma-at-night").course.caller.asked("11.2")
    assert heard(sweating_only) == ("no", "Nothing wrong around the chest, I'm told.")


def test_nobody_reports_what_an_unresponsive_patient_feels(trainee):
    reply = trainee("diabetic-will-not-wake").course.caller.asked("15.3")
    assert heard(reply) == ("unknown", "I can't get an answer to that.")


def test_a_caller_who_cannot_see_knows_only_what_is_stated(trainee):
    caller = trainee("caller-cannot-see", "fdma-v3").course.caller
    answers = {name: caller.asked(name).answer for name in ("can_see", "breathing", "sweat", "melena.1")}
    assert answers == {"can_see": "no", "breathing": "unknown", "sweat": "unknown", "melena.1": "unknown"}


def test_the_patient_collapses_once_any_card_is_under_way_and_the_replies_change(trainee):
    taken = trainee("collapse-in-mid-call").answer("responds=yes").do("picked", card="15")
    assert not taken.course.crying_out
    assert taken.answer("15.3=no").course.crying_out
    assert not taken.do("collapsed").course.crying_out
    assert taken.course.caller.asked("responds").answer == "no"
