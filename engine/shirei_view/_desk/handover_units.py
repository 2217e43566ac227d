"""The hand-over's two lines on the response: what has been sent or done, and what is only indicated."""

from collections import Counter
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from shirei._calls.call import CallState
from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.events import CODE_PREFIX
from shirei._calls.runs import DIVERTED, UnitRun, is_out, reached, status
from shirei._desk.beds import Bed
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
    added: Mapping[str, Sequence[str]] = MappingProxyType({})
    """The kinds that an item has come to need since it was ticked."""


def sent_and_not_sent(
    calls: Sequence[CallState], response: UnitsKnown, bed: Bed, hq: Hq, translator: Translator
) -> tuple[list[str], list[str]]:
    """A unit that was diverted, or freed before it arrived, is not coming: what it was sent for is not sent."""
    own = [run for call in calls for run in call.dispatch_log.runs]
    runs = [run for run in (*own, *response.shared) if _came_or_is_coming(run) and run["id"] not in response.spent]
    kinds, by_unit = Counter(run["kind"] for run in runs), {item for run in own for item in run["items"]}
    by_hand = {
        item: _name(call, item, translator._replace(options=call.rules.options))
        for call in calls
        for item in call.ticks
        if item not in by_unit
    }
    done = {item for run in runs for item in run["items"] if not response.needs.get(item)}
    done |= {item for item, wanted in response.needs.items() if wanted and Counter(wanted) <= kinds}
    for item in by_hand:
        kinds |= Counter(response.needs.get(item, ())) - Counter(response.added.get(item, ()))
    missing = {item: list(Counter(wanted) - kinds) for item, wanted in response.needs.items() if wanted}
    # Each item has its own words, or None where the kinds of unit that it lacks say more.
    indicated: dict[str, str | None] = {}
    for call in calls:
        own_words = translator._replace(options=call.rules.options)
        result = dispatch(call, call.triage(), hq, None, own_words)
        if not result.level and call.dispatch_log.incident not in (None, MEDICAL):
            continue  # Until a patient has a level, the type alone says what goes.
        level, actions = own_words.text(result.level["label"]) if result.level else "", call.rules.pack["actions"]
        indicated |= {item.id: None if item.id in missing else _name(call, item.id, own_words) for item in result.codes}
        indicated |= {item.id: None if level.startswith(item.label) else item.label for item in result.actions}
        done |= {name for name, action in actions.items() if bed.hospital and action["kind"] == "hospital"}
    indicated |= {item: None for item in response.needs if item.startswith(INCIDENT_PREFIX)}
    settled = done | (by_hand.keys() - response.added.keys())
    left = {item: words for item, words in indicated.items() if item not in settled}
    said = [kind for item, words in left.items() if not words for kind in missing.get(item, ())]
    named = [words for item, words in left.items() if words and not (item in missing and {*missing[item]} <= {*said})]
    aid = translator.ui("then_bracket", words=translator.ui("aid"))
    units = [run["unit"] + (aid if run["aid"] else "") for run in runs]
    ticked = [words for item, words in by_hand.items() if item not in done]
    return [*units, *ticked], [*map(translator.kind, said), *named]


def _came_or_is_coming(run: UnitRun) -> bool:
    return is_out(run) or (reached(run) and status(run) != DIVERTED)


def _name(call: CallState, item: str, translator: Translator) -> str:
    name = item_name(call.rules.pack, item, translator)
    return translator.ui("code_response", code=name) if item.startswith(CODE_PREFIX) else name
