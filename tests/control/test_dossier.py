"""The dossier leaves out nothing that medical control is asked to approve."""

import html
import json
import re

import pytest

from shirei._triage.pack import LANGUAGES, effects_of
from shirei_build._dossier import dossier_files, dossier_path, shelved
from shirei_build._load.library import pack_folders
from shirei_build._prove import prove


def page(library, name="small", language="en"):
    pack = library.packs[name]
    warnings = prove(pack, library.hq["options"][name]).warnings
    return dossier_files(pack, library, warnings)[dossier_path(name, language)].decode()


def part(text, name):
    """The words of one numbered part."""
    markup = text.partition(f'<h2 id="{name}"')[2].partition("<h2")[0]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


@pytest.mark.parametrize("name", [name for name in pack_folders() if name != "determinant-demo"])
def test_it_has_every_row_source_reading_safeguard_limit_and_unconfirmed_step(library, name):
    pack = library.packs[name]
    files = dossier_files(pack, library, [])
    rows = [row for card in pack["cards"].values() for row in card["rows"]]
    steps = {f"{s['id']}.{step['id']}": step for s in pack["scripts"].values() for step in s["steps"].values()}
    for language in LANGUAGES:
        text = files[dossier_path(name, language)].decode()
        assert set(re.findall('data-row="([^"]*)"', text)) == {row["id"] for row in rows}
        assert set(re.findall('data-step="([^"]*)"', text)) == set(steps)
        cited = [*pack["cards"].values(), *rows, *(effect for row in rows for effect in effects_of(row))]
        cards = part(text, "cards")
        assert [source for item in cited for source in item.get("source", ()) if source not in cards] == []
        for where, wanted in {
            "cards": [item["reading"] for item in cited if "reading" in item],
            "readings": pack["readings"],
            "limits": pack["limits"],
            "settings": [each["about"] for each in pack["safeguards"].values()],
            "unconfirmed": [step["unconfirmed"] for step in steps.values() if "unconfirmed" in step],
        }.items():
            found = part(text, where)
            pieces = (piece for words in wanted for piece in re.split(r"\{\w+\}", " ".join(words[language].split())))
            assert wanted
            assert [piece for piece in pieces if piece not in found] == [], where
        assert library.clinical[name] in part(text, "approval")


def test_a_change_is_shown_before_and_after_with_the_warning_that_it_causes(changed):
    protocols = changed("row: pain.2, set: {when: {age: ..64}, say: {ja: 別, en: <script>other}}")
    protocols.write("hq/hq.yaml", "packs: [small]\noptions: {small: {unknown_age: false}}")
    text = page(protocols.load())
    before, after = part(text, "changes").split("Now")
    assert ("because" in before, "other" in before, "<script>other" in after) == (True, False, True)
    assert "<script" not in text
    assert re.search(r"unknown_age → off Set by this HQ", part(text, "settings"), re.IGNORECASE)
    live = part(text, "warnings").partition("Under the settings in use")[2].partition("Only as published")[0]
    assert "Age 65 can give less than a year younger. Example Age 65" in live


def test_what_a_tablet_keeps_gives_each_page_back_whole():
    pages = {
        dossier_path(pack, each): f"同じ\n{pack}\r\n\n同じ\n{each}\n".encode() for pack in "ab" for each in LANGUAGES
    }
    for each in LANGUAGES:
        kept = json.loads(shelved(pages, ["a", "b"])[f"dossier/{each}.json"])
        assert kept["lines"].count("同じ") == 1
        for pack, numbers in kept["pages"].items():
            assert "\n".join(kept["lines"][n] for n in numbers).encode() == pages[dossier_path(pack, each)]
