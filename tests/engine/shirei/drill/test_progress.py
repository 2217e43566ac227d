from collections import Counter

from shirei._drill.progress import least_known, mastery_of, next_drill

CARDS = ["a", "b", "c", "d", "e", "f"]
WRITTEN = [{"id": f"{card}{n}", "card": card} for card in "abc" for n in (1, 2)]


def attempt(drill, passed):
    return {"drill": drill, "card": drill[0], "passed": passed}


def train(count, passes):
    """What comes up for a trainee who passes a drill if `passes(drill, position)`."""
    attempts = []
    for position in range(count):
        chosen = next_drill(CARDS, WRITTEN, attempts)
        name = f"{chosen}/1" if isinstance(chosen, str) else chosen["id"]
        attempts.append(attempt(name, passes(name, position)))
    return [each["drill"] for each in attempts]


def test_scenarios_come_first_with_their_cards_apart_and_then_the_other_cards():
    assert train(9, lambda *_: True) == ["a1", "b1", "c1", "a2", "b2", "c2", "d/1", "e/1", "f/1"]


def test_a_failed_drill_returns_after_two_others():
    assert train(4, lambda _, position: position > 0) == ["a1", "b1", "c1", "a1"]


def test_a_weak_card_comes_up_more_than_twice_as_often_as_any_other():
    counts = Counter(name[0] for name in train(90, lambda name, _: name[0] != "e"))
    assert set(counts) == set(CARDS)
    assert counts.pop("e") > 2 * max(counts.values())


def test_each_pass_in_a_row_doubles_the_gap_and_a_failure_resets_it():
    def overdue(*results):
        return mastery_of([*(attempt("a1", each) for each in results), *[attempt("b1", True)] * 16])["a"].overdue

    assert [overdue(True), overdue(True, True), overdue(True, True, False)] == [2, 1, 8]


def test_within_a_card_the_failed_drill_comes_first_then_the_untried_then_the_oldest():
    drills = [{"id": name} for name in ("a/1", "a/2", "a/3")]
    assert least_known(drills, [attempt("a/1", True), attempt("a/3", False)])["id"] == "a/3"
    assert least_known(drills, [attempt("a/1", True), attempt("a/3", True)])["id"] == "a/2"
    assert least_known(drills, [attempt(name, True) for name in ("a/2", "a/1", "a/3")])["id"] == "a/2"


def test_a_card_shows_how_many_of_its_drills_were_passed():
    mastery = mastery_of([attempt("a1", True), attempt("a2", False), attempt("a1", True)])["a"]
    assert (mastery.passes, mastery.tries) == (2, 3)
