"""The part of a call's view that its listing is made from. It needs no template."""

from collections.abc import Sequence

from shirei._calls.call import CallState
from shirei._calls.events import Event
from shirei._desk.listing import summarise
from shirei._hq import Hq
from shirei._local import Local
from shirei_view._call.render import brief, compressions_since
from shirei_view._words.translator import Translator


def row_view(
    call: CallState, events: Sequence[Event], local: Local, hq: Hq, translator: Translator
) -> dict[str, object]:
    level = call.triage().result.level
    return {
        "tone": call.rules.pack["levels"][level]["tone"] if level else None,
        "brief": brief(call, translator),
        "since": compressions_since(call),
        "overridden": call.overridden,
        "listed": summarise(call, local, hq, events),
    }
