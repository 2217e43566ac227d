"""The graph of coaching: every state that the dispatcher's moves and the questions' reports can bring about.

A state is the engine's `Coaching`, reduced to what decides the words on screen. Nothing is lost by the reduction:
- A script resumes where it was left only while the patient's condition is unchanged, so at a state already explored.
- Back returns to a state already explored, or to one with the clock still running, which is a move here.
- A finding that opens a script does the same as opening it by hand.
- The questions may change the reported condition to any other at any moment, which is more than answers and corrections
  can do. Each state is tried as if the questions had reported its signs, and as if a script had.
"""

from collections.abc import Iterator
from functools import cache, partial
from itertools import product
from typing import Final, Literal, NamedTuple

from shirei._analysis.explorer.pack_queries import StepId
from shirei._analysis.explorer.search import closure
from shirei._analysis.prove.coaching.screens import TRACKED, Screens, ScriptScreen
from shirei._protocol.pack import ARREST, CPR, SAFETY, UNRESPONSIVE, Pack, Script
from shirei._protocol.reports import (
    BORN,
    BREATHES_ABNORMALLY,
    BREATHES_NORMALLY,
    IN_ARREST,
    NEWBORN_ARREST,
    NEWBORN_CONDITION,
    RESPONSIVE,
    SEIZING,
)
from shirei._triage import coaching, following
from shirei._triage.coaching import Coaching, ShownStep

EARLIER: Final = 1
NOW: Final = 2
"""Every clock in a state started EARLIER, and every move from it is made NOW."""
_OF_NEWBORN: Final = TRACKED | NEWBORN_CONDITION
_REPORTED_CONDITIONS: Final = [
    frozenset(filter(None, signs))
    for signs in product(
        (None, RESPONSIVE, UNRESPONSIVE), (None, BREATHES_NORMALLY, BREATHES_ABNORMALLY), (None, CPR), (None, SEIZING)
    )
    if signs[:3] != (UNRESPONSIVE, BREATHES_ABNORMALLY, None)  # Each pack is proved never to give this.
]
"""Each combination of response, breathing, CPR and seizure that the questions can report."""


class ScriptState(NamedTuple):
    place: StepId | None = None
    signs: frozenset[str] = frozenset()
    pushing: bool = False
    newborn_pushing: bool = False
    doing: StepId | None = None


class ScriptMove(NamedTuple):
    kind: Literal["open", "choose", "back", "close", "collapse", "questions"]
    name: str = ""
    """The script or the choice."""
    screen: ScriptScreen | None = None


class ScriptEdge(NamedTuple):
    move: ScriptMove
    after: Coaching
    to: ScriptState


def state_of(pack: Pack, after: Coaching, signs: frozenset[str] = frozenset()) -> ScriptState:
    """Reduces the engine's state. `signs` are those of the questions. `Screens` tries a dropped sign both ways."""
    script = pack["scripts"][after.script] if after.script else None
    newborn = script is not None and "newborn" in script["steps"][after.step]
    standing = after.standing(signs)
    kept = standing & (_OF_NEWBORN if newborn else TRACKED) | (standing & {SEIZING} if CPR in standing else set())
    if BORN in kept and script and not (script["resuscitation"] or has_newborn(script)):
        kept -= {BORN}
    place = (after.script, after.step) if after.script else None
    doing = after.doing if script and script["resuscitation"] else None
    return ScriptState(place, kept, after.since is not None, newborn and after.newborn_since is not None, doing)


def coaching_of(state: ScriptState) -> Coaching:
    """An engine state for a reduced one. It has a first compression on record, to test that no move loses it."""
    script, step = state.place or (None, "")
    return Coaching(
        script,
        step,
        added=state.signs,
        began=EARLIER,
        since=EARLIER if state.pushing else None,
        newborn_began=EARLIER,
        newborn_since=EARLIER if state.newborn_pushing else None,
        doing=state.doing,
    )


class ScriptGraph:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.screens = pack, Screens(pack)
        self.finds_arrest = any(ARREST in step["sign"] for step in pack["scripts"][CPR]["steps"].values())
        """Whether a step of the CPR script sets the sign of arrest. If none does, `cpr first` is not checked."""
        self.edges: dict[ScriptState, list[ScriptEdge]] = {}
        self._report_changes, self._state_of = cache(self._distinct_report_changes), cache(partial(state_of, pack))
        closure([ScriptState()], self._expand)

    def _expand(self, state: ScriptState) -> list[ScriptState]:
        made = [(move, after, frozenset[str]()) for move, after in self._moves(state)]
        made += ((ScriptMove("questions"), after, signs) for after, signs in self._reports(state, coaching_of(state)))
        self.edges[state] = [ScriptEdge(move, after, self._state_of(after, signs)) for move, after, signs in made]
        return [edge.to for edge in self.edges[state]]

    def screens_of(self, state: ScriptState) -> list[ScriptScreen]:
        return self.screens.of(state.place, state.signs, state.doing) if state.place else []

    def _moves(self, state: ScriptState) -> Iterator[tuple[ScriptMove, Coaching]]:
        now = coaching_of(state)
        for screen in {(each.shown.at, each.shown.signs): each for each in self.screens_of(state)}.values():
            yield from self._choices(state, now, screen)
            yield ScriptMove("close"), coaching.close_script(self.pack, now, screen.shown)
            yield ScriptMove("collapse"), following.collapse(self.pack, now, screen.shown)
        if state.place is None:  # Opening a script closes any other first, so it is explored only from here.
            for script in (name for name in self.pack["scripts"] if name != SAFETY):
                yield ScriptMove("open", script), coaching.open_script(self.pack, now, None, script, restart=True)
            yield ScriptMove("collapse"), following.collapse(self.pack, now, None)
            yield ScriptMove("questions"), following.end_recheck(self.pack, now, settled=False, unsure=False)
        elif self.finds_arrest and state.signs >= IN_ARREST and ARREST not in state.signs:
            # CPR was opened, and this script then resumed.
            yield ScriptMove("questions"), now._replace(added=now.added | {ARREST})
        if BORN not in state.signs and BORN in self.pack.get("signs", ()):
            yield ScriptMove("questions"), now._replace(added=now.added | {BORN})

    def _choices(
        self, state: ScriptState, now: Coaching, screen: ScriptScreen
    ) -> Iterator[tuple[ScriptMove, Coaching]]:
        shown, standing = screen.shown, now._replace(added=now.added | screen.extra)
        hazards = self.pack["scripts"][SAFETY]["steps"].values()
        for seen in (shown, *(shown._replace(safety=step) for step in hazards)):
            for name, choice in (seen.safety or seen.step)["choices"].items():
                if seen.safety and "go" not in choice:
                    continue  # It changes only signs that are not tracked.
                after = coaching.take_step(self.pack, standing, seen, seen.at, name, NOW)
                yield ScriptMove("choose", name, screen._replace(shown=seen)), after
                if not seen.safety:
                    yield from self._backs(state, after, screen)

    def _backs(
        self, state: ScriptState, after: Coaching, screen: ScriptScreen
    ) -> Iterator[tuple[ScriptMove, Coaching]]:
        """Back from a step at which compressions began, or from a later one."""
        for clock, running in (("since", state.pushing), ("newborn_since", state.newborn_pushing)):
            if not running and (ARREST if clock == "since" else NEWBORN_ARREST) in after.added:
                pushing = after._replace(added=after.added | (IN_ARREST if clock == "since" else set()))
                pushing = pushing._replace(since=NOW) if clock == "since" else pushing._replace(newborn_since=NOW)
                if (back := coaching.step_back(screen.rules, pushing, screen.extra)) is not pushing:
                    yield ScriptMove("back"), back

    def _reports(self, state: ScriptState, now: Coaching) -> Iterator[tuple[Coaching, frozenset[str]]]:
        """The states that answers and corrections can lead to, each with the signs that the questions then have."""
        for had, has, from_script in () if state.pushing else self._report_changes(state.signs):
            heard = following.hear(self.pack, _with_reported(now, had, from_script=from_script), had, has)
            afters = [heard]
            if CPR in has - had:
                screens = self.screens_of(self._state_of(heard, has))
                shown: list[ShownStep | None] = [*{each.shown.at: each.shown for each in screens}.values()] or [None]
                afters = [following.follow_findings(self.pack, heard, each, (), (CPR,), ended=True) for each in shown]
            yield from ((after, has) for after in afters)

    def _distinct_report_changes(self, signs: frozenset[str]) -> list[tuple[frozenset[str], frozenset[str], bool]]:
        """One change of the reported condition for each different effect that a change can have on these signs."""
        start = self.pack["scripts"][CPR]["start"]
        probe = coaching_of(ScriptState(None, signs))._replace(last=(CPR, start))
        distinct: dict[object, tuple[frozenset[str], frozenset[str], bool]] = {}
        for had, from_script in product(_REPORTED_CONDITIONS, (False, True)):
            if from_script and had.isdisjoint(signs):
                continue  # With no sign in common, it makes no difference who reported them.
            before = _with_reported(probe, had, from_script=from_script)
            for has in _REPORTED_CONDITIONS:
                after = following.hear(self.pack, before, had, has)
                effect = self._state_of(after, has), after.last, CPR in has - had
                distinct.setdefault(effect, (had, has, from_script))
        return list(distinct.values())


def has_newborn(script: Script) -> bool:
    return any("newborn" in step for step in script["steps"].values())


def _with_reported(now: Coaching, reported: frozenset[str], *, from_script: bool) -> Coaching:
    """A state with the same signs in force, in which the questions have reported this condition."""
    added = now.added if from_script else now.added - reported
    return now._replace(added=added, forgotten=reported - now.added)
