"""Explores the engine's coaching: every state that the dispatcher's moves and the questions' reports can bring about.

A state is a `Coaching` cut down to what decides the words. What is cut out is covered in other ways:
- A script resumes where it was left only while the patient's condition is unchanged, so at a state already met.
- Back returns to a state already met, or to one with the clock still running, which is a move here.
- A finding that opens a script does what opening it by hand does.
- The questions may go from any account of the patient to any other at any moment, which is more than answers and
  corrections can do. Each state is tried as if the questions had reported its signs, and as if a script had.
"""

from collections import deque
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import Final, Literal, NamedTuple

from shirei._analysis.prove.coaching.screens import TRACKED, Place, Screen, Screens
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
"""The time of every clock in a state, and of the move that is made from it."""
_OF_NEWBORN: Final = TRACKED | NEWBORN_CONDITION
_ACCOUNTS: Final = [
    frozenset(filter(None, signs))
    for signs in product(
        (None, RESPONSIVE, UNRESPONSIVE), (None, BREATHES_NORMALLY, BREATHES_ABNORMALLY), (None, CPR), (None, SEIZING)
    )
    if signs[:3] != (UNRESPONSIVE, BREATHES_ABNORMALLY, None)  # Each pack is proved never to give this.
]


class State(NamedTuple):
    place: Place | None = None
    signs: frozenset[str] = frozenset()
    pushing: bool = False
    newborn_pushing: bool = False
    doing: Place | None = None


class Move(NamedTuple):
    kind: Literal["open", "choose", "back", "close", "collapse", "questions"]
    name: str = ""
    """The script or the choice."""
    screen: Screen | None = None


class Stride(NamedTuple):
    move: Move
    after: Coaching
    to: State


def state_of(pack: Pack, after: Coaching, signs: frozenset[str] = frozenset()) -> State:
    """`signs` are those that the questions have set. One that is left out here is tried both ways where it is read."""
    script = pack["scripts"][after.script] if after.script else None
    newborn = script is not None and "newborn" in script["steps"][after.step]
    standing = after.standing(signs)
    kept = standing & (_OF_NEWBORN if newborn else TRACKED) | (standing & {SEIZING} if CPR in standing else set())
    if BORN in kept and script and not (script["resuscitation"] or has_newborn(script)):
        kept -= {BORN}
    place = (after.script, after.step) if after.script else None
    doing = after.doing if script and script["resuscitation"] else None
    return State(place, kept, after.since is not None, newborn and after.newborn_since is not None, doing)


def coaching_of(state: State) -> Coaching:
    """With a first compression on record, which no move may lose."""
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


class Explorer:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.screens = pack, Screens(pack)
        self.finds_arrest = any(ARREST in step["sign"] for step in pack["scripts"][CPR]["steps"].values())
        """Whether the CPR script has a step of arrest at all. Without one, nothing can be held to leading there."""
        self.strides: dict[State, list[Stride]] = {}
        self._accounts = cache(self._telling_accounts)

    def explore(self) -> "Explorer":
        waiting = deque([State()])
        met = {State()}
        while waiting:
            state = waiting.popleft()
            self.strides[state] = list(self._strides(state))
            for stride in self.strides[state]:
                if stride.to not in met:
                    met.add(stride.to)
                    waiting.append(stride.to)
        return self

    def screens_of(self, state: State) -> list[Screen]:
        return self.screens.of(state.place, state.signs, state.doing) if state.place else []

    def _stride(self, move: Move, after: Coaching, signs: frozenset[str] = frozenset()) -> Stride:
        return Stride(move, after, state_of(self.pack, after, signs))

    def _strides(self, state: State) -> Iterator[Stride]:
        now = coaching_of(state)
        for screen in {(each.shown.at, each.shown.signs): each for each in self.screens_of(state)}.values():
            yield from self._choices(state, now, screen)
            yield self._stride(Move("close"), coaching.close_script(self.pack, now, screen.shown))
            yield self._stride(Move("collapse"), following.collapse(self.pack, now, screen.shown))
        if state.place is None:  # Opening one script from another closes the first, so it is made from here.
            for script in (name for name in self.pack["scripts"] if name != SAFETY):
                yield self._stride(
                    Move("open", script), coaching.open_script(self.pack, now, None, script, restart=True)
                )
            yield self._stride(Move("collapse"), following.collapse(self.pack, now, None))
            yield self._stride(Move("questions"), following.end_recheck(self.pack, now, settled=False, unsure=False))
        elif self.finds_arrest and state.signs >= IN_ARREST and ARREST not in state.signs:
            # CPR was opened, and this script then resumed.
            yield self._stride(Move("questions"), now._replace(added=now.added | {ARREST}))
        yield from self._reports(state, now)

    def _choices(self, state: State, now: Coaching, screen: Screen) -> Iterator[Stride]:
        shown, standing = screen.shown, now._replace(added=now.added | screen.extra)
        hazards = self.pack["scripts"][SAFETY]["steps"].values()
        for seen in (shown, *(shown._replace(safety=step) for step in hazards)):
            for name, choice in (seen.safety or seen.step)["choices"].items():
                if seen.safety and "go" not in choice:
                    continue  # It changes only signs that are not tracked.
                after = coaching.take_step(self.pack, standing, seen, seen.at, name, NOW)
                yield self._stride(Move("choose", name, screen._replace(shown=seen)), after)
                if not seen.safety:
                    yield from self._backs(state, after, screen)

    def _backs(self, state: State, after: Coaching, screen: Screen) -> Iterator[Stride]:
        """Back from a step at which compressions have begun, there or further on."""
        for clock, running in (("since", state.pushing), ("newborn_since", state.newborn_pushing)):
            if not running and (ARREST if clock == "since" else NEWBORN_ARREST) in after.added:
                pushing = after._replace(added=after.added | (IN_ARREST if clock == "since" else set()))
                pushing = pushing._replace(since=NOW) if clock == "since" else pushing._replace(newborn_since=NOW)
                if (back := coaching.step_back(screen.rules, pushing, screen.extra)) is not pushing:
                    yield self._stride(Move("back"), back)

    def _reports(self, state: State, now: Coaching) -> Iterator[Stride]:
        """What answers and corrections can do."""
        if BORN not in state.signs and BORN in self.pack.get("signs", ()):
            yield self._stride(Move("questions"), now._replace(added=now.added | {BORN}))
        for had, has, from_script in () if state.pushing else self._accounts(state.signs):
            heard = following.hear(self.pack, _told(now, had, from_script=from_script), had, has)
            afters = [heard]
            if CPR in has - had:
                shown: list[ShownStep | None] = [
                    each.shown for each in self.screens_of(state_of(self.pack, heard, has))
                ]
                afters = [
                    following.follow_findings(self.pack, heard, each, (), (CPR,), ended=True)
                    for each in {each and each.at: each for each in shown or [None]}.values()
                ]
            for after in afters:
                yield self._stride(Move("questions"), after, has)

    def _telling_accounts(self, signs: frozenset[str]) -> list[tuple[frozenset[str], frozenset[str], bool]]:
        """One change of the questions' account for each different thing that a change can do to these signs."""
        start = self.pack["scripts"][CPR]["start"]
        probe = coaching_of(State(None, signs))._replace(last=(CPR, start))
        telling: dict[object, tuple[frozenset[str], frozenset[str], bool]] = {}
        for had, from_script in product(_ACCOUNTS, (False, True)):
            before = _told(probe, had, from_script=from_script)
            for has in _ACCOUNTS:
                after = following.hear(self.pack, before, had, has)
                telling.setdefault(
                    (state_of(self.pack, after, has), after.last, CPR in has - had), (had, has, from_script)
                )
        return list(telling.values())


def has_newborn(script: Script) -> bool:
    return any("newborn" in step for step in script["steps"].values())


def _told(now: Coaching, account: frozenset[str], *, from_script: bool) -> Coaching:
    """The same standing signs, where the questions have given this account."""
    added = now.added if from_script else now.added - account
    return now._replace(added=added, forgotten=account - now.added)
