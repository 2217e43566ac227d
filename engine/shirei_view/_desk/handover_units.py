"""The hand-over's two lines on the response: what has been sent or done, and what is only indicated."""

from collections import Counter
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from shirei._calls.call import CallState
from shirei._calls.events import CODE_PREFIX
from shirei._calls.inquiries import accepting_hospital
from shirei._calls.runs import DIVERTED, UnitRun, is_out, reached, status
from shirei._hq import Hq
from shirei._incident_types import INCIDENT_PREFIX
from shirei_view._call.dispatch import dispatch, item_name
from shirei_view._words.translator import Translator


class UnitsKnown(NamedTuple):
    """What the board knows of a patient's units, and their own calls do not."""

    shared: Sequence[UnitRun] = ()
    """The units that serve the whole incident, and were sent on another patient's call."""
    spent: frozenset[str] = frozenset()
    """The trips that do not count: the unit had left before the latest call, or is claimed by another desk."""
    needs: Mapping[str, Sequence[str]] = MappingProxyType({})


def sent_and_not_sent(
    calls: Sequence[CallState], response: UnitsKnown, hq: Hq, translator: Translator
) -> tuple[list[str], list[str]]:
    """A unit that was diverted, or freed before it arrived, is not coming: what it was sent for is not sent."""
    own = [run for call in calls for run in call.dispatch_log.runs]
    runs = [run for run in (*own, *response.shared) if _came_or_is_coming(run) and run["id"] not in response.spent]
    kinds, by_unit = Counter(run["kind"] for run in runs), {item for run in own for item in run["items"]}
    done = {item for run in runs for item in run["items"] if not response.needs.get(item)}
    done |= {item for item, wanted in response.needs.items() if wanted and Counter(wanted) <= kinds}
    bed = any(accepting_hospital(call.dispatch_log.inquiries) for call in calls)
    by_hand: dict[str, str] = {}
    indicated: dict[str, list[str]] = {}

    def missing(item: str) -> list[str]:
        return [translator.kind(kind) for kind in Counter(response.needs.get(item, ())) - kinds]

    for call in calls:
        own_words = translator._replace(options=call.rules.options)
        result = dispatch(call, call.triage(), hq, None, own_words)
        by_hand |= {item: _name(call, item, own_words) for item in call.ticks if item not in by_unit}
        level = own_words.text(result.level["label"]) if result.level else ""
        for item in (*result.codes, *result.actions):
            # A code, or an action that bears the level's name, says less than the kinds of unit that it still lacks.
            named = item in result.actions and not level.startswith(item.label)
            unplanned = _name(call, item.id, own_words) if item in result.codes else None
            indicated[item.id] = [item.label] if named else missing(item.id) or ([unplanned] if unplanned else [])
        done |= {name for name, action in call.rules.pack["actions"].items() if bed and action["kind"] == "hospital"}
    indicated |= {item: missing(item) for item in response.needs if item.startswith(INCIDENT_PREFIX)}
    aid = translator.ui("then_bracket", words=translator.ui("aid"))
    units = [run["unit"] + (aid if run["aid"] else "") for run in runs]
    left = [each for item, words in indicated.items() if item not in done and item not in by_hand for each in words]
    return [*units, *(words for item, words in by_hand.items() if item not in done)], left


def _came_or_is_coming(run: UnitRun) -> bool:
    return is_out(run) or (reached(run) and status(run) != DIVERTED)


def _name(call: CallState, item: str, translator: Translator) -> str:
    name = item_name(call.rules.pack, item, translator)
    return translator.ui("code_response", code=name) if item.startswith(CODE_PREFIX) else name
