"""The hand-over to the crew. Its lines have the same order on the radio, on a slip and in a QR code.

It is about a patient, and so draws on every call about them. The most urgent gives the level and the findings.
"""

import re
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime, tzinfo
from functools import partial
from typing import Final, NamedTuple

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.events import Event
from shirei._desk.alerts import alerts
from shirei._desk.beds import Bed, bed_of, inquiries_of
from shirei._desk.conditions import is_arrest
from shirei._desk.incident_rules import agreed_hospital
from shirei._desk.listing import URGENCY
from shirei._desk.onset import onset_of
from shirei._desk.resuscitation import compression_event, shocks, time_of_event
from shirei._hq import Hq
from shirei._places.spelling import fold
from shirei._protocol.pack import SPECIAL_CARDS, Script
from shirei_view._call.dispatch import dispatch
from shirei_view._call.questions import age_note, flags_on_offer
from shirei_view._desk.findings import finding_words, onset_and_doctor
from shirei_view._desk.handover_units import UnitsKnown, sent_and_not_sent
from shirei_view._desk.hiding import hide
from shirei_view._words.describe import card_name
from shirei_view._words.incidents import answer_lines, casualty_words, type_label
from shirei_view._words.translator import Translator

Lines = dict[str, str]
"""The text of each line, by the key of its label."""

QR_MARK: Final = "#shirei1"
"""Begins the last line of a QR code, which names the pack, the codes and the cards for the crew reference."""
QR_BYTES: Final = 1700
"""A denser code is hard to read from a tablet's screen."""
PLACE_LINES: Final = ("place", "other_place")

_IF_EMPTY: Final = {"complaint": "not_known", "findings": "nothing", "unconfirmed": "nothing", "first_aid": "nothing"}
"""A patient's hand-over has these lines even when they are empty, so that the crew hears that they are."""
_TYPED_LINES: Final = (
    *PLACE_LINES,
    "incident",
    "patient",
    "complaint",
    "findings",
    "other_findings",
    "usual_doctor",
    "hospital",
)


class Account(NamedTuple):
    """One call, now or at an earlier moment, with the events that had brought it there."""

    call: CallState
    events: Sequence[Event] = ()


class HandoverWriter(NamedTuple):
    hq: Hq
    translator: Translator
    zone: tzinfo
    response: UnitsKnown = UnitsKnown()
    scene: CallState | None = None
    """Another patient's call, if that is the one that says what kind of incident this is."""

    def lines(self, accounts: Sequence[Account]) -> Lines:
        """`accounts` are about one patient, in order of time."""
        calls, ui, listing = [each.call for each in accounts], self.translator.ui, self._listing
        lead, onset = leading(calls), onset_of(calls)
        ranked = [lead, *(call for call in reversed(calls) if call is not lead)]
        found = finding_words(lead, self.hq, self._for(lead), onset)
        also = (
            words
            for call in ranked[1:]
            for words in finding_words(call, self.hq, self._for(call), onset)
            if words not in found
        )
        asked = (inquiry for each in accounts for inquiry in inquiries_of(*each))
        bed = bed_of(asked, arrest=any(map(is_arrest, calls)))
        sent, not_sent = sent_and_not_sent(calls, self.response, bed, self.hq, self.translator)
        typed = [call for call in calls if call.dispatch_log.incident not in (None, MEDICAL)]
        # A fire has no patient until somebody has been asked about, or described.
        patient = not typed or any(map(_describes_a_patient, calls))
        lines = {
            **self._places(calls),
            "incident": listing(self._incident([*([self.scene] if self.scene and not typed else []), *calls])),
            "level": self._level(lead) if patient else "",
            "alerts": listing(words for call in ranked for words in self._alerts(call)),
            "patient": self._patient(ranked) if patient else "",
            "complaint": listing(words for call in ranked for words in self._complaint(call)),
            "findings": listing(found),
            "other_findings": listing(also),
            **onset_and_doctor(calls, self.hq, self.translator, self.zone),
            "unconfirmed": listing(self._unconfirmed(lead)) if patient else "",
            "first_aid": listing(words for account in accounts for words in self._first_aid(account)),
            "sent": listing(sent) or ui("nothing"),
            "not_sent": listing(not_sent),
            "hospital": self._hospital(calls, bed, patient=patient),
        }
        empty = {key: ui(word) for key, word in _IF_EMPTY.items() if patient}
        return {key: said for key, text in lines.items() if (said := " ".join(text.split()) or empty.get(key))}

    def _for(self, call: CallState) -> Translator:
        return self.translator._replace(options=call.rules.options)

    def _listing(self, words: Iterable[str]) -> str:
        return self.translator.listing(list(dict.fromkeys(filter(None, words))))

    def _places(self, calls: Sequence[CallState]) -> Lines:
        """The first call's place is the one that the crew was sent to. A later caller may have said more."""
        places: dict[str, str] = {}
        for call in calls:
            for text in _typed(call, events.PLACE):
                places.setdefault(fold(text), text)
        key, place = next(iter(places.items()), ("", self.translator.ui("not_known")))
        if not any(c.fields.get(events.PLACE_CONFIRMED) and fold(c.fields.get(events.PLACE, "")) == key for c in calls):
            place += _bracketed(self.translator, self.translator.ui("not_confirmed"))
        return {"place": place, "other_place": self._listing(text for each, text in places.items() if each not in key)}

    def _incident(self, calls: Sequence[CallState]) -> Iterable[str]:
        for call in calls:
            log = call.dispatch_log
            yield type_label(self.hq, log.incident, self.translator) if log.incident != MEDICAL else ""
            for label, answer in answer_lines(self.hq, log.incident, log.details, call.fields, self.translator):
                yield label + _bracketed(self.translator, answer)
        counted = [call.dispatch_log.casualties for call in calls if call.dispatch_log.casualties]
        if counted:
            most = casualty_words(max(counted, key=lambda counts: sum(counts.values())), self.translator)
            yield self.translator.ui("handover_casualties", counts=most)

    def _level(self, call: CallState) -> str:
        translator = self._for(call)
        result = dispatch(call, call.triage(), self.hq, None, translator)
        level = translator.text(result.level["label"]) if result.level else translator.ui("no_level")
        codes = [code.label for code in result.codes if not level.startswith(code.label)]
        return level + (_bracketed(translator, translator.listing(codes)) if codes else "")

    def _alerts(self, call: CallState) -> list[str]:
        link = call.dispatch_log.link
        worse = [self.translator.ui("reported_worse")] if link and link["how"] == "worse" else []
        return [*worse, *map(self._for(call).text, alerts(call))]

    def _patient(self, calls: Sequence[CallState]) -> str:
        aged = next((call for call in calls if call.rules.patient.age is not None), None)
        aged = aged or next((call for call in calls if _typed(call, events.AGE)), calls[0])
        sex = next((call.rules.patient.sex for call in calls if call.rules.patient.sex), None)
        return self.translator.listing([_age_words(aged, self._for(aged)), self.translator.ui(sex or "sex_not_known")])

    def _complaint(self, call: CallState) -> list[str]:
        cards = (call.rules.pack["cards"][card] for card in call.walk.cards if card not in SPECIAL_CARDS)
        return [*(card_name(card, self._for(call)) for card in cards), *_typed(call, events.COMPLAINT)]

    def _unconfirmed(self, call: CallState) -> Iterable[str]:
        now, translator = call.triage(), self._for(call)
        bracket = partial(_bracketed, translator)
        for each in dispatch(call, now, self.hq, None, translator).unconfirmed:
            yield each.label + (bracket(translator.ui("could_give", words=each.could_give)) if each.could_give else "")
        if now.row or flags_on_offer(call.rules.pack, now):
            yield translator.ui("questions_left")

    def _first_aid(self, account: Account) -> Iterable[str]:
        call, ui = account.call, self.translator.ui
        scripts = (call.rules.pack["scripts"][name] for name in call.coaching.given)
        yield from (self._for(call).text(script["title"]) for script in scripts if _gives_aid(script))
        for key, began in (("began_at", call.coaching.began), ("newborn_began_at", call.coaching.newborn_began)):
            if began is not None:
                tap = compression_event(call, account.events, began)
                yield ui(key, time=self._clock(time_of_event(tap, call.dispatch_log) if tap else began))
        if times := [self._clock(time_of_event(tap, call.dispatch_log)) for tap in shocks(call, account.events)]:
            yield ui("shock_at" if len(times) == 1 else "shocks_at", n=len(times), times=self.translator.listing(times))

    def _hospital(self, calls: Sequence[CallState], bed: Bed, *, patient: bool) -> str:
        if bed.rivals:
            return self.translator.ui("bed_one_of", names=self._listing(each["hospital"] for each in bed.rivals))
        if bed.ring_again:
            return self.translator.ui("bed_before_arrest", name=bed.ring_again)
        agreed = (agreed_hospital(call.dispatch_log.incident, call.fields) for call in calls)
        if hospital := bed.hospital or next(filter(None, agreed), None):
            return hospital
        if asked := sum(len(call.dispatch_log.inquiries) for call in calls):
            return self.translator.ui("no_bed_after", n=asked)
        return self.translator.ui("no_bed_yet") if patient else ""

    def _clock(self, time: int) -> str:
        return f"{datetime.fromtimestamp(time / 1000, self.zone):%H:%M}"


def leading(calls: Sequence[CallState]) -> CallState:
    """The most urgent call that has a level, and of equals the latest. If none has, the first with a patient."""
    one_pack = len({call.rules.pack["id"] for call in calls}) == 1

    def urgency(call: CallState) -> tuple[int, int, bool]:
        level = call.rules.pack["levels"][call.triage().result.level or ""]
        return URGENCY.index(level["tone"]), level["rank"] if one_pack else 0, not call.triage().arrested

    judged = [call for call in reversed(calls) if call.triage().result.level]
    return min(judged, key=urgency) if judged else next(filter(_describes_a_patient, calls), calls[0])


def with_personal_data(lines: Lines, calls: Sequence[CallState]) -> Lines:
    typed = {key: _typed_in(calls, key) for key in (events.NAME, events.PHONE)}
    return lines | {key: " / ".join(texts) for key, texts in typed.items() if texts}


def without_personal_data(lines: Lines, calls: Sequence[CallState]) -> Lines:
    """Hides names and numbers in what was typed. The protocol's own words are left alone, whoever shares a name."""
    hidden = partial(hide, names=_typed_in(calls, events.NAME), phones=_typed_in(calls, events.PHONE))

    def in_line(text: str, fields: Collection[str], *, address: bool) -> str:
        typed = sorted((each for field in fields for each in _typed_in(calls, field)), key=len, reverse=True)
        pattern = "|".join(map(re.escape, typed))
        return re.sub(pattern, lambda found: hidden(found[0], address=address), text) if typed else text

    free = {field for call in calls for field in call.fields if field.startswith(events.ANSWER_PREFIX)}
    return lines | {
        key: in_line(lines[key], [events.PLACE], address=True)
        if key in PLACE_LINES
        else in_line(lines[key], [*free, events.COMPLAINT, events.AGE], address=False)
        for key in lines.keys() & _TYPED_LINES
    }


def labelled_lines(lines: Lines, translator: Translator) -> list[str]:
    return [
        translator.ui("handover_line", label=translator.ui(f"line_{key}"), text=text) for key, text in lines.items()
    ]


def changes(told: Lines, lines: Lines, translator: Translator) -> Lines:
    """The lines that differ from those that the crew was told. One that has gone reads "none"."""
    gone = {key: translator.ui("nothing") for key in told if key not in lines}
    # Findings that have only moved down a line, since a worse call now leads, are not news.
    known = told | (
        {"other_findings": told["findings"]} if lines.get("other_findings") == told.get("findings", "") else {}
    )
    return {key: text for key, text in (lines | gone).items() if text != known.get(key)}


def update_line(label: str, changed: Lines, translator: Translator) -> str:
    said = translator.ui("full_stop").join(labelled_lines(changed, translator))
    return translator.ui("handover_update_line", label=label, changes=said) if changed else ""


def qr_text(label: str, lines: Lines, call: CallState, translator: Translator, job: str = "") -> str:
    """Plain text that a camera app can show. If it is too long, the longest lines are cut with an ellipsis.

    The line about the `job` comes before the last, where release 1's reference takes it for one more line.
    """
    result = call.triage().result
    cards = [card for card in call.walk.cards if card not in SPECIAL_CARDS]
    mark = " ".join([QR_MARK, call.rules.pack["id"], ",".join(result.codes) or "-", ",".join(cards) or "-"])
    lines, ending = dict(lines), [job, mark] if job else [mark]
    while True:
        text = "\n".join([translator.ui("handover_title", label=label), *labelled_lines(lines, translator), *ending])
        longest = max(lines, key=lambda key: len(lines[key].encode(errors="replace")))
        if len(text.encode(errors="replace")) <= QR_BYTES or len(lines[longest]) < 20:
            return text
        lines[longest] = lines[longest][: len(lines[longest]) * 9 // 10] + "…"


def _bracketed(translator: Translator, words: str) -> str:
    return translator.ui("then_bracket", words=words)


def _typed(call: CallState, field: str) -> list[str]:
    return [text] if (text := " ".join(call.fields.get(field, "").split())) else []


def _typed_in(calls: Iterable[CallState], field: str) -> list[str]:
    return list(dict.fromkeys(text for call in calls for text in _typed(call, field)))


def _age_words(call: CallState, translator: Translator) -> str:
    if call.rules.patient.age is not None:
        return age_note(call, translator)
    return call.fields.get(events.AGE, "").strip() or translator.ui("age_not_known")


def _describes_a_patient(call: CallState) -> bool:
    now = call.triage()
    return bool(now.result.level or now.asked or call.picks or _typed(call, events.AGE) or call.rules.patient.sex)


def _gives_aid(script: Script) -> bool:
    """False of the script for a caller who cannot help. Its title mentions DNAR, which could mislead a crew."""
    return script["steps"][script["start"]].get("before_cpr") != "unable"
