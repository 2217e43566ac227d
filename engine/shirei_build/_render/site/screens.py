"""The call screen's files for one pack: the pack itself, and its screen and static cards in each language."""

from functools import cache
from typing import Final

from jinja2 import Environment

from shirei._calls.call import begin
from shirei._calls.events import OUTCOMES
from shirei._desk.help import ambulance_items
from shirei._protocol.pack import ASIDE, LANGUAGES, Pack, Text
from shirei_build._load.compiler.library import Library
from shirei_build._render.common.catalog import load_words
from shirei_build._render.common.embed import compact
from shirei_build._render.common.slip_parts import SLIP_PARTS
from shirei_build._render.common.templates import template_loader
from shirei_build._render.site.fallback_tables import FallbackTables
from shirei_build._render.site.incidents import INCIDENT_CONSTANTS, incident_file
from shirei_build._render.site.self_test import self_test_cases
from shirei_view._call.render import Renderer, environment
from shirei_view._call.script_menu import script_menu
from shirei_view._desk.hold_words import UNDECIDED, hold_words
from shirei_view._outline.limits import known_limits
from shirei_view._outline.numbered_card import NumberedCard
from shirei_view._outline.own_changes import own_changes
from shirei_view._outline.script import script_steps
from shirei_view._words.approval import approval_templates, approval_words

BOOKS: Final = {"book": "", "book_pocket": "-pocket", "book_slip": "-slip", "book_log": "-log", "book_chart": "-chart"}
"""For each printed book: the catalogue key of its title, and the suffix of its file name."""


def make_renderer(library: Library) -> Renderer:
    return Renderer(*_templates_and_words(), library.hq)


@cache
def _templates_and_words() -> tuple[Environment, dict[str, Text]]:
    return environment(template_loader("templates")), load_words("interface")


def screen_files(pack: Pack, library: Library) -> dict[str, bytes]:
    renderer, hq = make_renderer(library), library.hq
    options = hq["options"][pack["id"]]
    fallback = FallbackTables(pack, options)
    fixed = {
        "hq": hq,
        "phrases": library.phrases,
        "outcomes": OUTCOMES,
        "books": BOOKS,
        "slip_parts": SLIP_PARTS,
        "script_menu": script_menu(pack),
        **INCIDENT_CONSTANTS,
    }
    offered = [library.packs[name] for name in hq["packs"]]
    files = {f"packs/{pack['id']}.{pack['hash'][:12]}.json": compact(pack)}
    files[f"self-test/{pack['id']}.json"] = compact(self_test_cases(pack, options))
    for language in LANGUAGES:
        translator = renderer.translator(language, options)
        view = renderer.view(begin(pack, options), language)
        approval = {
            "approval": approval_words(hq, pack["id"], translator),
            "approval_templates": approval_templates(translator),
            "clinical": library.clinical[pack["id"]],
            "own_changes": own_changes(pack, hq, translator),
            "limits": known_limits(pack, translator),
        }
        helps = {"ambulance_items": ambulance_items(pack), "undecided_words": hold_words(hq, UNDECIDED, translator)}
        app = renderer.part("screen/app", pack, translator, view=view, offered=offered, **approval, **fixed, **helps)
        screen = {"title": translator.ui("title"), "app": app, "opening": fallback.rendered(renderer, language)}
        files[f"screens/{pack['id']}-{language}.json"] = compact(screen)
        files[f"incidents/{pack['id']}-{language}.json"] = compact(incident_file(renderer, pack, translator))
        cards = {
            name: renderer.part("screen/card", pack, translator, printed=NumberedCard(pack, card, translator))
            for name, card in pack["cards"].items()
            if name != ASIDE
        }
        for name, script in pack["scripts"].items():
            steps = script_steps(pack, script, translator)
            cards[f"script:{name}"] = renderer.part("screen/script", pack, translator, script=script, steps=steps)
        files[f"cards/{pack['id']}-{language}.json"] = compact(cards)
    return files
