"""What a reader is told, for changes small enough to work out by eye."""

import copy
import re

import pytest

from shirei._analysis.diff import product_graph
from shirei._analysis.diff.changes import CompareError, compare
from support.drafts import CPR, W, ask, card, rule, write
from support.version_pairs import headings, named, reported, version, words


@pytest.fixture
def pack(protocols):
    return lambda *rows, **more: named(write(protocols, {"a": card(*rows, **more), "b": card(ask("b.1"))}))


def test_changes_are_grouped_by_cause_with_downgrades_first_and_the_gravest_of_them_first(pack):
    old = pack(ask("more"), ask("police", {"actions": "police"}), ask("less", {"level": "amber"}), ask("cpr", CPR))
    new = pack(ask("more", {"actions": "doctor"}), ask("police"), ask("less", {"level": "yellow"}), ask("cpr", CPR))
    part = reported(old, new)
    assert headings(part) == [
        ("down", "Rule changed: a › less (less)", ["amber → yellow"]),
        ("down", "Rule changed: a › police (police)", ["No longer given: police"]),
        ("up", "Rule changed: a › more (more)", ["Now given: doctor"]),
    ]
    group = part.sections[0].groups[0]
    assert group.notes[1:] == [("Answer", "yes"), ("Rule before", "amber"), ("Rule after", "yellow")]
    assert group.lines[0].notes == [
        ("First card", "a"),
        ("Shortest call", "Age unknown; card “a”; less: yes; all else normal"),
    ]
    assert group.lines[0].results == [("Before", "amber"), ("After", "yellow")]


def test_a_moved_age_limit_names_exactly_the_patients_between(pack):
    old, new = (pack(rule("old", {"level": "amber"}, when={"age": f"{n}..", "sex": "male"})) for n in (40, 65))
    [line] = reported(old, new).sections[0].groups[0].lines
    assert line.notes[0] == ("Patients", "Male or sex unknown, aged 40 to 64")
    assert line.notes[-1][1].startswith("Age 40;")


def test_a_change_of_text_that_changes_no_result_is_no_change(pack):
    old, new = pack(ask("one", {"level": "amber"})), pack(ask("one", [{"level": "amber"}, {"level": "yellow"}]))
    assert old["hash"] != new["hash"]
    assert compare(version(old), version(new)).changes == []


def test_wording_is_listed_apart_even_when_only_the_other_language_changed(pack):
    old = pack(ask("one", {"level": "amber"}))
    new = pack(ask("one", {"level": "amber", "instruct": words("sit")}, say={**W, "ja": "別の語"}))
    part = reported(old, new)
    assert (headings(part), part.structure) == ([], [])
    assert part.wording == [
        ("a › one: instruction to the caller", "", "sit"),
        ("a › one: words to say (in Japanese)", "語", "別の語"),
    ]


def test_a_new_question_is_listed_once_though_it_changes_no_result(pack):
    part = reported(pack(ask("one")), pack(ask("one"), ask("two")))
    assert (headings(part), part.wording, part.structure) == ([], [], [("Question “a › two”", "", "asked")])


def test_losing_the_nurse_line_to_a_higher_level_is_no_downgrade(pack):
    low = {"level": "green", "actions": "nurse_line"}
    part = reported(pack(ask("one", low)), pack(ask("one", low | {"level": "amber"})))
    assert [(direction, lines) for direction, _, lines in headings(part)] == [
        ("other", ["No longer given: nurse_line"]),
        ("up", ["green → amber"]),
    ]


def test_a_lower_medical_code_is_a_downgrade_even_beside_a_higher_level(pack):
    part = reported(pack(ask("one", {"level": "amber"})), pack(ask("one", [{"level": "rescue"}, {"level": "yellow"}])))
    assert ("down", ["amber → rescue + yellow"]) in [(direction, lines) for direction, _, lines in headings(part)]


def test_a_setting_is_the_cause_of_what_it_guards(pack):
    same = pack(ask("one", {"level": "amber", "safeguard": "guard"}))
    part = reported(same, same, guard=False)
    assert headings(part) == [("down", "Turned off: word", ["amber → green"])]


def test_a_removed_card_is_taken_as_no_card_fits(protocols):
    cards = {"a": card(ask("one", CPR)), "b": card(ask("b.1"))}
    old, new = named(write(protocols, cards)), named(write(protocols, {"b": cards["b"]}))
    [(direction, title, lines), *_] = headings(reported(old, new))
    assert (direction, title) == ("down", "Card removed: a")
    assert lines == ["red → amber; No longer given: first aid “word”"]


def test_a_script_with_other_steps_changes_every_call_that_opens_it(pack):
    old = pack(ask("one"))
    new = copy.deepcopy(old) | {"hash": "other"}
    new["scripts"]["cpr"]["steps"]["push"]["beat"] = True
    [group] = reported(old, new).sections[1].groups
    assert [label for label, _ in group.notes] == ["Rule before", "Rule after"]
    assert group.notes[0][1] != group.notes[1][1]
    assert group.lines[0].notes[-1] == ("Shortest call", "Age unknown; stopped: yes")


def test_a_step_is_named_by_its_number_in_the_book_and_not_by_its_place_in_the_file(pack):
    old = pack(ask("one"))
    new = copy.deepcopy(old) | {"hash": "other"}
    steps = new["scripts"]["cpr"]["steps"]
    new["scripts"]["cpr"]["steps"] = {"unused": steps["push"] | {"id": "unused"}, **steps}
    steps["push"]["beat"] = True
    part = reported(old, new)
    [group] = part.sections[1].groups
    assert [re.match(r"Step (\*?\d+)", words)[1] for _, words in group.notes] == ["2", "2", "*1"]
    assert [edit.where.partition(" of ")[0] for edit in part.structure] == ["Step *1"]


def test_too_many_states_is_an_error_and_never_a_partial_list(pack, monkeypatch):
    monkeypatch.setattr(product_graph, "MOST_NODES", 10)
    with pytest.raises(CompareError, match="nothing is listed"):
        reported(pack(ask("one", CPR)), pack(ask("one")))
