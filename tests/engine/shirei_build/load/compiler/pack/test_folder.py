import pytest

HEAD = "id: local\nversion: 2\ntitle: W\nextends: small\n"
RULE = "{rule: added, source: A:9, label: W, then: {level: amber}}"


@pytest.fixture
def overlay(protocols):
    def write(*changes, head=""):
        protocols.write("local/pack.yaml", HEAD + head)
        protocols.write(
            "local/changes.yaml", "changes:\n" + "".join(f"  - {c}\n" for c in changes) if changes else "changes: []"
        )
        return protocols

    return write


@pytest.mark.parametrize(
    ("change", "rows"),
    [
        (f"{{before: pain.1, add: [{RULE}]}}", ["added", "pain.1", "pain.2"]),
        (f"{{after: pain.1, add: [{RULE}]}}", ["pain.1", "added", "pain.2"]),
        (f"{{card: pain, add: [{RULE}]}}", ["pain.1", "pain.2", "added"]),
        ("{remove: pain.1}", ["pain.2"]),
    ],
)
def test_an_overlay_adds_and_removes_rows_by_id_and_leaves_its_base_alone(overlay, change, rows):
    packs = overlay(change).load().packs
    found = {name: [row["id"] for row in pack["cards"]["pain"]["rows"][:-1]] for name, pack in packs.items()}
    assert found == {"local": rows, "small": ["pain.1", "pain.2"]}


def test_a_change_to_a_block_reaches_every_card_that_uses_it_and_adds_its_source(overlay):
    cards = overlay("{row: breathing, source: A:7, set: {then: {yes: next, no: {level: amber}}}}").pack("local")[
        "cards"
    ]
    for row in (cards["opening"]["rows"][0], cards["collapse"]["rows"][0]):
        assert (row["then"]["no"], row["source"]) == ([{"level": "amber"}], ["A:1", "A:7"])


def test_an_overlay_merges_tables_by_id_and_replaces_other_keys(overlay):
    pack = overlay(head="options: {minutes: {label: W, default: 270}}\nindex: [{title: W, cards: [fall]}]\n").pack(
        "local"
    )
    assert {name: option["default"] for name, option in pack["options"].items()} == {
        "unknown_is_worse": False,
        "minutes": 270,
    }
    assert [entry["card"] for group in pack["index"] for entry in group["cards"]] == ["fall"]


def test_every_wrong_change_is_reported_at_its_own_line(overlay):
    protocols = overlay(
        "{row: pain.3, set: {normal: yes}}",
        "{card: burn, set: {}}",
        "{remove: pain.1, add: []}",
        "{row: fall.1, set: {nromal: yes}}",
        "{card: fall, set: {default: {level: blue}}}",
    )
    assert protocols.problems() == [
        "local/changes.yaml:2: the base has no row `pain.3`; did you mean `pain.2`?",
        "local/changes.yaml:3: the base has no card or block `burn`; "
        "use one of fall, pain, opening, collapse, no_card, breathing",
        "local/changes.yaml:4: a change is `row` or `card` with `set`; "
        "`before`, `after` or `card` with `add` or `move`; or `remove`",
        "local/changes.yaml:5: unknown key `nromal`; did you mean `normal`?",
        "local/changes.yaml:6: there is no level `blue`; use one of red, amber, green",
    ]


def test_an_overlay_with_no_base_still_has_its_own_files_checked(overlay):
    protocols = overlay("{row: pain.1, sett: {}}")
    protocols.edit("local/pack.yaml", "extends: small", "extends: local")
    assert protocols.problems() == [
        "local/changes.yaml:2: unknown key `sett`; did you mean `set`?",
        "local/pack.yaml:4: cannot extend `local`; use one of small",
    ]


def test_an_overlays_own_opening_is_refused_rather_than_ignored(overlay):
    protocols = overlay()
    protocols.write("local/opening.yaml", "id: opening\ntitle: W\nrows: []\n")
    assert protocols.problems() == ["local/opening.yaml:1: no file of this name is read here; use one of changes.yaml"]


def test_a_limit_must_name_rows_that_exist_but_an_overlay_may_remove_those_of_its_base(overlay, protocols):
    protocols.edit("small/pack.yaml", "id: small\n", "id: small\nlimits: [{ja: 限界, en: A gap, rows: pain.1}]\n")
    assert overlay("{remove: pain.1}").pack("local")["limits"] == [{"ja": "限界", "en": "A gap"}]
    (problem,) = overlay(head="limits: [{ja: 限界, en: Another, rows: pain.9}]\n").problems()
    assert "there is no row `pain.9`" in problem
