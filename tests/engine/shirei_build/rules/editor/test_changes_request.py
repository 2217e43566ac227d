"""What is signed, and what the lists of a headquarters' changes say of it."""

import json

import pytest

from shirei._draft import empty_draft
from shirei_build._render.book.back_matter import settings_pages
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.common.catalog import page_words
from shirei_build._render.site.screens import screen_files
from shirei_build._rules.requests import changes
from shirei_view._words.translator import Translator

PACK = "aichi-2009"
SAID = {"ja": "ラップでおおってください。", "en": "Cover it with cling film."}


def draft(minutes):
    return {
        "changes": {
            PACK: {"changes": [{"row": "16.2", "set": {"when": {"age": "40.."}}, "why": "若年例"}]},
            "first-aid": {"changes": [{"step": "burn.cover", "set": {"say": SAID}, "why": "統一"}]},
        },
        "options": {PACK: {"stroke_minutes": {"value": minutes, "why": "血栓溶解療法"}}},
    }


def described(context, before, after):
    context.language = "ja"
    found = changes.run(context, {"before": before, "after": after})
    return [(each["title"], each["how"], [line[1:] for line in each["lines"]]) for each in found]


def test_each_change_has_its_card_and_its_words_before_and_after(context):
    row, step, option = described(context, empty_draft(), draft(270))
    assert row == ("16 背部痛 › 危険な背部痛", "changed", [("50歳以上", "40歳以上")])
    assert ("やけど" in step[0], step[2][0][1], option[2]) == (True, SAID["ja"], [("90", "270")])


def test_going_back_lists_each_change_the_other_way_round(context):
    row, _, option = described(context, draft(270), empty_draft())
    assert (row[1:], option[1:]) == (("dropped", [("40歳以上", "50歳以上")]), ("dropped", [("270", "90")]))


def test_an_option_that_is_set_again_is_one_change(context):
    assert [each[1:] for each in described(context, draft(270), draft(240))] == [("changed", [("270", "240")])]


@pytest.mark.slow
def test_the_screen_and_the_binder_list_an_option_with_its_reason_and_a_step_by_its_words(context):
    library = context.compile(draft(270)).library
    pack, translator = library.packs[PACK], Translator("ja", page_words("book"), library.hq["options"][PACK])
    app = json.loads(screen_files(pack, library)[f"screens/{PACK}-ja.json"])["app"]
    rows = settings_pages(BookEdition(pack, library.hq, translator)).rows
    book = "".join(span.text for row in rows for cell in row.cells for each in cell.paras for span in each.spans)
    for page in (app, book):
        assert [words for words in ("90 → 270", "血栓溶解療法", f"やけど · {SAID['ja']}") if words not in page] == []
    assert app.count("data-limit-changed") == 2
