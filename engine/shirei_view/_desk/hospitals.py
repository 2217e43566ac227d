"""The sheet of hospitals, and the nearest of them beside the call."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import chain
from typing import Final, NamedTuple

from shirei._calls.inquiries import NO_ANSWER, REFUSAL_REASONS
from shirei._desk.conditions import CHILD, GENERAL, condition_of
from shirei._desk.hospitals import (
    EMERGENCY,
    FITS,
    PLANNED,
    REST,
    UNSORTED,
    Candidate,
    HospitalDirectory,
    latest_replies,
    unlisted_hospital,
    wanted_kinds,
)
from shirei._desk.incident_rules import agreed_hospital
from shirei._desk.plan import hospitals_needed
from shirei._local import Hospital
from shirei._local.rota import on_duty
from shirei._places.spelling import fold
from shirei._shapes import one_line
from shirei_view._desk.hospital_words import to_hospital
from shirei_view._desk.page import CallPanel
from shirei_view._desk.patient_form import PatientForm

_OFFERED: Final = 8
_ALSO_PLANNED: Final = 4
_MOST_UNPLACED: Final = 24
_AT_ONCE: Final = 20
"""How many more hospitals a search, or a tap on "more", lists."""
_BESIDE_THE_CALL: Final = 3
_LONGEST_NAME: Final = 100

_directories: list[HospitalDirectory] = []
"""That of the local data last seen."""


class HospitalSection(NamedTuple):
    name: str
    """A tier, `found` for a search, or `unlisted`."""
    candidates: Sequence[Candidate]


def sheet(panel: CallPanel) -> str:
    page, offer = panel.page, _HospitalOffer(panel)
    query, more = one_line(panel.shows.get("query", ""))[:_LONGEST_NAME], int(panel.shows.get("more") or 0)
    sections, left = offer.searched(query, more) if query else offer.offered(more)
    owners = {each["id"]: call["id"] for call in panel.patient for each in call["summary"]["inquiries"]}
    return panel.part(
        "hospitals",
        words=to_hospital(offer.calls, panel.hq, page.hq_name(), panel.translator, page.zone, page.now),
        form=PatientForm(panel, offer.condition),
        sections=[section for section in sections if section.candidates],
        query=query,
        more=more,
        left=left,
        owners=owners,
        seen=_seen(panel),
        arrest=panel.board.entry(panel.row["id"]).arrest,
        agreed=_agreed(panel),
        reasons=REFUSAL_REASONS,
        **offer.values(),
    )


def nearest(panel: CallPanel) -> str:
    """A button with the first hospitals that fit, if the condition or the result calls for a particular hospital."""
    pack, result, local = panel.call.rules.pack, panel.call.triage().result, panel.board.local
    if not (local["hospitals"] and result.level) or _agreed(panel) is not None:
        return ""
    offer = _HospitalOffer(panel)
    asks = any(pack["actions"][action]["kind"] == "hospital" for action in result.actions)
    if not (asks or offer.condition.name not in (GENERAL, CHILD) or hospitals_needed(pack, local, result)):
        return ""
    tiers = offer.tiers()
    first = tiers[FITS][:_BESIDE_THE_CALL] or tiers[PLANNED][:_BESIDE_THE_CALL]
    return panel.part("nearest-hospitals", first=first, **offer.values()) if first else ""


def _seen(panel: CallPanel) -> dict[str, object]:
    """What an inquiry records of those before it. On paper they may be entered in any order, and their times decide."""
    summary = panel.row["summary"]
    follows = {} if summary["paper"] else {"follows": [each["id"] for each in panel.inquiries]}
    return {"after": len(summary["inquiries"]), **follows}


def _agreed(panel: CallPanel) -> str | None:
    return agreed_hospital(panel.call.dispatch_log.incident, panel.call.fields)


def _directory(hospitals: Sequence[Hospital]) -> HospitalDirectory:
    if not _directories or _directories[0].hospitals is not hospitals:
        _directories[:] = [HospitalDirectory(hospitals)]
    return _directories[0]


class _HospitalOffer:
    def __init__(self, panel: CallPanel) -> None:
        self.panel, self.local = panel, panel.board.local
        self.calls = [each.call for each in panel.patient_panels]
        self.condition = condition_of(self.calls, panel.hq)
        self.wanted = wanted_kinds(self.condition, self.calls, self.local)
        self.where = panel.area.locate(panel.place or panel.board.incident(panel.row["id"]).place)

    def tiers(self) -> Mapping[str, Sequence[Candidate]]:
        page = self.panel.page
        duties = on_duty(self.local["rota"], datetime.fromtimestamp(page.now / 1000, page.zone))
        position = self.where.position if self.where else None
        return _directory(self.local["hospitals"]).ranked(self.wanted, position, duties)

    def values(self) -> dict[str, object]:
        page = self.panel.page
        replies = latest_replies(page.live.inquirers(), page.now)
        asked = self.panel.inquiries
        own = {each["hospital"]: each for each in sorted(asked, key=lambda each: each["reply"] != NO_ANSWER)}
        ids = {each["id"] for each in asked}
        others = {name: each for name, each in replies.items() if each["id"] not in ids}
        found = {"condition": self.condition, "wanted": self.wanted, "where": self.where}
        return {**found, "own_replies": own, "other_replies": others}

    def offered(self, more: int) -> tuple[list[HospitalSection], int]:
        """The sections, and how many hospitals they leave out."""
        tiers = self.tiers()
        shown = {FITS: list(tiers[FITS][:_OFFERED]), PLANNED: list(tiers[PLANNED][:_ALSO_PLANNED])}
        if self.where:  # A hospital with no position might be the nearest.
            shown[FITS] += [each for each in tiers[FITS][_OFFERED:] if each.metres is None][:_MOST_UNPLACED]
        shown[EMERGENCY] = list(tiers[EMERGENCY][: max(0, _OFFERED - len(shown[FITS]) - len(shown[PLANNED]))])
        shown[UNSORTED] = [] if any(shown.values()) else list(tiers[UNSORTED][:_OFFERED])
        shown[REST] = []
        room = more * _AT_ONCE
        for tier, listed in shown.items():
            names = {each.hospital["name"] for each in listed}
            added = [each for each in tiers[tier][: room + len(names)] if each.hospital["name"] not in names][:room]
            listed += added
            room -= len(added)
        left = sum(map(len, tiers.values())) - sum(map(len, shown.values()))
        # One that was asked by name stays at hand, for its reply when it rings back.
        asked = dict.fromkeys(inquiry["hospital"] for inquiry in self.panel.inquiries)
        hidden = asked.keys() - {each.hospital["name"] for listed in shown.values() for each in listed}
        known = (
            {each.hospital["name"]: each for each in chain(*tiers.values()) if each.hospital["name"] in hidden}
            if hidden
            else {}
        )
        others = [known.get(name) or _unlisted(name) for name in asked if name in hidden]
        return [*(HospitalSection(*each) for each in shown.items()), HospitalSection("asked", others)], left

    def searched(self, query: str, more: int) -> tuple[list[HospitalSection], int]:
        """What was typed is offered too, as a hospital that is not listed, unless it is a listed one's whole name."""
        found = _directory(self.local["hospitals"]).search(query, chain(*self.tiers().values()))
        shown = found[: _AT_ONCE * (1 + more)]
        exact = any(fold(each.hospital["name"]) == fold(query) for each in shown)
        typed = HospitalSection("unlisted", [] if exact else [_unlisted(query)])
        return [HospitalSection("found", shown), typed], len(found) - len(shown)


def _unlisted(name: str) -> Candidate:
    return Candidate(unlisted_hospital(name), REST, None, ())
