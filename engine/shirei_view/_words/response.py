"""Ticks and the steps of a trip, as the records name them."""

from shirei._calls.events import CODE_PREFIX
from shirei._calls.runs import DIVERTED, UnitRun
from shirei._hq import Hq
from shirei._incident_types import INCIDENT_PREFIX
from shirei._protocol.pack import Pack
from shirei_view._words.incidents import type_label
from shirei_view._words.translator import Translator


def step_label(run: UnitRun, step: str, translator: Translator) -> str:
    """A trip that ended when a conflict was settled is stored as diverted, but the unit never went."""
    return translator.ui("time_mistaken" if step == DIVERTED and run.get("mistaken") else f"time_{step}")


def tick_label(item: str, pack: Pack | None, hq: Hq, translator: Translator) -> str:
    """Without its pack, an action is named by its id."""
    if item.startswith(INCIDENT_PREFIX):
        return translator.ui("incident_send", type=type_label(hq, item.removeprefix(INCIDENT_PREFIX), translator))
    if item.startswith(CODE_PREFIX):
        return translator.ui("code_response", code=item.removeprefix(CODE_PREFIX))
    return translator.text(pack["actions"][item]["label"]) if pack and item in pack["actions"] else item
