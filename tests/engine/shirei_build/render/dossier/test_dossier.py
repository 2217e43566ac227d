"""The dossier leaves out nothing that medical control is asked to approve."""

import copy
import html
import json
import re
from itertools import accumulate

import pytest

from shirei._analysis.prove.proof import prove
from shirei._analysis.prove.report import Diagnostic
from shirei._protocol.pack import LANGUAGES, effects_of
from shirei._protocol.reports import REPORTS
from shirei._protocol.rules import settle_options
from shirei_build._load.library import pack_folders
from shirei_build._load.quick_cards import load_quick_cards
from shirei_build._render.common.aid.pages import AidPages
from shirei_build._render.common.catalog import load_words, page_words
from shirei_build._render.dossier import deduplicated, dossier_files, dossier_path
from shirei_view._words.translator import Translator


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


def shipped(library, name, warnings=(), pack=None, **options):
    """The English dossier of a shipped pack, with these options."""
    pack = pack or library.packs[name]
    hq = library.hq | {"options": {name: settle_options(pack, options)}}
    return dossier_files(pack, library._replace(hq=hq), list(warnings))[dossier_path(name, "en")].decode()


def item(text, attribute):
    """The words from the element with this attribute to the next of its kind."""
    markup = re.split(f"{attribute.partition('=')[0]}\\b|<h[23]", text.partition(attribute)[2])[0].partition(">")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>?", " ", markup)).split())


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007"])
def test_every_red_flag_has_its_words_cards_criterion_and_sources_and_says_if_it_is_off(library, name):
    pack, text = library.packs[name], shipped(library, name, flag_faint=False)
    assert "are this project's own judgement" in part(text, "settings")
    assert re.findall('data-flag="([^"]*)"', text) == list(pack["red_flags"])
    for flag_id, flag in pack["red_flags"].items():
        said = item(text, f'data-flag="{flag_id}"')
        wanted = [pack["questions"][f"flag.{flag_id}"]["say"]["en"], flag["about"]["en"], flag["tier"].title()]
        wanted += (pack["cards"][card]["title"]["en"] for card in flag["cards"])
        wanted += [*(f"({question})" for question in flag["answers"]), *(f"[{source}]" for source in flag["basis"])]
        assert [words for words in wanted if words not in said] == []
        assert f"flag_{flag_id} → {'off' if flag_id == 'faint' else 'on'}" in said


def test_it_says_what_a_flag_and_a_sign_open_and_which_scripts_nothing_opens(library):
    text = shipped(library, "fdma-v3")
    assert re.search(r"Urgent Y1 .*Heat illness", item(text, 'data-flag="heat"'))
    assert re.search(r"→ Bleeding .*\(trauma\.1\)", item(text, 'data-sign="bleeding"'))
    unopened = item(text, "data-unopened").split()
    assert ("snake_bite" in unopened, "heat" in unopened, "waiting" in unopened) == (True, False, False)


def test_it_lists_each_quick_cards_sources_and_what_was_not_read(library):
    text = html.unescape(shipped(library, "fdma-v3"))
    wanted = [[card["caveats"]["en"], *(each["url"] for each in card["sources"])] for card in load_quick_cards()]
    assert wanted
    assert [words for card in wanted for words in card if words not in text] == []


def test_steps_that_an_option_turns_off_are_there_and_marked(library):
    for on in (False, True):
        text = shipped(library, "fdma-v3", tourniquet=on)
        assert ("Off as configured" in item(text, 'data-step="bleeding.tourniquet"')) != on
        assert "Off as configured" in item(text, 'data-step="waiting.nitro_take"')
        assert f"tourniquet → {'on' if on else 'off'}" in part(text, "settings")


def test_a_step_has_the_number_that_the_book_prints_and_is_led_to_by_it(library):
    pack, text = library.packs["fdma-v3"], shipped(library, "fdma-v3")
    [printed] = AidPages(pack, Translator("en", page_words("book"), settle_options(pack, {}))).of_script("bleeding")
    numbers = {step.at[1]: step.number for step in printed.steps() if step.at[0] == "bleeding"}
    assert numbers != {
        name: str(n) for n, name in enumerate(pack["scripts"]["bleeding"]["steps"], 1) if name in numbers
    }
    found = dict(re.findall(r'data-step="bleeding\.(\w+)">\s*<div>\s*<p><b>([^<]*)', text))
    assert numbers.items() <= found.items()
    assert found["tourniquet"].startswith("*")
    assert re.search(rf"to {numbers['harder']}\b", item(text, 'data-step="bleeding.check"'))


def test_a_step_has_its_ages_its_reason_to_precede_cpr_and_what_its_choices_report(library):
    text = shipped(library, "fdma-v3")
    assert "May come before CPR: convulsing now" in item(text, 'data-step="seizure.hands_off"')
    assert "Reports: no response, or unsure" in item(text, 'data-step="bleeding.press"')
    assert "For: " in item(text, 'data-step="bleeding.limb"')
    assert {f"dossier_report_{name}" for name in REPORTS} <= load_words("dossier").keys()


def test_the_cost_of_the_arrest_check_is_stated_with_any_step_that_lacks_its_way_out(library):
    cost = item(shipped(library, "fdma-v3"), "data-cost")
    assert "snoring stroke" in cost
    assert "Every step of compressions has a choice for a patient who moves, cries or pushes away" in cost
    pack = copy.deepcopy(library.packs["fdma-v3"])
    step = next(step for step in pack["scripts"]["cpr"]["steps"].values() if step["beat"])
    del step["choices"]["life"]
    assert f"pushes away: cpr.{step['id']}." in item(shipped(library, "fdma-v3", pack=pack), "data-cost")


def test_a_warning_is_printed_in_the_checkers_own_words_only_if_its_kind_has_none_here(library):
    kinds = ["cpr first", "another"]
    warnings = [Diagnostic(kind, None, f"<{kind}> was found", (), ("cpr.begin",)) for kind in kinds]
    listed = part(shipped(library, "fdma-v3", warnings), "warnings")
    assert [kind for kind in kinds if f"<{kind}> was found" in listed] == ["another"]
    assert "does not lead straight to CPR" in listed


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
        kept = json.loads(deduplicated(pages, ["a", "b"])[f"dossier/{each}.json"])
        assert kept["lines"].count("同じ") == 1
        for pack, steps in kept["pages"].items():
            numbers = accumulate(steps)
            assert "\n".join(kept["lines"][n] for n in numbers).encode() == pages[dossier_path(pack, each)]
