"""A call's state, and how its walk and its first aid follow a change. call.py applies events to it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Final, Literal, NamedTuple

from shirei._calls import events
from shirei._calls.dispatch_log import DispatchLog
from shirei._calls.events import Event
from shirei._calls.ticks import Ticks, standing_ticks
from shirei._protocol.pack import COLLAPSE, OPENING, UNKNOWN, Row, Text
from shirei._protocol.patient import SEXES, Patient
from shirei._protocol.rules import Rules
from shirei._triage import following
from shirei._triage.coaching import Coaching
from shirei._triage.result import Override
from shirei._triage.triage import Triage, triage
from shirei._triage.urgency import raised_to
from shirei._triage.walk import Assessment, GivenAnswer, Pick, Walk, walk

if TYPE_CHECKING:
    from shirei._calls.branches import Branches

PATIENT_FIELDS: Final = ((events.AGE, events.AGE_UNIT), (events.SEX,))
"""The fields that the triage reads. Those of one group mean something only together."""

DisputeKind = Literal["answer", "field", "outcome", "level", "course"]


class Disagreement(NamedTuple):
    """Something that two desks recorded differently (docs/team.md)."""

    kind: DisputeKind
    name: str = ""
    """The question or the field."""
    assessment: int = 0
    values: tuple[str, ...] = ()
    """What the desks had. The one that stands is first."""

    @property
    def subject(self) -> tuple[str, str, int]:
        return (self.kind, self.name, self.assessment)


class Applied(NamedTuple):
    """The events behind a call's state, as a linked list. A second device or a corrected time replays them."""

    last: Event
    earlier: "Applied | None"
    start: "CallState"
    device: str | None
    """The first device that recorded any."""

    def in_order(self) -> list[Event]:
        found: list[Event] = []
        link: Applied | None = self
        while link:
            found.append(link.last)
            link = link.earlier
        return found[::-1]


@dataclass(frozen=True)
class CallState:
    rules: Rules
    walk: Walk
    order: int = 0
    """How many events have taken effect."""
    opened: int | None = None
    approval: str | None = None
    """The state of medical control's approval when the call began: `approved`, `changed` or `none`."""
    closed: int | None = None
    outcome: str | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    assessments: tuple[Assessment, ...] = (Assessment(OPENING, 0, {}),)
    aside: Mapping[str, GivenAnswer] = field(default_factory=dict)
    picks: tuple[Pick, ...] = ()
    overrides: tuple[Override, ...] = ()
    by_hand: Ticks = field(default_factory=Ticks)
    coaching: Coaching = field(default_factory=Coaching)
    dispatch_log: DispatchLog = field(default_factory=DispatchLog)
    handed: "CallState | None" = None
    """The call as it stood when the crew was last told of it."""
    kept: "tuple[CallState, ...]" = ()
    """The call as each desk had it, where the merged answers alone would give less."""
    disagreements: tuple[Disagreement, ...] = ()
    accepted_level: str | None = None
    """The level that only `kept` gives, once a person has agreed to it."""
    noted_at: Mapping[str, int] = field(default_factory=dict, compare=False)
    """In a call of several devices: the place in the record at which each field was last typed."""
    applied: Applied | None = field(default=None, compare=False, repr=False)
    branches: "Branches | None" = field(default=None, compare=False, repr=False)
    """None while one device has recorded every event."""

    @property
    def assessment(self) -> int:
        return len(self.assessments) - 1

    @property
    def overridden(self) -> bool:
        own = bool(self.overrides) or any(a.card not in (OPENING, COLLAPSE) for a in self.assessments)
        return own or any(each.overridden for each in self.kept)

    @cached_property
    def ticks(self) -> Mapping[str, int]:
        """When each action or code was ticked, by hand or by sending its unit."""
        return standing_ticks(self.by_hand, self.dispatch_log.runs)

    @property
    def disputes(self) -> tuple[Disagreement, ...]:
        """What a person has yet to settle. A level is asked about last, since settling the rest may remove it."""
        if not self.kept or any(each.kind in ("answer", "field") for each in self.disagreements):
            return self.disagreements
        held, own = self.triage().result.level, self.own_triage.result.level
        if held is None or held in (own, self.accepted_level):
            return self.disagreements
        return (*self.disagreements, Disagreement("level", values=(held, own) if own else (held,)))

    def answer_event(self, question: str, assessment: int) -> str:
        """The id of the event that answered it, or nothing if that had none."""
        for call in (self, *self.kept):
            own = call.assessments[assessment].answers if assessment <= call.assessment else {}
            if given := call.aside.get(question) or own.get(question):
                return given.event
        return ""

    def triage(self) -> Triage:
        return self._raised if self.kept else self.own_triage

    @cached_property
    def own_triage(self) -> Triage:
        """Without what `kept` adds."""
        return triage(self.rules, self.walk, self.assessments, self.aside, self.coaching, self.overrides)

    @cached_property
    def _raised(self) -> Triage:
        return raised_to(self.rules.pack, self.own_triage, [each.own_triage for each in self.kept])

    def offers_due(self) -> list[Row]:
        """The optional questions to offer now. Some wait until the call has a level."""
        now, questions = self.triage(), self.rules.pack["questions"]
        rows = (offer.visit.row for offer in now.offers)
        return [row for row in rows if now.result.level or not questions[row["question"]]["after_dispatch"]]

    def instructions_due(self) -> list[Text]:
        """What the cards say to tell the caller, from when the call has a level until first aid takes over."""
        now = self.triage()
        effects = (finding.effect for item in now.passed for finding in item.visit.findings)
        return [e["instruct"] for e in effects if "instruct" in e] if now.result.level and now.phase != "ended" else []


def advanced(call: CallState, order: int, applied: Applied | None) -> CallState:
    """The call at a later place in its record. The triage reads neither, so the copy keeps any that is worked out."""
    later = replace(call, order=order, applied=applied)
    if "own_triage" in vars(call):
        vars(later)["own_triage"] = call.own_triage
    return later


def settle(call: CallState, kind: str, name: str = "", assessment: int = 0) -> CallState:
    """The call without its disagreement about this."""
    left = tuple(each for each in call.disagreements if each.subject != (kind, name, assessment))
    return call if left == call.disagreements else replace(call, disagreements=left)


def with_fields(call: CallState, fields: Mapping[str, str]) -> CallState:
    # An age that cannot be read is kept as text, and the screen says that it was not understood.
    patient = Patient(events.age_of(fields), fields.get(events.SEX) if fields.get(events.SEX) in SEXES else None)
    if patient == call.rules.patient:
        return replace(call, fields=fields)
    return rewalk(call, replace(call, fields=fields, rules=call.rules._replace(patient=patient)))


def rewalk(
    before: CallState, call: CallState, already_due: Sequence[str] | None = None, said: frozenset[str] = frozenset()
) -> CallState:
    """Walks the changed call again, and updates the open script for any new report or finding.

    `already_due` is given only on a sudden collapse: the scripts that must not count as newly called for. Earlier
    reports are then set aside, and not treated as corrected. `said` holds the signs that the new answer reports.
    """
    pack = call.rules.pack
    call = replace(call, walk=walk(call.rules, call.assessments, call.picks))
    state, last, first_aid = call.walk.state, call.assessments[-1], call.coaching
    if already_due is None:
        already_due = before.triage().scripts_now
        first_aid = following.hear(pack, first_aid, before.walk.state.signs - said, state.signs)
    if first_aid.rechecking and (state.ended or state.card != COLLAPSE):
        unsure = any(given.answer == UNKNOWN for given in last.answers.values())
        first_aid = following.end_recheck(pack, first_aid, settled=state.ended or last.card != COLLAPSE, unsure=unsure)
    call = call if first_aid is call.coaching else replace(call, coaching=first_aid)
    now = call.triage()
    first_aid = following.follow_findings(pack, first_aid, now.shown, already_due, now.scripts_now, ended=state.ended)
    return call if first_aid is call.coaching else replace(call, coaching=first_aid)
