"""Puts the parts of a question into words: for the screen, which follows them, and as a list to follow by eye."""

from typing import NamedTuple

from shirei._protocol.pack import UNKNOWN, PackQuestion, QuestionPart
from shirei_view._words.describe import answer_label
from shirei_view._words.translator import Translator


class ListedPart(NamedTuple):
    number: str
    say: str
    leads: str


def said_parts(question: PackQuestion, translator: Translator) -> list[dict[str, object]]:
    """The parts in the form that site_src/shell/call/parts.js reads."""
    return [{"say": translator.text(part["say"]), "leads": part["leads"]} for part in question["parts"]]


def listed_parts(question: PackQuestion, translator: Translator) -> list[ListedPart]:
    listed, in_doubt = [], reached_in_doubt(question)
    for position, part in enumerate(question.get("parts", ())):
        leads = _leads(question, part, translator, doubted=position in in_doubt)
        listed.append(ListedPart(_number(position), translator.text(part["say"]), leads))
    return listed


def reached_in_doubt(question: PackQuestion) -> set[int | str]:
    """The parts, by position, and the answers that can be reached after a reply of "unsure"."""
    reached: set[int | str] = set()
    for position, part in enumerate(question.get("parts", ())):
        reached.update(part["leads"].values() if position in reached else [part["leads"][UNKNOWN]])
    return reached


def _number(position: int) -> str:
    return f"({position + 1})"


def _leads(question: PackQuestion, part: QuestionPart, translator: Translator, *, doubted: bool) -> str:
    """Where each reply leads. Replies that lead to the same place are listed together.

    "Unsure" is left out where it simply gives "unknown".
    """
    unknown = translator.ui("part_answer", label=answer_label(question, UNKNOWN, translator))
    replies: dict[str, list[str]] = {}
    for reply in ("yes", "no", UNKNOWN):
        lead = part["leads"][reply]
        if reply == UNKNOWN and lead in (UNKNOWN, question["normal"]):
            continue
        if isinstance(lead, int):
            target = _number(lead)
        else:
            target = translator.ui("part_answer", label=answer_label(question, lead, translator))
            if doubted and lead == question["normal"]:
                target = translator.ui("part_unless_unsure", answer=target, unknown=unknown)
        replies.setdefault(target, []).append(translator.ui(f"part_{reply}"))
    return translator.ui("slash").join(
        translator.ui("part_lead", replies=translator.listing(said), target=target) for target, said in replies.items()
    )
