"""Explains at the foot of a card's page every mark that is printed on it."""

import re
from collections.abc import Sequence
from typing import Final

from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.level_table import lettered_marks
from shirei_build._render.book.model import SAFEGUARD_MARK, GridRow, TextSpan, page_of, para
from shirei_build._render.book.precontrol_pages import PRECONTROL

_TICKS: Final = {"✓": "key_tick", "×": "key_cross"}
_TICKS_FOR_CREWS: Final = {"✓": "key_tick_brief", "×": "key_cross_brief"}


def explained(edition: BookEdition, rows: Sequence[GridRow]) -> list[GridRow]:
    """Adds what ✓, × and each lettered mark mean, and where hospitals are. Safeguards share a line."""
    printed = [" ".join(span.text for cell in row.cells for each in cell.paras for span in each.spans) for row in rows]
    guards = [entry for row in rows for entry in row.legend if entry.spans[0].text == SAFEGUARD_MARK]
    names = edition.translator.listing(list(dict.fromkeys(entry.spans[1].text for entry in guards)))
    keys = _TICKS_FOR_CREWS if edition.brief else _TICKS
    ticks = [edition.ui(key) for sign, key in keys.items() if any(sign in text for text in printed)]
    hospital = [edition.text(each["label"]) for each in edition.pack["actions"].values() if each["kind"] == "hospital"]
    found = [] if edition.brief else [label for label in hospital if any(label in text for text in printed)]
    lead = [TextSpan(edition.ui("key_hospital", name=found[0])), page_of(PRECONTROL)] if found else []
    key = para("note", *ticks, *lead, *([SAFEGUARD_MARK, edition.ui("key_safeguards", names=names)] if guards else []))
    letters, done = lettered_marks(edition), []
    for row, text in zip(rows, printed, strict=True):
        legend = [entry for entry in row.legend if entry not in guards]
        keyed = key.spans and (len(legend) < len(row.legend) or any(sign in text for sign in (*_TICKS, *found)))
        legend += (words for letter, words in letters.items() if re.search(rf"[✓×]{letter}\b", text, re.ASCII))
        done.append(row._replace(legend=[*legend, *([key] if keyed else [])]))
    return done
