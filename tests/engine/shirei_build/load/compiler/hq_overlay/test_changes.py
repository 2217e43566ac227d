"""A headquarters' own changes: what they do, and that none goes unread, unmarked or unproved."""

import unicodedata

import pytest

from shirei._calls.cases import take_case
from shirei_build._host.messages import message_catalog
from shirei_build._load.compiler.source.problems import ProblemsError
from support.packs import WORDS

SKIP = "before: pain.2, add: [{rule: skip, label: " + WORDS + ", then: {skip_to: end}}]"
ASK = "{ask: own, label: W, say: W, answers: {yes: W, no: W}, normal: no, then: {yes: {level: red}, no: next}}"


def rows(pack, card):
    return {row["id"]: row for row in pack["cards"][card]["rows"] if row["kind"] != "default"}


def level(library, answers, card="pain"):
    case = {"pack": "small", "cards": [card], "answers": answers, "rest": "normal"}
    return take_case(library.packs, case).triage().result.level


@pytest.mark.parametrize(
    ("change", "marked", "listed"),
    [
        (f"after: pain.1, add: [{ASK}]", {"pain.1": False, "own": True, "pain.2": False}, ("own", "added")),
        (f"before: pain.1, add: [{ASK}]", {"own": True, "pain.1": False, "pain.2": False}, ("own", "added")),
        (f"card: pain, add: [{ASK}]", {"pain.1": False, "pain.2": False, "own": True}, ("own", "added")),
        ("row: pain.2, set: {say: {ja: 別, en: other}}", {"pain.1": False, "pain.2": True}, ("pain.2", "changed")),
        ("remove: pain.2", {"pain.1": False}, ("pain.2", "removed")),
    ],
)
def test_a_change_is_made_by_id_marked_and_listed_with_its_reason(changed, change, marked, listed):
    library = changed(change).load()
    pack = library.packs["small"]
    assert [(name, "own" in row) for name, row in rows(pack, "pain").items()] == list(marked.items())
    assert [(each["id"], each["how"], each["why"]["en"]) for each in pack["changes"]] == [(*listed, "because")]
    assert list(rows(library.shipped["small"], "pain")) == ["pain.1", "pain.2"]
    assert pack["hash"] != library.shipped["small"]["hash"]


def test_changing_one_answer_keeps_the_others_and_its_safeguard(changed, protocols):
    guarded = "yes: [{actions: helicopter}, {actions: police, safeguard: unknown_age}], unknown: {level: red}"
    protocols.edit("small/cards/pain.yaml", "yes: {actions: helicopter}", guarded)
    library = changed("row: pain.2, set: {then: {yes: {level: amber}}}").load()
    assert [level(library, {"pain.2": answer}) for answer in ("yes", "unknown", "no")] == ["amber", "red", "green"]
    effects = rows(library.packs["small"], "pain")["pain.2"]["then"]["yes"]
    assert [effect.get("actions", []) for effect in effects] == [[], ["police"]]


def test_a_step_is_reworded_in_every_pack_and_no_longer_cites_the_shipped_basis(changed):
    pack = changed("step: cpr.kneel, set: {say: {ja: 別, en: other}}", file="first-aid").pack()
    kneel, push = pack["scripts"]["cpr"]["steps"].values()
    assert (kneel["say"]["en"], kneel["basis"], "own" in kneel, "own" in push) == ("other", ["hq"], True, False)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("changes/small.yaml", "changes: [{remove: pain.2}]", "lacks the key `why`"),
        ("changes/small.yaml", "changes: [{remove: pain.22, why: x}]", "no row `pain.22`; did you mean `pain.2`?"),
        ("changes/small.yaml", "changes: [{row: pain.2, set: {ask: b}, why: x}]", "`set` cannot change `ask`"),
        ("changes/small.yaml", "changes: [{row: pain.2, set: {say: hello}, why: x}]", "must have both languages"),
        ("changes/small.yaml", "changes: [{row: pain.2, set: {then: {Yes: next}}, why: x}]", "`Yes`"),
        ("changes/small.yaml", "changes: [{row: pain.2, why: x}]", "a change is `row` or `card` with `set`"),
        ("changes/small.yaml", "actions: {police: {label: W, kind: send, why: x}}", "has an action `police` already"),
        ("changes/small.yaml", "", "the file is empty"),
        ("changes/smal.yaml", "changes:", "there is no pack `smal` to change; did you mean `small`?"),
        ("changes/small.yaml.txt", "changes:", "it would not be read; end its name with .yaml"),
        ("change/small.yaml", "changes:", "a folder of this name is not read; name it changes"),
        ("changes.yaml", "changes:", "it is not read here; move it to changes/PACK.yaml"),
        ("changes/first-aid.yaml", "changes: [{remove: cpr.knel, why: x}]", "did you mean `cpr.kneel`?"),
        ("scripts/own.yaml", "id: cpr\ntitle: W\nwhy: x\nsteps: [{id: a, say: W, end: true}]", "`cpr` already"),
        ("scripts/own.yaml", "id: own\ntitle: W\nsteps: [{id: a, say: W, end: true}]", "lacks `why`"),
    ],
)
def test_a_slip_is_refused_in_the_headquarters_own_file(changed, protocols, name, text, message):
    protocols.write(f"hq/{name}", text)
    [problem] = protocols.problems()
    assert problem.startswith(f"hq/{name.partition('/')[0]}")
    assert message in problem


def test_changes_to_a_pack_that_is_not_offered_are_refused(changed, protocols):
    protocols.write("other/pack.yaml", "id: other\nversion: 1\ntitle: W\nextends: small\n")
    [problem] = changed("remove: pain.2", file="other").problems()
    assert "does not offer other, so these changes would reach no call" in problem


@pytest.mark.parametrize(
    ("file", "change", "failure"),
    [
        ("small", "row: breathing, set: {then: {no: {level: amber}}}", "FAILED, arrest"),
        ("small", "row: fall.1, set: {then: {yes: {script: cpr}}}", "FAILED, result"),
        ("small", SKIP, "FAILED, unreachable"),
        ("first-aid", f"after: burn.cover, add: [{{id: lost, say: {WORDS}, end: true}}]", "FAILED, unreachable"),
    ],
)
@pytest.mark.slow
def test_a_change_is_held_to_the_proof_by_check_build_and_approve(shirei, private, tmp_path, file, change, failure):
    (private / "changes" / f"{file}.yaml").write_text(f"changes: [{{{change}, why: x}}]", "utf-8")
    for command in (["check", "--hq"], ["build", "--out", tmp_path / "dist", "--hq"], ["approve", "--by", "MC"]):
        status, said = shirei(*command, private)
        assert (status, failure in said) == (1, True), said
    assert "small 不合格：" in said
    assert not (tmp_path / "dist").exists()
    assert not (private / "approvals.json").exists()


@pytest.mark.parametrize(
    ("settings", "english", "japanese"),
    [
        ('keep_days: "365"', "must be written 365", "半角で 365 と"),
        ("keep_days: ever", "a whole number or nothing", "整数、または空欄"),
        ("options: {small: {minutes: ２７０}}", "must be written 270", "半角で 270 と"),
        ("options: {small: {minute: 270}}", "no option 'minute'", "審査資料の2章"),
        (
            "hours: {ｐｏｌｉｃｅ: {open: 8:00-9:00, otherwise: {ja: 語, en: a}}}",
            "did you mean `police`?",
            "半角の police",
        ),
        ("contacts:\n\u3000- x", "full-width space", "全角スペース"),
        ("name: 見本", "both languages", "日本語と英語の両方"),
    ],
)
def test_a_slip_of_a_japanese_keyboard_is_explained_in_both_languages(protocols, settings, english, japanese):
    protocols.write("hq/hq.yaml", f"packs: [small]\n{settings}\n")
    with pytest.raises(ProblemsError) as raised:
        protocols.load()
    [problem] = raised.value.problems
    assert english in problem.message
    assert japanese in raised.value.report(message_catalog())


def test_kana_with_their_voicing_marks_apart_are_the_same_words(changed):
    words = ("どこですか", unicodedata.normalize("NFD", "どこですか"))
    one, other = (changed(f"row: pain.2, set: {{say: {{ja: {ja}, en: a}}}}").load().clinical for ja in words)
    assert one == other


def test_a_key_left_empty_is_not_taken_for_its_removal(changed):
    with pytest.raises(ProblemsError, match="`when` is empty; fill it in, or write `when: null`"):
        changed("row: pain.2, set: {when: }").load()


def test_an_age_with_no_range_is_shown_the_forms(changed):
    with pytest.raises(ProblemsError, match=r"`40` will not do: write ages as 40\.\."):
        changed("row: pain.2, set: {when: {age: 40}}").load()


def test_a_pack_that_cannot_be_parsed_is_reported_though_its_changes_add_an_action(protocols):
    protocols.write("hq/hq.yaml", "packs: [small]\n")
    protocols.write("hq/changes/small.yaml", "actions: {boat: {label: W, kind: send, why: x}}")
    protocols.edit("small/pack.yaml", "id: small", "id: [small")
    assert any("small/pack.yaml" in problem and "not valid YAML" in problem for problem in protocols.problems())


def test_a_private_card_may_use_a_block_though_shipped_cards_use_blocks_too(protocols):
    protocols.write("hq/hq.yaml", "packs: [ours]\n")
    protocols.write("hq/packs/ours/pack.yaml", "id: ours\nversion: 1\ntitle: W\nextends: small\n")
    card = "{id: own, title: W, phrases: {ja: {}, en: []}, rows: [{use: breathing}], default: {level: green}}"
    protocols.write("hq/packs/ours/cards/own.yaml", card)
    library = protocols.load()
    assert (list(rows(library.packs["ours"], "own")), library.warnings) == (["breathing"], [])
