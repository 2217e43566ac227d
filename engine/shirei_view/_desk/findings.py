"""A call's findings with their signs, and the patient's onset and usual doctor, in words for a hospital or a crew."""

from collections.abc import Sequence
from datetime import datetime, tzinfo

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._desk.alerts import current_signs
from shirei._desk.conditions import table_for
from shirei._desk.observations import POSITION, ObservedAnswer, observed
from shirei._desk.onset import Onset, contradicts, onset_of, usual_doctor
from shirei._hq import Hq
from shirei._precontrol import Clause, PrecontrolTable
from shirei._protocol.pack import ARREST
from shirei_view._words.describe import answer_label
from shirei_view._words.translator import Translator


class CallFindings:
    def __init__(self, call: CallState, hq: Hq, translator: Translator, onset: Onset | None = None) -> None:
        self.call, self.translator = call, translator._replace(options=call.rules.options)
        self.table: PrecontrolTable = table_for(hq, call)
        answers, known = observed(call, self.table), self.table["observations"]
        present = (name for answer in answers for name in answer.present if name in known)
        self.contradicted = [name for name in present if contradicts(onset, known[name], call)]
        """The observations that the time of onset contradicts. They are left out, so that nobody is told both."""
        self.answers = [
            answer._replace(present=[name for name in answer.present if name not in self.contradicted])
            for answer in answers
        ]

    def words(self, observation: str) -> str:
        if observation in self.table["observations"]:
            return self.translator.text(self.table["observations"][observation]["words"])
        name, _, position = observation.rpartition(POSITION)
        question = self.call.rules.pack["questions"][name]
        if "parts" not in question:
            return self.translator.text(question["points"][int(position)])
        return self.translator.ui("tell_said_yes", words=self.translator.text(question["parts"][int(position)]["say"]))

    def group(self, observation: str) -> str:
        return self.table["observations"][observation]["group"]

    def either(self, clause: Clause) -> str:
        first, *rest = map(self.words, clause)
        if len(rest) == 1:
            return self.translator.ui("tell_either", first=first, last=rest[0])
        return self.translator.ui("tell_any_of", words=self.translator.listing([first, *rest]))

    def labelled(self, answer: ObservedAnswer) -> tuple[str, str]:
        """An answer that the table has no words for: its question's label, and its marked signs or its own label."""
        question = self.call.rules.pack["questions"][answer.question]
        said = [*map(self.words, answer.present)] or [answer_label(question, answer.answer, self.translator)]
        return self.translator.text(question["label"]), self.translator.listing(said)

    def typed(self) -> list[tuple[str, str]]:
        """Each typed answer, after its question's label. They are personal text."""
        questions, fields = self.call.rules.pack["questions"].items(), self.call.fields
        texts = ((question, fields.get(events.ANSWER_PREFIX + name, "").split()) for name, question in questions)
        return [(self.translator.text(question["label"]), " ".join(text)) for question, text in texts if text]


def finding_words(call: CallState, hq: Hq, translator: Translator, onset: Onset | None = None) -> list[str]:
    """Each finding as a short phrase, the patient's present state first. Red flags are alerts, and not among them."""
    findings, ui = CallFindings(call, hq, translator, onset), translator.ui

    def bracketed(label: str, words: str) -> str:
        return label + ui("then_bracket", words=words)

    def phrases(*, earlier: bool) -> list[str]:
        said: list[str] = []
        for answer in findings.answers:
            if answer.earlier == earlier and answer.worded:
                said += [*map(findings.words, answer.present), *map(findings.either, answer.unresolved)]
            elif answer.earlier == earlier:
                said.append(bracketed(*findings.labelled(answer)))
        return list(dict.fromkeys(said))

    # A newborn's arrest is an alert, and must not be read as the mother's.
    arrest = [ui("sign_arrest")] if call.triage().arrested and ARREST in current_signs(call) else []
    before = [ui("before_collapse", words=translator.listing(said))] if (said := phrases(earlier=True)) else []
    return [*arrest, *phrases(earlier=False), *(bracketed(*each) for each in findings.typed()), *before]


def contradicted(calls: Sequence[CallState], hq: Hq, translator: Translator, onset: Onset | None) -> list[str]:
    """In words, each answer about the onset that this time contradicts."""
    findings = [CallFindings(call, hq, translator, onset) for call in calls] if onset else []
    return list(dict.fromkeys(each.words(name) for each in findings for name in each.contradicted))


def onset_and_doctor(calls: Sequence[CallState], hq: Hq, translator: Translator, zone: tzinfo) -> dict[str, str]:
    """The lines `onset` and `usual_doctor`, where they are known, from the calls about one patient in order of time.

    They do not change as time passes. The doctor is personal text.
    """
    onset, lines = onset_of(calls), {}
    if onset:
        lines["onset"] = onset_words(onset, calls[0].opened or 0, translator, zone)
    if contradicted(calls, hq, translator, onset):
        lines["onset"] += translator.ui("then_bracket", words=translator.ui("onset_in_doubt"))
    if doctor := usual_doctor(calls):
        lines["usual_doctor"] = doctor
    return lines


def onset_words(onset: Onset, today: int, translator: Translator, zone: tzinfo) -> str:
    time = "" if onset.time is None else time_words(onset.time, today, translator, zone)
    return translator.ui(f"onset_{onset.kind}", time=time)


def time_words(time: int, today: int, translator: Translator, zone: tzinfo) -> str:
    """A time of day, with its date unless that is the date of `today`."""
    when, present = (datetime.fromtimestamp(each / 1000, zone) for each in (time, today))
    clock = f"{when.hour}:{when.minute:02}"
    if when.date() == present.date():
        return clock
    return translator.ui("onset_dated", month=when.month, month_name=f"{when:%b}", day=when.day, time=clock)
