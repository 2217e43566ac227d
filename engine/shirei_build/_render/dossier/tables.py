"""A pack's red flags, and its table of signs and scripts, in words."""

from typing import NamedTuple

from shirei._protocol.pack import OPENING, RED_FLAGS, Pack, PackQuestion, RedFlag, Row, flag_option
from shirei_build._render.dossier.rows import Reader
from shirei_view._words.describe import answer_words, card_name, condition_words
from shirei_view._words.translator import Translator


class Flag(NamedTuple):
    id: str
    flag: RedFlag
    option: str
    on: bool
    question: PackQuestion
    cards: list[str]
    when: str
    gives: list[str]
    answers: list[str]
    """Those that already say the same."""


class Sign(NamedTuple):
    id: str
    label: str
    places: list[str]
    """The cards and answers that find it. Empty where this pack has none."""
    script: str
    tell_crew: bool


def flags(pack: Pack, translator: Translator) -> list[Flag]:
    return [_flag(pack, name, flag, translator) for name, flag in pack.get("red_flags", {}).items()]


def signs(pack: Pack, translator: Translator) -> list[Sign]:
    return [
        Sign(
            name,
            translator.text(sign["label"]),
            [
                *(
                    translator.ui("dossier_card", card=card_name(pack["cards"][card], translator))
                    for card in sign["cards"]
                ),
                *_answers(pack, sign["answers"], translator),
            ],
            translator.text(pack["scripts"][sign["script"]]["title"]) if "script" in sign else "",
            sign["tell_crew"],
        )
        for name, sign in pack.get("signs", {}).items()
    ]


def _flag(pack: Pack, name: str, flag: RedFlag, translator: Translator) -> Flag:
    question, option = f"flag.{name}", flag_option(name)
    turned_on = translator._replace(options=translator.options | {option: True})
    rows: list[Row] = [r for card in flag["cards"] for r in pack["cards"][card]["rows"] if r["id"] == question]
    when = condition_words(pack, rows[0]["when"], flag["cards"][0], turned_on) if rows else ""
    gives = Reader(pack, turned_on).gives(rows[0]["then"]["yes"] if rows else [], pack["cards"][OPENING])
    return Flag(
        name,
        flag,
        option,
        bool(translator.options[RED_FLAGS] and translator.options[option]),
        pack["questions"][question],
        [card_name(pack["cards"][card], translator) for card in flag["cards"]],
        when if isinstance(when, str) else "",
        [words for each in gives for words in each.words if words != translator.ui("dossier_kept")],
        _answers(pack, flag["answers"], translator),
    )


def _answers(pack: Pack, answers: dict[str, list[str]], translator: Translator) -> list[str]:
    return [
        translator.ui("dossier_place", words=answer_words(pack, question, given, translator), id=question)
        for question, given in answers.items()
        if given
    ]
