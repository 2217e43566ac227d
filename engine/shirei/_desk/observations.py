"""What each answer of a call says of the patient, down to which of a question's signs was present.

Two kinds of `detailed` event add to an answer. `parts:QUESTION` holds the replies that were tapped to its parts, and
`sign:OBSERVATION` is the dispatcher's own mark, `yes` or `no`, which comes before those replies.
"""

from collections.abc import Mapping
from typing import Final, NamedTuple

from shirei._calls.call import CallState
from shirei._precontrol import Clause, PrecontrolTable
from shirei._protocol.pack import ASIDE, COLLAPSE, UNKNOWN, PackQuestion, is_flag_question

REPLIES_PREFIX: Final = "parts:"
MARK_PREFIX: Final = "sign:"
POSITION: Final = "#"
"""Where a table has no words for a question, each of its parts or points goes by `QUESTION#POSITION`."""


class ObservedAnswer(NamedTuple):
    question: str
    answer: str
    earlier: bool
    """It was given before the latest sudden collapse."""
    worded: bool
    """The table says what it means. If not, the pack's own labels must be used."""
    present: list[str]
    unresolved: list[Clause]
    """For each of these, one of its observations is present, and nobody has said which."""
    options: list[str]
    """The observations that the dispatcher can mark."""


def observed(call: CallState, table: PrecontrolTable) -> list[ObservedAnswer]:
    """In the order of asking. A normal or unknown answer is left out, unless one of its parts told something."""
    questions, details = call.rules.pack["questions"], call.dispatch_log.details
    collapse = max((n for n, each in enumerate(call.assessments) if each.card == COLLAPSE), default=0)
    found = []
    for item in call.triage().asked:
        name, answer = item.visit.row["question"], item.visit.answer
        if answer is not None:
            earlier = item.assessment < collapse and item.visit.card != ASIDE
            found.append(_observe(name, questions[name], answer, table, details)._replace(earlier=earlier))
    told = [each for each in found if each.present or each.unresolved or each.options or not each.worded]
    return [_without_settled(each, told) for each in told]


def _observe(
    name: str, question: PackQuestion, answer: str, table: PrecontrolTable, details: Mapping[str, str]
) -> ObservedAnswer:
    is_finding = answer not in (UNKNOWN, question["normal"])
    clauses = table["findings"].get(name, {}).get(answer) if is_finding else []
    parts = question.get("parts", [])
    if clauses is None and not is_flag_question(question):
        several = (parts or question["points"]) if len(question["answers"]) == 2 else []
        of_parts = [f"{name}{POSITION}{position}" for position in range(len(several))]
    else:
        of_parts = [table["parts"].get(name, {}).get(part["say"]["ja"], "") for part in parts]
    certain = [clause[0] for clause in clauses or () if len(clause) == 1]
    replies = _replies(question, answer, details.get(REPLIES_PREFIX + name, ""))
    said = {of_parts[position]: reply for position, reply in replies.items() if position < len(of_parts)}
    listed = [*(each for clause in clauses or () for each in clause), *(of_parts if is_finding else ())]
    reported = [each for each, reply in said.items() if reply == "yes"]
    options = [each for each in dict.fromkeys((*listed, *reported)) if each and each not in certain]
    said |= {each: details[MARK_PREFIX + each] for each in options if MARK_PREFIX + each in details}
    present = [*certain, *(each for each in options if said.get(each) == "yes")]
    # A red flag is told by its own name, so its list of signs is not read out.
    open_clauses = [] if is_flag_question(question) else [c for c in clauses or () if not set(c) & set(present)]
    worded = clauses is not None or is_flag_question(question)
    return ObservedAnswer(name, answer, False, worded, present, open_clauses, options)


def _replies(question: PackQuestion, answer: str, recorded: str) -> dict[int, str]:
    """Each reply by the position of its part. There are none if they led to an answer that has since been corrected."""
    replies: dict[int, str] = {}
    at: int | str = 0
    for reply in recorded.split(",") if recorded and "parts" in question else ():
        if not isinstance(at, int) or reply not in question["parts"][at]["leads"]:
            return {}
        replies[at] = reply
        at = question["parts"][at]["leads"][reply]
    doubtful = at == question["normal"] and UNKNOWN in replies.values()
    return replies if isinstance(at, int) or answer == (UNKNOWN if doubtful else at) else {}


def _without_settled(answer: ObservedAnswer, everything: list[ObservedAnswer]) -> ObservedAnswer:
    """A clause such as "nausea or vomiting" is left out once another answer of the same time has reported nausea."""
    known = {name for each in everything if each.earlier == answer.earlier for name in each.present}
    return answer._replace(unresolved=[clause for clause in answer.unresolved if known.isdisjoint(clause)])
