"""The report reads most calls without the engine. Here the engine replays them, and the two must agree."""

import random

import pytest

from shirei.call import apply, begin
from shirei.pack import ARREST, LANGUAGES
from shirei.review.course import Courses
from shirei.review.facts import facts_of
from shirei.review.study import Patient
from shirei.review.timing import time_of
from shirei_build.site.review import review_assets
from shirei_build.site.screens import load_words
from shirei_view.review.replay import replay
from shirei_view.review.words import with_words
from shirei_view.voice import Voice
from taken_calls import Live, random_call


def facts(taken):
    pack = taken.call.rules.pack
    return facts_of(pack, Courses(pack), taken.events, personal=False)


def first_arrest(pack, events):
    call = begin(pack)
    for event in events:
        call = apply(call, event)
        if any(passed.visit.card == ARREST for passed in call.triage().passed):
            return event["occurred"]
    return None


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007", "determinant-demo"])
def test_random_calls_read_as_the_engine_has_them_and_can_be_replayed(library, name):
    pack, chance, arrests = library.packs[name], random.Random(name), 0
    courses, words = Courses(pack), with_words(Voice("ja", load_words("interface"), {}), review_assets())
    for number in range(60):
        taken = random_call(pack, chance, trouble=0.4)
        read, call = facts_of(pack, courses, taken.events, personal=False), taken.call
        now = call.triage()
        assert (read.level, read.outcome, read.age) == (now.result.level, call.outcome, call.rules.patient.age)
        assert (set(read.ticked), read.override is not None) == (set(call.ticks), call.overridden)
        assert read.course.began == call.coaching.began
        if any(passed.visit.card == ARREST for passed in now.passed):
            arrests += 1
            assert read.course.recognised == first_arrest(pack, taken.events)
        elif call.coaching.began is None:
            assert read.course.recognised is None
        if number < 20:
            steps = replay(pack, taken.events, words._replace(language=LANGUAGES[number % 2]), personal=False).steps
            assert "090-" not in str(steps)
            assert not any("{" in step.words for step in steps)
    assert arrests


def test_an_arrest_that_was_a_slip_of_the_finger_is_not_counted(pack):
    taken = Live(pack).answer("responds=no").at(5).answer("breathing=no")
    assert facts(taken).course.recognised == taken.start + 5000
    assert facts(taken.do("corrected", question="breathing", answer="yes")).course.recognised is None


def test_a_clock_that_went_back_gives_no_time(pack):
    call = facts(Live(pack).at(60).answer("responds=yes").at(20).send().close())
    assert time_of(Patient([call], call, pack), "dispatch") == "impossible"
