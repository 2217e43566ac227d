"""First aid by telephone: which script is open, and at which step.

A position is stored as the step that was gone to. Its routes are followed only when it is shown,
so an age or a sign that arrives late still chooses the branch.
"""

from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from shirei._errors import InputError
from shirei._triage.pack import ARREST, CPR, HAZARD_PREFIX, SAFETY, UNRESPONSIVE, Pack, Script, ScriptStep
from shirei._triage.rules import Known, Rules

_CONDITION: Final = frozenset({UNRESPONSIVE, ARREST, CPR})
"""The signs that say how the patient is now. The others stay true when that changes."""


class Coaching(NamedTuple):
    script: str | None = None
    step: str = ""
    opened_by: str | None = None
    """The script that a finding opened, for as long as only that finding keeps it open."""
    added: frozenset[str] = frozenset()
    forgotten: frozenset[str] = frozenset()
    found: frozenset[str] = frozenset()
    """Every sign that a step has ever set: findings stay when the patient recovers."""
    given: tuple[str, ...] = ()
    """The scripts in which at least one step was said."""
    left: tuple[tuple[str, str], ...] = ()
    """Where each script was when another was opened."""
    began: int | None = None
    """When compressions first began."""
    since: int | None = None
    """When the compressions now under way began."""
    last: tuple[str, str] | None = None
    """The step last taken."""
    before: "Coaching | None" = None
    """What "back" returns to."""
    found_before: frozenset[str] = frozenset()
    """What had been found when a finding opened this script, and stays if that finding is corrected."""
    rechecking: bool = False
    """Sudden collapse was tapped during CPR, which goes on beside its questions."""
    after_withdrawal: bool = False
    """A script was opened by hand after an override card had stopped them."""


class Shown(NamedTuple):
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


def shown(rules: Rules, coaching: Coaching, signs: frozenset[str]) -> Shown | None:
    """The step to say now, given the signs that the questions have set."""
    if coaching.script is None:
        return None
    scripts = rules.pack["scripts"]
    signs = (signs - coaching.forgotten) | coaching.added
    arrived: frozenset[str] = frozenset()
    script = scripts[coaching.script]
    step = script["steps"][coaching.step]
    while True:  # The build refuses routes that loop.
        arrived |= frozenset(step["sign"])
        known = Known(signs | arrived, {})
        target = next((r["go"] for r in step["route"] if rules.holds(r.get("when", {}), known)), None)
        if target is None:
            break
        script = scripts[target["script"]]
        step = script["steps"][target["step"]]
    standing = (s for name, s in scripts[SAFETY]["steps"].items() if name in signs and name not in script["handles"])
    return Shown(script, step, next(standing, None), signs | arrived, arrived)


def open_script(pack: Pack, coaching: Coaching, now: Shown | None, script: str, *, restart: bool) -> Coaching:
    """Opens a script where it was left. Outside an arrest, CPR and the AED always begin with their checks."""
    restart |= pack["scripts"][script]["resuscitation"] and ARREST not in (now.signs if now else coaching.added)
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


def close_script(pack: Pack, coaching: Coaching, now: Shown | None) -> Coaching:
    """Puts the script away, keeping its place and what its open step had found."""
    if now is None:
        return coaching
    # An arrest that CPR only repeats from the finding that opened it must go if that finding is corrected.
    if coaching.opened_by is None or not pack["scripts"][coaching.opened_by]["resuscitation"]:
        coaching = _with_signs(coaching, now.arrived)
    script = now.script["id"]
    left = dict(coaching.left) | {script: coaching.step if script == coaching.script else now.step["id"]}
    return coaching._replace(script=None, left=tuple(left.items()), last=None, before=None)


def take_step(pack: Pack, coaching: Coaching, now: Shown, at: tuple[str, str], choice_id: str, time: int) -> Coaching:
    """Takes a choice at the step that the dispatcher saw, which a late age may since have routed past."""
    script, step = at
    try:
        choice = pack["scripts"][script]["steps"][step]["choices"][choice_id]
    except KeyError:
        raise InputError(f"there is no choice {choice_id!r} at step {script}.{step}") from None
    if at != now.at and (at == coaching.last or at not in _routed_from(pack, str(coaching.script), coaching.step)):
        return coaching
    forget = frozenset(choice["forget"])
    set_here = frozenset(choice["sign"]) | (frozenset() if script == SAFETY else now.arrived)
    added = (coaching.added | set_here) - forget
    target = choice.get("go")
    since = None if ARREST in forget else coaching.since
    # What the caller reports here stands by itself, whatever becomes of the finding that opened the script.
    reported = bool(_CONDITION & {*choice["sign"], *forget})
    led_on = target is not None and target["script"] != coaching.opened_by
    # A place kept for a patient in another condition could resume at a step that now does harm.
    changed = reported or ARREST in added - coaching.added
    return coaching._replace(
        script=target["script"] if target else coaching.script,
        step=target["step"] if target else coaching.step,
        opened_by=None if reported or led_on else coaching.opened_by,
        added=added,
        forgotten=coaching.forgotten | forget,
        found=coaching.found | set_here,
        given=tuple(dict.fromkeys((*coaching.given, script))),
        left=() if changed else tuple((name, place) for name, place in coaching.left if name != script),
        began=time if choice["began"] and coaching.began is None else coaching.began,
        since=time if choice["began"] and since is None else since,
        last=at,
        before=coaching,
    )


def follow_findings(
    pack: Pack, coaching: Coaching, now: Shown | None, had: Sequence[str], has: Sequence[str], *, ended: bool
) -> Coaching:
    """Opens the script that a new finding calls for, and closes one whose finding was corrected away.

    `ended` says that a finding has ended the questions. A correction never stops compressions that have begun.
    """
    new = [script for script in has if script not in had]
    if coaching.opened_by is not None and coaching.opened_by not in has and coaching.since is None:
        coaching, now, new = reassess(coaching)._replace(found=coaching.found_before), None, list(has)
    if not new:
        return coaching
    script = max((pack["scripts"][name] for name in new), key=_priority)
    if ARREST in (now.signs if now else coaching.added):
        if not script["resuscitation"] or (now and now.script["resuscitation"]):
            return coaching
    elif now and not _displaces(script, now, ended=ended):
        return coaching
    opened = open_script(pack, coaching, now, script["id"], restart=True)
    return opened._replace(opened_by=script["id"], found_before=opened.found, forgotten=hazards(coaching.forgotten))


def collapse(pack: Pack, coaching: Coaching, now: Shown | None) -> Coaching:
    """Sudden collapse closes the script, but does not interrupt CPR that is being coached."""
    if now and now.script["resuscitation"] and ARREST in coaching.added:
        return coaching._replace(opened_by=None, before=None, rechecking=True)
    return reassess(close_script(pack, coaching, now))


def reassess(coaching: Coaching) -> Coaching:
    """Starts afresh, keeping the record and all that stays true: the size, the fumes, a hazard made safe."""
    return Coaching(
        added=coaching.added - _CONDITION,
        forgotten=hazards(coaching.forgotten),
        found=coaching.found,
        given=coaching.given,
        began=coaching.began,
    )


def hazards(signs: Iterable[str]) -> frozenset[str]:
    return frozenset(sign for sign in signs if sign.startswith(HAZARD_PREFIX))


def _with_signs(coaching: Coaching, signs: frozenset[str]) -> Coaching:
    return coaching._replace(added=coaching.added | signs, found=coaching.found | signs)


def _routed_from(pack: Pack, script: str, step: str) -> set[tuple[str, str]]:
    """This step, and every step that its routes could lead to."""
    targets = (route["go"] for route in pack["scripts"][script]["steps"][step]["route"])
    return {(script, step)}.union(*(_routed_from(pack, go["script"], go["step"]) for go in targets))


def _displaces(script: Script, now: Shown, *, ended: bool) -> bool:
    """Whether a finding's script takes the place of the open one, outside an arrest."""
    if now.script["resuscitation"]:
        return script["resuscitation"]
    if _priority(script) == _priority(now.script):
        return script["id"] != now.script["id"] and (ended or now.step["end"])
    return _priority(script) > _priority(now.script)


def _priority(script: Script) -> int:
    return 2 if script["resuscitation"] else int(script["urgent"])
