"""The example of a private pack works as docs/pack-format.md says, and so does the demonstration pack."""

import json
import re
import shlex
from pathlib import Path

import pytest

from shirei._calls.cases import take_case
from shirei_build._cli import main
from shirei_build._load.library import load_library
from shirei_build._render.reference.edition import ReferenceEdition
from shirei_build._render.site.screens import make_renderer
from shirei_view._words.translator import Translator

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLE = DOCS / "private-pack"
FILES = {f"my-hq/{file.relative_to(EXAMPLE).as_posix()}": file.read_text("utf-8") for file in EXAMPLE.rglob("*.*")}
FILES["demo-hq/hq.yaml"] = "packs: [determinant-demo]\n"
PAGE = (DOCS / "pack-format.md").read_text("utf-8").replace("docs/private-pack", "my-hq")
COMMANDS = {line.split()[0]: shlex.split(line) for line in re.findall(r"^python3 build\.py (.*)", PAGE, re.MULTILINE)}
CARD = "my-hq/packs/robots/cards/90-noise.yaml"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A copy of the example, in the folder in which the page's commands are run."""
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def edit(folder, name, old, new):
    assert old in FILES[name]
    (folder / name).write_text(FILES[name].replace(old, new), "utf-8")


def view(hq, card, answers, **more):
    """The English screen, under the first pack of this headquarters."""
    library = load_library(hq)
    pack = library.hq["packs"][0]
    options = library.hq["options"].get(pack, {})
    case = {"pack": pack, "age": 30, "cards": [card], "answers": answers, "options": options, **more}
    return make_renderer(library).view(take_case(library.packs, case), "en")


def test_the_example_pack_is_proved_without_a_warning(folder, capsys):
    assert main(COMMANDS["check"]) == 0
    report = capsys.readouterr().out
    assert "Proved: robots" in report
    assert "robots: 0 warnings" in report


def test_the_example_case_gets_its_code(folder, capsys):
    assert main(COMMANDS["run"]) == 0
    assert json.loads(capsys.readouterr().out)["codes"] == ["90-C-2F"]


def test_a_card_cannot_give_the_top_level(folder, capsys):
    edit(folder, CARD, "hot: {determinant: 90-C-2}", "hot: {determinant: 90-X-1}")
    line = FILES[CARD].splitlines().index("      hot: {determinant: 90-C-2}") + 1
    assert main(COMMANDS["check"]) == 1
    assert re.search(rf"90-noise\.yaml:{line}\b.*only the opening may set level X", "".join(capsys.readouterr()))


@pytest.mark.parametrize(("authorised", "code"), [("false", "90-S-1"), ("true", "90-W-1")])
def test_a_determinant_stays_off_until_the_headquarters_authorises_it(folder, authorised, code):
    edit(folder, "my-hq/hq.yaml", "advice_only: false", f"advice_only: {authorised}")
    assert main(COMMANDS["check"]) == 0
    assert view(folder / "my-hq", "90", {}, rest="normal")["shown"]["codes"] == [code]


@pytest.mark.parametrize(
    ("card", "answers", "age", "code", "units", "mode"),
    [
        ("90", {"90.3": "purple"}, 30, "90-C-2", "Chimney sweep", "cold"),
        ("90", {"90.3": "purple"}, 1, "90-C-1", "Hatchling nanny", "hot"),
        ("91", {"91.1": "no", "91.1a": "mountain"}, 30, "91-C-1M", "Mountain griffin team", "hot"),
        ("91", {"91.1": "no"}, 30, "91-C-1", "Cart and an apprentice", "cold"),
    ],
)
def test_the_screen_shows_the_units_and_mode_of_a_code(folder, card, answers, age, code, units, mode):
    result = view(folder / "demo-hq", card, answers, age=age, rest="normal")["parts"]["result"]
    assert code in result
    assert units in result
    assert ("Lights and siren" in result) == (mode == "hot")


def test_a_headquarters_table_replaces_the_packs(folder):
    table = 'responses: {determinant-demo: [{code: "90-*", units: {ja: 気球, en: Balloon}, mode: hot}]}\n'
    (folder / "demo-hq/hq.yaml").write_text(FILES["demo-hq/hq.yaml"] + table, "utf-8")
    result = view(folder / "demo-hq", "90", {"90.3": "purple"}, rest="normal")["parts"]["result"]
    assert "Balloon" in result
    assert "Chimney sweep" not in result


@pytest.mark.parametrize(
    ("card", "words", "shown", "hidden"),
    [
        ("90", "snout at the moat", {"answers": {"90.2": "yes"}}, {"answers": {"90.2": "no"}}),
        ("90", "lullaby", {"answers": {}, "age": 2}, {"answers": {}, "age": 3}),
        ("92", "may turn invisible", {"answers": {"92.1": "ring"}}, {"answers": {"92.1": "sword"}}),
    ],
)
def test_an_instruction_or_a_note_is_shown_only_when_it_applies(folder, card, words, shown, hidden):
    assert words in view(folder / "demo-hq", card, rest="normal", **shown)["parts"]["beside"]
    assert words not in view(folder / "demo-hq", card, rest="normal", **hidden)["parts"]["beside"]


def test_a_reminder_and_a_defined_term_stand_beside_the_question(folder):
    beside = view(folder / "demo-hq", "92", {"flame": "yes", "plunging": "no", "92.1": "coins"})["parts"]["beside"]
    assert "Do not promise it back" in beside
    assert "One wheelbarrow full" in beside
    assert "small blue flame" not in beside


def test_an_answer_opens_its_linked_script(folder):
    assert view(folder / "demo-hq", "90", {"90.2": "yes", "90.2b": "yes"}, rest="normal")["step"].startswith("burn.")


@pytest.fixture
def flagged(folder):
    """With the red flags and signs that the example has as comments."""
    name = "my-hq/packs/robots/pack.yaml"
    (folder / name).write_text(re.sub(r"(?m)^#(?!#)", "", FILES[name]), "utf-8")
    return folder


def outcome(folder, answers):
    library = load_library(folder / "my-hq")
    case = {"pack": "robots", "age": 30, "cards": ["90"], "answers": answers, "rest": "normal"}
    result = take_case(library.packs, case | {"options": library.hq["options"]["robots"]}).triage().result
    return result.level, list(result.scripts)


def test_a_private_pack_has_no_flag_or_sign_unless_it_says_so(folder):
    assert load_library(folder / "my-hq").packs["robots"]["questions"].keys() == {"power", "90.1"}
    assert [outcome(folder, answers) for answers in ({}, {"90.1": "smoking"})] == [("S", []), ("C", [])]


def test_its_flags_and_signs_are_proved_and_reach_a_call(flagged):
    assert main(COMMANDS["check"]) == 0
    assert outcome(flagged, {"flag.heat": "yes"}) == ("C", ["heat"])
    assert outcome(flagged, {"90.1": "smoking"}) == ("C", ["burn"])
    assert outcome(flagged, {}) == ("S", ["waiting"])


def test_the_headquarters_turns_a_flag_off(flagged):
    edit(flagged, "my-hq/hq.yaml", "advice_only: false", "flag_heat: false")
    assert outcome(flagged, {"flag.heat": "yes"}) == ("S", ["waiting"])


def test_the_reference_words_a_code_that_one_answer_gives_with_its_suffix(folder):
    library = load_library(folder / "my-hq")
    edition = ReferenceEdition(library.packs["robots"], library, Translator("en", {}, {}))
    assert edition.code_words("90-C-2F") == ("90-C-2F", "Overheating")
