"""A pack's red flags, and its table of signs and scripts, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from shirei._protocol.pack import Pack, PackQuestion, RedFlag, flag_option, flag_question
from shirei_build._render.dossier.rows import DossierWriter
from shirei_view._words.describe import answer_words, card_name
from shirei_view._words.translator import Translator


class FlagTableRow(NamedTuple):
    id: str
    flag: RedFlag
    option: str
    on: bool
    question: PackQuestion
    cards: list[str]
    when: str
    gives: list[str]
    answers: list[str]
    """The answers to other questions that already meet this flag."""


class SignTableRow(NamedTuple):
    id: str
    label: str
    places: list[str]
    """The cards and answers that find it. Empty where this pack has none."""
    script: str
    tell_crew: bool


def flags(writer: DossierWriter) -> list[FlagTableRow]:
    return [_flag(writer, name, flag) for name, flag in writer.pack.get("red_flags", {}).items()]


def signs(pack: Pack, translator: Translator) -> Iterator[SignTableRow]:
    for name, sign in pack.get("signs", {}).items():
        cards = (card_name(pack["cards"][card], translator) for card in sign["cards"])
        places = [translator.ui("dossier_card", card=card) for card in cards]
        places += _answers(pack, sign["answers"], translator)
        script = translator.text(pack["scripts"][sign["script"]]["title"]) if "script" in sign else ""
        yield SignTableRow(name, translator.text(sign["label"]), places, script, sign["tell_crew"])


def _flag(writer: DossierWriter, name: str, flag: RedFlag) -> FlagTableRow:
    pack, translator = writer.pack, writer.translator
    cards = [pack["cards"][card] for card in flag["cards"]]
    asked = next((entry for _, entry in writer.find(flag_question(name))), None)
    effects = [item for branch in asked.branches for item in branch.effects] if asked else []
    return FlagTableRow(
        name,
        flag,
        flag_option(name),
        writer.rules.flag_is_on(name),
        pack["questions"][flag_question(name)],
        [card_name(card, translator) for card in cards],
        asked.guard.words if asked else "",
        [words for item in effects for words in writer.words(item) if words != translator.ui("dossier_kept")],
        _answers(pack, flag["answers"], translator),
    )


def _answers(pack: Pack, answers: dict[str, list[str]], translator: Translator) -> list[str]:
    return [
        translator.ui("dossier_place", words=answer_words(pack, question, given, translator), id=question)
        for question, given in answers.items()
        if given
    ]
