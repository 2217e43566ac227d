"""A known limit is marked when a rule that it describes is changed, and only then."""

import pytest

from shirei_build._load.library import load_library
from shirei_build._render.book.back_matter import settings_pages
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.common.catalog import page_words
from shirei_build._render.dossier import dossier_files, dossier_path
from shirei_view._outline.limits import known_limits
from shirei_view._words.translator import Translator
from support.reference_editions import built

AICHI = "aichi-2009"
CHANGES = """
changes:
  - {row: 16.2, set: {when: {age: 40..}}, why: Younger}
  - {remove: 14.5, why: Never used}
  - after: 19.1
    add: [{rule: 19.x, label: {ja: 高齢, en: Very old}, when: {age: 95..}, then: {level: ambulance}}]
    why: Local
  - after: 19.x
    add: [{rule: 19.y, label: {ja: 渡航, en: Foreign travel}, when: {age: 96..}, then: {level: ambulance}}]
    why: Local
"""


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hq")
    (folder / "changes").mkdir()
    (folder / "hq.yaml").write_text(f"packs: [{AICHI}]\noptions: {{{AICHI}: {{stroke_minutes: 270}}}}\n")
    (folder / "changes" / f"{AICHI}.yaml").write_text(CHANGES, "utf-8")
    return load_library(folder)


def english(library, name=AICHI):
    return Translator("en", page_words("book"), library.hq["options"][name])


def test_every_shipped_limit_names_its_rules_and_is_unmarked(library):
    for name in library.hq["packs"]:
        pack = library.packs[name]
        assert all(any(scope.values()) for scope in pack["limit_scopes"])
        assert [each.changes for each in known_limits(pack, english(library, name))] == [[]] * len(pack["limits"])


def test_a_changed_removed_or_added_row_and_an_option_each_mark_their_own_limits(changed):
    limits = known_limits(changed.packs[AICHI], english(changed))
    marked = {
        " ".join(each.words.split()[:4]): [it.split()[0] for it in each.changes] for each in limits if each.changes
    }
    assert marked.pop("The stroke window for")
    assert marked == {
        "Chest pain with no": ["16"],
        "Card 17 does not": ["14"],
        "Nothing asks about the": ["19"],
    }
    assert limits[1].changes[0].endswith("90 → 270")


@pytest.mark.slow
def test_the_dossier_the_reference_and_the_book_mark_them(changed):
    pack = changed.packs[AICHI]
    dossier = dossier_files(pack, changed, [])[dossier_path(AICHI, "en")].decode()
    about = built(changed)[f"reference/{AICHI}/en/about.html"].decode()
    for page in (dossier, about):
        assert page.count("data-limit-changed") == 4
        assert "may no longer hold: 16 Back pain" in page.partition("tearing back pain under 50")[0][-500:]
    rows = settings_pages(BookEdition(pack, changed.hq, english(changed))).rows
    words = [span.text for row in rows for cell in row.cells for each in cell.paras for span in each.spans]
    assert sum("may no longer hold" in each for each in words) == 4
