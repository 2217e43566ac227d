import json
import re
from itertools import count

import pytest
import yaml

from shirei_build._load.compiler.source.problems import ProblemsError

PACK, PAIN, FALL = "small/pack.yaml", "small/cards/pain.yaml", "small/cards/fall.yaml"


def test_a_bad_pack_gets_every_error_at_once_even_when_one_file_does_not_parse(protocols):
    protocols.write("small/cards/burn.yaml", "id: burn\nrows:\n\t- ask: burn.1\n")
    protocols.write("small/cards/slip.yaml", (protocols.folder / FALL).read_text("utf-8"))
    protocols.edit(PACK, "[pain, fall]", "[pain, fall, burn]")
    protocols.edit(PACK, "version: 1", "version: 1\nversion: 2")
    protocols.edit(PAIN, "normal: no", "normal: no\n    optinal: true")
    protocols.edit(PAIN, "{go: fall}", "{go: chest}")
    protocols.edit(PAIN, "{yes: {actions: helicopter}, no: next}", "{yes: {go: burn}}")
    protocols.edit(FALL, "say: W", "say: {ja: 転びましたか}")
    assert protocols.problems() == [
        "small/cards/burn.yaml:3: not valid YAML; indent with spaces, not a tab",
        "small/cards/fall.yaml:9: `say` lacks the translation `en`; add it",
        "small/cards/pain.yaml:12: unknown key `optinal`; did you mean `optional`?",
        "small/cards/pain.yaml:14: there is no card `chest`; use one of fall, pain, opening, collapse, no_card",
        "small/cards/pain.yaml:22: pain.2 has no outcome for the answer `no`; add `no: next` or its effect",
        "small/cards/slip.yaml:1: the id `fall` is also used at small/cards/fall.yaml:1; change one",
        "small/pack.yaml:3: the key `version` is repeated (first at line 2); keep one",
    ]


def test_the_cards_are_checked_even_when_pack_yaml_does_not_parse(protocols):
    protocols.edit(PACK, "  amber:", "\tamber:")
    protocols.edit(FALL, "level: amber", "level: purple")
    assert protocols.problems() == [
        "small/cards/fall.yaml:12: there is no level `purple`; declare it, or change this",
        "small/pack.yaml:8: not valid YAML; indent with spaces, not a tab",
    ]


def test_the_error_counts_its_problems_and_gives_paths_from_the_working_folder(protocols, monkeypatch):
    monkeypatch.chdir(protocols.folder / "small")
    protocols.edit(PACK, "id: small", "id: tiny")
    with pytest.raises(ProblemsError) as error:
        protocols.load()
    assert str(error.value) == "1 problem\npack.yaml:1: the id must be the folder's name; write `small`"


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("level: green", "level: gren", "4: there is no level `gren`; did you mean `green`?"),
        ("{level: green}", "{actions: police}", "4: a default must set a level; add `level`"),
        ("{level: green}", "{}", "4: a default must set a level; add `level`"),
        ("{level: green}", "{level: green, go: pain}", "4: a default cannot jump; remove `go` or `skip_to`"),
        (
            "green}",
            "green, when: {sex: male}}",
            "4: the last default must always apply; add one with no `when` or `safeguard`",
        ),
        ("default: {level: green}\n", "", "1: card fall lacks `default`; add it"),
        ("title: W", "title: Fall", "2: `title` must have both languages: write {ja: ..., en: ...}"),
        (
            "title: W",
            "title: {ja: 転倒, en: Trip, fall}",
            "2: the comma before `fall` splits the words of `title`; put them in quotes",
        ),
        (
            "title: W",
            "title: {ja: 転倒, en: '{hours} ago'}",
            "2: there is no option `hours`; use one of unknown_is_worse, minutes, finish_card, unknown_age",
        ),
        ("title: W", "title: W\nages: 3..", "3: `ages` needs `otherwise` beside it; add it"),
        (
            "    source: A:4\n",
            "",
            "6: row fall.1 does not say where it comes from; add `source`, `reading` or `safeguard`",
        ),
        ("A:4", "B:4", "7: there is no source `B`; use one of A"),
        ("A:4", "page 4", "7: `page 4` will not do: write a source as KEY:LINE or KEY:FIRST-LAST, such as A:338"),
        ("A:4", "A:4\n    when: {age: 50..12}", "8: no age is in `50..12`; put the lower age first"),
        (
            "A:4",
            "A:4\n    when: {age: 40+}",
            "8: `40+` will not do: write ages as 40.., ..12 or 12..50, or in months as ..2m",
        ),
        (
            "A:4",
            "A:4\n    when: {answer: {pain.1: maybe}}",
            "8: pain.1 has no answer `maybe`; use one of yes, no, unknown",
        ),
        ("A:4", "A:4\n    when: {answer: {pain.3: yes}}", "8: there is no question `pain.3`; did you mean `pain.2`?"),
        ("A:4", "A:4\n    timer: yes", "8: `timer` must be true or false"),
        ("    normal: no\n", "", "6: the question fall.1 lacks `normal`; add it"),
        ("normal: no", "normal: fine", "11: `fine` is not an answer; use one of yes, no"),
        ("no: next", "no: next, maybe: next", "12: fall.1 has no answer `maybe`; use one of yes, no, unknown"),
        ("no: next", "no: stop", "12: `no` cannot be `stop`; use one of next"),
        ("no: next", "no: {skip_to: fall.1}", "12: card fall has no later row `fall.1`; use one of end"),
        ("no: next", "no: {go: opening}", "12: no call can jump to `opening`; name a card in the index"),
        ("no: next", "no: {script: cqr}", "12: there is no script `cqr`; use one of cpr"),
        ("no: next", "no: {suffix: X}", "12: card fall has no suffix `X`; add it under `suffixes`"),
        (
            "no: next",
            "no: {determinant: fall-red-1}",
            "12: there is no determinant `fall-red-1`; declare it, or change this",
        ),
        (
            "no: next",
            "no: {withdraw: true, level: green}",
            "12: only an override card can withdraw, and it must set a level too",
        ),
        (
            "no: next}",
            "no: {go: pain}}\n    optional: true",
            "12: an optional question cannot jump; remove `go` or `skip_to`",
        ),
        (
            "no: next}",
            "no: {level: red}}\n    optional: true",
            "12: an optional question cannot end the questions; make it required",
        ),
        ("rows:", "rows:\n  - use: vitals", "6: there is no block `vitals`; use one of breathing"),
    ],
)
def test_one_mistake_on_a_card_gives_one_message_that_says_what_to_change(protocols, old, new, problem):
    protocols.edit(FALL, old, new)
    assert protocols.problems() == [f"{FALL}:{problem}"]


def test_a_question_id_used_twice_names_the_other_place(protocols):
    protocols.edit(PAIN, "ask: pain.2", "ask: fall.1")
    assert protocols.problems() == [
        f"{PAIN}:15: the question `fall.1` is also worded at {FALL}:6; change one id",
        f"{PAIN}:15: the row id `fall.1` is also used at {FALL}:6; give this row its own `id`",
    ]


def test_a_block_that_uses_itself_is_refused(protocols):
    protocols.edit("small/blocks/breathing.yaml", "rows:", "rows:\n  - use: breathing")
    assert protocols.problems() == ["small/blocks/breathing.yaml:3: the block `breathing` uses itself; remove this row"]


def test_a_misnamed_file_is_not_passed_over(protocols):
    (protocols.folder / "small/no-card.yaml").rename(protocols.folder / "small/no_card.yaml")
    assert protocols.problems() == [
        "small/no-card.yaml:1: this file is missing; create it",
        "small/no_card.yaml:1: no file of this name is read here; did you mean `no-card.yaml`?",
    ]


def test_hidden_files_left_by_editors_are_not_cards(protocols):
    before = protocols.pack()
    protocols.write("small/cards/._fall.yaml", "\0\5")
    assert protocols.pack() == before


def test_a_compiled_pack_is_plain_json_whose_hash_follows_its_rules_and_scripts_but_not_its_comments(protocols):
    pack = protocols.pack()
    assert json.loads(json.dumps(pack)) == pack
    protocols.edit(FALL, "rows:", "# A comment.\nrows:")
    assert protocols.pack()["hash"] == pack["hash"]
    protocols.edit(FALL, "level: amber", "level: red")
    changed = protocols.pack()["hash"]
    protocols.edit("scripts/cpr.yaml", "id: kneel", "id: crouch")
    assert len({pack["hash"], changed, protocols.pack()["hash"]}) == 3


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("id: kneel,", "id: kneel, go: pump,", "5: there is no step `cpr.pump`; did you mean `cpr.push`?"),
        (", end: true", "", "6: the last step leads nowhere; add `end: true` or `go`"),
        ("id: kneel,", "id: kneel, route: [{go: kneel}],", "5: these routes loop: cpr.kneel → cpr.kneel; remove one"),
    ],
)
def test_a_script_that_could_strand_the_dispatcher_is_refused(protocols, old, new, problem):
    protocols.edit("scripts/cpr.yaml", old, new)
    assert protocols.problems() == [f"scripts/cpr.yaml:{problem}"]


EVERY_KEY = {
    "small/cards/burn.yaml": """\
        id: burn
        number: 3
        title: W
        source: [A:1]
        phrases: {ja: {火傷: やけど}, en: [burn]}
        ages: ..15
        otherwise: fall
        notes: [{ja: 注, en: note}]
        determinants: {amber-1: W}
        suffixes: {X: W}
        default: [{level: green}]
        rows:
          - {patient: burn.1, safeguard: finish_card}
          - {use: breathing, when: {any: [{age: [40..]}], not: {sex: male}, option: minutes, card: burn}}
          - {ask: burn.2, same_as: fall.1, source: A:1, then: {yes: {skip_to: end, carry: {pain.1: yes}}, no: next}}
          - rule: burn.3
            source: A:1
            label: W
            when: {answer: {pain.1: [yes]}, sign: hot, count: {signs: [hot], at_least: 1}}
            then: [{determinant: burn-amber-1, suffix: X, sign: hot, floor: green, script: cpr, go: fall}]
        """,
    "local/pack.yaml": """\
        id: local
        version: 1
        title: W
        extends: small
        each_card: breathing
        always: {actions: police}
        overrides: {line: {label: W, level: red, cards: fall}}
        responses: [{code: red, units: W, mode: hot}]
        """,
    "local/changes.yaml": """\
        changes:
          - {row: fall.1, source: A:2, set: {normal: yes}}
          - {card: fall, set: {default: {level: red}}}
          - {after: fall.1, add: [{patient: fall.2, source: A:1}]}
          - {remove: burn.1}
        """,
    "hq/hq.yaml": """\
        name: W
        packs: [local]
        contacts: [{name: W, phone: 052-000-0000}]
        options: {local: {minutes: 60}}
        hours: {police: {open: 8:30-17:00, otherwise: W}}
        responses: {local: [{code: red, units: W}]}
        """,
}
WRONG = (None, True, 7, "²", [], [[None]], {}, {"x": {}})


def with_one_wrong_value(value, turn):
    """Copies of the value, each with one part replaced. The wrong values take turns, to keep the test short."""
    yield WRONG[next(turn) % len(WRONG)]
    if isinstance(value, dict) and set(value) != {"ja", "en"}:
        yield from (value | {key: wrong} for key in value for wrong in with_one_wrong_value(value[key], turn))
    elif isinstance(value, list):
        for n, item in enumerate(value):
            yield from ([*value[:n], wrong, *value[n + 1 :]] for wrong in with_one_wrong_value(item, turn))


@pytest.mark.parametrize("name", [*EVERY_KEY, PACK, FALL, "scripts/safety.yaml"])
def test_a_value_of_the_wrong_type_gives_a_message_and_never_a_traceback(protocols, name):
    for file, text in EVERY_KEY.items():
        protocols.write(file, text)
    assert protocols.problems() == []
    file = protocols.folder / name
    written = yaml.load(file.read_text("utf-8"), yaml.BaseLoader)
    refused = []
    for wrong in with_one_wrong_value(written, count()):
        file.write_text(re.sub(r'"(true|false|[0-9]+)"', r"\1", json.dumps(wrong, ensure_ascii=False)), "utf-8")
        refused.append(bool(protocols.problems()))
    assert sum(refused) > len(refused) / 2
