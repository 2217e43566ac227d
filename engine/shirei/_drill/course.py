"""Follows a drill event by event, and takes it the right way.

The right way is whatever the engine gives when every reply is read as the caller means it. So it holds
for the pack as a headquarters has configured it, and no result is written down here.
"""

from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import AGE, SEX, Event
from shirei._drill.book import Book, Drill, Stage
from shirei._drill.caller import Caller, Reply
from shirei._errors import InputError
from shirei._protocol.pack import CPR, NO_CARD, SPECIAL_CARDS, UNKNOWN, Options, Pack
from shirei._protocol.reports import BORN
from shirei._triage.triage import Triage

_MOVES: Final = ("answered", "corrected", "picked", "unpicked", "collapsed", "overridden")
_SCRIPT_MOVES: Final = ("script_opened", "script_stepped", "script_back", "began_corrected")


class Move(NamedTuple):
    """An event that moved the call, with what the caller had said to it."""

    event: Event
    stage: int
    reply: Reply | None
    unheeding: bool
    """The patient had collapsed, and it went on as if nothing had happened."""


class Course(NamedTuple):
    book: Book
    drill: Drill
    call: CallState
    moves: tuple[Move, ...] = ()
    collapsed: int | None = None
    """When the patient collapsed."""
    heeded: bool = False
    recognised: int | None = None
    """When CPR was first called for."""

    @property
    def stage(self) -> int:
        return int(self.collapsed is not None)

    @property
    def crying_out(self) -> bool:
        return self.collapsed is not None and not self.heeded

    @property
    def caller(self) -> Caller:
        stage, guess = self.drill["stages"][self.stage], None if self.age_told else self.drill.get("late_age")
        return Caller(self.call.rules.pack, self.book, self.drill, stage, self.call.coaching.found, guess)

    @property
    def age_told(self) -> bool:
        """An age that comes late has come."""
        return "late_age" in self.drill and self.call.coaching.first_compression is not None

    @property
    def age_unheeded(self) -> bool:
        """It has come, and has not been entered."""
        noted, age = self.call.rules.patient.age, self.drill["age"]
        return self.age_told and age is not None and (noted is None or int(noted) != int(age))


def follow(course: Course, events: Iterable[Event]) -> Course:
    for event in events:
        course = _advance(course, event)
    return course


def _advance(course: Course, event: Event) -> Course:
    kind, time = event["type"], event["occurred"]
    try:
        call = apply(course.call, event)
    except InputError:  # The call screen reports it.
        return course
    aged = kind == "noted" and course.age_unheeded and not course._replace(call=call).age_unheeded
    if call is course.call or not (aged or kind in (*_MOVES, *_SCRIPT_MOVES)):
        return course._replace(call=call)
    now = call.triage()
    heeded = course.heeded or (course.crying_out and (kind == "collapsed" or _resuscitating(now)))
    unheeding = course.crying_out and not heeded and kind in ("answered", "picked")
    move = Move(event, course.stage, None if unheeding else _reply(course, event), unheeding)
    collapses = course.collapsed is None and any(_is_due(later, event, now) for later in course.drill["stages"][1:])
    return course._replace(
        call=call,
        moves=(*course.moves, move),
        collapsed=time if collapses else course.collapsed,
        heeded=heeded,
        recognised=time if course.recognised is None and CPR in now.result.scripts else course.recognised,
    )


def _resuscitating(now: Triage) -> bool:
    """The call's own patient, as against a baby just born."""
    if now.shown and BORN in now.shown.signs:
        return now.shown.script["resuscitation"] and "newborn" not in now.shown.step
    return CPR in now.result.scripts or (now.shown is not None and now.shown.script["resuscitation"])


def _is_due(collapse: Stage, event: Event, now: Triage) -> bool:
    """Unless it names a step, it comes once a complaint card is under way, so the trainee has to break off."""
    if "after" in collapse:
        return event["type"] == "script_stepped" and collapse["after"] == "{script}.{step}".format(**event["data"])
    return now.phase in ("done", "ended") or any(p.visit.card not in SPECIAL_CARDS for p in now.asked)


def _reply(course: Course, event: Event) -> Reply | None:
    pack, data, caller = course.call.rules.pack, event["data"], course.caller
    if event["type"] == "script_stepped":
        return caller.told((data["script"], data["step"]))
    if event["type"] == "noted":
        return Reply(None, [course.drill["late_age"]["says"]])
    if event["type"] not in ("answered", "corrected"):
        return None
    if data.get("assessment", course.call.assessment) < course.call.assessment:
        caller = caller._replace(stage=course.drill["stages"][0])
    return caller.asked(pack["question_ids"][data["question"]])


def right_way(pack: Pack, options: Options, book: Book, drill: Drill, picks: list[str] | None = None) -> Course:
    """The drill with every reply read rightly, and each script followed to where it waits for the crew."""
    course = Course(book, drill, begin(pack, options))
    patient = {AGE: "" if "late_age" in drill else _age_text(drill), SEX: drill["sex"] or ""}
    course = follow(course, (_event("noted", field=field, text=text) for field, text in patient.items()))
    left = list(drill["picks"] if picks is None else picks)
    if left and pack["cards"][left[0]]["at_once"]:
        course = _advance(course, _event("picked", card=left.pop(0)))
    while event := _next_event(course, left):
        before, course = course, _advance(course, event)
        if course.call is before.call:
            break
    return course


def _age_text(drill: Drill) -> str:
    return "" if drill["age"] is None else f"{drill['age']:f}"


def _next_event(course: Course, picks: list[str]) -> Event | None:
    pack, now, caller = course.call.rules.pack, course.call.triage(), course.caller
    if course.crying_out:
        return _event("collapsed")
    if course.age_unheeded:
        return _event("noted", field=AGE, text=_age_text(course.drill))
    for offer in now.offers:
        row = offer.visit.row
        answer = caller.asked(row["question"]).answer
        matters = row["then"].get(answer or "") or pack["questions"][row["question"]]["remembered"]
        if answer not in (None, UNKNOWN) and matters:
            return _event("answered", question=row["ask"], answer=answer)
    step = _next_step(course)
    if step and now.shown and (now.shown.script["urgent"] or now.shown.safety):
        return step
    if now.row:
        return _event("answered", question=now.row["ask"], answer=caller.asked(now.row["question"]).answer)
    opens, begun = course.drill.get("opens"), (*course.call.coaching.given, course.call.coaching.script)
    if opens and opens not in begun and not (picks and now.phase == "index"):
        return _event("script_opened", script=opens)
    if now.phase == "index":
        card = picks.pop(0) if picks else NO_CARD
        return _event("overridden" if pack["cards"][card]["override"] else "picked", card=card)
    return step


def _next_step(course: Course) -> Event | None:
    shown = course.call.triage().shown
    if shown is None:
        return None
    choice = course.caller.told(shown.at).answer
    waits = not shown.safety and shown.step["end"]
    if choice and waits and shown.step["choices"][choice].get("go") == {"script": shown.at[0], "step": shown.at[1]}:
        return None
    step = _event("script_stepped", script=shown.at[0], step=shown.at[1], choice=choice)
    again = any(move.event == step and move.stage == course.stage for move in course.moves)
    return None if choice is None or again else step


def _event(kind: str, /, **data: object) -> Event:
    return {"type": kind, "occurred": 0, "data": data}
