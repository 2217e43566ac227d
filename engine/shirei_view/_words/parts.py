"""Puts the parts of a question into words: for the screen, which follows them, and as a list to follow by eye."""

from typing import NamedTuple

from shirei._triage.pack import UNKNOWN, Part, Question
from shirei_view._words.describe import answer_label
from shirei_view._words.voice import Voice


class ListedPart(NamedTuple):
    number: str
    say: str
    leads: str


def said_parts(question: Question, voice: Voice) -> list[dict[str, object]]:
    """As site_src/shell/parts.js reads them."""
    return [{"say": voice.of(part["say"]), "leads": part["leads"]} for part in question["parts"]]


def listed_parts(question: Question, voice: Voice) -> list[ListedPart]:
    listed = []
    in_doubt: set[int | str] = set()  # What can be reached after a reply of "unsure".
    for position, part in enumerate(question.get("parts", ())):
        leads = _leads(question, part, voice, doubted=position in in_doubt)
        listed.append(ListedPart(_number(position), voice.of(part["say"]), leads))
        in_doubt.update(part["leads"].values() if position in in_doubt else [part["leads"][UNKNOWN]])
    return listed


def _number(position: int) -> str:
    return f"({position + 1})"


def _leads(question: Question, part: Part, voice: Voice, *, doubted: bool) -> str:
    """Replies that lead to the same place are told together. That "unsure" gives "unknown" goes without saying."""
    unknown = voice.ui("part_answer", label=answer_label(question, UNKNOWN, voice))
    replies: dict[str, list[str]] = {}
    for reply in ("yes", "no", UNKNOWN):
        lead = part["leads"][reply]
        if reply == UNKNOWN and lead in (UNKNOWN, question["normal"]):
            continue
        if isinstance(lead, int):
            target = _number(lead)
        else:
            target = voice.ui("part_answer", label=answer_label(question, lead, voice))
            if doubted and lead == question["normal"]:
                target = voice.ui("part_unless_unsure", answer=target, unknown=unknown)
        replies.setdefault(target, []).append(voice.ui(f"part_{reply}"))
    return voice.ui("slash").join(
        voice.ui("part_lead", replies=voice.listing(said), target=target) for target, said in replies.items()
    )
