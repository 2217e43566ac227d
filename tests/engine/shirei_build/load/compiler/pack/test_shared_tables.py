"""signs.yaml, red-flags.yaml, the keys of pack.yaml that use them, and the keys of scripts that go with them."""

import pytest

from shirei._calls.cases import take_case
from support.tables import add_tables

PACK, SIGNS, FLAGS, BURN = "small/pack.yaml", "signs.yaml", "red-flags.yaml", "scripts/burn.yaml"


@pytest.fixture
def tables(protocols):
    add_tables(protocols)
    return protocols


def result(protocols, answers, card="pain"):
    library = protocols.load()
    case = {"pack": "small", "cards": [card], "answers": answers, "rest": "normal"}
    return take_case(library.packs, case | {"options": library.hq["options"]["small"]}).triage().result


def test_a_flag_raises_a_sign_opens_its_script_and_any_other_call_waits(tables):
    assert [result(tables, {"flag.faint": answer}).level for answer in ("yes", "no")] == ["amber", "green"]
    assert [list(result(tables, {}, card).scripts) for card in ("pain", "fall")] == [["burn"], ["waiting"]]


@pytest.mark.parametrize("off", ["flag_faint", "red_flags", "safeguards"])
def test_a_headquarters_turns_a_flag_off(tables, off):
    tables.write("hq/hq.yaml", f"packs: [small]\noptions: {{small: {{{off}: false}}}}\n")
    assert result(tables, {"flag.faint": "yes"}).level == "green"


@pytest.mark.parametrize(("settings", "step"), [("{}", "cool"), ("{gel: true}", "gel")])
def test_a_scripts_option_is_off_until_a_headquarters_turns_it_on(tables, settings, step):
    tables.edit(BURN, "cool,", "cool, route: [{when: {option: gel}, go: gel}],")
    tables.edit(
        BURN, "}]\n", "}, {id: gel, say: W, basis: procedure, end: true}]\noptions: {gel: {label: W, about: W}}"
    )
    tables.write("hq/hq.yaml", f"packs: [small]\noptions: {{small: {settings}}}\n")
    library = tables.load()
    case = {"pack": "small", "cards": ["pain"], "rest": "normal", "options": library.hq["options"]["small"]}
    assert take_case(library.packs, case).triage().shown.at == ("burn", step)


@pytest.mark.parametrize("change", ["remove: fall.1", "remove: pain.2"])
def test_a_headquarters_may_remove_a_row_that_a_place_names(tables, change):
    tables.write("hq/hq.yaml", "packs: [small]\n")
    tables.write("hq/changes/small.yaml", f"changes: [{{{change}, why: x}}]")
    assert result(tables, {"flag.faint": "yes"}).level == "amber"


@pytest.mark.parametrize(
    ("file", "old", "new", "problem"),
    [
        (PACK, "{faint: {", "{feint: {", "there is no red flag `feint`; did you mean `faint`?"),
        (PACK, "{cards: pain, ", "{cards: pan, ", "there is no card `pan`; did you mean `pain`?"),
        (PACK, "{cards: pain, ", "{", "`faint` lacks the key `cards`; add it"),
        (PACK, "{fall.1: yes}", "{fall.2: yes}", "there is no question `fall.2`; did you mean `fall.1`?"),
        (PACK, "{fall.1: yes}", "{fall.1: yess}", "fall.1 has no answer `yess`; did you mean `yes`?"),
        (PACK, "{cards: pain, ", "{cards: pain, age_decides: true, ", "`age_decides` needs a flag with an age limit"),
        (PACK, "tiers:", "#tiers:", "say under `tiers` what `emergency` and `urgent` give in this pack"),
        (PACK, ", urgent: {actions: helicopter}", "", "`tiers` lacks the key `urgent`; add it"),
        (PACK, "emergency: {level: amber}", "emergency: {level: ambre}", "there is no level `ambre`"),
        (PACK, "urgent: {actions: helicopter}", "urgent: {level: ambre}", "there is no level `ambre`"),
        (PACK, "  red_flags: {label", "  flags: {label", "there is no safeguard `red_flags`"),
        (PACK, "  floors: {label", "  lowest: {label", "there is no safeguard `floors`"),
        (PACK, "{burn: {", "{burnt: {", "there is no shared sign `burnt`; did you mean `burn`?"),
        (PACK, "{cards: pain}", "{card: pain}", "unknown key `card`; did you mean `cards`?"),
        (PACK, "{answers: {pain.2: yes}}", "{ask_on: pain}", "the sign `stroke` has no question in signs.yaml"),
        (PACK, "unless: police", "unless: polite", "there is no action or level `polite`; did you mean `police`?"),
        (PACK, "{fall: green}", "{fall: gren}", "there is no level `gren`; did you mean `green`?"),
        (PACK, "{fall: green}", "{fell: green}", "there is no card `fell`; did you mean `fall`?"),
        (SIGNS, "script: burn", "script: burns", "there is no script `burns`; did you mean `burn`?"),
        (SIGNS, "stroke: {label: W}", "stroke: {tell_crew: true}", "`stroke` lacks the key `label`; add it"),
        (SIGNS, "stroke: {", "stroke: {tier: high, ", "`tier` cannot be `high`; use one of emergency, urgent"),
        (SIGNS, "  stroke:", "\tstroke:", "not valid YAML; indent with spaces, not a tab"),
        (FLAGS, "tier: emergency", "tier: emergncy", "`tier` cannot be `emergncy`; did you mean `emergency`?"),
        (FLAGS, "basis: m1", "basis: m1\n    sign: strok", "there is no sign `strok`; did you mean `stroke`?"),
        (FLAGS, "basis: m1", "basis: m1\n    when: {age: 3m}", "`3m` will not do: write ages as"),
        (FLAGS, "say: W", "say: {ja: 語}", "`say` lacks the translation `en`; add it"),
        (BURN, "end: true", "end: true, otherwise: cool", "`otherwise` needs `ages` beside it; add it"),
        (BURN, "end: true", "end: true, ages: 1.., otherwise: col", "there is no step `burn.col`"),
        (BURN, "end: true", "end: true, before_cpr: safe", "`before_cpr` cannot be `safe`; did you mean `safety`?"),
        (BURN, "end: true", "choices: {a: {label: W, go: cool, reports: respond}}", "did you mean `responds`?"),
        (BURN, "end: true", "end: true, route: [{when: {option: gel}, go: cpr.push}]", "there is no option `gel`"),
    ],
)
def test_one_mistake_gives_one_message_in_its_own_file(tables, file, old, new, problem):
    tables.edit(file, old, new)
    [found] = tables.problems()
    assert found.startswith(f"{file}:")
    assert problem in found


def test_waiting_needs_a_script_to_wait_with(tables):
    tables.edit("scripts/waiting.yaml", "fallback: true", "urgent: false")
    [found] = tables.problems()
    assert "no script has `fallback: true`, so none can end a call; remove `waiting`" in found
