"""The properties of first aid, as tests of one screen or one move. docs/check.md lists them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from shirei._analysis.prove.coaching.graph import ScriptMove, ScriptState
from shirei._analysis.prove.report import Property
from shirei._protocol.pack import ARREST, CPR, SAFETY, UNRESPONSIVE, Pack
from shirei._protocol.reports import BORN, BREATHES_NORMALLY, CHOKED, DECLINES, IN_ARREST, NEWBORN_CPR, REPORTS, SEIZING
from shirei._protocol.rules import Rules
from shirei._triage import coaching
from shirei._triage.coaching import Coaching, ShownStep


class Violation(NamedTuple):
    kind: Property
    place: str
    """The step, as SCRIPT.STEP."""
    message: str


def at_screen(rules: Rules, state: ScriptState, shown: ShownStep) -> Iterator[Violation]:
    """The violations that follow from the screen and what has been reported."""
    step, place = shown.step, _place(shown)
    patient = coaching.patient_coached(rules, state.signs)
    if "ages" in step and patient.in_ages(step["ages"]) is False:
        yield Violation("age", place, f"{place} is said to a patient outside its ages")
    elif state.doing and step["beat"] and step["end"] and "newborn" not in step:
        done = rules.pack["scripts"][state.doing[0]]["steps"][state.doing[1]]
        if patient.in_ages(done["ages"]) is False:
            yield Violation("age", place, f"{place} carries on with {'.'.join(state.doing)}, outside its ages")
    if compresses(shown) and not _called_for(state, shown):
        yield Violation("compressions", place, f"{place} coaches compressions that the latest reports do not call for")
    if state.signs >= IN_ARREST and not _is_cpr(shown) and not _may_come_first(shown):
        yield Violation("cpr first", place, f"{place} is said in an arrest, in the place of CPR")
    running = state.newborn_pushing if "newborn" in step else state.pushing
    if step["end"] and compresses(shown) and not running:
        yield Violation("first compression", place, f"{place} is reached with no time recorded for the compressions")


def at_move(
    pack: Pack, before: Coaching, move: ScriptMove, after: Coaching, shown: list[ShownStep]
) -> Iterator[Violation]:
    """The violations in one move. `shown` has the screens that it can lead to."""
    here = ".".join(move.screen.shown.at) if move.screen else f"{after.script}.{after.step}"
    times = (before.began, after.began), (before.newborn_began, after.newborn_began)
    if any(was not in (None, now) for was, now in times):
        yield Violation("first compression", here, f"{move.kind} at {here} changes the time of the first compression")
    if move.kind == "choose" and move.screen:
        yield from _at_choice(before, move.screen.shown, move.name, after, shown)
    elif move.kind in ("open", "collapse") and after.script:
        opens = {sign.get("script") for sign in pack.get("signs", {}).values()}
        for each in shown if pack["scripts"][after.script]["resuscitation"] else ():
            if BORN in each.signs and each.step.get("before_cpr") != "which_patient":
                yield Violation("age", _place(each), f"after a birth, {_place(each)} does not ask who it is for")
        if after.script in opens and not after.added and all(each.script["id"] != after.script for each in shown):
            yield Violation("signs", here, f"a sign opens the script {after.script}, and another is said instead")


def one_tap_away(state: ScriptState, shown: ShownStep, leads: Iterable[list[ShownStep]]) -> Iterator[Violation]:
    """A step that may come before CPR must have a choice that leads to it. `leads` has each choice's screens."""

    def will_do(to: ShownStep) -> bool:
        return _is_cpr(to) or _held_back(to) or to.step.get("before_cpr") == "which_patient"

    ahead_of_cpr = state.signs >= IN_ARREST and not _is_cpr(shown) and _may_come_first(shown)
    if ahead_of_cpr and not any(all(map(will_do, screens)) for screens in leads):
        yield Violation("cpr first", _place(shown), f"{_place(shown)} may come before CPR, but is not one tap from it")


def at_hazards(pack: Pack) -> Iterator[Violation]:
    """A hazard's step is shown before any other, so it must have a choice that only dismisses it."""
    for name, step in pack["scripts"][SAFETY]["steps"].items():
        if not any(name in choice["forget"] and "go" not in choice for choice in step["choices"].values()):
            yield Violation("cpr first", f"{SAFETY}.{name}", f"no choice of {SAFETY}.{name} returns to the script")


def compresses(shown: ShownStep) -> bool:
    """Whether the step coaches compressions, or leads up to them."""
    if "newborn" in shown.step:
        return shown.step["beat"]
    own = "own" in shown.step and not shown.script["resuscitation"]  # A headquarters may use the beat as it likes.
    return _is_cpr(shown) or (shown.step["beat"] and not own)


def _at_choice(
    before: Coaching, seen: ShownStep, name: str, after: Coaching, shown: list[ShownStep]
) -> Iterator[Violation]:
    choice, place = (seen.safety or seen.step)["choices"][name], ".".join(seen.at)
    reports = choice.get("reports", ())
    claimed = {CPR, NEWBORN_CPR}.intersection(choice["sign"]).difference(*(REPORTS[each].sets for each in reports))
    if claimed:
        yield Violation("compressions", place, f"{name} at {place} sets `{min(claimed)}` with nothing reported")
    if "newborn_not_revived" in reports and not all("newborn" in to.step and compresses(to) for to in shown):
        yield Violation("cpr first", place, f"{name} at {place} does not lead to the newborn's compressions")
    if after.added >= IN_ARREST and not before.added >= IN_ARREST and any(ARREST not in to.signs for to in shown):
        yield Violation("cpr first", place, f"{name} at {place} reports an arrest, and does not give its response")
    stopped = before.since is not None and after.since is None and DECLINES not in reports
    if stopped and any(compresses(to) and "newborn" not in to.step for to in shown):
        yield Violation("first compression", place, f"{name} at {place} stops the clock, and compressions go on")


def _called_for(state: ScriptState, shown: ShownStep) -> bool:
    """Whether the latest reports call for compressions."""
    if "newborn" in shown.step:
        return NEWBORN_CPR in shown.signs
    choked = CHOKED in shown.arrived and UNRESPONSIVE in state.signs and BREATHES_NORMALLY not in shown.signs
    return (state.signs >= IN_ARREST or choked) and SEIZING not in shown.signs


def _is_cpr(shown: ShownStep) -> bool:
    own_patient = "newborn" not in shown.step and "before_cpr" not in shown.step
    return shown.script["resuscitation"] and ARREST in shown.signs and own_patient


def _held_back(shown: ShownStep) -> bool:
    """Whether CPR is waiting for a convulsion to stop."""
    return shown.step.get("before_cpr") == "convulsing" and SEIZING in shown.signs


def _may_come_first(shown: ShownStep) -> bool:
    why = "which_patient" if "newborn" in shown.step else shown.step.get("before_cpr")
    return why in ("safety", "unable") or _held_back(shown) or (why == "which_patient" and BORN in shown.signs)


def _place(shown: ShownStep) -> str:
    return f"{shown.script['id']}.{shown.step['id']}"
