"""A call reduced to what the report counts. Its result is the one that the screen showed: it is not triaged again."""

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import Final, NamedTuple, TypeVar, cast

from shirei._calls import events as fields
from shirei._calls.dispatch_log import MEDICAL, read_log
from shirei._calls.event_data import EventData
from shirei._calls.event_types import AnswerData, EventScope, ShownData, types_in
from shirei._calls.events import CODE_PREFIX, Event, age_of, decade_of
from shirei._calls.replay import with_corrected_times
from shirei._calls.runs import AMBULANCE, DISPATCHED
from shirei._desk.listing import OPEN
from shirei._incident_types import INCIDENT_PREFIX, SITUATION_DETAILS
from shirei._protocol.pack import CPR, UNKNOWN, Pack, flag_name, is_flag_question
from shirei._protocol.patient import SEXES, Decade, Patient
from shirei._protocol.rules import Rules
from shirei._records.merging import is_forked
from shirei._review.milestones import MilestoneFinder, Milestones
from shirei._suggest.suggester import OFFERED_ARREST, OFFERED_CARD

JAPAN_UTC_OFFSET: Final = 540
"""Minutes east of UTC, for a call that does not give its zone."""
PERSONAL: Final = (
    *(fields.PLACE, fields.PHONE, fields.NAME, fields.COMPLAINT),
    *(fields.OVERRIDE_REASON, fields.REVIEW_NOTE),
)
OVERRIDES: Final = ("lowered", "raised", "card", "same")
"""What a call's overrides did: lowered or raised the level, entered an override card, or left the level as it was."""

_JITTER_MS: Final = 1000
_NEW_FINDINGS: Final = frozenset({"answered", "corrected", "picked", "unpicked", "collapsed", "script_stepped"})
"""After one of these, a change of level is no longer the effect of the last override."""
_LOGGED: Final = types_in(EventScope.DISPATCH_LOG)
_DEPEND_ON_STATUS: Final = ("unit_sent", "unit_undone", "undone", "crew_reported")
"""No figure uses a unit's progress, but the effect of these depends on it. Later `unit_moved` events are skipped."""
_NO_MILESTONES: Final = Milestones()
_CANNOT_ASSESS: Final = tuple(SITUATION_DETAILS[name] for name in ("silent", "dropped", "away"))

_Shared = TypeVar("_Shared", bound=Hashable)


class CallFacts(NamedTuple):
    id: str
    label: str
    pack: str
    """The pack's hash."""
    options: tuple[tuple[str, bool | int], ...]
    clinical: str | None
    """The clinical hash of the pack and its options, if the call recorded it."""
    opened: int
    utc_offset: int
    paper: bool
    demonstration: bool
    clock_back: bool
    """The device's clock was put back during the call."""
    outcome: str
    level: str | None
    card: str | None
    offered: tuple[str, ...]
    """The cards that were last suggested, best first, before the card was picked."""
    offered_arrest: bool
    age: int | None
    decade: Decade | None
    """If the age was typed as one. `age` is then its middle."""
    patient: Patient
    """The age and sex, as the rules read them."""
    cannot_assess: bool
    """The call was silent or dropped, or the caller was not with the patient."""
    confirmed: int | None
    """When the place was confirmed."""
    indicated: tuple[str, ...]
    """Each code and action of the last result, once."""
    ticked: tuple[str, ...]
    dispatched: int | None
    milestones: Milestones
    asked: tuple[str, ...]
    unknown: tuple[str, ...]
    corrected: tuple[str, ...]
    red_flags: tuple[tuple[str, str], ...]
    """Each that was answered, with the answer that stands."""
    override: str | None
    unexplained: bool
    """It has an override, and no reason was written."""
    inquiries: tuple[str, ...]
    """Each is the reason for a refusal, or else the reply."""
    no_unit: bool
    link: tuple[str, str] | None
    """The call that it was joined to, and how."""
    reviewed: bool
    personal: tuple[str, ...]
    """In the order of PERSONAL, or empty unless asked for."""

    @property
    def local(self) -> int:
        """When it opened by the desk's own clock, in milliseconds."""
        return self.opened + self.utc_offset * 60_000


@lru_cache(maxsize=4096, typed=True)
def _first_copy(value: Hashable) -> Hashable:
    return value


def interned(value: _Shared) -> _Shared:
    """Returns one shared copy of a value that many calls hold, to save memory."""
    return cast("_Shared", _first_copy(value))


def is_sent(pack: Pack, item: str) -> bool:
    """Whether ticking this item means that a unit was sent, and not that a hospital or an agency was told."""
    return item.startswith((CODE_PREFIX, INCIDENT_PREFIX)) or (
        item in pack["actions"] and pack["actions"][item]["kind"] == "send"
    )


class _FactReader:
    """One pass over a call's events, without the engine, for speed. test_facts.py checks that the two agree."""

    def __init__(self, pack: Pack, events: Sequence[Event]) -> None:
        self.pack, self.outcome = pack, OPEN
        self.shown: ShownData = {}
        self.noted: dict[str, str] = {}
        self.removed: set[str] = set()
        self.ticks: dict[str, int] = {}
        self.answers: dict[tuple[str, int], str] = {}
        self.corrected: list[str] = []
        self.red_flags: dict[str, str] = {}
        self.confirmed: int | None = None
        self.picks: list[str] = []
        self.offered: list[str] = []
        self.offered_arrest = False
        self.overrides: list[list[str | None]] = []  # For each, the level before and after it.
        self.override_card = self.overriding = self.resuscitation = False
        logged: list[Event] = []
        moves: list[Event] = []
        for event in events:
            kind, data = event["type"], event["data"]
            if kind == "shown":
                self._shown(data)
            elif kind == "noted":
                self._noted(data, event["occurred"])
            elif kind == "unit_moved":
                moves.append(event)
            elif kind in _LOGGED:
                if kind in _DEPEND_ON_STATUS:
                    logged += moves
                    moves.clear()
                logged.append(event)
            elif kind == "ticked":
                if not data.get("done", True):
                    self.ticks.pop(data.get("item", ""), None)
                elif "item" in data:
                    self.ticks.setdefault(data["item"], event["occurred"])
            elif kind == "reopened":
                self.outcome = OPEN
            elif self.outcome == OPEN:
                self._triage(kind, data)
        self.dispatch_log = read_log(logged)

    def _noted(self, data: EventData, time: int) -> None:
        field, text = data["field"], data["text"]
        self.noted[field] = text
        if "redacted" in data:
            self.removed.add(field)
        if field == fields.PLACE_CONFIRMED:
            self.confirmed = (self.confirmed or time) if text else None

    def _shown(self, data: ShownData) -> None:
        self.shown = data
        self.resuscitation |= CPR in data.get("scripts", ())
        offered = data.get("offered", ())
        self.offered_arrest |= OFFERED_ARREST in offered
        if not self.picks:
            self.offered = [each.removeprefix(OFFERED_CARD) for each in offered if each.startswith(OFFERED_CARD)]
        if self.overriding:
            self.overrides[-1][1] = data.get("level")

    def _triage(self, kind: str, data: EventData) -> None:
        if kind in _NEW_FINDINGS:
            self.overriding = False
        if kind in ("answered", "corrected"):
            question = self.pack["question_ids"].get(data.get("question", ""))
            # One tap answers a whole panel of red flags, so changing one afterwards does not count as a correction.
            if question and is_flag_question(self.pack["questions"][question]):
                if (flag_name(question) in self.red_flags) == (kind == "corrected"):
                    self.red_flags[flag_name(question)] = data.get("answer", "")
            elif question:
                self._answer(question, data, correction=kind == "corrected")
        elif kind == "closed":
            self.outcome = data["outcome"]
        elif kind == "picked" and data.get("card") in self.pack["cards"]:
            self.picks.append(data["card"])
        elif kind == "unpicked":
            self.picks = [card for card in self.picks if data.get("card") not in (card, self.twin(card))]
        elif kind == "overridden":
            self.overrides.append([self.shown.get("level")] * 2)
            self.overriding = True
            self.override_card |= "card" in data
        elif kind == "override_cleared":
            self.overrides, self.overriding, self.override_card = [], False, False
        elif kind in ("script_opened", "script_stepped") and data.get("script") in self.pack["scripts"]:
            self.resuscitation |= self.pack["scripts"][data["script"]]["resuscitation"]

    def _answer(self, question: str, data: AnswerData, *, correction: bool) -> None:
        key, answer = (question, data.get("assessment", 0)), data.get("answer", "")
        if not correction:
            self.answers.setdefault(key, answer)
            return
        given = [each for each in self.answers if each[0] == question]
        if given and self.answers[key := key if key in given else given[-1]] != answer:
            self.answers[key] = answer
            self.corrected.append(question)

    def twin(self, card: str) -> str:
        return Rules(self.pack, {}, Patient(age_of(self.noted))).twin(card)

    def override(self) -> str | None:
        if not self.overrides:
            return None
        levels = self.pack["levels"]
        moves = [levels[then]["rank"] - levels[now]["rank"] for then, now in self.overrides if then and now]
        if any(move < 0 for move in moves):
            return "lowered"
        if self.override_card:
            return "card"
        return "raised" if any(moves) or any(now and not then for then, now in self.overrides) else "same"

    def wrote(self, field: str) -> bool:
        """Whether anything was typed in the field, even if the text has since been left out or purged."""
        return field in self.removed or bool(self.noted.get(field, "").strip())


def _clock_back(events: Sequence[Event]) -> bool:
    """It goes by when the events were recorded: a time that was typed or corrected says nothing of the clock."""
    latest, place = events[0]["recorded"], -1
    for event in events:
        if event["n"] == place:  # From here on, two devices' events are interleaved.
            break
        place, time = event["n"], event["recorded"]
        if time > latest:
            latest = time
        elif time < latest - _JITTER_MS:
            return True
        if event["type"] == "closed":
            break
    return False


def facts_of(pack: Pack, finder: MilestoneFinder, events: Sequence[Event], *, personal: bool) -> CallFacts:
    """Raises LookupError if what was shown is not in the pack."""
    events = with_corrected_times(events)
    read, opened = _FactReader(pack, events), events[0]["data"]
    milestones = None
    if is_forked(events):  # Each desk showed its own result, and neither need have shown the merged one.
        milestones, call = finder.find_in_forked(events)
        result = call.triage().result
        read.shown = {"level": result.level, "codes": list(result.codes), "actions": list(result.actions)}
        read.outcome = call.outcome or OPEN
    level, log, age = read.shown.get("level"), read.dispatch_log, age_of(read.noted)
    actions = read.shown.get("actions", ())
    if (level is not None and level not in pack["levels"]) or not pack["actions"].keys() >= set(actions):
        raise LookupError(level)
    codes = () if "derived_levels" in pack else [CODE_PREFIX + code for code in read.shown.get("codes", ())]
    if milestones is None:
        milestones = finder.find(events) if read.resuscitation or (read.answers and not read.picks) else _NO_MILESTONES
    card = next(iter(read.picks), milestones.card)
    sent = [time for item, time in read.ticks.items() if is_sent(pack, item)]
    # At a fire or a rescue, the engine was sent for the scene and not for the patient.
    medical = log.incident in (None, MEDICAL)
    sent += [run["times"][DISPATCHED] for run in log.runs if medical or run["kind"] == AMBULANCE]
    return CallFacts(
        id=events[0]["call"],
        label=opened["label"],
        pack=pack["hash"],
        options=interned(tuple(sorted(opened.get("options", {}).items()))),
        clinical=interned(opened.get("clinical")),
        opened=events[0]["occurred"],
        utc_offset=opened.get("utcOffset", JAPAN_UTC_OFFSET),
        paper=bool(opened.get("paper")),
        demonstration=pack["demonstration"] or bool(opened.get("demonstration")),
        clock_back=_clock_back(events),
        outcome=interned(read.outcome),
        level=level and interned(level),
        card=card and interned(read.twin(card) if "ages" in pack["cards"][card] else card),
        offered=tuple(interned(read.twin(each)) for each in read.offered if read.picks and each in pack["cards"]),
        offered_arrest=read.offered_arrest,
        age=None if age is None else int(age),
        decade=decade_of(read.noted),
        patient=interned(Patient(age, sex if (sex := read.noted.get(fields.SEX)) in SEXES else None)),
        cannot_assess=bool(log.details) and any(each in log.details.items() for each in _CANNOT_ASSESS),
        confirmed=read.confirmed,
        indicated=tuple(map(interned, dict.fromkeys((*codes, *actions)))),
        ticked=tuple(map(interned, sorted({*read.ticks, *(item for run in log.runs for item in run["items"])}))),
        dispatched=min(sent, default=None),
        milestones=milestones,
        asked=tuple(dict.fromkeys([question for question, _ in read.answers])),
        unknown=tuple(dict.fromkeys([key[0] for key, answer in read.answers.items() if answer == UNKNOWN])),
        corrected=tuple(dict.fromkeys(read.corrected)),
        red_flags=interned(tuple(read.red_flags.items())),
        override=read.override(),
        unexplained=bool(read.overrides) and not read.wrote(fields.OVERRIDE_REASON),
        inquiries=tuple([interned(inquiry["reason"] or inquiry["reply"]) for inquiry in log.inquiries]),
        no_unit=log.no_unit is not None,
        link=(log.link["into"], log.link["how"]) if log.link else None,
        reviewed=read.wrote(fields.REVIEW_NOTE),
        personal=tuple(read.noted.get(field, "") for field in PERSONAL) if personal else (),
    )
