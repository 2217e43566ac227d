"""How often each red flag was answered and found, and what became of the patients who had it."""

from collections import defaultdict

from shirei._protocol.pack import UNKNOWN, flag_question
from shirei._review.accuracy import serious_share
from shirei._review.stats import Proportion
from shirei._review.study import ReviewedPatient
from shirei_view._review.pack_group import PackGroup
from shirei_view._review.tables import ReportTable, Value, columns


def red_flag_tables(group: PackGroup) -> list[ReportTable]:
    """Empty for a pack that has no red flags."""
    if not any(patient.pack.get("red_flags") for patient in group.patients):
        return []
    ui = group.translator.ui
    answers: dict[str, list[tuple[str, ReviewedPatient]]] = defaultdict(list)
    overall: list[tuple[str, ReviewedPatient]] = []
    for patient in group.patients:
        for name, answer in patient.lead.red_flags:
            answers[name].append((answer, patient))
        if given := {answer for _, answer in patient.lead.red_flags}:
            overall.append((next((each for each in ("yes", UNKNOWN) if each in given), "no"), patient))
    ranked = sorted(answers, key=lambda name: (-sum(answer == "yes" for answer, _ in answers[name]), name))
    rows = [[group.question(flag_question(name)), *_cells(answers[name])] for name in ranked]
    rows += [[ui("any_flag"), *_cells(overall)]] if overall else []
    heads = columns(group.translator, flag="text", found="bar", unknowns="share", found_serious="interval")
    count = ui("flags_answered", n=len(overall), total=len(group.patients))
    return [group.table("red-flags", heads, rows, count, ui("about_red_flags"))._replace(totalled=True)]


def _cells(answers: list[tuple[str, ReviewedPatient]]) -> list[Value]:
    found = [patient for answer, patient in answers if answer == "yes"]
    unknown = sum(answer == UNKNOWN for answer, _ in answers)
    return [Proportion(len(found), len(answers)), Proportion(unknown, len(answers)), serious_share(found)]
