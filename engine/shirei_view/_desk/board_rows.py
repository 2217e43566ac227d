"""The view model of one patient, as a row of the board and its details show them."""

from typing import Final, NamedTuple

from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.inquiries import accepting_hospital
from shirei._desk.listing import MINUTE
from shirei._desk.next_step import LastDone, NextStep, last_done, next_step, trips_out
from shirei._desk.patient_index import CALL_BACK, IndexedPatient
from shirei._desk.patients import PatientEntry
from shirei._desk.roster import Trip
from shirei_view._desk.page import DeskPage
from shirei_view._words.incidents import answer_lines, casualty_words, type_label
from shirei_view._words.translator import Translator

_LONGEST_TEXT: Final = 80
"""Characters of a typed text in a row. That is more than fits, and the details have the rest."""
_HOUR: Final = 60


class PatientRow(NamedTuple):
    patient: PatientEntry
    incident: str
    number: tuple[int, int] | None
    """Which of its incident's patients this is, and of how many. None for the only one."""
    level: str
    colour: str | None
    person: str
    """Age and sex."""
    type: str
    """Empty for a medical call."""
    casualties: str
    what: str
    alerts: list[str]
    place: str
    flags: list[str]
    cpr_since: int | None
    wait: str
    trips: list[Trip]
    """Those that are out."""
    hospital: str | None
    next: NextStep
    last: LastDone | None


def patient_row(page: DeskPage, indexed: IndexedPatient) -> PatientRow:
    board, translator, patient = page.board, page.translator, indexed.patient
    incident, level = board.incident(patient.id), patient.lead["summary"]["level"]
    # What the most urgent call leaves out is taken from the latest that has it.
    calls = [patient.lead, *reversed(patient.calls)]
    summaries = [call["summary"] for call in calls]
    cards = next((each["cards"] for each in summaries if each["cards"]), [])
    complaint = next((text for call in calls if (text := call.get("complaint", "").strip())), "")
    arrest = translator.ui("what_arrest") if any(each["arrested"] for each in summaries) else ""
    what = filter(None, (arrest, complaint[:_LONGEST_TEXT], *map(translator.text, cards), *_answers(page, patient)))
    counts = max((each["casualties"] for each in summaries), key=lambda each: sum(each.values()))
    others = [each.id for each in incident.patients]
    coloured = board.disaster or any(each["colour"] for each in summaries)
    return PatientRow(
        patient=patient,
        incident=incident.id,
        number=(others.index(patient.id) + 1, len(others)) if len(others) > 1 else None,
        level=translator.text(level) if level else "",
        colour=patient.colour if coloured else None,
        person=_person(
            next((each["age"] for each in summaries if each["age"] is not None), None),
            next((each["sex"] for each in summaries if each["sex"]), None),
            translator,
        ),
        type="" if patient.incident in (None, MEDICAL) else type_label(page.renderer.hq, patient.incident, translator),
        casualties=casualty_words(counts, translator),
        what=translator.ui("slash").join(what),
        alerts=list(dict.fromkeys(translator.text(alert) for each in summaries for alert in each["alerts"])),
        place=(next((call["place"] for call in patient.calls if call["place"]), "") or incident.place)[:_LONGEST_TEXT],
        flags=[*indexed.flags, *([CALL_BACK] if patient.on_board and board.callback_due(patient) else ())],
        cpr_since=next((call["since"] for call in calls if call["since"]), None),
        wait=wait_words(page.now - patient.since, translator) if patient.on_board else "",
        trips=trips_out(board, patient),
        hospital=accepting_hospital(patient.inquiries),
        next=next_step(board, patient),
        last=last_done(board, patient),
    )


def wait_words(duration: int, translator: Translator) -> str:
    hours, minutes = divmod(max(0, duration) // MINUTE, _HOUR)
    if hours >= 10:
        return translator.ui("wait_hours", hours=hours)
    return translator.ui("wait_hours_minutes" if hours else "wait_minutes", hours=hours, minutes=minutes)


def _answers(page: DeskPage, patient: PatientEntry) -> list[str]:
    """What was chosen for the type's questions, such as what is burning. A later call's answer replaces an earlier."""
    details = {name: value for call in patient.calls for name, value in call["summary"]["details"].items()}
    lines = answer_lines(page.renderer.hq, patient.incident, details, {}, page.translator) if details else []
    return [page.translator.ui("what_answer", label=label, answer=answer) for label, answer in lines]


def _person(age: float | None, sex: str | None, translator: Translator) -> str:
    said = [translator.ui(f"short_{sex}")] if sex else []
    if age is not None:
        unit, count = ("months", age * 12 + 1e-6) if age < 2 else ("years", age)
        said.insert(0, translator.ui(f"short_{unit}", n=int(count)))
    return " ".join(said)
