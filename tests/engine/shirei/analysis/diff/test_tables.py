"""The comparison where packs have red flags, signs, floors and a waiting script."""

import copy
from random import Random

import pytest

from shirei._analysis.diff.changes import compare
from support.drafts import W, ask, card, write
from support.exports import Taken
from support.version_pairs import backtested, differences, every_call, headings, listed, named, reported, version

FLAGS = """\
flags:
  grave: {label: W, say: W, about: W, tier: emergency, basis: m1}
  slight: {label: W, say: W, about: W, tier: urgent, basis: m1}
  infant: {label: W, say: W, about: W, tier: urgent, basis: m1, when: {age: ..2m}}
  hot: {label: W, say: W, about: W, tier: urgent, basis: m1, script: cool}
"""
SIGNS = """\
signs:
  responsive: {label: W}
  breathes_normally: {label: W}
  breathes_abnormally: {label: W}
  choking: {label: W, script: choking}
  heat: {label: W, script: cool}
"""
SCRIPTS = {
    "cpr": """\
        resuscitation: true
        steps:
          - {id: check, say: W, basis: procedure, end: true, route: [{when: {sign: [unresponsive, cpr]}, go: push}]}
          - {id: push, say: W, basis: procedure, end: true, sign: arrest}
        """,
    "choking": """\
        urgent: true
        steps:
          - id: slap
            route:
              - {when: {sign: [unresponsive, breathes_normally]}, go: cpr.check}
              - {when: {sign: unresponsive}, go: cpr.push}
            say: W
            basis: procedure
            end: true
        """,
    "cool": "urgent: true\nsteps: [{id: shade, say: W, basis: procedure, end: true}]",
    "waiting": "fallback: true\nsteps: [{id: rest, say: W, basis: procedure, end: true}]",
}
GUARDS = ("finish_card", "red_flags", "first_aid", "floors", "guard")
LIMP = {"sign": "unresponsive", "level": "yellow"}


@pytest.fixture
def pack(protocols):
    protocols.write("first-aid-sources.yaml", "sources: {m1: {title: A page, url: 'https://example.org/'}}")
    protocols.write("red-flags.yaml", FLAGS)
    protocols.write("signs.yaml", SIGNS)
    for name, text in SCRIPTS.items():
        protocols.write(f"scripts/{name}.yaml", f"id: {name}\ntitle: W\n" + text.replace("\n        ", "\n").lstrip())

    def pack(**head):
        cards = {
            "a": card(ask("a.1", {"level": "amber"}), ask("a.2", {"go": "index"})),
            "b": card(ask("b.1"), ask("b.2", LIMP), ask("b.3"), default="yellow"),
            "c": card(ask("c.1", {"level": "green", "go": "b"}, {"actions": "nurse_line"})),
        }
        tables = {
            "safeguards": {name: {"label": W, "about": W} for name in GUARDS},
            "tiers": {"emergency": {"level": "amber"}, "urgent": {"level": "yellow", "actions": "doctor"}},
            "red_flags": {"grave": {"cards": "a"}, "slight": {"cards": ["a", "c"]}, "hot": {"cards": "c"}},
            "signs": {
                "choking": {"answers": {"b.1": "yes"}},
                "breathes_abnormally": {"answers": {"b.3": "yes"}, "safeguard": "guard"},
            },
            "waiting": {"unless": "nurse_line"},
            "floors": {"defaults": True},
        }
        return named(write(protocols, cards, **tables | head))

    return pack


CHANGES = {
    "flags off": ({}, {"red_flags": False}),
    "first aid off": ({}, {"first_aid": False}),
    "floors off": ({}, {"floors": False}),
    "a report unheard": ({}, {"guard": False}),
    "one flag off": ({}, {"flag_grave": False}),
    "a flag moved": ({"red_flags": {"grave": {"cards": "a", "answers": {"a.2": "yes"}}, "slight": {"cards": "b"}}}, {}),
    "a sign moved": ({"signs": {"heat": {"cards": "b"}, "choking": {"answers": {"b.3": "yes"}}}}, {}),
    "no waiting at a level": ({"waiting": {"unless": "green"}}, {}),
}


@pytest.mark.parametrize("change", CHANGES)
def test_it_lists_what_random_whole_calls_show_in_either_direction(pack, change):
    head, options = CHANGES[change]
    versions, random = [version(pack()), version(pack(**head), **options)], Random(0)

    def one_way(ways):
        return ways and random.choices(ways, [0.1 if taps > 1 else 1 for *_, taps in ways])

    for pair in (versions, versions[::-1]):
        comparison = compare(*pair)
        patient = comparison.changes[0].patient
        calls = [call for _ in range(120) for call in every_call(pair, patient, one_way)]
        found = {(first, *difference) for first, _, both in calls for difference in differences(both)}
        assert found
        assert found <= listed(comparison, patient)


def test_a_flag_that_is_turned_off_is_the_cause_and_giving_way_to_its_script_is_no_loss(pack):
    same = pack()
    [(direction, title, lines)] = headings(reported(same, same, flag_hot=False))[:1]
    assert (direction, title) == ("down", "Turned off: Red flag: word")
    assert any("yellow → green" in line for line in lines)
    changes = compare(version(same), version(same, flag_hot=False)).changes
    assert {change.kind.aspect.name for change in changes if change.kind.aspect.kind == "script"} == {"cool"}


def test_a_flag_that_a_known_age_decides_names_the_infants_and_is_listed_as_added(pack):
    part = reported(pack(red_flags={}), pack(red_flags={"infant": {"cards": "a", "age_decides": True}}))
    lines = [line for section in part.sections for group in section.groups for line in group.lines]
    assert ("Patients", "under 3 months or age unknown") in lines[0].notes
    assert (
        "Red flag “word”",
        "",
        "Urgent; Cards: a; A known age decides, and it is then not asked.",
    ) in part.structure


def test_a_floor_a_sign_and_the_waiting_script_are_listed_with_the_calls_that_they_change(pack):
    part = reported(pack(), pack(floors={}, waiting={"unless": "green"}, signs={"choking": {"cards": "b"}}))
    assert {
        ("Defaults that still count as a floor", "Cards: a, b, c", ""),
        (
            "The script that ends a call with no other first aid",
            "waiting (except for nurse_line)",
            "waiting (except for green)",
        ),
        ("Sign “word”", "Answers: b.1=yes; first aid “choking”", "Cards: b; first aid “choking”"),
    } <= set(part.structure)
    assert any(
        "b.default" in title and "yellow → green" in lines
        for direction, title, lines in headings(part)
        if direction == "down"
    )


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"ages": [(16, None)]}, "For: 16 or older"),
        ({"again": 30}, "Ask again every 30 seconds"),
        ({"newborn": True}, "For the baby just born"),
        ({"before_cpr": "safety"}, "May come before CPR: safety"),
        ({"lasts": True}, "Said afresh if the age turns out not to fit"),
    ],
)
def test_a_new_key_on_a_step_of_the_waiting_script_changes_the_calls_that_end_with_it(pack, keys, words):
    old = pack()
    new = copy.deepcopy(old) | {"hash": "other"}
    new["scripts"]["waiting"]["steps"]["rest"] |= keys
    [group] = reported(old, new).sections[1].groups
    assert [words in text for _, text in group.notes] == [False, True]
    assert group.lines[0].notes[-1] == ("Shortest call", "Age unknown; card “No card fits”; all else normal")


def test_a_mistaken_start_of_compressions_is_withdrawn_when_the_call_is_taken_again(pack, protocols):
    """Sudden collapse leaves compressions that are under way alone, and closes the script of those that are not."""
    pack()
    protocols.edit("scripts/cool.yaml", "end: true", "choices: {pushing: {label: W, began: true, go: shade}}")
    protocols.edit("scripts/cool.yaml", "urgent: true", "resuscitation: true")
    old = protocols.pack()
    new = copy.deepcopy(old) | {"hash": "other"}
    new["scripts"]["cool"]["steps"]["shade"]["again"] = 30

    def way(*, withdrawn):
        call = Taken(old).do("script_opened", script="cool")
        call.do("script_stepped", script="cool", step="shade", choice="pushing")
        if withdrawn:
            call.do("began_corrected", since=call.events[-1]["occurred"])
        [(_, verdict)] = backtested([version(old), version(new)], call.do("collapsed", assessment=0)).calls
        return verdict.way

    assert (way(withdrawn=False), way(withdrawn=True)) == ("other", "same")
