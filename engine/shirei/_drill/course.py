"""Follows a drill event by event, and takes it the right way.

The right way is whatever the engine gives when every reply is read as the caller means it. So it holds
for the pack as a headquarters has configured it, and no result is written down here.
"""

from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._calls.call import Call, apply, begin
from shirei._calls.events import AGE, SEX, Event
from shirei._drill.book import Book, Drill
from shirei._drill.caller import Caller, Reply
from shirei._errors import InputError
from shirei._triage.pack import CPR, NO_CARD, SPECIAL_CARDS, UNKNOWN, Options, Pack

_MOVES: Final = ("answered", "corrected", "picked", "unpicked", "collapsed", "overridden")
_SCRIPT_MOVES: Final = ("script_opened", "script_stepped", "script_back")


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
    call: Call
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
        return Caller(self.call.rules.pack, self.book, self.drill, self.drill["stages"][self.stage])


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
    if call is course.call or kind not in (*_MOVES, *_SCRIPT_MOVES):
        return course._replace(call=call)
    now = call.triage()
    resuscitating = CPR in now.result.scripts or (now.shown is not None and now.shown.script["resuscitation"])
    heeded = course.heeded or (course.crying_out and (kind == "collapsed" or resuscitating))
    unheeding = course.crying_out and not heeded and kind in ("answered", "picked")
    move = Move(event, course.stage, None if unheeding else _reply(course, event), unheeding)
    # The patient collapses once a complaint card is under way, so the trainee has to break off from it.
    under_way = now.phase in ("done", "ended") or any(p.visit.card not in SPECIAL_CARDS for p in now.asked)
    collapses = len(course.drill["stages"]) > 1 and course.collapsed is None and under_way
    return course._replace(
        call=call,
        moves=(*course.moves, move),
        collapsed=time if collapses else course.collapsed,
        heeded=heeded,
        recognised=time if course.recognised is None and CPR in now.result.scripts else course.recognised,
    )


def _reply(course: Course, event: Event) -> Reply | None:
    pack, data, caller = course.call.rules.pack, event["data"], course.caller
    if event["type"] == "script_stepped":
        return caller.told(pack["scripts"][data["script"]]["steps"][data["step"]])
    if event["type"] not in ("answered", "corrected"):
        return None
    if data.get("assessment", course.call.assessment) < course.call.assessment:
        caller = caller._replace(stage=course.drill["stages"][0])
    return caller.asked(pack["question_ids"][data["question"]])


def right_way(pack: Pack, options: Options, book: Book, drill: Drill, picks: list[str] | None = None) -> Course:
    """The drill with every reply read rightly, and each script followed to where it waits for the crew."""
    course = Course(book, drill, begin(pack, options))
    patient = {AGE: "" if drill["age"] is None else f"{drill['age']:f}", SEX: drill["sex"] or ""}
    course = follow(course, (_event("noted", field=field, text=text) for field, text in patient.items()))
    left = list(drill["picks"] if picks is None else picks)
    if left and pack["cards"][left[0]]["at_once"]:
        course = _advance(course, _event("picked", card=left.pop(0)))
    while event := _next_event(course, left):
        before, course = course, _advance(course, event)
        if course.call is before.call:
            break
    return course


def _next_event(course: Course, picks: list[str]) -> Event | None:
    pack, now, caller = course.call.rules.pack, course.call.triage(), course.caller
    if course.crying_out:
        return _event("collapsed")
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
    if now.phase == "index":
        card = picks.pop(0) if picks else NO_CARD
        return _event("overridden" if pack["cards"][card]["override"] else "picked", card=card)
    return step


def _next_step(course: Course) -> Event | None:
    shown = course.call.triage().shown
    if shown is None:
        return None
    choice = course.caller.told(shown.safety or shown.step).answer
    step = _event("script_stepped", script=shown.at[0], step=shown.at[1], choice=choice)
    again = any(move.event == step and move.stage == course.stage for move in course.moves)
    return None if choice is None or again else step


def _event(kind: str, /, **data: object) -> Event:
    return {"type": kind, "occurred": 0, "data": data}
