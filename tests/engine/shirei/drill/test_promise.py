"""The marking's promise: the wrong help, to the wrong place or for the wrong patient, never passes.

A right call passes however it is written. test_intake.py has more spellings.
"""

import copy

import pytest

from shirei._drill.generate import generate
from shirei._drill.playback import model_call
from shirei._drill.run import reference_run
from shirei._numerals import as_kanji

PACKS = ("aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007")
FULL_WIDTH = str.maketrans("0123456789-", "０１２３４５６７８９－")


@pytest.fixture(autouse=True)
def one_reference_run_for_each_patient(monkeypatch):
    runs = {}

    def remembered(pack, options, book, drill, picks=None):
        key = repr((drill["id"], drill["age"], drill["sex"], picks))
        return runs.get(key) or runs.setdefault(key, reference_run(pack, options, book, drill, picks))

    for module in ("debrief", "playback"):
        monkeypatch.setattr(f"shirei._drill.{module}.reference_run", remembered)


def as_the_model_does(taken, language):
    for step in model_call(taken.pack, {}, taken.book, taken.drill, language):
        for event in step.events:
            taken.do(event["type"], **event["data"])
    return taken


def fork(taken, *events):
    other = copy.copy(taken)
    other.events = [*taken.events]
    for kind, data in events:
        other.do(kind, **data)
    return other


def noted(**fields):
    return [("noted", {"field": field, "text": text}) for field, text in fields.items()]


def mistakes(taken):
    """Each as the miss that names it, its events, and how the call is ended."""
    drill, call = taken.drill, taken.run.call
    yield "place_empty", noted(place=""), "ambulance"
    yield "place_wrong", noted(place="旭町7丁目9番"), "ambulance"
    yield "place", noted(place_confirmed=""), "ambulance"
    if drill["age"] is not None:
        yield "age_wrong", noted(age_unit="", age=str(int(drill["age"]) + 10)), "ambulance"
    yield "sex_wrong", noted(sex={"male": "female", "female": "male"}[drill["sex"]]), "ambulance"
    yield "type", [("classified", {"incident": "fire"})], "fire"
    yield "enquiry", [], "other"
    yield "sent_needlessly", [("ticked", {"item": "incident:fire"})], "ambulance"
    if "helicopter" not in call.ticks:
        yield "sent_needlessly", [("notified", {"who": "helicopter"})], "ambulance"
        if "helicopter" in taken.pack["actions"]:
            added, sent = ("overridden", {"add": "helicopter"}), ("ticked", {"item": "helicopter"})
            yield "action_needless", [added, sent], "ambulance"
            yield "sent_needlessly", [added, sent, ("override_cleared", {})], "ambulance"


def rewritten(taken):
    age, place = taken.drill["age"], taken.run.call.fields["place"]
    words = "不明" if age is None else f"{as_kanji(int(age))}歳" if age >= 2 else f"生後{int(age * 12)}か月"
    return noted(age_unit="", age=words, place=f"みどり市 {place.translate(FULL_WIDTH)}")


def check(taken):
    name = taken.drill["id"]
    found = fork(taken).end()
    assert found.misses == [], name
    assert all(ours and theirs for ours, theirs in found.rows), name
    assert fork(taken, *rewritten(taken)).end().misses == [], name
    for kind, events, outcome in mistakes(taken):
        found = fork(taken, *events).end(outcome)
        assert not found.passed, (name, kind)
        assert kind in [miss.kind for miss in found.misses], (name, kind)


@pytest.mark.slow
@pytest.mark.parametrize("pack", PACKS)
def test_the_model_call_of_every_scenario_passes_and_each_mistake_fails_by_name(books, trainee, pack):
    for number, drill in enumerate(books[pack]["drills"]):
        check(as_the_model_does(trainee(drill, pack), ("ja", "en")[number % 2]))
        assert not trainee(drill, pack).intake().send().end().passed


def test_so_does_that_of_a_generated_drill(pack, books, trainee):
    for drill in generate(pack, {}, books["aichi-2009"], "11"):
        check(as_the_model_does(trainee(drill), "ja"))


def test_a_mistyped_age_is_named_first_and_not_as_questions_left_unasked(trainee):
    taken = trainee("heart-attack-as-indigestion").intake().do("noted", field="age", text="6")
    taken.answer("responds=yes").do("picked", card="17")
    while row := taken.run.call.triage().row:
        taken.answer(f"{row['ask']}={taken.run.caller.asked(row['question']).answer}")
    kinds = [miss.kind for miss in taken.send().end().misses]
    assert kinds[:2] == ["age_wrong", "under"]
    assert "unasked" not in kinds


@pytest.mark.parametrize(
    ("drill", "fields", "kinds", "passed"),
    [
        ("sudden-headache", {"age": "4o"}, ["age_unreadable"], False),
        ("sudden-headache", {"age": "", "sex": "unknown"}, ["age", "sex"], True),
        ("sudden-headache", {"age": "不明"}, ["age"], True),
        ("stroke-as-dizziness", {"age": "70代"}, [], True),
        ("age-comes-late", {"age_unit": "months", "age": "3"}, ["age_wrong"], False),
        ("age-comes-late", {"age": "2"}, ["late_age"], False),
        ("age-comes-late", {"age": "80"}, ["age_wrong"], False),
    ],
)
def test_an_age_that_is_blank_rough_or_unreadable_is_named_as_that(trainee, drill, fields, kinds, passed):
    found = fork(as_the_model_does(trainee(drill), "ja"), *noted(age_unit=""), *noted(**fields)).end()
    assert ([miss.kind for miss in found.misses if "age" in miss.kind or "sex" in miss.kind], found.passed) == (
        kinds,
        passed,
    )


def test_a_type_that_fits_the_scenario_passes(trainee):
    def ended(drill, incident, outcome):
        taken = trainee(drill).faultlessly().send().do("classified", incident=incident)
        return taken.do("ticked", item=f"incident:{incident}").end(outcome).passed

    assert ended("driver-trapped", "rescue", "rescue")
    assert ended("driver-trapped", "traffic", "ambulance")
    assert not ended("sudden-headache", "traffic", "ambulance")
