"""A change whose target has changed or gone since it was written says so."""

import pytest

from shirei_build._load.library import load_library, record_baselines
from shirei_build._load.problems import ProblemsError

PAIN, REWORD = "small/cards/pain.yaml", "row: pain.2, set: {say: {ja: 別, en: other}}"


def written(protocols):
    record_baselines(protocols.load())
    return protocols


def test_a_changed_target_is_refused_until_its_line_in_the_lock_is_deleted(changed):
    protocols = written(changed("row: fall.1, set: {when: {age: 1..}}", REWORD))
    protocols.edit(PAIN, "actions: helicopter", "actions: police, level: amber")
    [problem] = protocols.problems()
    assert problem.startswith("hq/changes/small.yaml:3: row pain.2 of small has changed (`then`) since")
    assert "read it at small/cards/pain.yaml:15" in problem
    assert "delete line 4 of small.lock" in problem
    with pytest.raises(ProblemsError, match="の4行目"):
        protocols.load()
    lock = protocols.folder / "hq/changes/small.lock"
    lock.write_text("\n".join(lock.read_text("utf-8").splitlines()[:3]), "utf-8")
    written(protocols).edit(PAIN, "actions: police, level: amber", "actions: helicopter")
    assert "has changed (`then`)" in protocols.problems()[0]


@pytest.mark.parametrize("change", [REWORD, "remove: pain.2"])
def test_a_target_that_is_gone_is_not_taken_for_a_slip(changed, change):
    protocols = written(changed(change))
    protocols.edit(PAIN, "ask: pain.2", "ask: pain.3")
    [problem] = protocols.problems()
    assert "row pain.2, which this change was written against, is gone from small" in problem


@pytest.mark.parametrize(
    ("change", "file", "base", "old", "new", "message"),
    [
        ("card: pain, set: {default: {level: red}}", "small", PAIN, "green", "amber", "has changed (`default`)"),
        ("step: cpr.kneel, set: {note: W}", "first-aid", "scripts/cpr.yaml", "kneel,", "kneel, beat: true,", "`beat`"),
        ("step: cpr.kneel, set: {note: W}", "first-aid", "scripts/cpr.yaml", "kneel", "crouch", "is gone from"),
    ],
)
def test_cards_and_steps_are_held_too(changed, change, file, base, old, new, message):
    protocols = written(changed(change, file=file))
    protocols.edit(base, old, new)
    [problem] = protocols.problems()
    assert message in problem


@pytest.mark.parametrize(("old", "new"), [("source: A:3", "source: A:30"), ("{go: fall}", "{level: amber}")])
def test_a_new_citation_or_a_change_to_another_row_disturbs_nothing(changed, old, new):
    protocols = written(changed(REWORD))
    protocols.edit(PAIN, old, new)
    assert protocols.problems() == []


def test_an_overlay_pack_is_held_against_its_base(protocols):
    protocols.write("local/pack.yaml", "id: local\nversion: 1\ntitle: W\nextends: small\n")
    protocols.write("local/changes.yaml", f"changes: [{{{REWORD}}}]")
    written(protocols).edit(PAIN, "actions: helicopter", "level: red")
    [problem] = protocols.problems()
    assert problem.startswith("local/changes.yaml:1: row pain.2 of small has changed (`then`)")


def test_check_writes_the_lock_and_a_damaged_one_is_named(shirei, private):
    (private / "changes/small.yaml").write_text(f"changes: [{{{REWORD}, why: x}}]", "utf-8")
    assert shirei("check", "--hq", private)[0] == 0
    assert [baseline.unrecorded() for baseline in load_library(private).baselines] == [[]]
    lock = private / "changes/small.lock"
    lock.write_text(lock.read_text("utf-8")[:-4], "utf-8")
    status, said = shirei("check", "--hq", private)
    assert (status, "small.lock:3: this line is damaged" in said) == (1, True)


def test_every_target_of_a_shipped_overlay_is_in_its_lock(library):
    assert [baseline.unrecorded() for baseline in library.baselines] == [[]]
