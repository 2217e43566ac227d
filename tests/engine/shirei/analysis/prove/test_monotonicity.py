import pytest

from shirei._analysis.explorer import search
from shirei._analysis.prove.proof import prove
from support.drafts import CPR, ask, card, gives_less, results, write

COMPARED = ("unknown", "worse answer", "greater age")


def warnings(pack):
    found = prove(pack, {}).warnings
    assert all(gives_less(pack, *results(pack, warning)) for warning in found)
    return {warning.kind: warning for warning in found}


def test_a_card_on_which_worse_only_adds_has_no_warning(protocols):
    rows = [ask("a.1", CPR), ask("a.2", {"level": "amber"}, when={"age": "40.."}), ask("a.3", {"actions": "police"})]
    assert warnings(write(protocols, {"a": card(*rows)})) == {}


def test_unknown_that_gives_less_than_the_normal_answer_is_listed(protocols):
    rows = [ask("a.1", unknown={"level": "green"}), ask("a.2", unknown={"level": "green"})]
    [warning] = warnings(write(protocols, {"a": card(*rows, default="amber")})).values()
    assert warning.message == "card a (word): unknown at a.1, a.2 can give less than the normal answer"


def test_a_worse_answer_that_loses_a_question_is_listed_only_where_it_does(protocols):
    cards = {"a": card(ask("a.1", {"go": "b"}), ask("a.2", {"actions": "police"})), "b": card()}
    warning = warnings(write(protocols, cards))["worse answer"]
    assert (warning.places, warning.settings) == (("a.1 yes",), ("as published",))


def test_a_finding_that_gives_less_than_unknown_is_one_warning_for_the_whole_pack(protocols):
    cards = {name: card(ask(f"{name}.1", {"level": "yellow"}, unknown={"level": "amber"})) for name in "ab"}
    pack = write(protocols, cards)
    [warning] = prove(pack, {}).warnings
    assert warning.message == 'a finding can give less than "unknown" to the same question: a.1 yes, b.1 yes'
    assert [result["level"] for result in results(pack, warning)] == ["yellow", "amber"]
    apart = prove(pack, {}, apart=True).warnings
    assert [(each.card, each.examples[0].case["answers"]) for each in apart] == [
        ("a", {"a.1": "yes"}),
        ("b", {"b.1": "yes"}),
    ]


def test_a_place_is_named_only_with_the_settings_in_which_it_gives_less(protocols):
    guarded = [{"level": "green"}, {"floor": "amber", "safeguard": "guard"}]
    pack = write(protocols, {"a": card(ask("a.1", {"level": "green"}), ask("a.2", guarded), default="amber")})
    assert [(warning.places, warning.settings) for warning in prove(pack, {}).warnings] == [
        (("a.1 yes",), ("as configured", "as published")),
        (("a.2 yes",), ("as published",)),
    ]


def test_a_greater_age_that_gives_less_is_shown_beside_the_year_before(protocols):
    warning = warnings(write(protocols, {"a": card(ask("a.1", {"level": "amber"}, when={"age": "..64"}))}))[
        "greater age"
    ]
    assert [example.case["age"] for example in warning.examples] == [65, 64]


def test_an_unknown_age_or_sex_that_gives_less_is_listed(protocols):
    rows = [
        ask("old", {"level": "amber"}, computed={"age": "40.."}),
        ask("a.1", {"level": "green"}, when={"sex": "female"}),
    ]
    found = prove(write(protocols, {"a": card(*rows, default="yellow")}), {}).warnings
    assert {place for warning in found if warning.kind == "unknown" for place in warning.places} == {"age", "sex"}


def test_twins_are_compared_by_their_defaults_and_not_by_their_different_questions(protocols):
    adult = card(ask("a.1", {"level": "amber"}), ages="16..", otherwise="b")
    child = card(ask("b.1", {"level": "amber"}), ages="..15", otherwise="a")
    assert warnings(write(protocols, {"a": adult, "b": child})) == {}
    child["default"] = {"level": "yellow"}
    assert warnings(write(protocols, {"a": adult, "b": child}))["greater age"].places == ("16",)


def test_a_list_that_cannot_be_finished_says_so(protocols, monkeypatch):
    rows = [ask(f"a.{n}", {"level": "green"}) for n in range(30)]
    pack = write(protocols, {"a": card(*rows, default="amber")})
    monkeypatch.setattr(search, "MOST_KEYS", 300)
    report = prove(pack, {})
    assert (report.failures, [(w.kind, w.card) for w in report.warnings]) == ([], [("incomplete", "a")])


@pytest.mark.parametrize("name", ["fdma-v3", "fdma-2014"])
def test_the_known_holes_in_the_published_fdma_cards_are_found(reports, name):
    found = {(w.kind, w.card): w for w in reports[name].warnings if w.settings == ("as published",)}
    assert set(found["unknown", "dyspnea"].places) == {"breathing", "sweat", "color", "speech"}
    for pain in ("back_pain", "low_back_pain", "abdominal_pain"):
        assert found["greater age", pain].places == ("65",)
    assert "back_pain.1 yes" in found["worse answer", "back_pain"].places
    assert "dizziness.2 yes" in found["worse answer", None].places


def test_every_comparison_in_the_shipped_packs_is_borne_out_by_its_cases(library, reports):
    compared = [(name, w) for name, report in reports.items() for w in report.warnings if w.kind in COMPARED]
    assert len(compared) > 50
    for name, warning in compared:
        assert gives_less(library.packs[name], *results(library.packs[name], warning)), warning.message
