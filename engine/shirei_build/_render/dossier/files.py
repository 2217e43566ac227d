"""Assembles a pack's dossier in each language. A page has no script, and needs no other file."""

from functools import cache
from typing import Final, Literal, NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from shirei._analysis.prove.coaching.assumptions import unopened
from shirei._analysis.prove.report import Diagnostic
from shirei._approval import SHORT_HASH
from shirei._calls.call import CallState
from shirei._protocol.pack import LANGUAGES, Card, Pack, flag_option, flag_question
from shirei_build._host.paths import PROTOCOLS, SITE_SRC
from shirei_build._load.compiler.library import Library
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.quick_cards import load_crew_phrases, load_quick_cards
from shirei_build._load.reading import read_yaml
from shirei_build._render.common.catalog import page_words
from shirei_build._render.common.edition import PackEdition
from shirei_build._render.common.embed import csp_hash
from shirei_build._render.common.templates import template_loader
from shirei_build._render.dossier.changes import compared
from shirei_build._render.dossier.rows import DossierWriter, reads_alike
from shirei_build._render.dossier.steps import reported, step_tags, without_way_out
from shirei_build._render.dossier.warnings import calls_of, dossier_warnings
from shirei_view._call.render import environment
from shirei_view._outline.card import RowOutline, cards_in_order
from shirei_view._words.describe import age_words, answer_label, card_name
from shirei_view._words.translator import Translator

FOLDER: Final = "dossier"


class ListedRow(NamedTuple):
    entry: RowOutline
    first_on: Card | None
    """For a shared row: the earlier card under which the same words are already printed."""


def dossier_files(pack: Pack, library: Library, warnings: list[Diagnostic]) -> dict[str, bytes]:
    """The pages by their paths in the site. `warnings` come from the pack's proof."""
    taken = calls_of(pack, warnings)
    return {dossier_path(pack["id"], each): dossier_page(pack, library, taken, each).encode() for each in LANGUAGES}


def dossier_page(
    pack: Pack,
    library: Library,
    taken: list[tuple[Diagnostic, list[CallState]]],
    language: str,
    origin: Literal["built", "draft", "live"] = "built",
) -> str:
    """Unless it is built, it lacks unchanging.html, whose sources a browser does not have."""
    name, hq = pack["id"], library.hq
    translator = Translator(language, page_words("dossier"), hq["options"][name])
    writer = DossierWriter(pack, translator)
    page = _templates().get_template("page.html")
    return page.render(
        pack=pack,
        hq=hq,
        origin=origin,
        edition=PackEdition(pack, hq, translator),
        translator=translator,
        writer=writer,
        style=Markup(dossier_style()),
        policy=Markup(f"default-src 'none'; style-src {csp_hash(dossier_style())}"),
        clinical=library.clinical[name],
        short=SHORT_HASH,
        history=[each for each in library.approvals if each["pack"] == name],
        changes=compared(writer, library.shipped.get(name, pack)),
        option_reasons=_option_reasons(library, name, translator),
        warnings=dossier_warnings(pack, taken, translator),
        cards=_cards(writer),
        scripts=[(script, writer.steps(script["id"])) for script in pack["scripts"].values()],
        flag_options=[flag_option(flag) for flag in pack.get("red_flags", {})],
        unopened=unopened(pack),
        without_way_out=without_way_out(pack),
        phrases=library.phrases,
        bases=_bases(),
        **(_unchanging(library) if origin == "built" else {}),
    )


def _option_reasons(library: Library, name: str, translator: Translator) -> dict[str, str]:
    """Only an option that was set in the app has one."""
    reasons = {option: change["why"] for option, change in library.draft["options"].get(name, {}).items()}
    return {option: why if isinstance(why, str) else translator.text(why) for option, why in reasons.items()}


def _unchanging(library: Library) -> dict[str, object]:
    crew_phrases = load_crew_phrases(tuple(library.phrases["languages"]))
    return {"quick_cards": load_quick_cards(), "crew_phrases": crew_phrases}


def dossier_path(pack: str, language: str) -> str:
    return f"{FOLDER}/{pack}-{language}.html"


@cache
def dossier_style() -> str:
    return (SITE_SRC / FOLDER / "style.css").read_text("utf-8")


def _cards(writer: DossierWriter) -> list[tuple[Card, list[ListedRow]]]:
    written: dict[str, list[tuple[RowOutline, Card]]] = {}
    cards = []
    for card in cards_in_order(writer.pack):
        listed = []
        for entry in writer.rows(card):
            earlier = written.setdefault(entry.row["id"], [])
            listed.append(ListedRow(entry, next((on for other, on in earlier if reads_alike(other, entry)), None)))
            earlier.append((entry, card))
        cards.append((card, listed))
    return cards


@cache
def _templates() -> Environment:
    made = environment(template_loader(FOLDER))
    made.globals |= {"card_name": card_name, "age_words": age_words, "answer_label": answer_label}
    made.globals |= {"step_tags": step_tags, "reported": reported, "flag_question": flag_question}
    return made


@cache
def _bases() -> dict[str, tuple[str, str]]:
    """The title and address of each source that the `basis` of a step or a red flag can name."""
    node = read_yaml(PROTOCOLS / "first-aid-sources.yaml", Problems())
    sources = node["sources"].mapping() if node else {}
    return {name: (source["title"].string(), source["url"].string()) for name, source in sources.items()}
