"""The long work of training: generating a card's drills, and the instructor's sheets. `data` is the pack."""

import json
from typing import Any

from shirei._drill.catalog import Drill, DrillCatalog
from shirei._drill.debrief import is_waiting
from shirei._drill.generate import generate
from shirei._drill.progress import least_known
from shirei._drill.run import reference_run
from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei_view._call.render import Renderer
from shirei_view._drill import words
from shirei_view._words.translator import Translator


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], data: bytes) -> Drill | str:
    pack: Pack = json.loads(data)
    translator = translator._replace(options=request["options"])
    if "card" not in request:
        return "\n".join(_sheet(renderer, translator, pack, request["book"], drill) for drill in request["drills"])
    drills = generate(pack, translator.options, request["book"], request["card"])
    if not drills:
        raise InputError(Message("no call can reach this card's rows as configured"))
    return least_known(drills, [attempt for attempt in request["attempts"] if attempt["pack"] == pack["id"]])


def _sheet(renderer: Renderer, translator: Translator, pack: Pack, catalog: DrillCatalog, drill: Drill) -> str:
    """A page from which one trainee plays the caller and marks the other."""
    reference = reference_run(pack, translator.options, catalog, drill)
    heard = [text for move in reference.moves if move.reply for text in move.reply.says]
    known = [
        stated.get("says") or catalog["facts"][name]["yes" if stated["truth"] == "yes" else "no"]
        for name, stated in drill["stages"][0]["facts"].items()
        if "says" in stated or stated["truth"] != "unknown"
    ]
    others = dict.fromkeys(words.said(translator, text) for text in known if text not in heard)
    return renderer.part(
        "drill/sheet", pack, translator, reference=reference, others=others, words=words, is_waiting=is_waiting
    )
