"""Follows a drill event by event, and makes the reference run that a trainee is marked against.

The reference run is what the engine gives when every reply is entered as the caller means it. It therefore
fits the pack as a headquarters has configured it, and no expected result is written down here.
"""

from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import AGE, SEX, Event, age_of, new_event, typed_age
from shirei._calls.replay import replay_tolerantly
from shirei._drill.caller import CallerReply, SimulatedCaller
from shirei._drill.catalog import Drill, DrillCatalog, Stage
from shirei._drill.intake import is_right_age
from shirei._protocol.pack import CPR, NO_CARD, SPECIAL_CARDS, UNKNOWN, Options, Pack
from shirei._protocol.reports import BORN
from shirei._triage.triage import Triage

_MOVES: Final = ("answered", "corrected", "picked", "unpicked", "collapsed", "overridden")
_SCRIPT_MOVES: Final = ("script_opened", "script_stepped", "script_back", "began_corrected")


class DrillMove(NamedTuple):
    """An event that moved the call, with what the caller had said to it."""

    event: Event
    stage: int
    reply: CallerReply | None
    ignores_collapse: bool
    """The patient had collapsed, and the trainee carried on as if nothing had happened."""


class DrillRun(NamedTuple):
    catalog: DrillCatalog
    drill: Drill
    call: CallState
    moves: tuple[DrillMove, ...] = ()
    collapsed: int | None = None
    """When the patient collapsed."""
    collapse_handled: bool = False
    recognised: int | None = None
    """When CPR was first called for."""

    @property
    def stage(self) -> int:
        return int(self.collapsed is not None)

    @property
    def collapse_pending(self) -> bool:
        return self.collapsed is not None and not self.collapse_handled

    @property
    def caller(self) -> SimulatedCaller:
        stage, guess = self.drill["stages"][self.stage], None if self.age_told else self.drill.get("late_age")
        return SimulatedCaller(self.call.rules.pack, self.catalog, self.drill, stage, self.call.coaching.found, guess)

    @property
    def age_told(self) -> bool:
        """Whether the caller, who did not know the age at first, has now given it."""
        return "late_age" in self.drill and self.call.coaching.first_compression is not None

    @property
    def age_pending(self) -> bool:
        """Whether the caller has given the age late, and the trainee has not entered it."""
        return self.age_told and not self.age_is_right

    @property
    def age_is_right(self) -> bool:
        """False while it is blank or cannot be read, unless the caller does not know it either."""
        age, fields = self.drill["age"], self.call.fields
        return age is None or (age_of(fields) is not None and is_right_age(typed_age(fields), age))


def follow(run: DrillRun, events: Iterable[Event]) -> DrillRun:
    """An event that does not fit is skipped here, and reported by the call screen."""
    return replay_tolerantly(_advance, run, events)[0]


def _advance(run: DrillRun, event: Event) -> DrillRun:
    kind, time, call = event["type"], event["occurred"], apply(run.call, event)
    aged = kind == "noted" and run.age_pending and not run._replace(call=call).age_pending
    if call is run.call or not (aged or kind in (*_MOVES, *_SCRIPT_MOVES)):
        return run._replace(call=call)
    now = call.triage()
    collapse_handled = run.collapse_handled or (run.collapse_pending and (kind == "collapsed" or _resuscitating(now)))
    ignores_collapse = run.collapse_pending and not collapse_handled and kind in ("answered", "picked")
    move = DrillMove(event, run.stage, None if ignores_collapse else _reply(run, event), ignores_collapse)
    collapses = run.collapsed is None and any(_is_due(later, event, now) for later in run.drill["stages"][1:])
    return run._replace(
        call=call,
        moves=(*run.moves, move),
        collapsed=time if collapses else run.collapsed,
        collapse_handled=collapse_handled,
        recognised=time if run.recognised is None and CPR in now.result.scripts else run.recognised,
    )


def _resuscitating(now: Triage) -> bool:
    """Whether CPR is under way for the call's own patient, and not for a baby just born."""
    if now.shown and BORN in now.shown.signs:
        return now.shown.script["resuscitation"] and "newborn" not in now.shown.step
    return CPR in now.result.scripts or (now.shown is not None and now.shown.script["resuscitation"])


def _is_due(collapse: Stage, event: Event, now: Triage) -> bool:
    """Unless it names a step, it comes once a complaint card is under way, so the trainee has to break off."""
    if "after" in collapse:
        return event["type"] == "script_stepped" and collapse["after"] == "{script}.{step}".format(**event["data"])
    return now.phase in ("done", "ended") or any(p.visit.card not in SPECIAL_CARDS for p in now.asked)


def _reply(run: DrillRun, event: Event) -> CallerReply | None:
    pack, data, caller = run.call.rules.pack, event["data"], run.caller
    if event["type"] == "script_stepped":
        return caller.told((data["script"], data["step"]))
    if event["type"] == "noted":
        return CallerReply(None, [run.drill["late_age"]["says"]])
    if event["type"] not in ("answered", "corrected"):
        return None
    if data.get("assessment", run.call.assessment) < run.call.assessment:
        caller = caller._replace(stage=run.drill["stages"][0])
    return caller.asked(pack["question_ids"][data["question"]])


def reference_run(
    pack: Pack, options: Options, catalog: DrillCatalog, drill: Drill, picks: list[str] | None = None
) -> DrillRun:
    """Takes the drill without a mistake, following each script until it waits for the crew."""
    run = DrillRun(catalog, drill, begin(pack, options))
    patient = {AGE: "" if "late_age" in drill else _age_text(drill), SEX: drill["sex"] or ""}
    run = follow(run, (_event("noted", field=field, text=text) for field, text in patient.items()))
    left = list(drill["picks"] if picks is None else picks)
    if left and pack["cards"][left[0]]["at_once"]:
        run = follow(run, [_event("picked", card=left.pop(0))])
    while event := _next_event(run, left):
        before, run = run, follow(run, [event])
        if run.call is before.call:
            break
    return run


def _age_text(drill: Drill) -> str:
    return "" if drill["age"] is None else f"{drill['age']:f}"


def _next_event(run: DrillRun, picks: list[str]) -> Event | None:
    pack, now, caller = run.call.rules.pack, run.call.triage(), run.caller
    if run.collapse_pending:
        return _event("collapsed")
    if run.age_pending:
        return _event("noted", field=AGE, text=_age_text(run.drill))
    for offer in now.offers:
        row = offer.visit.row
        answer = caller.asked(row["question"]).answer
        matters = row["then"].get(answer or "") or pack["questions"][row["question"]]["remembered"]
        if answer not in (None, UNKNOWN) and matters:
            return _event("answered", question=row["ask"], answer=answer)
    step = _next_step(run)
    if step and now.shown and (now.shown.script["urgent"] or now.shown.safety):
        return step
    if now.row:
        return _event("answered", question=now.row["ask"], answer=caller.asked(now.row["question"]).answer)
    opens, begun = run.drill.get("opens"), (*run.call.coaching.given, run.call.coaching.script)
    if opens and opens not in begun and not (picks and now.phase == "index"):
        return _event("script_opened", script=opens)
    if now.phase == "index":
        card = picks.pop(0) if picks else NO_CARD
        return _event("overridden" if pack["cards"][card]["override"] else "picked", card=card)
    return step


def _next_step(run: DrillRun) -> Event | None:
    shown = run.call.triage().shown
    if shown is None:
        return None
    choice = run.caller.told(shown.at).answer
    waits = not shown.safety and shown.step["end"]
    if choice and waits and shown.step["choices"][choice].get("go") == {"script": shown.at[0], "step": shown.at[1]}:
        return None
    step = _event("script_stepped", script=shown.at[0], step=shown.at[1], choice=choice)
    again = any(move.event == step and move.stage == run.stage for move in run.moves)
    return None if choice is None or again else step


def _event(kind: str, /, **data: object) -> Event:
    return new_event(kind, data)
