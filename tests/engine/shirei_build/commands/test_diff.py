import json
import re
from html import unescape

import pytest

from shirei._calls.cases import answer_case
from shirei_build._cli import main
from shirei_build._host.paths import PROTOCOLS
from support.exports import Taken, export_of

HQ = """\
name: {ja: "<b>みなと</b>", en: "<b>Minato</b>"}
packs: [determinant-demo]
options: {determinant-demo: {safeguards: false}}
"""
CHANGES = """\
changes:
  - {row: 8.3, why: The base is far, set: {then: {yes: {actions: tertiary}}}}
  - after: 8.3
    why: Bleeds
    add:
      - ask: 8.thinners
        source: A:1
        when: {age: 65..}
        label: {ja: 抗凝固薬, en: Blood thinners}
        say: {ja: 薬は？, en: Any thinners?}
        answers: {yes: {ja: あり, en: Some}, no: {ja: なし, en: None}}
        normal: no
        then: {yes: {actions: pre_control}, no: next}
"""
EXPECTED = {
    "Calls taken again": "5",
    "Would have gone differently": "1",  # e. Calls a and b have the helicopter and pre-control from 8.2.
    "Downgraded": "1",
    "Cannot be decided": "1",
    "Would have gone the same": "3",
}


@pytest.fixture
def shirei(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("shirei_build._commands.diff._width", lambda: 10_000)
    (tmp_path / "hq").mkdir()
    (tmp_path / "hq/hq.yaml").write_text(HQ, "utf-8")

    def shirei(*words):
        status = main(words)
        return status, *capsys.readouterr()

    return shirei


@pytest.mark.slow
def test_the_two_fdma_packs_differ_as_their_sources_say_and_each_line_replays_through_run(shirei, tmp_path, library):
    status, out, _ = shirei("diff", "fdma-v3", "fdma-2014", "--json")
    lines = [json.loads(line) for line in out.splitlines()]
    assert status == 0
    assert {tuple(line) for line in lines} == {("case", "old", "new")}
    levels = [(line["old"]["level"], line["new"]["level"]) for line in lines]
    assert levels[0] == ("R2", "R3")
    assert set(levels) == {("R2", "R3"), ("G", "Y1"), ("Y2", "Y1"), ("G", "G")}
    # In 2014 a G call sends no crew, so it does not end with the script for waiting.
    green = [line for line in lines if line["old"]["level"] == line["new"]["level"]]
    assert {(*line["old"]["scripts"], *line["new"]["scripts"]) for line in green} == {("waiting",)}
    for side, pack in (("old", "fdma-v3"), ("new", "fdma-2014")):
        cases = (json.dumps(line["case"] | {"pack": pack}) for line in lines)
        (tmp_path / "cases.jsonl").write_text("\n".join(cases), "utf-8")
        status, out, _ = shirei("run", "cases.jsonl")
        assert (status, [json.loads(line) for line in out.splitlines()]) == (0, [line[side] for line in lines])

    # The shipped cases were written with no thought of this list. Whichever of them changes must be in it.
    kinds = {(line["old"]["level"], line["new"]["level"], *line["case"].get("cards", ())[:1]) for line in lines}
    changed = set()
    for text in (PROTOCOLS / "cases/conformance/fdma-v3.jsonl").read_text("utf-8").splitlines():
        case = json.loads(text) | {"options": {}, "expect": {}}
        old, new = (answer_case(library.packs, case | {"pack": pack}) for pack in ("fdma-v3", "fdma-2014"))
        if not old["next"] and not new["next"] and old["level"] != new["level"]:
            changed.add((old["level"], new["level"], *case.get("cards", ())[:1]))
    assert changed
    assert changed <= kinds


def test_an_hq_folder_is_a_side_and_its_lines_replay_with_its_options(shirei, tmp_path):
    status, out, _ = shirei("diff", "determinant-demo", "hq", "--json")
    lines = [json.loads(line) for line in out.splitlines()]
    cases = (json.dumps(line["case"] | {"pack": "determinant-demo"}) for line in lines)
    (tmp_path / "cases.jsonl").write_text("\n".join(cases), "utf-8")
    assert (status, bool(lines)) == (0, True)
    for side, hq in (("old", ()), ("new", ("--hq", "hq"))):
        replayed = shirei("run", "cases.jsonl", *hq)[1].splitlines()
        assert list(map(json.loads, replayed)) == [line[side] for line in lines]
    assert [file.name for file in (tmp_path / "hq").iterdir()] == ["hq.yaml"]


@pytest.mark.parametrize(
    ("language", "down", "sign"), [("ja", "対応が下がる", "署名"), ("en", "Downgrades", "Signature")]
)
def test_the_page_says_all_that_the_terminal_does_and_can_be_signed(shirei, tmp_path, language, down, sign):
    status, out, _ = shirei("diff", "determinant-demo", "hq", "--lang", language, "--page", "p.html")
    page = (tmp_path / "p.html").read_text("utf-8")
    assert status == 0
    assert re.findall("^== (.*)", out, re.M)[0].startswith(down)
    assert ("<b>" not in page, "<script" not in page, f'<p class="blank">{sign}</p>' in page) == (True,) * 3
    said = re.findall(r"^ *(?:\* |\d+\. |最短の例：|Shortest call: )(.*)", out, re.M)
    assert len(said) > 10
    assert [words for words in said if words not in unescape(page)] == []


@pytest.mark.slow
def test_exported_calls_are_counted_once_and_a_damaged_file_is_named(shirei, tmp_path, library):
    pack = library.packs["aichi-2009"]
    (tmp_path / "hq/hq.yaml").write_text("packs: [aichi-2009]", "utf-8")
    (tmp_path / "hq/changes").mkdir()
    (tmp_path / "hq/changes/aichi-2009.yaml").write_text(CHANGES, "utf-8")
    calls = [Taken(pack, "a").stroke(), Taken(pack, "b").stroke(), Taken(pack, "drill").stroke()]
    for event in calls[2].events:
        event["stream"] = "drill"
    for name, age, said in (("c", "72", "8.3=no"), ("d", "30", "8.3=no"), ("e", "30", "8.3=yes")):
        calls.append(
            Taken(pack, name).note(age=age).answer("responds=yes").do("picked", card="8").answer("8.2=no", said)
        )
    (tmp_path / "calls").mkdir()
    for name in ("one", "copy"):
        (tmp_path / f"calls/{name}.json").write_text(json.dumps(export_of(pack, *calls)), "utf-8")
    (tmp_path / "calls/broken.json").write_text("name,age", "utf-8")
    status, out, _ = shirei("diff", "aichi-2009", "hq", "--lang", "en", "--calls", "calls")
    counts = dict(re.findall(r"^ +([A-Z][\w ]+): (\d+)$", out, re.M))
    assert status == 1
    assert counts | EXPECTED == counts
    assert "- “Blood thinners” was never asked; with nothing found there, no change: 1 (2026-09-21 Lc)" in out
    assert "- No longer given: Helicopter: 1 (2026-09-21 Le)" in out
    assert "Reason given: The base is far" in out
    assert "broken.json: " in out
    assert "Drills, which are not counted: 1." in out


def test_a_pack_that_only_one_side_offers_is_named(shirei, tmp_path):
    (tmp_path / "hq/hq.yaml").write_text("packs: [aichi-2009, determinant-demo]", "utf-8")
    status, out, _ = shirei("diff", "hq", "determinant-demo", "--lang", "en")
    assert (status, out.count(": none"), out.count("is no longer offered")) == (0, 5, 1)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("fdma-v4", "hq"), "'fdma-v4' is neither a pack nor a folder; the packs are aichi-2009, "),
        (("determinant-demo", "."), ". is not a headquarters' folder"),
        (("aichi-2009", "hq"), "aichi-2009 and determinant-demo share too few questions"),
        (("hq", "hq", "--page", "hq/hq.yaml"), "--page takes a file whose name ends in .html"),
        (("hq", "hq", "--page", "gone/p.html"), "there is no folder gone"),
        (("hq", "hq", "--calls", "hq"), "hq has no exports"),
    ],
)
def test_bad_input_is_refused_with_its_cause(shirei, tmp_path, words, cause):
    status, out, errors = shirei("diff", *words)
    assert (status, out, (tmp_path / "hq/hq.yaml").read_text("utf-8")) == (1, "", HQ)
    assert errors.startswith(f"shirei: {cause}")
