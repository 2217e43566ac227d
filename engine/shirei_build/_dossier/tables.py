"""A pack's red flags, and its table of signs and scripts, in words."""

from typing import NamedTuple

from shirei._triage.pack import OPENING, Pack, Question, RedFlag, Row
from shirei_build._dossier.rows import Reader
from shirei_build._load.red_flags import RED_FLAGS, flag_option
from shirei_view._words.describe import answer_words, card_name, condition_words
from shirei_view._words.voice import Voice


class Flag(NamedTuple):
    id: str
    flag: RedFlag
    option: str
    on: bool
    question: Question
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


def flags(pack: Pack, voice: Voice) -> list[Flag]:
    return [_flag(pack, name, flag, voice) for name, flag in pack.get("red_flags", {}).items()]


def signs(pack: Pack, voice: Voice) -> list[Sign]:
    return [
        Sign(
            name,
            voice.of(sign["label"]),
            [
                *(voice.ui("dossier_card", card=card_name(pack["cards"][card], voice)) for card in sign["cards"]),
                *_answers(pack, sign["answers"], voice),
            ],
            voice.of(pack["scripts"][sign["script"]]["title"]) if "script" in sign else "",
            sign["tell_crew"],
        )
        for name, sign in pack.get("signs", {}).items()
    ]


def _flag(pack: Pack, name: str, flag: RedFlag, voice: Voice) -> Flag:
    question, option = f"flag.{name}", flag_option(name)
    turned_on = voice._replace(options=voice.options | {option: True})
    rows: list[Row] = [r for card in flag["cards"] for r in pack["cards"][card]["rows"] if r["id"] == question]
    when = condition_words(pack, rows[0]["when"], flag["cards"][0], turned_on) if rows else ""
    gives = Reader(pack, turned_on).gives(rows[0]["then"]["yes"] if rows else [], pack["cards"][OPENING])
    return Flag(
        name,
        flag,
        option,
        bool(voice.options[RED_FLAGS] and voice.options[option]),
        pack["questions"][question],
        [card_name(pack["cards"][card], voice) for card in flag["cards"]],
        when if isinstance(when, str) else "",
        [words for each in gives for words in each.words if words != voice.ui("dossier_kept")],
        _answers(pack, flag["answers"], voice),
    )


def _answers(pack: Pack, answers: dict[str, list[str]], voice: Voice) -> list[str]:
    return [
        voice.ui("dossier_place", words=answer_words(pack, question, given, voice), id=question)
        for question, given in answers.items()
        if given
    ]
