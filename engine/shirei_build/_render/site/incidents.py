"""What the call screen has of the types of incident: a table in the page, and a file that it reads afterwards."""

from typing import Final

from shirei._calls.dispatch_log import CASUALTY_COLOURS
from shirei._hq import Hq
from shirei._incident_types import CATEGORIES, OUTCOME_OF_TYPE, SITUATION_DETAILS
from shirei._local import UNIT_KINDS
from shirei._local.contacts import purpose_of
from shirei._protocol.pack import Pack
from shirei_view._call.render import Renderer
from shirei_view._words.translator import Translator

INCIDENT_CONSTANTS: Final = {
    "situation_details": SITUATION_DETAILS,
    "casualty_colours": CASUALTY_COLOURS,
    "categories": CATEGORIES,
    "unit_kinds": UNIT_KINDS,
}
"""For the templates."""


def incident_table(hq: Hq) -> dict[str, object]:
    """site_src/shell/site/config.js describes it."""
    types, situations = hq["incidents"]["types"], hq["incidents"]["situations"]
    return {
        "types": {
            name: {"label": it["label"], "units": it["units"], "police": it["police"], "outcome": OUTCOME_OF_TYPE[name]}
            for name, it in types.items()
        },
        "situations": {
            situation: {"name": name, "value": value, "police": situations[situation]["police"]}
            for situation, (name, value) in SITUATION_DETAILS.items()
        },
    }


def incident_file(renderer: Renderer, pack: Pack, translator: Translator) -> dict[str, object]:
    """The guides and the categories as markup, and the headquarters' contacts."""
    contacts = [
        {
            "name": contact["name"]["ja"],
            "words": contact["name"][translator.language],
            "phone": contact["phone"],
            "purpose": purpose_of(contact["name"]["ja"], contact.get("purpose")),
        }
        for contact in renderer.hq["contacts"]
    ]
    html = renderer.part("screen/guides", pack, translator, hq=renderer.hq, **INCIDENT_CONSTANTS)
    return {"html": html, "contacts": contacts}
