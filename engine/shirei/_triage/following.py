"""How the open script follows the questions: their reports, their findings, and sudden collapse.

site_src/shell/fallback/following.js does the same before the engine starts. Change the two together.
"""

from collections.abc import Sequence

from shirei._protocol.pack import ARREST, CPR, UNRESPONSIVE, Pack, Script
from shirei._protocol.reports import (
    ARRESTS,
    BORN,
    BREATHES_ABNORMALLY,
    BREATHES_NORMALLY,
    FROM_QUESTIONS,
    IN_ARREST,
    RESPONSIVE,
    SEIZING,
    follows_reports,
)
from shirei._triage.coaching import Coaching, ShownStep, close_script, hazards, open_script, reassess


def hear(pack: Pack, coaching: Coaching, had: frozenset[str], has: frozenset[str]) -> Coaching:
    """Treats an answer or a correction that changes the questions' signs from `had` to `has` as the latest report.

    If the patient's condition changed, the script starts again. A correction never stops compressions that have begun.
    """
    gained = (has - had) & FROM_QUESTIONS
    if not follows_reports(pack) or not (had ^ has) & FROM_QUESTIONS:
        return coaching
    if coaching.rechecking and RESPONSIVE in gained:
        return reassess(coaching)
    if coaching.since is not None:
        return coaching._replace(before=None)
    added, forgotten = coaching.added, coaching.forgotten - gained
    if RESPONSIVE in gained and UNRESPONSIVE not in gained:
        added, forgotten = added - IN_ARREST, forgotten | {UNRESPONSIVE}
    if BREATHES_NORMALLY in gained:
        added -= {CPR}
    if gained & {CPR, BREATHES_ABNORMALLY}:
        added -= {BREATHES_NORMALLY}
    heard = coaching._replace(added=added, forgotten=forgotten, before=None)
    if BREATHES_ABNORMALLY in gained and CPR not in gained and UNRESPONSIVE in heard.standing(has):
        heard = heard._replace(added=added | {CPR})
    was, now = _condition(coaching.standing(had)), _condition(heard.standing(has))
    if was == now:
        return heard
    heard = heard._replace(added=heard.added - {ARREST}, left=(), last=None, doing=None)
    if now >= IN_ARREST:  # Where a finding has just called for CPR, `follow_findings` opens it.
        return heard._replace(script=None if CPR in gained else CPR, step=pack["scripts"][CPR]["start"], opened_by=None)
    if heard.script is None or "newborn" in pack["scripts"][heard.script]["steps"][heard.step]:
        return heard
    return heard._replace(step=pack["scripts"][heard.script]["start"])


def follow_findings(
    pack: Pack, coaching: Coaching, now: ShownStep | None, had: Sequence[str], has: Sequence[str], *, ended: bool
) -> Coaching:
    """Opens the script that a new finding calls for, and closes one whose finding was corrected away.

    `ended` says that a finding has ended the questions.
    """
    new = [script for script in has if script not in had]
    if coaching.opened_by is not None and coaching.opened_by not in has and coaching.since is None:
        coaching, now, new = _without_finding(pack, coaching), None, list(has)
    if not new:
        return coaching
    script = max((pack["scripts"][name] for name in new), key=priority)
    if ARRESTS & (now.signs if now else coaching.added):
        if not script["resuscitation"] or (now and now.script["resuscitation"] and ARREST in now.signs):
            return coaching
    elif now and not _displaces(script, now, ended=ended):
        return coaching
    opened = open_script(pack, coaching, now, script["id"], restart=True)
    forgotten = coaching.forgotten if follows_reports(pack) else hazards(coaching.forgotten)
    return opened._replace(opened_by=script["id"], found_before=opened.found, forgotten=forgotten)


def collapse(pack: Pack, coaching: Coaching, now: ShownStep | None, signs: frozenset[str] = frozenset()) -> Coaching:
    """Sudden collapse closes the script, but does not interrupt CPR that is being coached.

    After a birth it opens CPR, which asks first whether it is the mother or the baby.
    """
    standing = now.signs if now else coaching.standing(signs)
    coached = now is not None and now.script["resuscitation"] and ARREST in coaching.added
    if coached or (coaching.since is not None and follows_reports(pack)):
        added = coaching.added | (standing & IN_ARREST if follows_reports(pack) else frozenset())
        after = coaching._replace(added=added, opened_by=None, before=None, rechecking=True)
    else:
        after = reassess(close_script(pack, coaching, now))
    if BORN in standing:
        return after._replace(script=CPR, step=pack["scripts"][CPR]["start"], last=None)
    return after


def end_recheck(pack: Pack, coaching: Coaching, *, settled: bool, unsure: bool) -> Coaching:
    """Ends the questions asked during CPR after a sudden collapse.

    CPR goes on if the questions `settled` the call, or if an answer was unknown (`unsure`) and compressions have
    begun. Otherwise it stops. With a pack of release 1, an unknown answer keeps CPR even before compressions.
    """
    doubted = unsure and (coaching.since is not None or not follows_reports(pack))
    if settled or doubted:
        return coaching._replace(rechecking=False, before=None)
    # The caller may have told a script that the patient responds, after these questions found no response.
    overturned = coaching.forgotten & {UNRESPONSIVE} - coaching.added if follows_reports(pack) else frozenset()
    return reassess(coaching)._replace(forgotten=hazards(coaching.forgotten) | overturned)


def priority(script: Script) -> int:
    return 2 if script["resuscitation"] else -1 if "fallback" in script else int(script["urgent"])


def _condition(signs: frozenset[str]) -> frozenset[str]:
    """What the scripts branch on: nothing known, no response, an arrest, or an arrest held back by convulsions."""
    return signs & {*IN_ARREST, SEIZING} if signs >= IN_ARREST else signs & {UNRESPONSIVE}


def _without_finding(pack: Pack, coaching: Coaching) -> Coaching:
    """Closes a script whose finding is gone. What the caller had reported before it opened still stands."""
    closed = reassess(coaching)._replace(found=coaching.found_before)
    if not follows_reports(pack):
        return closed
    reported = coaching.added & coaching.found_before & FROM_QUESTIONS
    return closed._replace(added=closed.added | reported, forgotten=coaching.forgotten)


def _displaces(script: Script, now: ShownStep, *, ended: bool) -> bool:
    """Whether a finding's script takes the place of the open one, outside an arrest."""
    if now.script["resuscitation"]:
        return script["resuscitation"]
    if priority(script) == priority(now.script):
        return script["id"] != now.script["id"] and (ended or now.step["end"])
    return priority(script) > priority(now.script)
