"""First aid by telephone: which script is open, and at which step.

A position is stored as the step that was gone to. Its routes are followed only when it is shown,
so an age or a sign that arrives late still chooses the branch.
"""

from collections.abc import Sequence
from typing import NamedTuple

from shirei.errors import InputError
from shirei.pack import ARREST, HAZARD_PREFIX, SAFETY, Pack, Script, ScriptStep
from shirei.rules import Known, Rules


class Coaching(NamedTuple):
    script: str | None = None
    step: str = ""
    opened_by: str | None = None
    """The script as the finding that opened it named it. None when opened by hand."""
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


class Shown(NamedTuple):
    script: Script
    step: ScriptStep
    safety: ScriptStep | None
    """A hazard's step, which is said first."""
    signs: frozenset[str]
    arrived: frozenset[str]
    """The signs set on the way to this step."""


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
    hazards = (s for name, s in scripts[SAFETY]["steps"].items() if name in signs and name not in script["handles"])
    return Shown(script, step, next(hazards, None), signs | arrived, arrived)


def open_script(pack: Pack, coaching: Coaching, now: Shown | None, script: str, *, restart: bool = False) -> Coaching:
    """Opens a script by hand, where it was left."""
    left = dict(coaching.left)
    if now and coaching.script:
        left[now.script["id"]] = now.step["id"]
    step = pack["scripts"][script]["start"] if restart else left.get(script, pack["scripts"][script]["start"])
    opened_by = coaching.opened_by if now and now.script["id"] == script else None
    return coaching._replace(
        script=script, step=step, opened_by=opened_by, left=tuple(left.items()), last=None, before=None
    )


def close_script(pack: Pack, coaching: Coaching, now: Shown | None) -> Coaching:
    return open_script(pack, coaching, now, now.script["id"])._replace(script=None) if now else coaching


def take_step(pack: Pack, coaching: Coaching, now: Shown, at: tuple[str, str], choice_id: str, time: int) -> Coaching:
    """Takes a choice at the step that the dispatcher saw, which a late age may since have routed past."""
    script, step = at
    try:
        choice = pack["scripts"][script]["steps"][step]["choices"][choice_id]
    except KeyError:
        raise InputError(f"there is no choice {choice_id!r} at step {script}.{step}") from None
    current = (SAFETY, now.safety["id"]) if now.safety else (now.script["id"], now.step["id"])
    if at != current and (at == coaching.last or script not in (coaching.script, now.script["id"])):
        return coaching
    forget = frozenset(choice["forget"])
    set_here = frozenset(choice["sign"]) | (frozenset() if script == SAFETY else now.arrived)
    target = choice.get("go")
    since = None if ARREST in forget else coaching.since
    return coaching._replace(
        script=target["script"] if target else coaching.script,
        step=target["step"] if target else coaching.step,
        added=(coaching.added | set_here) - forget,
        forgotten=coaching.forgotten | forget,
        found=coaching.found | set_here,
        given=tuple(dict.fromkeys((*coaching.given, script))),
        left=tuple((name, place) for name, place in coaching.left if name != script),
        began=time if choice["began"] and coaching.began is None else coaching.began,
        since=time if choice["began"] and since is None else since,
        last=at,
        before=coaching,
    )


def follow_findings(
    pack: Pack, coaching: Coaching, now: Shown | None, had: Sequence[str], has: Sequence[str]
) -> Coaching:
    """Opens the script that a new finding calls for, and closes one whose finding was corrected away.

    Compressions that have begun are never stopped by a correction.
    """
    new = [script for script in has if script not in had]
    if coaching.opened_by is not None and coaching.opened_by not in has and coaching.since is None:
        found = coaching.found if coaching.began is not None else frozenset()
        coaching, now, new = reassess(coaching)._replace(found=found), None, list(has)
    if not new:
        return coaching
    script = max(new, key=lambda name: _priority(pack["scripts"][name]))
    priority = _priority(pack["scripts"][script])
    if now and priority <= _priority(now.script) and (now.script["resuscitation"] or not now.step["end"]):
        return coaching
    if coaching.since is not None and ARREST in coaching.added and not pack["scripts"][script]["resuscitation"]:
        return coaching
    opened = open_script(pack, coaching, now, script, restart=True)
    return opened._replace(opened_by=script, forgotten=_hazards(coaching.forgotten))


def reassess(coaching: Coaching) -> Coaching:
    """Starts afresh, keeping the record and the hazards that were made safe."""
    return Coaching(
        forgotten=_hazards(coaching.forgotten),
        found=coaching.found,
        given=coaching.given,
        began=coaching.began,
        since=coaching.since,
    )


def _hazards(signs: frozenset[str]) -> frozenset[str]:
    return frozenset(sign for sign in signs if sign.startswith(HAZARD_PREFIX))


def _priority(script: Script) -> int:
    return 2 if script["resuscitation"] else int(script["urgent"])
