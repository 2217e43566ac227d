"""First aid by telephone: which script is open, at which step, and what the dispatcher can do in it.

The state stores the step that a choice led to. That step's routes are followed only when it is shown,
so an age or a sign that arrives late still chooses the branch.

site_src/shell/fallback/coaching.js does the same before the engine starts. Change the two together.
"""

from collections.abc import Iterable
from typing import Final, NamedTuple

from shirei._errors import InputError
from shirei._protocol.pack import ARREST, HAZARD_PREFIX, SAFETY, Pack, Script, ScriptStep, Target
from shirei._protocol.patient import Patient
from shirei._protocol.reports import (
    BORN,
    CONDITION,
    DECLINES,
    IN_ARREST,
    NEWBORN_ARREST,
    NEWBORN_CONDITION,
    follows_reports,
)
from shirei._protocol.rules import ConditionContext, Rules

SIZE_AGES: Final = {"size_infant": 0, "size_adult": 40}
"""The age to assume when the caller gave the patient's size and no age."""
YOUNGEST_MOTHER: Final = 10
"""After a birth, an age below this was typed for the baby, and says nothing of the mother."""


class Coaching(NamedTuple):
    script: str | None = None
    step: str = ""
    opened_by: str | None = None
    """The script that a finding opened, while only that finding keeps it open. Correcting the finding closes it."""
    added: frozenset[str] = frozenset()
    forgotten: frozenset[str] = frozenset()
    found: frozenset[str] = frozenset()
    """Every sign that a step has ever set: findings stay when the patient recovers."""
    given: tuple[str, ...] = ()
    """The scripts in which at least one step was said."""
    left: tuple[tuple[str, str], ...] = ()
    """Where each script was when another was opened."""
    began: int | None = None
    """When compressions first began, on the call's own patient."""
    since: int | None = None
    """When the compressions now under way began."""
    newborn_began: int | None = None
    newborn_since: int | None = None
    doing: tuple[str, str] | None = None
    """The last step said that has `lasts`: the one that the caller is still following."""
    last: tuple[str, str] | None = None
    """The step last taken."""
    before: "Coaching | None" = None
    """What "back" returns to."""
    found_before: frozenset[str] = frozenset()
    """The value of `found` when a finding opened this script. It is restored if that finding is corrected."""
    rechecking: bool = False
    """Sudden collapse was tapped during CPR, which goes on beside its questions."""
    after_withdrawal: bool = False
    """A script was opened by hand after an override card had stopped them."""

    @property
    def first_compression(self) -> int | None:
        """On either patient."""
        return min((time for time in (self.began, self.newborn_began) if time is not None), default=None)

    def standing(self, signs: frozenset[str]) -> frozenset[str]:
        """The signs now in force: those from the questions, with what the scripts have added and cleared."""
        return (signs - self.forgotten) | self.added


class ShownStep(NamedTuple):
    script: Script
    step: ScriptStep
    safety: ScriptStep | None
    """A hazard's step, which is said first."""
    signs: frozenset[str]
    arrived: frozenset[str]
    """The signs set on the way to this step."""

    @property
    def at(self) -> tuple[str, str]:
        """The script and step that the dispatcher sees."""
        return (SAFETY, self.safety["id"]) if self.safety else (self.script["id"], self.step["id"])


def shown(rules: Rules, coaching: Coaching, signs: frozenset[str]) -> ShownStep | None:
    """The step to say now, given the signs that the questions have set."""
    if coaching.script is None:
        return None
    scripts = rules.pack["scripts"]
    signs = coaching.standing(signs)
    rules = patient_coached(rules, signs)
    script, step, arrived = _arrive(rules, {"script": coaching.script, "step": coaching.step}, signs)
    if coaching.doing and step["beat"] and "newborn" not in step and (script["id"] == coaching.doing[0] or step["end"]):
        done = scripts[coaching.doing[0]]["steps"][coaching.doing[1]]
        if "otherwise" in done and not _suits(rules, done, signs):
            script, step, arrived = _arrive(rules, done["otherwise"], signs)
    standing = (s for name, s in scripts[SAFETY]["steps"].items() if name in signs and name not in script["handles"])
    return ShownStep(script, step, next(standing, None), signs | arrived, arrived)


def patient_coached(rules: Rules, signs: frozenset[str]) -> Rules:
    """The rules for the patient that the scripts' words must suit, who after a birth is the mother."""
    if BORN in signs and rules.in_ages([(0, YOUNGEST_MOTHER)]):
        return rules._replace(patient=Patient(None, "female"))
    return rules


def open_script(
    pack: Pack,
    coaching: Coaching,
    now: ShownStep | None,
    script: str,
    *,
    restart: bool,
    signs: frozenset[str] = frozenset(),
) -> Coaching:
    """Opens a script where it was left.

    CPR and the AED begin with their checks outside an arrest, and after a birth, when they must ask who it is for.
    """
    standing = now.signs if now else coaching.standing(signs)
    restart |= pack["scripts"][script]["resuscitation"] and (ARREST not in standing or BORN in standing)
    start = pack["scripts"][script]["start"]
    if coaching.script == script and (coaching.step == start or not restart):
        return coaching
    closed = close_script(pack, coaching, now)
    if now and pack["scripts"][script]["resuscitation"]:
        closed = _with_signs(closed, now.arrived)  # The AED must not ask again whether there is an arrest.
    return closed._replace(
        script=script,
        step=start if restart else dict(closed.left).get(script, start),
        opened_by=script if coaching.opened_by == script else None,
    )


def close_script(pack: Pack, coaching: Coaching, now: ShownStep | None) -> Coaching:
    """Closes the script, remembering its step and the signs that the step had set."""
    if now is None:
        return coaching
    # If a finding opened CPR, the arrest comes from that finding and must go when it is corrected, so it is not kept.
    if coaching.opened_by is None or not pack["scripts"][coaching.opened_by]["resuscitation"]:
        coaching = _with_signs(coaching, now.arrived)
    script = now.script["id"]
    left = dict(coaching.left) | {script: coaching.step if script == coaching.script else now.step["id"]}
    return coaching._replace(script=None, left=tuple(left.items()), last=None, before=None)


def take_step(
    pack: Pack, coaching: Coaching, now: ShownStep, at: tuple[str, str], choice_id: str, time: int
) -> Coaching:
    """Takes a choice at the step that the dispatcher saw. An age typed since then may have routed the script on."""
    try:
        step = pack["scripts"][at[0]]["steps"][at[1]]
        choice = step["choices"][choice_id]
    except KeyError:
        raise InputError(f"there is no choice {choice_id!r} at step {at[0]}.{at[1]}") from None
    if at != now.at and (at == coaching.last or at not in _routed_from(pack, str(coaching.script), coaching.step)):
        return coaching
    forget, target = frozenset(choice["forget"]), choice.get("go")
    set_here = frozenset(choice["sign"]) | (frozenset() if at[0] == SAFETY and not target else now.arrived)
    added = (coaching.added | set_here) - forget
    # A report made at this step stays true even if the finding that opened the script is corrected.
    reported = bool((CONDITION | NEWBORN_CONDITION) & {*choice["sign"], *forget})
    led_on = target is not None and target["script"] != coaching.opened_by
    stopped = ARREST in forget or DECLINES in choice.get("reports", ())
    # If the condition changed, saved positions are dropped: resuming at one could now do harm.
    changed = reported or stopped or bool({ARREST, NEWBORN_ARREST, BORN} & (added - coaching.added))
    after = coaching._replace(
        script=target["script"] if target else coaching.script,
        step=target["step"] if target else coaching.step,
        opened_by=None if reported or led_on else coaching.opened_by,
        added=added,
        forgotten=(coaching.forgotten - hazards(choice["sign"])) | forget,
        found=coaching.found | set_here,
        given=tuple(dict.fromkeys((*coaching.given, at[0]))),
        left=() if changed else tuple((name, place) for name, place in coaching.left if name != at[0]),
        since=None if stopped else coaching.since,
        newborn_since=None if NEWBORN_ARREST in forget else coaching.newborn_since,
        doing=None if stopped else at if "lasts" in step else coaching.doing,
        last=at,
        before=coaching,
    )
    if not choice["began"]:
        return after
    if "newborn" in step:
        return after._replace(
            newborn_began=_or(after.newborn_began, time), newborn_since=_or(after.newborn_since, time)
        )
    return after._replace(began=_or(after.began, time), since=_or(after.since, time))


def step_back(rules: Rules, coaching: Coaching, signs: frozenset[str]) -> Coaching:
    """Returns to the previous step. The compression clock keeps running, and Back never leaves CPR that has begun."""
    before = coaching.before
    if before is None:
        return coaching
    if not follows_reports(rules.pack):  # In release 1, Back also undid a mistaken start of compressions.
        return before
    kept = before._replace(
        began=coaching.began,
        since=_or(before.since, coaching.since),
        newborn_began=coaching.newborn_began,
        newborn_since=_or(before.newborn_since, coaching.newborn_since),
    )
    if kept == before:
        return before
    then = shown(rules, before, signs)
    running = {ARREST: coaching.since, NEWBORN_ARREST: coaching.newborn_since}
    if then is None or any(since is not None and sign not in then.signs for sign, since in running.items()):
        return coaching
    pushing = IN_ARREST | {ARREST} if coaching.since is not None else frozenset()
    return _with_signs(kept, pushing & coaching.added)._replace(given=coaching.given, opened_by=None)


def withdraw_clock(coaching: Coaching, since: object) -> Coaching:
    """Corrects a mistaken "pushing": the compressions that were recorded as begun at this time have not."""
    if since is None or since not in (coaching.since, coaching.newborn_since):
        return coaching
    before = coaching.before
    while before and since in (before.since, before.newborn_since):
        before = before.before
    if since == coaching.since:
        return coaching._replace(since=None, began=None if coaching.began == since else coaching.began, before=before)
    began = None if coaching.newborn_began == since else coaching.newborn_began
    return coaching._replace(newborn_since=None, newborn_began=began, before=before)


def reassess(coaching: Coaching) -> Coaching:
    """Starts again, keeping the history and what stays true: the size, fumes, a hazard made safe, a newborn."""
    return Coaching(
        added=coaching.added - CONDITION,
        forgotten=hazards(coaching.forgotten),
        found=coaching.found,
        given=coaching.given,
        began=coaching.began,
        newborn_began=coaching.newborn_began,
        newborn_since=coaching.newborn_since,
    )


def hazards(signs: Iterable[str]) -> frozenset[str]:
    return frozenset(sign for sign in signs if sign.startswith(HAZARD_PREFIX))


def _arrive(rules: Rules, target: Target, signs: frozenset[str]) -> tuple[Script, ScriptStep, frozenset[str]]:
    """The step at which the routes from here stop, and the signs set on the way. The build refuses routes that loop."""
    arrived: frozenset[str] = frozenset()
    turned_away: list[ScriptStep] = []
    while True:
        script = rules.pack["scripts"][target["script"]]
        step = script["steps"][target["step"]]
        arrived = arrived.union(step["sign"])
        known = ConditionContext(signs | arrived, {})
        onward = next((r["go"] for r in step["route"] if rules.holds(r.get("when", {}), known)), None)
        if onward is None and "otherwise" in step and not _suits(rules, step, signs) and step not in turned_away:
            turned_away.append(step)
            onward = step["otherwise"]
        if onward is None:
            return script, step, arrived
        target = onward


def _suits(rules: Rules, step: ScriptStep, signs: frozenset[str]) -> bool:
    """Whether the step suits the patient: true unless the age, or else the size, is known to be outside its ages."""
    if (suits := rules.in_ages(step["ages"])) is None:
        sized = Patient(next((age for size, age in SIZE_AGES.items() if size in signs), None))
        suits = Rules(rules.pack, rules.options, sized).in_ages(step["ages"])
    return suits is not False


def _or(time: int | None, otherwise: int | None) -> int | None:
    return otherwise if time is None else time


def _with_signs(coaching: Coaching, signs: frozenset[str]) -> Coaching:
    return coaching._replace(added=coaching.added | signs, found=coaching.found | signs)


def _routed_from(pack: Pack, script: str, step: str) -> set[tuple[str, str]]:
    """This step, and every step that its routes could lead to."""
    targets = (route["go"] for route in pack["scripts"][script]["steps"][step]["route"])
    return {(script, step)}.union(*(_routed_from(pack, go["script"], go["step"]) for go in targets))
