"""What to say to a hospital when asking it to take a patient, in whole sentences."""

import re
from collections.abc import Iterator, Sequence
from datetime import tzinfo
from typing import Final

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._desk.alerts import alerts, current_signs
from shirei._desk.conditions import CHILD, GENERAL, PatientCondition, condition_of, has_arrested, has_recovered
from shirei._desk.listing import MINUTE
from shirei._desk.observations import ObservedAnswer
from shirei._desk.onset import onset_of, usual_doctor
from shirei._hq import Hq
from shirei._precontrol import CIRCUMSTANCES, GROUPS, ONSETS, SIGNS
from shirei._protocol.pack import ARREST, SPECIAL_CARDS, UNRESPONSIVE
from shirei._protocol.reports import RESPONSIVE
from shirei_view._call.questions import age_note
from shirei_view._desk.findings import CallFindings, time_words
from shirei_view._words.translator import Translator

_WORSE: Final = "worse"
_LONGEST_LIST: Final = 3
"""Of a longer list of signs, of which nobody has said which, two are given as examples."""

_Answers = list[tuple[CallFindings, ObservedAnswer]]


def to_hospital(
    calls: Sequence[CallState], hq: Hq, hq_name: str, translator: Translator, zone: tzinfo, now: int
) -> list[str]:
    """`calls` are those about one patient, in order of time. The sentences hold personal text."""
    ui, condition = translator.ui, condition_of(calls, hq)
    findings = [CallFindings(call, hq, translator, onset_of(calls)) for call in calls]
    present, earlier = _by_time(findings)
    urgent = list(dict.fromkeys(translator.text(label) for call in calls for label in alerts(call)))
    typed = dict.fromkeys(pair for each in findings for pair in each.typed())
    sentences = [
        ui("tell_greeting", hq=hq_name),
        _patient(calls, translator),
        *_condition(condition, calls, translator, zone, now),
        *_complaint(calls, condition, translator),
        *([ui("tell_responds")] if _responds(calls) else []),
        *_observations(present, translator, ""),
        *([ui("tell_alerts", words=_joined(urgent, translator))] if urgent else []),
        *_observations(earlier, translator, "_before"),
        *(ui("tell_typed", label=label, words=words.rstrip("。.")) for label, words in typed),
        *_onset(calls, translator, zone, now),
        *([ui("tell_onset_in_doubt")] if any(each.contradicted for each in findings) else []),
        *([ui("tell_doctor", words=doctor.rstrip("。."))] if (doctor := usual_doctor(calls)) else []),
        ui("tell_request"),
    ]
    return [sentence[:1].upper() + sentence[1:] for sentence in sentences]


def elapsed_words(time: int, now: int, translator: Translator) -> str:
    hours, minutes = divmod(max(0, now - time) // MINUTE, 60)
    if hours >= 48:
        return translator.ui("elapsed_days", n=hours // 24)
    key = "elapsed_both" if hours and minutes else "elapsed_hours" if hours else "elapsed_minutes"
    return translator.ui(key if hours or minutes else "elapsed_none", hours=hours, minutes=minutes)


def _joined(words: Sequence[str], translator: Translator) -> str:
    *first, last = words
    return translator.ui("tell_and", first=translator.listing(first), last=last) if first else last


def _patient(calls: Sequence[CallState], translator: Translator) -> str:
    """The latest age and sex that any call gave."""
    aged = next((call for call in reversed(calls) if call.rules.patient.age is not None), None)
    sex = next((call.rules.patient.sex for call in reversed(calls) if call.rules.patient.sex), None)
    key = "tell_patient" + ("" if aged else "_no_age") + ("" if sex else "_no_sex")
    age = _age(aged, translator) if aged else ""
    return translator.ui(key, age=age, sex=translator.ui(sex).lower() if sex else "")


def _age(call: CallState, translator: Translator) -> str:
    """An estimate is said as one. A baby's age is said in weeks or days, where months would be 0."""
    age = events.typed_age(call.fields)
    years = age.years or 0
    if age.decade:
        return translator.ui("tell_decade", words=age_note(call, translator))
    if 0 < years * 12 < 1:
        words = translator.ui("tell_days_old", n=round(years * 365))
    else:
        words = translator.ui("tell_age", words=age_note(call, translator)) if years else translator.ui("tell_baby")
    return translator.ui("tell_about", words=words) if age.estimated else words


def _condition(
    condition: PatientCondition, calls: Sequence[CallState], translator: Translator, zone: tzinfo, now: int
) -> Iterator[str]:
    """What the dispatcher chose stands alone, but an arrest that was found is never left unsaid."""
    ui, arrested = translator.ui, [call for call in calls if has_arrested(call)]
    names = [condition.name, *([ARREST] if arrested else [])] if condition.chosen else condition.found
    suspected = [ui(f"suspected_{name}") for name in dict.fromkeys(names) if name not in (GENERAL, CHILD)]
    if suspected:
        yield ui("tell_condition", words=suspected[0])
    if began := [call.coaching.began for call in calls if call.coaching.began is not None]:
        yield ui("tell_compressions", time=time_words(min(began), now, translator, zone))
    if arrested and has_recovered(arrested[-1]):
        yield ui("tell_recovered")
    if suspected[1:]:
        yield ui("tell_also", words=_joined(suspected[1:], translator))


def _complaint(calls: Sequence[CallState], condition: PatientCondition, translator: Translator) -> Iterator[str]:
    """A call's cards, unless they only name a condition that has been said. With no card, the caller's own words."""
    ui, named = translator.ui, [condition.name] if condition.chosen else condition.found
    titles, typed = [], []
    for call in calls:
        cards = [name for name in (*call.walk.cards, *call.walk.waiting) if name not in SPECIAL_CARDS]
        # A title's brackets hold only the ages that the card is for.
        titles += [re.sub("（.*）$", "", translator.text(call.rules.pack["cards"][name]["title"])) for name in cards]
        typed += [] if cards else [" ".join(call.fields.get(events.COMPLAINT, "").split()).strip("「」。.")]
    if said := [title for title in dict.fromkeys(titles) if title not in [ui(f"precontrol_{it}") for it in named]]:
        yield ui("tell_complaint", words=translator.listing(said))
    yield from (ui("tell_quoted", words=words) for words in dict.fromkeys(typed) if words)


def _responds(calls: Sequence[CallState]) -> bool:
    """Whether a call has said so, and nothing since has put it in doubt."""
    signs = {sign for call in calls for sign in current_signs(call)}
    doubted = any(call.assessment or _is_worse(call) for call in calls)
    return RESPONSIVE in signs and UNRESPONSIVE not in signs and not doubted


def _is_worse(call: CallState) -> bool:
    link = call.dispatch_log.link
    return has_arrested(call) or bool(link and link["how"] == _WORSE)


def _by_time(findings: Sequence[CallFindings]) -> tuple[_Answers, _Answers]:
    """The answers that describe the patient now, and those from before they collapsed or were reported worse."""
    since = max((position for position, each in enumerate(findings) if _is_worse(each.call)), default=0)
    present: _Answers = []
    earlier: _Answers = []
    for position, each in enumerate(findings):
        for answer in each.answers:
            (earlier if answer.earlier or position < since else present).append((each, answer))
    return present, earlier


def _observations(answers: _Answers, translator: Translator, tense: str) -> Iterator[str]:
    """A sentence for each group, one for each list of signs of which nobody has said which, and then the unworded."""
    said: dict[str, list[str]] = {group: [] for group in GROUPS}
    unresolved, labelled = [], []
    known = {name for _, answer in answers for name in answer.present}
    for findings, answer in answers:
        if not answer.worded:
            label, words = findings.labelled(answer)
            labelled.append(translator.ui(f"tell_labelled{tense}", label=label, words=words))
            continue
        for name in answer.present:
            said[findings.group(name)].append(findings.words(name))
        for clause in filter(known.isdisjoint, answer.unresolved):
            groups = set(map(findings.group, clause))
            if len(clause) > _LONGEST_LIST:
                first, second = map(findings.words, clause[:2])
                unresolved.append(translator.ui(f"tell_some_of{tense}", first=first, second=second))
            elif groups == {SIGNS}:
                unresolved.append(translator.ui(f"tell_{SIGNS}{tense}", words=findings.either(clause)))
            else:
                said[CIRCUMSTANCES].append(findings.either(clause))
    for group in GROUPS:
        if said[group]:
            yield _sentence(group, list(dict.fromkeys(said[group])), translator, tense)
        if group == SIGNS:
            yield from dict.fromkeys(unresolved)
    yield from dict.fromkeys(labelled)


def _sentence(group: str, words: list[str], translator: Translator, tense: str) -> str:
    if group == CIRCUMSTANCES:  # How it came about is as true after a collapse as before.
        return translator.ui("tell_circumstances", words=translator.ui("tell_semicolon").join(words))
    if group == ONSETS:
        return translator.ui(f"tell_{ONSETS}{tense}", words=translator.ui("tell_onsets_and").join(words))
    return translator.ui(f"tell_{group}{tense}", words=_joined(words, translator))


def _onset(calls: Sequence[CallState], translator: Translator, zone: tzinfo, now: int) -> Iterator[str]:
    if onset := onset_of(calls):
        time = now if onset.time is None else onset.time
        when, ago = time_words(time, now, translator, zone), elapsed_words(time, now, translator)
        yield translator.ui(f"tell_onset_{onset.kind}", time=when, ago=ago)
