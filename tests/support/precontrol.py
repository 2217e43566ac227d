"""Calls on any pack, for the tests of conditions and of what a hospital is told."""

from support.shifts import Taken

OPENINGS = {
    "aichi-2009": "responds=yes",
    "seattle-2007": "awake=yes",
    "fdma-v3": "arrest_words=no breathing=normal sweat=no color=normal speech=normal",
}
OPENINGS["fdma-2014"] = OPENINGS["fdma-v3"]


def take(shift, pack, card=None, answers="", **fields):
    """A call whose patient is awake. Questions before each of `answers` get their normal answer."""
    shift.wait(1)
    taken = Taken(shift, pack).note(**fields)
    shift.calls.append(taken)
    answer(taken, OPENINGS.get(pack["id"], "") if card else "")
    if card:
        taken.do("picked", card=card)
    return answer(taken, answers)


def answer(taken, answers):
    for question, given in (each.split("=") for each in answers.split()):
        while (row := taken.call.triage().row) and row["question"] != question and not _on_offer(taken, question):
            normal = taken.call.rules.pack["questions"][row["question"]]["normal"]
            taken.do("answered", question=row["question"], answer=normal or "unknown")
        before = taken.call
        assert taken.do("answered", question=question, answer=given).call is not before, f"{question} is not asked"
    return taken


def collapse(taken):
    return answer(taken.do("collapsed"), "responds=no breathing=no")


def _on_offer(taken, question):
    return any(row["question"] == question for row in taken.call.offers_due())
