"""Searches, filters and counts the board's patients. It is kept up to date patient by patient."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import Final, NamedTuple

from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.runs import is_out
from shirei._desk.board import Board
from shirei._desk.briefing import untold
from shirei._desk.patients import LEFT, SERVED, UNACCOUNTED, PatientEntry
from shirei._desk.priority import callback_order
from shirei._desk.repeat_keys import digits, place_key
from shirei._places.spelling import fold_kana

FINISHED: Final = "finished"
CALL_BACK: Final = "callback"
GROUPS: Final = ("", "waiting", "out", CALL_BACK, "check", FINISHED)
"""The filters by where a patient stands. The first is everyone on the board."""
TO_CHECK: Final = ("conflict", "two_beds", "unaccounted", "disputed", "crew_differs", "untold", "ring_again", "no_bed")
"""The flags that put a patient in the group `check`."""

_PHONE: Final = re.compile(r"\+?[0-9()-]{7,}|0[0-9()-]+")


class BoardQuery(NamedTuple):
    search: str = ""
    group: str = ""
    """One of GROUPS."""
    level: str = ""
    """A tag that begins with `level:` or `colour:`."""
    type: str = ""
    """A tag that begins with `type:`."""


class IndexedPatient(NamedTuple):
    patient: PatientEntry
    incident: str
    flags: list[str]
    """All but `callback`, which comes with time alone."""
    tags: frozenset[str]
    """The filters that it passes."""
    text: str
    active_at: int

    @property
    def rank(self) -> tuple[object, ...]:
        """All that its place in the order depends on."""
        lead = self.patient.lead
        return self.incident, self.patient.colour, lead["tone"], lead["summary"]["rank"], self.patient.since


class PatientIndex:
    """`type_words` gives the words by which a type of incident is searched for."""

    def __init__(self, board: Board, type_words: Callable[[str], Iterable[str]]) -> None:
        self.board, self._type_words = board, type_words
        self.patients: dict[str, IndexedPatient] = {}
        """By their first call. Those who have left the board are here too."""
        self.tagged: dict[str, set[str]] = {}

    def refresh(self, calls: set[str]) -> dict[str, IndexedPatient]:
        """Takes in what the board has worked out again, or forgotten. Returns what these calls had here before."""
        before = {name: self.patients.pop(name) for name in calls if name in self.patients}
        for name, indexed in before.items():
            for tag in indexed.tags:
                self.tagged[tag].remove(name)
                if not self.tagged[tag]:
                    del self.tagged[tag]
        incidents = (self.board.incident(name) for name in calls if name in self.board.listings)
        for incident in {each.id: each for each in incidents}.values():
            for patient in incident.patients:
                flags = flags_of(patient)
                text = self._text(patient, incident.place)
                indexed = IndexedPatient(patient, incident.id, flags, _tags(patient, flags), text, _active_at(patient))
                self.patients[patient.id] = indexed
                for tag in indexed.tags:
                    self.tagged.setdefault(tag, set()).add(patient.id)
        return before

    def count(self, tag: str) -> int:
        return self.board.callback_count if tag == CALL_BACK else len(self.tagged.get(tag, ()))

    def matching(self, query: BoardQuery, names: Iterable[str]) -> list[str]:
        found = [name for name in names if name in self.patients]
        if query.group == CALL_BACK:
            found = [name for name in found if self.board.callback_due(self.patients[name].patient)]
        else:
            found = [name for name in found if query.group in self.patients[name].tags]
        return self._narrowed(query, found)

    def ordered(self, query: BoardQuery) -> list[str]:
        """The board's order, with each incident's patients together in the place of the most urgent of them.

        Call-backs come in the order in which to ring them, and the finished with the latest first.
        """
        if query.group == CALL_BACK:
            due = (self.patients[name].patient for name in self._narrowed(query, self.board.callbacks_due))
            return [patient.id for patient in callback_order(self.board, due)]
        members = self.tagged.get(query.group, set())
        if query.group == FINISHED:
            latest = sorted(members, key=lambda name: (self.patients[name].active_at, name), reverse=True)
            return self._narrowed(query, latest)
        names = [name for patient in self.board.patients if (name := patient.calls[0]["id"]) in members]
        names = self._narrowed(query, names)
        if len(self.board.patients) == self.board.incident_count:
            return names
        together: dict[str, list[str]] = {}
        for name in names:
            together.setdefault(self.patients[name].incident, []).append(name)
        return [name for each in together.values() for name in each]

    def _narrowed(self, query: BoardQuery, names: list[str]) -> list[str]:
        for tag in filter(None, (query.level, query.type)):
            names = [name for name in names if tag in _kinds(self.patients[name])]
        for word in fold_text(query.search).split():
            address, number = fold_text(place_key(word)) or word, digits(word) if _PHONE.fullmatch(word) else ""
            spellings = re.compile("|".join(map(re.escape, {word, address, number or word})))
            names = [name for name in names if spellings.search(self.patients[name].text)]
        return names

    def _text(self, patient: PatientEntry, place: str) -> str:
        words = [place, place_key(place), *(trip.run["unit"] for trip in patient.trips)]
        words += self._type_words(patient.incident) if patient.incident else ()
        for call in patient.calls:
            words += (call["label"], call["phone"], digits(call["phone"]), call.get("complaint", ""))
            words += (call["place"], place_key(call["place"])) if call["place"] != place else ()
            words += (*call["brief"].values(), *(each for text in call["summary"]["alerts"] for each in text.values()))
        return fold_text("\n".join(words)).replace(" ", "")


def fold_text(text: str) -> str:
    """The same whatever the width, the case, and the kind of kana."""
    return fold_kana(unicodedata.normalize("NFKC", text).casefold())


def flags_of(patient: PatientEntry) -> list[str]:
    """The most pressing first."""
    here = patient.on_board
    raised = {
        "conflict": patient.conflict,
        "no_unit": patient.waiting,
        "unaccounted": patient.state == UNACCOUNTED,
        "two_beds": here and patient.state != LEFT and bool(patient.bed.rivals),
        "ring_again": here and patient.state != LEFT and patient.bed.ring_again is not None,
        "worse": here and patient.worse,
        "disputed": here and any(call["summary"]["disputed"] for call in patient.calls),
        "crew_differs": any(call["summary"].get("crew_differs") for call in patient.calls),
        "untold": here and untold(patient.calls),
        "no_bed": here and patient.no_bed,
    }
    return [flag for flag, is_raised in raised.items() if is_raised]


def _kind_tags(patient: PatientEntry) -> tuple[str, str, str]:
    level = patient.lead["summary"]["level"]
    return (
        f"level:{level['en'] if level else ''}",
        f"colour:{patient.colour or ''}",
        f"type:{patient.incident or MEDICAL}",
    )


def _kinds(indexed: IndexedPatient) -> Iterable[str]:
    return _kind_tags(indexed.patient) if FINISHED in indexed.tags else indexed.tags


def _tags(patient: PatientEntry, flags: list[str]) -> frozenset[str]:
    """Only those on the board are counted by level, colour and type."""
    if not patient.on_board:
        return frozenset((FINISHED,))
    groups = {
        "waiting": patient.waiting,
        "out": patient.state == SERVED or any(is_out(trip.run) for trip in patient.trips),
        "check": any(flag in TO_CHECK for flag in flags),
    }
    return frozenset(("", *(group for group, is_in in groups.items() if is_in), *_kind_tags(patient)))


def _active_at(patient: PatientEntry) -> int:
    """When anything was last done for them."""
    times = (time for call in patient.calls for time in call["summary"]["done"].values())
    return max((*times, *(call["closed"] or call["opened"] for call in patient.calls)))
