"""Takes some of this desk's past calls, which `compare` then takes again under a draft."""

from typing import Any

from shirei._records.reader import read_calls, read_pack
from shirei._review.batches import BatchBuilder
from shirei._review.collection import Collection
from shirei_build._rules.context import RulesContext


def run(context: RulesContext, request: dict[str, Any]) -> None:
    if request["first"] or context.calls is None:
        context.calls = Collection(personal=False)
        context.calls.source("")
    calls, builder = context.calls, BatchBuilder(personal=False)
    context.call_packs |= {name: pack for name, text in request["packs"].items() if (pack := read_pack(name, text))}
    for record in read_calls(enumerate(request["calls"], 1), context.call_packs, builder.wanted):
        builder.add_record(record)
    calls.add(calls.sources[0], builder.take())
