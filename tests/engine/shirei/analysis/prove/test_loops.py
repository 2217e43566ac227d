from shirei._analysis.prove.proof import prove
from support.drafts import ask, card, failures, results, rule, the_failure, write


def test_twins_that_leave_an_age_to_neither_fail(protocols):
    cards = {"a": card(ask("a.1"), ages="16..", otherwise="b"), "b": card(ask("b.1"), ages="..14", otherwise="a")}
    pack = write(protocols, cards)
    first, second = failures(pack)
    assert first.message == "card a (word) sends age 15 to card b, which sends it away again"
    assert [results(pack, each)[0]["cards"] for each in (first, second)] == [["b"], ["a"]]


def test_cards_that_jump_to_each_other_whatever_is_answered_fail(protocols):
    cards = {"a": card(rule("a.1", {"go": "b"})), "b": card(ask("b.1", {"go": "a"}, {"go": "a"}))}
    failure, result = the_failure(write(protocols, cards), "loop")
    assert failure.message == "the cards jump in a circle, a → b → a, whatever is answered"
    assert result["cards"] == ["a", "b"]


def test_a_card_that_always_jumps_to_itself_fails(protocols):
    assert the_failure(write(protocols, {"a": card(rule("a.1", {"go": "a"}))}), "loop")[0].places == ("a",)


def test_a_circle_that_only_some_ages_go_round_fails(protocols):
    cards = {
        "a": card(rule("a.1", {"go": "b"}, when={"age": "..16"})),
        "b": card(rule("b.1", {"go": "a"}, when={"age": "16.."})),
    }
    the_failure(write(protocols, cards), "loop")


def test_a_circle_that_takes_certain_answers_is_a_warning(protocols):
    pack = write(protocols, {"a": card(ask("a.1", {"go": "b"})), "b": card(ask("b.1", {"go": "a"}))})
    report = prove(pack, {})
    [warning] = report.warnings
    assert (report.failures, warning.kind, warning.places) == ([], "jump back", ("a", "b"))
    assert warning.examples[0].case["answers"] == {"a.1": "yes", "b.1": "yes"}


def test_two_ways_to_one_card_are_no_circle(protocols):
    cards = {"a": card(ask("a.1", {"go": "b"}), ask("a.2", {"go": "b"})), "b": card(ask("b.1"))}
    report = prove(write(protocols, cards), {})
    assert (report.failures, report.warnings) == ([], [])
