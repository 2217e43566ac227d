"""A call's coaching and findings as JSON, from which the shell's fallback continues if the engine stops.

site_src/shell/model/view.js describes each key.
"""

from typing import Final

from shirei._calls.call import CallState
from shirei._protocol.pack import ASIDE
from shirei._triage.coaching import Coaching, hazards
from shirei._triage.triage import hazards_of, scripts_of

MOST_STEPS_BACK: Final = 20
"""How many steps Back can undo from before the engine's last view. The limit keeps a view small in long CPR."""


def coaching_state(coaching: Coaching, steps_back: int = MOST_STEPS_BACK) -> dict[str, object]:
    return {
        "script": coaching.script,
        "step": coaching.step,
        "openedBy": coaching.opened_by,
        "added": sorted(coaching.added),
        "forgotten": sorted(coaching.forgotten),
        "found": sorted(coaching.found),
        "left": dict(coaching.left),
        "began": coaching.began,
        "since": coaching.since,
        "newbornBegan": coaching.newborn_began,
        "newbornSince": coaching.newborn_since,
        "doing": coaching.doing and ".".join(coaching.doing),
        "last": coaching.last and ".".join(coaching.last),
        "before": coaching_state(coaching.before, steps_back - 1) if coaching.before and steps_back else None,
        "foundBefore": sorted(coaching.found_before),
        "rechecking": coaching.rechecking,
        "afterWithdrawal": coaching.after_withdrawal,
    }


def findings(call: CallState) -> dict[str, object]:
    """What the cards have found. The fallback works out for itself what the rows beside the call add."""
    now, walk, cards = call.triage(), call.walk, call.rules.pack["cards"]
    on_cards = scripts_of(walk.passed)
    beside = {script for script in scripts_of(now.passed) if script not in on_cards}
    reported = (hazards_of(call.rules, [cards[ASIDE]], name, given.answer) for name, given in call.aside.items())
    cut_off = hazards(now.signs).difference(*reported)
    return {
        "phase": walk.state.phase,
        "card": walk.state.card,
        "asks": walk.row["ask"] if walk.row else None,
        "signs": sorted(walk.state.signs | cut_off),
        "everSigns": sorted(walk.signs),
        "scripts": [script for script in now.scripts_now if script not in beside],
        "withdrawn": now.withdrawn,
        **({"merged": _merged(call)} if call.branches else {}),
    }


def _merged(call: CallState) -> dict[str, object]:
    """What the fallback cannot read from the events of several desks."""
    rounds = (call.aside, *(assessment.answers for assessment in call.assessments))
    aside, *answers = ({question: given.answer for question, given in each.items()} for each in rounds)
    return {"answers": answers, "aside": aside, "card": call.assessments[-1].card, "kept": bool(call.kept)}
