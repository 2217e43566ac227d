"""The call screen's files for one pack: the pack itself, and its screen and static cards in each language."""

from functools import cache
from typing import Final

from jinja2 import Environment, FileSystemLoader

from shirei._calls.call import begin
from shirei._calls.events import OUTCOMES
from shirei._triage.pack import ASIDE, LANGUAGES, Pack, Text
from shirei_build._host.paths import SITE_SRC
from shirei_build._load.library import Library
from shirei_build._load.problems import Problems
from shirei_build._load.yaml_file import Node, read_yaml
from shirei_build._site.embed import compact
from shirei_build._site.opening import Opening
from shirei_build._site.self_test import trials
from shirei_view._call.printed import printed_card
from shirei_view._call.printed_script import script_steps
from shirei_view._call.render import Renderer, environment
from shirei_view._call.script_menu import script_menu
from shirei_view._words.approval import approval_templates, approval_words

BOOKS: Final = {"book": "", "book_pocket": "-pocket", "book_slip": "-slip", "book_chart": "-chart"}
"""The key of each printed piece's name, and how its file's name ends."""


def load_words(name: str) -> dict[str, Text]:
    """A file of site_src/text, or every file in a folder there."""
    problems, path = Problems(), SITE_SRC / "text" / name
    entries: dict[str, Node] = {}
    for file in sorted(path.glob("*.yaml")) if path.is_dir() else [path.with_suffix(".yaml")]:
        words = read_yaml(file, problems)
        for key, node in words.mapping().items() if words else ():
            if entries.setdefault(key, node) is not node:
                problems.add(node, f"`{key}` is in another file of this folder too")
    for key, node in entries.items():
        if list(node.mapping()) != list(LANGUAGES) or not all(node.words().values()):
            problems.add(node, f"`{key}` must have words in exactly these languages: {', '.join(LANGUAGES)}")
    problems.raise_if_any()
    return {key: node.words() for key, node in entries.items()}


def make_renderer(library: Library) -> Renderer:
    return Renderer(*_templates_and_words(), library.hq)


@cache
def _templates_and_words() -> tuple[Environment, dict[str, Text]]:
    return environment(FileSystemLoader(SITE_SRC / "templates")), load_words("interface")


def screen_files(pack: Pack, library: Library) -> dict[str, bytes]:
    renderer, hq = make_renderer(library), library.hq
    options = hq["options"][pack["id"]]
    opening = Opening(pack, options)
    fixed = {
        "hq": hq,
        "phrases": library.phrases,
        "outcomes": OUTCOMES,
        "books": BOOKS,
        "script_menu": script_menu(pack),
    }
    offered = [library.packs[name] for name in hq["packs"]]
    files = {f"packs/{pack['id']}.{pack['hash'][:12]}.json": compact(pack)}
    files[f"self-test/{pack['id']}.json"] = compact(trials(pack, options))
    for language in LANGUAGES:
        voice = renderer.voice(language, options)
        view = renderer.view(begin(pack, options), language)
        approval = {
            "approval": approval_words(hq, pack["id"], voice),
            "approval_templates": approval_templates(voice),
            "clinical": library.clinical[pack["id"]],
        }
        app = renderer.part("screen/app", pack, voice, view=view, offered=offered, **approval, **fixed)
        screen = {"title": voice.ui("title"), "app": app, "opening": opening.rendered(renderer, language)}
        files[f"screens/{pack['id']}-{language}.json"] = compact(screen)
        cards = {
            name: renderer.part("screen/card", pack, voice, printed=printed_card(pack, card, voice))
            for name, card in pack["cards"].items()
            if name != ASIDE
        }
        for name, script in pack["scripts"].items():
            steps = script_steps(pack, script, voice)
            cards[f"script:{name}"] = renderer.part("screen/script", pack, voice, script=script, steps=steps)
        files[f"cards/{pack['id']}-{language}.json"] = compact(cards)
    return files
