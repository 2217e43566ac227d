"""The docs are short, their links lead somewhere, and their examples work."""

import json
import re
import shlex
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from shirei._calls.cases import answer_case
from shirei_build._cli import COMMANDS, parse
from shirei_build._load.drills import load_drills
from shirei_build._load.library import load_library
from support.sites import shirei

ROOT = Path(__file__).parents[2]
PAGES = {file: file.read_text("utf-8") for file in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
MOST_WORDS = 21_500
"""For a manual that is read once. The meaning of a key belongs in its schema, and a design's reasons in its module."""


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGES[ROOT / "docs" / page])


def anchors(file):
    headings = re.findall(r"(?m)^#+ (.*)", file.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_docs_stay_within_their_budget_of_words():
    files = (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
    assert sum(len(file.read_text("utf-8").split()) for file in files) <= MOST_WORDS


def test_every_link_and_picture_is_there():
    broken = []
    for file, text in PAGES.items():
        for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', text):
            name, _, anchor = link.partition("#")
            target = file.parent / name if name else file
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{file.name}: {link}")
    assert broken == []


def test_every_file_that_is_named_is_there():
    named = {name for text in PAGES.values() for name in re.findall(r"`((?:engine|tests|site_src)/[\w./-]+)`", text)}
    assert len(named) > 10
    assert [name for name in named if not name.endswith("-N") and not (ROOT / name).exists()] == []


def test_every_page_that_the_source_names_is_there():
    tops = ("engine", "protocols", "site_src", "tests")
    files = [file for top in tops for kind in ("py", "js", "ts", "yaml") for file in (ROOT / top).rglob(f"*.{kind}")]
    named = {name for file in files for name in re.findall(rb"docs/[a-z/-]+\.md", file.read_bytes())}
    assert len(named) > 10
    assert [name for name in named if not (ROOT / name.decode()).exists()] == []


def test_the_architecture_page_maps_every_folder_of_the_source():
    quoted = re.findall(r"`([^`\n]+)`", PAGES[ROOT / "docs" / "architecture.md"])
    named = {part for name in quoted for part in name.split("/")[:-1]}
    sources = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "site_src").glob("*/*"), *ROOT.glob("site_src/shell/*/*")]
    assert {file.parent.name for file in sources} - named == set()


def test_every_module_that_the_architecture_page_names_is_there():
    named = set(re.findall(r"`([\w/.-]+\.(?:py|js))`", PAGES[ROOT / "docs" / "architecture.md"]))
    files = [file.as_posix() for top in ("engine", "site_src", "tests") for file in (ROOT / top).rglob("*.*")]
    assert len(named) > 20
    assert [name for name in named if not any(file.endswith(f"/{name}") for file in files)] == []


def test_the_readme_lists_every_page():
    assert [file.name for file in PAGES if f"docs/{file.name}" not in PAGES[ROOT / "README.md"]] == ["README.md"]


def test_every_command_shown_is_one_that_is_accepted():
    shown = [
        line for text in PAGES.values() for line in re.findall(r"(?m)^(?:shirei|python3 build.py) ([^#|>\n]*)", text)
    ]
    lines = [line for line in shown if line.split()[0] in COMMANDS]
    examples = [example.removeprefix("shirei ").removeprefix("python3 build.py ") for _, example in COMMANDS.values()]
    assert len(lines) > 15
    assert {parse(shlex.split(line)).command for line in (*lines, *examples)} == set(COMMANDS)


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_s_help_has_an_example_and_the_docs_name_its_flags(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        parse([command, "--help"])
    shown = capsys.readouterr().out
    assert re.search(rf"example: .* {command} ", shown)
    pages = " ".join(text for text in PAGES.values() if re.search(rf"(?m)^(shirei|python3 build.py) {command} ", text))
    assert set(re.findall(r"--[\w-]+", shown)) - set(re.findall(r"--[\w-]+", pages)) == {"--help"}


def test_the_example_case_gets_what_it_expects(library):
    [case] = blocks("pack-format.md", "json")
    assert answer_case(library.packs, json.loads(case)).keys() & {"level", "missed", "error"} == {"level"}


def test_the_example_event_is_one_that_an_export_may_hold():
    [event] = blocks("records.md", "json")
    schema = json.loads((ROOT / "protocols" / "schema" / "records.schema.json").read_bytes())
    assert Draft202012Validator(schema["$defs"]["event"] | {"$defs": schema["$defs"]}).is_valid(json.loads(event))


def test_the_example_change_scenario_and_targets_work_in_a_new_folder(tmp_path):
    assert shirei("init", tmp_path / "hq").returncode == 0
    for page, at, name in (("pack-format.md", 0, "changes/aichi-2009.yaml"), ("review.md", 1, "drills/slurred.yaml")):
        (tmp_path / "hq" / name).write_text(blocks(page, "yaml")[at], "utf-8")
    with (tmp_path / "hq" / "hq.yaml").open("a", encoding="utf-8") as settings:
        settings.write(blocks("review.md", "yaml")[0] + blocks("team.md", "yaml")[0])
    library = load_library(tmp_path / "hq")
    case = {"pack": "aichi-2009", "age": 45, "cards": ["16"], "rest": "normal"}
    assert "16.2" in answer_case(library.packs, case)["asked"]
    assert "slurred" in str(load_drills(library, tmp_path / "hq").catalogs["aichi-2009"]["drills"][-1]["id"])
    assert library.local["targets"]["dispatch_p90"] == 90
