"""Finds words that tell a caller that help is on its way. Only the dispatch log knows whether that is true.

The packs that ship have none. A headquarters' own words may, and so may the pack of a call begun under release 1.
There is no regular expression here, because compiling one would delay the first step of CPR.
"""

from typing import Final

_JA_WHO: Final = ("救急車", "救急隊", "消防車", "消防隊", "救助隊", "隊員", "助け", "そちら")
_JA_GOING: Final = ("向かって", "向かわせて", "向かわせました", "向かいました", "出動して", "出動しました", "急行して")
_JA_SOON: Final = (
    "すぐ着き",
    "すぐに着き",
    "もなく着き",
    "すぐ到着",
    "すぐに到着",
    "もなく到着",
    "すぐ来ます",
    "すぐに来ます",
)
_JA_CLAIMS: Final = (
    *("向かっています", "向かっている", "向かっており", "向かってます", "向かわせて", "向かわせました", "向かいました"),
    *(
        "出動しています",
        "出動しました",
        "出動させました",
        "出場しました",
        "急行して",
        "手配しました",
        "そちらへ向かいます",
    ),
    *("救急車が来ます", "救急隊が来ます", "救急車が行きます", "救急車を出しました", *_JA_SOON),
)
_EN_WHO: Final = ("help", "an ambulance", "the ambulance", "a crew", "the crew", "the fire crew")
_EN_GOING: Final = ("is on its way", "is on the way", "is coming", "is en route", "has been sent")
_EN_CLAIMS: Final = (
    *(f"{who.split()[-1]} {going}" for who in _EN_WHO for going in _EN_GOING),
    *("on its way", "are on their way", "on our way", "we are coming", "we're coming", "been dispatched"),
    *("be there soon", "be there shortly", "be with you soon", "be with you shortly", "arrive soon", "arrive shortly"),
    *("sent an ambulance", "sending an ambulance", "sent help", "sending help"),
)
_WHOLE_SENTENCES: Final = frozenset(
    (
        *(
            who + particle + going + ("います" if going.endswith("て") else "")
            for who in _JA_WHO
            for particle in "がはをへに"
            for going in _JA_GOING
        ),
        *(f"{who} {going}" for who in _EN_WHO for going in _EN_GOING),
    )
)
_STOPS: Final = "。？！.?!"


def promises_help(words: str) -> bool:
    plain = words.casefold()
    return any(claim in plain for claim in (*_JA_CLAIMS, *_EN_CLAIMS))


def without_promise(words: str) -> str:
    """Drops each sentence that says only that help is on its way. One that says more may be first aid, and stays."""
    if not promises_help(words):
        return words
    ends = [at + 1 for at, letter in enumerate(words) if letter in _STOPS]
    sentences = (words[start:end] for start, end in zip([0, *ends], [*ends, len(words)], strict=True))
    return "".join(each for each in sentences if each.strip(f"{_STOPS} ").casefold() not in _WHOLE_SENTENCES).strip()
